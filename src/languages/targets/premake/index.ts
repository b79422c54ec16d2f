import { targetsOfRoots } from '../script/roots.js';
import { outermostFirst, SourceTree } from '../script/source-tree.js';
import type { TargetReader } from '../target.js';
import { LuaParser } from './parser.js';
import { PremakeWorkspace } from './workspace.js';

const MAIN = /^(premake[45]?|genie)\.lua$/i;
/** A game may hold thousands of Lua files, so only those whose path suggests a build script are read. */
const BUILD_SCRIPT = /premake|genie|(^|\/)(build|dependencies|deps|projects?(?=\/))/i;

export const premakeReader: TargetReader = {
  name: 'Premake',
  reads: ({ name, path }) => /\.lua$/i.test(name) && BUILD_SCRIPT.test(path),
  targetsOf(build) {
    const sources = new SourceTree(build);
    const scriptOf = sources.parser((path, text) => new LuaParser(path, text).script());
    const roots = outermostFirst(build.files.filter(({ name }) => MAIN.test(name)));
    return targetsOfRoots(sources, roots, (root) => new PremakeWorkspace(sources, scriptOf, root));
  },
};
