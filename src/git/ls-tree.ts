import { once } from '../collections.js';
import { progress } from '../progress.js';
import { decodePath } from '../text/path-bytes.js';
import { Entry, FOLDER_MODE, ForeignEntry, ListedSubmodule, type LazyChildren } from '../tree/entry.js';
import { KEY_SEED, finishKey, mixKey, nameKey } from '../tree/fold.js';
import { NameIndex } from '../tree/name-index.js';
import { Tree } from '../tree/tree.js';
import { checkDepth, checkPathCount } from '../tree/limits.js';
import { cutShort, startGit, type GitPlace } from './process.js';

const [TAB, SLASH, DIGIT_ZERO, DIGIT_SIX] = [9, 47, 48, 54];
/** The least that comes before a path: a mode, a type and a SHA-1 id. */
const MIN_HEAD_LENGTH = 52;
const [START, KEY, END, FIELDS] = [0, 1, 2, 3];

/**
 * The output of `ls-tree -r -t -z`: records of "100644 blob <id>\t<path>", each folder ahead of its content.
 * It stays in bytes, and becomes entries only where someone looks. Making all 80,000 of the Linux kernel's
 * would take longer than the rest of a check.
 */
export class Listing {
  private bytes: Buffer = Buffer.allocUnsafe(1 << 16);
  private length = 0;
  private parsed = 0;
  /** For each record: its offset, the key of its name, and the number of the record after all that is in it. */
  private rows: Uint32Array = new Uint32Array(FIELDS << 10);
  private readonly openFolders: number[] = [];
  count = 0;
  pathsLength = 0;

  /** The reverse of `toWords`. */
  static fromWords({ buffer, byteOffset, 0: count, 1: length }: Int32Array): Listing {
    const listing = new Listing();
    listing.count = count!;
    listing.length = length!;
    listing.rows = new Uint32Array(buffer, byteOffset + 8, count! * FIELDS);
    listing.bytes = Buffer.from(buffer, byteOffset + 8 + listing.rows.byteLength, length);
    return listing;
  }

  toWords(): Int32Array {
    const rows = this.rows.subarray(0, this.count * FIELDS);
    const words = new Int32Array(2 + rows.length + Math.ceil(this.length / 4));
    words.set([this.count, this.length]);
    words.set(rows, 2);
    this.bytes.copy(Buffer.from(words.buffer), 8 + rows.byteLength, 0, this.length);
    return words;
  }

  take(chunk: Buffer): void {
    if (this.length + chunk.length > this.bytes.length) {
      const larger = Buffer.allocUnsafe(
        Math.max(this.length * (this.length < 1 << 24 ? 8 : 1.5), this.length + chunk.length) >>> 0,
      );
      this.bytes.copy(larger, 0, 0, this.length);
      this.bytes = larger;
    }
    this.bytes.set(chunk, this.length);
    const end = this.length + chunk.lastIndexOf(0) + 1;
    const hasWholeRecord = end > this.length;
    this.length += chunk.length;
    while (hasWholeRecord && this.parsed < end) this.parseRecord(end);
  }

  private parseRecord(limit: number): void {
    const { bytes, parsed: start } = this;
    let at = start + MIN_HEAD_LENGTH;
    while (at < limit && bytes[at] !== TAB) at++;
    if (at >= limit) throw cutShort('ls-tree');
    const pathStart = ++at;
    let nameStart = at;
    let depth = 0;
    for (let byte = bytes[at]!; byte !== 0; byte = bytes[++at]!) {
      if (byte !== SLASH) continue;
      nameStart = at + 1;
      depth++;
    }
    let hash = KEY_SEED;
    let highBits = 0;
    for (let letter = nameStart; letter < at; letter++) {
      highBits |= bytes[letter]!;
      hash = mixKey(hash, bytes[letter]!);
    }
    this.addRow(start, highBits > 0x7f ? nameKey(decodePath(bytes.subarray(nameStart, at))) : finishKey(hash), depth);
    this.pathsLength += at - pathStart;
    this.parsed = at + 1;
  }

