import { remember } from '../../../collections.js';
import type { Entry } from '../../../tree/entry.js';
import { parentOf } from '../../../tree/paths.js';
import { TOO_COMPLEX } from '../script/include-path.js';
import { finderOfFileAbove, outermostFirst, SourceTree } from '../script/source-tree.js';
import type { BuildFiles, Gap, Target, TargetReader } from '../target.js';
import { Interpreter } from './interpreter.js';
import { parseScript, type Script } from './statements.js';

const isList = ({ name }: Entry): boolean => name.toLowerCase() === 'cmakelists.txt';

export const cmakeReader: TargetReader = {
  name: 'CMake',
  reads: (file) => /^cmakelists\.txt$|\.cmake$/i.test(file.name),
  targetsOf,
};

function targetsOf(build: BuildFiles): Target[] {
  const sources = new SourceTree(build);
  const scripts = new Map<Entry, Script | undefined>();
  const scriptOf = (file: Entry): Script | undefined =>
    remember(scripts, file, () => {
      const text = sources.textOf(file);
      return text === undefined ? undefined : parseScript(file.path, text);
    });
  const lists = outermostFirst(build.files.filter(isList));
  const listAbove = finderOfFileAbove(lists);
  const targetsByRoot = new Map<Entry, Target[]>();
  const reached = new Set<string>();
  for (const root of lists) {
    if (reached.has(root.path)) continue;
    const origin = { path: root.path, line: 1 };
    const interpreter = new Interpreter(sources, scriptOf, root);
    const { model, visited } = interpreter;
    const gaps: Gap[] = [];
    const targets: Target[] = [];
    const isRead = sources.budget.attempt(() => {
      const isProject = scriptOf(root)?.statements.some(({ name }) => name === 'project');
      const isSubdirectory = !isProject && listAbove(root) !== undefined;
      if (isSubdirectory) gaps.push({ kind: 'unknown', text: 'the CMakeLists.txt that adds this folder', origin });
      interpreter.runProject(isSubdirectory ? outermostAbove(root) : root);
    });
    const isResolved = sources.budget.attempt(() => {
      for (const directory of model.directories) for (const target of model.targetsOf(directory)) targets.push(target);
    });
    if (!isRead || !isResolved) {
      gaps.push({ kind: 'unknown', text: TOO_COMPLEX, origin });
      targets.push({ name: root.path, origin, sources: [], folder: parentOf(root.path), includeDirs: [], gaps: [] });
    }
    // A project in a folder of its own, such as build/cmake, may add a list that was first read as a root.
    for (const file of visited) {
      reached.add(file.path);
      targetsByRoot.delete(file);
    }
    targetsByRoot.set(
      root,
      targets.map((target) => ({ ...target, gaps: [...target.gaps, ...gaps] })),
    );
  }
  return [...targetsByRoot.values()].flat();

  function outermostAbove(list: Entry): Entry {
    const above = listAbove(list);
    return above ? outermostAbove(above) : list;
  }
}
