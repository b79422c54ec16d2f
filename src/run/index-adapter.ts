import { renamedPath } from '../fix/draft.js';
import type { Filter, VersionControl } from '../fix/version-control.js';
import type { Plan } from '../fix/plan.js';
import { rewrite } from '../fix/rewrite.js';
import type { WorkFiles } from '../fix/work-files.js';
import { convert, filteredPaths } from '../sources/git/filters.js';
import type { Repository } from '../sources/git/repository.js';
import { indexRows } from '../sources/git/work-tree.js';
import { checkOut, moveAnnounced, storeFiles, updateIndex } from '../sources/git/write-index.js';
import { languageOf } from '../languages/index.js';
import { blobId } from '../tree/blob-id.js';
import { diffFolders } from '../tree/diff.js';
import type { Entry } from '../tree/entry.js';
import { moveEdits, type Edit, type Tree } from '../tree/tree.js';

/** Git's index, whose listing is `staged`, as the keeper of the files that a plan changes. */
export function indexAdapter(repository: Repository, files: WorkFiles, staged: Tree): VersionControl {
  /** The other entries that are this one on disk. Only one of them can have its content there. */
  const twinsOf = ({ path }: Entry, to: string): Entry[] =>
    staged
      .endingWith(path.split('/'))
      .filter((twin) => twin.path !== path && twin.path !== to && files.areOne(path, twin.path));
  const sharedFiles = (entry: Entry, to: string): Entry[][] =>
    entry
      .leaves()
      .map((leaf) => [leaf, ...twinsOf(leaf, to).filter(({ kind }) => kind !== 'folder')])
      .filter((group) => group.length > 1);
  const fromGit: string[] = [];
  const toRespell: string[] = [];

  return {
    adopt: (paths) => storeFiles(repository, paths),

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
        const [onDisk] = files.stat(path)!.isDirectory() ? group : await storeFiles(repository, [path]);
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
        else fromGit.push(moved);
      }
      for (const { path } of twins.flatMap((twin) => twin.leaves()))
        if (shared.has(path) || !files.stat(path)) fromGit.push(path);
      toRespell.push(twins[0]!.path);
      return true;
    },

    async record(plan) {
      await replay(repository, staged, plan);
      if (plan.renames.length === 0) return;
      const rows = await indexRows(repository);
      const wanted = new Set(fromGit);
      await checkOut(
        repository,
        rows.flatMap(({ path, skipsWorkTree }) => (wanted.has(path) && !skipsWorkTree ? path : [])),
      );
      for (const path of toRespell) files.respell(path);
      // What is still in a folder that has moved is no part of the commit, but only announced.
      const stayed = rows.map(({ path }) => [path, renamedPath(path, plan.renames)] as const);
      await moveAnnounced(
        repository,
        stayed.filter(([from, to]) => from !== to && !staged.get(from) && !plan.after.tree.get(from) && files.stat(to)),
      );
    },
  };
}

/** Takes the plan's steps on the index as it is, which need not be what the plan was made for. */
async function replay(
  repository: Repository,
  staged: Tree,
  { added, renames, fixes, formerPaths }: Plan,
): Promise<void> {
  let tree = staged.edited(added);
  for (const { from, to } of renames) if (tree.get(from)) tree = tree.edited(moveEdits(tree.get(from)!, to));
  const blobs: Buffer[] = [];
  const rewritten: Edit[] = [];
  await repository.read(
    [...fixes.keys()].flatMap((path) => tree.get(path) ?? []).filter(languageOf),
    (file, stored) => {
      if (typeof stored === 'string') return;
      const content = fixes
        .get(file.path)!
        .reduce((bytes, round) => rewrite(languageOf(file)!, bytes, round) ?? bytes, stored);
      if (content.equals(stored)) return;
      blobs.push(content);
      rewritten.push({ path: file.path, mode: file.mode, id: blobId(content, file.id) });
    },
  );
  const diff = diffFolders(staged.root, tree.edited(rewritten).root);
  const edits = [
    ...diff.removed.filter(({ kind }) => kind !== 'folder').map(({ path }) => ({ path })),
    ...[...diff.added, ...diff.modified].filter(({ kind }) => kind !== 'folder'),
  ];
  if (edits.length > 0) await updateIndex(repository, { blobs, edits, formerPaths });
}
