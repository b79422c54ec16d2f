import { CasegateError } from '../../errors.js';
import { blocks, placeOf, type Finding } from '../../rules/finding.js';
import { Branches } from '../../sources/perforce/branches.js';
import { Perforce } from '../../sources/perforce/p4.js';
import { Roots } from '../../sources/perforce/roots.js';
import { submitSources } from '../../sources/perforce/submit.js';
import { changelistForm } from '../../sources/perforce/workspace.js';
import { checkProjects, hiddenFrom } from '../perforce/projects.js';
import type { Outcome, Session } from '../session.js';

/** The change-content trigger. `request` gets the submitter's name, for the log. */
export async function checkSubmit(
  session: Session,
  [change, ...folders]: readonly string[],
  request?: { user?: string },
): Promise<Outcome[]> {
  if (folders.length === 0)
    throw new CasegateError('the trigger needs %change% and at least one folder of the depot, such as //depot/main');
  if (!/^\d+$/.test(change!)) throw new CasegateError(`the trigger needs a changelist's number, not "${change}"`);
  const { options } = session;
  const p4 = new Perforce(options.cwd);
  if (request) request.user = (await changelistForm(p4, change!)).User;
  const roots = await Roots.of(p4, folders);
  const projects = await submitSources(
    { p4, roots, branches: new Branches(p4, session.incremental.listHeads) },
    change!,
  );
  const [outcomes, hidden] = await Promise.all([
    checkProjects(session, projects, { namesProject: roots.isMany }),
    hiddenFrom(session, p4, projects),
  ]);
  // The submitter may have no right to the hidden names either.
  for (const { folder } of hidden)
    options.notice?.(
      `a part of ${folder} is hidden from the trigger's user, and was not checked. Tell the server's admin`,
    );

  const findings = outcomes.flatMap((outcome) => outcome.findings);
  if (options.config === undefined || !blocks(findings)) return outcomes;
  // The submit is refused. Check again with the depot's own configuration, to learn which findings `fix` would see.
  const choice = { ...options, config: undefined };
  const unpinned = await checkProjects(session, projects, { choice, namesProject: roots.isMany }).catch(() => []);
  const keyOf = (finding: Finding): string => `${placeOf(finding)}:${finding.message}`;
  const seen = new Set(unpinned.flatMap((outcome) => outcome.findings.map(keyOf)));
  for (const finding of findings) finding.isPinned = !seen.has(keyOf(finding));
  return outcomes;
}
