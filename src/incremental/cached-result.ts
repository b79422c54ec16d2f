import { readJson, writeJson } from '../sources/cache-store.js';
import { nameKey } from '../tree/fold.js';
import type { Config } from '../config/config.js';
import { languageOf } from '../languages/index.js';
import { Contents, type Loaded } from '../check/contents.js';
import type { Shortcuts } from '../check/shortcuts.js';
import type { ReadFiles } from '../tree/snapshot.js';
import { WatchedProject } from './watched-project.js';
import type { RawFinding } from '../rules/finding.js';
import { diffFolders } from '../tree/diff.js';
import { isStamped, type Entry, type ListedSubmodule } from '../tree/entry.js';
import type { Checkpoints, CacheStore } from '../sources/source.js';
import { Tree } from '../tree/tree.js';
import { advance, EMPTY_RESULT, findingsOf, type FullResult } from './full-result.js';

/** A few configurations can take turns without one undoing the other's work. */
const SLOTS = 8;
/** Up to this many files are quicker to check again than an audit is to write. */
const NOT_WORTH_SAVING = 40;
/** What stands in for a lost file that no resolver consulted. No other file's answer can depend on it. */
const BLANK: Loaded = { scan: { references: [] }, text: '' };

interface Kept {
  config: string;
  checkpoint: unknown;
  submodules: string;
  fullResult: FullResult;
  /** By id, in JSON: the files on disk that resolvers consulted. Once edited, they cannot be read again. */
  consulted: Record<string, string>;
  /** The paths of the other files than build files that they consulted, on disk or not. */
  dependencies: string[];
}

type Memory = Pick<Kept, 'consulted' | 'dependencies'>;

export interface FullCheck {
  tree: Tree;
  config: Config;
  checkpoints: Checkpoints;
  cacheStore: CacheStore;
  read: ReadFiles;
  shortcuts: Shortcuts;
  where?: string;
  notWorthSaving?: number;
}

const pathsOf = (submodules: readonly ListedSubmodule[]): string[] =>
  submodules.flatMap(({ path, nested }) => [path, ...pathsOf(nested)]);
/** Fetching a submodule changes answers, and no listing shows it. */
const readableIn = ({ submodules }: Tree): string => pathsOf(submodules).sort().join('\0');

/** Every fault of a tree. It starts from the last answer where one is kept, and keeps its own. */
export async function allFindings(question: FullCheck): Promise<RawFinding[]> {
  const { tree, checkpoints, cacheStore, shortcuts } = question;
  let [readCount, lacksSome] = [0, false];
  const read: ReadFiles = (files, visit) =>
    question.read(files, (file, content) => {
      readCount++;
      lacksSome ||= content === 'absent';
      visit(file, content);
    });
  const contents = new Contents(read, shortcuts.referrers);
  const config = JSON.stringify(question.config.data);
  const slot = `${checkpoints.name}-${nameKey(config) % SLOTS}`;
  const submodules = readableIn(tree);
  const kept = readJson(cacheStore, slot) as Kept | undefined;
  const fits = kept?.config === config && kept.submodules === submodules;
  const earlier = fits ? await checkpoints.recall(kept.checkpoint) : undefined;

  let next =
    earlier && readableIn(earlier) === submodules ? await stepFrom(earlier, kept!, question, contents) : undefined;
  // The earlier tree's files may have been pruned.
  if (!next || lacksSome)
    next = await stepFrom(
      Tree.empty(),
      { fullResult: EMPTY_RESULT, consulted: {}, dependencies: [] },
      question,
      contents,
    );
  // What is missing now may be fetched later.
  if (!lacksSome && readCount + next.effort > (question.notWorthSaving ?? NOT_WORTH_SAVING)) {
    const { fullResult, memory } = next;
    writeJson(cacheStore, slot, {
      config,
      checkpoint: checkpoints.mark(),
      submodules,
      fullResult,
      ...memory(),
    } satisfies Kept);
  }
  return findingsOf(next.fullResult);
}

async function stepFrom(
  earlier: Tree,
  kept: Memory & Pick<Kept, 'fullResult'>,
  { tree, config, shortcuts, where }: FullCheck,
  contents: Contents,
): Promise<{ fullResult: FullResult; effort: number; memory(): Memory }> {
  const diff = diffFolders(earlier.root, tree.root);
  const lost = [...diff.removed, ...diff.modified.map(({ path }) => earlier.get(path)!)].filter(isStamped);
  const remembered = (id: string): Loaded => JSON.parse(kept.consulted[id] ?? '{}') as Loaded;
  for (const file of lost) contents.add(file, { ...BLANK, ...remembered(file.id) });

  const seen = new Set<Entry>();
  const [before, after] = [earlier, tree].map((each) => new WatchedProject(seen, each, config, contents, where));
  const fullResult = await advance(kept.fullResult, { before: before!, after: after!, diff, contents }, shortcuts);
  // An edit that changes no reference has nobody ask again, but answers still rest on that file.
  const dependencies = new Set(kept.dependencies);
  const heirs = diff.modified.filter((file) => dependencies.has(file.path) && isStamped(file) && languageOf(file));
  await contents.map([heirs], (files) => after!.scansOf(files));

  const memory = (): Memory => {
    const consulted = { ...kept.consulted };
    for (const file of seen) {
      if (isStamped(file)) consulted[file.id] = JSON.stringify({ ...remembered(file.id), ...contents.loadedOf(file) });
      if (!after!.mayDeclareRoots(file)) dependencies.add(file.path);
    }
    for (const { id } of lost) delete consulted[id];
    for (const { path } of diff.removed) dependencies.delete(path);
    return { consulted, dependencies: [...dependencies] };
  };
  return { fullResult, memory, effort: diff.added.length + diff.removed.length };
}
