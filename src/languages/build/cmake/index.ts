import { hasFlag, FOLDER_UNSURE } from '../mentions.js';
import { BuildPaths, MAX_SEARCH_FOLDERS } from '../paths.js';
import { EXTERNAL } from '../../../language/language.js';
import type {
  Comparison,
  MoveVerdict,
  Language,
  Move,
  Project,
  Reference,
  Resolution,
  MoveOrRemoval,
} from '../../../language/language.js';
import { FROM_ROOT, markedRoots } from '../../../language/named-paths.js';
import type { Entry } from '../../../tree/entry.js';
import { ancestorsOf, isWithin, parentOf } from '../../../tree/paths.js';
import { headerNamed } from '../../c/system-headers.js';
import { MODULE, moduleName, PACKAGE, resolveModule } from './modules.js';
import { SUBDIRECTORY, isSetting, LIST_FILE, MODULE_FOLDER, HAS_BINARY_DIR, scanList, settingOf } from './scanner.js';

const LIST_NAME = /^cmakelists\.txt$/i;
const isModule = ({ form }: Reference): boolean => form === MODULE || form === PACKAGE;

const paths: BuildPaths = new BuildPaths({
  notation: { variable: /\$\{\w+\}/g, unsafe: /[\s()#";$\\]/ },
  mainFiles: LIST_NAME,
  includedFiles: /\.cmake$/i,
  startsOf(project, file, reference) {
    if (isModule(reference)) return moduleFolders(project, file);
    if (reference.form === FROM_ROOT) return rootFoldersOf(project, file, reference);
    return reference.form.startsWith('$') ? inheritedFolders(project, file, reference.form.slice(1)) : undefined;
  },
});
const listFolders = markedRoots((name) => LIST_NAME.test(name));

const rules: Omit<Language, 'name' | 'files' | 'scan'> = {
  ...paths.rules(),
  takesBackslash: false,
  listsOutputs: true,
  resolver: (project, file, references) => paths.resolver(references, (reference) => resolve(project, file, reference)),
  rewritePath,
  moveVerdict,
  invalidatedFolders,
};

export const cmakeLists: Language = {
  ...rules,
  name: 'cmake',
  files: '/cmakelists.txt',
  scan: ({ text }) => scanList(text, false),
};
export const cmakeScript: Language = {
  ...rules,
  name: 'cmake script',
  files: 'cmake',
  scan: ({ text }) => scanList(text, true),
};

/** The CMakeLists.txt files ("lists") in a file's folder and in the folders above, nearest first. */
function listsAround({ tree }: Project, { path }: Entry): Entry[] {
  return ancestorsOf(path).flatMap((folder) =>
    tree
      .folder(folder)!
      .childrenLike(LIST_FILE)
      .filter(({ kind }) => kind === 'file')
      .slice(0, 1),
  );
}

function listsAbove(project: Project, file: Entry): Entry[] {
  return listsAround(project, file).slice(LIST_NAME.test(file.name) ? 1 : 0);
}

function isAdded(project: Project, list: Entry): boolean {
  return listsAbove(project, list).some((above) => paths.targetsOf(project, above, SUBDIRECTORY).includes(list));
}

/**
 * The possible values of CMAKE_SOURCE_DIR: the outermost list, and each that starts a project. A subproject may also be
 * built alone.
 */
function rootFoldersOf(project: Project, file: Entry, reference: Reference): string[] {
  const [outermost, ...inner] = listsAround(project, file).reverse();
  const startsProject = (list: Entry): boolean =>
    project.scanOf(list).references.some((each) => hasFlag(each, settingOf('PROJECT_SOURCE_DIR')));
  const projects = inner.filter(startsProject);
  const foldersOf = (lists: readonly Entry[]): string[] => lists.map(({ path }) => parentOf(path));
  if (!outermost) return [];
  const sureRoots = foldersOf([outermost, ...projects.filter((list) => !isAdded(project, list))]);
  const isThere =
    reference.wanted !== 'folder' && paths.resolve(project, file, reference, sureRoots).status !== 'external';
  return isThere ? sureRoots : foldersOf([outermost, ...projects]);
}

function inheritedFolders(project: Project, file: Entry, variable: string): string[] {
  const sets = (list: Entry): boolean =>
    project.scanOf(list).references.some((each) => hasFlag(each, settingOf(variable)));
  const list = listsAbove(project, file).find(sets);
  return list ? paths.targetsOf(project, list, settingOf(variable)).map(({ path }) => path) : [];
}

function moduleFolders(project: Project, file: Entry): string[] {
  const folders = [file, ...listsAbove(project, file)].flatMap((list) => paths.targetsOf(project, list, MODULE_FOLDER));
  return [...new Set(folders)].slice(0, MAX_SEARCH_FOLDERS).map(({ path }) => path);
}

function resolve(project: Project, file: Entry, reference: Reference): Resolution {
  if (isModule(reference)) return resolveModule(project, reference, moduleFolders(project, file));
  const found = paths.resolve(project, file, reference);
  // A system header in a list of words is most likely there for a configure check.
  return found.status === 'folded' && hasFlag(reference, FOLDER_UNSURE) && headerNamed(reference.path)
    ? EXTERNAL
    : found;
}

function rewritePath(project: Project, move: Move): string | undefined {
  const { reference, file, target } = move;
  const [folder, there] = [parentOf(file.path), parentOf(target.path)];
  if (isModule(reference))
    return moduleFolders(project, file).includes(there) ? moduleName(reference, target.name) : undefined;
  // CMake refuses a folder that was already added, and a folder outside the current one unless it gets a binary folder.
  const isRefused =
    hasFlag(reference, SUBDIRECTORY) &&
    (isWithin(folder, there) ||
      isAdded(project, target) ||
      paths.targetsOf(project, file, SUBDIRECTORY).includes(target) ||
      (!isWithin(there, folder) && !hasFlag(reference, HAS_BINARY_DIR)));
  return isRefused ? undefined : paths.rewritePath(project, move);
}

function moveVerdict(project: Project, move: MoveOrRemoval): MoveVerdict | undefined {
  const { reference, before, target, now } = move;
  if (!isModule(reference) || now.status !== 'external') return paths.moveVerdict(project, move);
  if (reference.form === PACKAGE && !target) return 'works';
  if (target?.name === before.target.name) return { doubt: 'If CMAKE_MODULE_PATH leads there, nothing needs fixing.' };
  return reference.form === PACKAGE
    ? { doubt: 'If the package is found by other means, nothing needs fixing.' }
    : undefined;
}

function invalidatedFolders(comparison: Comparison): string[] {
  const { before, after, touched } = comparison;
  const inheritedFrom = (project: Project, path: string): string => {
    const list = project.tree.get(path);
    const references = list?.kind === 'file' ? project.scanOf(list).references : [];
    const flags = new Set(references.flatMap((reference) => reference.flags ?? []));
    return [...flags]
      .filter((flag) => isSetting(flag) || flag === MODULE_FOLDER)
      .map((flag) => [flag, ...paths.targetsOf(project, list!, flag).map((entry) => `/${entry.path}`)])
      .join('\0');
  };
  const lists = touched.filter(
    ({ name, path }) => LIST_NAME.test(name) && inheritedFrom(before, path) !== inheritedFrom(after, path),
  );
  return [
    ...listFolders.invalidated(comparison),
    ...lists.map(({ path }) => parentOf(path)),
    ...paths.foldersOfChangedTargets(comparison, SUBDIRECTORY),
    ...paths.invalidated(comparison),
  ];
}
