import { once } from '../collections.js';
import type { Entry } from './entry.js';

/** Up to this many searches are quicker by going through all the keys than by making buckets first. */
const FEW_SEARCHES = 100;

/** Finds entries anywhere in a tree. */
export interface Finder {
  /** By the key of their name. */
  withKey(key: number): Entry[];
  /** The symlinks and the submodules. */
  links(): Entry[];
}

/** Entries are known by number, so that only those that are found need to exist. */
export function nameIndex(keys: Int32Array, entryAt: (number: number) => Entry, links: () => Entry[]): Finder {
  // Two typed arrays, since a Map of 80,000 names takes ten times as long to fill.
  const buckets = once(() => {
    const first = new Int32Array(2 ** Math.ceil(Math.log2(keys.length + 2))).fill(-1);
    const next = new Int32Array(keys.length);
    for (let number = keys.length - 1; number >= 0; number--) {
      const bucket = keys[number]! & (first.length - 1);
      next[number] = first[bucket]!;
      first[bucket] = number;
    }
    return { first, next };
  });
  let searches = 0;
  const withKey = (key: number): Entry[] => {
    const found: Entry[] = [];
    if (searches++ < FEW_SEARCHES) {
      for (let number = -1; (number = keys.indexOf(key, number + 1)) >= 0;) found.push(entryAt(number));
      return found;
    }
    const { first, next } = buckets();
    for (let number = first[key & (first.length - 1)]!; number >= 0; number = next[number]!)
      if (keys[number] === key) found.push(entryAt(number));
    return found;
  };
  return { withKey, links };
}

export function indexOfEntries(entries: readonly Entry[]): Finder {
  return nameIndex(
    new Int32Array(entries.map(({ key }) => key)),
    (number) => entries[number]!,
    () => entries.filter(({ kind }) => kind === 'symlink' || kind === 'submodule'),
  );
}
