import { remember } from '../../collections.js';
import type { Entry } from '../../tree/entry.js';
import { ancestorsOf, nameOf, parentOf } from '../../tree/paths.js';
import { perProject, type Comparison, type Project } from '../../language/language.js';

const INCLUDE_FOLDER = /^(includes?|incl?|headers?|src|sources?|public|private|classes)$/i;

/** A root whose name says that it is there for other folders too. */
export function isForIncludes(folder: string): boolean {
  return looksLikeRoot(folder) && !/^(src|source|private)/i.test(nameOf(folder));
}

export function looksLikeRoot(folder: string): boolean {
  return INCLUDE_FOLDER.test(nameOf(folder));
}

/** Beneath `include`, folders are part of the names that users write: `<kit/db/db.h>`, never `<db/db.h>`. */
export function isInsideIncludeFolder(folder: string): boolean {
  return /(^|\/)include\//i.test(folder) && !/(^|\/)include$/i.test(folder);
}

const configuredRoots = perProject(({ tree, config }) =>
  config.includeDirs.isEmpty
    ? []
    : [tree.root, ...tree.entries()]
        .filter((entry) => entry.kind !== 'file' && config.includeDirs.matches(entry.path))
        .map((entry) => entry.path)
        .sort(),
);

const rootsByFolder = perProject(() => new Map<string, readonly string[]>());

/** The roots named by the configuration, or by a build file in this folder or above it. The nearest come first. */
export function declaredRoots(project: Project, folder: string): readonly string[] {
  return remember(rootsByFolder(project), folder, () => {
    const isSeen = (root: string): boolean => !project.tree.isOpaque(root);
    const here = project.rootsDeclaredIn(folder).filter(isSeen);
    const above = folder === '' ? configuredRoots(project).filter(isSeen) : declaredRoots(project, parentOf(folder));
    return here.length === 0 ? above : [...new Set([...here, ...above])];
  });
}

/** Whether a root that is declared for this file lies in a submodule that cannot be read. */
export function hasUnseenRoot(project: Project, file: Entry): boolean {
  const roots = ancestorsOf(file.path).flatMap((folder) => project.rootsDeclaredIn(folder));
  return [...roots, ...configuredRoots(project)].some((root) => project.tree.isOpaque(root));
}

/** The folders whose declared roots are not what they were. */
export function foldersWithNewRoots({ before, after, cameOrWent, touched }: Comparison): string[] {
  const isConfigured = (entry: Entry): boolean => entry.kind !== 'file' && after.config.includeDirs.matches(entry.path);
  if (cameOrWent.some(isConfigured)) return [''];
  const folders = new Set(
    touched.filter((file) => after.mayDeclareRoots(file)).flatMap(({ path }) => ancestorsOf(path)),
  );
  return [...folders].filter(
    (folder) => before.rootsDeclaredIn(folder).join('\0') !== after.rootsDeclaredIn(folder).join('\0'),
  );
}
