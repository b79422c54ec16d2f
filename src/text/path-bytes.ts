import { isUtf8 } from 'node:buffer';

// Git paths are bytes. A byte that is not part of valid UTF-8 is held as a lone surrogate, so that it survives the round trip.
const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;

export function decodePath(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let text = '';
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at]!;
    const length = lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    const valid = lead < 0x80 || isUtf8(bytes.subarray(at, at + length));
    text += valid ? bytes.toString('utf8', at, at + length) : String.fromCharCode(ESCAPE_BASE + lead);
    at += valid ? length : 1;
  }
  return text;
}

export function encodePath(path: string): Buffer {
  if (!hasInvalidUtf8(path)) return Buffer.from(path);
  const pieces = path.split(ESCAPED_BYTE);
  return Buffer.concat(
    pieces.map((piece, index) => (index % 2 ? Buffer.of(piece.charCodeAt(0) - ESCAPE_BASE) : Buffer.from(piece))),
  );
}

export function hasInvalidUtf8(path: string): boolean {
  return ESCAPED_BYTE.test(path);
}

export function isAscii(text: string): boolean {
  return !/[^\0-\x7f]/.test(text);
}
