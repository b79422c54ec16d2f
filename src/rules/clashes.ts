import { compareText, groupBy } from '../collections.js';
import type { TreeDiff } from '../tree/diff.js';
import type { Entry } from '../tree/entry.js';
import { fold } from '../tree/fold.js';
import { joinPath, parentOf } from '../tree/paths.js';
import type { RawFinding, Rename } from './finding.js';

/** Equal for two paths that are one name in one folder on a case-insensitive disk. */
export function slotOf({ path, name }: Entry): string {
  return joinPath(parentOf(path), fold(name));
}

/** The clashes among the children of a folder. The name that was there first is the target, and the others are reported. */
export function collisionFindings(folder: Entry, wasThere: (entry: Entry) => boolean): RawFinding[] {
  if (new Set(folder.children.map((child) => child.key)).size === folder.children.length) return [];
  return [...groupBy(folder.children, (child) => fold(child.name)).values()].flatMap((alike) => {
    if (alike.length === 1) return [];
    alike.sort((left, right) => compareText(left.name, right.name));
    const target = alike.findLast(wasThere) ?? alike.at(-1)!;
    return alike.filter((entry) => entry !== target).map((entry) => collision(entry, target, wasThere));
  });
}

export function canMerge(left: Entry, right: Entry): boolean {
  if (left.kind !== 'folder' || right.kind !== 'folder') return false;
  return left.children.every((child) => right.childrenLike(child.name).every((twin) => canMerge(child, twin)));
}

function collision(entry: Entry, target: Entry, wasThere: (entry: Entry) => boolean): RawFinding {
  const sameLetters = entry.name.normalize() === target.name.normalize();
  const merges = canMerge(entry, target);
  return {
    rule: 'path-collision',
    path: entry.path,
    target: target.path,
    message:
      entry.name === target.name && entry.kind !== target.kind
        ? `"${entry.name}" is both a file and a folder, which no disk can hold`
        : `"${entry.name}" and "${target.name}" are one name on ${sameLetters ? 'macOS' : 'Windows or macOS'}`,
    advice: merges ? `Move what is in ${entry.path} into ${target.path}.` : 'Rename one of them, or remove one.',
    // Only a new folder is sure to be the one to move.
    rename: merges && wasThere(target) && !wasThere(entry) ? { from: entry.path, to: target.path } : undefined,
  };
}

/** Only the topmost: what is inside a renamed folder has a new parent, and so another slot. */
export function caseOnlyRenames({ added, removed }: TreeDiff): RawFinding[] {
  if (removed.length === 0) return [];
  const vacated = new Map(removed.map((entry) => [slotOf(entry) + entry.kind, entry]));
  return added.flatMap((entry) => {
    const old = vacated.get(slotOf(entry) + entry.kind);
    if (!old) return [];
    return {
      rule: 'case-only-rename',
      path: entry.path,
      target: old.path,
      message: `"${old.name}" becomes "${entry.name}", a change of case that Perforce and case-insensitive checkouts may not follow`,
      advice: 'If it must reach Perforce, rename in two commits, through a name that differs by more than case.',
    };
  });
}

/** One rename for each component that differs, from the root down. */
export function renameSteps(from: string, to: string): Rename[] {
  const spelled = to.split('/');
  return from.split('/').flatMap((name, index) => {
    const above = spelled.slice(0, index);
    return name === spelled[index]
      ? []
      : { from: [...above, name].join('/'), to: [...above, spelled[index]].join('/') };
  });
}
