import { targetsOfRoots } from '../script/roots.js';
import { SourceTree } from '../script/source-tree.js';
import type { TargetReader } from '../target.js';
import { QmakeProject } from './project.js';
import { parseProject } from './statements.js';

export const qmakeReader: TargetReader = {
  name: 'qmake',
  reads: ({ name }) => /\.pr[oi]$|^\.qmake\.conf$/i.test(name),
  targetsOf(build) {
    const sources = new SourceTree(build);
    const statementsOf = sources.parser(parseProject);
    const projects = build.files.filter(({ name }) => /\.pro$/i.test(name));
    return targetsOfRoots(sources, projects, (root) => new QmakeProject(sources, statementsOf, root));
  },
};
