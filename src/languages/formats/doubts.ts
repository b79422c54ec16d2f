// When a path of a format looks wrong, although the build may well find what it names.
import { remember } from '../../collections.js';
import type { Entry } from '../../tree/entry.js';
import { fold } from '../../tree/fold.js';
import {
  ancestorsOf,
  extensionOf,
  joinPath,
  nameOf,
  parentOf,
  relativePath,
  withoutExtension,
} from '../../tree/paths.js';
import {
  perProject,
  type Comparison,
  type MoveVerdict,
  type Project,
  type MoveOrRemoval,
} from '../../language/language.js';

export const isIgnoreFile = ({ kind, name }: Entry): boolean => kind === 'file' && name === '.gitignore';

const namesByFolder = perProject(() => new Map<string, ReadonlySet<string>>());

/** The last names of the patterns in a folder's .gitignore. One with a wildcard seldom tells two spellings apart. */
function ignoredNames(project: Project, folder: string): ReadonlySet<string> {
  return remember(namesByFolder(project), folder, () => {
    const file = project.tree.folder(folder)?.child('.gitignore');
    const lines = (file && isIgnoreFile(file) && project.textOf(file)?.match(/^[^#!\r\n].*/gm)) || [];
    return new Set(lines.map((line) => nameOf(line.trim().replace(/\/\*{0,2}$/, ''))));
  });
}

/** Whether a .gitignore above `target` lists a name of its path as it is written here, and not as Git has it. */
export function isSpelledAsIgnored(project: Project, parts: readonly string[], target: Entry): boolean {
  const real = target.path.split('/');
  const strangers = parts.filter((part) => !real.includes(part) && real.some((name) => fold(name) === fold(part)));
  return ancestorsOf(target.path).some((folder) => strangers.some((name) => ignoredNames(project, folder).has(name)));
}

/** The whole tree, if a name that it has in another case is newly ignored or no longer is. */
export function foldersWithNewIgnores({ before, after, touched }: Comparison): string[] {
  const hasTwin = (name: string): boolean => after.tree.named(name).some((entry) => entry.name !== name);
  const twins = (project: Project, { path }: Entry): string =>
    [...ignoredNames(project, parentOf(path))].filter(hasTwin).join('/');
  return touched.some((file) => isIgnoreFile(file) && twins(before, file) !== twins(after, file)) ? [''] : [];
}

/** An extension, and those of the sources that are compiled to it. */
const COMPILED = /^([cm]?js ([cm]?ts|[jt]sx|coffee)|css (s[ac]ss|less|styl)|html (md|pug|njk))$/;

/** As from app.js to app.ts: the old name is likely to live on, as what the build makes. */
export function verdictOnCompiled({ before: { target: old }, target }: MoveOrRemoval): MoveVerdict | undefined {
  if (!target || withoutExtension(old.name) !== withoutExtension(target.name)) return undefined;
  return COMPILED.test(`${extensionOf(old.name)} ${extensionOf(target.name)}`)
    ? { doubt: `If the build makes ${old.name} of it, nothing needs fixing.` }
    : undefined;
}

/** Where the build says which folder a path starts from, it may now name another from which the path still holds. */
export function verdictOnFloating({ before, target, now }: MoveOrRemoval): MoveVerdict | undefined {
  if (now.status !== 'external' || !target) return undefined;
  const way = relativePath(before.root, before.target.path);
  const start = ancestorsOf(target.path).find((folder) => joinPath(folder, way) === target.path);
  if (start === undefined) return undefined;
  return { doubt: `If the build has it start from ${start || 'the top folder'}, nothing needs fixing.` };
}
