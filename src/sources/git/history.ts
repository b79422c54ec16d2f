import { remember } from '../../collections.js';
import { CasegateError } from '../../errors.js';
import { decodePath } from '../../text/path-bytes.js';
import { asLines, GitFailure, gitLines, startGit, type GitPlace } from './process.js';
import type { Repository } from './repository.js';
import { isAtLeast, supportedGit } from './version.js';

/** Keeps a command line within Windows' limit. */
const MAX_ARGUMENTS = 400;
const REMOTE_TIME_LIMIT_MS = 15_000;
const MERGE_TIME_LIMIT_MS = 60_000;
const MAX_UNMERGED_COMMITS = 2000;
/** Only a tree that was built to be huge takes this long. */
const UNMERGED_TIME_LIMIT_MS = 3000;
const GIT_WITH_MERGE_TREE = '2.38';

/** Where git-p4 keeps what it has imported. */
export const GIT_P4_REFS = ['refs/remotes/p4/', 'refs/heads/p4/'];

/** For the commands whose exit status 1 means "no". Warnings and traces on stderr mean nothing. */
export async function linesIfAny(repository: Repository, args: readonly string[]): Promise<string[] | undefined> {
  try {
    return await gitLines(repository.place, args);
  } catch (error) {
    if (error instanceof GitFailure && error.status === 1) return undefined;
    throw error;
  }
}

export async function mergeBases(repository: Repository, base: string, tipId: string): Promise<string[]> {
  const ids = await linesIfAny(repository, ['merge-base', '--all', await repository.commitId(base), tipId]);
  if (ids?.length) return ids;
  if (!(await repository.layout()).isShallow) {
    throw new CasegateError(`"${base}" and the tip have no commit in common. Check the tip alone instead`);
  }
  throw new CasegateError(
    `this shallow clone lacks the commit where the tip left "${base}". ` +
      'Run `git fetch --unshallow`, or `git fetch --deepen=100` until it is there',
  );
}

export async function isAncestor(repository: Repository, ancestor: string, commit: string): Promise<boolean> {
  return (await linesIfAny(repository, ['merge-base', '--is-ancestor', ancestor, commit])) !== undefined;
}

/** Drops each commit that another of them reaches. */
export async function newestOf(repository: Repository, commits: readonly string[]): Promise<string[]> {
  if (commits.length < 2) return [...commits];
  const newest = new Set<string>();
  for (let at = 0; at < commits.length; at += MAX_ARGUMENTS) {
    const args = ['merge-base', '--independent', ...commits.slice(at, at + MAX_ARGUMENTS)];
    for (const id of await gitLines(repository.place, args)) newest.add(id);
  }
  return commits.filter((id) => newest.has(id));
}

export interface Ref {
  name: string;
  id: string;
}

/** A hook is given a ref without its namespace, and Git lists it with. */
export const withoutNamespace = (ref: string): string => ref.replace(/^(refs\/namespaces\/[^/]+\/)+/, '');

export async function listRefs(repository: Repository, prefixes: readonly string[]): Promise<Ref[]> {
  const lines = await gitLines(repository.place, ['for-each-ref', '--format=%(objectname) %(refname)', ...prefixes]);
  return lines.map((line) => ({ id: line.slice(0, line.indexOf(' ')), name: line.slice(line.indexOf(' ') + 1) }));
}

/** The parents of each commit that `tips` reach and `known` do not, children first. */
export async function commitsBetween(
  repository: Repository,
  known: readonly string[],
  tips: readonly string[],
): Promise<Map<string, string[]>> {
  const input = asLines([...tips, ...known.map((id) => `^${id}`)]);
  const lines = await gitLines(repository.place, ['rev-list', '--parents', '--topo-order', '--stdin'], input);
  return new Map(lines.map((line) => [line.split(' ')[0]!, line.split(' ').slice(1)]));
}

/** What Git has printed when it ends, fails or runs out of time. */
async function outputWithin(milliseconds: number, place: GitPlace, args: readonly string[]): Promise<string> {
  const chunks: Buffer[] = [];
  const { child, finished } = startGit(place, args, (chunk) => chunks.push(chunk));
  const timeUp = new Promise((resolve) => setTimeout(resolve, milliseconds).unref());
  await Promise.race([finished.catch(() => {}), timeUp]);
  child.kill();
  return decodePath(Buffer.concat(chunks));
}

/** For each ref, newest first: the paths that it changes in recent commits that `tipId` does not reach, with their last blobs. */
export async function unmergedFiles(
  repository: Repository,
  tipId: string,
  since: number,
): Promise<Map<string, Map<string, string>>> {
  const format = ['-z', '--format=/%S', '--raw', '--no-abbrev', '--no-renames', '--no-relative', '--no-show-signature'];
  const range = [`--max-count=${MAX_UNMERGED_COMMITS}`, `--max-age=${since}`, '--ignore-missing', '--all', `^${tipId}`];
  const output = await outputWithin(UNMERGED_TIME_LIMIT_MS, repository.place, [
    'log',
    '--no-merges',
    ...format,
    ...range,
    '--',
  ]);
  const files = new Map<string, Map<string, string>>();
  let blobs: Map<string, string> | undefined;
  // "/refs/heads/topic\0\n" for each commit, then ":100644 100644 <old id> <new id> M\0<path>\0" for each file.
  for (const [, ref, id, path] of output.matchAll(/\/([^\0]*)\0|\n?:\d+ \d+ \w+ (\w+) \w+\0([^\0]*)\0/gy)) {
    if (ref !== undefined) blobs = remember(files, ref, () => new Map());
    else if (!blobs!.has(path!)) blobs!.set(path!, id!);
  }
  return files;
}

/** The tree that merging two commits gives, with any conflicts marked. Undefined if this Git is too old to say. */
export async function mergedTree(repository: Repository, ours: string, theirs: string): Promise<string | undefined> {
  if (!isAtLeast(await supportedGit(repository.place), GIT_WITH_MERGE_TREE)) return undefined;
  // The tree is on the first line, also after a conflict, for which Git exits with 1.
  const output = await outputWithin(MERGE_TIME_LIMIT_MS, repository.place, [
    'merge-tree',
    '--write-tree',
    ours,
    theirs,
  ]);
  return /^[0-9a-f]{40,64}/.exec(output)?.[0];
}

/** The branches and tags that a remote has now. None if it does not answer soon, and without a password prompt. */
export async function refsAt(repository: Repository, url: string): Promise<Ref[]> {
  const { cwd, env } = repository.place;
  const place = { cwd, env: { ...env, GIT_TERMINAL_PROMPT: '0' } };
  const output = await outputWithin(REMOTE_TIME_LIMIT_MS, place, ['ls-remote', '--heads', '--tags', '--', url]);
  return [...output.matchAll(/^([0-9a-f]{40,64})\t(.*?)(?:\^\{\})?$/gm)].map(([, id, name]) => ({
    id: id!,
    name: name!,
  }));
}

/** The commits of these refs that this repository has. */
export async function knownCommits(repository: Repository, refs: readonly Ref[]): Promise<string[]> {
  const ids = [...new Set(refs.map(({ id }) => id))];
  const known = ['rev-list', '--no-walk', '--ignore-missing', '--missing=allow-any', '--stdin'];
  return ids.length > 0 ? gitLines(repository.place, known, asLines(ids)) : [];
}
