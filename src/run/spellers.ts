import { repositoryPath } from './path-filter.js';
import { Repository } from '../sources/git/repository.js';
import { indexRows } from '../sources/git/work-tree.js';
import { Tree } from '../tree/tree.js';
import { walk, withoutLinks } from '../tree/walk.js';
import { realLocation } from '../disk/files.js';
import { realDisk, Speller } from '../disk/true-path.js';

/** With `tracked`, Git's index answers for what is inside the work tree, and the disk for the folders above it. */
export async function spellerFor(cwd: string, tracked: boolean): Promise<Speller> {
  if (!tracked) return new Speller(cwd);
  const { workTree, tree } = await Repository.use({ cwd }, async (repository) => ({
    workTree: (await repository.rootDir()).cwd,
    tree: Tree.empty().edited(await indexRows(repository)),
  }));
  return new Speller(realLocation(cwd), {
    path: realDisk.path,
    list(folder) {
      const path = repositoryPath(folder, cwd, workTree);
      if (path === undefined) return realDisk.list(folder);
      // The current folder itself may be spelled otherwise in Git.
      const entry = walk(withoutLinks(tree), '', path.split('/'), 'folder')?.entry;
      return entry?.children.map(({ name }) => name);
    },
  });
}
