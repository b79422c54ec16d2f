import { join } from 'node:path';
import { diskPath, readFromDisk } from '../disk/files.js';
import { Session } from '../run/session.js';
import { isUnderGit } from '../sources/folder/root.js';
import { folderSource } from '../sources/folder/source.js';
import type { UnchangedFolders } from '../sources/folder/walk.js';
import { Repository } from '../sources/git/repository.js';
import type { Source, Store } from '../sources/source.js';
import { blobId } from '../tree/blob-id.js';
import { isStamped } from '../tree/entry.js';
import { fold } from '../tree/fold.js';
import { ancestorsOf, nameOf } from '../tree/paths.js';
import type { ReadFiles, Snapshot } from '../tree/snapshot.js';
import type { Tree } from '../tree/tree.js';

/** Git reads more files than this sooner than the disk does, above all beside a virus scanner. */
const MANY_FILES = 1500;

/** The files that `check --worktree` would check. It holds no process open. */
export interface DiskListing extends Store, Snapshot {
  /** Where Git keeps what decides the listing. Empty in a folder with no Git. */
  gitFolders: string[];
}

/** `changed` has every path that changed since the `last` listing, if that is known. */
export async function listFiles(root: string, last?: DiskListing, changed?: ReadonlySet<string>): Promise<DiskListing> {
  if (!isUnderGit(root)) {
    const unchanged = last?.gitFolders.length === 0 && changed ? unchangedFolders(last.tree, changed) : undefined;
    return listingOf(folderSource(root, { unchanged }), []);
  }
  return Session.use({ cwd: root }, async (session) => {
    const source = await session.quickDiskSource();
    const { gitDir, commonDir } = await session.repository.layout();
    return listingOf({ ...source, read: workTreeReader(root) }, [gitDir, join(commonDir, 'info')]);
  });
}

async function listingOf(source: Source, gitFolders: string[]): Promise<DiskListing> {
  const [{ tip }, cacheFolder] = await Promise.all([source.change(), source.cacheFolder()]);
  return { ...tip, read: source.read, where: source.where, cacheFolder: async () => cacheFolder, gitFolders };
}

/** A game's workspace takes seconds to walk, so only the folders with a change are listed again. */
function unchangedFolders(tree: Tree, changed: ReadonlySet<string>): UnchangedFolders {
  const paths = new Set([...changed].map(fold));
  const above = new Set([...paths].flatMap(ancestorsOf));
  const hasNewRules = [...paths].some((path) => /ignore/i.test(nameOf(path)));
  return (folder) => {
    const key = fold(folder);
    const isChanged = hasNewRules || above.has(key) || [key, ...ancestorsOf(key)].some((each) => paths.has(each));
    return isChanged ? undefined : tree.folder(folder);
  };
}

/**
 * Reads from the disk where it can. A waiting `git cat-file` would hold the pack files open, and on Windows `git gc`
 * could then not remove them. The cache is keyed by Git's ids, so only content with the right id will do.
 */
function workTreeReader(root: string): ReadFiles {
  return async (files, visit) => {
    const fromGit = files.filter((file) => {
      if (!isStamped(file) && files.length > MANY_FILES) return true;
      const onDisk = readFromDisk(diskPath(root, file.path));
      const content = isStamped(file) ? onDisk : typeof onDisk === 'string' ? undefined : asStored(onDisk, file.id);
      if (content !== undefined) visit(file, content);
      return content === undefined;
    });
    if (fromGit.length > 0) await Repository.use({ cwd: root }, (repository) => repository.read(fromGit, visit));
  };
}

/** The content with this id, if it is that of the disk, or differs only by the CRLF of a checkout. */
function asStored(onDisk: Buffer, id: string): Buffer | undefined {
  if (blobId(onDisk, id) === id) return onDisk;
  const withLineFeeds = Buffer.from(onDisk.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
  return blobId(withLineFeeds, id) === id ? withLineFeeds : undefined;
}
