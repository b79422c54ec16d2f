import { appendFileSync, existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../../disk/atomic-write.js';
import { listRefs, withoutNamespace } from './history.js';
import { asLines } from './process.js';
import type { Repository } from './repository.js';

// A host such as Gitea can make a tag without running any hook. So a server keeps the object ids of the tags that went
// through its hook, or that are older than the hook. This file decides findings, so it is not part of the cache.

const FILE = 'casegate-tags';

/** Tags, and the refs that hosts keep for reviews and pipelines. */
export const mayBypassHooks = (ref: string): boolean =>
  /^refs\/(tags|pull|pull-requests|merge-requests|changes|keep-around|pipelines)\//.test(withoutNamespace(ref));

const fileOf = async (repository: Repository): Promise<string> => join((await repository.layout()).commonDir, FILE);

export async function readCheckedTags(repository: Repository): Promise<Set<string>> {
  const file = await fileOf(repository);
  return new Set(existsSync(file) ? readFileSync(file, 'latin1').split(/\s+/) : []);
}

export async function addCheckedTags(repository: Repository, ids: readonly string[]): Promise<void> {
  if (ids.length === 0) return;
  try {
    appendFileSync(await fileOf(repository), asLines(ids));
  } catch {
    // The repository is read-only for hooks. These tags then excuse no finding, which is the safe side.
  }
}

/** Records the tags that exist now, but only once: an upgrade must not approve the tags that were made since. */
export async function startCheckedTags(repository: Repository): Promise<void> {
  const file = await fileOf(repository);
  if (existsSync(file)) return;
  const tags = (await listRefs(repository, [])).filter(({ name }) => withoutNamespace(name).startsWith('refs/tags/'));
  // Whoever may write HEAD may push, and so has to be able to add to this file.
  const like = statSync(join(file, '..', 'HEAD'));
  writeAtomically(file, asLines(tags.map(({ id }) => id)), { like });
}

export async function removeCheckedTags(repository: Repository): Promise<void> {
  rmSync(await fileOf(repository), { force: true });
}
