import { Contents, type Loaded } from '../check/contents.js';
import type { Shortcuts } from '../check/shortcuts.js';
import type { Config } from '../config/config.js';
import { languageOf } from '../languages/index.js';
import type { RawFinding } from '../rules/finding.js';
import { diffFolders } from '../tree/diff.js';
import { isStamped, type Entry, type ListedSubmodule } from '../tree/entry.js';
import { nameKey } from '../tree/fold.js';
import type { ReadFiles } from '../tree/snapshot.js';
import { Tree } from '../tree/tree.js';
import type { CacheStore } from './cache-files.js';
import type { Checkpoints } from './checkpoints.js';
import { advance, EMPTY_RESULT, findingsOf, type FullResult } from './full-result.js';
import { readItem, writeItem } from './listings.js';
import { THRESHOLDS } from './thresholds.js';
import { WatchedProject } from './watched-project.js';

/** Each configuration gets one of this many results, so that switching between a few does not discard them. */
const SLOTS = 8;
/** Stands in for the old content of a file that was no dependency. No other file's findings can depend on it. */
const BLANK: Loaded = { scan: { references: [] }, text: '' };

/** A dependency is a file that was read in order to resolve the references of another. */
interface State {
  fullResult: FullResult;
  /** The paths of the dependencies, each between two NULs. One string is far quicker to load than thousands. */
  dependencies: string;
  /** By stamp, in JSON: what was read of the dependencies on disk. After an edit it cannot be read again. */
  contentByStamp: Record<string, string>;
}

interface CachedResult extends State {
  config: string;
  submodules: string;
  checkpoint: unknown;
}

const EMPTY_STATE: State = { fullResult: EMPTY_RESULT, dependencies: '', contentByStamp: {} };

export interface FullCheck {
  tree: Tree;
  config: Config;
  checkpoints: Checkpoints;
  cacheStore: CacheStore;
  read: ReadFiles;
  shortcuts: Shortcuts;
  where?: string;
}

const pathsOf = (submodules: readonly ListedSubmodule[]): string[] =>
  submodules.flatMap(({ path, nested }) => [path, ...pathsOf(nested)]);
/** Fetching a submodule changes findings, and no listing shows it. */
const readableIn = ({ submodules }: Tree): string => pathsOf(submodules).sort().join('\0');

/** Every finding of a tree. It starts from the cached result if there is one, and caches its own. */
export async function allFindings(question: FullCheck): Promise<RawFinding[]> {
  const { tree, checkpoints, cacheStore, shortcuts } = question;
  let [scanCount, lacksContent] = [0, false];
  const read: ReadFiles = (files, visit) =>
    question.read(files, (file, content) => {
      lacksContent ||= content === 'absent';
      visit(file, content);
    });
  const contents = new Contents(read, {
    referrers: shortcuts.referrers,
    scan(files, ...rest) {
      scanCount += files.length;
      return shortcuts.scan(files, ...rest);
    },
  });

  const config = JSON.stringify(question.config.data);
  const slot = `${checkpoints.name}-${nameKey(config) % SLOTS}`;
  const submodules = readableIn(tree);
  const { data: cached, listing } = readItem<CachedResult>(cacheStore, slot) ?? {};
  const fits = cached?.config === config && cached.submodules === submodules;
  const earlier = fits ? await checkpoints.restore({ data: cached.checkpoint, listing }) : undefined;

  let next = earlier && readableIn(earlier) === submodules && (await stepFrom(earlier, cached!, question, contents));
  // The earlier tree's files may have been pruned.
  if (!next || lacksContent) next = await stepFrom(Tree.empty(), EMPTY_STATE, question, contents);
  // What is missing now may be fetched later.
  if (!lacksContent && scanCount + next.changedPaths > THRESHOLDS.unsavedChecks) {
    const { data: checkpoint, listing } = checkpoints.save(tree);
    writeItem<CachedResult>(cacheStore, slot, { data: { config, submodules, checkpoint, ...next.state() }, listing });
  }
  return findingsOf(next.fullResult);
}

async function stepFrom(
  earlier: Tree,
  old: State,
  { tree, config, shortcuts, where }: FullCheck,
  contents: Contents,
): Promise<{ fullResult: FullResult; changedPaths: number; state(): State }> {
  const diff = diffFolders(earlier.root, tree.root);
  const lost = [...diff.removed, ...diff.modified.map(({ path }) => earlier.get(path)!)].filter(isStamped);
  const cachedContentOf = ({ id }: Entry): Loaded => JSON.parse(old.contentByStamp[id] ?? '{}') as Loaded;
  for (const file of lost) contents.add(file, { ...BLANK, ...cachedContentOf(file) });

  const seen = new Set<Entry>();
  const [before, after] = [earlier, tree].map((each) => new WatchedProject(seen, each, config, contents, where));
  const fullResult = await advance(old.fullResult, { before: before!, after: after!, diff, contents }, shortcuts, lost);
  // Cache the new version of each edited dependency, even if no resolver read it. Its next edit is compared with that.
  const edited = diff.modified.filter((file) => isStamped(file) && old.dependencies.includes(`\0${file.path}\0`));
  await contents.map([edited], (files) => {
    after!.preload(files);
    after!.scansOf(files.filter(languageOf));
  });
  for (const file of edited) seen.add(file);

  const state = (): State => {
    const dependencies = new Set(old.dependencies.split('\0').filter(Boolean));
    const contentByStamp = { ...old.contentByStamp };
    for (const file of seen) {
      if (isStamped(file))
        contentByStamp[file.id] = JSON.stringify({ ...cachedContentOf(file), ...contents.loadedOf(file) });
      dependencies.add(file.path);
    }
    for (const { id } of lost) delete contentByStamp[id];
    for (const { path } of diff.removed) dependencies.delete(path);
    return { fullResult, contentByStamp, dependencies: `\0${[...dependencies].join('\0')}\0` };
  };
  return { fullResult, state, changedPaths: diff.added.length + diff.removed.length };
}
