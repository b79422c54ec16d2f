import { mkdirSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { run, tempFolder } from './repo.js';

/** A folder on a real case-insensitive, case-preserving disk. Skips the test where none can be mounted. */
export function caseInsensitiveFolder(skip) {
  const folder = tempFolder();
  const [image, mountPoint] = [join(folder, 'disk.img'), join(folder, 'disk')];
  writeFileSync(image, '');
  truncateSync(image, 64 * 1024 * 1024);
  mkdirSync(mountPoint);
  const step = (program, ...args) => {
    const { status, stdout, stderr, error } = run(program, args);
    if (status !== 0) skip(`needs root, exfatprogs and exfat-fuse: ${program}: ${error?.code ?? stderr.trim()}`);
    return stdout.trim();
  };
  step('mkfs.exfat', image);
  const device = step('losetup', '--find', '--show', image);
  onTestFinished(() => run('losetup', ['--detach', device]));
  step('mount.exfat-fuse', device, mountPoint);
  onTestFinished(() => run('umount', [mountPoint]));
  return mountPoint;
}
