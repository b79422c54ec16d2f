// The targets of files in memory, and the include path that they give to a source.
import { readTargets } from '../../src/languages/targets/index.ts';
import { treeOf } from './memory.js';

export function targetsIn(files) {
  return [...readTargets({ tree: treeOf(files), preload() {}, textOf: ({ path }) => files[path] }).values()].flat();
}

/** Empty files with these space-separated paths. */
export const touch = (paths) => Object.fromEntries(paths.split(/\s+/).map((path) => [path, '']));

/** The include directories in order, then `?` if a gap is unknown, or else `+` if one is outside. */
export function brief({ includeDirs, gaps }) {
  const gap = gaps.some(({ kind }) => kind === 'unknown') ? ['?'] : gaps.length > 0 ? ['+'] : [];
  return [...includeDirs.map(({ path, quotedOnly }) => (quotedOnly ? `"${path}"` : path || '.')), ...gap].join(' ');
}

/** One path for each target that lists the source. */
export function pathsOf(source, files) {
  return targetsIn(files)
    .filter(({ sources }) => sources.includes(source))
    .map(brief);
}

/** One path for each target that stands for the folder. */
export function pathsOfFolder(path, files) {
  return targetsIn(files)
    .filter(({ folder }) => folder === path)
    .map(brief);
}
