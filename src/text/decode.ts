import { isUtf8 } from 'node:buffer';
import { decodePath, encodePath, isAscii } from './path-bytes.js';

/** `bytes` stands for every legacy code page: one character for each byte, so that nothing is lost on the way back. */
export type Encoding = 'utf8' | 'utf16le' | 'utf16be' | 'bytes';

export interface DecodedText {
  /** The content without its byte order mark. */
  text: string;
  encoding: Encoding;
  bomLength: number;
}

const SNIFF_LENGTH = 8000;

export function utf16Order(bytes: Buffer): 'utf16le' | 'utf16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf16be';
  const head = bytes.subarray(0, SNIFF_LENGTH);
  if (bytes.length % 2 !== 0 || !head.includes(0)) return undefined;
  // With no byte order mark, UTF-16 source shows as zeros in every other byte.
  let even = 0;
  let odd = 0;
  for (let at = 0; at < head.length; at += 2) {
    if (head[at] === 0) even++;
    if (head[at + 1] === 0) odd++;
  }
  if (Math.max(even, odd) < head.length / 8 || Math.min(even, odd) > Math.max(even, odd) / 8) return undefined;
  return odd > even ? 'utf16le' : 'utf16be';
}

export function decode(bytes: Buffer): DecodedText {
  const order = utf16Order(bytes);
  if (order) {
    const units = bytes.subarray(0, bytes.length & ~1);
    const text = (order === 'utf16be' ? Buffer.from(units).swap16() : units).toString('utf16le');
    return text.startsWith('\ufeff')
      ? { text: text.slice(1), encoding: order, bomLength: 2 }
      : { text, encoding: order, bomLength: 0 };
  }
  const bomLength = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  return isUtf8(bytes)
    ? { text: bytes.toString('utf8', bomLength), encoding: 'utf8', bomLength }
    : { text: bytes.toString('latin1', bomLength), encoding: 'bytes', bomLength };
}

/** The bytes of `text` in a file of this encoding, or undefined if it cannot hold them. */
export function encode(text: string, encoding: Encoding): Buffer | undefined {
  if (encoding === 'utf8') return encodePath(text);
  if (encoding === 'bytes') return /[^\0-\xff]/.test(text) ? undefined : Buffer.from(text, 'latin1');
  const bytes = Buffer.from(text, 'utf16le');
  return encoding === 'utf16be' ? bytes.swap16() : bytes;
}

/** A path may be valid UTF-8 in a file that is not. One invalid byte in a comment must not change the path. */
export function readablePath(text: string, encoding: Encoding): string {
  if (encoding !== 'bytes' || isAscii(text) || /[^\0-\xff]/.test(text)) return text;
  const bytes = Buffer.from(text, 'latin1');
  return isUtf8(bytes) ? decodePath(bytes) : text;
}

/** For Git, one zero byte makes a file binary. Compilers accept such a byte, so here text may have a few. */
export function isBinary(bytes: Buffer): boolean {
  const head = bytes.subarray(0, SNIFF_LENGTH);
  if (!head.includes(0) || utf16Order(bytes)) return false;
  const controls = head.filter((byte) => byte < 9 || (byte > 13 && byte < 32)).length;
  return controls > 1 + head.length / 100;
}
