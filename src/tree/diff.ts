import type { Entry } from './entry.js';
import { sortName, unsharedChildren } from './patch.js';

/** Files and folders alike. An entry that changes its kind is both removed and added. */
export interface TreeDiff {
  added: Entry[];
  removed: Entry[];
  /** The new entry, for a folder too if anything in it changed. */
  modified: Entry[];
}

/** Costs what changed, not the size of the trees, because unchanged folders are shared. No submodule is entered. */
export function diffFolders(before: Entry, after: Entry): TreeDiff {
  const diff: TreeDiff = { added: [], removed: [], modified: [] };
  compare(before, after, diff);
  return diff;
}

function compare(before: Entry, after: Entry, diff: TreeDiff): void {
  if (before === after) return;
  const [olds, news] = unsharedChildren(before, after);
  const unmatched = new Map(olds.map((child) => [sortName(child), child]));
  for (const child of news) {
    const name = sortName(child);
    const old = unmatched.get(name);
    if (old?.kind !== child.kind) {
      diff.added.push(child);
      if (child.kind === 'folder') child.descendants(diff.added);
      continue;
    }
    unmatched.delete(name);
    if (old === child || (old.id === child.id && child.id !== '')) continue;
    diff.modified.push(child);
    if (child.kind === 'folder') compare(old, child, diff);
  }
  for (const old of unmatched.values()) {
    diff.removed.push(old);
    if (old.kind === 'folder') old.descendants(diff.removed);
  }
}
