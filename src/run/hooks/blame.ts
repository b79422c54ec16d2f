import { Base } from '../../check/base.js';
import type { Checker } from '../../check/checker.js';
import type { Config } from '../../config/config.js';
import type { Repository } from '../../sources/git/repository.js';
import { identityOf, type Finding } from '../../rules/finding.js';
import type { Change } from '../../tree/snapshot.js';
import type { Tree } from '../../tree/tree.js';

/** The commit's id is only extra information, so the search must not make a hook time out. */
const TIME_LIMIT_MS = 2500;
/** Small pushes get an exact answer however busy the server is. */
const FREE_PROBES = 14;
/** Most findings come from their file's last edit. Two probes confirm that: one at the edit, and one just before it. */
const GUESSES = 2;
/** With more findings than this, a push is not small, and gets no free probes. */
const FEW_FINDINGS = 1000;

/** The parents of each commit that is new in the push, children first. */
export type NewCommits = ReadonlyMap<string, readonly string[]>;

export interface PushedRef {
  repository: Repository;
  checker: Checker;
  config: Config;
  commits: NewCommits;
  change: Change;
}

/** A finding, and the path that it has in the commit that is being probed. */
interface TrackedFinding {
  finding: Finding;
  path: string;
}

/** Findings that a commit is known to have. */
interface CommitFindings {
  commit: string;
  tree: Tree;
  tracked: TrackedFinding[];
}

/** Sets `commit` on each finding, by bisecting the first-parent line and going into a merge's other lines. */
export async function blame(push: PushedRef, tipId: string, findings: readonly Finding[]): Promise<void> {
  const { commits } = push;
  const deadline = Date.now() + TIME_LIMIT_MS;
  let probes = findings.length > FEW_FINDINGS ? FREE_PROBES : 0;
  const assign = ({ commit, tracked }: CommitFindings, commitIsBound: boolean): void => {
    for (const { finding } of tracked) Object.assign(finding, { commit, commitIsBound });
  };
  const isOutOfTime = (): boolean => ++probes > FREE_PROBES && Date.now() > deadline;

  /** `earlier` are the commits just before `current` that may have the findings too, newest first. */
  async function bisect(current: CommitFindings, earlier: readonly string[], guesses = GUESSES): Promise<void> {
    if (current.tracked.length === 0) return;
    if (earlier.length === 0) return enterMerge(current);
    if (isOutOfTime()) return assign(current, true);
    const guess = guesses > 0 ? await lastEdit(push, current, earlier) : undefined;
    const middle = guess ?? earlier.length >> 1;
    const [older, newer] = await probe(push, current, earlier[middle]!);
    await bisect(newer, earlier.slice(0, middle), guesses - 1);
    await bisect(older, earlier.slice(middle + 1), guesses - 1);
  }

  async function enterMerge(current: CommitFindings): Promise<void> {
    let rest = current;
    for (const parent of commits.get(current.commit)!.slice(1)) {
      if (!commits.has(parent) || rest.tracked.length === 0) continue;
      if (isOutOfTime()) return assign(rest, true);
      const [inherited, own] = await probe(push, rest, parent);
      await bisect(inherited, firstParentsOf(parent));
      rest = own;
    }
    assign(rest, false);
  }

  function firstParentsOf(commit: string): string[] {
    const line: string[] = [];
    for (let id = commits.get(commit)![0]; id && commits.has(id); id = commits.get(id)![0]) line.push(id);
    return line;
  }

  const tracked = findings.map((finding) => ({ finding, path: finding.path }));
  await bisect({ commit: tipId, tree: push.change.tip.tree, tracked }, firstParentsOf(tipId));
}

/** The index in `earlier` of the last edit of the first finding's file, or 0 if that edit is later. It loads no tree. */
async function lastEdit(
  push: PushedRef,
  later: CommitFindings,
  earlier: readonly string[],
): Promise<number | undefined> {
  const { finding, path } = later.tracked[0]!;
  if (finding.line === undefined || /[\r\n]/.test(path)) return undefined;
  let unchanged = 0;
  for (let high = earlier.length; unchanged < high;) {
    const middle = (unchanged + high) >> 1;
    const [object] = await push.repository.lookUp([`${earlier[middle]}:${path}`]);
    if (object!.id === later.tree.get(path)!.id) unchanged = middle + 1;
    else high = middle;
  }
  return unchanged < earlier.length ? Math.max(unchanged - 1, 0) : undefined;
}

/** Divides the findings into those that `commit` has too, and those that it has not. */
async function probe(
  push: PushedRef,
  later: CommitFindings,
  commit: string,
): Promise<[CommitFindings, CommitFindings]> {
  const { repository, checker, config, change } = push;
  const snapshot = await repository.commit(commit);
  const { tree } = snapshot;
  const base = new Base(tree, later.tree, repository.read);
  if (later.tracked.some(({ path }) => !tree.get(path))) await base.followRenames();
  const paths = later.tracked.map(({ path }) => (tree.get(path) ?? base.formerOf(later.tree.get(path)!))?.path);

  const files = [...new Set(paths.filter((path) => path !== undefined))];
  const found = await checker.introduced({ ...change, tip: snapshot }, config, { files });
  const present = new Set(found.map((finding) => `${identityOf(finding)}\0${finding.path}`));
  const isPresent = ({ finding }: TrackedFinding, index: number): boolean =>
    present.has(`${identityOf(finding)}\0${paths[index]}`);
  const older = later.tracked.flatMap((each, index) =>
    isPresent(each, index) ? { ...each, path: paths[index]! } : [],
  );
  return [
    { commit, tree, tracked: older },
    { ...later, tracked: later.tracked.filter((each, index) => !isPresent(each, index)) },
  ];
}
