import { lstatSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { codeOf } from '../errors.js';
import { encodePath, hasInvalidUtf8 } from '../text/path-bytes.js';
import { IS_WINDOWS } from './system.js';

const PAUSES_MS = [10, 20, 50, 100, 200, 400, 600, 800, 800];

/** A path in the form to hand to `node:fs`. Only a string gets the prefix that lifts Windows' limit of 260 characters. */
export function forDisk(path: string): string | Buffer {
  return !IS_WINDOWS && hasInvalidUtf8(path) ? encodePath(path) : path;
}

/** Whether another program may have locked the file. Windows gives the same error for a read-only file. */
export function isHeld(error: unknown): boolean {
  return (IS_WINDOWS ? /^(EBUSY|EPERM|EACCES)$/ : /^EBUSY$/).test(codeOf(error) ?? '');
}

/** Tries again for three seconds while an editor or a virus scanner holds the file. */
export function retrying<Result>(attempt: () => Result, isTemporary = isHeld): Result {
  for (const pause of PAUSES_MS) {
    try {
      return attempt();
    } catch (error) {
      if (!isTemporary(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  return attempt();
}

/** Retries while an editor has locked the file to save it. For a read, that is EBUSY, and EPERM is final. */
export function readPatiently(path: string | Buffer): Buffer {
  return retrying(
    () => readFileSync(path),
    (error) => codeOf(error) === 'EBUSY',
  );
}

/** An absolute path with its 8.3 names, such as LONGFO~1, written out. Links are not followed, and case is not fixed. */
export function withLongNames(path: string): string {
  if (!IS_WINDOWS || !path.includes('~') || dirname(path) === path) return path;
  return join(withLongNames(dirname(path)), longNameOf(path));
}

function longNameOf(path: string): string {
  const name = basename(path);
  try {
    return name.includes('~') && !lstatSync(path).isSymbolicLink() ? basename(realpathSync.native(path)) : name;
  } catch {
    return name;
  }
}
