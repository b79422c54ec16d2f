import { groupBy, remember } from '../../collections.js';
import type { ContentId } from '../../tree/content-id.js';
import { Entry, FOLDER_MODE, sizeOf } from '../../tree/entry.js';
import { checkDepth, checkPathCount } from '../../tree/limits.js';
import { changedFolder, patchOf } from '../../tree/patch.js';
import { joinPath } from '../../tree/paths.js';
import type { Tree } from '../../tree/tree.js';
import type { CatFile, GitObject } from './cat-file.js';
import { unsharedRows, type TreeRow } from './tree-rows.js';

export interface Derived {
  tree: Tree;
  /** How many folders differed. Infinite if the known tree has been pruned, so that callers replace it. */
  changedFolders: number;
}

/** A tree object, and the folder at the same place in the tree that is already known. */
interface TreePair {
  id: ContentId;
  known: Entry | undefined;
}

/** What turns the known folder into the tree object. */
interface FolderChange {
  removed: readonly Entry[];
  added: (TreeRow & TreePair)[];
}

/**
 * The listing of tree object `rootId`, reading only the folders in which it differs from `near`.
 * `git diff-tree` is of no use here: it holds its whole answer before printing, so no limit could stop it.
 */
export async function deriveTree(objects: CatFile, near: Tree, rootId: ContentId, maxPaths: number): Promise<Derived> {
  const root = { name: '', mode: FOLDER_MODE, id: rootId, known: near.root };
  const { differenceOf, changedFolders } = await readDifferences(objects, root, maxPaths);

  // Counted before anything is built, since a few nested objects can stand for billions of paths.
  const counts = new Map<string, number>();
  const count = (row: TreeRow & TreePair): number => {
    if (row.mode !== FOLDER_MODE) return 0;
    if (row.known?.id === row.id) return row.known.size;
    return remember(counts, row.id, () => {
      const { removed, added } = differenceOf(row);
      const unchanged = (row.known?.size ?? 0) - sizeOf(removed);
      return added.reduce((sum, child) => sum + 1 + count(child), unchanged);
    });
  };
  checkPathCount(count(root), maxPaths);

  let totalLength = 0;
  const build = (path: string, row: TreeRow & TreePair): Entry => {
    const { mode, id, known } = row;
    if (known?.id === id) return known;
    checkPathCount(0, maxPaths, (totalLength += path.length));
    if (mode !== FOLDER_MODE) return new Entry(path, mode, id);
    const { removed, added } = differenceOf(row);
    const children = added.map((child) => build(joinPath(path, child.name), child));
    return changedFolder(path, id, known, removed, children);
  };
  return { tree: near.derive(build('', root)), changedFolders };
}

/** Goes down one level at a time, so that Git is asked as seldom as can be. */
async function readDifferences(
  objects: CatFile,
  root: TreePair,
  maxPaths: number,
): Promise<{ differenceOf(version: TreePair): FolderChange; changedFolders: number }> {
  const differences = new Map<Entry | undefined, Map<string, FolderChange | undefined>>();
  const from = (known: Entry | undefined): Map<string, FolderChange | undefined> =>
    remember(differences, known, () => new Map());
  let [changedFolders, newRows] = [0, 0];
  let level: TreePair[] = [];
  const enqueue = ({ id, known }: TreePair): void => {
    if (id === known?.id || from(known).has(id)) return;
    from(known).set(id, undefined);
    level.push({ id, known });
  };
  enqueue(root);
  for (let depth = 1; level.length > 0; depth++) {
    checkDepth(depth);
    const versions = level;
    level = [];
    // Each pair is compared while Git reads the next.
    const names = versions.flatMap(({ id, known }) => (known?.id ? [known.id, id] : id));
    let [at, old] = [0, undefined as GitObject | undefined];
    await objects.read(names, (_, object) => {
      const { id, known } = versions[at]!;
      if (known?.id && !old) return void (old = object);
      const difference = compare(known, old, object);
      from(known).set(id, difference);
      checkPathCount((newRows += difference.added.length), maxPaths);
      changedFolders += old?.type === 'missing' ? Infinity : 1;
      for (const row of difference.added) if (row.mode === FOLDER_MODE) enqueue(row);
      [at, old] = [at + 1, undefined];
    });
  }
  return { differenceOf: ({ id, known }) => from(known).get(id)!, changedFolders };
}

/** If the known folder's own object has been pruned, every row counts as changed. */
function compare(known: Entry | undefined, old: GitObject | undefined, object: GitObject): FolderChange {
  const isCompared = old?.type === 'tree' && typeof old.content !== 'string';
  const [olds, news] = unsharedRows(isCompared ? old : undefined, object);
  const matches = olds.map((row) => childrenFor(row, known));
  // Git lists some odd modes otherwise than it stores them, and a damaged folder may hold a name twice.
  if (matches.some(({ length }) => length !== 1)) return compare(known, undefined, object);
  const removed = isCompared ? matches.map(([child]) => child!) : (known?.children ?? []);
  // A child that comes back as it was listed reuses that entry.
  const earlier = groupBy(known ? [...patchOf(known).removed, ...removed] : [], ({ name }) => name);
  const closest = ({ name, mode, id }: TreeRow): Entry | undefined => {
    const alike = earlier.get(name)?.filter((child) => child.mode === mode);
    return alike?.find((child) => child.id === id) ?? alike?.at(-1);
  };
  return { removed, added: news.map((row) => ({ name: row.name, mode: row.mode, id: row.id, known: closest(row) })) };
}

function childrenFor({ name, mode }: TreeRow, folder: Entry | undefined): Entry[] {
  return folder?.childrenNamed(name).filter((child) => child.mode === mode) ?? [];
}
