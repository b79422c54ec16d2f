import { compareText } from '../../../collections.js';
import { nameOf, withoutExtension } from '../../../tree/paths.js';
import { absoluteIn, type SourceTree } from '../script/source-tree.js';
import { concatenate, isKnown, isUnknown, mapKnown, unknown } from '../script/values.js';
import { outputOf, wildcard } from './shell.js';

/** Where a function is called. */
export interface Caller {
  readonly sources: SourceTree;
  readonly folder: string;
  /** Whether the arguments hold an uncertain value. */
  isUncertain: boolean;
}

type TextFunction = (caller: Caller, ...args: string[]) => string;

/** The words, with every alternative. */
export const wordsIn = (text: string): string[] => text.match(/\S+/g) ?? [];

/** What `%` stands for, if the word fits the pattern. */
export function stemOf(pattern: string, word: string): string | undefined {
  const percent = pattern.indexOf('%');
  if (percent < 0) return pattern === word ? '' : undefined;
  const suffix = pattern.slice(percent + 1);
  const fits = word.length >= pattern.length - 1 && word.startsWith(pattern.slice(0, percent)) && word.endsWith(suffix);
  return fits ? word.slice(percent, word.length - suffix.length) : undefined;
}

export const withStem = (pattern: string, stem: string): string => pattern.replace('%', () => stem);

const mapWords = (text: string, change: (word: string) => string): string => text.replace(/\S+/g, change).trim();
const mapNames = (text: string, change: (word: string) => string): string =>
  mapWords(text, (word) => mapKnown(word, change));

function filter({ sources }: Caller, patterns: string, text: string, keeps: boolean): string {
  const literals = new Set(wordsIn(patterns));
  const others = [...literals].filter((pattern) => pattern.includes('%'));
  sources.budget.spend(others.length * (text.length >> 2));
  const matches = (word: string): boolean =>
    literals.has(word) || others.some((each) => stemOf(each, word) !== undefined);
  const mayMatch = keeps && !isKnown(patterns.replaceAll('\v', ' '));
  return wordsIn(text)
    .filter((word) => mayMatch || isUnknown(word) || matches(word) === keeps)
    .join(' ');
}

/** One word of a list. If the list is uncertain, so is the position. */
const select = (caller: Caller, text: string, from: number, to?: number): string => {
  const words = text.match(/[^ \t\n]+/g) ?? [];
  return (caller.isUncertain ? words : words.slice(from, to)).join(caller.isUncertain ? '\v' : ' ');
};

const affix = ({ sources }: Caller, text: string, prefix: string, suffix: string): string => {
  const words = text.match(/[^ \t\n]+/g) ?? [];
  sources.budget.spend(words.length * (prefix.length + suffix.length));
  return words.map((word) => mapWords(word, (each) => concatenate([prefix, each, suffix]))).join(' ');
};

/** The functions whose arguments are expanded first. Each takes as many as it declares. */
export const TEXT_FUNCTIONS: Record<string, TextFunction> = {
  subst({ sources }, from, to, text) {
    const pieces = from === '' ? [text] : text.split(from);
    sources.budget.spend(pieces.length * to.length);
    return isUnknown(from) ? unknown(from) : pieces.join(to);
  },
  patsubst({ sources }, from, to, text) {
    sources.budget.spend(wordsIn(text).length * to.length);
    if (!isKnown(from.replace('\x05', ''))) return `${text} ${unknown(from)}`;
    return mapWords(text, (word) => {
      const stem = stemOf(from.trim(), word);
      return stem === undefined ? word : to.replace(/[^\v]+/g, (each) => withStem(each, stem));
    });
  },
  strip: (_, text) => text.trim().replace(/[ \t\n]+/g, ' '),
  findstring: (_, part, text) => (text.includes(part) || isUnknown(text) ? part : ''),
  filter: (caller, patterns, text) => filter(caller, patterns, text, true),
  'filter-out': (caller, patterns, text) => filter(caller, patterns, text, false),
  sort: (_, text) => [...new Set(wordsIn(text))].sort(compareText).join(' '),
  word: (caller, at, text) => select(caller, text, Number(at) - 1, Number(at)),
  wordlist: (caller, from, to, text) =>
    caller.isUncertain ? text : select(caller, text, Number(from) - 1, Number(to)),
  words: (caller, text) => (caller.isUncertain ? unknown('$(words)') : `${wordsIn(text).length}`),
  firstword: (caller, text) => select(caller, text, 0, 1),
  lastword: (caller, text) => select(caller, text, -1),
  dir: (_, text) =>
    mapNames(text, (word) => word.slice(0, word.lastIndexOf('/') + 1) || (word === '\x03' ? `${word}/../` : './')),
  notdir: (_, text) => mapNames(text, (word) => (word === '\x03' ? unknown('$(notdir)') : nameOf(word))),
  suffix: (_, text) => mapNames(text, (word) => word.slice(withoutExtension(word).length)),
  basename: (_, text) => mapNames(text, withoutExtension),
  addprefix: (caller, prefix, text) => affix(caller, text, prefix.trimStart(), ''),
  addsuffix: (caller, suffix, text) => affix(caller, text, '', suffix),
  abspath: ({ folder }, text) => mapWords(text, (word) => absoluteIn(folder, word)),
  realpath: ({ folder }, text) => mapWords(text, (word) => absoluteIn(folder, word)),
  wildcard: ({ sources, folder }, text) =>
    wordsIn(text)
      .flatMap((word) => wildcard(sources, folder, word))
      .join(' '),
  shell: ({ sources, folder }, command) => outputOf(sources, folder, command),
};
