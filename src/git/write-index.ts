import { createHash } from 'node:crypto';
import { encodePath } from '../text/path-bytes.js';
import type { Edit } from '../tree/tree.js';
import { gitBytes, GitFailure } from './process.js';
import type { Repository } from './repository.js';
import { indexRows } from './work-tree.js';

/** The id that Git will give this content, in the object format of `likeId`. */
export function blobId(content: Buffer, likeId: string): string {
  const hash = createHash(likeId.length === 64 ? 'sha256' : 'sha1');
  return hash.update(`blob ${content.length}\0`).update(content).digest('hex');
}

export interface IndexUpdate {
  /** Stored as they are: they came from the index, so Git's filters have already been applied. */
  blobs: readonly Buffer[];
  edits: readonly Edit[];
  /** Where each entry was, if it has moved. */
  formerPaths: ReadonlyMap<string, string>;
}

const records = (lines: readonly string[]): Buffer => encodePath(lines.map((line) => `${line}\0`).join(''));

/** All the edits take effect at once, or none does. */
export async function updateIndex(repository: Repository, { blobs, edits, formerPaths }: IndexUpdate): Promise<void> {
  const top = await repository.top();
  const stream = blobs.flatMap((blob) => [Buffer.from(`blob\ndata ${blob.length}\n`), blob, Buffer.from('\n')]);
  if (stream.length > 0) await gitBytes(top, ['fast-import', '--quiet'], Buffer.concat(stream));

  const rows = new Map((await indexRows(repository)).map((row) => [row.path, row]));
  const noId = '0'.repeat(edits.find(({ id }) => id)!.id!.length);
  const lines = edits.map(({ path, mode, id }) => `${mode ?? 0} ${id ?? noId}\t${path}`);
  await gitBytes(top, ['update-index', '-z', '--index-info'], records(lines));

  // A rewritten entry loses its flags.
  const flags = { skipsWorkTree: '--skip-worktree', assumedUnchanged: '--assume-unchanged' } as const;
  for (const [field, option] of Object.entries(flags) as [keyof typeof flags, string][]) {
    const paths = edits.flatMap(({ path, mode }) =>
      mode && rows.get(formerPaths.get(path) ?? path)?.[field] ? path : [],
    );
    if (paths.length > 0) await gitBytes(top, ['update-index', option, '-z', '--stdin'], records(paths));
  }
  // It loses its time stamps too, and plumbing would take the file for modified.
  await gitBytes(top, ['update-index', '-q', '--ignore-missing', '--refresh']).catch((error: unknown) => {
    if (!(error instanceof GitFailure && error.status === 1)) throw error;
  });
}
