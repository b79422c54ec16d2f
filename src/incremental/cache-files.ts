import { closeSync, fstatSync, mkdirSync, openSync, readdirSync, readSync, statSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../disk/atomic-write.js';
import { checksumOf } from '../platform/checksum.js';
import { cacheVersion } from './cache-version.js';
import { KeyedFile, type KeyedStore } from './keyed-file.js';

/** Named lists of words that outlive a run, but may be gone at any time. */
export interface CacheStore {
  read(name: string): Int32Array | undefined;
  write(name: string, content: Int32Array): void;
  remove(name: string): void;
  keyed(name: string): KeyedStore;
}

export type CacheStoreIn = (cacheFolder: string) => CacheStore;

export const MAX_CACHE_WORDS = 16 * 1024 * 1024 - 2;
const ABANDONED_AFTER_MS = 60 * 60 * 1000;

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
        return words.at(-1) === cacheVersion() && words.at(-2) === checksumOf(content) ? content : undefined;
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
      const parts = [content, Int32Array.of(checksumOf(content), cacheVersion())];
      writeAtomically(join(this.folder, name), parts);
      for (const other of readdirSync(this.folder).filter((each) => each.endsWith('.tmp'))) {
        if (Date.now() - statSync(join(this.folder, other)).mtimeMs > ABANDONED_AFTER_MS) this.remove(other);
      }
    } catch {
      // Read-only or full: the answer is the same without it.
    }
  }

  keyed(name: string): KeyedStore {
    return new KeyedFile(join(this.folder, name));
  }

  remove(name: string): void {
    try {
      unlinkSync(join(this.folder, name));
    } catch {
      // Gone already, or read-only.
    }
  }
}