  private addRow(start: number, key: number, depth: number): void {
    const row = this.count * FIELDS;
    if (row === this.rows.length) {
      const larger = new Uint32Array(row * 4);
      larger.set(this.rows);
      this.rows = larger;
    }
    this.closeFolders(depth);
    this.rows[row + START] = start;
    this.rows[row + KEY] = key;
    this.rows[row + END] = this.count + 1;
    // Only a folder's mode starts with a zero.
    if (this.bytes[start] === DIGIT_ZERO) checkDepth(this.openFolders.push(this.count));
    this.count++;
  }

  private closeFolders(depth: number): void {
    while (this.openFolders.length > depth) this.rows[this.openFolders.pop()! * FIELDS + END] = this.count;
  }

  finish(): void {
    if (this.parsed < this.length) throw cutShort('ls-tree');
    this.closeFolders(0);
  }

  toTree(): Tree {
    const { top, index } = this.entries(Entry, '');
    return Tree.of(new Entry('', FOLDER_MODE, '', top, this.count), index);
  }

  /** This listing as the submodule at `path`. `nested` are those of its own submodules that are listed too. */
  toSubmodule(path: string, id: string, nested: readonly ListedSubmodule[]): ListedSubmodule {
    const { top, index } = this.entries(ForeignEntry, `${path}/`, nested);
    const finders = [(key: number) => index().withKey(key), ...nested.map(({ withKey }) => withKey)];
    return new ListedSubmodule(path, id, top, nested, (key) => finders.flatMap((find) => find(key)));
  }

  gitlinks(): { path: string; id: string }[] {
    return this.gitlinkNumbers().map((number) => this.record(number));
  }

  private readonly gitlinkNumbers = once((): number[] => {
    const { bytes, rows, count } = this;
    const numbers: number[] = [];
    for (let number = 0; number < count; number++)
      if (bytes[rows[number * FIELDS + START]! + 1] === DIGIT_SIX) numbers.push(number);
    return numbers;
  });

  private entries(
    Kind: typeof Entry,
    prefix: string,
    ready: readonly Entry[] = [],
  ): { top: Entry[]; index(): NameIndex } {
    const made = new Map<number, Entry>();
    const childrenIn = (from: number, to: number, key?: number): Entry[] => {
      const { rows } = this;
      const children: Entry[] = [];
      for (let number = from; number < to; number = rows[number * FIELDS + END]!)
        if (key === undefined || rows[number * FIELDS + KEY] === key) children.push(entryAt(number));
      return children;
    };
    const lazily = (from: number, to: number): LazyChildren => ({
      all: () => childrenIn(from, to),
      withKey: (key) => childrenIn(from, to, key),
    });
    const entryAt = (number: number): Entry => {
      let entry = made.get(number);
      if (entry) return entry;
      const { path, mode, id } = this.record(number);
      const end = this.rows[number * FIELDS + END]!;
      entry =
        mode === FOLDER_MODE
          ? new Kind(prefix + path, mode, id, lazily(number + 1, end), end - number - 1)
          : (ready.find((other) => other.path === prefix + path) ?? new Kind(prefix + path, mode, id));
      made.set(number, entry);
      return entry;
    };
    const keyAt = (number: number): number => this.rows[number * FIELDS + KEY]!;
    const index = once(() => new NameIndex(this.count, keyAt, entryAt, this.gitlinkNumbers));
    return { top: childrenIn(0, this.count), index };
  }

  private record(number: number): { path: string; mode: string; id: string } {
    const { bytes, rows } = this;
    const start = rows[number * FIELDS + START]!;
    const stop = (number + 1 < this.count ? rows[(number + 1) * FIELDS + START]! : this.length) - 1;
    let text = bytes.toString('utf8', start, stop);
    if (text.includes('\ufffd')) text = decodePath(bytes.subarray(start, stop));
    const tab = text.indexOf('\t');
    return { path: text.slice(tab + 1), mode: text.slice(0, 6), id: text.slice(text.indexOf(' ', 7) + 1, tab) };
  }
}

/** The whole listing of a commit, indexed while Git is still printing it. */
export async function listTree(place: GitPlace, commit: string, maxPaths: number): Promise<Listing> {
  const listing = new Listing();
  const { child, finished } = startGit(place, ['ls-tree', '-r', '-t', '-z', '--full-tree', commit], (chunk) => {
    listing.take(chunk);
    progress('listing files', listing.count);
    checkPathCount(listing.count, maxPaths, listing.pathsLength);
  });
  child.stdin.end();
  await finished;
  listing.finish();
  return listing;
}
