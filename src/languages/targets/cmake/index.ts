import type { Entry } from '../../../tree/entry.js';
import { targetsOfRoots, withGap } from '../script/roots.js';
import { finderOfFileAbove, outermostFirst, SourceTree } from '../script/source-tree.js';
import type { BuildFiles, Target, TargetReader } from '../target.js';
import { Interpreter } from './interpreter.js';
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
  const topOf = (list: Entry): Entry => {
    const above = listAbove(list);
    return above && !startsProject(list) ? topOf(above) : list;
  };
  return targetsOfRoots(sources, lists, (root) => {
    const interpreter = new Interpreter(sources, scriptOf, root);
    const { model, visited } = interpreter;
    return {
      visited,
      read: () => interpreter.runProject(topOf(root)),
      targets() {
        const targets = model.directories.flatMap((directory) => model.targetsOf(directory));
        return topOf(root) === root ? targets : withGap(targets, root, 'the CMakeLists.txt that adds this folder');
      },
    };
  });
}
