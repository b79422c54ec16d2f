import { CasegateError } from '../errors.js';
import { decodePath } from '../text/path-bytes.js';

export type P4Record = Map<string, string>;

/** The output of `p4 -G`: Python-marshalled dictionaries, each "{", pairs, "0". Unlike `-ztag` text it is unambiguous. */
export function parseRecords(bytes: Buffer): P4Record[] {
  const records: P4Record[] = [];
  let at = 0;
  const unreadable = (): CasegateError =>
    new CasegateError(`p4 gave an answer that casegate cannot read: ${bytes.toString('utf8', 0, 200).trim()}`);
  const readValue = (): string => {
    const type = String.fromCharCode(bytes[at] ?? 0);
    if (at + 5 > bytes.length || !'siu'.includes(type)) throw unreadable();
    const number = bytes.readInt32LE(at + 1);
    at += 5;
    if (type === 'i') return String(number);
    if (number < 0 || at + number > bytes.length) throw unreadable();
    return decodePath(bytes.subarray(at, (at += number)));
  };
  while (at < bytes.length) {
    if (bytes[at++] !== '{'.charCodeAt(0)) throw unreadable();
    const record: P4Record = new Map();
    while (bytes[at] !== '0'.charCodeAt(0)) record.set(readValue(), readValue());
    at++;
    records.push(record);
  }
  return records;
}
