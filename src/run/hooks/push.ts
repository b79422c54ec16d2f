import type { Outcome, Session } from '../session.js';
import { groupBy } from '../../collections.js';
import type { Config } from '../../config/config.js';
import { loadConfig, type ConfigChoice } from '../load-config.js';
import { CasegateError, messageOf } from '../../errors.js';
import { commitsBetween, isAncestor, newestOf } from '../../sources/git/history.js';
import { blocks, identityOf, type Finding } from '../../rules/finding.js';
import { checkLimit } from '../../tree/limits.js';
import type { Snapshot } from '../../tree/snapshot.js';
import { originsOf } from '../origins.js';
import { adviseMerging } from './merge-advice.js';
import { blame, type NewCommits, type PushedRef } from './blame.js';

export interface RefUpdate {
  ref: string;
  /** Absent for a new ref. */
  oldId?: string;
  newId: string;
}

export interface PushChoice extends ConfigChoice {
  /** Judge each new commit, not only the tip. */
  everyCommit?: boolean;
  /** The tip may be a merge that the host made, which the user does not have. */
  onServer?: boolean;
}

export const isZeroId = (id: string): boolean => /^0+$/.test(id);

/** Checks each ref at its tip, against the commits that are reachable from `accepted`. */
export async function judgePush(
  session: Session,
  updates: readonly RefUpdate[],
  accepted: readonly string[],
  choice: PushChoice,
): Promise<Outcome[]> {
  const { repository } = session;
  const peeled = await repository.lookUp(updates.map(({ newId }) => `${newId}^{}`));
  const tips = updates.flatMap((update, index) => {
    const { type, id } = peeled[index]!;
    if (type === 'missing') throw new CasegateError(`${update.ref}: the object ${update.newId} cannot be read`);
    // A tag of a blob or a tree is never checked out.
    return type === 'commit' ? [{ ...update, tipId: id }] : [];
  });
  if (tips.length === 0) return [];

  const commits = await commitsBetween(
    repository,
    [...new Set(accepted)],
    [...new Set(tips.map(({ tipId }) => tipId))],
  );
  const rootDir = async (): Promise<string | undefined> => (await repository.layout()).workTree;
  const outcomes: Outcome[] = [];
  let findingCount = 0;
  const newTips = tips.filter(({ tipId }) => commits.has(tipId));
  for (const sameTip of groupBy(newTips, ({ tipId, oldId }) => `${tipId} ${oldId}`).values()) {
    const { ref, tipId, oldId } = sameTip[0]!;
    try {
      const tip = await repository.commit(tipId);
      const config = await loadConfig(tip, choice);
      for (const outcome of await judgeTip(session, { commits, accepted, tipId, oldId, tip, config }, choice)) {
        checkLimit('findings', (findingCount += outcome.findings.length * sameTip.length), config.limits);
        for (const { ref } of sameTip) {
          outcomes.push({ ...outcome, findings: outcome.findings.map((finding) => ({ ...finding, ref })), rootDir });
        }
      }
    } catch (error) {
      throw error instanceof CasegateError ? new CasegateError(`${ref}: ${messageOf(error)}`) : error;
    }
  }
  return outcomes;
}

interface PushedTip {
  commits: NewCommits;
  accepted: readonly string[];
  tipId: string;
  oldId: string | undefined;
  tip: Snapshot;
  config: Config;
}

