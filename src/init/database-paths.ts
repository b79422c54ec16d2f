import { CasegateError } from '../errors.js';
import { counted } from '../text/printable.js';
import type { Tree } from '../tree/tree.js';
import { readCompileCommands } from './compile-commands.js';
import { TreeLocator } from './tree-locator.js';
import type { IncludePaths } from './update.js';

/** The include paths that a compilation database gives. Folders that are not in the tree are left out. */
export function databasePaths(
  database: string,
  tree: Tree,
  rootDir: string,
  notice: (message: string) => void,
): IncludePaths {
  const all = readCompileCommands(database);
  const locator = new TreeLocator(tree, rootDir);
  const isOurs = ({ file }: (typeof all)[number]): boolean => locator.find(file, 'file')?.isInSubmodule === false;
  if (!all.some(isOurs)) {
    const root = locator.adoptRootOf(all.map(({ file }) => file));
    if (root === undefined) {
      const example = all[0] ? ` Its first file is ${all[0].file}` : ' It is empty';
      throw new CasegateError(`${database} compiles no file of ${rootDir}.${example}`);
    }
    notice(`the database is of a build in ${root}, which is taken for a copy of this tree`);
  }
  const ours = all.filter(isOurs);
  const readable = ours.filter(({ missing }) => missing === undefined);
  if (readable.length < ours.length) {
    const { missing } = ours.find((compilation) => compilation.missing !== undefined)!;
    const problem = `cannot read the response file ${missing}. Run init where the build ran, after it`;
    if (readable.length === 0) throw new CasegateError(problem);
    notice(`left out ${counted(ours.length - readable.length, 'command')}: ${problem}`);
  }
  const paths = new Map<string, string[]>();
  for (const { file, folders } of readable) {
    const { path } = locator.find(file, 'file')!;
    const dirs = folders.flatMap((folder) => locator.find(folder, 'folder')?.path ?? []);
    // A source that is compiled twice gets the folders of both commands.
    paths.set(path, [...new Set([...(paths.get(path) ?? []), ...dirs])]);
  }
  return paths;
}
