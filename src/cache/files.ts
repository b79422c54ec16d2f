import { closeSync, fstatSync, mkdirSync, openSync, readdirSync, readSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { BUILD_ID } from '../build-info.js';
import { writeAtomically } from '../disk/atomic-write.js';
import { nameKey } from '../tree/fold.js';
import type { Shelf } from '../tree/source.js';

export const MAX_CACHE_WORDS = 16 * 1024 * 1024 - 2;
const ABANDONED_AFTER_MS = 60 * 60 * 1000;
const [STAMP, CHECKSUM, CONTENT] = [0, 1, 2];

/** Another build may scan differently, and another Unicode version may fold differently. */
const stamp = (): number => BUILD_ID ^ nameKey(process.versions.unicode ?? '');

/** Below this, loading node:zlib costs more than it saves. */
const MANY_WORDS = 100_000;

function checksum(words: Int32Array): number {
  // Node has both from 20.16 on.
  const crc32 = words.length > MANY_WORDS && process.getBuiltinModule?.('node:zlib').crc32;
  if (crc32) return crc32(words) | 0;
  // Two lanes, so that neither multiplication waits for the other.
  let [even, odd] = [words.length, words.at(-1) ?? 0];
  for (let at = 1; at < words.length; at += 2) {
    even = Math.imul(((even << 13) | (even >>> 19)) ^ words[at - 1]!, 0x01000193);
    odd = Math.imul(((odd << 13) | (odd >>> 19)) ^ words[at]!, 0x01000193);
  }
  return even ^ odd;
}

/** The files of the cache, as 32-bit words that are used where they lie. No failure here is anyone else's concern. */
export class CacheFiles implements Shelf {
  constructor(private readonly folder: string) {}

  /** Undefined unless these are the very words that this build wrote. */
  read(name: string): Int32Array | undefined {
    try {
      const descriptor = openSync(join(this.folder, name), 'r');
      try {
        const words = new Int32Array(Math.min(fstatSync(descriptor).size >>> 2, MAX_CACHE_WORDS + CONTENT));
        readSync(descriptor, words);
        const content = words.subarray(CONTENT);
        return words[STAMP] === stamp() && words[CHECKSUM] === checksum(content) ? content : undefined;
      } finally {
        closeSync(descriptor);
      }
    } catch {
      return undefined;
    }
  }

  write(name: string, content: Int32Array): void {
    if (content.length > MAX_CACHE_WORDS) return;
    try {
      mkdirSync(this.folder, { recursive: true });
      writeAtomically(join(this.folder, name), [Int32Array.of(stamp(), checksum(content)), content]);
      for (const other of readdirSync(this.folder).filter((each) => each.endsWith('.tmp'))) {
        if (Date.now() - statSync(join(this.folder, other)).mtimeMs > ABANDONED_AFTER_MS) this.remove(other);
      }
    } catch {
      // Read-only or full: the answer is the same without it.
    }
  }

  remove(name: string): void {
    try {
      rmSync(join(this.folder, name));
    } catch {
      // Gone already, or read-only.
    }
  }
}
