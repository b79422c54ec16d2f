import { once } from '../../collections.js';
import { diskPath, readFromDisk } from '../../disk/files.js';
import { userCacheFolder } from '../../disk/user-cache.js';
import type { ReadFiles } from '../../tree/snapshot.js';
import type { Source } from '../source.js';
import { Tree } from '../../tree/tree.js';
import { walkFolder, type WalkOptions } from './walk.js';

/** The files of a folder that has no Git, such as a Perforce workspace. */
export function folderSource(rootDir: string, options?: WalkOptions): Source {
  const read: ReadFiles = async (files, visit) => {
    for (const file of files) visit(file, readFromDisk(diskPath(rootDir, file.path)));
  };
  const tree = once(() => Tree.empty().derive(walkFolder(rootDir, options)));
  return {
    read,
    where: 'on disk',
    cacheFolder: async () => userCacheFolder(rootDir),
    rootDir: async () => rootDir,
    change: async () => ({ tip: { tree: tree(), read }, bases: [] }),
  };
}
