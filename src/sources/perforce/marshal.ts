import { isAscii as areAsciiBytes } from 'node:buffer';
import { CasegateError } from '../../errors.js';
import { decodePath, isAscii } from '../../text/path-bytes.js';

/** `code` is stat, info, error, text or binary. The last two are pieces of a printed file, which come as `content`. */
export type P4Record = Partial<Record<string, string>>;
export type VisitRecord = (record: P4Record, content?: Buffer) => void;

const [OPEN, CLOSE, INTEGER, STRING] = [0x7b, 0x30, 0x69, 0x73];
/** A type and four bytes: an integer, or the length of a string. */
const HEAD = 5;

/**
 * Reads the output of `p4 -G` as it arrives: Python-marshalled dictionaries, each "{", pairs, "0". Unlike `-ztag` text
 * it is unambiguous.
 */
export class RecordReader {
  private bytes: Buffer = Buffer.alloc(0);
  /** The same bytes as one string. Slicing it is much quicker than decoding each value. */
  private text = '';
  private isAscii = true;
  /** The keys of the last record. Most records have the same, and a known string is quicker as a key than a new one. */
  private readonly keys: string[] = [];

  constructor(private readonly visit: VisitRecord) {}

  take(chunk: Buffer): void {
    this.bytes = this.bytes.length > 0 ? Buffer.concat([this.bytes, chunk]) : chunk;
    this.text = this.bytes.toString('latin1');
    this.isAscii = areAsciiBytes(this.bytes);
    let done = 0;
    while (done < this.bytes.length) {
      const end = this.readRecord(done);
      if (end < 0) break;
      done = end;
    }
    this.bytes = this.bytes.subarray(done);
  }

  finish(): void {
    if (this.bytes.length > 0) throw new CasegateError('the output of p4 was cut short');
  }

  /** Gives the record's end, or -1 if not all of it is here yet. */
  private readRecord(start: number): number {
    const { bytes, text, keys } = this;
    if (bytes[start] !== OPEN) throw this.unreadable();
    const record: P4Record = {};
    let content: Buffer | undefined;
    let at = start + 1;
    for (let index = 0; bytes[at] !== CLOSE; index++) {
      const keyEnd = this.endOfValue(at);
      const end = this.endOfValue(keyEnd);
      if (end >= bytes.length) return -1;
      const name = text.slice(at + HEAD, keyEnd);
      const key = keys[index] === name ? keys[index]! : (keys[index] = name);
      if (key === 'data' && (record.code === 'text' || record.code === 'binary'))
        content = bytes.subarray(keyEnd + HEAD, end);
      else record[key] = this.valueAt(keyEnd, end);
      at = end;
    }
    this.visit(record, content);
    return at + 1;
  }

  private endOfValue(at: number): number {
    const { bytes } = this;
    if (at + HEAD > bytes.length) return bytes.length;
    if (bytes[at] === INTEGER) return at + HEAD;
    if (bytes[at] !== STRING) throw this.unreadable();
    return at + HEAD + bytes.readUInt32LE(at + 1);
  }

  private valueAt(at: number, end: number): string {
    if (this.bytes[at] === INTEGER) return String(this.bytes.readInt32LE(at + 1));
    const value = this.text.slice(at + HEAD, end);
    return this.isAscii || isAscii(value) ? value : decodePath(this.bytes.subarray(at + HEAD, end));
  }

  private unreadable(): CasegateError {
    return new CasegateError(`p4 gave an answer that casegate cannot read: ${this.text.slice(0, 200).trim()}`);
  }
}
