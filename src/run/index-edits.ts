import { CasegateError } from '../errors.js';
import type { Plan } from '../fix/draft.js';
import { rewrite } from '../fix/rewrite.js';
import { languageOf } from '../languages/index.js';
import type { IndexRow } from '../sources/git/work-tree.js';
import { blobId } from '../tree/blob-id.js';
import { diffFolders } from '../tree/diff.js';
import type { Snapshot } from '../tree/snapshot.js';
import { moveEdits, type Edit, type Tree } from '../tree/tree.js';

export interface IndexEdits {
  edits: Edit[];
  /** The content that those edits name and Git does not have yet. */
  blobs: Buffer[];
  /** The files whose staged version cannot take its fix. */
  unfixable: string[];
}

/** Takes the plan's steps on the index as it is, which need not be what the plan was made for. */
export async function indexEditsFor(staged: Snapshot, { added, renames, fixes }: Plan): Promise<IndexEdits> {
  let tree = staged.tree.edited(added);
  for (const { from, to } of renames) if (tree.get(from)) tree = tree.edited(moveEdits(tree.get(from)!, to));
  const blobs: Buffer[] = [];
  const rewritten: Edit[] = [];
  const unfixable: string[] = [];
  await staged.read([...fixes.keys()].flatMap((path) => tree.get(path) ?? []).filter(languageOf), (file, stored) => {
    let content = typeof stored === 'string' ? undefined : stored;
    for (const round of fixes.get(file.path)!) content &&= rewrite(languageOf(file)!, content, round);
    if (!content) unfixable.push(file.path);
    else if (!content.equals(stored as Buffer)) {
      blobs.push(content);
      rewritten.push({ path: file.path, mode: file.mode, id: blobId(content, file.id) });
    }
  });
  const diff = diffFolders(staged.tree.root, tree.edited(rewritten).root);
  const edits = [
    ...diff.removed.filter(({ kind }) => kind !== 'folder').map(({ path }) => ({ path })),
    ...[...diff.added, ...diff.modified].filter(({ kind }) => kind !== 'folder'),
  ];
  return { edits, blobs, unfixable };
}

/** What another program staged while the plan was being made must not be overwritten. */
export function checkStillStaged(staged: Tree, edits: readonly Edit[], rows: ReadonlyMap<string, IndexRow>): void {
  for (const { path } of edits) {
    const entry = staged.get(path);
    if (!entry || entry.kind === 'folder' || rows.get(path)?.id === entry.id) continue;
    throw new CasegateError(`another program changed ${path} in the index meanwhile. Run this command again`);
  }
}
