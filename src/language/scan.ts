import { decode, isBinary, readablePath, utf16Order, type DecodedText } from '../text/decode.js';
import { lineEnd, positionFinder } from '../text/lines.js';
import type { Content } from '../tree/snapshot.js';
import { MAX_ITEMS, TooManyItems } from './limits.js';
import type { Language, Mention, Reference, Scan } from './language.js';

const IGNORE_MARK = 'casegate-ignore';
const LFS_POINTER = 'version https://git-lfs.github.com/spec/';
/** Linux refuses a longer path, and the bound keeps every later step linear. */
const MAX_PATH_LENGTH = 4096;
const MAX_SHARED_PATHS = 50_000;

export const CONTENT_MISSING = 'its content is missing';
const NO_REFERENCES: Scan = { references: [] };

const unreadable = (problem: string): Scan => ({ references: [], problem });
const isPointer = (content: Buffer): boolean =>
  content.length < 1024 && content.toString('latin1').startsWith(LFS_POINTER);

/** A language, and the others that read the same files. If two of them find a path at the same position, the first wins. */
export interface Layered extends Language {
  further?: readonly Language[];
  /** There is no finding if such a file cannot be read. */
  quiet?: boolean;
}

/** Bytes to references, for any language. */
export function scanContent(language: Layered, content: Content): Scan {
  if (content === 'absent') return unreadable(CONTENT_MISSING);
  // A file this large is most likely of another kind, and cannot be read to find out.
  if (content === 'too-large')
    return language.quiet || language.isOtherFormat ? NO_REFERENCES : unreadable('it is larger than 64 MiB');
  if (!isPointer(content) && !isBinary(content)) return scanText(language, content);
  if (language.quiet || language.isOtherFormat?.(content)) return NO_REFERENCES;
  return unreadable(isPointer(content) ? 'Git holds only a Git LFS pointer to it' : 'it is binary');
}

/** How many bytes each layer needs. */
function relevantLengths(language: Layered, content: Buffer): number[] {
  const isWide = utf16Order(content) !== undefined;
  return [language, ...(language.further ?? [])].map((layer) =>
    layer.isOtherFormat?.(content)
      ? 0
      : layer.relevantLength && !isWide
        ? layer.relevantLength(content)
        : content.length,
  );
}

function scanText(language: Layered, content: Buffer): Scan {
  const lengths = relevantLengths(language, content);
  let source: DecodedText | undefined;
  let decoded = 0;
  const scanStart = (layer: Language, length: number): Scan => {
    if (length > decoded) source = decode(content.subarray(0, (decoded = length)));
    return length === 0 ? NO_REFERENCES : scanLayer(layer, source!);
  };
  return scanLayers(language, (layer, index) => {
    const length = lengths[index]!;
    const scan = scanStart(layer, length);
    // What looks unclosed in the first part may be closed in the rest.
    return scan.problem && length < content.length ? scanStart(layer, content.length) : scan;
  });
}

export function scanSource(language: Layered, source: DecodedText): Scan {
  return scanLayers(language, (layer) => scanLayer(layer, source));
}

function scanLayers(language: Layered, scanOne: (layer: Language, index: number) => Scan): Scan {
  let scan = scanOne(language, 0);
  if (language.quiet) scan = { ...scan, problem: undefined };
  language.further?.forEach((layer, index) => {
    const { references } = scanOne(layer, index + 1);
    if (references.length > 0) scan = { ...scan, references: merged(scan.references, references) };
  });
  return scan;
}

/** Both lists in order, without the references of the second list that overlap one of the first. */
function merged(first: readonly Reference[], second: readonly Reference[]): Reference[] {
  let next = 0;
  const apart = second.filter(({ start, end }) => {
    while (next < first.length && first[next]!.end <= start) next++;
    return next === first.length || first[next]!.start >= end;
  });
  return [...first, ...apart].sort((left, right) => left.start - right.start);
}

function scanLayer(language: Language, source: DecodedText): Scan {
  const { references, problem, facts } = scanWithinBounds(language, source);
  if (references.length === 0) return problem || facts ? { references: [], problem, facts } : NO_REFERENCES;
  const mentions = references
    .filter(({ path, start, end }) => path !== '' && Math.max(path.length, end - start) <= MAX_PATH_LENGTH)
    .sort((left, right) => left.start - right.start);
  const positionOf = positionFinder(source.text);
  const excusedLines = linesWithIgnoreMark(source.text);
  const complete = (mention: Mention): Reference => {
    const { line, column } = positionOf(mention.start);
    const named = sharedCopy(readablePath(mention.path, source.encoding));
    const text = source.text.slice(mention.start, mention.end);
    const written = text === mention.path ? named : sharedCopy(readablePath(text, source.encoding));
    const { start, end, form, wanted, implied, optional, loose, weak, silenced } = mention;
    const { platform, flags, prefix, startFolder, componentsAfter } = mention;
    const excused = excusedLines.has(line);
    const backslash = !(mention.takesBackslash ?? language.takesBackslash) && named.includes('\\');
    const path = /\\|\/\//.test(named) ? named.replace(/[\\/]+/g, '/') : named;
    const isMarked = optional || loose || weak || silenced || excused || backslash;
    // Only two object shapes exist, which keeps property access fast. Most references have the first, which is far smaller.
    if (!isMarked && (wanted ?? implied ?? platform ?? flags ?? prefix ?? startFolder ?? componentsAfter) === undefined)
      return { start, end, path, form, written, line, column };
    // prettier-ignore
    return {
      start, end, path, form, written, line, column,
      wanted, implied, optional, loose, weak, silenced, excused, backslash,
      platform, flags, prefix, startFolder, componentsAfter,
    };
  };
  return { references: mentions.map(complete), problem, facts };
}

function scanWithinBounds(language: Language, source: DecodedText): Scan<Mention> {
  try {
    return language.scan(source);
  } catch (error) {
    // A RangeError is a stack overflow, in a parser or a regular expression.
    if (!(error instanceof TooManyItems || error instanceof RangeError)) throw error;
    return unreadable(`it has more than ${MAX_ITEMS.toLocaleString('en')} paths, words in a statement, or levels`);
  }
}

function linesWithIgnoreMark(text: string): Set<number> {
  const lines = new Set<number>();
  let at = text.indexOf(IGNORE_MARK);
  const positionOf = at < 0 ? undefined : positionFinder(text);
  for (; at >= 0; at = text.indexOf(IGNORE_MARK, at)) {
    const { line, column } = positionOf!(at);
    const end = lineEnd(text, at);
    const outsideStrings = text.slice(at - column + 1, end).replace(/"[^"]*"/g, '');
    const mark = outsideStrings.lastIndexOf(IGNORE_MARK);
    if (mark >= 0 && /\/[/*]|\*\s|#|--|(^|\s);\s*$/.test(outsideStrings.slice(0, mark))) lines.add(line);
    at = end;
  }
  return lines;
}

const copies = new Map<string, string>();

/**
 * A slice keeps its whole source alive. A copy lets a large file's text be freed, and is shared by all references to
 * that path.
 */
function sharedCopy(text: string): string {
  let copy = copies.get(text);
  if (copy !== undefined) return copy;
  if (copies.size >= MAX_SHARED_PATHS) copies.clear();
  copy = ` ${text}`.slice(1);
  copies.set(copy, copy);
  return copy;
}
