import { remember } from '../../collections.js';
import { perProject, type Exact, type Project } from '../../language/language.js';
import type { Entry } from '../../tree/entry.js';
import { walk, type Match } from '../../tree/walk.js';

export interface Found {
  root: string;
  match: Match;
}

/** The first exact match among some roots, and the first folded one. */
export interface Search {
  exact?: Exact;
  folded?: Found;
}

const NOT_FOUND: Search = {};
const searches = perProject(() => new WeakMap<readonly string[], Map<string, Search>>());

/** The same as `searchRoots`, for a list of roots that many files share. */
export function search(project: Project, roots: readonly string[], path: string, includer: Entry): Search {
  const known = remember(searches(project), roots, () => new Map());
  const result = remember(known, path, () => searchRoots(project, roots, path));
  return result.folded?.match.entry.path === includer.path ? searchRoots(project, roots, path, includer) : result;
}

/** A file never folds onto itself: String.h that includes <string.h> means another file. */
export function searchRoots(project: Project, roots: readonly string[], path: string, includer?: Entry): Search {
  const parts = path.split('/');
  let folded: Found | undefined;
  for (const root of roots) {
    const match = walk(project, root, parts, 'file');
    if (match?.exact) return { exact: { status: 'exact', target: match.entry, root } };
    if (!match || match.entry.path === includer?.path) continue;
    // "GLFW/glfw3.h" beside a submodule named glfw is found through glfw/include, which is out of sight.
    if (match.entersSubmodule && match.spelled[0] === match.entersSubmodule.name) continue;
    folded ??= { root, match };
  }
  return folded ? { folded } : NOT_FOUND;
}
