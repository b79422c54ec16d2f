import type { Checker } from '../check/checker.js';
import type { Config } from '../config/config.js';
import type { Finding, Rename } from '../rules/finding.js';
import type { Source } from '../sources/source.js';
import type { ReadFiles, Snapshot } from '../tree/snapshot.js';
import type { VersionControl } from './version-control.js';
import type { WorkFiles } from './work-files.js';

/** What to fix, and where to write it. */
export interface Job {
  source: Source;
  config: Config;
  checkerOf(read: ReadFiles): Checker;
  files: WorkFiles;
  versionControl: VersionControl;
  /** Fix the source's old findings too. */
  all?: boolean;
  /** Take the steps that a report only proposes: add untracked files, and give new names. */
  accept?: boolean;
  /** Also apply the guesses. */
  unsafe?: boolean;
  /** Keeps the findings that may be acted on. */
  limit?(findings: Finding[]): Finding[];
  /** Make this move, or these in order, and fix only what they break. */
  move?: Rename | readonly Rename[];
  /** What a hook will judge the result against. */
  hookBases?: Snapshot[];
}
