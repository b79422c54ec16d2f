import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { once } from '../../collections.js';
import { CasegateError } from '../../errors.js';
import { contentId } from '../../tree/content-id.js';
import type { Change } from '../../tree/snapshot.js';
import type { KnownEdit } from '../source.js';
import { checkPathCount } from '../../tree/limits.js';
import { linesIfAny } from './history.js';
import { allRecords, cutShort, gitLines, inBackground } from './process.js';
import type { Repository } from './repository.js';

const DIFF_INDEX = ['diff-index', '--cached', '--raw', '-z', '--no-abbrev', '--no-renames', '--ignore-submodules=none'];

/** If comparing takes longer, the tree is large, and its listing starts meanwhile in case it is needed. */
const SLOW_COMPARISON_MS = 12;

export interface Staged {
  edits: KnownEdit[];
  /** What `git commit` would record now, over HEAD and the other parents of a merge in progress. */
  change(): Promise<Change>;
}

export async function readStaged(repository: Repository): Promise<Staged> {
  // The slowest call starts first, before it is known whether there is a HEAD.
  const compared = inBackground(stagedEdits(repository, 'HEAD'));
  const [headId, mergeHead, settings] = await Promise.all([
    repository.findCommit('HEAD'),
    repository.findCommit('MERGE_HEAD'),
    repository.settings(),
  ]);
  if (settings.flag('core.bare')) await repository.rootDir();
  const loadHead = once(async () => (headId ? repository.commit(headId) : repository.snapshot()));

  let timer: NodeJS.Timeout | undefined;
  const edits = await new Promise<KnownEdit[]>((resolve, reject) => {
    timer = setTimeout(() => loadHead().catch(reject), SLOW_COMPARISON_MS);
    (headId ? compared : emptyTreeId(repository).then((id) => stagedEdits(repository, id))).then(resolve, reject);
  }).finally(() => clearTimeout(timer));

  const change = async (): Promise<Change> => {
    const bases = [await loadHead()];
    const tree = bases[0]!.tree.edited(edits);
    checkPathCount(tree.root.size, settings.maxPaths());
    for (const id of await mergeHeads(repository, mergeHead !== undefined)) bases.push(await repository.commit(id));
    return { tip: await repository.withSubmodules(tree), bases };
  };
  return { edits, change };
}

async function emptyTreeId(repository: Repository): Promise<string> {
  // An unborn branch has no commit yet. A damaged one has none either, and must not look like a first commit.
  const head = await linesIfAny(repository, ['rev-parse', '--verify', '--quiet', 'HEAD']);
  if (head) throw new CasegateError(`HEAD points at ${head[0]}, which is not a readable commit`);
  return (await gitLines(repository.place, ['hash-object', '-t', 'tree', '--stdin'], ''))[0]!;
}

async function stagedEdits(repository: Repository, base: string): Promise<KnownEdit[]> {
  // Pairs of ":<old mode> <new mode> <old id> <new id> <status>" and a path.
  const records = await allRecords(repository.place, [...DIFF_INDEX, '--ita-invisible-in-index', base, '--']);
  if (records.length % 2 !== 0) throw cutShort('diff-index');
  const edits: KnownEdit[] = [];
  for (let at = 0; at < records.length; at += 2) {
    const [oldMode, mode, oldId, id, status] = records[at]!.slice(1).split(' ');
    const path = records[at + 1]!;
    if (status === 'U')
      throw new CasegateError(`${path} is unmerged. Resolve the conflict and stage it, then check again`);
    const old = status === 'A' ? undefined : { mode: oldMode!, id: contentId(oldId!) };
    edits.push(status === 'D' ? { path, old } : { path, mode, id: contentId(id!), old });
  }
  return edits;
}

async function mergeHeads(repository: Repository, isRecorded: boolean): Promise<string[]> {
  // During pre-merge-commit MERGE_HEAD is not written yet, and only a variable names each parent.
  let ids = Object.keys(repository.place.env).map((name) => /^GITHEAD_([0-9a-f]+)$/i.exec(name)?.[1] ?? '');
  // As a revision, MERGE_HEAD gives only its first line. An octopus merge has more, so read the file.
  const file = isRecorded && join((await repository.layout()).gitDir, 'MERGE_HEAD');
  if (file && existsSync(file)) ids = readFileSync(file, 'latin1').split(/\s+/);
  return Promise.all(ids.filter(Boolean).map((id) => repository.commitId(id)));
}
