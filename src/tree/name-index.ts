import type { Entry } from './entry.js';

/** Finds entries by the key of their name. Two typed arrays, since a Map of 80,000 names takes ten times as long to fill. */
export class NameIndex {
  private readonly firstInBucket: Int32Array;
  private readonly nextInBucket: Int32Array;

  constructor(private readonly entries: readonly Entry[]) {
    const first = new Int32Array(2 ** Math.ceil(Math.log2(entries.length + 2))).fill(-1);
    const next = new Int32Array(entries.length);
    for (let index = entries.length - 1; index >= 0; index--) {
      const bucket = entries[index]!.key & (first.length - 1);
      next[index] = first[bucket]!;
      first[bucket] = index;
    }
    this.firstInBucket = first;
    this.nextInBucket = next;
  }

  withKey(key: number): Entry[] {
    const found: Entry[] = [];
    const bucket = key & (this.firstInBucket.length - 1);
    for (let index = this.firstInBucket[bucket]!; index >= 0; index = this.nextInBucket[index]!) {
      if (this.entries[index]!.key === key) found.push(this.entries[index]!);
    }
    return found;
  }
}
