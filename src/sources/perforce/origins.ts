import { groupBy } from '../../collections.js';
import type { Snapshot } from '../../tree/snapshot.js';
import type { Tree } from '../../tree/tree.js';
import type { Branches } from './branches.js';
import { integrationsOf, type ChangedFile, type SourceRevision } from './changed-files.js';
import { editTo, IN_DEPOT, REVISION_FIELDS, type SubmitOrigins } from './depot.js';
import type { P4Record } from './marshal.js';
import { isUnknownDepot, type Perforce } from './p4.js';
import type { Roots } from './roots.js';

// A merge may carry the old findings of the branch that it comes from. These functions find that branch.

/** Enough files to tell which branch was copied. */
const SAMPLE_SIZE = 20;

/** By depot file, the revisions that it comes from. */
export type OriginsByFile = Map<string, SourceRevision[]>;

/** An open or shelved file also comes from its own revision, which may be older than the head. */
function fromFstat(records: readonly P4Record[]): OriginsByFile {
  const own = ({ depotFile, haveRev, headRev }: P4Record): SourceRevision[] =>
    haveRev && headRev && haveRev !== headRev ? [{ depotFile: depotFile!, rev: haveRev }] : [];
  const files = records.filter(({ depotFile }) => depotFile);
  return new Map(files.map((file) => [file.depotFile!, [...integrationsOf(file), ...own(file)]]));
}

export function originsOfOpen(files: readonly ChangedFile[]): OriginsByFile {
  return fromFstat(files.map(({ open }) => open ?? {}));
}

export async function originsOfShelved(p4: Perforce, change: string, folder: string): Promise<OriginsByFile> {
  return fromFstat(
    await p4.stats({ args: ['fstat', '-Rs', '-Or', '-e', change], files: [`${folder}/...`], tolerates: () => true }),
  );
}

/** The records of a submit belong to the submitter's workspace. Where the server withholds them, there are none. */
export async function originsOfSubmitting(
  p4: Perforce,
  change: string,
  folder: string,
  client: string,
): Promise<OriginsByFile> {
  const request = { args: ['fstat', '-Ro', '-Or'], files: [`${folder}/...`], tolerates: () => true };
  const open = (await p4.inWorkspace(client).stats(request)).filter((file) => file.change === change);
  // `p4 submit -e` submits a shelf, with no open files.
  return open.length > 0 ? fromFstat(open) : originsOfShelved(p4, change, folder);
}

export async function originsOfSubmitted(p4: Perforce, change: string, folder: string): Promise<OriginsByFile> {
  const logs = await p4.stats({ args: ['filelog', '-m', '1'], files: [`${folder}/...@${change},@${change}`] });
  const originsIn = (log: P4Record): SourceRevision[] =>
    Object.keys(log)
      .filter((key) => key.startsWith('how0,') && log[key]!.endsWith(' from'))
      .map((key) => ({ depotFile: log[key.replace('how', 'file')]!, rev: log[key.replace('how', 'erev')]!.slice(1) }));
  return new Map(logs.map((log) => [log.depotFile!, originsIn(log)]));
}

/** `p4 populate` shows a trigger no records. A copy is then known by its path and digest in another root. */
export async function originsByDigest(
  p4: Perforce,
  roots: Roots,
  folder: string,
  files: readonly ChangedFile[],
): Promise<OriginsByFile> {
  const sample = files.filter(({ action }) => /^(branch|integrate)$/.test(action)).slice(0, SAMPLE_SIZE);
  const below = (root: string, { depotFile }: { depotFile?: string }): string => depotFile!.slice(root.length);
  const byPath = new Map(sample.map((file) => [below(folder, file), file]));
  const candidates = roots.patterns.flatMap((pattern) => [...byPath.keys()].map((path) => pattern + path));
  const args = ['fstat', '-Ol', '-T', REVISION_FIELDS];
  const matches = roots
    .group(await p4.stats({ args, files: candidates, tolerates: isUnknownDepot }))
    .map(([root, heads]) =>
      heads.flatMap((head): [string, SourceRevision[]][] => {
        const file = byPath.get(below(root, head));
        const isCopy = root !== folder && head.digest !== undefined && head.digest === file?.stored?.digest;
        return isCopy ? [[file.depotFile, [{ depotFile: head.depotFile!, rev: 'head' }]]] : [];
      }),
    );
  return new Map(matches.sort((left, right) => right.length - left.length)[0]);
}

export interface OriginQuestion {
  /** Each origin with the folder of its branch. Leave out the branches that excuse nothing. */
  origins: readonly (SourceRevision & { branch: string })[];
  /** The project's own folder in the depot, and what the changelist is judged against. */
  folder: string;
  base: Snapshot;
}

/** Each branch as it was at the newest change that is merged, with the merged files at their merged revisions. */
export async function listOrigins(
  p4: Perforce,
  branches: Branches,
  { origins, folder, base }: OriginQuestion,
): Promise<SubmitOrigins> {
  const result: SubmitOrigins = { snapshots: [], branches: [] };
  for (const [branch, group] of groupBy(origins, (origin) => origin.branch)) {
    const files = group.map(({ depotFile, rev }) => `${depotFile}#${rev}`);
    const revisions = await p4.stats({ args: ['fstat', '-Ol', '-T', `${REVISION_FIELDS},headChange`], files });
    if (revisions.length === 0) continue;
    const newest = revisions.reduce((latest, { headChange }) => Math.max(latest, Number(headChange)), 0);
    let tree: Tree = base.tree;
    if (branch !== folder) {
      tree = await branches.list(branch, group[0]!.rev === 'head' ? 'head' : newest);
      result.branches.push(branch);
    }
    const edits = revisions.map((file) => editTo(branch, file));
    result.snapshots.push({ tree: tree.edited(edits, IN_DEPOT), read: base.read });
  }
  return result;
}
