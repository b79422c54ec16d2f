import type { Reference } from './language.js';

/** How a kind of file writes paths. */
export interface Notation {
  /** Matches each variable. Needs the `g` flag. */
  variable?: RegExp;
  decode?(text: string): string;
  encode?(name: string): string;
  /** Characters that a fix must not introduce, because the path would need other quoting. */
  unsafe: RegExp;
  /** What to put between folders if the reference has no separator to copy. */
  separator?: string;
}

const SEPARATOR = /([\\/]+)/;

function maskVariables(text: string, { variable }: Notation): string {
  return variable ? text.replace(variable, (found) => '\0'.repeat(found.length)) : text;
}

function withoutContinuations(written: string): string {
  return written.replace(/\\[ \t]*(\r\n?|\n)/g, '');
}

/**
 * The written text with the components `from` spelled as `to`, keeping its separators, variables and escapes.
 * The components are matched from the end. Undefined if one that must change is not in the text itself.
 */
export function respell(
  reference: Reference,
  from: readonly string[],
  to: readonly string[],
  notation: Notation,
): string | undefined {
  const pieces = withoutContinuations(reference.written).split(SEPARATOR);
  for (let back = 1; back <= from.length; back++) {
    const [old, spelled] = [from.at(-back)!, to.at(-back)!];
    if (old === spelled) continue;
    const index = pieces.length - 2 * back + 1;
    const piece = pieces[index] === undefined ? undefined : replaceName(pieces[index], old, spelled, notation);
    if (piece === undefined) return undefined;
    pieces[index] = piece;
  }
  return pieces.map((piece, index) => (index % 2 && reference.backslash ? '/' : piece)).join('');
}

function replaceName(piece: string, old: string, spelled: string, notation: Notation): string | undefined {
  const masked = maskVariables(piece, notation);
  const literalStart = masked.lastIndexOf('\0') + 1;
  const at = masked.indexOf(old, literalStart);
  if (at >= 0) return piece.slice(0, at) + spelled + piece.slice(at + old.length);
  if (notation.decode?.(piece.slice(literalStart)) !== old) return undefined;
  return piece.slice(0, literalStart) + respellEscaped(piece.slice(literalStart), spelled, notation);
}

/** Keeps each escape that still stands for the same character. */
function respellEscaped(text: string, spelled: string, { decode, encode }: Notation): string {
  let rest = spelled;
  let result = '';
  for (const [unit] of text.matchAll(/&#?\w{1,8};|%[0-9a-f]{2}|[^]/giu)) {
    const meant = decode!(unit);
    const wanted = rest.slice(0, meant.length);
    result += wanted === meant ? unit : (encode?.(wanted) ?? wanted);
    rest = rest.slice(meant.length);
  }
  return result + (encode?.(rest) ?? rest);
}

export function withForwardSlashes(reference: Reference): string {
  return withoutContinuations(reference.written).replace(/\\+/g, '/');
}

/** The written text up to its last variable, and the path that this part stands for. */
export function variablePart(reference: Reference, notation: Notation): { text: string; path: string } | undefined {
  const { written, path } = reference;
  const end = maskVariables(written, notation).lastIndexOf('\0') + 1;
  // The build may put a folder in front of a word, as `addprefix` does.
  if (end === 0) return { text: '', path: path.endsWith(`/${written}`) ? path.slice(0, -written.length) : '' };
  const literal = written.slice(end).replace(/^[\\/]+/, '');
  const tail = (notation.decode?.(literal) ?? literal).replace(/[\\/]+/g, '/');
  if (tail === '' || !`/${path}`.endsWith(`/${tail}`)) return undefined;
  return { text: written.slice(0, -literal.length), path: path.slice(0, -tail.length) };
}

/** `path` as this reference would write it, or undefined if that takes more than a change of name. */
export function writeLike(reference: Reference, path: string, notation: Notation): string | undefined {
  const text = path
    .split('/')
    .map((name) => notation.encode?.(name) ?? name)
    .join((!reference.backslash && SEPARATOR.exec(reference.written)?.[0]) || (notation.separator ?? '/'));
  const isNewAndUnsafe = (character: string): boolean =>
    notation.unsafe.test(character) && !reference.written.includes(character);
  return [...text].some(isNewAndUnsafe) || /[\0-\x1f]/.test(text) ? undefined : text;
}
