import type { Contents } from '../check/contents.js';
import { TreeProject } from '../check/project.js';
import { groupBy } from '../collections.js';
import type { Config } from '../config/config.js';
import { isIncludable } from '../language/source-names.js';
import { targetIndexOf } from '../languages/c/include-path.js';
import { inferredIncludeDirs } from '../languages/c/inference.js';
import { languageOf } from '../languages/index.js';
import type { Entry } from '../tree/entry.js';
import { parentOf } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import { isSource, type IncludePaths } from './update.js';

/** For the sources whose path nothing declares: the folders that the files of their own folder need. */
export async function inferredPaths(tree: Tree, config: Config, contents: Contents): Promise<IncludePaths> {
  const project = new TreeProject(tree, config, contents);
  const [targets] = await contents.map([project], targetIndexOf);
  // A guess must not replace what a database or a person wrote.
  const isDeclared = ({ path }: Entry): boolean =>
    config.includeDirsFor(path).length > 0 || (targets!.bySource.get(path) ?? []).some(({ isComplete }) => isComplete);
  const files = tree
    .entries()
    .filter((file) => file.kind === 'file' && (isSource(file) || isIncludable(file.name)) && languageOf(file))
    .filter((file) => !config.ignore.covers(file.path) && !isDeclared(file));
  await contents.scan(files);
  const folders = [...groupBy(files, ({ path }) => parentOf(path)).values()].filter((each) => each.some(isSource));
  const paths = await contents.map(folders, (neighbours) => {
    // Sorted, so that folders with the same needs share one override.
    const dirs = [...new Set(neighbours.flatMap((file) => inferredIncludeDirs(project, file)))].sort();
    return neighbours.filter(isSource).map(({ path }) => [path, dirs] as const);
  });
  return new Map(paths.flat());
}
