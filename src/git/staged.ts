import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CasegateError, codeOf } from '../errors.js';
import type { Change, Snapshot } from '../tree/snapshot.js';
import type { Edit } from '../tree/tree.js';
import { checkPathCount } from './limits.js';
import { allRecords, cutShort, GitFailure, gitLines, inBackground } from './process.js';
import type { Repository } from './repository.js';

const DIFF_INDEX = ['diff-index', '--cached', '--raw', '-z', '--no-abbrev', '--no-renames', '--ignore-submodules=none'];

/** What `git commit` would record now, over HEAD and the other parents of a merge in progress. */
export async function stagedChange(repository: Repository): Promise<Change> {
  const headId = await repository.findCommit('HEAD');
  const edits = inBackground(stagedEdits(repository, headId ?? (await emptyTreeId(repository))));
  const head = headId ? await repository.commit(headId) : repository.snapshot();
  await repository.top();

  const tree = head.tree.edited(await edits);
  const maxPaths = (await repository.settings).maxPaths();
  if (head.tree.entries().length + (await edits).length * 2 > maxPaths) checkPathCount(tree.entries().length, maxPaths);

  const bases: Snapshot[] = [head];
  for (const id of await mergeHeads(repository)) bases.push(await repository.commit(id));
  return { tip: repository.snapshot(tree), bases };
}

async function emptyTreeId(repository: Repository): Promise<string> {
  // An unborn branch has no commit yet. A damaged one has none either, and must not look like a first commit.
  const head = await gitLines(repository.place, ['rev-parse', '--verify', '--quiet', 'HEAD']).catch(
    (error: unknown) => {
      if (error instanceof GitFailure && error.status === 1) return [];
      throw error;
    },
  );
  if (head.length > 0) throw new CasegateError(`HEAD points at ${head[0]}, which is not a readable commit`);
  return (await gitLines(repository.place, ['hash-object', '-t', 'tree', '--stdin'], ''))[0]!;
}

async function stagedEdits(repository: Repository, base: string): Promise<Edit[]> {
  // Pairs of ":<old mode> <new mode> <old id> <new id> <status>" and a path.
  const records = await allRecords(repository.place, [...DIFF_INDEX, '--ita-invisible-in-index', base, '--']);
  if (records.length % 2 !== 0) throw cutShort('diff-index');
  const edits: Edit[] = [];
  for (let at = 0; at < records.length; at += 2) {
    const [, mode, , id, status] = records[at]!.split(' ');
    const path = records[at + 1]!;
    if (status === 'U')
      throw new CasegateError(`${path} is unmerged. Resolve the conflict and stage it, then check again`);
    edits.push(status === 'D' ? { path } : { path, mode, id });
  }
  return edits;
}

async function mergeHeads(repository: Repository): Promise<string[]> {
  let ids: string[];
  try {
    ids = readFileSync(join((await repository.layout).gitDir, 'MERGE_HEAD'), 'latin1').split(/\s+/);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
    // During pre-merge-commit that file is not written yet, and only a variable names each parent.
    ids = Object.keys(repository.place.env).map((name) => /^GITHEAD_([0-9a-f]+)$/i.exec(name)?.[1] ?? '');
  }
  return Promise.all(ids.filter(Boolean).map((id) => repository.commitId(id)));
}
