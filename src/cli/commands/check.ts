import { CasegateError } from '../../errors.js';
import { changeOnDisk } from '../../run/disk-change.js';
import { findingsAbout } from '../../run/path-filter.js';
import { Session, type Outcome } from '../../run/session.js';
import { CHECK_OPTIONS, report, sessionOptions } from '../checking.js';
import type { Command, Invocation } from '../command.js';

export const command: Command = {
  usage:
    '[REV | BASE..TIP | --worktree [--changed] [PATH...] | //DEPOT/PATH[@CHANGE]... | [//DEPOT/PATH...] --changelist N]',
  description:
    'Reports every finding in a commit (default: HEAD), or what TIP introduces over its merge base with BASE.\n' +
    'A folder of a Perforce depot needs no workspace. A * in it stands for each branch.',
  example: 'check origin/main..HEAD --format github',
  options: {
    worktree: { help: 'check the files on disk, tracked or not, unless ignored. PATHs limit the findings' },
    changed: { help: 'with --worktree: report only what is new since HEAD, or since the last Perforce sync' },
    changelist: { value: 'N', help: 'check what this Perforce changelist, or "default", introduces' },
    ...CHECK_OPTIONS,
  },
  maxOperands: Infinity,
  async run(invocation) {
    const { operands } = invocation;
    const [revision] = operands;
    const onDisk = invocation.has('worktree');
    const changelist = invocation.value('changelist');
    const inDepot = !onDisk && operands.length > 0 && operands.every((operand) => operand.startsWith('//'));
    if (changelist !== undefined && (onDisk || (revision !== undefined && !inDepot)))
      throw new CasegateError('--changelist goes with neither a revision nor --worktree');
    if (invocation.has('changed') && !onDisk) throw new CasegateError('--changed goes only with --worktree');
    if (operands.length > 1 && !inDepot && !onDisk)
      throw new CasegateError(`unexpected argument "${operands[1]}". Usage: casegate check ${command.usage}`);
    return Session.use(sessionOptions(invocation), async (session) => {
      if (inDepot || changelist !== undefined) return checkInPerforce(invocation, session, changelist);
      if (onDisk) return report(invocation, [await checkDisk(invocation, session)], 'worktree');
      return report(invocation, [await session.revision(revision ?? 'HEAD')], 'commit');
    });
  },
};

async function checkDisk({ has, operands }: Invocation, session: Session): Promise<Outcome> {
  const outcome = await (has('changed') ? session.check(await changeOnDisk(session)) : session.workTree());
  if (operands.length === 0) return outcome;
  const workTree = (await outcome.rootDir!())!;
  const context = { ...session.options, workTree, trees: [outcome.tip.tree], whyUnchecked: 'is ignored or empty' };
  const findings = findingsAbout(outcome.findings, operands, context);
  return { ...outcome, findings, isFiltered: findings.length < outcome.findings.length };
}

async function checkInPerforce(invocation: Invocation, session: Session, changelist?: string): Promise<number> {
  const { checkChangelist, checkDepot } = await import('../../run/perforce/check.js');
  if (changelist === undefined) return report(invocation, await checkDepot(session, invocation.operands), 'depot');
  const { isSubmitted, outcomes } = await checkChangelist(session, changelist, invocation.operands);
  return report(invocation, outcomes, isSubmitted ? 'depot' : 'changelist');
}
