import { compareText } from '../collections.js';
import { unseenEntry, type Entry } from './entry.js';
import { isAbsolutePath, parentOf } from './paths.js';
import type { Tree } from './tree.js';

const MAX_SYMLINKS = 40;
/** Bounds the search among folders that collide, and the work that a chain of links can ask for. */
const MAX_STEPS = 20_000;

export interface Walkable {
  tree: Tree;
  linkTarget(link: Entry): string | undefined;
}

/** For looking up names alone: no symlink leads anywhere. */
export function withoutLinks(tree: Tree): Walkable {
  return { tree, linkTarget: () => undefined };
}

export interface Match {
  /** What the last component names. A symlink is not followed here. */
  entry: Entry;
  /** The components as Git spells them, one for each that was asked for. */
  spelled: string[];
  exact: boolean;
  /** The submodule that cannot be read, if the path leads into one. `entry` is then taken on trust. */
  entersSubmodule?: Entry;
}

export type Wanted = 'file' | 'folder' | 'any';

interface WalkState {
  project: Walkable;
  steps: number;
  links: number;
}

/**
 * Follows `parts` from a folder one component at a time, as the kernel does: `..` is not collapsed first, and it
 * applies after a symlink. An exact way is preferred to one that needs case to be ignored.
 */
export function walk(project: Walkable, from: string, parts: readonly string[], wanted: Wanted): Match | undefined {
  const start = project.tree.folder(from);
  return start && step({ project, steps: 0, links: 0 }, start, parts, 0, wanted);
}

function step(
  search: WalkState,
  folder: Entry,
  parts: readonly string[],
  from: number,
  wanted: Wanted,
): Match | undefined {
  let at = from;
  for (; at < parts.length && !folder.isOpaque && isNavigation(parts[at]!); at++) {
    if (parts[at] !== '..') continue;
    if (folder.path === '') return undefined;
    folder = search.project.tree.folder(parentOf(folder.path))!;
  }
  if (at === parts.length) {
    if (wanted === 'file' && folder.kind !== 'file') return undefined;
    return { entry: folder, spelled: [...parts], exact: true };
  }
  if (folder.isOpaque) {
    const entry = unseenEntry(
      [folder.path, ...parts.slice(at).filter((part) => part !== '' && part !== '.')].join('/'),
    );
    return { entry, spelled: [...parts], exact: true, entersSubmodule: folder };
  }
  if (++search.steps > MAX_STEPS) return undefined;

  const part = parts[at]!;
  for (const child of exactFirst(folder.childrenLike(part), part)) {
    const match = enter(search, child, parts, at, wanted);
    if (!match) continue;
    match.spelled[at] = child.name;
    match.exact &&= child.name === part;
    return match;
  }
  return undefined;
}

function enter(
  search: WalkState,
  child: Entry,
  parts: readonly string[],
  at: number,
  wanted: Wanted,
): Match | undefined {
  const isLast = at === parts.length - 1;
  if (isLast && (wanted === 'any' || (child.kind === 'symlink' && child.isOpaque)))
    return { entry: child, spelled: [...parts], exact: true };
  const real = child.kind === 'symlink' && !child.isOpaque ? follow(search, child) : child;
  if (!real) return undefined;
  if (!isLast) return real.kind === 'file' ? undefined : step(search, real, parts, at + 1, wanted);
  if ((real.kind === 'file') !== (wanted === 'file')) return undefined;
  return { entry: wanted === 'folder' ? real : child, spelled: [...parts], exact: true };
}

/** A link in the wrong case is still followed. The finding is reported on the link. */
function follow(search: WalkState, link: Entry): Entry | undefined {
  let entry: Entry | undefined = link;
  while (entry?.kind === 'symlink' && !entry.isOpaque) {
    const target = search.project.linkTarget(entry);
    if (!target || isAbsolutePath(target) || ++search.links > MAX_SYMLINKS) return undefined;
    entry = step(search, search.project.tree.folder(parentOf(entry.path))!, target.split('/'), 0, 'any')?.entry;
  }
  return entry;
}

function exactFirst(entries: readonly Entry[], name: string): readonly Entry[] {
  if (entries.length < 2) return entries;
  const rank = (entry: Entry): number => (entry.name === name ? 0 : 1);
  return entries.toSorted((left, right) => rank(left) - rank(right) || compareText(left.name, right.name));
}

export function isNavigation(part: string): boolean {
  return part === '' || part === '.' || part === '..';
}
