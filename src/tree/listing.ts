import { decodePath } from '../text/path-bytes.js';
import { contentId, type ContentId } from './content-id.js';
import {
  Entry,
  FILE_MODE,
  FOLDER_MODE,
  SUBMODULE_MODE,
  SubmoduleEntry,
  ListedSubmodule,
  type LazyChildren,
} from './entry.js';
import { KEY_SEED, finishKey, mixKey, nameKey } from './fold.js';
import { checkDepth } from './limits.js';
import { nameIndex, type Finder } from './name-index.js';
import { Tree } from './tree.js';

const [TAB, SLASH, DIGIT_ZERO] = [9, 47, 48];
/** The shortest text before a path: a mode, a type and a SHA-1 id. */
export const MIN_HEAD_LENGTH = 52;

export interface ListedItem {
  mode: string;
  type: string;
  id: ContentId;
  path: string;
}

type MakeLeaf = (item: ListedItem) => Entry;

function grown(column: Int32Array): Int32Array {
  const larger = new Int32Array(column.length * 4);
  larger.set(column);
  return larger;
}

/**
 * A tree as `git ls-tree -r -t -z` prints it: records of "100644 blob <id>\t<path>", each folder ahead of its content.
 * It stays in bytes, and becomes entries only on demand. Making all 80,000 of the Linux kernel's
 * would take longer than the rest of a check.
 */
export class Listing {
  private bytes: Buffer = Buffer.allocUnsafe(1 << 16);
  private length = 0;
  private parsed = 0;
  // For each record: its offset, the key of its name, and the number of the record after all that is in it.
  private starts: Int32Array = new Int32Array(1024);
  private keys: Int32Array = new Int32Array(1024);
  private ends: Int32Array = new Int32Array(1024);
  private linkNumbers: number[] = [];
  private readonly openFolders: number[] = [];
  count = 0;
  pathsLength = 0;

  /** The reverse of `toWords`. */
  static fromWords(words: Int32Array): Listing {
    const listing = new Listing();
    let at = 0;
    const next = (count: number): Int32Array => words.subarray(at, (at += count));
    const [count = 0, length = 0, links = 0] = next(3);
    [listing.count, listing.length] = [count, length];
    [listing.starts, listing.keys, listing.ends] = [next(count), next(count), next(count)];
    listing.linkNumbers = [...next(links)];
    listing.bytes = Buffer.from(words.buffer, words.byteOffset + at * 4, length);
    return listing;
  }

  toWords(): Int32Array {
    const { count, length, linkNumbers } = this;
    const columns = [this.starts, this.keys, this.ends].map((column) => column.subarray(0, count));
    const words = new Int32Array(3 + 3 * count + linkNumbers.length + Math.ceil(length / 4));
    let at = 0;
    for (const part of [[count, length, linkNumbers.length], ...columns, linkNumbers]) {
      words.set(part, at);
      at += part.length;
    }
    this.bytes.copy(Buffer.from(words.buffer), at * 4, 0, length);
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
    while (hasWholeRecord && this.parsed < end && this.parseRecord(end));
  }

  /** False if what comes next is no record. */
  private parseRecord(limit: number): boolean {
    const { bytes, parsed: start } = this;
    let at = start + MIN_HEAD_LENGTH;
    while (at < limit && bytes[at] !== TAB) at++;
    if (at >= limit) return false;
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
    return true;
  }

  private addRow(start: number, key: number, depth: number): void {
    const { count } = this;
    if (count === this.keys.length)
      [this.starts, this.keys, this.ends] = [grown(this.starts), grown(this.keys), grown(this.ends)];
    this.closeFolders(depth);
    this.starts[count] = start;
    this.keys[count] = key;
    this.ends[count] = count + 1;
    // Only a folder's mode starts with a zero, and only a symlink's or a submodule's goes on with another digit.
    if (this.bytes[start] === DIGIT_ZERO) checkDepth(this.openFolders.push(count));
    else if (this.bytes[start + 1] !== DIGIT_ZERO) this.linkNumbers.push(count);
    this.count++;
  }

  private closeFolders(depth: number): void {
    while (this.openFolders.length > depth) this.ends[this.openFolders.pop()!] = this.count;
  }

  /** Whether the input ended with a whole record. */
  finish(): boolean {
    this.closeFolders(0);
    return this.parsed === this.length;
  }

  toTree(makeLeaf: MakeLeaf = ({ path, mode, id }) => new Entry(path, mode, id)): Tree {
    const { rootEntries, finder } = this.entries(Entry, '', makeLeaf);
    return Tree.of(new Entry('', FOLDER_MODE, '', rootEntries, this.count), finder);
  }

  /** This listing as the submodule at `path`. `nested` are those of its own submodules that are listed too. */
  toSubmodule(path: string, id: ContentId, nested: readonly ListedSubmodule[]): ListedSubmodule {
    const makeLeaf: MakeLeaf = (item) =>
      nested.find((other) => other.path === item.path) ?? new SubmoduleEntry(item.path, item.mode, item.id);
    const { rootEntries, finder } = this.entries(SubmoduleEntry, `${path}/`, makeLeaf);
    return new ListedSubmodule(path, id, rootEntries, nested, (key) =>
      [finder, ...nested].flatMap((one) => one.withKey(key)),
    );
  }

  gitlinks(): ListedItem[] {
    return this.linkNumbers.map((number) => this.record(number, '')).filter(({ mode }) => mode === SUBMODULE_MODE);
  }

  private entries(Folder: typeof Entry, prefix: string, makeLeaf: MakeLeaf): { rootEntries: Entry[]; finder: Finder } {
    const { keys, ends, count } = this;
    const made = new Map<number, Entry>();
    const childrenIn = (from: number, to: number, key?: number): Entry[] => {
      const children: Entry[] = [];
      for (let number = from; number < to; number = ends[number]!)
        if (key === undefined || keys[number] === key) children.push(entryAt(number));
      return children;
    };
    const lazily = (from: number, to: number): LazyChildren => ({
      all: () => childrenIn(from, to),
      withKey: (key) => childrenIn(from, to, key),
    });
    const entryAt = (number: number): Entry => {
      let entry = made.get(number);
      if (entry) return entry;
      const item = this.record(number, prefix);
      const end = ends[number]!;
      entry =
        item.mode === FOLDER_MODE
          ? new Folder(item.path, item.mode, item.id, lazily(number + 1, end), end - number - 1)
          : makeLeaf(item);
      made.set(number, entry);
      return entry;
    };
    const finder = nameIndex(keys.subarray(0, count), entryAt, () => this.linkNumbers.map(entryAt));
    return { rootEntries: childrenIn(0, count), finder };
  }

  private record(number: number, prefix: string): ListedItem {
    const { bytes, starts } = this;
    const start = starts[number]!;
    const stop = (number + 1 < this.count ? starts[number + 1]! : this.length) - 1;
    let text = bytes.toString('utf8', start, stop);
    if (text.includes('\ufffd')) text = decodePath(bytes.subarray(start, stop));
    const space = text.indexOf(' ', 7);
    const tab = text.indexOf('\t');
    const path = prefix + text.slice(tab + 1);
    const mode = text.startsWith(FILE_MODE) ? FILE_MODE : text.slice(0, 6);
    return { mode, type: text.slice(7, space), id: contentId(text.slice(space + 1, tab)), path };
  }
}
