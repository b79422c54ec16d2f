import { once, remember } from '../collections.js';
import { progress } from '../progress.js';
import type { CacheStore } from '../sources/source.js';
import { MAX_CACHE_WORDS } from './cache-files.js';
import { makeRow, recordIn, Table, type Words } from './record-table.js';

const FILE_NAME = 'names';
/** The least room for other branches, beyond what the tree at hand needs. */
const MIN_SPARE_WORDS = 250_000;
/** Up to this many objects, or this share of the tree, are quicker to read again than the cache is to rewrite. */
const NOT_WORTH_SAVING = { objects: 40, share: 1 / 400 };

export type CacheRecord = Words;
type Objects = () => Iterable<[id: string, reading: number]>;

/**
 * For each blob and each tree object, a note of the names that are referred to in it. An object
 * never changes, so nothing here goes stale: after a pull, only what differs is read. A failure just means reading more.
 */
export class NameCache {
  readonly isStored: boolean;
  private readonly added = new Map<number, Map<string, Words>>();
  private addedCount = 0;
  private tree: { size: number; objects: Objects } | undefined;
  private readonly table = once(() => {
    const words = this.files?.read(FILE_NAME);
    return words && new Table(words);
  });

  /** With no files, nothing is read or written. */
  constructor(readonly files?: CacheStore) {
    this.isStored = files !== undefined;
  }

  /** `reading` tells apart the ways to read one object, since a blob's language depends on its name. */
  recordOf(id: string, reading: number): CacheRecord | undefined {
    if (id === '') return undefined;
    const row = this.added.get(reading)?.get(id);
    return row ? recordIn(row) : this.table()?.recordOf(id, reading);
  }

  add(id: string, reading: number, note: CacheRecord): void {
    if (id === '') return;
    remember(this.added, reading, () => new Map()).set(id, makeRow(id, reading, note));
    this.addedCount++;
  }

  /** Names the tree whose objects are the last to be dropped. */
  serves(size: number, objects: Objects): void {
    this.tree = { size, objects };
  }

  save({ evenIfSmall = false } = {}): void {
    const { files, tree } = this;
    if (!files || !tree) return;
    if (this.addedCount <= (evenIfSmall ? 0 : Math.max(NOT_WORTH_SAVING.objects, tree.size * NOT_WORTH_SAVING.share)))
      return;
    this.addedCount = 0;
    progress('saving the cache');
    const rows = [...this.added].flatMap(([, byId]) => [...byId.values()]);
    files.write(FILE_NAME, this.table()?.extended(rows) ?? this.rebuilt(rows, tree.objects));
  }

  /** What is in use comes first, so that what falls off the end has gone unused the longest. */
  private rebuilt(current: Words[], objects: Objects): Int32Array {
    const spare: Words[] = [];
    const table = this.table();
    if (table) {
      const inUse = new Set(Array.from(objects(), ([id, reading]) => table.find(id, reading)));
      for (const [at, row] of table.rows()) (inUse.has(at) ? current : spare).push(row);
    }
    const slotWords = 3;
    const currentWords = current.reduce((sum, row) => sum + row.length + slotWords, 0);
    const allowance = Math.max(currentWords / 2, MIN_SPARE_WORDS);
    // Half of the allowance is left free, so that the next saves need only add.
    let room = Math.min(MAX_CACHE_WORDS - 16, currentWords + allowance / 2);
    const kept = [...current, ...spare].filter((row) => (room -= row.length + slotWords) >= 0);
    return Table.serialize(kept, Math.min(MAX_CACHE_WORDS, currentWords + allowance));
  }
}
