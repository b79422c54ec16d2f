import { readJson, writeJson } from '../tree/shelf.js';
import type { NameCache } from '../cache/name-cache.js';
import { nameKey } from '../tree/fold.js';
import type { Config } from '../config/config.js';
import { languageOf } from '../languages/index.js';
import type { Contents, Remembered } from '../project/contents.js';
import { WatchedProject } from '../project/watched.js';
import type { Fault } from '../rules/finding.js';
import { diffFolders } from '../tree/diff.js';
import { isStamped, type Entry, type ListedSubmodule } from '../tree/entry.js';
import type { Landmarks, Shelf } from '../tree/source.js';
import { Tree } from '../tree/tree.js';
import { advance, EMPTY_AUDIT, faultsOf, type Audit } from './audit.js';

/** A few configurations can take turns without one undoing the other's work. */
const SLOTS = 8;
/** Up to this many files are quicker to check again than an audit is to write. */
const NOT_WORTH_SAVING = 40;
/** What stands in for a lost file that no resolver consulted. No other file's answer can depend on it. */
const BLANK: Remembered = { scan: { references: [] }, text: '' };

interface Kept {
  config: string;
  landmark: unknown;
  submodules: string;
  audit: Audit;
  /** By id, in JSON: the files on disk that resolvers consulted. Once edited, they cannot be read again. */
  consulted: Record<string, string>;
  /** The paths of the other files than build files that they consulted, on disk or not. */
  witnesses: string[];
}

type Memory = Pick<Kept, 'consulted' | 'witnesses'>;

export interface AuditQuestion {
  tree: Tree;
  config: Config;
  landmarks: Landmarks;
  shelf: Shelf;
  contents: Contents;
  cache: () => Promise<NameCache>;
  where?: string;
  notWorthSaving?: number;
}

const pathsOf = (submodules: readonly ListedSubmodule[]): string[] =>
  submodules.flatMap(({ path, nested }) => [path, ...pathsOf(nested)]);
/** Fetching a submodule changes answers, and no listing shows it. */
const readableIn = ({ submodules }: Tree): string => pathsOf(submodules).sort().join('\0');

/** Every fault of a tree. It starts from the last answer where one is kept, and keeps its own. */
export async function auditFaults(question: AuditQuestion): Promise<Fault[]> {
  const { tree, landmarks, shelf, contents } = question;
  const config = JSON.stringify(question.config.data);
  const slot = `${landmarks.name}-${nameKey(config) % SLOTS}`;
  const submodules = readableIn(tree);
  const kept = readJson(shelf, slot) as Kept | undefined;
  const fits = kept?.config === config && kept.submodules === submodules;
  const earlier = fits ? await landmarks.recall(kept.landmark) : undefined;

  let next = earlier && readableIn(earlier) === submodules ? await stepFrom(earlier, kept!, question) : undefined;
  // The earlier tree's files may have been pruned.
  if (!next || contents.lacksSome)
    next = await stepFrom(Tree.empty(), { audit: EMPTY_AUDIT, consulted: {}, witnesses: [] }, question);
  // What is missing now may be fetched later.
  if (!contents.lacksSome && next.effort > (question.notWorthSaving ?? NOT_WORTH_SAVING)) {
    const { audit, memory } = next;
    writeJson(shelf, slot, { config, landmark: landmarks.mark(), submodules, audit, ...memory() } satisfies Kept);
  }
  return faultsOf(next.audit);
}

async function stepFrom(
  earlier: Tree,
  kept: Memory & Pick<Kept, 'audit'>,
  { tree, config, contents, cache, where }: AuditQuestion,
): Promise<{ audit: Audit; effort: number; memory(): Memory }> {
  const diff = diffFolders(earlier.root, tree.root);
  const lost = [...diff.removed, ...diff.modified.map(({ path }) => earlier.get(path)!)].filter(isStamped);
  const remembered = (id: string): Remembered => JSON.parse(kept.consulted[id] ?? '{}') as Remembered;
  for (const file of lost) contents.adopt(file, { ...BLANK, ...remembered(file.id) });

  const seen = new Set<Entry>();
  const [before, after] = [earlier, tree].map((each) => new WatchedProject(seen, each, config, contents, where));
  const audit = await advance(kept.audit, { before: before!, after: after!, diff, contents, cache });
  // An edit that changes no reference has nobody ask again, but answers still rest on that file.
  const witnesses = new Set(kept.witnesses);
  const heirs = diff.modified.filter((file) => witnesses.has(file.path) && isStamped(file) && languageOf(file));
  await contents.map([heirs], (files) => after!.scansOf(files));

  const memory = (): Memory => {
    const consulted = { ...kept.consulted };
    for (const file of seen) {
      if (isStamped(file)) consulted[file.id] = JSON.stringify({ ...remembered(file.id), ...contents.knownOf(file) });
      if (!after!.mayDeclareRoots(file)) witnesses.add(file.path);
    }
    for (const { id } of lost) delete consulted[id];
    for (const { path } of diff.removed) witnesses.delete(path);
    return { consulted, witnesses: [...witnesses] };
  };
  return { audit, memory, effort: contents.readCount + diff.added.length + diff.removed.length };
}
