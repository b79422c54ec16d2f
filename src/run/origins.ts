import { once } from '../collections.js';
import { Rebases } from '../sources/git/rebases.js';
import type { Repository } from '../sources/git/repository.js';
import type { Snapshot } from '../tree/snapshot.js';
import { squashedBranches } from './squashes.js';

const MAX_FORK_POINTS = 8;
/** How much older than its squash a branch can be, and still be found. */
const MAX_BRANCH_AGE_SECONDS = 366 * 24 * 60 * 60;

/** Where new commits came from, as far as their parents do not say. Git is asked only on demand. */
export interface Origins {
  /** The newest commits of which the new commits are rebased copies, among those that `from` reach. */
  originals(from: readonly string[]): Promise<string[]>;
  /** The tips of the branches whose changes they repeat. */
  squashed(): Promise<string[]>;
  /** The trees that their author may have had checked out. */
  earlierBases(): Promise<Snapshot[]>;
}

/** `commits` are the parents of each commit between `baseIds` and `tipId`. */
export function originsOf(
  repository: Repository,
  tipId: string,
  commits: ReadonlyMap<string, readonly string[]>,
  baseIds: readonly string[],
): Origins {
  const rebases = once(() => Rebases.of(repository, tipId, [...commits.keys()]));
  const squashed = once(async () => {
    const since = Math.max(0, (await rebases()).since - MAX_BRANCH_AGE_SECONDS);
    return baseIds[0] ? squashedBranches(repository, { baseId: baseIds[0], tipId, since }) : [];
  });
  const earlierBases = once(async () => {
    if (commits.size === 0) return [];
    const forkPoints = [...commits.values()].flat().filter((id) => !commits.has(id) && !baseIds.includes(id));
    const ids = await Promise.all([squashed(), (await rebases()).earlierBases(baseIds)]);
    const all = new Set([...ids.flat(), ...[...new Set(forkPoints)].slice(0, MAX_FORK_POINTS)]);
    return Promise.all([...all].map((id) => repository.commit(id)));
  });
  return { originals: async (from) => (await rebases()).originals(from), squashed, earlierBases };
}
