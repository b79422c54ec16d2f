import { resolve } from 'node:path';
import { groupBy, once } from '../../collections.js';
import { CONFIG_NAME } from '../../config/config.js';
import { readFromDisk } from '../../disk/files.js';
import { CasegateError } from '../../errors.js';
import type { ReadFiles } from '../../tree/snapshot.js';
import type { Edit, Tree } from '../../tree/tree.js';
import { BINARY, changeOf, isAddition, isDeletion, isRead, listFolder } from './depot.js';
import { md5, modeOf, pathBelow, spelledIn, storeFor, type DepotSource } from './depot.js';
import { localFile } from './local-paths.js';
import type { P4Record } from './marshal.js';
import { Perforce } from './p4.js';
import { depotReader } from './print.js';
import { checkChangelist, partsOf, pathFrom } from './syntax.js';
import { currentWorkspace, type Workspace } from './workspace.js';

interface Setting {
  /** The one project to check, as a local folder. */
  folder?: string;
  /** Options for p4. */
  connection?: readonly string[];
}

/**
 * What a pending changelist makes of the synced files, laid out as the client's view has them. There is a source for
 * each project that it touches.
 */
export async function changelistSources(
  cwd: string,
  change: string,
  { folder, connection }: Setting = {},
): Promise<DepotSource[]> {
  checkChangelist(change);
  const p4 = new Perforce(cwd, connection);
  const workspace = await currentWorkspace(p4);
  const rootDir = folder === undefined ? `//${workspace.name}` : workspace.clientPathOf(folder);
  if (rootDir === undefined) throw new CasegateError(`${folder} is not in the workspace ${workspace.name}`);
  const args = ['fstat', '-Ro', '-Op', '-T', 'depotFile,clientFile,path,action,change,type,movedFile'];
  const open = await p4.stats({ args, files: [`${rootDir}/...`] });
  const files = open.filter((file) => file.change === change);
  if (files.length === 0 && change !== 'default') await checkIsPendingHere(p4, workspace, change);
  const projectOf = folder === undefined ? await projectFinder(p4, workspace, files) : () => rootDir;
  return [...groupBy(files, projectOf)].map(([project, group]) => sourceOf(p4, project, group));
}

async function checkIsPendingHere(p4: Perforce, workspace: Workspace, change: string): Promise<void> {
  const [{ Status, Client = '' } = {}] = await p4.stats({ args: ['change', '-o', change] });
  if (Status === 'submitted') throw new CasegateError(`changelist ${change} has been submitted`);
  if (workspace.keyOf(Client) !== workspace.keyOf(workspace.name))
    throw new CasegateError(`changelist ${change} belongs to the workspace ${Client}, not ${workspace.name}`);
}

/** A workspace may hold many branches. A file's project is the outermost folder with a configuration, or else the root. */
async function projectFinder(
  p4: Perforce,
  { keyOf }: Workspace,
  files: readonly P4Record[],
): Promise<(file: P4Record) => string> {
  const configsAbove = ({ clientFile }: P4Record): string[] => {
    const folders = partsOf(clientFile!).slice(0, -1);
    return folders.map((_, index) => pathFrom([...folders.slice(0, index + 1), CONFIG_NAME]));
  };
  const args = ['fstat', '-Op', '-T', 'clientFile,haveRev,action'];
  const found = await p4.stats({ args, files: [...new Set(files.flatMap(configsAbove))] });
  const here = found.filter(({ haveRev, action }) => haveRev ?? action);
  const configs = new Map(here.map(({ clientFile }) => [keyOf(clientFile!), clientFile!]));
  return (file) => {
    const above = configsAbove(file);
    const outermost = above.map((name) => configs.get(keyOf(name))).find(Boolean) ?? above[0]!;
    return outermost.slice(0, -CONFIG_NAME.length - 1);
  };
}

function sourceOf(p4: Perforce, folder: string, files: readonly P4Record[]): DepotSource {
  /** The open files, by id. The rest come from the depot: the disk may hold another changelist's edits, or a twin. */
  const onDisk = new Map<string, P4Record>();
  let synced: Tree;
  const readDepot = depotReader(p4, () => synced.entries());
  const read: ReadFiles = async (entries, visit) => {
    const stored = entries.filter(({ id }) => !onDisk.has(id));
    for (const entry of entries) {
      const file = onDisk.get(entry.id);
      if (file) visit(entry, isRead(entry.path, file.type!) ? readFromDisk(localFile(file.path!)) : BINARY);
    }
    await readDepot(stored, visit);
  };

  const byDepotFile = new Map(files.map((file) => [file.depotFile, file]));
  const pathOf = ({ clientFile, action }: P4Record): string => {
    const given = pathBelow(folder, clientFile!);
    return isAddition(action!) ? given : spelledIn(synced, given);
  };
  const editOf = (file: P4Record): Edit => {
    const path = pathOf(file);
    if (isDeletion(file.action!)) return { path };
    const mode = modeOf(file.type!);
    const from = byDepotFile.get(file.movedFile);
    // An asset is too large to read for its digest. Under its old id it is seen to have moved.
    const old = from && !isRead(path, file.type!) && synced.get(pathOf(from));
    if (old) return { path, mode, id: old.id };
    const content = isRead(path, file.type!) && readFromDisk(localFile(file.path!));
    const id = md5(Buffer.isBuffer(content) ? content : `\0${path}`);
    onDisk.set(id, file);
    return { path, mode, id };
  };
  const change = once(async () => {
    synced = await listFolder(p4, folder, 'have');
    const edits = files.map(editOf);
    return changeOf(
      synced,
      edits,
      edits.filter((_, index) => files[index]!.action === 'branch'),
      read,
    );
  });

  // Taken from a file, since a workspace may have several roots, or none.
  const [{ path, clientFile }] = files as [P4Record];
  const rootDir = resolve(path!, '../'.repeat(partsOf(clientFile!).length - partsOf(folder).length));
  return { ...storeFor(folder, read), change, rootDir: async () => rootDir };
}
