// What differs between the machines that run the tests.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { TestRunner } from 'vitest';
import { findProgram } from '../../src/platform/search-path.ts';
import { IS_WINDOWS } from '../../src/platform/system.ts';

export { IS_WINDOWS };

/** A program's path, or '' if it is not installed. On Windows, sh is the one that Git brings. */
export function locate(program) {
  if (!IS_WINDOWS || program !== 'sh') return findProgram(program) ?? '';
  return resolve(spawnSync('git', ['--exec-path'], { encoding: 'utf8' }).stdout.trim(), '../../../bin/sh.exe');
}

/** Whether `attempt`, given the path of a new file, returns true. */
function onDisk(attempt) {
  const folder = fs.mkdtempSync(join(tmpdir(), 'casegate-probe-'));
  try {
    fs.writeFileSync(join(folder, 'file'), '');
    return attempt(join(folder, 'file'));
  } catch {
    return false;
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

function canLink(target, link, kind) {
  fs.symlinkSync(target, link, kind);
  return fs.lstatSync(link).isSymbolicLink();
}

const ABILITIES = {
  windows: ['Windows', () => IS_WINDOWS],
  posix: ['a POSIX system', () => !IS_WINDOWS],
  'linux-x64': ['Linux on x64', () => process.platform === 'linux' && process.arch === 'x64'],
  modes: [
    'executable bits and file modes',
    () => onDisk((file) => (fs.chmodSync(file, 0o750), (fs.statSync(file).mode & 0o777) === 0o750)),
  ],
  'any-name': [
    'file names that Windows does not allow',
    () => !IS_WINDOWS && onDisk((file) => (fs.mkdirSync(`${file}?`), true)),
  ],
  twins: ['a case-sensitive disk', () => onDisk((file) => !fs.existsSync(file.replace(/file$/, 'FILE')))],
  symlinks: ['the right to make symlinks', () => onDisk((file) => canLink(file, `${file}2`))],
  junctions: ['links to folders', () => onDisk((file) => canLink(dirname(file), `${file}2`, 'junction'))],
  'sh-children': [
    "an sh that can start a program and go on, as Git's cannot under Wine",
    () => !IS_WINDOWS || spawnSync(locate('sh'), ['-c', 'git --version || exit 1']).status === 0,
  ],
};

const known = new Map();

/** `ability` is one of the above, or else the name of a program. */
export function has(ability) {
  if (!known.has(ability)) known.set(ability, ABILITIES[ability]?.[1]() ?? locate(ability) !== '');
  return known.get(ability);
}

export function skip(reason) {
  TestRunner.getCurrentTest().context.skip(reason);
}

/** Skips the running test, with the reason, on a machine that lacks any of these. */
export function needs(...abilities) {
  for (const ability of abilities) if (!has(ability)) skip(`needs ${ABILITIES[ability]?.[0] ?? ability}`);
}

/** Whether this system allows a file of that name. */
export const isAllowed = (path) =>
  has('any-name') || !/[\0-\x1f<>:"|?*\\]|[. ](\/|$)|(^|\/)(con|prn|aux|nul|com\d|lpt\d)(\.|\/|$)/i.test(path);

/** Whether this disk would take any part of these paths for another of them, or for something that is in `root`. */
export function clash(root, paths) {
  if (has('twins')) return false;
  const spellings = new Map();
  const spellingOf = (path) => {
    const [folder, name] = [join(root, dirname(path)), basename(path).toLowerCase()];
    const there = fs.existsSync(join(root, path)) && fs.readdirSync(folder).find((each) => each.toLowerCase() === name);
    return there || basename(path);
  };
  const clashes = (path) => {
    if (['.', '..'].includes(basename(path))) return false;
    if (!spellings.has(path.toLowerCase())) spellings.set(path.toLowerCase(), spellingOf(path));
    return spellings.get(path.toLowerCase()) !== basename(path) || clashes(dirname(path));
  };
  return paths.some(clashes);
}
