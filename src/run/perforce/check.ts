import { pushTo } from '../../collections.js';
import { CasegateError } from '../../errors.js';
import { Branches } from '../../sources/perforce/branches.js';
import { Changelist } from '../../sources/perforce/changelist.js';
import { folderSources } from '../../sources/perforce/depot-sources.js';
import type { DepotSource, Moment } from '../../sources/perforce/depot.js';
import { Perforce } from '../../sources/perforce/p4.js';
import { Roots } from '../../sources/perforce/roots.js';
import type { Outcome, Session } from '../session.js';
import { checkProjects, hiddenFrom } from './projects.js';

/** Every finding in folders of the depot. Each may end in "@CHANGE". */
export async function checkDepot(session: Session, paths: readonly string[]): Promise<Outcome[]> {
  const p4 = new Perforce(session.options.cwd);
  const branches = new Branches(p4, session.incremental.listHeads);
  const projects: DepotSource[] = [];
  for (const [at, folders] of byMoment(paths))
    projects.push(...(await folderSources({ p4, branches, roots: await Roots.of(p4, folders) }, at)));
  return checkInDepot(session, p4, projects, paths);
}

function byMoment(paths: readonly string[]): Map<Moment, string[]> {
  const groups = new Map<Moment, string[]>();
  for (const path of paths) {
    const [, folder, change] = /^([^@]*)(?:@(.*))?$/s.exec(path)!;
    if (change !== undefined && !/^\d+$/.test(change))
      throw new CasegateError(`only a changelist's number may follow the @ in ${path}`);
    const at = change === undefined ? 'head' : Number(change);
    pushTo(groups, at, folder!);
  }
  return groups;
}

export interface ChangelistCheck {
  isSubmitted: boolean;
  outcomes: Outcome[];
}

/** What a changelist introduces. With `folders`, as a trigger with those roots would judge it. */
export async function checkChangelist(
  session: Session,
  name: string,
  folders: readonly string[],
): Promise<ChangelistCheck> {
  const { cwd, notice } = session.options;
  const p4 = new Perforce(cwd);
  const changelist = await Changelist.read(p4, name, session.incremental.listHeads);
  changelist.checkIsReadable();
  const { open, stored, onlyStored } = changelist;
  if (folders.length === 0 && onlyStored.length === 0) {
    if (stored.length > 0)
      notice?.(
        `checked the files on disk. To check the shelf of changelist ${name}, add its folder, such as //depot/main`,
      );
    return { isSubmitted: false, outcomes: await checkProjects(session, await changelist.inWorkspace()) };
  }

  const files = folders.length > 0 && stored.length > 0 ? stored : [...open, ...onlyStored];
  const roots = folders.length > 0 ? folders : await changelist.rootsOf(files);
  const projects = await changelist.inDepot(files, roots);
  if (projects.length === 0) notice?.(`changelist ${name} has no files in ${roots.join(' or ')}`);
  const { isSubmitted } = changelist;
  const obstacle = !isSubmitted && stored.length > 0 ? 'Unshelve it in its workspace first.' : undefined;
  const outcomes = await checkInDepot(session, p4, projects, folders);
  return { isSubmitted, outcomes: outcomes.map((outcome) => ({ ...outcome, obstacle })) };
}

async function checkInDepot(
  session: Session,
  p4: Perforce,
  projects: readonly DepotSource[],
  paths: readonly string[],
): Promise<Outcome[]> {
  const namesProject = paths.length > 1 || paths.some((path) => path.includes('*'));
  const outcomes = await checkProjects(session, projects, { namesProject });
  for (const { patterns } of await hiddenFrom(session, p4, projects))
    session.options.notice?.(`p4 protect hides files from you, which were not checked: ${patterns.join(' ')}`);
  return outcomes;
}
