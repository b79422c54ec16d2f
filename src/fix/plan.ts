import type { Checker } from '../check/checker.js';
import { isGuess, replacementOf, type Finding, type Rename } from '../rules/finding.js';
import { withProposals } from '../rules/proposals.js';
import { fold } from '../tree/fold.js';
import { isWithin } from '../tree/paths.js';
import type { Snapshot } from '../tree/snapshot.js';
import { Draft, type Plan } from './draft.js';
import type { Job } from './job.js';
import { Planner, Refusals } from './planner.js';
import { withStaleSpellingsFixed } from './stale-spellings.js';

/** One fix can uncover another finding. This limits how often. */
const MAX_ROUNDS = 64;

/** Works out every fix in memory. Nothing is written. `closed` has the files that `VersionControl.open` refused. */
export async function planFix(job: Job, closed?: ReadonlyMap<string, string>): Promise<Plan> {
  const { tip } = await job.source.change();
  const refusals = new Refusals(closed);
  for (;;) {
    const draft = new Draft(tip);
    const checker = job.checkerOf(draft.read);
    const planner = new Planner(job, draft, refusals, job.versionControl.open !== undefined && !closed);
    for (const move of [job.move ?? []].flat()) await planner.moveAsAsked(move);
    let findings = await judge(job, draft, checker);
    for (let round = 1; round < MAX_ROUNDS && (await planner.advance(findings, checker)); round++)
      findings = await judge(job, draft, checker);

    const errors = await newErrorsOf(job, draft, checker);
    if (errors.length === 0)
      return withStaleSpellingsFixed(job, { ...draft.plan, left: findings.map((each) => planner.explained(each)) });
    refuseCausesOf(errors, draft, refusals);
  }
}

async function judge(job: Job, draft: Draft, checker: Checker): Promise<Finding[]> {
  const { source, config, all, limit = (findings) => findings } = job;
  const change = await source.change();
  const { after, renames, formerPaths: knownRenames } = draft.plan;
  const disk = source.disk && draft.viewOf(source.disk(change.tip.tree));
  const ofChange = job.move ? [] : await checker.judge({ ...change, tip: after }, config, { all, disk });
  // Our own moves may break a new reference. No base has that reference, so compare with the result before the moves.
  const moved =
    renames.length > 0 ? await checker.introduced({ tip: after, bases: [draft.unmoved()], knownRenames }, config) : [];
  // A name that was never committed may change its case freely. `ofChange` has the others, unless the job is a move.
  const ofMoves = moved
    .filter(
      ({ rule, target }) =>
        rule !== 'case-only-rename' || (job.move && change.bases.some(({ tree }) => tree.get(target!))),
    )
    .map((finding) => withoutDoubt(finding, job, draft));
  const placeOf = ({ path, line, column, rule }: Finding): string => `${line ?? rule}:${column}:${path}`;
  const known = new Set(ofMoves.map(placeOf));
  const findings = [...ofMoves, ...ofChange.filter((finding) => !known.has(placeOf(finding)))];
  return withProposals(limit(findings), after.tree);
}

/**
 * A reference that had a file's exact spelling until the plan changed its case follows the file, although by itself it
 * would be a guess. A string follows only the renames that the user has accepted in bulk.
 */
function withoutDoubt(finding: Finding, { accept }: Job, draft: Draft): Finding {
  const { rule, target } = finding;
  if (!isGuess(finding) || rule === 'reference-broken' || (rule === 'string-path-case' && !accept)) return finding;
  const entry = target === undefined ? undefined : draft.tree.get(target);
  const { path } = entry?.leaves()[0] ?? {};
  if (path === undefined || draft.formerPathOf(path) === path || fold(draft.formerPathOf(path)) !== fold(path))
    return finding;
  return { ...finding, expected: replacementOf(finding), suggestion: undefined, mayBeText: false, advice: undefined };
}

/** The errors that a hook would report for the result, and did not report before the fix. */
async function newErrorsOf(
  { source, config, hookBases: bases }: Job,
  draft: Draft,
  checker: Checker,
): Promise<Finding[]> {
  const { tip } = await source.change();
  if (!bases || draft.plan.after.tree === tip.tree) return [];
  const errorsOf = async (snapshot: Snapshot): Promise<Finding[]> =>
    (await checker.introduced({ tip: snapshot, bases }, config)).filter(({ severity }) => severity === 'error');
  const placeOf = (path: string, { line, rule }: Finding): string => `${line ?? rule}:${fold(path)}`;
  const errors = await errorsOf(draft.plan.after);
  const old = new Set(errors.length > 0 ? (await errorsOf(tip)).map((error) => placeOf(error.path, error)) : []);
  return errors.filter((error) => !old.has(placeOf(draft.formerPathOf(error.path), error)));
}

/** Refuses the steps that most likely caused these errors. Each call refuses at least one, so planning ends. */
function refuseCausesOf(errors: readonly Finding[], draft: Draft, refusals: Refusals): void {
  const { renames, fixes, added } = draft.plan;
  const edited = new Set([
    ...added.map(({ path }) => path),
    ...[...fixes.keys()].map((path) => draft.formerPathOf(path)),
  ]);
  const refuse = ({ path, message }: Finding, step: 'move' | 'edit', starts: readonly string[]): boolean => {
    for (const start of starts)
      refusals.set(step, start, `The commit would then be blocked in ${path}: ${message}. Fix both by hand.`);
    return starts.length > 0;
  };
  const startsOf = (moves: readonly Rename[]): string[] => moves.map(({ from }) => from);
  const explained = errors.filter((error) => {
    const { path, target = path } = error;
    const moves = renames.filter(({ from, to }) =>
      [path, target].some((each) => isWithin(each, to) || isWithin(each, from)),
    );
    return (
      refuse(error, 'move', startsOf(moves)) ||
      refuse(
        error,
        'edit',
        [draft.formerPathOf(path)].filter((each) => edited.has(each)),
      )
    );
  });
  if (explained.length === 0 && !refuse(errors[0]!, 'move', startsOf(renames))) refuse(errors[0]!, 'edit', [...edited]);
}
