import { closeSync, fstatSync, mkdirSync, openSync, readdirSync, readSync, statSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { BUILD_ID } from '../build-info.js';
import { writeAtomically } from '../disk/atomic-write.js';
import { nameKey } from '../tree/fold.js';
import type { CacheStore } from '../sources/source.js';

export const MAX_CACHE_WORDS = 16 * 1024 * 1024 - 3;
const ABANDONED_AFTER_MS = 60 * 60 * 1000;

/** Another build may scan differently, and another Unicode version may fold differently. */
const stamp = (): number => BUILD_ID ^ nameKey(process.versions.unicode ?? '');

/** Below this, a second copy is quicker to read than node:zlib is to load. */
const MANY_WORDS = 100_000;

/** What follows the content, to show that it is whole: a checksum, or the content again. */
function checksumOf(content: Int32Array): Int32Array {
  // Node has both from 20.16 on.
  const crc32 = content.length > MANY_WORDS && process.getBuiltinModule?.('node:zlib').crc32;
  return crc32 ? Int32Array.of(crc32(content)) : content;
}

const bytesOf = ({ buffer, byteOffset, byteLength }: Int32Array): Buffer => Buffer.from(buffer, byteOffset, byteLength);

/**
 * The files of the cache, as 32-bit words that are used where they lie: a length, the content, its seal and the stamp.
 * No failure here is anyone else's concern.
 */
export class CacheFiles implements CacheStore {
  constructor(private readonly folder: string) {}

  /** Undefined unless these are the very words that this build wrote. */
  read(name: string): Int32Array | undefined {
    try {
      const descriptor = openSync(join(this.folder, name), 'r');
      try {
        const words = new Int32Array(Math.min(fstatSync(descriptor).size >>> 2, 2 * (MAX_CACHE_WORDS + 1)));
        readSync(descriptor, words);
        const end = 1 + words[0]!;
        const [content, checksum] = [words.subarray(1, end), words.subarray(end, -1)];
        return words.at(-1) === stamp() && bytesOf(checksumOf(content)).equals(bytesOf(checksum)) ? content : undefined;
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
      const parts = [Int32Array.of(content.length), content, checksumOf(content), Int32Array.of(stamp())];
      writeAtomically(join(this.folder, name), parts);
      for (const other of readdirSync(this.folder).filter((each) => each.endsWith('.tmp'))) {
        if (Date.now() - statSync(join(this.folder, other)).mtimeMs > ABANDONED_AFTER_MS) this.remove(other);
      }
    } catch {
      // Read-only or full: the answer is the same without it.
    }
  }

  remove(name: string): void {
    try {
      unlinkSync(join(this.folder, name));
    } catch {
      // Gone already, or read-only.
    }
  }
}
