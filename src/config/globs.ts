import { groupBy, once, remember } from '../collections.js';
import { CasegateError, messageOf } from '../errors.js';
import { micromatch } from '../libraries.js';
import { withinTime } from '../time-limit.js';
import { ancestorsOf, isWithin, joinPath, parentOf } from '../tree/paths.js';

const MATCH_TIME_LIMIT_MS = 2000;
/** Matches that take longer than this count towards the limit together. */
const SLOW_MATCH_MS = 20;

/** A longer list is indexed by folder. */
const SHORT_LIST = 8;
const WILDCARD = /[*?[{]/;

interface Glob {
  negated: boolean;
  /** The glob's position in the list. */
  index: number;
  base: string;
  test(path: string): boolean;
}

/** With forward slashes, and without a leading `!` or `./` or a trailing slash. */
export function normalGlob(pattern: string): string {
  return pattern
    .replace(/^!/, '')
    .replaceAll('\\', '/')
    .replace(/^(\.?\/)+|^\.$/, '')
    .replace(/(?<!\/)\/+$/, '');
}

export function hasWildcard(pattern: string): boolean {
  return WILDCARD.test(pattern);
}

/** The part of a glob before its first wildcard, in whole names. Every match is this path, or lies below it. */
export function baseOfGlob(pattern: string): string {
  const glob = normalGlob(pattern);
  const wildcard = glob.search(WILDCARD);
  return wildcard < 0 ? glob : parentOf(glob.slice(0, wildcard));
}

/** A list of globs in which the last match decides, so that a `!` entry excludes part of an earlier entry. */
export class Globs {
  readonly isEmpty: boolean;
  private readonly globs: () => Glob[];
  private readonly byBase = once(() => groupBy(this.globs(), ({ base }) => base));
  private readonly folders = new Map<string, boolean>();

  constructor(patterns: readonly string[]) {
    this.isEmpty = patterns.length === 0;
    this.globs = once(() => patterns.map(compile));
  }

  matches(path: string): boolean {
    return this.verdict(path) ?? false;
  }

  /** Whether the path matches, or lies in a folder that does. */
  covers(path: string): boolean {
    if (this.isEmpty) return false;
    const folder = parentOf(path);
    return this.verdict(path) ?? (folder !== '' && remember(this.folders, folder, () => this.covers(folder)));
  }

  private verdict(path: string): boolean | undefined {
    // To micromatch, a wildcard stops at a line break.
    const oneLine = path.replace(/[\r\n\u2028\u2029]/g, ' ');
    const glob = this.candidatesFor(oneLine).findLast(({ test }) => test(oneLine));
    return glob && !glob.negated;
  }

  private candidatesFor(path: string): Glob[] {
    if (this.globs().length <= SHORT_LIST) return this.globs();
    return [path, ...ancestorsOf(path)]
      .flatMap((base) => this.byBase().get(base) ?? [])
      .sort((left, right) => left.index - right.index);
  }
}

function compile(pattern: string, index: number): Glob {
  return { negated: pattern.startsWith('!'), index, base: baseOfGlob(pattern), test: matcherOf(pattern) };
}

function matcherOf(pattern: string): (path: string) => boolean {
  const glob = normalGlob(pattern);
  const base = baseOfGlob(pattern);
  // The two usual kinds need no library.
  if (glob === base) return (path) => path === glob;
  if (glob === joinPath(base, '**')) return (path) => path !== '' && isWithin(path, base);
  let expression: RegExp;
  try {
    // Parentheses are part of names, as in "Program Files (x86)".
    expression = micromatch().makeRe(glob.replace(/[()|+]/g, '[$&]'), { dot: true, noextglob: true, nonegate: true });
  } catch (error) {
    throw new CasegateError(`"${pattern.slice(0, 200)}" is not a usable glob: ${messageOf(error).slice(0, 200)}`);
  }
  const risky = (glob.match(/\*+|\{/g)?.length ?? 0) > 3;
  const test = risky ? withTimeLimit(pattern, expression) : (path: string) => expression.test(path);
  return (path) => path === glob || (path !== '' && test(path));
}

/** A glob with many wildcards can backtrack for years, and a server takes its globs from whoever pushes. */
function withTimeLimit(pattern: string, expression: RegExp): (path: string) => boolean {
  let slowTime = 0;
  return (path) => {
    const started = Date.now();
    const matched = withinTime(MATCH_TIME_LIMIT_MS, () => expression.test(path));
    const elapsed = Date.now() - started;
    if (elapsed > SLOW_MATCH_MS) slowTime += elapsed;
    if (matched !== undefined && slowTime <= MATCH_TIME_LIMIT_MS) return matched;
    throw new CasegateError(`the glob "${pattern.slice(0, 200)}" takes too long to match. Use fewer wildcards`);
  };
}

/** A glob that matches this path alone. */
export function escapeGlob(path: string): string {
  return path
    .replace(/[*?[{]/g, '[$&]')
    .replaceAll('\\', '?')
    .replace(/^!/, './!');
}
