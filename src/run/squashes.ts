import { Base } from '../check/base.js';
import { linesIfAny, unmergedFiles } from '../sources/git/history.js';
import type { Repository } from '../sources/git/repository.js';
import { decode } from '../text/decode.js';
import { splitLines } from '../text/lines.js';
import { diffFolders } from '../tree/diff.js';
import type { Entry } from '../tree/entry.js';
import { nameOf } from '../tree/paths.js';
import { readOne } from '../tree/snapshot.js';
import type { Tree } from '../tree/tree.js';

// A squash has no link to its branch, and not even its author or subject. So the branch is found by its content.

/** A ref is a candidate if the new commits change this fraction of its files. It may have undone the other changes. */
const MIN_SHARED_FILES = 0.25;
const MAX_CANDIDATES = 8;
const MAX_FILES_READ = 32;

/** The tips of the unmerged refs whose changes are all in `baseId..tipId`. Commits from before `since` are not searched. */
export async function squashedBranches(
  repository: Repository,
  { baseId, tipId, since }: { baseId: string; tipId: string; since: number },
): Promise<string[]> {
  // In a partial clone the search would fetch the content of other branches.
  if ((await repository.settings()).promisorRemote()) return [];
  const refs = await unmergedFiles(repository, tipId, since);
  if (refs.size === 0) return [];
  const [base, tip] = [await repository.tree(baseId), await repository.tree(tipId)];
  const found: string[] = [];
  for (const ref of likeliestRefs(refs, base, tip)) {
    const id = await repository.findCommit(ref);
    const [forkId] = (id && (await linesIfAny(repository, ['merge-base', id, tipId]))) || [];
    if (!id || !forkId) continue;
    // A ref that no hook checks may hold a tree that is past our limits. It must not block other pushes.
    const [fork, branch] = [await repository.treeIfThere(forkId), await repository.treeIfThere(id)];
    if (fork && branch && (await containsBranch(repository, { fork, branch, base, tip }))) found.push(id);
  }
  return found;
}

/** First the refs that share the most new blobs with `base..tip`, then those whose changed files are most alike. */
function likeliestRefs(refs: Map<string, Map<string, string>>, base: Tree, tip: Tree): string[] {
  const { added, modified, removed } = diffFolders(base.root, tip.root);
  const files = [...added, ...modified, ...removed].filter(({ kind }) => kind !== 'folder');
  // Names, not paths: the target may have moved a folder since the branch began.
  const names = new Set(files.map(({ name }) => name));
  const ids = new Set<string>(files.map(({ id }) => id));
  return [...refs]
    .flatMap(([ref, blobs]) => {
      const shared = [...blobs.keys()].filter((path) => names.has(nameOf(path))).length;
      if (shared === 0 || shared < blobs.size * MIN_SHARED_FILES) return [];
      const sameBlobs = [...blobs.values()].filter((id) => ids.has(id)).length;
      return { ref, sameBlobs, similarity: shared / Math.max(blobs.size, files.length) };
    })
    .sort((left, right) => right.sameBlobs - left.sameBlobs || right.similarity - left.similarity)
    .slice(0, MAX_CANDIDATES)
    .map(({ ref }) => ref);
}

/** Whether `base..tip` makes some of the changes of `fork..branch`, and leaves out none. */
async function containsBranch(
  repository: Repository,
  { fork, branch, base, tip }: Record<'fork' | 'branch' | 'base' | 'tip', Tree>,
): Promise<boolean> {
  const { added, modified, removed } = diffFolders(fork.root, branch.root);
  const paths = [...added, ...modified, ...removed].filter(({ kind }) => kind !== 'folder').map(({ path }) => path);
  let hasCopy = false;
  const merged: string[] = [];
  for (const path of paths) {
    const [atFork, atBranch, atBase, atTip] = [fork, branch, base, tip].map((tree) => tree.get(path)?.id);
    if (atBranch === atFork || atBranch === atBase) continue;
    if (atBase === atFork && atTip === atBase) return false;
    if (atBase === atFork && atTip === atBranch) hasCopy = true;
    else if (atBranch) merged.push(path);
  }
  if (hasCopy || merged.length === 0) return hasCopy;

  // Both sides changed each of these files, so only their lines can show the merge.
  const moves = new Base(fork, base, repository.read);
  await moves.followRenames();
  const linesOf = async (file: Entry | undefined): Promise<Set<string>> => {
    const content = file?.kind === 'file' ? await readOne(repository, file) : 'absent';
    return new Set(typeof content === 'string' ? [] : splitLines(decode(content).text).map((line) => line.trim()));
  };
  for (const path of merged.slice(0, MAX_FILES_READ)) {
    const original = fork.get(path);
    // Both sides added the file: the base has this branch already, and has changed the file since.
    if (!original && base.get(path)) continue;
    const pathNow = (original && moves.successorOf(original)?.path) ?? path;
    const [old, before, after] = await Promise.all([original, base.get(pathNow), tip.get(pathNow)].map(linesOf));
    const written = [...(await linesOf(branch.get(path)))].filter((line) => line && !old!.has(line));
    if (written.filter((line) => after!.has(line) && !before!.has(line)).length * 2 > written.length) return true;
  }
  return false;
}
