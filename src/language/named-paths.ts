import { remember } from '../collections.js';
import type { Entry } from '../tree/entry.js';
import { ancestorsOf, isAbsolutePath, parentOf, relativePath } from '../tree/paths.js';
import { walk, type Match } from '../tree/walk.js';
import { EXTERNAL } from './language.js';
import type { Comparison, Language, Move, Project, Reference, Resolution } from './language.js';
import { respell, variablePart, writeLike, type Notation } from './notation.js';

/** The form of a path that starts in the folder of the file that names it. */
export const BESIDE = 'beside';
/** The form of a path that starts at the root of the build: a folder above, found by its marker file. */
export const FROM_ROOT = 'root';

/** The flag of a path that a build file lists but no build opens. Its findings are warnings. */
export const NOT_OPENED = 'not-opened';

const UNKNOWN_START = 'the folder that this path starts from depends on the build';

interface PathDialect {
  notation: Notation;
  /** Whether a file of this name makes its folder a possible root of the build. */
  marksRoot?(name: string): boolean;
}

type PathRules = Pick<Language, 'resolver' | 'rewritePath' | 'referencedNames' | 'invalidatedFolders'>;

/** Resolution for the languages that name a path directly, with no search path. */
export function namedPaths({ notation, marksRoot = () => false }: PathDialect): PathRules {
  const rootFolders = markedRoots(marksRoot);
  return {
    resolver: (project, file) => (reference) => {
      const roots = reference.form === FROM_ROOT ? rootFolders.above(project, file) : [parentOf(file.path)];
      return resolveNamedPath(project, reference, roots, notation);
    },
    rewritePath: (project, move) => rewriteNamedPath(project, move, notation),
    referencedNames: ({ implied }) => (implied ? [implied] : []),
    invalidatedFolders: rootFolders.invalidated,
  };
}

interface MarkedRoots {
  /** The outermost comes first. */
  above(project: Project, file: Entry): string[];
  invalidated(comparison: Comparison): string[];
}

/** The folders that hold a marker file. */
export function markedRoots(marksRoot: (name: string) => boolean): MarkedRoots {
  const known = new WeakMap<Entry, boolean>();
  const isRoot = (folder: Entry): boolean =>
    remember(known, folder, () => folder.children.some(({ name }) => marksRoot(name)));
  return {
    above: ({ tree }, { path }) =>
      ancestorsOf(path)
        .filter((folder) => isRoot(tree.folder(folder)!))
        .reverse(),
    invalidated: ({ cameOrWent }) => cameOrWent.filter(({ name }) => marksRoot(name)).map(({ path }) => parentOf(path)),
  };
}

export function resolveNamedPath(
  project: Project,
  reference: Reference,
  roots: readonly string[],
  notation: Notation,
): Resolution {
  if (isAbsolutePath(reference.path)) return EXTERNAL;
  const parts = reference.path.split('/');
  const wholePath = reference.implied ? [...parts, reference.implied] : parts;
  let folded: { root: string; match: Match } | undefined;
  for (const root of roots) {
    const match = walk(project, root, wholePath, reference.wanted ?? 'file');
    if (match?.exact) return { status: 'exact', target: match.entry, root };
    if (match) folded ??= { root, match };
  }
  if (!folded) return EXTERNAL;
  const { root, match } = folded;
  // No edit of the reference fixes a file whose name is only implied.
  const fixable = !reference.implied || match.spelled.at(-1) === reference.implied;
  const expected = fixable ? respell(reference, parts, match.spelled.slice(0, parts.length), notation) : undefined;
  const doubt = reference.loose ? UNKNOWN_START : undefined;
  return {
    status: 'folded',
    target: match.entry,
    root,
    expected,
    doubt,
    weak: reference.flags?.includes(NOT_OPENED) === true,
  };
}

export function rewriteNamedPath(
  project: Project,
  move: Move,
  notation: Notation,
  root = move.reference.form === FROM_ROOT ? move.before.root : parentOf(move.file.path),
): string | undefined {
  const { reference, target } = move;
  const head = variablePart(reference, notation);
  if (!head || (reference.implied && target.name !== reference.implied)) return undefined;
  const start = walk(project, root, head.path.split('/'), 'folder');
  if (!start?.exact || start.entersSubmodule) return undefined;
  const path = relativePath(start.entry.path, reference.implied ? parentOf(target.path) : target.path);
  const dot = /^\.[\\/]/.test(reference.written) && !path.startsWith('.') ? './' : '';
  const tail = writeLike(reference, dot + path, notation);
  return tail && head.text + tail;
}
