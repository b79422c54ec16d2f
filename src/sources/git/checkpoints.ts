import type { ReadFiles } from '../../tree/snapshot.js';
import type { Checkpoints } from '../source.js';
import type { Edit } from '../../tree/tree.js';
import type { Repository } from './repository.js';

interface Mark {
  commit: string;
  edits: readonly Edit[];
}

/** Git keeps the listings, so a mark is a commit and what differed from it. */
export function gitCheckpoints(repository: Repository, name: string, tip: Mark, read?: ReadFiles): Checkpoints {
  return {
    name,
    mark: () => tip,
    async recall(mark) {
      const { commit, edits } = mark as Mark;
      const tree = await repository.treeIfThere(commit);
      return tree && (await repository.withSubmodules(tree.edited(edits), read)).tree;
    },
  };
}
