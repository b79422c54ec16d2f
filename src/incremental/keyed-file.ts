// A file of the cache that is read and extended one item at a time, so that its size costs a run nothing.
//   head    the version, and for each bucket the offset of its latest item
//   items   the offset of the bucket's item before it, the hash of its key, its length, a checksum, and its text
// Runs write without a lock. If two write at once or one is killed, the checksums fail, and those items are lost.
import { closeSync, constants, fstatSync, mkdirSync, openSync, readSync, writeSync } from 'node:fs';
import { dirname } from 'node:path';
import { writeAtomically } from '../disk/atomic-write.js';
import { checksumOf } from '../platform/checksum.js';
import { nameKey } from '../tree/fold.js';
import { cacheVersion } from './cache-version.js';

/** Texts by key, which may be gone at any time. A key must always stand for the same text, and has no line break. */
export interface KeyedStore {
  get(keys: readonly string[]): (string | undefined)[];
  /** With `onlyIfThere`, a store that is missing or from another build is left so. */
  add(items: ReadonlyMap<string, string>, options?: { onlyIfThere?: boolean }): void;
}

const BUCKETS = 4096;
const HEAD_WORDS = BUCKETS + 1;
const [EARLIER, KEY_HASH, LENGTH, CHECKSUM, ITEM_HEAD_WORDS] = [0, 1, 2, 3, 4];
/** A full file is started anew. */
const MAX_BYTES = 32 * 1024 * 1024;

const bucketOf = (keyHash: number): number => 1 + (keyHash % BUCKETS);
const checksumOfText = (words: Int32Array): number => checksumOf(words) ^ cacheVersion();

function readWords(descriptor: number, offset: number, count: number): Int32Array {
  const words = new Int32Array(count);
  readSync(descriptor, words, 0, count * 4, offset);
  return words;
}

function find(descriptor: number, head: Int32Array, key: string): string | undefined {
  const keyHash = nameKey(key);
  for (let offset = head[bucketOf(keyHash)]!, later = MAX_BYTES; offset > 0 && offset < later;) {
    const item = readWords(descriptor, offset, ITEM_HEAD_WORDS);
    const length = item[LENGTH]!;
    if (item[KEY_HASH] === keyHash && length > 0 && length < MAX_BYTES) {
      const words = readWords(descriptor, offset + ITEM_HEAD_WORDS * 4, Math.ceil(length / 4));
      const text = checksumOfText(words) === item[CHECKSUM] ? Buffer.from(words.buffer, 0, length).toString() : '';
      if (text.startsWith(`${key}\n`)) return text.slice(key.length + 1);
    }
    [later, offset] = [offset, item[EARLIER]!];
  }
  return undefined;
}

/** The items as they are to be written at `start`. They are entered in `head`. */
function serialize(items: ReadonlyMap<string, string>, head: Int32Array, start: number): Int32Array {
  const texts = [...items];
  const lengths = texts.map(([key, value]) => Buffer.byteLength(key) + 1 + Buffer.byteLength(value));
  const words = new Int32Array(lengths.reduce((sum, length) => sum + ITEM_HEAD_WORDS + Math.ceil(length / 4), 0));
  const bytes = Buffer.from(words.buffer);
  let at = 0;
  texts.forEach(([key, value], index) => {
    const [keyHash, length] = [nameKey(key), lengths[index]!];
    const [from, to] = [at + ITEM_HEAD_WORDS, at + ITEM_HEAD_WORDS + Math.ceil(length / 4)];
    bytes.write(value, from * 4 + bytes.write(`${key}\n`, from * 4));
    words.set([head[bucketOf(keyHash)]!, keyHash, length, checksumOfText(words.subarray(from, to))], at);
    head[bucketOf(keyHash)] = start + at * 4;
    at = to;
  });
  return words;
}

/** A failure to read or write is never reported, since the answer is the same without a cache. */
export class KeyedFile implements KeyedStore {
  constructor(private readonly path: string) {}

  get(keys: readonly string[]): (string | undefined)[] {
    return this.use(constants.O_RDONLY, (descriptor, head) => keys.map((key) => find(descriptor, head, key))) ?? [];
  }

  add(items: ReadonlyMap<string, string>, { onlyIfThere = false } = {}): void {
    const isAppended = this.use(constants.O_RDWR, (descriptor, head) => {
      const { size, nlink } = fstatSync(descriptor);
      const words = serialize(items, head, size);
      // A backup may share the file through a hard link.
      if (nlink > 1 || size < head.byteLength || size + words.byteLength > MAX_BYTES) return false;
      writeSync(descriptor, words, 0, words.byteLength, size);
      writeSync(descriptor, head, 0, head.byteLength, 0);
      return true;
    });
    if (isAppended === false || (isAppended === undefined && !onlyIfThere)) this.startAnew(items);
  }

  private startAnew(items: ReadonlyMap<string, string>): void {
    const head = new Int32Array(HEAD_WORDS);
    head[0] = cacheVersion();
    const words = serialize(items, head, head.byteLength);
    if (head.byteLength + words.byteLength > MAX_BYTES) return;
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      writeAtomically(this.path, [head, words]);
    } catch {
      // Read-only or full.
    }
  }

  /** Undefined unless this build wrote the file. A link is not followed, so that no other file is ever changed. */
  private use<Result>(flags: number, work: (descriptor: number, head: Int32Array) => Result): Result | undefined {
    try {
      const descriptor = openSync(this.path, flags | (constants.O_NOFOLLOW ?? 0));
      try {
        const head = readWords(descriptor, 0, HEAD_WORDS);
        return head[0] === cacheVersion() ? work(descriptor, head) : undefined;
      } finally {
        closeSync(descriptor);
      }
    } catch {
      return undefined;
    }
  }
}
