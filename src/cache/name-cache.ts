import { mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { BUILD_ID } from '../build-info.js';
import { once } from '../collections.js';
import { writeAtomically } from '../disk/atomic-write.js';
import { nameKey } from '../tree/fold.js';
import { makeRow, Table, type Row } from './table.js';

const FILE_NAME = 'names';
const MAX_BYTES = 64 * 1024 * 1024;
/** Room for other branches, beyond what this run used. */
const MIN_SPARE_WORDS = 250_000;
/** Fewer files than this are quicker to scan again than the cache is to rewrite. */
const WORTH_SAVING = 40;
const ABANDONED_AFTER_MS = 60 * 60 * 1000;

/** Another build may scan differently, and another Unicode version may fold differently. */
const stamp = (): number => BUILD_ID ^ nameKey(process.versions.unicode ?? '');

export function cacheFolder(commonDir: string): string {
  return join(commonDir, 'casegate');
}

/**
 * For each blob, the keys of the names that it refers to. A blob never changes, so nothing here goes stale:
 * after a pull or a switch of branch, only the new blobs are read. Any failure just means reading more.
 */
export class NameCache {
  private readonly added = new Map<string, Row>();
  private used: Uint8Array | undefined;
  private readonly table = once(() => {
    try {
      const file = join(this.folder!, FILE_NAME);
      return statSync(file).size > MAX_BYTES ? undefined : Table.parse(readFileSync(file), stamp());
    } catch {
      return undefined;
    }
  });

  /** With no folder, nothing is read or written. */
  constructor(private readonly folder?: string) {}

  /** A test of whether a blob has any of these keys, which is undefined for a blob that the cache does not know. */
  search(keys: ReadonlySet<number>): (id: string, language: number) => boolean | undefined {
    const table = this.folder === undefined ? undefined : this.table();
    if (!table) return () => undefined;
    const used = (this.used ??= new Uint8Array(table.length));
    const sieve = new Uint8Array(0x10000);
    for (const key of keys) sieve[key & 0xffff] = 1;
    return (id, language) => {
      const at = id === '' ? 0 : table.find(id, language);
      if (at === 0) return undefined;
      used[at] = 1;
      return table.hasAny(at, keys, sieve);
    };
  }

  add(id: string, language: number, keys: readonly number[]): void {
    if (this.folder !== undefined) this.added.set(`${id} ${language}`, makeRow(id, language, keys));
  }

  save({ evenIfSmall = false } = {}): void {
    if (this.folder === undefined || this.added.size < (evenIfSmall ? 1 : WORTH_SAVING)) return;
    try {
      mkdirSync(this.folder, { recursive: true });
      writeAtomically(join(this.folder, FILE_NAME), Table.serialize(this.rowsToKeep(), stamp()));
      this.added.clear();
      for (const name of readdirSync(this.folder).filter((other) => other !== FILE_NAME)) {
        const file = join(this.folder, name);
        if (Date.now() - statSync(file).mtimeMs > ABANDONED_AFTER_MS) rmSync(file);
      }
    } catch {
      // Read-only or full: the answer is the same without it.
    }
  }

  /** What this run used comes first, so that what falls off the end has gone unused the longest. */
  private rowsToKeep(): Row[] {
    const current = [...this.added.values()];
    const spare: Row[] = [];
    for (const [at, row] of this.table()?.rows() ?? []) (this.used?.[at] ? current : spare).push(row);
    const slotWords = 3;
    const currentWords = current.reduce((sum, row) => sum + row.length + slotWords, 0);
    let room = Math.min(MAX_BYTES / 4 - 16, currentWords + Math.max(currentWords, MIN_SPARE_WORDS));
    return [...current, ...spare].filter((row) => (room -= row.length + slotWords) >= 0);
  }
}
