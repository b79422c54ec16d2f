import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { diskSpellings } from '../../disk/true-path.js';
import type { SpellingOf } from '../../tree/snapshot.js';
import { gitLines } from './process.js';
import type { Repository } from './repository.js';

/** Every commit needs this, so it starts no Git at the root of the work tree, where a hook runs. */
export async function workTreeSpellings(repository: Repository): Promise<SpellingOf> {
  const { cwd, env } = repository.place;
  const isRoot = !env.GIT_WORK_TREE && existsSync(join(cwd, '.git'));
  return diskSpellings(isRoot ? cwd : (await repository.rootDir()).cwd);
}

/** Whether a commit that this work tree may ever have held has exactly this path. */
export async function everHad(repository: Repository, path: string): Promise<boolean> {
  const head = await repository.findCommit('HEAD');
  const args = ['rev-list', '--max-count=1', '--full-history', '--reflog', head!, '--', `:(top,literal)${path}`];
  return head !== undefined && (await gitLines(repository.place, args)).length > 0;
}
