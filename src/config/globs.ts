import { once, remember } from '../collections.js';
import { CasegateError, messageOf } from '../errors.js';
import { micromatch } from '../libraries.js';
import { withinTime } from '../time-limit.js';
import { parentOf } from '../tree/paths.js';

const MATCH_TIME_LIMIT_MS = 2000;
/** Matches that take longer than this count towards the limit together. */
const SLOW_MATCH_MS = 20;

interface Glob {
  negated: boolean;
  test(path: string): boolean;
}

/** A list of globs in which the last match decides, so that a `!` entry takes back part of an earlier one. */
export class Globs {
  readonly isEmpty: boolean;
  private readonly globs: () => Glob[];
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
    const glob = this.globs().findLast(({ test }) => test(path.replace(/[\r\n\u2028\u2029]/g, ' ')));
    return glob && !glob.negated;
  }
}

function compile(pattern: string): Glob {
  const negated = pattern.startsWith('!');
  const glob = pattern
    .slice(negated ? 1 : 0)
    .replaceAll('\\', '/')
    .replace(/^(\.?\/)+|^\.$/, '')
    .replace(/(?<!\/)\/+$/, '');
  if (!/[*?[{]/.test(glob)) return { negated, test: (path) => path === glob };
  let expression: RegExp;
  try {
    // Parentheses are part of names, as in "Program Files (x86)".
    expression = micromatch().makeRe(glob.replace(/[()|+]/g, '[$&]'), { dot: true, noextglob: true, nonegate: true });
  } catch (error) {
    throw new CasegateError(`"${pattern.slice(0, 200)}" is not a usable glob: ${messageOf(error).slice(0, 200)}`);
  }
  const risky = (glob.match(/\*+|\{/g)?.length ?? 0) > 3;
  const test = risky ? withTimeLimit(pattern, expression) : (path: string) => expression.test(path);
  return { negated, test: (path) => path === glob || (path !== '' && test(path)) };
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
