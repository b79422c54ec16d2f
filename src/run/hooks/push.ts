import type { Outcome, Session } from '../session.js';
import { groupBy, once } from '../../collections.js';
import { loadConfig, type ConfigChoice } from '../load-config.js';
import { CasegateError, messageOf } from '../../errors.js';
import { commitsBetween, isAncestor, newestOf } from '../../sources/git/history.js';
import { Origins } from '../../sources/git/rebases.js';
import { identityOf, type Finding } from '../../rules/finding.js';
import type { Snapshot } from '../../tree/snapshot.js';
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
}

export const isZeroId = (id: string): boolean => /^0+$/.test(id);

/** Judges each ref at its tip, against the commits that `accepted` already reach. */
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
  const fresh = tips.filter(({ tipId }) => commits.has(tipId));
  for (const alike of groupBy(fresh, ({ tipId, oldId }) => `${tipId} ${oldId}`).values()) {
    const { ref, tipId, oldId } = alike[0]!;
    try {
      for (const outcome of await judgeTip(session, { commits, accepted, tipId, oldId }, choice)) {
        for (const { ref } of alike) {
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
}

async function judgeTip(session: Session, pushed: PushedTip, choice: PushChoice): Promise<Outcome[]> {
  const { repository } = session;
  const { commits, accepted, tipId, oldId } = pushed;
  const load = (ids: readonly string[]): Promise<Snapshot[]> => Promise.all(ids.map((id) => repository.commit(id)));
  const reached = new Set([tipId]);
  for (const id of reached) for (const parent of commits.get(id) ?? []) reached.add(parent);
  const own = [...commits.keys()].filter((id) => reached.has(id)).reverse();

  // An older boundary would excuse a fault that a newer one had already fixed.
  const baseIds = await newestOf(
    repository,
    [...reached].filter((id) => !commits.has(id)),
  );
  const bases = await load(baseIds);
  const tip = await repository.commit(tipId);
  const config = await loadConfig(tip, choice);
  const origins = once(() => Origins.of(repository, tipId, own));
  const earlierBases = once(async () => load(await (await origins()).earlierBases(baseIds)));

  const judge = async (replacedIds: readonly string[]): Promise<{ push: PushedRef; outcomes: Outcome[] }> => {
    const change = { tip, bases, replaced: await load(replacedIds), earlierBases };
    const push = { repository, checker: session.checker(), config, commits, change };
    const steps = choice.everyCommit || config.perforce ? await judgeEach(push, own, choice.everyCommit) : [];
    const keyOf = (finding: Finding): string => `${identityOf(finding)} ${finding.path}`;
    const inSomeCommit = new Set(steps.flatMap(({ findings }) => findings.map(keyOf)));
    // A change of case that goes through another name, in two commits, is the way that Perforce can follow.
    const findings = (await push.checker.introduced(change, config)).filter(
      (finding) => !inSomeCommit.has(keyOf(finding)) && !(config.perforce && finding.rule === 'case-only-rename'),
    );
    return { push, outcomes: [{ findings, tip, tipId, baseIds, replacedIds }, ...steps] };
  };

  const old = oldId && (await repository.findCommit(oldId));
  const forcedOver = old && !reached.has(old) && !(await isAncestor(repository, old, tipId)) ? [old] : [];
  let { push, outcomes } = await judge(forcedOver);
  const hasOtherBranches = accepted.some((id) => !reached.has(id));
  if (hasOtherBranches && outcomes.some(({ findings }) => findings.length > 0)) {
    // The faults of an accepted branch stay old when it is rebased onto another.
    const originals = (await (await origins()).originals(accepted)).filter((id) => id !== old);
    if (originals.length > 0) ({ push, outcomes } = await judge([...forcedOver, ...originals]));
  }
  await blame(push, tipId, outcomes[0]!.findings);
  return outcomes;
}

/** What each commit introduces by itself. git-p4 submits them one by one, so there a bad path always counts. */
async function judgeEach(push: PushedRef, own: readonly string[], referencesToo = false): Promise<Outcome[]> {
  const { repository, checker, config, commits } = push;
  const { bases, replaced = [], earlierBases } = push.change;
  const why = referencesToo ? 'this server judges each one' : 'git-p4 submits each one';
  const advice = `A later commit cannot fix this, since ${why}. Change that commit, with git rebase -i or an amend.`;
  const outcomes: Outcome[] = [];
  for (const commit of own) {
    const parents = await Promise.all(commits.get(commit)!.map((id) => repository.commit(id)));
    const tip = await repository.commit(commit);
    // A fault that a commit of the push has fixed is not old any more, but one from before a forced push is.
    const step = { tip, bases: parents, replaced: referencesToo ? replaced : [...bases, ...replaced], earlierBases };
    const findings = await checker.introduced(step, config, referencesToo ? {} : { files: [] });
    if (findings.length > 0)
      outcomes.push({ tip, findings: findings.map((finding) => ({ ...finding, commit, advice, inHistory: true })) });
  }
  return outcomes;
}
