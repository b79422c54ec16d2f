import { perProject, type Project } from '../../language/language.js';
import type { Entry } from '../../tree/entry.js';
import { compareText, once } from '../../collections.js';
import { IDE_READERS } from './ide-readers.js';
import { SCRIPT_READERS } from './script-readers.js';
import type { Target, TargetReader } from './target.js';

const readers = once(() => [...SCRIPT_READERS, ...IDE_READERS]);

/** No reader takes these, so a commit of C loads none. */
const PLAIN_SOURCE = /\.(c|cc|cpp|h)$/;

export function isBuildFile(file: Entry): boolean {
  if (file.kind !== 'file' || file.isInSubmodule || PLAIN_SOURCE.test(file.name)) return false;
  return readers().some((reader) => reader.reads(file));
}

const buildFilesOf = perProject(({ tree }) =>
  tree
    .entries()
    .filter(isBuildFile)
    .sort((left, right) => compareText(left.path, right.path)),
);

/** Every target of the tree, by the name of its reader. This reads all the build files. */
export function readTargets(project: Project): Map<string, Target[]> {
  const all = buildFilesOf(project);
  project.preload(all);
  const targetsOf = (reader: TargetReader): Target[] => {
    const files = all.filter((file) => reader.reads(file));
    const readable = new Set(files.map(({ path }) => path));
    const textOf = (file: Entry): string | undefined => (readable.has(file.path) ? project.textOf(file) : undefined);
    return files.length > 0 ? reader.targetsOf({ tree: project.tree, files, textOf }) : [];
  };
  return new Map(readers().map((reader) => [reader.name, targetsOf(reader)]));
}
