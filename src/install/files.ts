import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { writeAtomically } from '../disk/atomic-write.js';
import { retrying } from '../platform/files.js';

// Text is Latin-1 here, so that a script in any encoding is written back byte for byte.

export function readIfThere(path: string): string | undefined {
  try {
    return readFileSync(path, 'latin1');
  } catch {
    return undefined;
  }
}

export const namesIn = (folder: string): string[] =>
  existsSync(folder) && statSync(folder).isDirectory() ? readdirSync(folder) : [];

export const asBytes = (text: string): string => Buffer.from(text).toString('latin1');

/** Returns whether the file changed. An existing file keeps its mode and owner, and a link stays a link. */
export function writeIfChanged(file: string, text: string, mode = 0o644): boolean {
  // Git may have given a committed copy Windows' line ends.
  if ([text, text.replaceAll('\n', '\r\n')].includes(readIfThere(file)!)) return false;
  const exists = existsSync(file);
  mkdirSync(dirname(file), { recursive: true });
  writeAtomically(exists ? realpathSync(file) : file, Buffer.from(text, 'latin1'), {
    like: exists ? statSync(file) : { mode },
  });
  return true;
}

export const move = (from: string, to: string): void => retrying(() => renameSync(from, to));
export const remove = (file: string): void => retrying(() => rmSync(file, { force: true }));
