import type { Outcome, Session } from '../session.js';
import { CasegateError } from '../../errors.js';
import { commitsAt, listRefs } from '../../sources/git/history.js';
import { blocks } from '../../rules/finding.js';
import { isZeroId, judgePush, type RefUpdate } from './push.js';

/** Git gives "<local ref> <local id> <remote ref> <remote id>" for each ref. The first may hold spaces. */
export async function prePush(session: Session, lines: readonly string[], url?: string): Promise<Outcome[]> {
  const { repository } = session;
  const updates: RefUpdate[] = [];
  for (const line of lines) {
    const [, newId, ref, remoteId] = / ([0-9a-f]{40,64}) (\S+) ([0-9a-f]{40,64})$/.exec(line) ?? [];
    if (!ref) throw new CasegateError(`pre-push cannot read this line from Git: ${line.slice(0, 200)}`);
    // Notes and the like hold no sources.
    if (isZeroId(newId!) || !/^refs\/(heads|tags|for)\//.test(ref)) continue;
    updates.push({
      ref,
      newId: newId!,
      oldId: isZeroId(remoteId!) ? undefined : await repository.findCommit(remoteId!),
    });
  }
  if (updates.length === 0) return [];

  // What came from any remote is not this user's fault, even when it goes on to another.
  const fetched = await listRefs(repository, ['refs/remotes/']);
  const accepted = [...fetched.map(({ id }) => id), ...updates.flatMap(({ oldId }) => oldId ?? [])];
  const outcomes = await judgePush(session, updates, accepted, session.options);
  const mayBeOld = ({ findings, baseIds }: Outcome): boolean =>
    blocks(findings) || (findings.length > 0 && !baseIds?.length);
  if (url === undefined || !outcomes.some(mayBeOld)) return outcomes;

  // A bare clone, or one of a tag or a single branch, does not track all that it got. Only the remote can tell.
  const known = new Set(accepted);
  const more = (await commitsAt(repository, url)).filter((id) => !known.has(id));
  return more.length > 0 ? judgePush(session, updates, [...accepted, ...more], session.options) : outcomes;
}
