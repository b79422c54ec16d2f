// What becomes of an include when its header or its own file moves: the same search, before and after.
import { remember } from '../../collections.js';
import {
  perProject,
  type Move,
  type MoveOrRemoval,
  type MoveVerdict,
  type Project,
  type Reference,
} from '../../language/language.js';
import { writeLike } from '../../language/notation.js';
import { isIncludable } from '../../language/source-names.js';
import type { Entry } from '../../tree/entry.js';
import { fold } from '../../tree/fold.js';
import { ancestorsOf, isWithin, nameOf, parentOf, relativePath } from '../../tree/paths.js';
import { isBuildFile } from '../targets/index.js';
import { ANGLED, INCLUDE_NOTATION, QUOTED } from './forms.js';
import { generatedPath, generatorOf } from './generated-headers.js';
import { isIncludeFolder, isUsualDir, type Need } from './inference.js';
import { isLibraryHeader } from './library-headers.js';
import { matchesOf } from './matches.js';
import { includePathsOf } from './reach.js';
import { searchesAlongPaths, searchesOf, type Hit, type Search } from './search.js';
import { isPackageOf } from './suppliers.js';
import { worksInOneBuild } from './verdict.js';

const MAY_BE_IN_SUBMODULE = { doubt: 'If a submodule now holds it, nothing needs fixing.' };
const MAY_BE_LIBRARY = { doubt: 'If it means a library outside the tree, nothing needs fixing.' };
const MAY_BE_ANOTHER = { doubt: 'If it means another file, nothing needs fixing.' };
const MAY_BE_UNUSED = { doubt: 'If no build compiles that branch any more, nothing needs fixing.' };
const mayBeOnPath = (dir: string): MoveVerdict => ({
  doubt: `If ${dir || 'the root folder'} is on its include path, nothing needs fixing.`,
});

