// What the cache keeps of an object. For a folder, the keys that are awaited beneath it, in order.
// For a file, its scan's gist and print, in two negative words each, then the keys that it awaits, then any mark.
import type { NameCache, CacheRecord } from './name-cache.js';
import { Hash } from '../hash.js';
import { languageOf, LANGUAGES } from '../languages/index.js';
import { bearsOnRoots } from '../languages/build/mentions.js';
import type { Scan } from '../language/language.js';
import type { Entry } from '../tree/entry.js';

export const FOLDER = -1;
const [SCAN_HASH, PRINT] = [0, 2];
/** No name has this key. It marks a build file that has a say in the include roots. */
const HAS_ROOTS = 2 ** 30;
const languageNumbers = new Map(LANGUAGES.map((language, index) => [language, index]));

/** With its id, this is what an entry is cached under. Undefined for a file that is never scanned. */
export function readingOf(entry: Entry): number | undefined {
  return entry.kind === 'folder' ? FOLDER : languageNumbers.get(languageOf(entry)!);
}

const lowWord = (hash: number): number => hash | (1 << 31);
const highWord = (hash: number): number => lowWord(hash / 2 ** 31);
const holds = (note: CacheRecord, at: number, hash: number): boolean =>
  note[at] === lowWord(hash) && note[at + 1] === highWord(hash);

export function recordOf(scan: Scan, referenced: readonly number[]): number[] {
  const [scanHash, print = 0] = [scanHashOf(scan), scan.print];
  return [lowWord(scanHash), highWord(scanHash), lowWord(print), highWord(print)].concat(
    referenced,
    bearsOnRoots(scan) ? HAS_ROOTS : [],
  );
}

export const cachedRecordOf = (file: Entry, cache: NameCache): CacheRecord | undefined =>
  cache.recordOf(file.id, readingOf(file)!);
export const hasRoots = (note: CacheRecord): boolean => note.at(-1) === HAS_ROOTS;
export const hasScanHash = (note: CacheRecord, scan: Scan): boolean => holds(note, SCAN_HASH, scanHashOf(scan));

export function hasPrint(note: CacheRecord, printOf: () => number | undefined): boolean {
  return !holds(note, PRINT, 0) && holds(note, PRINT, printOf() ?? 0);
}

/** A hash of all that a scan says but its positions. */
export function scanHashOf({ references, problem, facts }: Scan): number {
  const print = new Hash().add(problem ?? '').add(facts ? JSON.stringify(facts) : '');
  for (const reference of references) {
    const { path, written, form, wanted, implied, detail } = reference;
    const { optional, loose, weak, declaresRoot, silenced, excused, backslash } = reference;
    let flags = 0;
    for (const flag of [optional, loose, weak, declaresRoot, silenced, excused, backslash]) flags = flags * 2 + +!!flag;
    print.add(path).add(form).add(flags);
    if (written !== path || (wanted ?? implied ?? detail) !== undefined)
      for (const text of [written, wanted, implied, detail]) print.add(text ?? -1);
  }
  return print.toNumber();
}
