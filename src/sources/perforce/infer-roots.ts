import { CONFIG_NAME } from '../../config/config.js';
import { CasegateError } from '../../errors.js';
import type { Branches } from './branches.js';
import type { Perforce } from './p4.js';
import { foldersAbove, partsOf, pathFrom } from './syntax.js';
import { findWorkspace, keysFor } from './workspace.js';

/**
 * The roots of depot files, where the user named none. A file's root is the outermost folder with a configuration, or
 * else its stream, or else the folder that the workspace's view maps. A view may map only a part of a branch, so
 * `maxDepth` can widen that last guess.
 */
export async function inferRoots(
  p4: Perforce,
  branches: Branches,
  depotFiles: readonly string[],
  maxDepth = Infinity,
): Promise<string[]> {
  const keyOf = keysFor((await p4.info()).caseHandling);
  const configIn = (folder: string): string => `${folder}/${CONFIG_NAME}`;
  const files = [...new Set(depotFiles.flatMap(foldersAbove))].map(configIn);
  const found = await p4.stats({ args: ['files', '-e'], files });
  const configs = new Set(found.map(({ depotFile }) => keyOf(depotFile!)));

  const roots: string[] = [];
  for (const file of depotFiles) {
    const folders = foldersAbove(file);
    const configured = folders.find((folder) => configs.has(keyOf(configIn(folder))));
    if (roots.some((root) => (configured ? root === configured : folders.includes(root)))) continue;
    const root = configured ?? (await branches.streamOf(folders.at(-1)!))?.Stream;
    roots.push(root ?? pathFrom((await mappedFolder(p4, file)).slice(0, maxDepth)));
  }
  return roots;
}

/** The components of a file's depot path, without the end that its path in the workspace shares. */
async function mappedFolder(p4: Perforce, depotFile: string): Promise<string[]> {
  const lines = (await findWorkspace(p4)) ? await p4.stats({ args: ['where'], files: [depotFile] }) : [];
  const line = lines.findLast(({ unmap }) => unmap === undefined);
  if (!line)
    throw new CasegateError(`cannot tell which project holds ${depotFile}. Name its folder, such as //depot/main`);
  const [depot, client] = [depotFile, line.clientFile!].map((path) => partsOf(path).slice(0, -1)) as [
    string[],
    string[],
  ];
  while (depot.length > 1 && client.length > 1 && depot.at(-1) === client.pop()) depot.pop();
  return depot;
}
