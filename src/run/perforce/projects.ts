import { pathBelow, type DepotSource } from '../../sources/perforce/depot.js';
import type { Perforce } from '../../sources/perforce/p4.js';
import { hiddenPaths } from '../../sources/perforce/protections.js';
import { loadConfig, type ConfigChoice } from '../load-config.js';
import type { Outcome, Session } from '../session.js';

export interface DepotOutcome extends Outcome {
  /** The root, and those that the change was merged from. Given these, `fix` judges the change in the same way. */
  depotFolders?: string[];
}

interface ProjectOptions {
  choice?: ConfigChoice;
  /** Each project has paths of its own, so a finding may have to say which project it is in. */
  namesProject?: boolean;
}

/** One at a time, since a pattern may stand for many large branches. */
export async function checkProjects(
  session: Session,
  projects: readonly DepotSource[],
  { choice, namesProject }: ProjectOptions = {},
): Promise<DepotOutcome[]> {
  const outcomes: DepotOutcome[] = [];
  for (const project of projects) {
    const { folder } = project;
    let outcome = await session.check(project, { choice });
    const origins = outcome.findings.length > 0 ? await withOrigins(project) : undefined;
    if (origins && origins.source !== project) outcome = await session.check(origins.source, { choice });
    const suffix = (namesProject || projects.length > 1) && folder !== '//' ? ` (in ${folder})` : '';
    const findings = outcome.findings.map((each) => ({ ...each, message: each.message + suffix }));
    const isRoot = folder !== '//' && (await project.rootDir()) === undefined;
    outcomes.push({ ...outcome, findings, depotFolders: isRoot ? [folder, ...(origins?.branches ?? [])] : [] });
  }
  return outcomes;
}

/** The same change, in which the findings of what it was merged from count as old. */
export async function withOrigins(project: DepotSource): Promise<{ source: DepotSource; branches: string[] }> {
  const { snapshots = [], branches = [] } = (await project.origins?.()) ?? {};
  if (snapshots.length === 0) return { source: project, branches };
  const change = { ...(await project.change()), replaced: snapshots };
  return { source: { ...project, change: async () => change }, branches };
}

/** The projects that protections hide a part of, unless their configuration ignores that part. */
export async function hiddenFrom(
  session: Session,
  p4: Perforce,
  projects: readonly DepotSource[],
): Promise<{ folder: string; patterns: string[] }[]> {
  const hidden = [];
  const hiddenIn = projects.length > 0 ? await hiddenPaths(p4) : () => [];
  for (const { folder, change } of projects.filter(({ folder }) => folder !== '//' && hiddenIn(folder).length > 0)) {
    const { ignore } = await loadConfig((await change()).tip, session.options);
    const exampleOf = (pattern: string): string => pathBelow(folder, pattern).replace(/\.\.\.|\*/g, 'any');
    const patterns = hiddenIn(folder).filter((pattern) => !ignore.covers(exampleOf(pattern)));
    if (patterns.length > 0) hidden.push({ folder, patterns });
  }
  return hidden;
}
