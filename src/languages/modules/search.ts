// Finds the file that a name maps to, as Linux would and as Windows would.
import { remember } from '../../collections.js';
import type { Entry } from '../../tree/entry.js';
import { isWithin } from '../../tree/paths.js';
import { isNavigation, walk, type Match } from '../../tree/walk.js';
import { perProject, type Project, type Reference } from '../../language/language.js';
import type { NameLookup, SearchRoot } from './lookup.js';

export interface Query {
  project: Project;
  file: Entry;
  reference: Reference;
  lookup: NameLookup;
}

export interface Found extends Match {
  root: SearchRoot;
  ending: string;
  /** The components that were asked for. `spelled` has Git's spelling of each. */
  asked: string[];
}

const AS_WRITTEN = [''];

export const namesIn = (path: string): string[] => path.split('/').filter((part) => !isNavigation(part));

function tryRoot({ project, reference }: Query, root: SearchRoot, path: string, ending: string): Found | undefined {
  const asked = [...(root.prefix ?? []), ...(path + ending).split('/').slice(root.skip)];
  const wanted = asked.at(-1) === '' ? 'folder' : (reference.wanted ?? 'file');
  const match = walk(project, root.folder, asked, wanted);
  return match && { ...match, root, ending, asked };
}

/** The first match that Linux finds, or else all that Windows finds. It does not depend on the query's file. */
function matchesIn(query: Query, roots: readonly SearchRoot[]): Found[] {
  const { reference, lookup } = query;
  const folded: Found[] = [];
  for (const root of roots) {
    for (const ending of lookup.endings ?? AS_WRITTEN) {
      const found = tryRoot(query, root, reference.path, ending);
      if (found && (found.exact || fallbackFor(lookup, found) === 'works')) return [{ ...found, exact: true }];
      if (found) folded.push(found);
    }
  }
  return folded;
}

/** A module that names itself in another case means something else: Pandas.py imports the package `pandas`. */
function isMeant({ file, lookup }: Query, { exact, entry, asked, ending }: Found): boolean {
  if (exact) return true;
  return lookup.isDeclaration
    ? isWithin(file.path, entry.path)
    : entry.path !== file.path || asked.length > 1 || ending === '';
}

/** The first match that Linux finds, or else the first that Windows finds. */
export function search(query: Query, roots: readonly SearchRoot[]): Found | undefined {
  return matchesIn(query, roots).find((found) => isMeant(query, found));
}

export const fallbackFor = (lookup: NameLookup, { asked, spelled }: Found): 'works' | 'warns' | undefined =>
  lookup.fallback?.(asked.join('/'), spelled.join('/'));

/** Every folder from which one of these paths reaches an entry in any case. */
function foldersThatHold({ tree }: Project, paths: readonly string[]): SearchRoot[] {
  const folders = paths.flatMap((path) => {
    const names = namesIn(path);
    const entries = names.length > 0 ? tree.endingWith(names) : [];
    return entries.map((entry) => entry.path.split('/').slice(0, -names.length).join('/'));
  });
  return [...new Set(folders)].map((folder) => ({ folder, certainty: 'guess' }));
}

// Thousands of files may have one name, and thousands may ask for it.
const matchesAnywhere = perProject(() => new Map<NameLookup, Map<string, Found[]>>());
const exactAnywhere = perProject(() => new Map<string, boolean>());

/** The same search from every folder of the tree. */
export function searchAnywhere(query: Query): Found | undefined {
  const { project, reference, lookup } = query;
  // From an unknown folder, leading dots say nothing.
  const path = reference.path.replace(/^(\.\.?\/)+/, '');
  const paths = (lookup.endings ?? AS_WRITTEN).map((ending) => path + ending);
  const known = remember(matchesAnywhere(project), lookup, () => new Map());
  const matches = remember(known, `${reference.wanted} ${path}`, () =>
    matchesIn({ ...query, reference: { ...reference, path } }, foldersThatHold(project, paths)),
  );
  return matches.find((found) => isMeant(query, found));
}

/** Whether something else satisfies the name as it is written. */
export function hasAlternative(query: Query, roots: readonly SearchRoot[]): boolean {
  const paths = query.lookup.alternatives?.(query.reference.path) ?? [];
  const isOpen = roots.some(({ certainty }) => certainty !== 'certain');
  const isIn = (some: readonly SearchRoot[], path: string): boolean =>
    some.some((root) => tryRoot(query, root, path, '')?.exact);
  const isAnywhere = (path: string): boolean =>
    remember(exactAnywhere(query.project), `${query.reference.wanted} ${path}`, () =>
      isIn(foldersThatHold(query.project, [path]), path),
    );
  // A folder counts only under a search root, since a tree has many folders of the same name.
  return paths.some((path) => isIn(roots, path) || (isOpen && !path.endsWith('/') && isAnywhere(path)));
}
