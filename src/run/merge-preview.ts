import { blocks } from '../rules/finding.js';
import { isAncestor, mergedTree } from '../sources/git/history.js';
import { loadConfig } from './load-config.js';
import type { Session } from './session.js';

/**
 * A server may refuse the merge of two branches that are each correct: one renames a header, and the other includes it
 * under its old name. `fix` cannot see that until the user has merged. Returns what to tell the user, if anything.
 */
export async function mergeProblem(
  session: Session,
  revision: string,
): Promise<{ text: string; blocks: boolean } | undefined> {
  const { repository } = session;
  const [baseId, head] = [await repository.commitId(revision), await repository.commitId('HEAD')];
  if ((await isAncestor(repository, baseId, head)) || (await isAncestor(repository, head, baseId))) return undefined;
  const next = `Merge ${revision} or rebase onto it first, then run this command again.`;
  const treeId = await mergedTree(repository, head, baseId);
  if (!treeId)
    return {
      text: `This Git cannot try a merge with ${revision}. If a server refused that merge: ${next}`,
      blocks: false,
    };

  const [tip, ...bases] = await Promise.all([treeId, baseId, head].map((id) => repository.commit(id)));
  const findings = await session.checker().introduced({ tip: tip!, bases }, await loadConfig(tip!, session.options));
  const error = findings.find((finding) => blocks([finding]));
  return (
    error && {
      text: `A merge with ${revision} would have an error in ${error.path}: ${error.message}. ${next}`,
      blocks: true,
    }
  );
}
