import { progress } from '../../progress.js';
import { encodePath } from '../../text/path-bytes.js';
import { FOLDER_MODE, type Entry } from '../../tree/entry.js';
import { Listing, MIN_HEAD_LENGTH, type ListedItem } from '../../tree/listing.js';
import { readJson, writeJson } from '../cache-store.js';
import type { CacheStore } from '../source.js';
import { Tree } from '../../tree/tree.js';
import { md5, pathBelow, Revision, treeOf } from './depot.js';

/** With its time, a line stands for one content even after an obliterate, or on another server. */
export const FORMAT = '%depotFile%#%rev% %action% %type% %time%';
const LINE = /^(\/\/[^#]+)(#\d+) (\S+) (\S+) \d+\r?$/;
const [LINES_FILE, LISTING_FILE] = ['head-lines', 'head-listing'];

export type Line = Record<'text' | 'depotFile' | 'revision' | 'action' | 'type', string>;

export function parseLine(text: string): Line | undefined {
  const [, depotFile, revision, action, type] = LINE.exec(text) ?? [];
  return depotFile ? { text, depotFile, revision: revision!, action: action!, type: type! } : undefined;
}

/** A revision, with what it takes to make it again. */
export class Head extends Revision {
  readonly line: string;

  constructor(
    folder: string,
    { text, depotFile, revision, action, type }: Line,
    readonly digest: string,
  ) {
    super(pathBelow(folder, depotFile), { depotFile, headAction: action, headType: type, digest }, revision);
    this.line = text;
  }
}

/** What `p4 files` once printed, and a listing of it, in which each file's type is the number of its line. */
export class CachedHeads {
  readonly tree: Tree;

  private constructor(
    folder: string,
    readonly lines: readonly string[],
    listing?: Listing,
  ) {
    const headOf = ({ type, id }: ListedItem): Entry => new Head(folder, parseLine(lines[Number(type)]!)!, id);
    this.tree = listing?.toTree(headOf) ?? Tree.empty();
  }

  static read(cacheStore: CacheStore, folder: string): CachedHeads {
    const [pairing, text] = (readJson(cacheStore, LINES_FILE) ?? []) as [number?, string?];
    const words = text ? cacheStore.read(LISTING_FILE) : undefined;
    // Two triggers may each have written one of the two files.
    if (!words || words[0] !== pairing) return new CachedHeads(folder, []);
    return new CachedHeads(folder, text!.split('\n'), Listing.fromWords(words.subarray(1)));
  }

  static write(cacheStore: CacheStore, folder: string, lines: readonly string[], heads: readonly Head[]): CachedHeads {
    progress('saving the cache');
    const listing = listingOf(treeOf(heads).root, new Map(lines.map((line, number) => [line, number])));
    const text = lines.join('\n');
    const content = listing.toWords();
    const words = new Int32Array(1 + content.length);
    words[0] = Math.random() * 2 ** 31;
    words.set(content, 1);
    writeJson(cacheStore, LINES_FILE, [words[0], text]);
    cacheStore.write(LISTING_FILE, words);
    return new CachedHeads(folder, lines, listing);
  }
}

/** A folder's id stands for all that is in it, as in Git, so that the cache of names can pass it by. */
function listingOf(root: Entry, lineNumbers: ReadonlyMap<string, number>): Listing {
  const records: string[] = [];
  const record = (mode: string, type: number, id: string, path: string): string =>
    `${mode} ${String(type).padStart(MIN_HEAD_LENGTH - 8 - id.length, '0')} ${id}\t${path}\0`;
  const enter = (folder: Entry): string => {
    const rows = folder.children.map((child) => {
      const { mode, path, name } = child;
      const at = records.push('') - 1;
      const id = child instanceof Head ? child.id : enter(child);
      records[at] =
        child instanceof Head
          ? record(mode, lineNumbers.get(child.line)!, child.digest, path)
          : record(FOLDER_MODE, 0, id, path);
      return `${mode} ${id} ${name}`;
    });
    return md5(rows.sort().join('/'));
  };
  enter(root);
  const listing = new Listing();
  listing.take(encodePath(records.join('')));
  listing.finish();
  return listing;
}
