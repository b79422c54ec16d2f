// What becomes of an include when its header or its own file moves.
import type { Exact, MoveVerdict, Move, Project, MoveOrRemoval } from '../../language/language.js';
import { writeLike } from '../../language/notation.js';
import type { Entry } from '../../tree/entry.js';
import { ancestorsOf, isWithin, nameOf, parentOf, relativePath } from '../../tree/paths.js';
import { filesAbove, unreadBuildFiles } from './build-facts.js';
import { ANGLED, INCLUDE_NOTATION, QUOTED } from './forms.js';
import { generatedPath, generatorOf } from './generated-headers.js';
import { isLibraryHeader } from './library-headers.js';
import { declaredRoots, isForIncludes, looksLikeRoot } from './roots.js';
import { searchRoots } from './search.js';

const MAY_BE_IN_SUBMODULE = { doubt: 'If a submodule now holds it, nothing needs fixing.' };
const MAY_BE_LIBRARY = { doubt: 'If it means a library outside the tree, nothing needs fixing.' };
/** The last name of a path in a build file, unless that is only a folder to build. */
const FOLDER_NAME = /(?<![\w.-]|subdirectory\()[\w.-]+(?=[\\/]?(?:[\s"';,)<]|$))/gi;
const mayBeOnPath = (root: string): MoveVerdict => ({
  doubt: `If ${root || 'the top folder'} is on its include path, nothing needs fixing.`,
});

/** Keeps the root that the include used, if the file is still under it. */
export function rewriteInclude(project: Project, move: Move): string | undefined {
  const generator = generatorOf(move.reference, move.before.target);
  const path = generator ? generatedPath(generator, move) : movedPath(project, move);
  return path && writeLike(move.reference, path, INCLUDE_NOTATION);
}

function movedPath(project: Project, { reference, file, formerPath, before, target }: Move): string | undefined {
  const folder = parentOf(file.path);
  const holdsTarget = (root: string): boolean => isWithin(target.path, root);
  const quoted = reference.form === QUOTED;
  const wasRelative = quoted && before.root === parentOf(formerPath);
  const root = wasRelative
    ? folder
    : ([before.root, ...declaredRoots(project, folder)].find(holdsTarget) ??
      (quoted ? folder : before.assumed && ancestorsOf(target.path).find(looksLikeRoot)));
  // Where the roots are declared, one that only looks like a root is a guess.
  return typeof root !== 'string' ? undefined : relativePath(root, target.path);
}

export function verdictOnInclude(project: Project, move: MoveOrRemoval): MoveVerdict | undefined {
  const { reference, before, now, target } = move;
  // A copy of a library has given way to a submodule.
  if (now.status !== 'exact' && project.tree.isOpaque(before.target.path) && !before.target.isInSubmodule)
    return 'works';
  if (!target) return undefined;
  if (now.status === 'exact' && generatorOf(reference, before.target)) {
    // Another source of that name is no substitute for the one that stood beside the includer.
    const wasBeside = parentOf(before.target.path) === parentOf(move.formerPath);
    return wasBeside && target.name !== before.target.name ? 'broken' : 'works';
  }
  if (now.status === 'exact') return verdictUnderNewRoot(project, move, now, target);
  if (now.status !== 'external' && now.status !== 'misspelled') return undefined;
  if (target.path !== before.target.path && addsUnseenSubmodule(project, move)) return MAY_BE_IN_SUBMODULE;
  return reference.path.startsWith('../') ? verdictOnClimb(project, move, target) : verdictOnLibraryName(project, move);
}

/** The header may have gone into a submodule, and the file that looks like its successor be another. */
function addsUnseenSubmodule(project: Project, { earlier, before }: MoveOrRemoval): boolean {
  const isNew = ({ path }: Entry): boolean => earlier.tree.get(path)?.kind !== 'submodule';
  return !before.target.isInSubmodule && project.tree.unseenSubmodules().some(isNew);
}

/** Some path still ends like the include, but nothing above the includer declares the root that it needs. */
function verdictUnderNewRoot(project: Project, move: MoveOrRemoval, now: Exact, target: Entry): MoveVerdict {
  const { reference, file, before } = move;
  const wasBeside = reference.form === QUOTED && before.root === parentOf(move.formerPath);
  if (before.doubtful || (now.root === before.root && !wasBeside)) return 'works';
  const wasGuessed = before.assumed || before.distant;
  // The root has moved as a whole, and whatever named it is likely to have followed.
  if (now.target.path === target.path && wasGuessed && !project.tree.folder(before.root)) return 'works';
  if (declaredRoots(project, now.root).includes(now.root)) return 'works';

  // A header that was certainly found needs more than a folder above its includer to be taken as found still.
  const isLikely = !now.distant && (isForIncludes(now.root) || (now.root !== before.root && wasGuessed));
  const unsure = isLikely ? 'works' : mayBeOnPath(now.root);
  const above = filesAbove(project, file);
  const isKnown = !wasGuessed && above.some((entry) => project.mayDeclareRoots(entry));
  if (!isKnown || unreadBuildFiles(project, above).length > 0) return unsure;
  // A library that the includer links with may hand its roots on, from anywhere in the tree.
  const all = project.tree.entries();
  if (unreadBuildFiles(project, all).length > 0) return unsure;
  const buildFiles = all.filter((entry) => project.mayDeclareRoots(entry));
  if (buildFiles.some(({ path }) => project.rootsDeclaredIn(parentOf(path)).includes(now.root))) return 'works';
  // An SDK's own commands may take it for an include folder.
  return foldersNamedIn(project, buildFiles).has(nameOf(now.root)) ? unsure : 'broken';
}

function foldersNamedIn(project: Project, files: readonly Entry[]): Set<string> {
  project.preload(files);
  return new Set(files.flatMap((file) => project.textOf(file)?.match(FOLDER_NAME) ?? []));
}

/** "../drivers/irq.h" is also found from an include folder that lies beside drivers, and such a folder is named somewhere. */
function verdictOnClimb(project: Project, { reference, file }: MoveOrRemoval, target: Entry): MoveVerdict | undefined {
  const unread = unreadBuildFiles(project, filesAbove(project, file)).filter(({ kind }) => kind === 'file');
  const tail = reference.path.replace(/^(\.\.\/)+/, '');
  if (unread.length === 0 || !`/${target.path}`.endsWith(`/${tail}`)) return undefined;
  const named = foldersNamedIn(project, unread);
  const base = project.tree.folder(target.path.slice(0, -tail.length - 1));
  const roots = base?.descendants().filter(({ kind, name }) => kind === 'folder' && named.has(name)) ?? [];
  const { exact } = searchRoots(
    project,
    roots.map(({ path }) => path),
    reference.path,
  );
  return exact && mayBeOnPath(exact.root);
}

/** `<name.h>` is not looked for beside its includer, where a wrapper often has the name of the library that it wraps. */
function verdictOnLibraryName(
  project: Project,
  { reference, file, formerPath, before }: MoveOrRemoval,
): MoveVerdict | undefined {
  if (reference.form !== ANGLED || declaredRoots(project, parentOf(file.path)).includes(before.root)) return undefined;
  if (before.assumed && isLibraryHeader(reference.path)) return MAY_BE_LIBRARY;
  if (reference.path.includes('/') || before.root !== parentOf(formerPath) || looksLikeRoot(before.root))
    return undefined;
  return before.target.path === formerPath ? 'works' : MAY_BE_LIBRARY;
}
