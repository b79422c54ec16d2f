import { identityOf, type Finding } from '../../rules/finding.js';
import { linesIfAny } from '../../sources/git/history.js';
import type { PushedRef } from './blame.js';

const MERGE_FIRST =
  'Only the merge has this fault. If this is a pull request, first merge the target branch into yours, or rebase onto it.';

/** Adds advice to the findings that the merged branch does not have by itself. Its author cannot see those yet. */
export async function adviseMerging(
  { repository, checker, config }: PushedRef,
  { targetId, branchId }: { targetId: string; branchId: string },
  findings: readonly Finding[],
): Promise<void> {
  const forkIds = await linesIfAny(repository, ['merge-base', '--all', targetId, branchId]);
  if (!forkIds || forkIds.includes(targetId) || forkIds.includes(branchId)) return;
  const [tip, ...bases] = await Promise.all([branchId, ...forkIds].map((id) => repository.commit(id)));
  const own = new Set(
    (await checker.introduced({ tip: tip!, bases }, config)).map((each) => `${identityOf(each)} ${each.path}`),
  );
  for (const finding of findings) {
    if (!own.has(`${identityOf(finding)} ${finding.path}`))
      finding.advice = [finding.advice, MERGE_FIRST].filter(Boolean).join(' ');
  }
}
