import { statIfThere } from '../../disk/files.js';
import { CasegateError } from '../../errors.js';
import { isDeletion, REVISION_FIELDS } from './depot.js';
import { localFile } from './local-paths.js';
import type { P4Record } from './marshal.js';
import { isUnknownDepot, type Perforce } from './p4.js';

/** A revision that a file is merged, copied or branched from, or that it was opened at. */
export interface SourceRevision {
  depotFile: string;
  rev: string;
}

/** A file of a changelist. Its content is on the server, or else on disk. */
export interface ChangedFile {
  depotFile: string;
  action: string;
  type: string;
  /** The name and revision to print it by, such as "@=12". */
  stored?: { depotFile: string; revision: string; digest: string | undefined };
  /** For a file that is open in the current workspace. */
  open?: P4Record;
}

const storedAs = (file: P4Record, revision: string): ChangedFile => ({
  depotFile: file.depotFile!,
  action: file.headAction!,
  type: file.headType!,
  stored: { depotFile: file.depotFile!, revision, digest: file.digest },
});

/** The files that match the patterns in a changelist that is shelved, submitted, or being submitted. */
export async function storedFiles(p4: Perforce, change: string, patterns: readonly string[]): Promise<ChangedFile[]> {
  const files = patterns.map((pattern) => `${pattern}@=${change}`);
  const isUnsent = (message: string): boolean => message.startsWith('Librarian');
  const tolerates = (message: string): boolean => isUnsent(message) || isUnknownDepot(message);
  const records = await p4.records({ args: ['fstat', '-Ol', '-T', REVISION_FIELDS], files, tolerates });
  const stats = records.filter(({ code }) => code === 'stat');
  // The server fails on the size of a file that was not sent, and its record then holds only the digest.
  const named = records.some(({ data = '' }) => isUnsent(data))
    ? await p4.stats({ args: ['fstat', '-T', REVISION_FIELDS], files, tolerates })
    : stats;
  if (named.length !== stats.length) throw new CasegateError(`p4 fstat gave two answers for changelist ${change}`);
  const all = named.map((file, index) => storedAs({ ...file, digest: stats[index]!.digest }, `@=${change}`));
  // Patterns may overlap.
  return [...new Map(all.map((file) => [file.depotFile, file])).values()];
}

/**
 * A submit does not send a file that moves unchanged, so only its old name can be printed. A trigger has no workspace
 * and is not told that name, so the digest pairs the two.
 */
export async function withUnsentMoves(p4: Perforce, change: string, files: ChangedFile[]): Promise<ChangedFile[]> {
  if (!files.some(({ action }) => action === 'move/add')) return files;
  const all = await p4.stats({ args: ['files'], files: [`//...@=${change}`] });
  const oldNames = all.filter(({ action }) => action === 'move/delete').map(({ depotFile }) => `${depotFile}#head`);
  const olds = await p4.stats({ args: ['fstat', '-Ol', '-T', REVISION_FIELDS], files: oldNames });
  const byDigest = new Map(olds.filter(({ digest }) => digest).map((old) => [old.digest, old]));
  return files.map((file) => {
    const old = file.action === 'move/add' ? byDigest.get(file.stored!.digest) : undefined;
    return old ? { ...file, stored: storedAs(old, `#${old.headRev}`).stored } : file;
  });
}

/** The integration records of an open or shelved file, as `fstat -Or` gives them. */
export function integrationsOf(file: P4Record): (SourceRevision & { how: string })[] {
  const records = [];
  for (let index = 0; file[`resolveFromFile${index}`] !== undefined; index++) {
    const [depotFile, rev] = [file[`resolveFromFile${index}`]!, file[`resolveEndFromRev${index}`]!];
    if (/^\d+$/.test(rev)) records.push({ depotFile, rev, how: file[`resolveAction${index}`] ?? '' });
  }
  return records;
}

/** The files of a changelist that are open below a folder of the current workspace, in client syntax. */
export async function openFiles(p4: Perforce, change: string, folder: string): Promise<ChangedFile[]> {
  const all = await p4.stats({ args: ['fstat', '-Ro', '-Op', '-Or'], files: [`${folder}/...`] });
  const open = all.filter((file) => file.change === change);
  const unresolved = open.find((file) => file.action === 'integrate' && file.unresolved !== undefined);
  if (unresolved)
    throw new CasegateError(`${unresolved.depotFile} has no content until it is resolved. Run p4 resolve`);

  const copied = new Map(open.map((file) => [file, copiedRevisionOf(file)]));
  const files = [...new Set(copied.values())].filter((specifier) => specifier !== undefined);
  const sources = await p4.stats({ args: ['fstat', '-Ol', '-T', REVISION_FIELDS], files });
  const bySpecifier = new Map(sources.map((file) => [`${file.depotFile}#${file.headRev}`, file]));
  return open.map((file) => {
    const source = bySpecifier.get(copied.get(file)!);
    const stored = source && storedAs(source, `#${source.headRev}`).stored;
    return { depotFile: file.depotFile!, action: file.action!, type: file.type!, stored, open: file };
  });
}

/** The revision whose content a submit takes for an open file. After `copy -v` or `integrate -v`, the disk lacks it. */
function copiedRevisionOf(file: P4Record): string | undefined {
  const { action, depotFile, haveRev, headRev, path } = file;
  // A moved file stays writable, so its copy on disk may have been edited since.
  const isEditable = action === 'move/add' ? statIfThere(localFile(path!)) : action === 'add' || action === 'edit';
  if (isEditable || isDeletion(action!)) return undefined;
  const records = integrationsOf(file).filter(({ how }) => how !== 'moved from');
  const last = records.at(-1);
  // If the records differ, one of them may only be about the file's type.
  if (!last || records.some(({ how }) => how !== last.how)) return undefined;
  if (last.how === 'ignored') return `${depotFile}#${haveRev ?? headRev}`;
  return /^(branch|copy) from$/.test(last.how) ? `${last.depotFile}#${last.rev}` : undefined;
}
