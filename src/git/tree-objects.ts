import { remember, unshared } from '../collections.js';
import { CasegateError } from '../errors.js';
import { decodePath, isAscii } from '../text/path-bytes.js';
import { Entry, FOLDER_MODE, sizeOf } from '../tree/entry.js';
import { nameKey } from '../tree/fold.js';
import { checkDepth, checkPathCount } from '../tree/limits.js';
import { changedFolder, patchOf } from '../tree/patch.js';
import { joinPath } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import type { CatFile, GitObject } from './cat-file.js';

/** "<octal mode> <name>\0<binary id>", for each length of an id in hex. */
const ROWS: Record<number, RegExp> = { 40: /[^ ]* [^\0]*\0[^]{20}/gy, 64: /[^ ]* [^\0]*\0[^]{32}/gy };

interface Row {
  name: string;
  mode: string;
  id: string;
}

export interface Derived {
  tree: Tree;
  /** How many folders differed. Infinite if the known tree has been pruned, which makes it a poor one to start from. */
  drift: number;
}

/** A tree object, and the folder at the same place in the tree that is already known. */
interface Version {
  id: string;
  known: Entry | undefined;
}

/** What turns the known folder into the tree object. */
interface Difference {
  gone: readonly Entry[];
  come: (Row & Version)[];
}

/**
 * The listing of tree object `rootId`, reading only the folders in which it differs from `near`.
 * `git diff-tree` is of no use here: it holds its whole answer before printing, so no limit could stop it.
 */
export async function deriveTree(objects: CatFile, near: Tree, rootId: string, maxPaths: number): Promise<Derived> {
  const root = { name: '', mode: FOLDER_MODE, id: rootId, known: near.root };
  const { differenceOf, drift } = await readDifferences(objects, root, maxPaths);

  // Counted before anything is built, since a few nested objects can stand for billions of paths.
  const counts = new Map<string, number>();
  const count = (row: Row & Version): number => {
    if (row.mode !== FOLDER_MODE) return 0;
    if (row.known?.id === row.id) return row.known.size;
    return remember(counts, row.id, () => {
      const { gone, come } = differenceOf(row);
      const kept = (row.known?.size ?? 0) - sizeOf(gone);
      return come.reduce((sum, child) => sum + 1 + count(child), kept);
    });
  };
  checkPathCount(count(root), maxPaths);

  let totalLength = 0;
  const build = (path: string, row: Row & Version): Entry => {
    const { mode, id, known } = row;
    if (known?.id === id) return known;
    checkPathCount(0, maxPaths, (totalLength += path.length));
    if (mode !== FOLDER_MODE) return new Entry(path, mode, id);
    const { gone, come } = differenceOf(row);
    const children = come.map((child) => build(joinPath(path, child.name), child));
    return changedFolder(path, id, known, gone, children);
  };
  return { tree: near.derive(build('', root)), drift };
}

/** Goes down one level at a time, so that Git is asked as seldom as can be. */
async function readDifferences(
  objects: CatFile,
  root: Version,
  maxPaths: number,
): Promise<{ differenceOf(version: Version): Difference; drift: number }> {
  const differences = new Map<Entry | undefined, Map<string, Difference | undefined>>();
  const from = (known: Entry | undefined): Map<string, Difference | undefined> =>
    remember(differences, known, () => new Map());
  let [drift, newRows] = [0, 0];
  let level: Version[] = [];
  const enqueue = ({ id, known }: Version): void => {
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
      checkPathCount((newRows += difference.come.length), maxPaths);
      drift += old?.type === 'missing' ? Infinity : 1;
      for (const row of difference.come) if (row.mode === FOLDER_MODE) enqueue(row);
      [at, old] = [at + 1, undefined];
    });
  }
  return { differenceOf: ({ id, known }) => from(known).get(id)!, drift };
}

/** Only the rows that differ are parsed. A known folder's own object may have been pruned, and then all its rows count. */
function compare(known: Entry | undefined, old: GitObject | undefined, object: GitObject): Difference {
  const parse = (text: string): Row => parseRow(text, object.id.length / 2);
  const isCompared = old?.type === 'tree' && typeof old.content !== 'string';
  const [olds, news] = unshared(isCompared ? rowsOf(old) : [], rowsOf(object));
  const gone = olds.map((text) => childrenFor(parse(text), known));
  // Git lists some odd modes otherwise than it stores them, and a damaged folder may hold a name twice.
  if (gone.some(({ length }) => length !== 1)) return compare(known, undefined, object);
  const likest = (row: Row): Entry | undefined =>
    childrenFor(row, known && patchOf(known).base).find(({ id }) => id === row.id) ?? childrenFor(row, known)[0];
  return {
    gone: isCompared ? gone.flat() : (known?.children ?? []),
    come: news.map(parse).map((row) => ({ ...row, known: likest(row) })),
  };
}

function childrenFor({ name, mode }: Row, folder: Entry | undefined): Entry[] {
  return folder?.childrenWithKey(nameKey(name)).filter((child) => child.name === name && child.mode === mode) ?? [];
}

export function rowsOf({ id, type, content }: GitObject): string[] {
  if (type !== 'tree' || typeof content === 'string') throw new CasegateError('a tree object is missing or too large');
  const rows: string[] = content.toString('latin1').match(ROWS[id.length]!) ?? [];
  if (rows.reduce((length, row) => length + row.length, 0) !== content.length)
    throw new CasegateError('a tree object is damaged');
  return rows;
}

function parseRow(text: string, idLength: number): Row {
  const space = text.indexOf(' ');
  const name = text.slice(space + 1, -idLength - 1);
  return {
    mode: text.slice(0, space).padStart(6, '0'),
    name: isAscii(name) ? name : decodePath(Buffer.from(name, 'latin1')),
    id: Buffer.from(text.slice(-idLength), 'latin1').toString('hex'),
  };
}
