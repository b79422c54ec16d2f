import { once } from '../../collections.js';
import { readFromDisk } from '../../disk/files.js';
import { CasegateError } from '../../errors.js';
import { decode } from '../../text/decode.js';
import { extensionOf } from '../../tree/paths.js';
import { readOne, type Content, type ReadFiles } from '../../tree/snapshot.js';
import type { Edit, Tree } from '../../tree/tree.js';
import type { ChangedFile } from './changed-files.js';
import { BINARY, changeOf, isAddition, isDeletion, isRead, md5, modeOf, pathBelow } from './depot.js';
import { Revision, spelledIn, storeFor, type DepotSource } from './depot.js';
import { localFile } from './local-paths.js';
import type { Perforce } from './p4.js';
import { depotReader } from './print.js';

/** The part of a changelist that lies in one project. */
export interface ChangelistPart {
  /** In depot syntax for the depot's layout, or in client syntax for a workspace's. */
  folder: string;
  files: readonly ChangedFile[];
  /** A file's name in the syntax of `folder`. */
  nameOf(file: ChangedFile): string;
  listBase(): Promise<Tree>;
  /** Whether an empty project may be filled with a copy of any other, old findings included. */
  mayBeBranched: boolean;
  rootDir?: string;
}

export function projectSource(p4: Perforce, project: ChangelistPart): DepotSource {
  const { folder, files, nameOf } = project;
  /** The open files, by id. The rest come from the depot: the disk may hold another changelist's edits. */
  const onDisk = new Map<string, ChangedFile>();
  const byPath = new Map<string, ChangedFile>();
  const revisions: Revision[] = [];
  let base: Tree;

  // The server goes through the whole changelist for each file that is asked of it, but only once for a pattern.
  const unprintable = new Set<string>();
  const patternOf = ({ depotFile, revision }: Revision): string | undefined => {
    const ending = /\.\w+$/.exec(depotFile)?.[0];
    const isSafe = ending && revision.startsWith('@') && !unprintable.has(extensionOf(depotFile));
    return isSafe ? `${folder}/...${ending}${revision}` : undefined;
  };
  const readDepot = depotReader(p4, () => [...base.entries(), ...revisions], patternOf);
  const read: ReadFiles = async (entries, visit) => {
    for (const entry of entries) {
      const file = onDisk.get(entry.id);
      if (file) visit(entry, isRead(entry.path, file.type) ? contentOnDisk(file) : BINARY);
    }
    const stored = entries.filter(({ id }) => !onDisk.has(id));
    await readDepot(stored, visit);
  };

  const byDepotFile = new Map(files.map((file) => [file.depotFile, file]));
  const pathOf = (file: ChangedFile): string => {
    const given = pathBelow(folder, nameOf(file));
    return isAddition(file.action) ? given : spelledIn(base, given);
  };
  // A submit does not send a file that moves unchanged. In a task stream, only the parent may show its old revision.
  const movedAway = once(() => {
    const olds = files.filter(({ action }) => action === 'move/delete').map((file) => base.get(pathOf(file)));
    return new Map(olds.filter((old) => old instanceof Revision).map((old) => [String(old.id), old]));
  });
  const printable = ({ action, stored }: ChangedFile): ChangedFile['stored'] => {
    const old = action === 'move/add' && stored?.digest && movedAway().get(stored.digest.toLowerCase());
    return old ? { ...stored, depotFile: old.depotFile, revision: old.revision } : stored;
  };
  const editOf = (file: ChangedFile): Edit => {
    const [{ action, type, open }, stored] = [file, printable(file)];
    const path = pathOf(file);
    if (isDeletion(action)) return { path };
    byPath.set(path, file);
    if (stored) {
      const entry = new Revision(path, { ...stored, headAction: action, headType: type }, stored.revision);
      if (entry.unread || stored.depotFile !== file.depotFile) unprintable.add(extensionOf(path));
      revisions.push(entry);
      return entry;
    }
    const mode = modeOf(type);
    const from = byDepotFile.get(open!.movedFile!);
    // An asset is too large to read for its digest. Under its old id it is seen to have moved.
    const old = from && !isRead(path, type) && base.get(pathOf(from));
    if (old) return { path, mode, id: old.id };
    const content = isRead(path, type) && contentOnDisk(file);
    if (content === 'absent') throw new CasegateError(`${open!.path} is open for ${action}, but cannot be read`);
    const id = md5(Buffer.isBuffer(content) ? content : `\0${path}`);
    onDisk.set(id, file);
    return { path, mode, id };
  };
  const change = once(async () => {
    base = await project.listBase();
    const edits = files.map(editOf);
    const copies = edits.filter((_, index) => project.mayBeBranched && files[index]!.action === 'branch');
    return changeOf(base, edits, copies, read);
  });

  // To edit the old content on disk would undo a `copy -v`.
  const obstacleToEdit = async (path: string): Promise<string | undefined> => {
    const { tip } = await change();
    const file = byPath.get(path);
    if (!file?.stored || textOf(await readOne(tip, tip.tree.get(path)!)) === textOf(contentOnDisk(file)))
      return undefined;
    return 'the disk lacks the content that will be submitted. Revert it, and integrate it again without -v';
  };
  return { ...storeFor(folder, read), change, obstacleToEdit, rootDir: async () => project.rootDir };
}

const contentOnDisk = ({ open }: ChangedFile): Content => (open ? readFromDisk(localFile(open.path!)) : 'absent');

/** The text without what a sync changes: the encoding, the line ends and the values of keywords. */
function textOf(content: Content): string {
  return typeof content === 'string' ? content : decode(content).text.replace(/\r|\$\w+(:[^$\n]*)?\$/g, '');
}
