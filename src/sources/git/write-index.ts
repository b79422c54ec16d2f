import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { encodePath } from '../../text/path-bytes.js';
import type { Edit } from '../../tree/tree.js';
import { contentId } from '../../tree/content-id.js';
import { allRecords, gitBytes, GitFailure } from './process.js';
import type { Repository } from './repository.js';
import { indexRows } from './work-tree.js';

export { blobId } from '../../tree/blob-id.js';

export interface IndexUpdate {
  /** Stored as they are: they came from the index, so Git's filters have already been applied. */
  blobs: readonly Buffer[];
  edits: readonly Edit[];
  /** Where each entry was, if it has moved. */
  formerPaths: ReadonlyMap<string, string>;
}

/** An entry written below a folder that a sparse index holds as one row would corrupt it. Git shrinks it again later. */
const UPDATE_INDEX = ['-c', 'index.sparse=false', 'update-index'];

const records = (lines: readonly string[]): Buffer => encodePath(lines.map((line) => `${line}\0`).join(''));

/** All the edits take effect at once, or none does. */
export async function updateIndex(repository: Repository, { blobs, edits, formerPaths }: IndexUpdate): Promise<void> {
  const rootDir = await repository.rootDir();
  const stream = blobs.flatMap((blob) => [Buffer.from(`blob\ndata ${blob.length}\n`), blob, Buffer.from('\n')]);
  if (stream.length > 0) await gitBytes(rootDir, ['fast-import', '--quiet'], Buffer.concat(stream));

  const rows = new Map((await indexRows(repository)).map((row) => [row.path, row]));
  const noId = '0'.repeat(edits.find(({ id }) => id)!.id!.length);
  const lines = edits.map(({ path, mode, id }) => `${mode ?? 0} ${id ?? noId}\t${path}`);
  await gitBytes(rootDir, [...UPDATE_INDEX, '-z', '--index-info'], records(lines));

  // A rewritten entry loses its flags.
  const flags = { skipsWorkTree: '--skip-worktree', assumedUnchanged: '--assume-unchanged' } as const;
  for (const [field, option] of Object.entries(flags) as [keyof typeof flags, string][]) {
    const paths = edits.flatMap(({ path, mode }) =>
      mode && rows.get(formerPaths.get(path) ?? path)?.[field] ? path : [],
    );
    if (paths.length > 0) await gitBytes(rootDir, [...UPDATE_INDEX, option, '-z', '--stdin'], records(paths));
  }
  // It loses its time stamps too, and plumbing would take the file for modified.
  await gitBytes(rootDir, [...UPDATE_INDEX, '-q', '--ignore-missing', '--refresh']).catch((error: unknown) => {
    if (!(error instanceof GitFailure && error.status === 1)) throw error;
  });
}

/** The entries that `git add` would make for these files. Their content is stored, and the index stays as it is. */
export async function storeFiles(repository: Repository, paths: readonly string[]): Promise<Edit[]> {
  const rootDir = await repository.rootDir();
  const folder = mkdtempSync(join(tmpdir(), 'casegate-'));
  const place = { ...rootDir, env: { ...rootDir.env, GIT_INDEX_FILE: join(folder, 'index') } };
  try {
    await gitBytes(place, [...UPDATE_INDEX, '--add', '-z', '--stdin'], records(paths));
    // "<mode> <id> <stage>\t<path>"
    return (await allRecords(place, ['ls-files', '-z', '--stage'])).map((record) => {
      const [mode, id] = record.split(' ');
      return { path: record.slice(record.indexOf('\t') + 1), mode, id: contentId(id!) };
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Writes files from the index to the disk, over what is there. */
export async function checkOut(repository: Repository, paths: readonly string[]): Promise<void> {
  if (paths.length > 0)
    await gitBytes(await repository.rootDir(), ['checkout-index', '-f', '-u', '-z', '--stdin'], records(paths));
}

/** Has what `git add --intent-to-add` announced follow a move. */
export async function moveAnnounced(
  repository: Repository,
  moves: readonly (readonly [string, string])[],
): Promise<void> {
  const rootDir = await repository.rootDir();
  for (const [from, to] of moves) {
    await gitBytes(rootDir, [...UPDATE_INDEX, '--force-remove', '--', from]);
    await gitBytes(rootDir, ['--literal-pathspecs', 'add', '--force', '--intent-to-add', '--', to]);
  }
}
