import { changelistSources } from '../../sources/perforce/changelist.js';
import type { DepotSource } from '../../sources/perforce/depot.js';
import { submitSources } from '../../sources/perforce/submit.js';
import type { ConfigChoice } from '../load-config.js';
import type { Outcome, Session } from '../session.js';

/** A changelist may touch many branches. Each has paths of its own, so a finding then says which it is in. */
export function checkProjects(
  session: Session,
  projects: readonly DepotSource[],
  choice?: ConfigChoice,
): Promise<Outcome[]> {
  return Promise.all(
    projects.map(async (project) => {
      const outcome = await session.check(project, { choice });
      if (projects.length === 1) return outcome;
      const findings = outcome.findings.map((each) => ({ ...each, message: `${each.message} (in ${project.folder})` }));
      return { ...outcome, findings };
    }),
  );
}

export async function checkPending(session: Session, change: string): Promise<Outcome[]> {
  return checkProjects(session, await changelistSources(session.options.cwd, change));
}

export async function checkSubmit(session: Session, change: string, root: string): Promise<Outcome[]> {
  return checkProjects(session, await submitSources(session.options.cwd, change, root, session.cacheStoreIn));
}
