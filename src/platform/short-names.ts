import { lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { IS_WINDOWS } from './system.js';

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
