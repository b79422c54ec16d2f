import { CasegateError } from '../../errors.js';
import { asLines, GitFailure, gitLines, startGit } from './process.js';
import type { Repository } from './repository.js';

/** Keeps a command line within Windows' limit. */
const MAX_ARGUMENTS = 400;
const REMOTE_TIME_LIMIT_MS = 15_000;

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
  const kept = new Set<string>();
  for (let at = 0; at < commits.length; at += MAX_ARGUMENTS) {
    const args = ['merge-base', '--independent', ...commits.slice(at, at + MAX_ARGUMENTS)];
    for (const id of await gitLines(repository.place, args)) kept.add(id);
  }
  return commits.filter((id) => kept.has(id));
}

export interface Ref {
  name: string;
  id: string;
}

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

/** The commits that a remote has now and that are known here. None if it does not answer by itself, and soon. */
export async function commitsAt(repository: Repository, url: string): Promise<string[]> {
  const { cwd, env } = repository.place;
  const chunks: Buffer[] = [];
  const args = ['ls-remote', '--heads', '--tags', '--', url];
  const { child, finished } = startGit({ cwd, env: { ...env, GIT_TERMINAL_PROMPT: '0' } }, args, (chunk) =>
    chunks.push(chunk),
  );
  const timeUp = new Promise((resolve) => setTimeout(resolve, REMOTE_TIME_LIMIT_MS).unref());
  await Promise.race([finished.catch(() => {}), timeUp]);
  child.kill();
  const ids = [
    ...new Set(
      Buffer.concat(chunks)
        .toString()
        .match(/^[0-9a-f]{40,64}(?=\t)/gm),
    ),
  ];
  const known = ['rev-list', '--no-walk', '--ignore-missing', '--missing=allow-any', '--stdin'];
  return ids.length > 0 ? gitLines(repository.place, known, asLines(ids)) : [];
}
