import type { Entry } from './entry.js';
import type { Limits } from './limits.js';
import type { Tree } from './tree.js';

export const MAX_FILE_SIZE = 64 * 1024 * 1024;

export type Content = Buffer | 'too-large' | 'absent';

/** Calls `visit` once for each file, in any order. When many files are read, the bytes last only as long as that call. */
export type ReadFiles = (files: readonly Entry[], visit: (file: Entry, content: Content) => void) => Promise<void>;

/** A commit, the index or the work tree: a listing, and a way to read its files. */
export interface Snapshot {
  tree: Tree;
  read: ReadFiles;
  /** The limits that the repository's settings override. */
  limits?: Partial<Limits>;
}

export interface Change {
  tip: Snapshot;
  /** What the tip is built on. With none, everything is new. */
  bases: Snapshot[];
  /** Snapshots whose findings count as old although the tip does not descend from them, as after a forced push. */
  replaced?: Snapshot[];
  /** By new path, the old path of each file that is known to have moved. Other renames are found by content. */
  knownRenames?: ReadonlyMap<string, string>;
  /** What the change may have been written against before a rebase. Their findings do not count as old. */
  earlierBases?(): Promise<Snapshot[]>;
}

export async function readOne(snapshot: Pick<Snapshot, 'read'>, file: Entry): Promise<Content> {
  let result: Content = 'absent';
  await snapshot.read([file], (_, content) => (result = content));
  return result;
}

/** What a staged check asks of the work tree. None of it reads a file's content. */
export interface Disk {
  uncommittedFiles(): Promise<string[]>;
  spellings(): Promise<SpellingOf>;
  /** Whether a checkout may have put this very path there. */
  everHad(path: string): Promise<boolean>;
}

/** How a path of the tip is spelled on disk. */
export type SpellingOf = (path: string) => { path: string } | undefined;
