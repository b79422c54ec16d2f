import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { CasegateError } from '../../errors.js';
import { GIT_P4_REFS, listRefs } from '../../sources/git/history.js';
import { allRecords } from '../../sources/git/process.js';
import type { Repository } from '../../sources/git/repository.js';
import { Branches } from '../../sources/perforce/branches.js';
import { openFiles } from '../../sources/perforce/changed-files.js';
import { Perforce } from '../../sources/perforce/p4.js';
import { workspaceSources } from '../../sources/perforce/workspace-sources.js';
import { currentWorkspace } from '../../sources/perforce/workspace.js';
import { checkProjects } from '../perforce/projects.js';
import type { Outcome, Session } from '../session.js';
import { judgePush } from './push.js';

/** git-p4 gives these settings to each p4 that it starts, but not to its hooks. */
const CONNECTION = { user: '-u', password: '-P', port: '-p', host: '-H', client: '-c' };
const IMPORT_MARK = /\n\[git-p4: depot-paths = .*\]\s*$/;

/**
 * git-p4 does not say which commit it is submitting. But it has opened that commit's files in the workspace, where the
 * hook runs, and `form` is their changelist.
 */
export async function p4Changelist(session: Session, form: string): Promise<Outcome[]> {
  const { cwd } = session.options;
  const change = /^Change:\s*(\d+)/m.exec(readFileSync(resolve(cwd, form), 'latin1'))?.[1] ?? 'default';
  const settings = await session.repository.settings();
  const connection = Object.entries(CONNECTION).flatMap(([key, flag]) => {
    const value = settings.get(`git-p4.${key}`);
    return value ? [flag, value] : [];
  });
  const p4 = new Perforce(cwd, connection);
  const workspace = await currentWorkspace(p4);
  const folder = workspace.clientPathOf(cwd);
  if (folder === undefined) throw new CasegateError(`${cwd} is not in the workspace ${workspace.name}`);
  const files = await openFiles(p4, change, folder);
  const projects = await workspaceSources({
    p4,
    branches: new Branches(p4, session.incremental.listHeads),
    files,
    folder,
  });
  return checkProjects(session, projects, { choice: { ...session.options, perforce: true } });
}

/** For hooks that are already installed. git-p4 passes nothing, so assume that it submits HEAD's new commits. */
export async function p4PreSubmit(session: Session): Promise<Outcome[]> {
  const { repository } = session;
  const newId = await repository.commitId('HEAD');
  const imported = (await listRefs(repository, GIT_P4_REFS)).map(({ id }) => id);
  const accepted = [...imported, ...(await lastImport(repository, imported))];
  return judgePush(session, [{ ref: 'HEAD', newId }], accepted, { ...session.options, perforce: true });
}

/** An import may also come from another clone. Its message ends with git-p4's mark, which any message can quote. */
async function lastImport(repository: Repository, known: readonly string[]): Promise<string[]> {
  const args = ['log', '-z', '--no-show-signature', '--format=%H%n%B', '--fixed-strings', '--grep=[git-p4:'];
  const commits = await allRecords(repository.place, [...args, 'HEAD', '--not', ...known, '--']);
  const commit = commits.find((text) => IMPORT_MARK.test(text));
  return commit ? commit.split('\n', 1) : [];
}
