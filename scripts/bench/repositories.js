// What the benchmark works on.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { commitStream, git, scratchFolder } from '../lib/sandbox.js';

const KERNEL_ARCHIVE = '/usr/src/linux-source-6.1.tar.xz';
export const HEADER = 'bench/Gauge.h';
export const FAULT = '#include "gauge.h"\n';

export function kernelRepository() {
  const kept = join(tmpdir(), 'casegate-linux-6.1');
  if (existsSync(kept)) return kept;
  if (!existsSync(KERNEL_ARCHIVE))
    throw new Error('Run `apt-get install linux-source-6.1`, or name a repository of the kernel');
  console.error(`Making ${kept}, which is kept for the next run.`);
  const folder = scratchFolder('linux');
  execFileSync('tar', ['-xf', KERNEL_ARCHIVE, '-C', folder, '--strip-components=1']);
  for (const args of ['init -q', 'add -Af', 'commit -qm linux', 'repack -adq']) git(folder, args.split(' '));
  renameSync(folder, kept);
  return kept;
}

export function write(repository, path, text) {
  mkdirSync(dirname(join(repository, path)), { recursive: true });
  writeFileSync(join(repository, path), text);
}

/** Commits a header with 100 includers, so that every repository has the same faults to find. */
function addSubject(repository) {
  write(repository, HEADER, '#pragma once\nint gauge_read(void);\n');
  for (let index = 0; index < 100; index++)
    write(repository, `bench/user${index}.c`, `#include "Gauge.h"\nint user${index};\n`);
  git(repository, ['add', '-f', 'bench']);
  git(repository, ['commit', '-qm', 'subject']);
}

/** The kernel's kernel/ folder, as a repository of its own. */
export async function smallRepository(kernel) {
  const cwd = scratchFolder('small');
  git(cwd, ['clone', '-q', '--shared', '--no-checkout', kernel, '.']);
  git(cwd, ['update-ref', 'HEAD', git(cwd, ['commit-tree', '-m', 'kernel', 'HEAD:kernel'])]);
  git(cwd, ['read-tree', '-u', '--reset', 'HEAD']);
  addSubject(cwd);
  await settle(cwd);
  return { cwd, source: 'fork.c' };
}

/** A clone of the kernel. One in `keptFolder` is made once, and serves later runs too. */
export async function largeRepository(kernel, keptFolder) {
  const cwd = keptFolder ?? join(scratchFolder('bench'), 'linux');
  if (!existsSync(cwd)) {
    git(dirname(cwd), ['clone', '-q', '--shared', kernel, cwd]);
    addSubject(cwd);
    await settle(cwd);
  } else if (!existsSync(join(cwd, HEADER))) throw new Error(`${cwd} was not made by this benchmark`);
  const rows = git(cwd, ['ls-tree', '-r', '-z', 'HEAD^']).split('\0');
  const sourceRows = rows.filter((row) => /^100.*\.[chS]$/.test(row));
  const sources = sourceRows.map((row) => row.slice(row.indexOf('\t') + 1));
  const ids = sourceRows.map((row) => `${row.split(/\s/)[2]}\n`).join('');
  return {
    cwd,
    sources,
    ids,
    source: sources.findLast((path, index) => index <= sources.length / 2 && path.endsWith('.c')),
  };
}

/**
 * A branch off HEAD. Each commit adds an include to one source and a comment to another. The one halfway adds a fault,
 * and with `adds` every tenth adds a source.
 */
export function history(repository, ref, count, sources, { adds = false } = {}) {
  const step = Math.max(1, Math.floor(sources.length / (count * 2)));
  const stream = Array.from({ length: count }, (_, commit) => {
    const paths = [0, 1].map((index) => sources[((commit * 2 + index) * step) % sources.length]);
    const endings = [`#include <linux/errno.h>`, `/* ${commit} */`];
    const files = paths.map((path, index) => [
      path,
      `${readFileSync(join(repository, path), 'utf8')}\n${endings[index]}\n`,
    ]);
    if (commit === count / 2) files.push(['bench/late.c', FAULT]);
    if (adds && commit % 10 === 0) files.push([paths[0].replace(/\.\w+$/, '_added$&'), files[0][1]]);
    return commitStream(ref, files, commit === 0 && 'HEAD^0');
  });
  git(repository, ['fast-import', '--quiet', '--force'], stream.join(''));
  return git(repository, ['rev-parse', ref]);
}

/** Files as young as the index are read again by every Git command, and those of the last tick of a clock by casegate. */
async function settle(repository) {
  await new Promise((done) => setTimeout(done, 3000));
  git(repository, ['update-index', '-q', '--really-refresh', '--force-write-index']);
}
