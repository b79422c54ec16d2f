import { lstatSync, readlinkSync, realpathSync, type Stats } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { codeOf } from '../errors.js';
import { forDisk, readPatiently } from '../platform/files.js';
import { MAX_FILE_SIZE, type Content } from '../tree/snapshot.js';

export function diskPath(workTree: string, path: string): string | Buffer {
  return forDisk(join(workTree, path));
}

export function statIfThere(path: Buffer | string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (['ENOTDIR', 'ENAMETOOLONG', 'EINVAL', 'ELOOP'].includes(codeOf(error) ?? '')) return undefined;
    throw error;
  }
}

export function readFromDisk(path: string | Buffer): Content {
  try {
    const stats = lstatSync(path);
    if (stats.size > MAX_FILE_SIZE) return 'too-large';
    return stats.isSymbolicLink() ? readlinkSync(path, 'buffer') : readPatiently(path);
  } catch {
    return 'absent';
  }
}

/** The path with its links resolved, since an editor and Git may know the work tree by different names. */
export function realLocation(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realLocation(dirname(path)), basename(path));
  }
}

/** Resolves a relative path. Its `..` start from the real `folder`, not from a link, junction or `subst` drive to it. */
export function reachedFrom(folder: string, path: string): string {
  const asTyped = resolve(folder, path);
  if (!path.startsWith('..')) return asTyped;
  const real = resolve(realLocation(folder), path);
  return realLocation(asTyped) === realLocation(real) ? asTyped : real;
}
