import type { Stats } from 'node:fs';
import { Hash } from '../hash.js';
import { stampId, type ContentId } from '../tree/content-id.js';

/** FAT's clock ticks every two seconds, and a second edit within one tick leaves no trace. */
const SETTLED_AFTER_MS = 2500;

/** Gives each file on disk an id that changes with the file. A file that was just edited gets a new id in every run. */
export function stamper(): (path: string, stats: Stats) => ContentId {
  const now = Date.now();
  const unique = `${now} ${Math.random()}`;
  const isFresh = (time: number): boolean => Math.abs(now - time) < SETTLED_AFTER_MS;
  return (path, { ino, size, mtimeMs, ctimeMs }) =>
    stampId(
      new Hash()
        .add(path)
        .add(ino)
        .add(size)
        .add(mtimeMs * 1000)
        .add(ctimeMs * 1000)
        .add(isFresh(mtimeMs) || isFresh(ctimeMs) ? unique : ''),
    );
}
