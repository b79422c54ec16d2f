import { countUpTo } from '../../collections.js';
import type { DecodedText } from '../../text/decode.js';

export interface Spliced {
  text: string;
  /** The offset in the source of the character at this offset. */
  sourceOffset(offset: number): number;
}

/** Joins continued lines, as the preprocessor does before anything else. */
export function spliceLines({ text, encoding }: DecodedText): Spliced {
  const joins: number[] = [];
  const removed: number[] = [];
  const joined = text.replace(/\\[ \t]*(?:\r\n?|\n)/g, (found, at: number) => {
    // In Shift-JIS, Big5 and GBK, the second byte of a character can equal the byte of a backslash.
    if (encoding === 'bytes' && text.charCodeAt(at - 1) > 0x80) return found;
    const before = removed.at(-1) ?? 0;
    joins.push(at - before);
    removed.push(before + found.length);
    return '';
  });
  const sourceOffset = (offset: number): number => {
    const passed = countUpTo(joins, offset);
    return offset + (passed === 0 ? 0 : removed[passed - 1]!);
  };
  return { text: joined, sourceOffset };
}
