import { identityOf, type Finding } from '../../rules/finding.js';
import { linesIfAny } from '../../sources/git/history.js';
import type { PushedRef } from './blame.js';

const MERGE_FIRST =
  'Only the merge has this problem. If this is a pull request, first merge the target branch into yours, or rebase onto it.';

const keyOf = (finding: Finding): string => `${identityOf(finding)} ${finding.path}`;

/** Adds advice to the findings that the merged branch does not have by itself. Its author cannot see those yet. */
export async function adviseMerging(
  { repository, checker, config }: PushedRef,
  { targetId, branchIds }: { targetId: string; branchIds: readonly string[] },
  findings: readonly Finding[],
): Promise<void> {
  for (const branchId of branchIds) {
    const forkIds = await linesIfAny(repository, ['merge-base', '--all', targetId, branchId]);
    const hasDiverged = forkIds && !forkIds.includes(targetId) && !forkIds.includes(branchId);
    if (!hasDiverged) continue;
    const [tip, ...bases] = await Promise.all([branchId, ...forkIds].map((id) => repository.commit(id)));
    const own = new Set((await checker.introduced({ tip: tip!, bases }, config)).map(keyOf));
    for (const finding of findings.filter((each) => !own.has(keyOf(each))))
      finding.advice = finding.advice ? `${finding.advice} ${MERGE_FIRST}` : MERGE_FIRST;
    return;
  }
}
