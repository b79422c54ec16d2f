// What the build files say besides their include roots.
import { remember } from '../../collections.js';
import { splitLines } from '../../text/lines.js';
import { perProject, type Comparison, type Project } from '../../language/language.js';
import { hasTemplate } from '../../language/generated.js';
import { isHeader } from '../../language/source-names.js';
import type { Entry } from '../../tree/entry.js';
import { ancestorsOf, nameOf, parentOf } from '../../tree/paths.js';

interface BuildFacts {
  hasUnreadRoots?: boolean;
  /** The names of the files that it generates. */
  outputs?: string[];
}

/** These can set an include path, in ways that are not read in full. */
const OTHER_BUILD_FILE =
  /^(meson\.build|(premake\d?|xmake)\.lua|BUILD(\.\w+)?|SCons\w+|wscript|platformio\.ini|configure\.(ac|in)|\.cproject|(build|make|compile)\w*\.(sh|bat|cmd|ps1|py|zig|rs|ninja)|setup\.py)$|\.(Build\.cs|uvprojx?|ewp|xcodeproj|gypi?|cbp|qbs|jucer)$/i;

const factsOf = (project: Project, files: readonly Entry[]): BuildFacts[] =>
  project.scansOf(files).map(({ facts }) => facts ?? {});

/** The files in this file's folder and in those above it. */
export function filesAbove({ tree }: Project, file: Entry): Entry[] {
  return ancestorsOf(file.path).flatMap((folder) => tree.folder(folder)?.children ?? []);
}

/** Those of `files` that may set include roots which we do not know. */
export function unreadBuildFiles(project: Project, files: readonly Entry[]): Entry[] {
  const read = files.filter((file) => project.mayDeclareRoots(file));
  const facts = factsOf(project, read);
  return [
    ...read.filter((_, at) => facts[at]!.hasUnreadRoots),
    ...files.filter(({ name }) => OTHER_BUILD_FILE.test(name)),
  ];
}

export const isIgnoreFile = ({ kind, name }: Entry): boolean => kind === 'file' && name === '.gitignore';

/** The headers that these build files generate, and those that a .gitignore names. A name may hold a `*`. */
function outputsOf(project: Project, files: readonly Entry[]): string[] {
  const made = factsOf(
    project,
    files.filter((file) => project.mayDeclareRoots(file)),
  ).flatMap(({ outputs }) => outputs ?? []);
  const lines = files.filter(isIgnoreFile).flatMap((file) => splitLines(project.textOf(file) ?? ''));
  const ignored = lines.filter((line) => !/^[!#]/.test(line)).map((line) => nameOf(line.trim()));
  return [...made, ...ignored].filter(isHeader);
}

const outputsByFolder = perProject(() => new Map<string, string[]>());

function outputsAbove(project: Project, file: Entry): string[] {
  return remember(outputsByFolder(project), parentOf(file.path), () => outputsOf(project, filesAbove(project, file)));
}

/** Whether the build may make a file of exactly this name. What would match the name in any case says nothing. */
export function isGenerated(project: Project, includer: Entry, name: string, otherSpelling: string): boolean {
  if (name === otherSpelling) return false;
  if (hasTemplate(project.tree, name)) return true;
  return (
    isHeader(name) &&
    outputsAbove(project, includer).some((output) => {
      const [start, end] = output.split('*') as [string, string?];
      const matches = (each: string): boolean =>
        end === undefined ? each === start : each.startsWith(start) && each.endsWith(end);
      return matches(name) && !matches(otherSpelling);
    })
  );
}

/** The folders in which the build now generates other headers. */
export function foldersWithNewOutputs({ before, after, touched }: Comparison): string[] {
  const outputs = (project: Project, path: string): string =>
    outputsOf(project, [project.tree.get(path) ?? []].flat()).join();
  return touched
    .filter((file) => isIgnoreFile(file) || after.mayDeclareRoots(file))
    .filter(({ path }) => outputs(before, path) !== outputs(after, path))
    .map(({ path }) => parentOf(path));
}
