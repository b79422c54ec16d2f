import { once } from '../../collections.js';
import { CasegateError } from '../../errors.js';
import type { Tree } from '../../tree/tree.js';
import type { Branches } from './branches.js';
import type { ChangedFile } from './changed-files.js';
import { cacheFolderFor, isAddition, specifierOf, storeFor, type DepotSource, type Moment } from './depot.js';
import { listOrigins, originsByDigest, type OriginsByFile } from './origins.js';
import type { Perforce } from './p4.js';
import { depotReader } from './print.js';
import { projectSource } from './project.js';
import { rootCollisions } from './root-collisions.js';
import type { Roots } from './roots.js';

// Sources in the depot's own layout. They need no workspace.

export interface Depot {
  p4: Perforce;
  branches: Branches;
  roots: Roots;
}

/** Every file of each root. */
export async function folderSources({ p4, branches, roots }: Depot, at: Moment): Promise<DepotSource[]> {
  return (await roots.expand(p4, at)).map((folder) => {
    let tree: Tree;
    const read = depotReader(p4, () => tree.entries());
    const change = once(async () => {
      tree = await branches.list(folder, at);
      if (tree.root.children.length > 0) return { tip: { tree, read }, bases: [] };
      throw new CasegateError(`${folder}/...${at === 'head' ? '' : specifierOf(at)} has no files that you may read`);
    });
    return { ...storeFor(folder, read), change, rootDir: async () => undefined };
  });
}

export interface DepotChange {
  /** At least the changelist's files that are in the roots. */
  files: readonly ChangedFile[];
  /** The depot files that it adds, in the roots or beside them. */
  added?: readonly string[];
  /** What it is judged against. */
  before: Moment;
  originsIn(folder: string): Promise<OriginsByFile>;
}

/** What a changelist does to each root that it touches. */
export async function changeSources(depot: Depot, change: DepotChange): Promise<DepotSource[]> {
  const { p4, roots } = depot;
  const { files, before } = change;
  const added = change.added ?? files.filter(({ action }) => isAddition(action)).map(({ depotFile }) => depotFile);
  return [
    ...(await rootCollisions(p4, roots, added, before)),
    ...roots.group(files).map(([folder, group]) => rootSource(depot, change, folder, group)),
  ];
}

function rootSource(depot: Depot, change: DepotChange, folder: string, files: readonly ChangedFile[]): DepotSource {
  const { p4, branches, roots } = depot;
  const source = projectSource(p4, {
    folder,
    files,
    nameOf: ({ depotFile }) => depotFile,
    listBase: () => branches.list(folder, change.before),
    // A new root may be a copy of another branch only if its pattern stands for many branches.
    mayBeBranched: roots.find(files[0]!.depotFile)!.pattern.includes('*'),
  });
  return {
    ...source,
    // A task stream is short-lived, and has its parent's content.
    cacheFolder: async () => cacheFolderFor((await branches.parentOf(folder)) ?? folder),
    async origins() {
      const recorded = await change.originsIn(folder);
      const byFile = recorded.size > 0 ? recorded : await originsByDigest(p4, roots, folder, files);
      const origins = [...byFile].flatMap(([depotFile, all]) =>
        all.flatMap((origin) => {
          if (origin.depotFile === depotFile) return { ...origin, branch: folder };
          // Only the roots are checked, so only another root can excuse a finding. A copy within the project is a new file.
          const branch = roots.find(origin.depotFile)?.root;
          return branch && roots.keyOf(branch) !== roots.keyOf(folder) ? { ...origin, branch } : [];
        }),
      );
      return listOrigins(p4, branches, { origins, folder, base: (await source.change()).bases[0]! });
    },
  };
}
