import type { Mention, Reference } from '../../language/language.js';
import { respell, writeLike, type Notation } from '../../language/notation.js';
import type { Loader } from './modules.js';

const NOTATION: Notation = { unsafe: /['"`?#!]/ };
const ESCAPE = /\\(?:x([\da-f]{2})|u([\da-f]{4})|u\{([\da-f]{1,5})\}|(\r\n?|\n)|([^]))/gi;
const CONTROLS: Record<string, string> = { 0: '\0', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
/** A query or fragment is for the bundler. A leading # is a package's own import. */
const QUERY = /(?!^)[?#][^]*/;

/** The value of a string of JavaScript or JSON. */
function unescaped(text: string): string {
  return text.replace(ESCAPE, (_, byte?: string, unit?: string, point?: string, lineEnd?: string, other?: string) => {
    if (other !== undefined) return CONTROLS[other] ?? other;
    return lineEnd ? '' : String.fromCodePoint(parseInt((byte ?? unit ?? point)!, 16));
  });
}

const hasEscapes = (text: string): boolean => text.replaceAll('\\\\', '').includes('\\');

/** `text` is what stands between the quotes of a string. */
export function moduleMention(
  text: string,
  start: number,
  form: Loader = 'import',
  more?: Partial<Mention>,
): Mention[] {
  const path = unescaped(text).replace(QUERY, '');
  if (/^[a-z][\w+.-]*:|!/i.test(path)) return [];
  // The fix for a backslash would take the other escapes for separators too.
  return [{ start, end: start + text.length, path, form, takesBackslash: hasEscapes(text) || undefined, ...more }];
}

/** Lets `write` work on the path alone, and puts back the query and the escapes of quotes. */
function rewritten(reference: Reference, write: (bare: Reference) => string | undefined): string | undefined {
  const { written, path } = reference;
  const query = QUERY.exec(written)?.[0] ?? '';
  const text = write({ ...reference, written: hasEscapes(written) ? path : written.replace(QUERY, '') });
  if (text === undefined || text.includes('${')) return undefined;
  return text.replace(/['"`]/g, (quote) => (written.includes(`\\${quote}`) ? `\\${quote}` : quote)) + query;
}

export function respelled(reference: Reference, path: string): string | undefined {
  return rewritten(reference, (bare) => respell(bare, bare.path.split('/'), path.split('/'), NOTATION));
}

export function writtenLike(reference: Reference, path: string): string | undefined {
  return rewritten(reference, (bare) => writeLike(bare, path, NOTATION));
}
