import { GIT_P4_REFS, listRefs } from '../sources/git/history.js';
import { gitLines } from '../sources/git/process.js';
import type { Repository } from '../sources/git/repository.js';
import type { Finding } from '../rules/finding.js';

const ADVICE =
  'Only the last commit has the old spelling, so commit this with --amend. As a commit of its own, git-p4 could not submit it.';

const mayBlockAnAmend = ({ rule, severity }: Finding): boolean => rule === 'case-only-rename' && severity === 'error';

/**
 * Git does not tell a hook about `--amend`, which is how a name is fixed before Perforce sees it. So a change of case
 * only warns where an amend would leave none. If it becomes a commit of its own, the push and the submit still stop it.
 */
export async function allowingAmend(repository: Repository, findings: Finding[]): Promise<Finding[]> {
  const parent = findings.some(mayBlockAnAmend) && (await repository.findCommit('HEAD^'));
  if (!parent) return findings;
  const upstream = ['refs/remotes/', ...GIT_P4_REFS];
  if ((await gitLines(repository.place, ['for-each-ref', '--contains=HEAD', ...upstream])).length > 0) return findings;

  // With no upstream, HEAD may already be shared. Then only a rename back to the old name is taken for an amend.
  const isUnsent = (await listRefs(repository, upstream)).length > 0;
  const { tree } = await repository.commit(parent);
  return findings.map((finding) =>
    mayBlockAnAmend(finding) && !tree.get(finding.target!) && (isUnsent || tree.get(finding.path))
      ? { ...finding, severity: 'warning', advice: ADVICE }
      : finding,
  );
}
