import { Session } from '../../run/session.js';
import { CasegateError } from '../../errors.js';
import { CHECK_OPTIONS, report, sessionOptions } from '../checking.js';
import type { Command } from '../command.js';

export const command: Command = {
  usage: '[REV | BASE..TIP | --worktree | --changelist N]',
  description:
    'Reports every finding in a commit (default: HEAD), or what TIP introduces over its merge base with BASE.',
  example: 'check origin/main..HEAD --format github',
  options: {
    worktree: { help: 'check the files on disk, tracked or not, unless ignored' },
    changelist: { value: 'N', help: 'check what this pending Perforce changelist, or "default", introduces' },
    ...CHECK_OPTIONS,
  },
  maxOperands: 1,
  async run(invocation) {
    const [revision] = invocation.operands;
    const onDisk = invocation.has('worktree');
    if (onDisk && revision !== undefined) throw new CasegateError('give a revision or --worktree, not both');
    const changelist = invocation.value('changelist');
    if (changelist !== undefined && (onDisk || revision !== undefined))
      throw new CasegateError('--changelist goes with neither a revision nor --worktree');
    return Session.use(sessionOptions(invocation), async (session) => {
      if (changelist !== undefined) {
        const { checkPending } = await import('../../run/hooks/perforce.js');
        return report(invocation, await checkPending(session, changelist), 'changelist');
      }
      const outcome = await (onDisk ? session.workTree() : session.revision(revision ?? 'HEAD'));
      return report(invocation, [outcome], onDisk ? 'worktree' : 'commit');
    });
  },
};
