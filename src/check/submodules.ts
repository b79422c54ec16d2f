import { diffFolders } from '../tree/diff.js';
import { Entry, SUBMODULE_MODE, unseenEntry } from '../tree/entry.js';
import { fold } from '../tree/fold.js';
import { ancestorsOf } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import type { Base } from './base.js';

/** The base, with the same submodules readable as in the tip. Fetching a submodule is not a change. */
export function asReadableAs(tip: Tree, base: Tree): Tree {
  return base.edited([
    ...tip.submodules.filter(({ path }) => base.get(path)?.isOpaque),
    ...base.submodules.flatMap(({ path, id }) => (tip.get(path)?.isOpaque ? new Entry(path, SUBMODULE_MODE, id) : [])),
  ]);
}

/** What was added or removed inside the submodules that now name another commit. */
export function cameOrWentInside(before: Tree, modified: readonly Entry[]): Entry[] {
  return modified.flatMap((entry) => {
    if (entry.kind !== 'submodule') return [];
    const inner = diffFolders(before.get(entry.path)!, entry);
    return [...inner.added, ...inner.removed, ...cameOrWentInside(before, inner.modified)];
  });
}

/** What an entry of the base has become in the tip. An entry in a submodule moves with the submodule. */
export function successorIn(tip: Tree, base: Base, entry: Entry): Entry | undefined {
  if (!entry.isInSubmodule) return base.successorOf(entry);
  const submodule = ancestorsOf(entry.path)
    .map((path) => base.tree.get(path))
    .findLast((above) => above?.kind === 'submodule')!;
  const moved = base.successorOf(submodule) ?? tip.get(submodule.path);
  if (!moved) return undefined;
  const path = moved.path + entry.path.slice(submodule.path.length);
  const same = tip.isOpaque(path) ? unseenEntry(path) : tip.get(path);
  if (same || moved.path !== submodule.path) return same;

  // No content is read in a submodule, so a file is followed only if it is unedited, or only its case changed.
  const { added } = diffFolders(submodule, moved);
  const alike = added.filter((other) => fold(other.path) === fold(path));
  const [sole, another] = alike.length > 0 ? alike : added.filter(({ id }) => id === entry.id);
  return another ? undefined : sole;
}
