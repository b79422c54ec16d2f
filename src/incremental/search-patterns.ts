// For the byte search: regular expressions that match every file which may refer to a name. They are matched on bytes,
// in any case, and may match too much.
import { isAscii } from '../text/path-bytes.js';
import { fold } from '../tree/fold.js';

export interface SearchPattern {
  languages: ReadonlySet<string>;
  /** Undefined if these names cannot be searched for. */
  of(names: readonly string[]): string[] | undefined;
}

/** Keeps a pattern quick, and the command line within Windows' limit. */
const MAX_NAMES_LENGTH = 300;
/** Git goes through a file once for each pattern. */
const MAX_PATTERNS = 8;

/** What may interrupt a name: a byte that is not ASCII, a backslash that joins lines, or a string's end before an operator. */
const INTERRUPTION = String.raw`[^\x00-\x7f]|\\[ \t]*(?:\r|$)|["'\x60][\s)]*(?:[+.]|$)`;
/** A zero byte shows UTF-16. The last class is empty unless Git matches characters and not bytes. */
const ALWAYS = [String.raw`\x00`, String.raw`[^\x00-\xff]`];
/** By an ASCII character: the first bytes of the other characters whose fold starts with it, in UTF-8 or Latin-1. */
const LOOKALIKES: Record<string, string> = {
  f: String.raw`\xef\xac`,
  k: String.raw`\xe2\x84\xaa`,
  s: String.raw`\xc5\xbf|\xc3\x9f|\xdf|\xe1\xba\x9e|\xef\xac`,
  ';': String.raw`\xcd\xbe`,
  '`': String.raw`\xe1\xbf\xaf`,
};

const escaped = (letter: string): string => `\\x${letter.charCodeAt(0).toString(16).padStart(2, '0')}`;

/** Every way to write one of these ASCII names. Git is far quicker with several patterns than with one that joins them. */
function literalPatterns(names: readonly string[]): string[] {
  const patterns = names.flatMap((name) => {
    const [first, ...rest] = [...name].map(escaped);
    // Either the whole name follows its first letter, or that letter starts a word, and the name is interrupted.
    const interrupted = rest.reduceRight((inner, letter) => `(?:${letter}${inner}|${INTERRUPTION})`, '');
    return [`${first}(?:${rest.join('')}|(?<![a-z0-9].)${interrupted})`, LOOKALIKES[name[0]!] ?? []].flat();
  });
  const all = [...new Set(patterns)];
  return [...(all.length > MAX_PATTERNS ? [all.join('|')] : all), ...ALWAYS];
}

/** Each name has one of these parts at the start of a word. A few parts are quicker to search for than all the names. */
function partsToSearch(names: readonly string[]): string[] {
  const parts = [...new Set(names.map((name) => /^[^.]{3,}\./.exec(name)?.[0] ?? name))];
  const holds = (part: string, other: string): boolean => /[^a-z0-9]/.test(part[part.indexOf(other) - 1] ?? '');
  return parts.length > MAX_NAMES_LENGTH ? parts : parts.filter((part) => !parts.some((other) => holds(part, other)));
}

/** A slash starts a module's stem, which matters to none of these languages. Of node_modules/NAME, the folder will do. */
const fileNamesIn = (names: readonly string[]): string[] =>
  names
    .filter((name) => !name.startsWith('/'))
    .map((name) => name.split('/')[0]!)
    .map((name) => (isAscii(name) ? name.toLowerCase() : name));

const isSearchable = (texts: readonly string[]): boolean =>
  texts.length > 0 && texts.join('').length <= MAX_NAMES_LENGTH && texts.every(isAscii);

/** In these languages, each name that a reference depends on is written out: no escape, variable or implied ending. */
export const LITERAL: SearchPattern = {
  languages: new Set([
    ...['c', 'c++', 'assembly', 'shell', 'yaml', 'opened in c'],
    ...['strings in c', 'strings in code', 'strings in scripts', 'strings in words'],
  ]),
  of(names) {
    // The exception is a workflow, which names an action by its folder.
    if (names.some((name) => /^action\.ya?ml$/.test(fold(name)))) return undefined;
    const parts = partsToSearch(fileNamesIn(names));
    return isSearchable(parts) ? literalPatterns(parts) : undefined;
  },
};

/** A substitution can cut a word anywhere, and so can a variable of one letter. Other bytes are those of UTF-16 or of other alphabets. */
const CUTS_WORDS = String.raw`patsubst|\$[({][\w.-]+:|\$\w|[^\x01-\x7f]`;
/** The start of a word, or of the path in an option such as -Isrc. */
const WORD_START = '(?<![a-z0-9])(?:[ilt]|isystem|iquote|idirafter)?';
const WORD_END = '(?![a-z0-9])';

/** Make joins words and implies endings. But some word of the file is then the start of the name, or all of its first word. */
export const MAKE: SearchPattern = {
  languages: new Set(['makefile', 'included makefile']),
  of(names) {
    // -lgauge stands for libgauge.a.
    const all = fileNamesIn(names).flatMap((name) => [name, name.replace(/^lib/, '')]);
    const firstWords = [...new Set(all.map((name) => /^[a-z0-9]*/.exec(name)![0]))];
    if (!all.every(isAscii) || !isSearchable(firstWords) || firstWords.includes('')) return undefined;
    const starts = firstWords.map((word) => [...word].reduceRight((rest, letter) => `${letter}(?:${rest})?`));
    return [`${WORD_START}(?:${starts.join('|')})${WORD_END}`, CUTS_WORDS];
  },
};
