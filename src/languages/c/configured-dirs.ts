import { remember } from '../../collections.js';
import { CONFIG_NAME } from '../../config/config.js';
import { Globs, hasWildcard, normalGlob } from '../../config/globs.js';
import { perProject, type Project } from '../../language/language.js';
import type { Entry } from '../../tree/entry.js';
import type { IncludeDir } from '../targets/target.js';

const ORIGIN = { path: CONFIG_NAME, line: 0 };
const dirsByOverrides = perProject(() => new Map<readonly string[], readonly IncludeDir[]>());
const sharedDirs = perProject((project) => foldersMatching(project, project.config.data.includeDirs ?? []));

export const isConfigured = ({ origin }: IncludeDir): boolean => origin === ORIGIN;

/** The `includeDirs` of the matching overrides, and then the top-level ones. Files with the same overrides share the list. */
export function configuredDirs(project: Project, file: Entry): readonly IncludeDir[] {
  const patterns = project.config.includeDirsFor(file.path);
  return remember(dirsByOverrides(project), patterns, () =>
    [...foldersMatching(project, patterns), ...sharedDirs(project)].map((path) => ({ path, origin: ORIGIN })),
  );
}

/** In the order of the patterns. Only a wildcard needs a look at every folder. */
function foldersMatching({ tree }: Project, patterns: readonly string[]): string[] {
  const all = new Globs(patterns);
  const found = patterns.flatMap((pattern) => {
    if (pattern.startsWith('!')) return [];
    if (!hasWildcard(pattern)) return normalGlob(pattern);
    const glob = new Globs([pattern]);
    const folders = [tree.root, ...tree.entries()].filter(({ kind, path }) => kind !== 'file' && glob.matches(path));
    return folders.map(({ path }) => path).sort();
  });
  return [...new Set(found)].filter((path) => all.matches(path) && (tree.folder(path) || tree.isOpaque(path)));
}
