// Nearly all references spell each name as the rest of the tree does. The name records find the others without reading.
import { remember } from '../collections.js';
import { Hash } from '../hash.js';
import type { Reference } from '../language/language.js';
import { finishKey, KEY_SEED, mixKey, nameKey } from '../tree/fold.js';
import type { Words } from './record-table.js';

// A spelling is one word with the name's key. Unless the name is in lower case, a word with its hash follows.
// All these words are negative, so that no name key equals them.
const SIGN = 1 << 31;
const HASH_FOLLOWS = 1 << 30;
const LOWER_CASE = 0;
const SLASH = 47;

const needsHash = (text: string): boolean => /[A-Z\x80-\uffff]/.test(text);
const exactHashOf = (name: string): number => (needsHash(name) ? new Hash().add(name).toNumber() | SIGN : LOWER_CASE);

/** Adds the word of each component of a lower-case path. Splitting the path would take most of the time. */
function addLowerCaseWords(words: Set<number>, path: string): void {
  for (let at = 0, key = KEY_SEED; at <= path.length; at++) {
    if (at < path.length && path.charCodeAt(at) !== SLASH) key = mixKey(key, path.charCodeAt(at));
    else {
      words.add(finishKey(key) | SIGN);
      key = KEY_SEED;
    }
  }
}

/** The spelling of every component of these references. */
export function spellingWords(references: readonly Reference[]): number[] {
  const lowerCase = new Set<number>();
  const others = new Set<string>();
  for (const { path } of references) {
    for (const part of needsHash(path) ? path.split('/') : [path]) {
      if (needsHash(part)) others.add(part);
      else addLowerCaseWords(lowerCase, part);
    }
  }
  const words = [...lowerCase];
  for (const name of others) words.push(nameKey(name) | SIGN | HASH_FOLLOWS, exactHashOf(name));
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
