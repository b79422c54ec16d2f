// What the cache keeps of an object. For a folder, the keys that are awaited beneath it, in order.
// For a file, its scan hash in two negative words, then the keys of the names that it refers to.
import type { NameCache, CacheRecord } from './name-cache.js';
import { Hash } from '../hash.js';
import { languageOf, LANGUAGES } from '../languages/index.js';
import type { Reference, Scan } from '../language/language.js';
import type { Entry } from '../tree/entry.js';

export const FOLDER = -1;
/** The positions, and the two fields that are always hashed. */
const SKIPPED_FIELDS = new Set(['start', 'end', 'line', 'column', 'path', 'form']);
const languageNumbers = new Map(LANGUAGES.map((language, index) => [language, index]));

/** With its id, this is what an entry is cached under. Undefined for a file that is never scanned. */
export function readingOf(entry: Entry): number | undefined {
  return entry.kind === 'folder' ? FOLDER : languageNumbers.get(languageOf(entry)!);
}

const lowWord = (hash: number): number => hash | (1 << 31);
const highWord = (hash: number): number => lowWord(hash / 2 ** 31);

export function recordOf(scan: Scan, referenced: readonly number[]): number[] {
  const scanHash = scanHashOf(scan);
  return [lowWord(scanHash), highWord(scanHash)].concat(referenced);
}

export const cachedRecordOf = (file: Entry, cache: NameCache): CacheRecord | undefined =>
  cache.recordOf(file.id, readingOf(file)!);

export function hasScanHash(record: CacheRecord, scan: Scan): boolean {
  const scanHash = scanHashOf(scan);
  return record[0] === lowWord(scanHash) && record[1] === highWord(scanHash);
}

/** A hash of all that a scan says but its positions. It takes every field, so that a new one cannot be forgotten. */
export function scanHashOf({ references, problem, facts }: Scan): number {
  const hash = new Hash().add(problem ?? '').add(facts ? JSON.stringify(facts) : '');
  for (const reference of references) {
    hash.add(reference.path).add(reference.form);
    for (const field in reference) {
      const value = reference[field as keyof Reference];
      if (value === undefined || value === false || SKIPPED_FIELDS.has(field)) continue;
      if (field !== 'written' || value !== reference.path) hash.add(field).add(JSON.stringify(value));
    }
  }
  return hash.toNumber();
}