/** The last name of a path in a build file, unless that is only a folder to build. */
const FOLDER_NAME = /(?<![\w.-]|subdirectory\()[\w.-]+(?=[\\/]?(?:[\s"';,)<]|$))/gi;
/** These can set an include path, and no reader understands them. */
const UNREAD_BUILD_FILE =
  /^(xmake\.lua|BUILD(\.\w+)?|SCons\w+|wscript|configure(\.ac|\.in)?|(build|make|compile)\w*\.(sh|bat|cmd|ps1|py|zig|rs|ninja)|setup\.py)$|\.(xcodeproj|gypi?|gni?|cbp|qbs|jucer)$/i;

/** Keeps the include directory that the include used, if the file is still under it. */
export function rewriteInclude(project: Project, move: Move): string | undefined {
  const generator = generatorOf(move.reference, move.before.target);
  const path = generator ? generatedPath(generator, move) : movedPath(project, move);
  return path && writeLike(move.reference, path, INCLUDE_NOTATION);
}

function movedPath(project: Project, { reference, file, formerPath, before, target }: Move): string | undefined {
  const folder = parentOf(file.path);
  const quoted = reference.form === QUOTED;
  const beside = relativePath(folder, target.path);
  if (quoted && before.root === parentOf(formerPath)) return beside;
  // A fix must be right for every target.
  const opensTarget = (path: string): boolean =>
    searchesAlongPaths({ project, file, reference: { path, form: reference.form } }).every(
      ({ windows }) => windows?.match.entry.path === target.path && windows.support !== 'weak',
    );
  if (isWithin(target.path, before.root) && !reference.path.startsWith('../')) {
    const path = relativePath(before.root, target.path);
    if (matchesOf(project, path).all.length === 1 || opensTarget(path)) return path;
  }
  const paths = includePathsOf(project, file);
  const declared = paths[0]!.dirs.map(({ path }) => path).filter((dir) => isWithin(target.path, dir));
  // If the file has declared directories, do not guess another from its name.
  const usual = quoted || paths[0]!.dirs.length > 0 ? [] : ancestorsOf(target.path).filter(isUsualDir);
  const found = [...declared, ...usual].map((dir) => relativePath(dir, target.path)).find(opensTarget);
  return found ?? (quoted ? beside : undefined);
}

export function verdictOnInclude(project: Project, move: MoveOrRemoval): MoveVerdict | undefined {
  const { reference, before, now, target, earlier, formerPath } = move;
  // A submodule has replaced a copy of a library.
  if (now.status !== 'exact' && project.tree.isOpaque(before.target.path) && !before.target.isInSubmodule)
    return 'works';
  if (generatorOf(reference, before.target)) {
    if (now.status !== 'exact' || !target) return undefined;
    // Another source of that name is no substitute for the one that stood beside the includer.
    const wasBeside = parentOf(before.target.path) === parentOf(formerPath);
    return wasBeside && target.name !== before.target.name ? 'broken' : 'works';
  }
  // A wrapper that includes its own name never meant itself.
  if (now.status === 'system' || before.target.path === formerPath) return 'works';
  // A wrong case is reported as one.
  if (now.status === 'folded' && (!target || now.target.path === target.path)) return 'works';

  const then = searchesOf({ project: earlier, file: earlier.tree.get(formerPath) ?? move.file, reference });
  const was = then.map(({ windows }) => windows).find((hit) => hit?.match.entry.path === before.target.path);
  // A target that asks for a package of that name finds the package's header now.
  const isOfPackage = !reference.path.includes('/') && then.some(({ path }) => isPackageOf(path, reference));
  if (!was || isOfPackage) return 'works';
  const verdict = verdictAfter(project, move, was, then);
  if (verdict !== 'broken' || !target) return verdict;
  if (target.path !== before.target.path && addsUnseenSubmodule(project, move)) return MAY_BE_IN_SUBMODULE;
  if (mayBeLibrary(project, move, was, target)) return MAY_BE_LIBRARY;
  if (isOldBranch(project, move, target)) return MAY_BE_UNUSED;
  // `before` was resolved without the targets, which may put its folder on the path.
  const isDoubtful = before.doubtful && (!before.search || was.support === 'weak');
  return isDoubtful || reference.loose ? MAY_BE_ANOTHER : 'broken';
}

/** What the search finds after the change. */
function verdictAfter(project: Project, move: MoveOrRemoval, was: Hit, then: readonly Search[]): MoveVerdict {
  const { reference, file, earlier } = move;
  const [anyMatch] = matchesOf(project, reference.path).exact;
  // An old wrong case may have become right.
  if (!anyMatch) return move.now.status === 'exact' ? 'works' : 'broken';
  const searches = searchesAlongPaths({
    project,
    file,
    reference,
    counts: (need) => isIndependent(earlier, file, need),
  });
  const hit = searches.find(({ linux }) => linux)?.linux;
  if (hit?.support === 'own' || hit?.inferred?.neededBy) return 'works';
  const dir = (hit?.match ?? anyMatch).base;
  const hasUnreadBuild = buildFilesAbove(project, file).some(({ name }) => UNREAD_BUILD_FILE.test(name));

  const failing = lostBy(searches, then);
  // Where the declared path did not explain the include before the change either, it cannot be trusted now.
  if (failing.length > 0 && was.support !== 'weak' && !was.inferred?.neededBy) {
    const outcomes = searches.map((search) =>
      failing.includes(search) ? { path: search.path, windows: was } : search,
    );
    return hasUnreadBuild || worksInOneBuild(outcomes) ? mayBeOnPath(dir) : 'broken';
  }
  if (hit?.support === 'declared') return 'works';

  // From here on, the include path is not known.
  const isUnknown = hasUnreadBuild || searches.some(({ path }) => path!.hasUnknownDirs);
  if (reference.path.startsWith('../'))
    return was.support !== 'own' ? 'works' : isUnknown ? mayBeOnPath(dir) : 'broken';
  const staysAlike =
    dir === was.match.base || !project.tree.folder(was.match.base) || (was.inferred && hit?.support === 'inferred');
  if (isIncludeFolder(dir) || (was.support !== 'own' && staysAlike)) return 'works';
  return isUnknown && isNamedByBuild(project, file, dir) ? 'works' : mayBeOnPath(dir);
}

/** The searches along a complete path that find nothing, for targets that found the header before. */
function lostBy(searches: readonly Search[], then: readonly Search[]): Search[] {
  const namesOf = ({ path }: Search): string[] => path?.targets.map(({ name }) => name) ?? [];
  const lacking = searches.filter(({ path, linux }) => path!.isComplete && linux?.support !== 'declared');
  if (lacking.length === searches.length || then.some(({ path }) => !path)) return lacking;
  const hadIt = new Set(then.filter(({ windows }) => windows).flatMap(namesOf));
  return lacking.filter((search) => namesOf(search).some((name) => hadIt.has(name)));
}

/** An include that the same change may have broken is no evidence that its folder is on the path. */
function isIndependent(earlier: Project, includer: Entry, { file, path, match }: Need): boolean {
  const former = earlier.tree.get(file.path);
  if (!former) return file.path !== includer.path && earlier.tree.named(file.name).length === 0;
  return !!earlier.tree.get(match.entry.path) || !earlier.scanOf(former).references.some((each) => each.path === path);
}

const buildFilesByFolder = perProject(() => new Map<string, Entry[]>());

function buildFilesAbove(project: Project, file: Entry): Entry[] {
  return ancestorsOf(file.path).flatMap((folder) =>
    remember(buildFilesByFolder(project), folder, () =>
      project.tree.folder(folder)!.children.filter((child) => isBuildFile(child) || UNREAD_BUILD_FILE.test(child.name)),
    ),
  );
}

/** A build file that is not understood in full names the folder, and most likely as an include directory. */
function isNamedByBuild(project: Project, file: Entry, dir: string): boolean {
  const files = buildFilesAbove(project, file).filter(({ kind }) => kind === 'file');
  project.preload(files);
  return files.some((each) => project.textOf(each)?.match(FOLDER_NAME)?.includes(nameOf(dir)));
}

/** Whether the change adds an unreadable submodule. The header may have moved there, and not to the similar file. */
function addsUnseenSubmodule(project: Project, { earlier, before }: MoveOrRemoval): boolean {
  const isNew = ({ path }: Entry): boolean => earlier.tree.get(path)?.kind !== 'submodule';
  return !before.target.isInSubmodule && project.tree.unseenSubmodules().some(isNew);
}

/** A wrapper often has the name of the library that it wraps, and gives it up so that `<name.h>` reaches the library. */
function mayBeLibrary(project: Project, { reference, formerPath }: MoveOrRemoval, was: Hit, target: Entry): boolean {
  if (reference.form !== ANGLED) return false;
  const namesIt = ({ path, form }: Reference): boolean => form === ANGLED && path === reference.path;
  const isWrapper =
    target.kind === 'file' && isIncludable(target.name) && project.scanOf(target).references.some(namesIt);
  if (isWrapper) return true;
  if (was.support === 'declared') return false;
  const { base } = was.match;
  return (
    isLibraryHeader(reference.path) ||
    (!reference.path.includes('/') && base === parentOf(formerPath) && !isUsualDir(base))
  );
}

/** Whether another branch of the same condition includes the header by its new name, as for two versions of a library. */
function isOldBranch(project: Project, { reference, file }: MoveOrRemoval, target: Entry): boolean {
  const sibling = project
    .scanOf(file)
    .references.find(({ path }) => fold(nameOf(path)) === fold(target.name) && path !== reference.path);
  if (!sibling) return false;
  const between = project
    .textOf(file)
    ?.slice(Math.min(sibling.start, reference.start), Math.max(sibling.start, reference.start));
  return /^[ \t]*#[ \t]*el(se|if)/m.test(between ?? '');
}
