import { hasFlag } from '../mentions.js';
import { BuildPaths, referencedNames } from '../paths.js';
import type { Language, Move, Project, Reference, Resolution } from '../../../language/language.js';
import type { Entry } from '../../../tree/entry.js';
import { joinPath, nameOf, parentOf } from '../../../tree/paths.js';
import { GLOBBED, ProjectReader, SUBDIR } from './scanner.js';

const paths = new BuildPaths({
  notation: { variable: /\$\$(\{\w+\}|\w+)/g, unsafe: /[\s#$"'(){}]/ },
  mainFiles: /\.pro$/i,
  includedFiles: /\.pri$/i,
});

const rules: Omit<Language, 'name' | 'files' | 'scan'> = {
  ...paths.rules(),
  takesBackslash: false,
  listsOutputs: true,
  resolver: (project, file, references) => paths.resolver(references, (reference) => resolve(project, file, reference)),
  rewritePath,
  referencedNames: (reference) => (isSubdir(reference) ? [projectIn(reference.path)] : referencedNames(reference)),
};

export const qmakeProject: Language = {
  ...rules,
  name: 'qmake',
  files: 'pro',
  scan: ({ text }) => new ProjectReader(text, false).read(),
};
export const qmakeInclude: Language = {
  ...rules,
  name: 'qmake include',
  files: 'pri',
  scan: ({ text }) => new ProjectReader(text, true).read(),
  // Windows' compiled resource index.
  isOtherFormat: (bytes) => bytes.toString('latin1', 0, 4) === 'mrm_',
};

const isSubdir = (reference: Reference): boolean => hasFlag(reference, SUBDIR);
const projectIn = (folder: string): string => `${nameOf(folder.replace(/\/$/, ''))}.pro`;

function resolve(project: Project, file: Entry, reference: Reference): Resolution {
  const found = paths.resolve(project, file, reference);
  if (found.status === 'folded' && hasFlag(reference, GLOBBED)) {
    const path = joinPath(parentOf(reference.path), found.target.name);
    return paths.resolve(project, file, { ...reference, path }).status === 'exact' ? { ...found, weak: true } : found;
  }
  if (!isSubdir(reference) || !('target' in found) || /(^|\/)\.\.?\/?$/.test(reference.path)) return found;
  return paths.resolve(project, file, { ...reference, wanted: 'file', implied: projectIn(found.target.path) });
}

/** If a project is no longer named after its folder, the fix names the .pro file itself. */
function rewritePath(project: Project, move: Move): string | undefined {
  const { reference, target } = move;
  const implied = isSubdir(reference) && target.name === projectIn(parentOf(target.path)) ? target.name : undefined;
  return paths.rewritePath(project, { ...move, reference: { ...reference, implied } });
}
