// The table of the name records, as 32-bit words:
//   the number of slots, how many more of them may be filled, and how many more words may be added
//   slots    an open-addressing table of row offsets, where 0 is a free slot
//   rows     96 bits of the object id, its kind, the length of its record, the record

const [SLOT_COUNT, FREE_SLOTS, FREE_WORDS, SLOTS] = [0, 1, 2, 3];
const [KIND, RECORD_LENGTH, RECORD] = [3, 4, 5];

/** A short one is quickest as an array, and a long one takes half the memory as words. */
export type Words = readonly number[] | Int32Array;

function idWord(id: string, index: number): number {
  let word = 0;
  for (let at = index * 8; at < index * 8 + 8; at++) {
    const code = id.charCodeAt(at);
    word = (word << 4) | ((code & 15) + (code >> 6) * 9);
  }
  return word;
}

export function makeRow(id: string, kind: number, record: Words): Words {
  const head = [idWord(id, 0), idWord(id, 1), idWord(id, 2), kind, record.length];
  if (!(record instanceof Int32Array)) return head.concat(record);
  const row = new Int32Array(RECORD + record.length);
  row.set(head);
  row.set(record, RECORD);
  return row;
}

export const recordIn = (row: Words): Words => (row instanceof Int32Array ? row.subarray(RECORD) : row.slice(RECORD));

const lengthOf = (rows: readonly Words[]): number => rows.reduce((length, row) => length + row.length, 0);

function withRows(old: Int32Array, rows: readonly Words[]): Int32Array {
  const words = new Int32Array(old.length + lengthOf(rows));
  words.set(old);
  words[FREE_SLOTS]! -= rows.length;
  words[FREE_WORDS]! -= words.length - old.length;
  const mask = words[SLOT_COUNT]! - 1;
  let end = old.length;
  for (const row of rows) {
    let slot = row[0]! & mask;
    while (words[SLOTS + slot] !== 0) slot = (slot + 1) & mask;
    words[SLOTS + slot] = end;
    words.set(row, end);
    end += row.length;
  }
  return words;
}

export class Table {
  constructor(private readonly words: Int32Array) {}

  /** `limit` is the number of words that it may grow to. */
  static serialize(rows: readonly Words[], limit: number): Int32Array {
    const slotCount = 2 ** Math.ceil(Math.log2(rows.length * 1.5 + 2));
    const empty = new Int32Array(SLOTS + slotCount);
    empty.set([slotCount, slotCount * 0.8, limit - empty.length]);
    return withRows(empty, rows);
  }

  /** Undefined if they do not fit. */
  extended(rows: readonly Words[]): Int32Array | undefined {
    const { words } = this;
    return rows.length <= words[FREE_SLOTS]! && lengthOf(rows) <= words[FREE_WORDS]!
      ? withRows(words, rows)
      : undefined;
  }

  /** The offset of the record, or 0. */
  find(id: string, kind: number): number {
    const { words } = this;
    const mask = words[SLOT_COUNT]! - 1;
    const first = idWord(id, 0);
    for (let slot = first & mask; ; slot = (slot + 1) & mask) {
      const at = words[SLOTS + slot];
      if (!at) return 0;
      if (words[at] !== first || words[at + KIND] !== kind) continue;
      if (words[at + 1] === idWord(id, 1) && words[at + 2] === idWord(id, 2)) return at;
    }
  }

  recordOf(id: string, kind: number): Int32Array | undefined {
    const at = this.find(id, kind);
    return at === 0 ? undefined : this.words.subarray(at + RECORD, at + RECORD + this.words[at + RECORD_LENGTH]!);
  }

  /** In the order in which they were written, each with its offset. */
  *rows(): Generator<[number, Words]> {
    const { words } = this;
    for (let at = SLOTS + words[SLOT_COUNT]!; at < words.length;) {
      const end = at + RECORD + words[at + RECORD_LENGTH]!;
      yield [at, words.subarray(at, end)];
      at = end;
    }
  }
}
