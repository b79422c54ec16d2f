import {
  chmodSync,
  chownSync,
  closeSync,
  fsyncSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { forDisk, retrying } from '../platform/files.js';

type Chunk = Buffer | Int32Array | string;

interface Options {
  /** The mode to give the file, and the owner if that is allowed. */
  like?: { mode: number; uid?: number; gid?: number };
  /** Also survive a loss of power. */
  durable?: boolean;
  /** A fixed name, so that the next run can remove the file of a killed run. By default the name is unique. */
  temporary?: string;
}

/** A reader sees the old content or the new, never a part. A symlink at `path` is replaced, not followed. */
export function writeAtomically(path: string, content: Chunk | readonly Chunk[], options: Options = {}): void {
  const name = `.casegate-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
  const temporary = forDisk(options.temporary ?? join(dirname(path), name));
  const discard = (): void => retrying(() => rmSync(temporary, { force: true }));
  try {
    if (options.temporary) discard();
    const descriptor = openSync(temporary, 'wx', options.like?.mode);
    try {
      for (const piece of [content].flat()) writeFileSync(descriptor, piece);
      if (options.durable) fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    if (options.like) copyAttributes(temporary, options.like);
    retrying(() => renameSync(temporary, forDisk(path)));
  } catch (error) {
    discard();
    throw error;
  }
}

/** Sets only what differs, since these calls fail on a disk with no modes or owners. */
function copyAttributes(path: string | Buffer, { mode, uid, gid }: NonNullable<Options['like']>): void {
  const now = statSync(path);
  if (uid !== undefined && gid !== undefined && (now.uid !== uid || now.gid !== gid)) {
    try {
      chownSync(path, uid, gid);
    } catch {
      // Only an administrator may give a file away.
    }
  }
  if ((now.mode & 0o7777) !== (mode & 0o7777)) chmodSync(path, mode & 0o7777);
}
