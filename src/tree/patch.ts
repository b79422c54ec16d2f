import { compareText } from '../collections.js';
import type { ContentId } from './content-id.js';
import { Entry, FOLDER_MODE, sizeOf } from './entry.js';

/** The name by which Git sorts. It also differs for a folder and a file of the same name. */
export const sortName = ({ name, kind }: Entry): string => (kind === 'folder' ? `${name}/` : name);
const inGitOrder = (entries: Entry[]): Entry[] =>
  entries.length < 2 ? entries : entries.sort((left, right) => compareText(sortName(left), sortName(right)));

function without(entries: Iterable<Entry>, others: ReadonlySet<Entry>, into: Entry[] = []): Entry[] {
  for (const entry of entries) if (!others.has(entry)) into.push(entry);
  return into;
}

interface Patch {
  /** Never a patched folder itself, so that all the versions of a folder share one base. */
  base: Entry;
  removed: ReadonlySet<Entry>;
  added: ReadonlySet<Entry>;
}

/** A folder that is held as its difference from another. To make it, search it or compare it costs only that much. */
class PatchedFolder extends Entry {
  constructor(
    id: ContentId,
    readonly patch: Patch,
  ) {
    const { base, removed, added } = patch;
    const children = {
      all: () => inGitOrder([...without(base.children, removed), ...added]),
      withKey: (key: number) => [
        ...without(base.childrenWithKey(key), removed),
        ...[...added].filter((child) => child.key === key),
      ],
    };
    super(base.path, FOLDER_MODE, id, children, base.size + sizeOf(added) - sizeOf(removed));
  }
}

const NOTHING: ReadonlySet<Entry> = new Set();

export function patchOf(folder: Entry): Patch {
  return folder instanceof PatchedFolder ? folder.patch : { base: folder, removed: NOTHING, added: NOTHING };
}

/** The folder at `path` that `old` becomes when some children are removed and others added. */
export function changedFolder(
  path: string,
  id: ContentId,
  old: Entry | undefined,
  oldChildren: readonly Entry[],
  newChildren: readonly Entry[],
): Entry {
  if (!old?.size) return new Entry(path, FOLDER_MODE, id, newChildren);
  const patch = patchOf(old);
  const [removed, added] = [new Set(patch.removed), new Set(patch.added)];
  for (const child of oldChildren) if (!added.delete(child)) removed.add(child);
  for (const child of newChildren) if (!removed.delete(child)) added.add(child);
  return new PatchedFolder(id, { base: patch.base, removed, added });
}

/** The children of each of two folders, less some or all of those that they share. */
export function unsharedChildren(before: Entry, after: Entry): [olds: Entry[], news: Entry[]] {
  const [from, to] = [patchOf(before), patchOf(after)];
  if (from.base === to.base) {
    const onlyIn = (one: Patch, other: Patch): Entry[] =>
      inGitOrder(without(other.removed, one.removed, without(one.added, other.added)));
    return [onlyIn(from, to), onlyIn(to, from)];
  }
  const [olds, news] = [before.children, after.children];
  const differs = (_: Entry, at: number): boolean => olds[at] !== news[at];
  return [olds.filter(differs), news.filter(differs)];
}
