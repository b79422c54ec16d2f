import type { Entry } from '../../../tree/entry.js';
import { parentOf } from '../../../tree/paths.js';
import type { Gap, Target } from '../target.js';
import type { SourceTree } from './source-tree.js';

/** One run of a top-level build file. */
export interface Run {
  /** Reads the file, and those that it leads to. */
  read(): void;
  /** It is called even if `read` was stopped. */
  targets(): Target[];
  /** The build files that were read. */
  readonly visited: ReadonlySet<Entry>;
}

const TOO_COMPLEX = 'a script that is too large or too deeply nested to follow';

/** Runs each file that no other run reads. The order only saves work: a later run may still read an earlier file. */
export function targetsOfRoots(sources: SourceTree, files: readonly Entry[], start: (root: Entry) => Run): Target[] {
  const byRoot = new Map<Entry, Target[]>();
  const reached = new Set<Entry>();
  for (const root of files) {
    if (reached.has(root)) continue;
    const run = start(root);
    let targets: Target[] = [];
    const isRead = sources.budget.attempt(() => run.read());
    const isWhole = sources.budget.attempt(() => (targets = run.targets())) && isRead;
    for (const file of run.visited) {
      reached.add(file);
      byRoot.delete(file);
    }
    byRoot.set(
      root,
      isWhole ? targets : withGap(targets.length > 0 ? targets : [folderTarget(root)], root, TOO_COMPLEX),
    );
  }
  return [...byRoot.values()].flat();
}

function folderTarget({ path }: Entry): Target {
  return { name: path, origin: { path, line: 1 }, sources: [], folder: parentOf(path), includeDirs: [], gaps: [] };
}

/** Makes the paths of a file's targets partial. */
export function withGap(targets: readonly Target[], { path }: Entry, text: string): Target[] {
  const gap: Gap = { kind: 'unknown', text, origin: { path, line: 1 } };
  return targets.map((target) => ({ ...target, gaps: [...target.gaps, gap] }));
}
