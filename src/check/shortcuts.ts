import { languageOf } from '../languages/index.js';
import type { TreeDiff } from '../tree/diff.js';
import type { Entry } from '../tree/entry.js';
import { scanEach, type Contents, type Loaders } from './contents.js';
import type { TreeProject } from './project.js';

/** Two versions of a project, and how their trees differ. */
export interface Step {
  before: TreeProject;
  after: TreeProject;
  diff: TreeDiff;
  contents: Contents;
  /** See `Comparison.isFullCheck`. */
  isFullCheck?: boolean;
}

/**
 * Narrows the checker's work. An answer may list too many files, but never too few, so a short cut cannot change a
 * finding. The implementation that skips work is in incremental/.
 */
export interface Shortcuts extends Loaders {
  /** The files of `after` that may have a finding which they did not have in `before`. */
  candidates(step: Step): Promise<readonly Entry[]>;
}

export const isScannable = (entry: Entry): boolean => languageOf(entry) !== undefined && !entry.isInSubmodule;

/** Every question is answered with every file. */
export const NO_SHORTCUTS: Shortcuts = {
  candidates: async ({ after }) => after.tree.entries().filter(isScannable),
  referrers: async (tree) => tree.entries().filter(isScannable),
  scan: scanEach,
};
