import type { Entry } from '../../../tree/entry.js';
import { parentOf } from '../../../tree/paths.js';
import { matchesWildcard } from '../script/glob.js';
import { shellWords } from '../script/include-path.js';
import { absoluteIn, normalize, type SourceTree } from '../script/source-tree.js';
import { absolute, alternativesOf, isKnown, isUnknown, outside, unknown } from '../script/values.js';

/** What `$(wildcard)` gives: the matches, spelled from where the pattern starts. */
export function wildcard(sources: SourceTree, folder: string, pattern: string): string[] {
  const entries = sources.glob(folder, pattern.replaceAll('**', '*'));
  if (!entries) return [isKnown(pattern) ? outside(pattern) : pattern];
  const start = pattern.lastIndexOf('/', pattern.search(/[*?[]|$/)) + 1;
  const base = normalize(folder, pattern.slice(0, start))!;
  const wantsFolder = /\/\.?$/.test(pattern);
  if (!/[*?[]/.test(pattern)) return sources.exists(folder, pattern) === false ? [] : [pattern];
  return entries
    .filter(({ kind }) => !wantsFolder || kind !== 'file')
    .map(
      ({ path }) => pattern.slice(0, start) + path.slice(base === '' ? 0 : base.length + 1) + (wantsFolder ? '/' : ''),
    );
}

/** The output of the commands that Makefiles use to list folders and files. Nothing is run. */
export function outputOf(sources: SourceTree, folder: string, command: string): string {
  const [first = '', ...filters] = command.replace(/2> ?\/dev\/null/g, '').split('|');
  const [program = '', ...words] = shellWords(first);
  const label = `$(shell ${command.trim()})`;
  if (/(-config|pkgconf|PKG_?CONFIG\)?|^xcrun|^brew|^which)$/.test(program)) return outside(label);
  // These filters only leave lines out, so the result is then larger than the true one.
  if (/[`$]|&&/.test(first) || !filters.every((filter) => /^\s*(sort|uniq|grep)\b/.test(filter))) return unknown(label);
  const operands = words.filter((word) => !word.startsWith('-'));
  if (program === 'pwd') return absolute(folder);
  if (program === 'git' && words.includes('--show-toplevel')) return absolute('');
  if (program === 'echo') return operands.join(' ');
  if (program === 'realpath' || program === 'readlink')
    return operands.map((each) => absoluteIn(folder, each)).join(' ');
  if (program === 'dirname' && isKnown(first)) return operands.map((each) => parentOf(each) || '.').join(' ');
  if (program === 'ls' && operands.length > 0 && operands.every((each) => each.includes('*')))
    return operands.flatMap((each) => wildcard(sources, folder, each)).join(' ');
  return (program === 'find' ? find(sources, folder, words)?.join(' ') : undefined) ?? unknown(label);
}

function find(sources: SourceTree, folder: string, written: string[]): string[] | undefined {
  const words = written.filter((word) => word !== '-L').map((word) => word.replace(/^\\(?=[()!*])/, ''));
  const end = words.findIndex((word) => /^[-(!]/.test(word));
  const tests: ((entry: Entry, path: string, depth: number) => boolean)[] = [];
  const names: string[] = [];
  const matches = (pattern: string, text: string): boolean => matchesWildcard(pattern, text, sources.budget);
  // Whatever `-prune` leaves out is kept, and so are the tests' alternatives.
  for (let at = Math.max(end, words.lastIndexOf('-prune') + 1); end >= 0 && at < words.length; at++) {
    const [word, value = ''] = [words[at]!, words[at + 1]];
    const isNegated = /^(!|-not)$/.test(words[at - 1] ?? '');
    if (/^(-print|-o|-or|-a|-and|-not|-follow|[()!])$/.test(word)) continue;
    if (isUnknown(value)) return undefined;
    if (word === '-type') tests.push(({ kind }) => ((kind !== 'file') === (value === 'd')) !== isNegated);
    else if (word === '-maxdepth') tests.push((_, __, depth) => depth <= Number(value));
    else if (word === '-mindepth') tests.push((_, __, depth) => depth >= Number(value));
    else if (/^-i?name$/.test(word) && !isNegated) names.push(value);
    else if (/^-i?name$/.test(word)) tests.push(({ name }) => !matches(value, name));
    else if (/^-i?(path|wholename)$/.test(word)) tests.push((_, path) => matches(value, path) !== isNegated);
    else return undefined;
    at++;
  }
  if (names.length > 0) tests.push(({ name }) => names.some((pattern) => matches(pattern, name)));
  const starts = (end === 0 ? ['.'] : end < 0 ? words : words.slice(0, end)).flatMap(alternativesOf);
  return starts
    .flatMap((pattern) => wildcard(sources, folder, pattern))
    .flatMap((start) => {
      const startEntry = sources.find(folder, start, 'any');
      if (!startEntry) return start;
      const entries = startEntry.descendants([startEntry]);
      sources.budget.spend(entries.length * (16 + tests.length));
      return entries.flatMap((entry) => {
        const below =
          entry === startEntry ? '' : `/${entry.path.slice(startEntry.path === '' ? 0 : startEntry.path.length + 1)}`;
        const path = start.replace(/\/$/, '') + below;
        if (entry.isOpaque) return [path, unknown(path)];
        return tests.every((test) => test(entry, path, below.split('/').length - 1)) ? path : [];
      });
    });
}
