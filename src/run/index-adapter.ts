import { remember } from '../collections.js';
import { renamedPath, type Plan } from '../fix/draft.js';
import type { Filter, VersionControl } from '../fix/version-control.js';
import type { WorkFiles } from '../fix/work-files.js';
import { convert, filteredPaths } from '../sources/git/filters.js';
import { editIndex } from '../sources/git/index-transaction.js';
import type { Repository } from '../sources/git/repository.js';
import { indexRows, type IndexRow } from '../sources/git/work-tree.js';
import {
  checkOut,
  moveIntentToAdd,
  refresh,
  refusedEntries,
  storeBlobs,
  storeFiles,
  writeEntries,
} from '../sources/git/write-index.js';
import type { Entry } from '../tree/entry.js';
import type { Tree } from '../tree/tree.js';
import { checkStillStaged, indexEditsFor, type IndexEdits } from './index-edits.js';

/** Lets a plan change Git's index, whose listing is `staged`. */
export function indexAdapter(repository: Repository, files: WorkFiles, staged: Tree): VersionControl {
  /** The other entries that share this entry's file on a case-insensitive disk. The file holds the content of only one. */
  const twinsOf = ({ path }: Entry, to: string): Entry[] =>
    staged
      .endingWith(path.split('/'))
      .filter((twin) => twin.path !== path && twin.path !== to && files.areOne(path, twin.path));
  const sharedFiles = (entry: Entry, to: string): Entry[][] =>
    entry
      .leaves()
      .map((leaf) => [leaf, ...twinsOf(leaf, to).filter(({ kind }) => kind !== 'folder')])
      .filter((group) => group.length > 1);
  const editsByPlan = new Map<Plan, Promise<IndexEdits>>();
  const editsFor = (plan: Plan): Promise<IndexEdits> =>
    remember(editsByPlan, plan, () => indexEditsFor(repository.snapshot(staged), plan));
  /** The paths to check out from Git afterwards, since they shared one file on disk or have none. */
  const fromGit = new Set<string>();
  const toRespell: string[] = [];

  return {
    adopt: async (paths) => storeFiles(await repository.rootDir(), paths),

    async filtersOf(paths) {
      const rootDir = await repository.rootDir();
      const filterOf = (path: string): Filter => ({
        clean: (content) => convert(rootDir, 'clean', path, content),
        smudge: (content) => convert(rootDir, 'smudge', path, content),
      });
      return new Map([...(await filteredPaths(rootDir, paths))].map((path) => [path, filterOf(path)]));
    },

    async obstacleToMove(entry, to) {
      for (const group of twinsOf(entry, to).length > 0 ? sharedFiles(entry, to) : []) {
        const { path } = group[0]!;
        const [onDisk] = files.stat(path)!.isDirectory() ? group : await storeFiles(await repository.rootDir(), [path]);
        if (group.some(({ id }) => id === onDisk!.id)) continue;
        const names = group.map((file) => file.path).join(' and ');
        return `${names} are one file on this disk, with edits that may belong to either. Stage or undo those first.`;
      }
      return undefined;
    },

    move({ from, to }) {
      const entry = staged.get(from);
      const twins = entry ? twinsOf(entry, to) : [];
      if (twins.length === 0) return false;
      const shared = new Set(sharedFiles(entry!, to).flatMap((group) => group.map(({ path }) => path)));
      for (const { path } of entry!.leaves()) {
        const moved = renamedPath(path, [{ from, to }]);
        const stats = files.stat(path);
        if (stats && !stats.isDirectory() && !shared.has(path)) files.move(path, moved);
        else fromGit.add(moved);
      }
      for (const { path } of twins.flatMap((twin) => twin.leaves()))
        if (shared.has(path) || !files.stat(path)) fromGit.add(path);
      toRespell.push(twins[0]!.path);
      return true;
    },

    async obstaclesTo(plan) {
      const { edits, unfixable } = await editsFor(plan);
      const newEntries = edits.filter(({ path, mode }) => mode && !staged.get(path));
      const refused = await refusedEntries(await repository.rootDir(), newEntries);
      return [
        ...refused.map(({ path }) => `Git does not allow the name ${path}.`),
        ...unfixable.map((path) => `The staged version of ${path} cannot be rewritten safely. Edit it by hand.`),
      ];
    },

    async record(plan) {
      const { edits, blobs } = await editsFor(plan);
      if (edits.length + plan.renames.length === 0) return;
      const rootDir = await repository.rootDir();
      await storeBlobs(rootDir, blobs);
      await editIndex(rootDir, async (index) => {
        const rows = new Map((await indexRows(repository)).map((row) => [row.path, row]));
        const formerRowOf = (path: string): IndexRow | undefined => rows.get(plan.formerPaths.get(path) ?? path);
        checkStillStaged(staged, edits, rows);
        await writeEntries(index, edits, formerRowOf);
        await checkOut(
          index,
          [...fromGit].filter((path) => plan.after.tree.get(path) && !formerRowOf(path)?.skipsWorkTree),
        );
        for (const path of toRespell) files.respell(path);
        // A row that is not staged is an intent to add.
        const intents = [...rows.keys()].filter((path) => !staged.get(path) && !plan.after.tree.get(path));
        const moves = intents.map((from) => ({ from, to: renamedPath(from, plan.renames) }));
        await moveIntentToAdd(
          index,
          moves.filter(({ from, to }) => from !== to && files.stat(to)),
        );
        await refresh(index);
      });
    },
  };
}
