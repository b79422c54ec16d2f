import type { Entry } from '../../../tree/entry.js';
import { ancestorsOf, parentOf } from '../../../tree/paths.js';
import { targetsOfRoots, withGap } from '../script/roots.js';
import { finderOfFileAbove, outermostFirst, SourceTree } from '../script/source-tree.js';
import type { BuildFiles, Target, TargetReader } from '../target.js';
import { CMakeProject } from './project.js';
import { parseScript } from './statements.js';

export const cmakeReader: TargetReader = {
  name: 'CMake',
  reads: (file) => /^cmakelists\.txt$|\.cmake$/i.test(file.name),
  targetsOf,
};

function targetsOf(build: BuildFiles): Target[] {
  const sources = new SourceTree(build);
  const scriptOf = sources.parser(parseScript);
  const lists = outermostFirst(build.files.filter(({ name }) => /\.txt$/i.test(name)));
  const listAbove = finderOfFileAbove(lists);
  const startsProject = (list: Entry): boolean =>
    scriptOf(list)?.statements.some(({ name }) => name === 'project') ?? false;
  const topLevelListOf = (list: Entry): Entry => {
    const above = listAbove(list);
    return above && !startsProject(list) ? topLevelListOf(above) : list;
  };
  /** The folders of the projects that may add a list without our knowledge. */
  const incomplete = new Set<string>();
  return targetsOfRoots(sources, lists, (root) => {
    const project = new CMakeProject(sources, scriptOf, root);
    const { model, visited } = project;
    const folder = parentOf(root.path);
    return {
      visited,
      read() {
        incomplete.add(folder);
        project.read(topLevelListOf(root));
        if (!project.mayAddMore) incomplete.delete(folder);
      },
      targets() {
        const targets = model.directories.flatMap((directory) => model.targetsOf(directory));
        const mayBeAdded = topLevelListOf(root) !== root || ancestorsOf(folder).some((each) => incomplete.has(each));
        return mayBeAdded ? withGap(targets, root, 'the CMakeLists.txt that adds this folder') : targets;
      },
    };
  });
}
