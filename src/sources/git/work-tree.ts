import { diskPath, readFromDisk, statIfThere } from '../../disk/files.js';
import { stamper } from '../../disk/stamps.js';
import { contentId, type ContentId } from '../../tree/content-id.js';
import { FILE_MODE, isStamped, SUBMODULE_MODE, SYMLINK_MODE } from '../../tree/entry.js';
import { type Snapshot } from '../../tree/snapshot.js';
import { Tree, type Edit } from '../../tree/tree.js';
import { checkPathCount } from '../../tree/limits.js';
import { allRecords } from './process.js';
import type { Repository } from './repository.js';

export interface IndexRow {
  path: string;
  mode: string;
  id: ContentId;
  /** Outside a sparse checkout, and so not expected on disk. */
  skipsWorkTree: boolean;
  assumedUnchanged: boolean;
}

/** Includes the files from `git add --intent-to-add`. */
export async function indexRows(repository: Repository): Promise<IndexRow[]> {
  // "<tag> <mode> <id> <stage>\t<path>"
  const records = await allRecords(await repository.rootDir(), ['ls-files', '-z', '--stage', '-v']);
  return records.map((record) => {
    const tab = record.indexOf('\t');
    const [tag, mode, id] = record.slice(0, tab).split(' ');
    return {
      path: record.slice(tab + 1),
      mode: mode!,
      id: contentId(id!),
      skipsWorkTree: /s/i.test(tag!),
      assumedUnchanged: /[a-z]/.test(tag!),
    };
  });
}

/** A repository nested in the work tree is listed as its folder, with a final slash. */
async function otherPaths(repository: Repository): Promise<string[]> {
  return allRecords(await repository.rootDir(), ['ls-files', '-z', '--others', '--exclude-standard']);
}

/** The files on disk that are neither ignored nor part of the commit. */
export async function uncommittedFiles(repository: Repository, staged: Tree): Promise<string[]> {
  const rootDir = await repository.rootDir();
  const listIntentToAdd = [
    'diff-index',
    '--cached',
    '--name-only',
    '-z',
    '--no-renames',
    '--diff-filter=A',
    '--ita-visible-in-index',
  ];
  const [others, added] = await Promise.all([
    otherPaths(repository),
    repository
      .findCommit('HEAD')
      .then((head) => allRecords(rootDir, head ? [...listIntentToAdd, head, '--'] : ['ls-files', '-z'])),
  ]);
  return [...others.filter((path) => !path.endsWith('/')), ...added.filter((path) => !staged.get(path))];
}

/** What is at a path of the work tree now. `trackedMode` is the one that the index has. */
export function editsOnDisk(workTree: string): (path: string, trackedMode?: string) => Edit {
  const stampOf = stamper();
  return (path, trackedMode) => {
    if (path.endsWith('/')) return { path: path.slice(0, -1), mode: SUBMODULE_MODE };
    const stats = statIfThere(diskPath(workTree, path));
    if (!stats?.isFile() && !stats?.isSymbolicLink()) return { path };
    // Where core.symlinks is off, a link is checked out as a file that holds its target.
    const mode = stats.isSymbolicLink() || trackedMode === SYMLINK_MODE ? SYMLINK_MODE : FILE_MODE;
    return { path, mode, id: stampOf(path, stats) };
  };
}

/** A listing whose stamped files are read from the disk, and the rest from Git. */
export async function withFilesOnDisk(repository: Repository, tree: Tree): Promise<Snapshot> {
  const { cwd: workTree } = await repository.rootDir();
  checkPathCount(tree.root.size, (await repository.settings()).maxPaths());
  return repository.withSubmodules(tree, async (files, visit) => {
    for (const file of files) if (isStamped(file)) visit(file, readFromDisk(diskPath(workTree, file.path)));
    await repository.read(
      files.filter((file) => !isStamped(file)),
      visit,
    );
  });
}

/** The files on disk, tracked or not, unless ignored. Tracked files keep Git's spelling, which is what Linux would get. */
export async function workTreeSnapshot(repository: Repository): Promise<Snapshot> {
  const onDisk = editsOnDisk((await repository.rootDir()).cwd);
  const [rows, others] = await Promise.all([indexRows(repository), otherPaths(repository)]);
  const edits = [
    ...rows.map((row) => (row.skipsWorkTree || row.mode === SUBMODULE_MODE ? row : onDisk(row.path, row.mode))),
    ...others.map((path) => onDisk(path)),
  ];
  return withFilesOnDisk(repository, Tree.empty().edited(edits));
}