async function judgeTip(session: Session, pushed: PushedTip, choice: PushChoice): Promise<Outcome[]> {
  const { repository } = session;
  const { commits, accepted, tipId, oldId, tip, config } = pushed;
  const load = (ids: readonly string[]): Promise<Snapshot[]> => Promise.all(ids.map((id) => repository.commit(id)));
  const reached = new Set([tipId]);
  for (const id of reached) for (const parent of commits.get(id) ?? []) reached.add(parent);
  const newIds = [...commits.keys()].filter((id) => reached.has(id)).reverse();

  // Use only the newest accepted commits as bases. An older one would excuse a finding that was fixed since.
  const baseIds = await newestOf(
    repository,
    [...reached].filter((id) => !commits.has(id)),
  );
  const bases = await load(baseIds);
  const origins = originsOf(repository, tipId, new Map(newIds.map((id) => [id, commits.get(id)!])), baseIds);
  const { earlierBases } = origins;

  const judge = async (replacedIds: readonly string[]): Promise<{ push: PushedRef; outcomes: Outcome[] }> => {
    const change = { tip, bases, replaced: await load(replacedIds), earlierBases };
    const push = { repository, checker: session.checker(), config, commits, change };
    const steps = choice.everyCommit || config.perforce ? await judgeEach(push, newIds, choice.everyCommit) : [];
    const keyOf = (finding: Finding): string => `${identityOf(finding)} ${finding.path}`;
    const inSomeCommit = new Set(steps.flatMap(({ findings }) => findings.map(keyOf)));
    // Perforce can follow a change of case that goes through another name, in two commits.
    const findings = (await push.checker.introduced(change, config)).filter(
      (finding) => !inSomeCommit.has(keyOf(finding)) && !(config.perforce && finding.rule === 'case-only-rename'),
    );
    return { push, outcomes: [{ findings, tip, tipId, baseIds, replacedIds }, ...steps] };
  };

  const old = oldId && (await repository.findCommit(oldId));
  const overwritten = old && !reached.has(old) && !(await isAncestor(repository, old, tipId)) ? [old] : [];
  let { push, outcomes } = await judge(overwritten);
  const hasOtherBranches = accepted.some((id) => !reached.has(id));
  if (hasOtherBranches && outcomes.some(({ findings }) => findings.length > 0)) {
    // The findings of an accepted branch stay old when it is rebased onto another, or squashed into another.
    const squashed = await origins.squashed();
    const unchecked = squashed.length > 0 ? await commitsBetween(repository, accepted, squashed) : undefined;
    const copied = [...(await origins.originals(accepted)), ...squashed.filter((id) => !unchecked!.has(id))];
    const originals = [...new Set(copied)].filter((id) => id !== old);
    if (originals.length > 0) ({ push, outcomes } = await judge([...overwritten, ...originals]));
  }
  const { findings } = outcomes[0]!;
  await blame(push, tipId, findings);
  if (choice.onServer && old && overwritten.length === 0 && blocks(findings)) {
    // A host may rebase the branch before it merges, and the second parent is then only a copy.
    const branchIds = [...commits.get(tipId)!.slice(1), ...(await origins.squashed())];
    await adviseMerging(push, { targetId: old, branchIds }, findings);
  }
  return outcomes;
}

/** What each commit introduces by itself. git-p4 submits them one by one, so there a bad path always counts. */
async function judgeEach(push: PushedRef, newIds: readonly string[], checksReferences = false): Promise<Outcome[]> {
  const { repository, checker, config, commits } = push;
  const { bases, replaced = [], earlierBases } = push.change;
  const why = checksReferences ? 'this server judges each one' : 'git-p4 submits each one';
  const advice = `A later commit cannot fix this, since ${why}. Change that commit, with git rebase -i or an amend.`;
  const outcomes: Outcome[] = [];
  let count = 0;
  for (const commit of newIds) {
    const parents = await Promise.all(commits.get(commit)!.map((id) => repository.commit(id)));
    const tip = await repository.commit(commit);
    // A finding that a commit of this push has fixed is no longer old. A finding from before a forced push stays old.
    const step = { tip, bases: parents, replaced: checksReferences ? replaced : [...bases, ...replaced], earlierBases };
    const findings = await checker.introduced(step, config, checksReferences ? {} : { files: [] });
    checkLimit('findings', (count += findings.length), config.limits);
    if (findings.length > 0)
      outcomes.push({ tip, findings: findings.map((finding) => ({ ...finding, commit, advice, inHistory: true })) });
  }
  return outcomes;
}
