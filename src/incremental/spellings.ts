// Nearly all references spell each name as the rest of the tree does. The name records find the others without reading.
import { remember } from '../collections.js';
import { Hash } from '../hash.js';
import type { Reference } from '../language/language.js';
import { nameKey } from '../tree/fold.js';
import type { Words } from './record-table.js';

// A spelling is one word with the name's key. Unless the name is in lower case, a word with its hash follows.
// All these words are negative, so that no name key equals them.
const SIGN = 1 << 31;
const HASH_FOLLOWS = 1 << 30;
const LOWER_CASE = 0;

const exactHashOf = (name: string): number =>
  /[A-Z\x80-\uffff]/.test(name) ? new Hash().add(name).toNumber() | SIGN : LOWER_CASE;

/** The spelling of every component of these references. */
export function spellingWords(references: readonly Reference[]): number[] {
  const names = new Set<string>();
  for (const { path } of references) for (const name of path.split('/')) names.add(name);
  const words: number[] = [];
  for (const name of names) {
    const hash = exactHashOf(name);
    if (hash === LOWER_CASE) words.push(nameKey(name) | SIGN);
    else words.push(nameKey(name) | SIGN | HASH_FOLLOWS, hash);
  }
  return words;
}

/** A test of whether the spellings in a record have one of these names in another case. */
export function otherSpellingTest(names: Iterable<string>): (record: Words) => boolean {
  const hashesByKey = new Map<number, Set<number>>();
  for (const name of names) remember(hashesByKey, nameKey(name), () => new Set()).add(exactHashOf(name));
  return (record) => {
    for (let at = 0; at < record.length && record[at]! < 0; at++) {
      const hashes = hashesByKey.get(record[at]! & ~(SIGN | HASH_FOLLOWS));
      const hash = record[at]! & HASH_FOLLOWS ? record[++at]! : LOWER_CASE;
      if (hashes && (hashes.size > 1 || !hashes.has(hash))) return true;
    }
    return false;
  };
}
