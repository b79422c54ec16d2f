import { Base } from '../../check/base.js';
import type { Checker } from '../../check/checker.js';
import type { Config } from '../../config/config.js';
import type { Repository } from '../../sources/git/repository.js';
import { identityOf, type Finding } from '../../rules/finding.js';
import type { Change } from '../../tree/snapshot.js';
import type { Tree } from '../../tree/tree.js';

/** Naming a commit is a courtesy, and must not be what makes a hook time out. */
const TIME_LIMIT_MS = 2500;
/** Small pushes get an exact answer however busy the server is. */
const FREE_PROBES = 14;
/** A finding mostly came with its file's last edit. Two probes show that: at the edit, and just before it. */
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

/** A finding, and the path that it has in the commit at hand. */
interface Suspect {
  finding: Finding;
  path: string;
}

/** Findings that a commit is known to have. */
interface Sighting {
  commit: string;
  tree: Tree;
  suspects: Suspect[];
}

/** Sets `commit` on each finding, by bisecting the first-parent line and going into a merge's other lines. */
export async function blame(push: PushedRef, tipId: string, findings: readonly Finding[]): Promise<void> {
  const { commits } = push;
  const deadline = Date.now() + TIME_LIMIT_MS;
  let probes = findings.length > FEW_FINDINGS ? FREE_PROBES : 0;
  const settle = ({ commit, suspects }: Sighting, commitIsBound: boolean): void => {
    for (const { finding } of suspects) Object.assign(finding, { commit, commitIsBound });
  };
  const isOutOfTime = (): boolean => ++probes > FREE_PROBES && Date.now() > deadline;

  /** `earlier` are the commits just before the sighting that may have the findings too, newest first. */
  async function bisect(sighting: Sighting, earlier: readonly string[], guesses = GUESSES): Promise<void> {
    if (sighting.suspects.length === 0) return;
    if (earlier.length === 0) return enterMerge(sighting);
    if (isOutOfTime()) return settle(sighting, true);
    const guess = guesses > 0 ? await lastEdit(push, sighting, earlier) : undefined;
    const middle = guess ?? earlier.length >> 1;
    const [older, newer] = await probe(push, sighting, earlier[middle]!);
    await bisect(newer, earlier.slice(0, middle), guesses - 1);
    await bisect(older, earlier.slice(middle + 1), guesses - 1);
  }

  async function enterMerge(sighting: Sighting): Promise<void> {
    let rest = sighting;
    for (const parent of commits.get(sighting.commit)!.slice(1)) {
      if (!commits.has(parent) || rest.suspects.length === 0) continue;
      if (isOutOfTime()) return settle(rest, true);
      const [inherited, own] = await probe(push, rest, parent);
      await bisect(inherited, firstParentsOf(parent));
      rest = own;
    }
    settle(rest, false);
  }

  function firstParentsOf(commit: string): string[] {
    const line: string[] = [];
    for (let id = commits.get(commit)![0]; id && commits.has(id); id = commits.get(id)![0]) line.push(id);
    return line;
  }

  const suspects = findings.map((finding) => ({ finding, path: finding.path }));
  await bisect({ commit: tipId, tree: push.change.tip.tree, suspects }, firstParentsOf(tipId));
}

/** Where in `earlier` a suspect's file became what it is, or else the newest. No tree is loaded for this. */
async function lastEdit(push: PushedRef, later: Sighting, earlier: readonly string[]): Promise<number | undefined> {
  const { finding, path } = later.suspects[0]!;
  if (finding.line === undefined || /[\r\n]/.test(path)) return undefined;
  let alike = 0;
  for (let high = earlier.length; alike < high;) {
    const middle = (alike + high) >> 1;
    const [object] = await push.repository.lookUp([`${earlier[middle]}:${path}`]);
    if (object!.id === later.tree.get(path)!.id) alike = middle + 1;
    else high = middle;
  }
  return alike < earlier.length ? Math.max(alike - 1, 0) : undefined;
}

/** Divides the findings into those that `commit` has too, and those that it has not. */
async function probe(push: PushedRef, later: Sighting, commit: string): Promise<[Sighting, Sighting]> {
  const { repository, checker, config, change } = push;
  const snapshot = await repository.commit(commit);
  const { tree } = snapshot;
  const base = new Base(tree, later.tree, repository.read);
  if (later.suspects.some(({ path }) => !tree.get(path))) await base.followRenames();
  const paths = later.suspects.map(({ path }) => (tree.get(path) ?? base.formerOf(later.tree.get(path)!))?.path);

  const files = [...new Set(paths.filter((path) => path !== undefined))];
  const found = await checker.introduced({ ...change, tip: snapshot }, config, { files });
  const present = new Set(found.map((finding) => `${identityOf(finding)}\0${finding.path}`));
  const isPresent = ({ finding }: Suspect, index: number): boolean =>
    present.has(`${identityOf(finding)}\0${paths[index]}`);
  const older = later.suspects.flatMap((suspect, index) =>
    isPresent(suspect, index) ? { ...suspect, path: paths[index]! } : [],
  );
  return [
    { commit, tree, suspects: older },
    { ...later, suspects: later.suspects.filter((suspect, index) => !isPresent(suspect, index)) },
  ];
}
