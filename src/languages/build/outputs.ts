// Signs that a name in a build file is one that the build makes, though a file of the tree folds onto it.
import { remember } from '../../collections.js';
import { splitLines } from '../../text/lines.js';
import { ancestorsOf, joinPath, nameOf, parentOf } from '../../tree/paths.js';
import { perProject, type Comparison, type Project } from '../../language/language.js';

export const IGNORE_FILE = '.gitignore';
const namesByFolder = perProject(() => new Map<string, Set<string>>());

/** Only names that are spelled out count, since a pattern seldom tells one case from the other. */
function namesIgnoredIn(project: Project, folder: string): Set<string> {
  return remember(namesByFolder(project), folder, () => {
    const file = project.tree.get(joinPath(folder, IGNORE_FILE));
    const lines = file?.kind === 'file' ? splitLines(project.textOf(file) ?? '') : [];
    return new Set(lines.filter((line) => !/^[#!]/.test(line)).map((line) => nameOf(line.trim().replace(/\/$/, ''))));
  });
}

/** Whether Git is told to ignore `name`, which is another spelling of the file at `twin`. */
export function isIgnoredTwin(project: Project, name: string, twin: string): boolean {
  return name !== nameOf(twin) && ancestorsOf(twin).some((folder) => namesIgnoredIn(project, folder).has(name));
}

/** The top, if the change starts or stops ignoring such a spelling: any build file may name it. */
export function foldersWithIgnoredTwins({ before, after, touched }: Comparison): string[] {
  const changesTwin = (folder: string): boolean => {
    const [then, now] = [namesIgnoredIn(before, folder), namesIgnoredIn(after, folder)];
    return [...then, ...now].some(
      (name) => then.has(name) !== now.has(name) && after.tree.named(name).some((entry) => entry.name !== name),
    );
  };
  return touched.some(({ name, path }) => name === IGNORE_FILE && changesTwin(parentOf(path))) ? [''] : [];
}
