import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { remember } from '../../collections.js';
import { statIfThere } from '../../disk/files.js';
import { forDisk } from '../../platform/files.js';
import { inCodePages } from '../../platform/piped-paths.js';
import { hasInvalidUtf8 } from '../../text/path-bytes.js';

/** Equal for all the names of one folder: through a symlink, a substituted drive, a short name or another case. */
export function identityOf(folder: string): string {
  try {
    const { dev, ino } = statSync(forDisk(folder), { bigint: true });
    // Some network drives have no inode numbers.
    return ino === 0n ? folder : `${dev}:${ino}`;
  } catch {
    return folder;
  }
}

/** Gives the components of a path from `root` down, however either of them is reached. */
export function partsBelow(root: string): (path: string) => string[] | undefined {
  const identity = identityOf(root);
  const known = new Map<string, string[] | undefined>();
  const climb = (path: string): string[] | undefined =>
    remember(known, path, () => {
      if (identityOf(path) === identity) return [];
      return dirname(path) === path ? undefined : climb(dirname(path))?.concat(basename(path));
    });
  return (path) => climb(path) ?? climb(join(realpathSync(dirname(path)), basename(path)));
}

/** The ways to decode a name from p4. Without a unicode server, p4 on Windows uses the machine's code page. */
export function decodingsOf(name: string): string[] {
  return hasInvalidUtf8(name) ? [name, ...inCodePages(name)] : [name];
}

export function localFile(path: string): string | Buffer {
  return forDisk(hasInvalidUtf8(path) ? (decodingsOf(path).find((each) => statIfThere(forDisk(each))) ?? path) : path);
}
