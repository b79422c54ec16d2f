// Paths as an IDE's files write them, after the known macros are replaced.
import { remember } from '../../../collections.js';
import type { Entry } from '../../../tree/entry.js';
import { isAbsolutePath, parentOf } from '../../../tree/paths.js';
import type { Tree } from '../../../tree/tree.js';
import type { Wanted } from '../../../tree/walk.js';
import { locate, type Gap, type IncludeDir, type Origin } from '../target.js';

/** Stands for the place of the repository on disk. No real path holds it. */
const ROOT = '\u0001';
const MAX_PATH_LENGTH = 4096;
/** Every reader writes a macro that it could not replace as `$(Name)`. */
const MACRO = /[$@%]\(([^()]{0,100})/;
/** The macros of a toolchain, of a well-known library, and of the build folder. */
const OUTSIDE_MACRO =
  /toolkit|vcpkg|nuget|conan|^(vc|vs|msvc|msdev|mstools|msbuild|ms_|dev?env|windows|windir|universalcrt|ucrt|netfx|framework|kit_|wdk|ddk|xdk|xedk|gdk|durango|ndk|android|qt|boost|cuda|java_|jdk|python|wxwin|programfiles|systemroot|userprofile|userrootdir|(local)?appdata|te?mp$|pkg|registry:|cg_tool|ccs_|ew_dir|eclipse_home|cmsis_pack|workspace_loc)|^(int|out|target|generatedfiles|intermediateoutput|output)(dir|path)$|^(external)?include(path)?$|_includepath$/i;
/** An environment variable, or the folder of an SDK. */
const LIBRARY_MACRO = /^[A-Z][A-Z\d_]+$|[Ss]dk|SDK/;
/** Any library has a folder of such a name. */
const COMMON_FOLDER = /^(inc|includes?|headers|src|sources?|lib)$/i;

export type PathEntry = IncludeDir | Gap;

/** What a macro such as `$(ProjectDir)` gives for a path of the tree. */
export function absolutePath(path: string): string {
  return path === '' ? ROOT : `${ROOT}/${path}`;
}

export function isRooted(written: string): boolean {
  return written.startsWith(ROOT) || isAbsolutePath(written);
}

export function hasMacro(written: string): boolean {
  return MACRO.test(written);
}

/** The path from the root, in the case that is written. Windows drops `a/..` without looking for `a`. */
export function pathFromRoot(from: string, written: string): string | undefined {
  if (written.length > MAX_PATH_LENGTH || isAbsolutePath(written) || hasMacro(written)) return undefined;
  const parts: string[] = [];
  for (const part of (written.startsWith(ROOT) ? written.slice(1) : `${from}/${written}`).split(/[\\/]/)) {
    if (part === '..' && parts.pop() === undefined) return undefined;
    if (part !== '..' && part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

/** Where the resource compiler runs. It searches this folder too. */
export function projectFolder({ path }: Entry): IncludeDir {
  return { path: parentOf(path), origin: { path, line: 1 } };
}

export function unknownGap(text: string, origin: Origin): Gap {
  return { kind: 'unknown', text: text.slice(0, 200).replace(/\u0001[\\/]*/g, ''), origin };
}

export function outsideGap(text: string, origin: Origin): Gap {
  return { ...unknownGap(text, origin), kind: 'outside' };
}

/** Finds written paths in one tree. Every configuration of a project asks for the same ones. */
export class PathFinder {
  private readonly found = new Map<string, Entry | undefined>();
  private readonly entries = new Map<string, PathEntry>();

  constructor(readonly tree: Tree) {}

  find(from: string, written: string, wanted: Wanted): Entry | undefined {
    return remember(this.found, `${wanted}\0${from}\0${written}`, () => {
      const path = pathFromRoot(from, written);
      const entry = path === undefined ? undefined : locate(this.tree, '', path, wanted);
      // A file in a submodule that cannot be read is only taken on trust.
      return wanted === 'file' && entry?.isOpaque ? undefined : entry;
    });
  }

  /** What one written folder adds to an include path. */
  includeDir(from: string, written: string, origin: Origin): PathEntry {
    const entry = remember(this.entries, `${from}\0${written}`, () => {
      const folder = this.find(from, written, 'folder');
      if (folder) return { path: folder.path, origin };
      return (this.mayBeInTree(from, written) ? unknownGap : outsideGap)(written, origin);
    });
    return entry.origin === origin ? entry : { ...entry, origin };
  }

  private mayBeInTree(from: string, written: string): boolean {
    const macro = MACRO.exec(written);
    if (!macro) return this.passesLink(from, written);
    const name = macro[1]!;
    if (isAbsolutePath(written) || OUTSIDE_MACRO.test(name)) return false;
    if (macro.index > 0 || !LIBRARY_MACRO.test(name)) return true;
    // Such a macro usually names an installed library, but some teams use one for a folder of their own tree.
    const rest = written.slice(macro[0].length + 1, MAX_PATH_LENGTH).split(/[\\/]/);
    const names = rest.filter((part) => !/^\.{0,2}$/.test(part));
    return !names.every((part) => COMMON_FOLDER.test(part)) && this.tree.endingWith(names).length > 0;
  }

  /** A reader cannot see where a symlink leads. */
  private passesLink(from: string, written: string): boolean {
    let entry: Entry | undefined = this.tree.root;
    for (const part of pathFromRoot(from, written)?.split('/') ?? []) {
      entry = entry.childrenLike(part)[0];
      if (entry?.kind !== 'folder') break;
    }
    return entry?.kind === 'symlink';
  }
}
