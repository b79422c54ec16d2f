import type { Project } from '../../language/language.js';
import type { Entry } from '../../tree/entry.js';
import { compareText } from '../../collections.js';
import { IDE_READERS } from './ide-readers.js';
import { SCRIPT_READERS } from './script-readers.js';
import type { Target } from './target.js';

const READERS = [...SCRIPT_READERS, ...IDE_READERS];

export function isBuildFile(file: Entry): boolean {
  return file.kind === 'file' && !file.isInSubmodule && READERS.some((reader) => reader.reads(file));
}

/** Every target of the tree. This reads all of its build files. */
export function readTargets(project: Pick<Project, 'tree' | 'preload' | 'textOf'>): Target[] {
  const { tree } = project;
  const all = tree
    .entries()
    .filter(isBuildFile)
    .sort((left, right) => compareText(left.path, right.path));
  project.preload(all);
  return READERS.flatMap((reader) => {
    const files = all.filter((file) => reader.reads(file));
    const readable = new Set(files.map(({ path }) => path));
    const textOf = (file: Entry): string | undefined => (readable.has(file.path) ? project.textOf(file) : undefined);
    return files.length > 0 ? reader.targetsOf({ tree, files, textOf }) : [];
  });
}
