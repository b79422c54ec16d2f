import type { ContentId } from '../tree/content-id.js';
import type { Change, Disk, ReadFiles } from '../tree/snapshot.js';
import type { Edit, Tree } from '../tree/tree.js';

/** Where files are stored: a Git repository, a Perforce depot or a plain folder. */
export interface Store {
  read: ReadFiles;
  /** For messages: where a name is spelled as it is. By default, "in Git". */
  where?: string;
  /** Where the cache may be stored. */
  cacheFolder(): Promise<string | undefined>;
}

/** Something to check: its listings, their content, and what changed. */
export interface Source extends Store {
  change(): Promise<Change>;
  /** The folder that paths start from, where the files are on disk. */
  rootDir(): Promise<string | undefined>;
  /** For a change that is still being prepared in a work tree. */
  disk?(tip: Tree): Disk;
}

export interface KnownEdit extends Edit {
  old?: { mode: string; id: ContentId };
}
