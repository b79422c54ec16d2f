import type { Repository } from '../sources/git/repository.js';
import type { ReadFiles } from '../tree/snapshot.js';
import type { Edit, Tree } from '../tree/tree.js';
import { listingOf, type ListingItem } from './listings.js';

/** Gives a later run this run's tree, so that it need check only the difference. */
export interface Checkpoints {
  /** Of the kind of source. */
  name: string;
  save(tip: Tree): ListingItem<unknown>;
  restore(saved: ListingItem<unknown>): Promise<Tree | undefined>;
}

interface GitCheckpoint {
  commit: string;
  edits: readonly Edit[];
}

/** Git has the listings, so a checkpoint is a commit and what differed from it. */
export function gitCheckpoints(
  repository: Repository,
  name: string,
  tip: GitCheckpoint,
  read?: ReadFiles,
): Checkpoints {
  return {
    name,
    save: () => ({ data: tip }),
    async restore({ data }) {
      const { commit, edits } = data as GitCheckpoint;
      const tree = await repository.treeIfThere(commit);
      return tree && (await repository.withSubmodules(tree.edited(edits), read)).tree;
    },
  };
}

/** Nothing else records what a folder held, so a checkpoint is the whole listing. */
export const FOLDER_CHECKPOINTS: Checkpoints = {
  name: 'folder',
  save: (tip) => ({ data: null, listing: listingOf(tip.root) }),
  restore: async ({ listing }) => listing?.toTree(),
};
