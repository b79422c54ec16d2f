import { applyPlan } from '../fix/apply.js';
import type { Plan } from '../fix/draft.js';
import type { Job } from '../fix/job.js';
import { planFix } from '../fix/plan.js';
import { previewPlan } from '../fix/preview.js';
import { isFixable, isGuess } from '../rules/finding.js';
import { printableLine } from '../text/printable.js';
import { report, SESSION_OPTIONS } from './checking.js';
import { EXIT, type Invocation, type Option } from './command.js';
import { summaryOf } from './fix-summary.js';
import { complain, print, say } from './output.js';

// What the commands that fix have in common.

export const FIX_OPTIONS: Record<string, Option> = {
  'dry-run': { help: 'print a diff and change nothing' },
  'p4-edit': { help: 'open read-only files in Perforce first' },
  ...SESSION_OPTIONS,
};

/** Plans twice if version control has to open the files: the second plan leaves out those that it could not open. */
export async function planFor(invocation: Invocation, job: Job): Promise<Plan> {
  const plan = await planFix(job);
  const paths = [...plan.diskEdits.values()].map(({ path }) => path);
  if (!job.versionControl.open || paths.length === 0 || invocation.has('dry-run')) return plan;
  const closed = await job.versionControl.open(paths);
  for (const reason of closed.values()) await complain(reason);
  return planFix(job, closed);
}

/** Shows the plan or carries it out, says what is left, and gives the exit status. */
export async function carryOut(invocation: Invocation, job: Job, plan: Plan): Promise<number> {
  if (invocation.has('dry-run')) await print(await previewPlan(plan));
  else {
    const problems = await applyPlan(job, plan);
    for (const problem of problems) await say(problem);
    if (problems.length > 0) {
      await say('The fix is incomplete. Correct the problems above, then run this command again.');
      return EXIT.found;
    }
    await print(summaryOf(plan, job.versionControl.record ? 'in the index and on disk' : 'on disk').map(printableLine));
  }
  const left = { findings: plan.left, tip: plan.after, rootDir: async () => job.files.root };
  const status = await report(invocation, [left], 'after-fix');
  return plan.left.some((each) => isFixable(each) || (job.unsafe && isGuess(each))) ? EXIT.found : status;
}
