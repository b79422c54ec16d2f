import { once, remember } from '../collections.js';
import type { Scan } from '../language/language.js';
import { CONTENT_MISSING } from '../language/scan.js';
import { languageOf, LANGUAGES } from '../languages/index.js';
import { progress } from '../progress.js';
import type { Entry } from '../tree/entry.js';
import type { Tree } from '../tree/tree.js';
import { MAX_CACHE_WORDS, type CacheStore } from './cache-files.js';
import { referencedKeys } from './name-keys.js';
import { makeRow, recordIn, Table, type Words } from './record-table.js';
import { otherSpellingTest, spellingWords } from './spellings.js';
import { THRESHOLDS } from './thresholds.js';

const FILE_NAME = 'names';
/** The least space for other branches, beyond what the current tree needs. */
const MIN_SPARE_WORDS = 250_000;
const FOLDER = -1;
const languageNumbers = new Map(LANGUAGES.map((language, index) => [language, index]));

/** With the id, this is the key of a record, since a blob's language depends on its name. */
const kindOf = (entry: Entry): number | undefined =>
  entry.kind === 'folder' ? FOLDER : languageNumbers.get(languageOf(entry)!);

/** Whether it is a folder, or a file that is scanned. */
export const hasRecord = (entry: Entry): boolean => kindOf(entry) !== undefined;

/**
 * Which names each file and folder refers to. A file's record is its spellings, then the keys of the names that it refers to.
 * A folder's record is the sorted keys of all that is beneath it. An id always stands for the same content, so no
 * record goes stale: after a pull, only what differs is read.
 */
export class NameRecords {
  private readonly added = new Map<number, Map<string, Words>>();
  private addedCount = 0;
  /** The tree whose records are the last to be dropped. Nothing is saved without one. */
  currentTree: Tree | undefined;
  /** Makes the next `save` write a file, even with no new record. */
  mustSave = false;
  private table = once(() => {
    const words = this.store?.read(FILE_NAME);
    return words && new Table(words);
  });

  /** Without a store, the records last for this run only. */
  constructor(readonly store?: CacheStore) {}

  /** Whether an earlier run has left records. In most CI jobs none has, and none will find this run's. */
  get hasOutlivedARun(): boolean {
    return this.table() !== undefined;
  }

  recordOf(entry: Entry): Words | undefined {
    if (entry.id === '') return undefined;
    const kind = kindOf(entry)!;
    const row = this.added.get(kind)?.get(entry.id);
    return row ? recordIn(row) : this.table()?.recordOf(entry.id, kind);
  }

  /** The files that may write one of these names in another case, as any component of a reference. */
  withOtherSpelling(files: readonly Entry[], names: Iterable<string>): Entry[] {
    const hasOtherSpelling = otherSpellingTest(names);
    return files.filter((file) => {
      const record = this.recordOf(file);
      return !record || hasOtherSpelling(record);
    });
  }

  /** Gives the keys of the names that the file refers to. */
  addFile(file: Entry, scan: Scan): number[] {
    const keys = referencedKeys(languageOf(file)!, scan.references);
    // What is missing now may be fetched later.
    if (scan.problem !== CONTENT_MISSING) this.add(file, spellingWords(scan.references).concat(keys));
    return keys;
  }

  /** Does nothing unless every child has its record. */
  addFolder(folder: Entry): void {
    const keys = new Set<number>();
    for (const child of folder.children) {
      const record = hasRecord(child) ? this.recordOf(child) : [];
      if (!record) return;
      for (const key of record) if (key >= 0) keys.add(key);
    }
    this.add(folder, Int32Array.from(keys).sort());
  }

  private add(entry: Entry, record: Words): void {
    if (entry.id === '') return;
    const kind = kindOf(entry)!;
    remember(this.added, kind, () => new Map()).set(entry.id, makeRow(entry.id, kind, record));
    this.addedCount++;
  }

  save({ evenIfSmall = false } = {}): void {
    const { store, currentTree } = this;
    if (!store || !currentTree) return;
    const few = Math.max(THRESHOLDS.unsavedScans, currentTree.root.size * THRESHOLDS.unsavedShareOfScans);
    if (!this.mustSave && this.addedCount <= (evenIfSmall ? 0 : few)) return;
    [this.addedCount, this.mustSave] = [0, false];
    progress('saving the cache');
    const rows = [...this.added].flatMap(([, byId]) => [...byId.values()]);
    const words = this.table()?.extended(rows) ?? this.rebuilt(rows, currentTree);
    store.write(FILE_NAME, words);
    // The table takes far less memory than the rows did.
    this.table = once(() => new Table(words));
    this.added.clear();
  }

  /** The rows in use come first, so the rows that no longer fit are those that have gone unused the longest. */
  private rebuilt(current: Words[], tree: Tree): Int32Array {
    const spare: Words[] = [];
    const table = this.table();
    if (table) {
      const offsetOf = (entry: Entry): number => table.find(entry.id, kindOf(entry)!);
      const inUse = new Set(tree.entries().filter(hasRecord).map(offsetOf));
      for (const [offset, row] of table.rows()) (inUse.has(offset) ? current : spare).push(row);
    }
    const slotWords = 3;
    const currentWords = current.reduce((sum, row) => sum + row.length + slotWords, 0);
    const allowance = Math.max(currentWords / 2, MIN_SPARE_WORDS);
    // Half of the allowance is left free, so that the next saves need only append.
    let space = Math.min(MAX_CACHE_WORDS - 16, currentWords + allowance / 2);
    const rows = [...current, ...spare].filter((row) => (space -= row.length + slotWords) >= 0);
    return Table.serialize(rows, Math.min(MAX_CACHE_WORDS, currentWords + allowance));
  }
}
