// The Git commands that write objects and index entries. Each `index` is a copy: see index-transaction.ts.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { encodePath } from '../../text/path-bytes.js';
import { contentId } from '../../tree/content-id.js';
import type { Edit } from '../../tree/tree.js';
import { withIndexFile } from './index-transaction.js';
import { allRecords, gitBytes, GitFailure, type GitPlace } from './process.js';
import type { IndexRow } from './work-tree.js';

export { blobId } from '../../tree/blob-id.js';

/** An entry written below a folder that a sparse index holds as one row would corrupt it. Git shrinks it again later. */
const UPDATE_INDEX = ['-c', 'index.sparse=false', 'update-index'];
const FLAG_OPTIONS = { skipsWorkTree: '--skip-worktree', assumedUnchanged: '--assume-unchanged' } as const;

const records = (lines: readonly string[]): Buffer => encodePath(lines.map((line) => `${line}\0`).join(''));

async function gitForPaths(index: GitPlace, args: readonly string[], paths: readonly string[]): Promise<void> {
  if (paths.length > 0) await gitBytes(index, args, records(paths));
}

/** Stores the blobs unfiltered: they came from the index, so Git's filters have already been applied. */
export async function storeBlobs(rootDir: GitPlace, blobs: readonly Buffer[]): Promise<void> {
  const stream = blobs.flatMap((blob) => [Buffer.from(`blob\ndata ${blob.length}\n`), blob, Buffer.from('\n')]);
  if (stream.length > 0) await gitBytes(rootDir, ['fast-import', '--quiet'], Buffer.concat(stream));
}

/** A rewritten entry would lose its flags, so it gets those of its former row. */
export async function writeEntries(
  index: GitPlace,
  edits: readonly Edit[],
  formerRowOf?: (path: string) => IndexRow | undefined,
): Promise<void> {
  const noId = '0'.repeat(edits.find(({ id }) => id)?.id!.length ?? 0);
  const lines = edits.map(({ path, mode, id }) => `${mode ?? 0} ${id ?? noId}\t${path}`);
  await gitForPaths(index, [...UPDATE_INDEX, '-z', '--index-info'], lines);
  for (const [flag, option] of Object.entries(FLAG_OPTIONS) as [keyof typeof FLAG_OPTIONS, string][]) {
    const paths = edits.flatMap(({ path, mode }) => (mode && formerRowOf?.(path)?.[flag] ? path : []));
    await gitForPaths(index, [...UPDATE_INDEX, option, '-z', '--stdin'], paths);
  }
}

/** A rewritten entry has no time stamps, and plumbing would take the file for modified. */
export async function refresh(index: GitPlace): Promise<void> {
  await gitBytes(index, [...UPDATE_INDEX, '-q', '--ignore-missing', '--refresh']).catch((error: unknown) => {
    if (!(error instanceof GitFailure && error.status === 1)) throw error;
  });
}

/** The entries that `fill` puts into an empty index, which is then thrown away. */
async function entriesAfter(rootDir: GitPlace, fill: (index: GitPlace) => Promise<void>): Promise<Edit[]> {
  const folder = mkdtempSync(join(tmpdir(), 'casegate-'));
  const index = withIndexFile(rootDir, join(folder, 'index'));
  try {
    await fill(index);
    // "<mode> <id> <stage>\t<path>"
    return (await allRecords(index, ['ls-files', '-z', '--stage'])).map((record) => {
      const [mode, id] = record.split(' ');
      return { path: record.slice(record.indexOf('\t') + 1), mode, id: contentId(id!) };
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The entries that `git add` would make for these files. Their content is stored, and the index stays as it is. */
export function storeFiles(rootDir: GitPlace, paths: readonly string[]): Promise<Edit[]> {
  return entriesAfter(rootDir, (index) => gitForPaths(index, [...UPDATE_INDEX, '--add', '-z', '--stdin'], paths));
}

/** The entries whose names Git does not allow, such as GIT~1. `update-index` skips those, and still exits with 0. */
export async function refusedEntries(rootDir: GitPlace, entries: readonly Edit[]): Promise<Edit[]> {
  if (entries.length === 0) return [];
  const accepted = await entriesAfter(rootDir, (index) => writeEntries(index, entries));
  const paths = new Set(accepted.map(({ path }) => path));
  return entries.filter(({ path }) => !paths.has(path));
}

/** Writes files from the index to the disk, over what is there. */
export function checkOut(index: GitPlace, paths: readonly string[]): Promise<void> {
  return gitForPaths(index, ['checkout-index', '-f', '-u', '-z', '--stdin'], paths);
}

/** Moves entries that `git add --intent-to-add` made. The files must be at their new paths. */
export async function moveIntentToAdd(index: GitPlace, moves: readonly { from: string; to: string }[]): Promise<void> {
  const [from, to] = [moves.map((move) => move.from), moves.map((move) => move.to)];
  await gitForPaths(index, [...UPDATE_INDEX, '--force-remove', '-z', '--stdin'], from);
  // In a sparse checkout, `git add` would refuse a path outside the patterns.
  const add = ['-c', 'core.sparseCheckout=false', '--literal-pathspecs', 'add', '--force', '--intent-to-add'];
  await gitForPaths(index, [...add, '--pathspec-from-file=-', '--pathspec-file-nul'], to);
}
