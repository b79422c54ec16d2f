import { isAbsolute, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { IS_WINDOWS } from '../platform/system.js';

/**
 * The file that a URI names, or undefined if it names no file of this machine. Editors write a drive as `C:`, `c:`
 * or `c%3A`, and some change between them. All give the same answer.
 */
export function fileOf(uri: string): string | undefined {
  try {
    // A URL drops the host localhost, which on Windows may name a share.
    const share = IS_WINDOWS && /^file:\/\/localhost\/(?![a-z](:|%3a))/i.test(uri);
    const path = share ? decodeURIComponent(uri.slice('file:'.length)) : fileURLToPath(uri);
    return resolve(path).replace(/^[a-z]:/, (drive) => drive.toUpperCase());
  } catch {
    return undefined;
  }
}

/** The path of a file from a folder, with forward slashes. Undefined if the file is outside the folder. */
export function pathInside(folder: string, file: string): string | undefined {
  const path = relative(folder, file);
  return path.split(sep)[0] === '..' || isAbsolute(path) ? undefined : path.split(sep).join('/');
}
