import type { Language, Reference } from '../language/language.js';
import { scanSource } from '../language/scan.js';
import { decode, encode, type Encoding } from '../text/decode.js';
import { encodePath } from '../text/path-bytes.js';

/** The new text for each reference, by `fixKey`. */
export type Fixes = ReadonlyMap<string, string>;

/** Finds a reference again in another version of its file, where its line may differ. */
export function fixKey({ form, path, written, loose, excused }: Reference): string {
  return [form, path, written, loose ?? false, excused ?? false].join('\0');
}

/** The content with only the bytes of those paths changed. Undefined if its encoding cannot hold a new name. */
export function rewrite(language: Language, bytes: Buffer, fixes: Fixes): Buffer | undefined {
  const source = decode(bytes);
  const { text, encoding, bomLength } = source;
  let result = '';
  let copied = 0;
  for (const reference of scanSource(language, source).references) {
    const expected = fixes.get(fixKey(reference));
    if (expected === undefined || reference.silenced || reference.start < copied) continue;
    result +=
      text.slice(copied, reference.start) +
      asStored(expected, text.slice(reference.start, reference.end), reference, encoding);
    copied = reference.end;
  }
  const body = encode(result + text.slice(copied), encoding);
  const oddByte = encoding.startsWith('utf16') ? bytes.subarray(bytes.length & ~1) : Buffer.of();
  return body && Buffer.concat([bytes.subarray(0, bomLength), body, oddByte]);
}

/** In a legacy file, a path stays in the code page if it was in it, and is otherwise UTF-8 like Git's name. */
function asStored(expected: string, stored: string, { written }: Reference, encoding: Encoding): string {
  const wasInCodePage = stored === written && /[\x80-\xff]/.test(stored);
  return encoding === 'bytes' && !wasInCodePage ? encodePath(expected).toString('latin1') : expected;
}
