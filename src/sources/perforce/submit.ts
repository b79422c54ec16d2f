import { once } from '../../collections.js';
import { CasegateError } from '../../errors.js';
import type { Entry } from '../../tree/entry.js';
import { extensionOf } from '../../tree/paths.js';
import type { CacheStoreIn } from '../source.js';
import type { Edit, Tree } from '../../tree/tree.js';
import { changeOf, isAddition, isDeletion, pathBelow } from './depot.js';
import { Revision, REVISION_FIELDS, spelledIn, storeFor, type DepotSource } from './depot.js';
import { listHeads } from './heads.js';
import type { P4Record } from './marshal.js';
import { Perforce } from './p4.js';
import { depotReader } from './print.js';
import { Roots } from './roots.js';

/** A file of the change, and the revision to print it by. */
interface Submitted {
  file: P4Record;
  stored: P4Record;
  revision: string;
}

/**
 * What a changelist is submitting below a root, as a change-content trigger sees it. A `*` in the root stands for each
 * branch or stream, and there is a source for each one that the changelist touches.
 */
export async function submitSources(
  cwd: string,
  change: string,
  givenRoot: string,
  cacheStoreIn?: CacheStoreIn,
): Promise<DepotSource[]> {
  if (!/^\d+$/.test(change)) throw new CasegateError(`the trigger needs a changelist's number, not "${change}"`);
  const p4 = new Perforce(cwd);
  const roots = new Roots(p4, givenRoot);
  const [files, twins] = await Promise.all([submittedFiles(p4, change, roots.pattern), roots.twinsIn(change)]);
  if (files.length === 0) await checkNothingIsHidden(p4, change, roots.pattern);
  const groups = await roots.group(files, ({ file }) => file.depotFile!);
  return [...twins, ...groups.map(([folder, group]) => sourceOf(p4, folder, group, roots.isMany, cacheStoreIn))];
}

async function submittedFiles(p4: Perforce, change: string, root: string): Promise<Submitted[]> {
  const files = await withDigests(p4, `${root}/...@=${change}`);
  const movedAway = new Map<string | undefined, P4Record>();
  if (files.some(({ headAction }) => headAction === 'move/add')) {
    // The old name may be outside the root. Only the submitter's client is told which it is, so the digest pairs them.
    const all = await withDigests(p4, `//...@=${change}`);
    for (const file of all) if (file.headAction === 'move/delete' && file.digest) movedAway.set(file.digest, file);
  }
  return files.map((file) => {
    const old = file.headAction === 'move/add' ? movedAway.get(file.digest) : undefined;
    if (!old) return { file, stored: file, revision: `@=${change}` };
    // A file that moves unchanged is not sent, so only its old name can be printed.
    return { file, stored: { ...file, depotFile: old.depotFile }, revision: `#${Number(old.headRev) - 1}` };
  });
}

async function withDigests(p4: Perforce, pattern: string): Promise<P4Record[]> {
  const files = [pattern];
  const bears = (message: string): boolean => message.startsWith('Librarian');
  const records = await p4.records({ args: ['fstat', '-Ol', '-T', REVISION_FIELDS], files, bears });
  const stats = records.filter(({ code }) => code === 'stat');
  if (!records.some(({ data = '' }) => bears(data))) return stats;

  // The server fails on the size of a file that was not sent, and its record then holds only the digest.
  const plain = await p4.stats({ args: ['fstat', '-T', REVISION_FIELDS], files });
  if (plain.length !== stats.length) throw new CasegateError(`p4 fstat gave two answers for ${pattern}`);
  return plain.map((file, index) => ({ ...file, digest: stats[index]!.digest }));
}

/** A mistyped root, a user who may not see it and a changelist that is not being submitted all give no files. */
async function checkNothingIsHidden(p4: Perforce, change: string, root: string): Promise<void> {
  const [first] = await p4.records({ args: ['files', '-m', '1'], files: [`${root}/...`] });
  if (first?.code !== 'stat') throw new CasegateError(`the trigger's user sees no files: ${first?.data?.trim()}`);
  await p4.records({ args: ['change', '-o', change] });
  const open = await p4.stats({ args: ['opened', '-a', '-c', change], files: [`${root}/...`] });
  if (open.length > 0)
    throw new CasegateError(
      `the server has no content for changelist ${change}. The trigger's type must be change-content`,
    );
}

/** Only among many guarded branches is a new one taken for a copy of another. */
function sourceOf(
  p4: Perforce,
  folder: string,
  files: readonly Submitted[],
  mayBeBranched: boolean,
  cacheStoreIn?: CacheStoreIn,
): DepotSource {
  const revisions: Entry[] = [];
  // The server goes through the whole changelist for each file that is asked of it, but only once for a pattern.
  const unprintable = new Set<string>();
  const patternOf = ({ depotFile, revision }: Revision): string | undefined => {
    const ending = /\.\w+$/.exec(depotFile)?.[0];
    const isSafe = ending && revision.startsWith('@') && !unprintable.has(extensionOf(depotFile));
    return isSafe ? `${folder}/...${ending}${revision}` : undefined;
  };
  const read = depotReader(p4, () => revisions, patternOf);
  const editOf = (base: Tree, { file, stored, revision }: Submitted): Edit => {
    const given = pathBelow(folder, file.depotFile!);
    const path = isAddition(file.headAction!) ? given : spelledIn(base, given);
    if (isDeletion(file.headAction!)) return { path };
    const entry = new Revision(path, stored, revision);
    revisions.push(entry);
    if (entry.unread || stored !== file) unprintable.add(extensionOf(path));
    return { path, mode: entry.mode, id: entry.id };
  };
  const change = once(async () => {
    const base = await listHeads(p4, folder, cacheStoreIn);
    const edits = files.map((file) => editOf(base, file));
    const copies = edits.filter((_, index) => mayBeBranched && files[index]!.file.headAction === 'branch');
    return changeOf(base, edits, copies, read);
  });
  return { ...storeFor(folder, read), change, rootDir: async () => undefined };
}
