import { diskPath, readFromDisk, statIfThere } from '../../disk/files.js';
import { CasegateError } from '../../errors.js';
import type { ReadFiles } from '../../tree/snapshot.js';
import type { Edit, Tree } from '../../tree/tree.js';
import { folderSource } from '../folder/source.js';
import type { Source } from '../source.js';
import { isDeletion, md5, pathBelow, Revision, REVISION_FIELDS, spelledIn } from './depot.js';
import type { P4Record } from './marshal.js';
import { Perforce } from './p4.js';
import { depotReader } from './print.js';
import { escapeForPerforce } from './syntax.js';
import { currentWorkspace } from './workspace.js';

/**
 * The files of a workspace on disk, as a change of the synced files. This runs at every build, so the server is asked
 * only about the files that may differ: the open ones, and the writable ones whose content matters (`isRead`).
 */
export async function sinceSync(root: string, isRead: (path: string) => boolean): Promise<Source> {
  const p4 = new Perforce(root);
  const workspace = await currentWorkspace(p4);
  const folder = workspace.clientPathOf(root);
  if (folder === undefined) throw new CasegateError(`${root} is not in the workspace ${workspace.name}`);
  const writable: string[] = [];
  const onDisk = folderSource(root, {
    onFile: (path, stats) => stats.isFile() && (stats.mode & 0o200) !== 0 && isRead(path) && writable.push(path),
  });
  // Both calls start before the walk of the disk, and run during it.
  const [open, [client], { tip }] = await Promise.all([
    p4.stats({ args: ['fstat', '-Ro', '-Op', '-T', 'clientFile'], files: [`${folder}/...`] }),
    p4.stats({ args: ['client', '-o'] }),
    Promise.resolve().then(onDisk.change),
  ]);
  const { tree } = tip;

  const allAreWritable = /\ballwrite\b/.test(client?.Options ?? '');
  const openPaths = open.map(({ clientFile }) => pathBelow(folder, clientFile!));
  const paths = [...new Set([...openPaths, ...(allAreWritable ? [] : writable)])];
  const synced = await p4.stats({
    args: ['fstat', '-Ol', '-Op', '-T', `${REVISION_FIELDS},clientFile`],
    // Perforce takes three dots for a wildcard, and so holds no such name.
    files: paths
      .filter((path) => !/\.\.\.|[\r\n]/.test(path))
      .map((path) => `${folder}/${escapeForPerforce(path)}#have`),
    tolerates: (message) => /not in client view|must refer to client|not under/.test(message),
  });

  const revisions = synced
    .filter(({ headAction }) => headAction !== undefined && !isDeletion(headAction))
    .map((file) => revisionOf(file, pathBelow(folder, file.clientFile!), tree, openPaths));
  const syncedPaths = new Set(revisions.map(({ path }) => path));
  const isIgnored = ({ path }: Revision): boolean =>
    !tree.get(spelledIn(tree, path)) && statIfThere(diskPath(root, path)) !== undefined;
  const edits: Edit[] = [
    ...paths.map((path) => ({ path: spelledIn(tree, path) })).filter(({ path }) => !syncedPaths.has(path)),
    ...revisions.filter((revision) => (tree.get(revision.path) ? !isOnDisk(revision, root) : !isIgnored(revision))),
  ];

  const readDepot = depotReader(p4, () => revisions);
  const read: ReadFiles = async (files, visit) => {
    await onDisk.read(
      files.filter((file) => !(file instanceof Revision)),
      visit,
    );
    await readDepot(
      files.filter((file) => file instanceof Revision),
      visit,
    );
  };
  const change = { tip: { ...tip, read }, bases: [{ tree: tree.edited(edits), read }] };
  return { ...onDisk, read, change: async () => change };
}

/** The disk may spell a synced file in another case, unless an open file has that spelling: then it was moved. */
function revisionOf(file: P4Record, path: string, tree: Tree, openPaths: readonly string[]): Revision {
  const onDisk = spelledIn(tree, path);
  const isMoved = onDisk !== path && openPaths.includes(path) && openPaths.includes(onDisk);
  return new Revision(isMoved ? path : onDisk, file, `#${file.headRev}`);
}

/** The digest is that of the text with line feeds. If the two still differ, the file is checked as an edited one. */
function isOnDisk({ id, path }: Revision, root: string): boolean {
  const content = readFromDisk(diskPath(root, path));
  if (typeof content === 'string') return false;
  return md5(content) === id || md5(Buffer.from(content.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')) === id;
}
