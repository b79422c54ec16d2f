import { closeSync, fstatSync, mkdirSync, openSync, readdirSync, readSync, statSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { BUILD_ID } from '../build-info.js';
import { writeAtomically } from '../disk/atomic-write.js';
import { Hash } from '../hash.js';
import { nameKey } from '../tree/fold.js';

/** Named lists of words that outlive a run, but may be gone at any time. */
export interface CacheStore {
  read(name: string): Int32Array | undefined;
  write(name: string, content: Int32Array): void;
  remove(name: string): void;
}

export type CacheStoreIn = (cacheFolder: string) => CacheStore;

export const MAX_CACHE_WORDS = 16 * 1024 * 1024 - 2;
const ABANDONED_AFTER_MS = 60 * 60 * 1000;

/** Another build may scan differently, and another Unicode version may fold differently. */
const version = (): number => BUILD_ID ^ nameKey(process.versions.unicode ?? '');

function checksumOf(content: Int32Array): number {
  const bytes = new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  // Node has both from 20.16 on. For a small file, node:zlib takes longer to load than it saves.
  const crc32 = content.length > 100_000 && process.getBuiltinModule?.('node:zlib').crc32;
  return (crc32 ? crc32(bytes) : new Hash().addBytes(bytes, bytes.length).toNumber()) | 0;
}

/**
 * The files of the cache, as 32-bit words that need no parsing: the content, its checksum and the version.
 * A failure to read or write is never reported, since the answer is the same without a cache.
 */
export class CacheFiles implements CacheStore {
  constructor(private readonly folder: string) {}

  /** Undefined unless these are exactly the words that this build wrote. */
  read(name: string): Int32Array | undefined {
    try {
      const descriptor = openSync(join(this.folder, name), 'r');
      try {
        const words = new Int32Array(Math.min(fstatSync(descriptor).size >>> 2, MAX_CACHE_WORDS + 2));
        readSync(descriptor, words);
        const content = words.subarray(0, -2);
        return words.at(-1) === version() && words.at(-2) === checksumOf(content) ? content : undefined;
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
      const parts = [content, Int32Array.of(checksumOf(content), version())];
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
