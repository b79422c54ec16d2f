// With a cold cache, only the files whose bytes may hold a name need be scanned. `git grep` finds those on all cores.
import { groupBy, once } from '../collections.js';
import type { Layered } from '../language/scan.js';
import { languageOf, LANGUAGES } from '../languages/index.js';
import { GitFailure, inBackground, SMALL_PACK_WINDOWS, startGit } from '../sources/git/process.js';
import type { Repository } from '../sources/git/repository.js';
import { decodePath, isAscii } from '../text/path-bytes.js';
import type { Entry } from '../tree/entry.js';
import type { Tree } from '../tree/tree.js';
import { THRESHOLDS } from './thresholds.js';

/** In these languages, each name that a reference depends on is written out: no escape, variable or implied ending. */
const LITERAL_LANGUAGES = new Set([
  'c',
  'c++',
  'assembly',
  'opened in c',
  'strings in c',
  'strings in code',
  'strings in scripts',
  'strings in words',
]);

export const isLiteral = (language: Layered): boolean =>
  [language, ...(language.further ?? [])].every(({ name }) => LITERAL_LANGUAGES.has(name));

/** Each extension is a pathspec that Git tests on every path. */
const MAX_EXTENSIONS = 12;
/** Keeps the pattern quick, and the command line within Windows' limit. */
const MAX_NAMES_LENGTH = 300;
/** After this many, scanning the rest once is quicker than searching again. */
const MAX_SEARCHES = 2;

/** What may interrupt a name: a byte that is not ASCII, a backslash that joins lines, or a string's end before an operator. */
const INTERRUPTION = String.raw`[^\x00-\x7f]|\\[ \t]*(?:\r|$)|["'\x60][\s)]*(?:[+.]|$)`;
/** A zero byte shows UTF-16. The last class is empty unless Git matches characters and not bytes. */
const ALWAYS = String.raw`\x00|[^\x00-\xff]`;
/** By an ASCII character: the first bytes of the other characters whose fold starts with it, in UTF-8 or Latin-1. */
const LOOKALIKES: Record<string, string> = {
  f: String.raw`\xef\xac`,
  k: String.raw`\xe2\x84\xaa`,
  s: String.raw`\xc5\xbf|\xc3\x9f|\xdf|\xe1\xba\x9e|\xef\xac`,
  ';': String.raw`\xcd\xbe`,
  '`': String.raw`\xe1\xbf\xaf`,
};

/** A regular expression, to be matched on bytes in any case, for every way to write one of these ASCII names. */
export function patternFor(names: readonly string[]): string {
  const alternatives = names.flatMap((name) => {
    const [first, ...rest] = [...name].map((letter) => `\\x${letter.charCodeAt(0).toString(16).padStart(2, '0')}`);
    // Either the whole name follows its first letter, or a part of it and an interruption.
    const tail = rest.reduceRight((inner, letter) => `(?:${letter}${inner}|${INTERRUPTION})`, '');
    return [first + tail, LOOKALIKES[name[0]!.toLowerCase()] ?? []].flat();
  });
  return [...new Set(alternatives), ALWAYS].join('|');
}

/** Each name holds one of these parts. A few parts are quicker to search for than a name and all that is made from it. */
function partsToSearch(names: readonly string[]): string[] {
  // A slash starts a module's stem, which matters to no literal language. Of node_modules/NAME, the folder will do.
  const whole = names
    .filter((name) => !name.startsWith('/'))
    .map((name) => name.split('/')[0]!)
    .map((name) => (isAscii(name) ? name.toLowerCase() : name));
  const parts = [...new Set(whole.map((name) => /^[^.]{3,}\./.exec(name)?.[0] ?? name))];
  return parts.length > MAX_NAMES_LENGTH
    ? parts
    : parts.filter((part) => !parts.some((other) => other !== part && part.includes(other)));
}

const extensionAsWritten = ({ name }: Entry): string => /\.\w+$/.exec(name)?.[0] ?? '';

/** Searches the files of one commit. Since it answers by content id, it serves every tree that shares them. */
export class ByteSearch {
  private searches = 0;
  private readonly filesByExtension = once(() => {
    const literal = new Set(LANGUAGES.filter(isLiteral));
    const files = this.tree.entries().filter((entry) => entry.kind === 'file' && literal.has(languageOf(entry)!));
    const groups = [...groupBy(files, extensionAsWritten)].filter(([extension]) => extension !== '');
    return groups.sort(([, left], [, right]) => right.length - left.length).slice(0, MAX_EXTENSIONS);
  });

  constructor(
    private readonly repository: Repository,
    private readonly commit: string,
    private readonly tree: Tree,
  ) {}

  /**
   * Divides the unread files into those that must be scanned anyway, and a promise of those of the others that may hold
   * a name. Undefined if a search would not save time.
   */
  async divide(unread: readonly Entry[], names: readonly string[]): Promise<Division | undefined> {
    const wanted = partsToSearch(names);
    const length = wanted.join('').length;
    if (unread.length < THRESHOLDS.minSearchedFiles || this.searches >= MAX_SEARCHES) return undefined;
    if (length === 0 || length > MAX_NAMES_LENGTH || !wanted.every(isAscii)) return undefined;
    // Git would fetch each missing file of a partial clone by itself.
    if ((await this.repository.settings()).promisorRemote()) return undefined;

    const searched = this.filesByExtension().flatMap(([, files]) => files);
    const ids = new Set(searched.map(({ id }) => id));
    const isCovered = (file: Entry): boolean => ids.has(file.id) && isLiteral(languageOf(file)!);
    const groups = groupBy(unread, isCovered);
    const covered = groups.get(true) ?? [];
    if (covered.length <= searched.length * THRESHOLDS.minSearchedShare) return undefined;
    this.searches++;
    const matching = this.matchingIds(patternFor(wanted)).then((found) =>
      found ? covered.filter(({ id }) => found.has(id)) : covered,
    );
    return { uncovered: groups.get(false) ?? [], covered, matching: inBackground(matching) };
  }

  /** Undefined if Git could not search, as when it was built without PCRE. */
  private async matchingIds(pattern: string): Promise<Set<string> | undefined> {
    const { cwd, env } = this.repository.place;
    const options = ['-P', '-i', '-l', '-z', '--text', '--full-name', '--no-color', '--no-recurse-submodules'];
    const pathspecs = this.filesByExtension().map(([extension]) => `:(top)*${extension}`);
    const args = [...SMALL_PACK_WINDOWS, 'grep', ...options, '-e', pattern, this.commit, '--', ...pathspecs];
    const chunks: Buffer[] = [];
    const { child, finished } = startGit({ cwd, env: { ...env, LC_ALL: 'C' } }, args, (chunk) => chunks.push(chunk));
    child.stdin.end();
    try {
      await finished;
    } catch (error) {
      if (!(error instanceof GitFailure)) throw error;
      // Status 1 with no message means that nothing matched.
      if (error.status !== 1 || error.stderr !== '') return undefined;
    }
    // Records of "<commit>:<path>".
    const records = decodePath(Buffer.concat(chunks)).split('\0');
    if (records.pop() !== '') return undefined;
    const files = records.map((record) => this.tree.get(record.slice(this.commit.length + 1)));
    return files.includes(undefined) ? undefined : new Set(files.map((file) => file!.id));
  }
}

export interface Division {
  uncovered: Entry[];
  covered: Entry[];
  matching: Promise<Entry[]>;
}
