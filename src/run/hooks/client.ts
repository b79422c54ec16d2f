import type { Outcome, Session } from '../session.js';
import { once } from '../../collections.js';
import { CasegateError } from '../../errors.js';
import { knownCommits, listRefs, refsAt } from '../../sources/git/history.js';
import { blocks } from '../../rules/finding.js';
import { isZeroId, judgePush, type RefUpdate } from './push.js';
import { findRefCollisions, refCollisionOutcomes } from './ref-collisions.js';

/** Git gives "<local ref> <local id> <remote ref> <remote id>" for each ref. The first may hold spaces. */
export async function prePush(session: Session, lines: readonly string[], url?: string): Promise<Outcome[]> {
  const { repository } = session;
  const updates: RefUpdate[] = [];
  const deleted = new Set<string>();
  for (const line of lines) {
    const [, newId, ref, remoteId] = / ([0-9a-f]{40,64}) (\S+) ([0-9a-f]{40,64})$/.exec(line) ?? [];
    if (!ref) throw new CasegateError(`pre-push cannot read this line from Git: ${line.slice(0, 200)}`);
    if (isZeroId(newId!)) deleted.add(ref);
    // Other refs, such as Git notes, have no sources.
    if (isZeroId(newId!) || !/^refs\/(heads|tags|for)\//.test(ref)) continue;
    updates.push({
      ref,
      newId: newId!,
      oldId: isZeroId(remoteId!) ? undefined : await repository.findCommit(remoteId!),
    });
  }
  if (updates.length === 0) return [];

  const remoteRefs = once(async () => (url === undefined ? [] : refsAt(repository, url)));
  const fetched = await listRefs(repository, ['refs/remotes/']);
  // Commits that came from any remote are not this user's, even when they are pushed to another remote.
  const accepted = new Set([...fetched.map(({ id }) => id), ...updates.flatMap(({ oldId }) => oldId ?? [])]);
  let outcomes = await judgePush(session, updates, [...accepted], session.options);
  const mayBeOld = ({ findings, baseIds }: Outcome): boolean =>
    blocks(findings) || (findings.length > 0 && !baseIds?.length);
  if (outcomes.some(mayBeOld)) {
    // A bare clone, or one of a tag or a single branch, does not track all that it got. Only the remote can tell.
    const more = (await knownCommits(repository, await remoteRefs())).filter((id) => !accepted.has(id));
    if (more.length > 0) outcomes = await judgePush(session, updates, [...accepted, ...more], session.options);
  }

  // The local refs show whether the remote is worth asking. They may be out of date, so only its answer blocks.
  const hasNewTag = updates.some(({ ref, oldId }) => !oldId && ref.startsWith('refs/tags/'));
  const pushed = new Set(updates.map(({ ref }) => ref));
  const local = [...fetched, ...(hasNewTag ? await listRefs(repository, ['refs/tags/']) : [])]
    .map(({ name }) => name.replace(/^refs\/remotes\/[^/]+\//, 'refs/heads/'))
    .filter((name) => !pushed.has(name));
  if (findRefCollisions(updates, local).length === 0) return outcomes;
  const names = (await remoteRefs()).map(({ name }) => name).filter((name) => !deleted.has(name));
  return [...outcomes, ...(await refCollisionOutcomes(session, findRefCollisions(updates, names), session.options))];
}
