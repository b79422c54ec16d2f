import { CasegateError } from '../../errors.js';
import type { Job } from '../../fix/job.js';
import { changelistJobs, diskJob, indexJob, withP4Edit } from '../../run/fix-jobs.js';
import { mergeProblem } from '../../run/merge-preview.js';
import { findingsAbout } from '../../run/path-filter.js';
import { Session } from '../../run/session.js';
import { isDepotPath } from '../../sources/perforce/syntax.js';
import { report, sessionOptions } from '../checking.js';
import { EXIT, type Command, type Invocation } from '../command.js';
import { carryOut, FIX_OPTIONS, planFor } from '../fixing.js';
import { say } from '../output.js';

const SCOPES = ['all', 'since', 'worktree', 'changelist', 'attempt'];

export const command: Command = {
  usage: '[PATH...] [--all | --since BASE | --worktree [--changed] | --changelist N [//DEPOT/PATH...]]',
  description:
    'Fixes the staged findings, in the index and on disk. Unstaged work stays, and stays unstaged.\n' +
    'PATHs limit what is rewritten.',
  example: 'fix --dry-run',
  options: {
    all: { help: 'fix every finding in the index, old ones too' },
    since: { value: 'BASE', help: 'fix what BASE..HEAD introduced, as after a refused push' },
    worktree: { help: 'fix every finding on disk, and leave the index alone' },
    changed: { help: 'with --worktree: fix only what is new since HEAD, or since the last Perforce sync' },
    changelist: { value: 'N', help: 'fix what this pending Perforce changelist introduces, and open files in it' },
    attempt: { value: 'TREE', help: 'fix a refused `git commit -a` or `git commit PATH`. Its report names the TREE' },
    accept: { help: 'also add the untracked files that references name, and give refused names new ones' },
    unsafe: { help: 'also apply the suggestions, which are guesses, and list them apart' },
    ...FIX_OPTIONS,
  },
  maxOperands: Infinity,
  async run(invocation) {
    const { has, value, values } = invocation;
    const [scope, other] = SCOPES.filter((name) => has(name) || value(name) !== undefined);
    if (has('changed') && !has('worktree')) throw new CasegateError('--changed goes only with --worktree');
    if (other) throw new CasegateError(`give --${scope} or --${other}, not both`);
    return Session.use(sessionOptions(invocation), async (session) => {
      const jobs = await jobsFor(invocation, session);
      const [since] = values('since');
      const merge = since === undefined ? undefined : await mergeProblem(session, since);
      let status: number = merge?.blocks ? EXIT.found : EXIT.passed;
      let hasPlan = false;
      for (const plain of jobs) {
        const job = {
          ...plain,
          all: has('all'),
          accept: has('accept'),
          unsafe: has('unsafe'),
          limit: await limitOf(invocation, plain),
        };
        const plan = await planFor(invocation, job);
        const isEmpty = [plan.fixed, plan.renames, plan.respellings, plan.added, plan.left].flat().length === 0;
        hasPlan ||= !isEmpty;
        // Do not print "Nothing to fix" yet: errors that this plan cannot see may be reported below.
        if (isEmpty && (merge?.blocks || scope === 'changelist')) continue;
        status = Math.max(status, await carryOut(invocation, job, plan));
      }
      if (scope === 'changelist' && status === EXIT.passed)
        status = await reportOutOfReach(invocation, session, hasPlan);
      if (scope === 'changelist' && !hasPlan && status === EXIT.passed) await say('Nothing to fix.');
      if (merge) await say(merge.text);
      return status;
    });
  },
};

/** A trigger's report names its roots among the operands. */
function operandsOf({ operands, cwd, value }: Invocation): { roots: string[]; paths: string[] } {
  const isRoot = (operand: string): boolean => value('changelist') !== undefined && isDepotPath(operand, cwd);
  return { roots: operands.filter(isRoot), paths: operands.filter((operand) => !isRoot(operand)) };
}

/** "Nothing to fix" after a refused submit would leave the user with no next step. */
async function reportOutOfReach(invocation: Invocation, session: Session, hasPlan: boolean): Promise<number> {
  const { roots, paths } = operandsOf(invocation);
  // With PATHs or a dry run, some findings that `fix` can reach are still unfixed.
  if (paths.length > 0 || (hasPlan && invocation.has('dry-run'))) return EXIT.passed;
  const { errorsOutOfReach } = await import('../../run/perforce/fix.js');
  const left = await errorsOutOfReach(session, invocation.value('changelist')!, roots, hasPlan);
  if (!left) return EXIT.passed;
  await report(invocation, left.outcomes, 'after-fix');
  await say(left.reason);
  return EXIT.found;
}

async function jobsFor(invocation: Invocation, session: Session): Promise<Job[]> {
  const { has, value, values } = invocation;
  const changelist = value('changelist');
  if (changelist !== undefined) return changelistJobs(session, changelist, operandsOf(invocation).roots);
  const choice = { since: values('since'), attempt: value('attempt') };
  const job = await (has('worktree') ? diskJob(session, { onlyChanged: has('changed') }) : indexJob(session, choice));
  return [has('p4-edit') ? withP4Edit(job) : job];
}

async function limitOf(invocation: Invocation, { source, files }: Job): Promise<Job['limit']> {
  const [{ cwd }, { paths: operands }] = [invocation, operandsOf(invocation)];
  if (operands.length === 0) return undefined;
  const { tip, bases } = await source.change();
  const place = { cwd, workTree: files.root, trees: [tip, ...bases].map(({ tree }) => tree) };
  // Keep only the findings in these files, and not those in other files that point at them.
  return (findings) =>
    findingsAbout(
      findings.map((finding) => ({ ...finding, target: undefined, finding })),
      operands,
      place,
    ).map(({ finding }) => finding);
}
