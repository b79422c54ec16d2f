import type { Entry } from '../../../tree/entry.js';
import { targetsOfRoots, withGap } from '../script/roots.js';
import { outermostFirst, SourceTree } from '../script/source-tree.js';
import type { TargetReader } from '../target.js';
import { MesonParser } from './parser.js';
import { MesonProject } from './project.js';

export const mesonReader: TargetReader = {
  name: 'Meson',
  reads: ({ name }) => name.toLowerCase() === 'meson.build',
  targetsOf(build) {
    const sources = new SourceTree(build);
    const scriptOf = sources.parser((path, text) => new MesonParser(path, text).script());
    const startsProject = (file: Entry): boolean => {
      const [first] = scriptOf(file)?.statements ?? [];
      return first?.kind === 'expression' && first.value.kind === 'call' && first.value.name === 'project';
    };
    return targetsOfRoots(sources, outermostFirst(build.files), (root) => {
      const project = new MesonProject(sources, scriptOf, root);
      return {
        visited: project.visited,
        read: () => project.read(),
        targets: () =>
          startsProject(root)
            ? project.targets()
            : withGap(project.targets(), root, 'the meson.build that adds this folder'),
      };
    });
  },
};
