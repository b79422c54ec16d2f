import { join } from 'node:path';
import { once } from '../collections.js';
import { statIfThere } from '../disk/files.js';
import { CasegateError } from '../errors.js';
import type { VersionControl } from '../fix/version-control.js';
import type { Job } from '../fix/job.js';
import { WorkFiles } from '../fix/work-files.js';
import { isUnderGit } from '../sources/folder/root.js';
import { commitsBetween, isAncestor, mergeBases, newestOf } from '../sources/git/history.js';
import type { Repository } from '../sources/git/repository.js';
import { stagedSource } from '../sources/git/sources.js';
import { indexRows } from '../sources/git/work-tree.js';
import { openForEdit } from '../sources/perforce/edit.js';
import { isWithin } from '../tree/paths.js';
import type { Change, Snapshot } from '../tree/snapshot.js';
import type { Source } from '../sources/source.js';
import { changeOnDisk } from './disk-change.js';
import { indexAdapter } from './index-adapter.js';
import { loadConfig } from './load-config.js';
import { originsOf } from './origins.js';
import type { Session } from './session.js';

// The jobs of `fix`: which files are checked, and which version control records the result.

export interface IndexChoice {
  /** Judge the index against where it left these commits, not against HEAD. */
  since?: readonly string[];
  /** Judge this tree, which a hook refused, in place of the index. */
  attempt?: string;
}

async function jobFor(
  session: Session,
  source: Source,
  versionControlOf: (files: WorkFiles) => VersionControl,
): Promise<Job> {
  const files = new WorkFiles((await source.rootDir())!);
  const config = await loadConfig((await source.change()).tip, session.options);
  return {
    source,
    config,
    files,
    versionControl: versionControlOf(files),
    checkerOf: (read) => session.checker({ ...source, read }),
  };
}

export async function indexJob(session: Session, { since = [], attempt }: IndexChoice = {}): Promise<Job> {
  const { repository } = session;
  const { cwd } = session.options;
  if (statIfThere(cwd) && !isUnderGit(cwd))
    throw new CasegateError(`${cwd} is not in a Git repository. Give fix the option --worktree, or --changelist`);
  await repository.rootDir();
  const staged = await stagedSource(repository);
  const index = await staged.change();
  const change = once(async (): Promise<Change> => {
    if (since.length > 0) return { tip: index.tip, ...(await historySince(repository, since)) };
    if (attempt === undefined) return index;
    const [tree] = /^[0-9a-f]+$/.test(attempt) ? await repository.lookUp([attempt]) : [];
    if (tree?.type !== 'tree') throw new CasegateError(`"${attempt}" is no tree of this repository. Commit again`);
    return { ...index, tip: await repository.commit(tree.id) };
  });
  const job = await jobFor(session, { ...staged, change }, (files) => indexAdapter(repository, files, index.tip.tree));
  return { ...job, hookBases: index.bases };
}

async function historySince(repository: Repository, revisions: readonly string[]): Promise<Omit<Change, 'tip'>> {
  const head = await repository.commitId('HEAD');
  const bases = await mergeBases(repository, revisions[0]!, head);
  const replaced: string[] = [];
  // Later revisions are the other parents of a merge, or the tip that a forced push replaces. The clone may lack that tip.
  for (const revision of revisions.slice(1)) {
    const id = await (/^[0-9a-f]{12,}$/.test(revision)
      ? repository.findCommit(revision)
      : repository.commitId(revision));
    if (id) ((await isAncestor(repository, id, head)) ? bases : replaced).push(id);
  }
  const load = (ids: string[]): Promise<Snapshot[]> => Promise.all(ids.map((id) => repository.commit(id)));
  const baseIds = await newestOf(repository, bases);
  const { earlierBases } = originsOf(repository, head, await commitsBetween(repository, baseIds, [head]), baseIds);
  return { bases: await load(baseIds), replaced: await load(replaced), earlierBases };
}

/** The job of `fix --worktree`. It needs no Git, and writes only the files on disk. */
export async function diskJob(session: Session, { onlyChanged = false } = {}): Promise<Job> {
  const source = await (onlyChanged ? changeOnDisk(session) : session.diskSource());
  return jobFor(session, source, (files) => ({
    async obstacleToMove(entry, to) {
      // In a Perforce workspace, a read-only file is not open, so the server would not know of the move.
      const locked = entry.leaves().find(({ path }) => files.isReadOnly(path));
      if (locked) return `${locked.path} is read-only. Make it writable or, in Perforce, rename it with p4 move.`;
      const rows = files.areOne(entry.path, to) && isUnderGit(files.root) ? await indexRows(session.repository) : [];
      const isTracked = rows.some(({ path }) => isWithin(path, entry.path));
      return isTracked ? 'On this disk Git would not see the rename. Make it with casegate mv.' : undefined;
    },
  }));
}

/** One for each project that a pending changelist touches. The files that they fix join that changelist. */
export async function changelistJobs(session: Session, changelist: string, roots: readonly string[]): Promise<Job[]> {
  const { sourcesToFix } = await import('./perforce/fix.js');
  const jobs = (await sourcesToFix(session, changelist, roots)).map((source) =>
    jobFor(session, source, (files) => ({
      async open(paths) {
        const refused = new Map<string, string>();
        for (const path of paths) {
          const obstacle = await source.obstacleToEdit?.(path);
          if (obstacle) refused.set(path, `${path} was not opened: ${obstacle}`);
        }
        const rest = paths.filter((path) => !refused.has(path));
        return new Map([...refused, ...(await openIn(files, rest, changelist))]);
      },
      obstacleToMove: async (_, to) => `Rename it to ${to} with p4 move.`,
    })),
  );
  return Promise.all(jobs);
}

/** The same job, which first opens its read-only files in Perforce. */
export function withP4Edit(job: Job): Job {
  const { files } = job;
  const open: VersionControl['open'] = (paths) =>
    openIn(
      files,
      paths.filter((path) => files.isReadOnly(path)),
    );
  return { ...job, versionControl: { ...job.versionControl, open } };
}

async function openIn(
  { root }: WorkFiles,
  paths: readonly string[],
  changelist?: string,
): Promise<Map<string, string>> {
  const byAbsolute = new Map(paths.map((path) => [join(root, path), path]));
  const failures = await openForEdit(root, [...byAbsolute.keys()], changelist);
  return new Map([...failures].map(([path, reason]) => [byAbsolute.get(path)!, `${path} was not opened: ${reason}`]));
}
