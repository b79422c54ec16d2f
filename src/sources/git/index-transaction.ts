// No single Git command sets entries and their flags. So the commands work on a copy, which then replaces the index.
import { closeSync, openSync, readFileSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { reachedFrom, realLocation, statIfThere } from '../../disk/files.js';
import { CasegateError, codeOf } from '../../errors.js';
import { isHeld, retrying } from '../../platform/files.js';
import { gitLines, type GitPlace } from './process.js';

/** An editor refreshes the index when it sees that files have changed, so the first attempt may lose that race. */
const MAX_ATTEMPTS = 5;

export const withIndexFile = (place: GitPlace, path: string): GitPlace => ({
  ...place,
  env: { ...place.env, GIT_INDEX_FILE: path },
});

/**
 * All that `edit` does to the index takes effect at once, or none of it does. `edit` runs again if another program
 * wrote the index meanwhile. The lock is held for the last step alone, so that a kill does not leave it behind.
 */
export async function editIndex(rootDir: GitPlace, edit: (copy: GitPlace) => Promise<void>): Promise<void> {
  const [named] = await gitLines(rootDir, ['rev-parse', '--git-path', 'index']);
  const index = realLocation(reachedFrom(rootDir.cwd, named!));
  const copy = `${index}.casegate-${process.pid}`;
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    try {
      const original = copyIndex(index, copy);
      await edit(withIndexFile(rootDir, copy));
      if (replaceIndex(index, copy, original)) return;
    } finally {
      rmSync(copy, { force: true });
    }
  }
  throw new CasegateError('another program keeps writing the index. Run this command again when it has ended');
}

const contentOf = (index: string): Buffer => (statIfThere(index) ? readFileSync(index) : Buffer.of());

function copyIndex(index: string, copy: string): Buffer {
  const stats = statIfThere(index);
  const content = contentOf(index);
  if (!stats) return content;
  writeFileSync(copy, content, { mode: stats.mode });
  // Git compares the content of each file that is as new as the index. A newer copy would hide an edit of such a file.
  const seconds = Math.floor(stats.mtimeMs / 1000);
  utimesSync(copy, seconds, seconds);
  return content;
}

/** Follows Git's protocol: whoever creates index.lock may rename it to the index. False if the index has changed. */
function replaceIndex(index: string, copy: string, original: Buffer): boolean {
  const lock = `${index}.lock`;
  const isLocked = (error: unknown): boolean => codeOf(error) === 'EEXIST' || isHeld(error);
  try {
    closeSync(retrying(() => openSync(lock, 'wx'), isLocked));
  } catch (error) {
    if (!isLocked(error)) throw error;
    throw new CasegateError(`${lock} exists. If no Git is running, remove that file. Then run this command again`);
  }
  let isReplaced = false;
  try {
    if (!contentOf(index).equals(original)) return false;
    retrying(() => renameSync(copy, lock));
    retrying(() => renameSync(lock, index));
    return (isReplaced = true);
  } finally {
    if (!isReplaced) rmSync(lock, { force: true });
  }
}
