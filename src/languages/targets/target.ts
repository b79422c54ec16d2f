import type { Entry } from '../../tree/entry.js';
import { isAbsolutePath } from '../../tree/paths.js';
import type { Tree } from '../../tree/tree.js';
import { walk, withoutLinks, type Wanted } from '../../tree/walk.js';

/** Where a build file says something. */
export interface Origin {
  path: string;
  line: number;
}

export interface IncludeDir {
  /** As Git spells it. The root is the empty string. It may lie in a submodule that cannot be read. */
  path: string;
  origin: Origin;
  /** Only `#include "name"` searches it, as with `-iquote`. */
  quotedOnly?: boolean;
}

/** Something that may add to an include path, and that the reader could not follow. */
export interface Gap {
  /** `outside` adds no folder of the tree: a package, an SDK or the build folder. `unknown` may add any folder. */
  kind: 'outside' | 'unknown';
  /** As the build file writes it, such as `$(DXSDK_DIR)Include`. */
  text: string;
  origin: Origin;
}

/** A set of sources with an ordered include path. Configurations with different paths are different targets. */
export interface Target {
  name: string;
  origin: Origin;
  /** The files that it lists, headers too, as Git spells them. */
  sources: readonly string[];
  /** It also stands for the files beneath this folder that no target lists or reaches. */
  folder?: string;
  includeDirs: readonly IncludeDir[];
  /** With none, the path is complete. */
  gaps: readonly Gap[];
}

export interface BuildFiles {
  tree: Tree;
  /** Every file of the tree that the reader `reads`, in path order. */
  files: readonly Entry[];
  /** Undefined for a file that is not in `files`, or that cannot be read. */
  textOf(file: Entry): string | undefined;
}

/** Turns the build files of one build system into targets. It runs nothing, and holds no verdict logic. */
export interface TargetReader {
  name: string;
  /** By its path alone. The reader gets the text of these files, and of no other. */
  reads(file: Entry): boolean;
  targetsOf(build: BuildFiles): Target[];
}

/** What a build file means by a relative path, found as Windows finds it: in any case, and with either slash. */
export function locate(tree: Tree, from: string, written: string, wanted: Wanted): Entry | undefined {
  if (isAbsolutePath(written)) return undefined;
  return walk(withoutLinks(tree), from, written.split(/[\\/]+/), wanted)?.entry;
}
