import { resolve } from 'node:path';
import { groupBy } from '../../collections.js';
import { CONFIG_NAME } from '../../config/config.js';
import type { Branches } from './branches.js';
import { integrationsOf, type ChangedFile } from './changed-files.js';
import { listFolder, type DepotSource, type SubmitOrigins } from './depot.js';
import { listOrigins, type OriginQuestion } from './origins.js';
import type { Perforce } from './p4.js';
import { projectSource } from './project.js';
import type { Roots } from './roots.js';
import { foldersAbove, partsOf } from './syntax.js';
import { currentWorkspace } from './workspace.js';

export interface WorkspaceChange {
  p4: Perforce;
  branches: Branches;
  /** Files that are open in the current workspace. */
  files: readonly ChangedFile[];
  /** The one project that they are in, in client syntax. */
  folder?: string;
  /** The branches whose old findings a merge may carry. By default, any. */
  trusted?: Roots;
}

/** What open files make of the synced files, laid out as the client's view has them: a source for each project. */
export async function workspaceSources(change: WorkspaceChange): Promise<DepotSource[]> {
  const { p4, files, folder } = change;
  const projectOf = folder === undefined ? await projectFinder(p4, files) : () => folder;
  return [...groupBy(files, projectOf)].map(([project, group]) => sourceOf(change, project, group));
}

const clientFileOf = ({ open }: ChangedFile): string => open!.clientFile!;

/** A workspace may hold many branches. A file's project is the outermost folder with a configuration, or else the root. */
async function projectFinder(p4: Perforce, files: readonly ChangedFile[]): Promise<(file: ChangedFile) => string> {
  const { keyOf } = await currentWorkspace(p4);
  const configsAbove = (file: ChangedFile): string[] =>
    foldersAbove(clientFileOf(file)).map((folder) => `${folder}/${CONFIG_NAME}`);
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

function sourceOf({ p4, branches, trusted }: WorkspaceChange, folder: string, files: ChangedFile[]): DepotSource {
  // The folder on disk is worked out from a file, since a workspace may have several roots, or none.
  const { path, clientFile } = files[0]!.open!;
  const source = projectSource(p4, {
    folder,
    files,
    nameOf: clientFileOf,
    listBase: () => listFolder(p4, folder, 'have'),
    mayBeBranched: !trusted,
    rootDir: resolve(path!, '../'.repeat(partsOf(clientFile!).length - partsOf(folder).length)),
  });

  const mergedInto = (file: ChangedFile): OriginQuestion['origins'] =>
    integrationsOf(file.open!).flatMap((origin) => {
      // The other branch has the file at the same path as this project does.
      const below = clientFileOf(file).slice(folder.length);
      if (origin.depotFile === file.depotFile || !origin.depotFile.endsWith(below)) return [];
      const branch = origin.depotFile.slice(0, -below.length);
      // A copy from a folder of the project itself is a new file.
      if (file.depotFile.endsWith(below) && branch.startsWith(file.depotFile.slice(0, 1 - below.length))) return [];
      return trusted && !trusted.find(origin.depotFile) ? [] : { ...origin, branch };
    });
  const origins = async (): Promise<SubmitOrigins> =>
    listOrigins(p4, branches, { origins: files.flatMap(mergedInto), folder, base: (await source.change()).bases[0]! });
  return { ...source, origins };
}
