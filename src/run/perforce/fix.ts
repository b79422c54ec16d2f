import { CasegateError } from '../../errors.js';
import { blocks } from '../../rules/finding.js';
import { Changelist } from '../../sources/perforce/changelist.js';
import type { DepotSource } from '../../sources/perforce/depot.js';
import { Perforce } from '../../sources/perforce/p4.js';
import type { Outcome, Session } from '../session.js';
import { checkProjects, withOrigins } from './projects.js';

/** As in //depot/main. */
const USUAL_BRANCH_DEPTH = 2;

async function pendingHere(session: Session, name: string): Promise<Changelist> {
  const changelist = await Changelist.read(new Perforce(session.options.cwd), name, session.incremental.listHeads);
  const { isSubmitted, otherWorkspace } = changelist;
  if (isSubmitted) throw new CasegateError(`changelist ${name} has been submitted`);
  if (otherWorkspace === undefined) return changelist;
  throw new CasegateError(`changelist ${name} belongs to the workspace ${otherWorkspace}. Run this command there`);
}

/** What `fix` works on. `roots` are those that the trigger's report named. */
export async function sourcesToFix(session: Session, name: string, roots: readonly string[]): Promise<DepotSource[]> {
  const changelist = await pendingHere(session, name);
  // Without the roots, any finding that a merge carries may be why the trigger refused.
  const projects = await changelist.inWorkspace(roots.length > 0 || changelist.wasRefused ? roots : undefined);
  return Promise.all(projects.map(async (project) => (await withOrigins(project)).source));
}

export interface OutOfReach {
  outcomes: Outcome[];
  /** Why `fix` did not see them, and what to do. */
  reason: string;
}

/**
 * The errors that a trigger would still report, after `fix` has done all that it can. The trigger sees the head
 * revisions and the shelf, and `fix` only what the workspace has.
 */
export async function errorsOutOfReach(
  session: Session,
  name: string,
  roots: readonly string[],
  hasFixed: boolean,
): Promise<OutOfReach | undefined> {
  if (name === 'default' && roots.length === 0) return undefined;
  const changelist = await pendingHere(session, name);
  const { open, onlyStored, wasRefused } = changelist;
  if (roots.length === 0 && !wasRefused && onlyStored.length === 0) return undefined;
  const files = [...open, ...onlyStored];
  // A refusal that nothing in the workspace explains has its cause further out.
  const maxDepth = wasRefused && !hasFixed ? USUAL_BRANCH_DEPTH : undefined;
  const folders = roots.length > 0 ? roots : await changelist.rootsOf(files, maxDepth);
  const outcomes = await checkProjects(session, await changelist.inDepot(files, folders));
  if (!outcomes.some(({ findings }) => blocks(findings))) return undefined;
  const reason =
    onlyStored.length > 0
      ? `fix cannot reach files that are only shelved. Run p4 unshelve -s ${name} -c ${name}, and then this command again.`
      : `fix cannot reach this in ${folders.join(' and ')}: it involves files that are outside the workspace's view, or ` +
        'not synced. Map and sync them and run this command again, or fix this by hand.';
  return { outcomes, reason };
}
