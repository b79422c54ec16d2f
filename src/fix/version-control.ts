import type { Rename } from '../rules/finding.js';
import type { Entry } from '../tree/entry.js';
import type { Edit } from '../tree/tree.js';
import type { Plan } from './draft.js';

/** Turns a file on disk into what is stored for it, and back. Undefined if that fails. */
export interface Filter {
  clean(content: Buffer): Promise<Buffer | undefined>;
  smudge(content: Buffer): Promise<Buffer | undefined>;
}

/** The system that tracks the files on disk: Git's index or Perforce. A plain folder needs none of this. */
export interface VersionControl {
  /** Asks for permission to write. Returns the files that may not be written, and why. */
  open?(paths: readonly string[]): Promise<Map<string, string>>;
  /** Only for the files whose stored content differs from their content on disk. */
  filtersOf?(paths: readonly string[]): Promise<Map<string, Filter>>;
  /** Stores the content of untracked files, so that the source can read it. */
  adopt?(paths: readonly string[]): Promise<Edit[]>;
  obstacleToMove?(entry: Entry, to: string): Promise<string | undefined>;
  /** Moves it on disk, where that takes more than a rename. Returns whether it did. */
  move?(rename: Rename): boolean;
  /** Why the plan could not be recorded, a sentence for each reason. It is asked before anything is written. */
  obstaclesTo?(plan: Plan): Promise<string[]>;
  /** Records a plan, once the disk has it. */
  record?(plan: Plan): Promise<void>;
}
