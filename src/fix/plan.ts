import type { Checker } from '../check/checker.js';
import type { Finding } from '../rules/finding.js';
import { withProposals } from '../rules/proposals.js';
import { fold } from '../tree/fold.js';
import { isWithin } from '../tree/paths.js';
import type { Snapshot } from '../tree/snapshot.js';
import { Draft, type Plan } from './draft.js';
import type { Job } from './job.js';
import { Planner, Refusals } from './planner.js';
import { withStaleSpellingsFixed } from './stale-spellings.js';

/** One fix can bring another fault to light, but not without end. */
const MAX_ROUNDS = 64;

/** Works out every fix in memory. Nothing is written. `closed` has the answer of `Keeper.open`, once it was asked. */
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

    const [harm] = await harmOf(job, draft, checker);
    if (!harm)
      return withStaleSpellingsFixed(job, { ...draft.plan, left: findings.map((each) => planner.explained(each)) });
    refuseCauseOf(harm, draft, refusals);
  }
}

async function judge(job: Job, draft: Draft, checker: Checker): Promise<Finding[]> {
  const { source, config, all, limit = (findings) => findings } = job;
  const change = await source.change();
  const { after, renames } = draft.plan;
  const disk = source.disk && draft.viewOf(source.disk(change.tip.tree));
  const ofChange = job.move ? [] : await checker.judge({ ...change, tip: after }, config, { all, disk });
  // No base knows of a reference that is new, and that one of our own moves breaks.
  const moved = renames.length > 0 ? await checker.introduced({ tip: after, bases: [draft.unmoved()] }, config) : [];
  // A name that was never committed may change its case freely.
  const ofMoves = moved.filter(
    ({ rule, target }) => rule !== 'case-only-rename' || change.bases.some(({ tree }) => tree.get(target!)),
  );
  const placeOf = ({ path, line, column, rule }: Finding): string => `${line ?? rule}:${column}:${path}`;
  const known = new Set(ofMoves.map(placeOf));
  const findings = [...ofMoves, ...ofChange.filter((finding) => !known.has(placeOf(finding)))];
  return withProposals(limit(findings), after.tree);
}

/** The errors for which a hook would block the result, where it had nothing against the tip. */
async function harmOf({ source, config, hookBases: bases }: Job, draft: Draft, checker: Checker): Promise<Finding[]> {
  const { tip } = await source.change();
  if (!bases || draft.plan.after.tree === tip.tree) return [];
  const errorsOf = async (snapshot: Snapshot): Promise<Finding[]> =>
    (await checker.introduced({ tip: snapshot, bases }, config)).filter(({ severity }) => severity === 'error');
  const placeOf = (path: string, { line, rule }: Finding): string => `${line ?? rule}:${fold(path)}`;
  const errors = await errorsOf(draft.plan.after);
  const old = new Set(errors.length > 0 ? (await errorsOf(tip)).map((error) => placeOf(error.path, error)) : []);
  return errors.filter((error) => !old.has(placeOf(draft.formerPathOf(error.path), error)));
}

/** Takes the likeliest steps out of the next plan. Each call takes at least one, so planning ends. */
function refuseCauseOf({ path, target = path, message }: Finding, draft: Draft, refusals: Refusals): void {
  const { renames, fixes, added } = draft.plan;
  const former = draft.formerPathOf(path);
  const moves = renames.map(({ from }) => ['move', from] as const);
  const contents = [...added.map(({ path }) => path), ...[...fixes.keys()].map((each) => draft.formerPathOf(each))].map(
    (each) => ['edit', each] as const,
  );
  const suspects = [
    moves.filter(([, from], at) =>
      [path, target].some((each) => isWithin(each, renames[at]!.to) || isWithin(each, from)),
    ),
    contents.filter(([, each]) => each === former),
    moves,
    contents,
  ];
  for (const [step, each] of suspects.find((steps) => steps.length > 0)!)
    refusals.set(step, each, `The commit would then be blocked in ${path}: ${message}. Fix the two by hand.`);
}
