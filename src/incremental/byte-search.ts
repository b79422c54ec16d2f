// With a cold cache, only the files whose bytes may hold a name need be scanned. `git grep` finds those on all cores.
import { groupBy, once, remember } from '../collections.js';
import type { Language } from '../language/language.js';
import { languageOf } from '../languages/index.js';
import { gitBytes, GitFailure, inBackground, SMALL_PACK_WINDOWS } from '../sources/git/process.js';
import type { Repository } from '../sources/git/repository.js';
import { decodePath } from '../text/path-bytes.js';
import type { Entry } from '../tree/entry.js';
import type { Tree } from '../tree/tree.js';
import { LITERAL, MAKE, type SearchPattern } from './search-patterns.js';
import { THRESHOLDS } from './thresholds.js';

/** Each ending is a pathspec that Git tests on every path. */
const MAX_ENDINGS = 12;
/** After this many, scanning the rest once is quicker than searching again. */
const MAX_SEARCHES = 2;

const patternsByLanguage = new Map<Language, SearchPattern | undefined>();

/** The pattern that covers a language, with all its layers. */
function patternOf(file: Entry): SearchPattern | undefined {
  const language = languageOf(file);
  if (!language) return undefined;
  return remember(patternsByLanguage, language, () =>
    [LITERAL, MAKE].find(({ languages }) =>
      [language, ...(language.further ?? [])].every(({ name }) => languages.has(name)),
    ),
  );
}

/** The extension as it is written, or a name such as Makefile. */
const endingOf = ({ name }: Entry): string => /\.\w+$|^\w+$/.exec(name)?.[0] ?? '';

export interface Division {
  uncovered: Entry[];
  covered: Entry[];
  /** One for each search, the quickest first. */
  matching: Promise<Entry[]>[];
}

/** The files of the commit that one `git grep` reads. */
interface Searchable {
  endings: string[];
  ids: ReadonlySet<string>;
}

function searchableOf(files: readonly Entry[]): Searchable {
  const groups = [...groupBy(files, endingOf)]
    .filter(([ending]) => ending !== '')
    .sort(([, left], [, right]) => right.length - left.length)
    .slice(0, MAX_ENDINGS);
  const ids = new Set<string>();
  for (const [, group] of groups) for (const { id } of group) ids.add(id);
  return { endings: groups.map(([ending]) => ending), ids };
}

/** Searches the files of one commit. Since it answers by content id, it serves every tree that shares them. */
export class ByteSearch {
  private searches = 0;
  private readonly filesByPattern = once(() => groupBy(this.tree.entries(), patternOf));
  private readonly searchable = new Map<SearchPattern, Searchable>();

  constructor(
    private readonly repository: Repository,
    private readonly commit: string,
    private readonly tree: Tree,
  ) {}

  /**
   * Divides the unread files into those that must be scanned anyway, and promises of those of the others that may hold
   * a name. Undefined if a search would not save time.
   */
  async divide(unread: readonly Entry[], names: readonly string[]): Promise<Division | undefined> {
    if (unread.length < THRESHOLDS.minSearchedFiles || this.searches >= MAX_SEARCHES) return undefined;
    // Git would fetch each missing file of a partial clone by itself.
    if ((await this.repository.settings()).promisorRemote()) return undefined;
    const divisions = [...groupBy(unread, patternOf)].map(([pattern, files]) => this.search(pattern, files, names));
    const covered = divisions.flatMap((division) => division.covered);
    if (covered.length === 0) return undefined;
    this.searches++;
    const matching = divisions
      .sort((one, other) => one.covered.length - other.covered.length)
      .flatMap((each) => each.matching);
    return { uncovered: divisions.flatMap(({ uncovered }) => uncovered), covered, matching };
  }

  private search(pattern: SearchPattern | undefined, files: Entry[], names: readonly string[]): Division {
    const unsearched = { uncovered: files, covered: [], matching: [] };
    const expressions = pattern?.of(names);
    if (!pattern || !expressions) return unsearched;
    const { endings, ids } = remember(this.searchable, pattern, () =>
      searchableOf(this.filesByPattern().get(pattern) ?? []),
    );
    const groups = groupBy(files, ({ id }) => ids.has(id));
    const covered = groups.get(true) ?? [];
    if (covered.length <= ids.size * THRESHOLDS.minSearchedShare) return unsearched;
    const matching = this.matchingIds(expressions, endings).then((found) =>
      found ? covered.filter(({ id }) => found.has(id)) : covered,
    );
    return { uncovered: groups.get(false) ?? [], covered, matching: [inBackground(matching)] };
  }

  /** Undefined if Git could not search, as when it was built without PCRE. */
  private async matchingIds(patterns: readonly string[], endings: readonly string[]): Promise<Set<string> | undefined> {
    const { cwd, env } = this.repository.place;
    const options = ['-P', '-i', '-l', '-z', '--text', '--full-name', '--no-color', '--no-recurse-submodules'];
    const pathspecs = endings.map((ending) => `:(top)*${ending}`);
    const args = [
      ...SMALL_PACK_WINDOWS,
      'grep',
      ...options,
      ...patterns.flatMap((each) => ['-e', each]),
      this.commit,
      '--',
      ...pathspecs,
    ];
    let output = '';
    try {
      output = decodePath(await gitBytes({ cwd, env: { ...env, LC_ALL: 'C' } }, args));
    } catch (error) {
      if (!(error instanceof GitFailure)) throw error;
      // Status 1 with no message means that nothing matched.
      if (error.status !== 1 || error.stderr !== '') return undefined;
    }
    // Records of "<commit>:<path>".
    const records = output.split('\0');
    if (records.pop() !== '') return undefined;
    const files = records.map((record) => this.tree.get(record.slice(this.commit.length + 1)));
    return files.includes(undefined) ? undefined : new Set(files.map((file) => file!.id));
  }
}
