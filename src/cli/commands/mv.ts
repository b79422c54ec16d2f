import { CasegateError } from '../../errors.js';
import type { Plan } from '../../fix/draft.js';
import type { Finding } from '../../rules/finding.js';
import { withP4Edit } from '../../run/fix-jobs.js';
import { moveJobs } from '../../run/move-jobs.js';
import { Session } from '../../run/session.js';
import { sessionOptions } from '../checking.js';
import type { Command } from '../command.js';
import { carryOut, FIX_OPTIONS, planFor } from '../fixing.js';

export const command: Command = {
  usage: 'FROM TO',
  description:
    'Renames a file or folder in Git and on disk, and fixes the references to it and in it.\n' +
    'It can also change only the case, separate two colliding files, or merge two colliding folders.',
  example: 'mv src/net src/Net',
  options: FIX_OPTIONS,
  maxOperands: 2,
  async run(invocation) {
    const [from, to] = invocation.operands;
    if (!from || !to) throw new CasegateError('name what to move, and where. Usage: casegate mv FROM TO');
    return Session.use(sessionOptions(invocation), async (session) => {
      const jobs = await moveJobs(session, from, to);
      const [job, onDisk] = invocation.has('p4-edit') ? jobs.map(withP4Edit) : jobs;
      const plan = await planFor(invocation, job!);
      if (onDisk) addUnstaged(plan, await planFor(invocation, onDisk));
      return carryOut(invocation, job!, plan);
    });
  },
};

/** Adds what only the disk shows: unstaged references, and staged ones to untracked files that move with their folder. */
function addUnstaged(plan: Plan, { diskEdits, fixes, fixed, left }: Plan): void {
  for (const [path, edit] of diskEdits) plan.diskEdits.set(path, edit);
  for (const [path, rounds] of fixes) {
    const own = plan.fixes.get(path) ?? [];
    const merged = rounds.map((round, index) => new Map([...round, ...(own[index] ?? [])]));
    plan.fixes.set(path, [...merged, ...own.slice(rounds.length)]);
  }
  const known = new Set([...plan.left, ...plan.fixed].map(({ path, written }) => `${path}\0${written}`));
  const isNew = ({ path, written }: Finding): boolean => written !== undefined && !known.has(`${path}\0${written}`);
  plan.fixed = plan.fixed.concat(fixed.filter(isNew));
  plan.left = plan.left.concat(left.filter(isNew));
}
