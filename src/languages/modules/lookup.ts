// What a language says about its names: the contract of a row in this folder.
import type { Entry } from '../../tree/entry.js';
import { ancestorsOf, nameOf, parentOf } from '../../tree/paths.js';
import type { Folded, Reference } from '../../language/language.js';

/** How sure it is that the tool searches a folder. That decides whether a wrong case is an error. */
export type Certainty =
  /** Always an error. */
  | 'certain'
  /** An error, unless some other folder has the written spelling. */
  | 'usual'
  /** The same, but a single name that is found here is only a warning. */
  | 'possible'
  /** Always a warning. */
  | 'guess';

/** A folder that a name is searched from. */
export interface SearchRoot {
  folder: string;
  certainty: Certainty;
  /** Folders that the tool puts before the name. They may be in the wrong case too. */
  prefix?: readonly string[];
  /** How many of the name's first parts stand for the folder itself, as a Go module's name does. */
  skip?: number;
}

/** A kind of file that configures a language. */
export interface Manifest<Value = unknown> {
  /** Tested on a file's name. */
  names: RegExp;
  /** Every file in a folder of this name counts too, for the folder above. */
  subfolder?: string;
  /** Gives plain JSON, or nothing. Without it, only the presence of the file matters. */
  read?(text: string, folder: Entry): Value | undefined;
  /** Files anywhere may ask about it, not only those beneath its folder. */
  affectsWholeTree?: boolean;
}

/** All that a row may know of the tree. So the mechanism can tell which changes affect a file. */
export interface LookupContext {
  file: Entry;
  /** What each such file of one folder says. */
  manifestsIn<Value>(manifest: Manifest<Value>, folder: string): Value[];
  /** The same for the file's folder and those above it, nearest first. */
  manifestsAbove<Value>(manifest: Manifest<Value>): { folder: string; value: Value }[];
}

/** How one kind of name maps to files. */
export interface NameLookup {
  /** Matches what separates folders in the written name, in a group. By default, either slash. */
  separator?: RegExp;
  /** What the tool adds to the name, in order. An ending that ends in a slash names a folder. */
  endings?: readonly string[];
  roots(context: LookupContext, parts: readonly string[]): SearchRoot[];
  /** The search path is often set elsewhere, so for such a name every other folder is a root too, as a guess. */
  searchesAnywhere?(reference: Reference): boolean;
  /** Other paths that satisfy the name if they are spelled exactly, such as a compiled module. */
  alternatives?(path: string): string[];
  /** Whether the name means something other than this file, such as a dependency. Asked only of a wrong case. */
  meansOther?(context: LookupContext, parts: readonly string[], target: Entry): boolean;
  /** For a tool that tries several spellings. `warns` means that only some versions of the tool do. */
  fallback?(asked: string, real: string): 'works' | 'warns' | undefined;
  /** The tool takes any spelling for a module that it has loaded. So a wrong case only warns if another file has it right. */
  reusesLoaded?: boolean;
  /** A backslash separates folders only on Windows. */
  needsSlash?: boolean;
  /** The name declares what its own file or folder is called. */
  isDeclaration?: boolean;
  /** Adjusts the new text. With no answer the text cannot be changed safely, and a rename of the file is proposed. */
  edit?(expected: string, reference: Reference, file: Entry): string | undefined;
  rule?: Folded['rule'];
}

export const DOT_OR_SLASH = /([./\\]+)/;

/** For a name that other code depends on. */
export const neverEdit = (): undefined => undefined;

/** The folder above the target that has exactly the first name of a longer path. Then the name is the tree's own. */
export const exactTopFolder = (parts: readonly string[], target: Entry): string | undefined =>
  parts.length > 1 ? ancestorsOf(target.path).find((folder) => nameOf(folder) === parts[0]) : undefined;

export const besideFile = ({ file }: LookupContext): SearchRoot[] => [
  { folder: parentOf(file.path), certainty: 'certain' },
];

/** A program is most often run from its own folder, or from one above. */
export const workingFolders = ({ file }: LookupContext): SearchRoot[] =>
  ancestorsOf(file.path).map((folder, index) => ({ folder, certainty: index === 0 ? 'usual' : 'possible' }));
