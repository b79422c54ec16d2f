import { CasegateError } from '../../errors.js';
import { Session } from '../../run/session.js';
import { CHECK_OPTIONS, report, sessionOptions } from '../checking.js';
import type { Command, Invocation } from '../command.js';

export const command: Command = {
  usage: '[REV | BASE..TIP | --worktree | //DEPOT/PATH[@CHANGE]... | [//DEPOT/PATH...] --changelist N]',
  description:
    'Reports every finding in a commit (default: HEAD), or what TIP introduces over its merge base with BASE.\n' +
    'A folder of a Perforce depot needs no workspace. A * in it stands for each branch.',
  example: 'check origin/main..HEAD --format github',
  options: {
    worktree: { help: 'check the files on disk, tracked or not, unless ignored' },
    changelist: { value: 'N', help: 'check what this Perforce changelist, or "default", introduces' },
    ...CHECK_OPTIONS,
  },
  maxOperands: Infinity,
  async run(invocation) {
    const { operands } = invocation;
    const [revision] = operands;
    const onDisk = invocation.has('worktree');
    const changelist = invocation.value('changelist');
    const inDepot = operands.length > 0 && operands.every((operand) => operand.startsWith('//'));
    if (onDisk && revision !== undefined) throw new CasegateError('give a revision or --worktree, not both');
    if (changelist !== undefined && (onDisk || (revision !== undefined && !inDepot)))
      throw new CasegateError('--changelist goes with neither a revision nor --worktree');
    if (operands.length > 1 && !inDepot)
      throw new CasegateError(`unexpected argument "${operands[1]}". Usage: casegate check ${command.usage}`);
    return Session.use(sessionOptions(invocation), async (session) => {
      if (inDepot || changelist !== undefined) return checkInPerforce(invocation, session, changelist);
      const outcome = await (onDisk ? session.workTree() : session.revision(revision ?? 'HEAD'));
      return report(invocation, [outcome], onDisk ? 'worktree' : 'commit');
    });
  },
};

async function checkInPerforce(invocation: Invocation, session: Session, changelist?: string): Promise<number> {
  const { checkChangelist, checkDepot } = await import('../../run/perforce/check.js');
  if (changelist === undefined) return report(invocation, await checkDepot(session, invocation.operands), 'depot');
  const { isSubmitted, outcomes } = await checkChangelist(session, changelist, invocation.operands);
  return report(invocation, outcomes, isSubmitted ? 'depot' : 'changelist');
}
