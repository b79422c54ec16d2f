import { remember } from '../collections.js';
import type { Config } from '../config/config.js';
import type { RuleName } from '../config/catalog.js';
import type { DecodedText } from '../text/decode.js';
import type { TreeDiff } from '../tree/diff.js';
import type { Entry } from '../tree/entry.js';
import type { Walkable, Wanted } from '../tree/walk.js';

/** See languages/c/platforms.ts. */
export type IncludePlatform = 'windows' | 'foreign' | 'varied';

/** A path that a scanner found. It depends on the file's content alone, which is what lets scans be cached. */
export interface Mention {
  /** Offsets of the path in the decoded text, without its quotes. */
  start: number;
  end: number;
  /** The path, with escapes and known variables replaced. Either slash. */
  path: string;
  /** How to look the path up. Each language has its own forms. */
  form: string;
  wanted?: Wanted;
  /** A file that must be in the named folder. */
  implied?: string;
  /** The file may be absent without harm. */
  optional?: boolean;
  /** The path may start from a folder that the scanner cannot know, so a wrong case is only a guess. */
  loose?: boolean;
  /** The path may still resolve by other means after its target moves, so a break is only a warning. */
  weak?: boolean;
  /** The scanner knows that there is nothing to report. */
  silenced?: boolean;
  /** Overrides the language's `takesBackslash`. */
  takesBackslash?: boolean;

  // Each field below is for the resolvers of a few languages. A new field must also be copied in scan.ts.

  /** An include: the platform that it is for. If absent, it is compiled on Linux as far as we know. */
  platform?: IncludePlatform;
  /** A build file: how the tool uses the path. Each tool's scanner documents its flags. */
  flags?: readonly string[];
  /** A format: the first part of `path`, if that part is written elsewhere in the file. */
  prefix?: string;
  /** A setting of a JavaScript project: the folder that `path` starts from, relative to the file or to its project. */
  startFolder?: string;
  /** A module name that is only a part of its path: how many components are written after it. */
  componentsAfter?: number;
}

export interface Reference extends Omit<Mention, 'takesBackslash'> {
  /** With single forward slashes. */
  path: string;
  written: string;
  /** A `casegate-ignore` comment is on its line. */
  excused?: boolean;
  line: number;
  column: number;
  /** The path uses a backslash where only Windows accepts one. */
  backslash?: boolean;
}

export interface Scan<Item = Reference> {
  references: readonly Item[];
  /** Why the file could not be read, or not to its end. */
  problem?: string;
  /** What else the language must remember of the file. Plain JSON, with no offsets. */
  facts?: unknown;
}

export interface Exact {
  status: 'exact';
  target: Entry;
  /** The folder that the path starts from. */
  root: string;
  /** No known include directory leads to the target. The target's path only ends with the written path. */
  distant?: boolean;
  /** `root` is likely, but nothing declares it. */
  assumed?: boolean;
  /** The reference may also mean a file from outside the tree. */
  doubtful?: boolean;
  /**
   * If `target` is only the most likely of several files: those files, and the costly search that finds the one that is
   * opened.
   */
  search?: { among: readonly { entry: Entry }[]; run(): Resolution };
}

/** How certain a wrong spelling is. With neither field, the finding is an error with a fix. */
interface Evidence {
  /** Why this is only a guess. A guess does not block, and has no fix. */
  doubt?: string;
  /** The fix is right, but the wrong spelling may break no build. */
  weak?: boolean;
}

/** The reference reaches `target` only if case is ignored. */
export interface Folded extends Evidence {
  status: 'folded';
  target: Entry;
  root: string;
  expected: string | undefined;
  /** If no edit of the reference can fix it: the path that the target would need. */
  renameTo?: string;
  /** By default `reference-case`, or for a guess `reference-ambiguous`. */
  rule?: RuleName;
  /** The case is surely wrong, but `expected` may not be right, or there is none. This tells the user why. */
  advice?: string;
  /** An include directory that nothing declares. Declaring it would remove the doubt. */
  missingDir?: string;
}

/** A name from outside the tree that is known to have another spelling. */
export interface Misspelled extends Evidence {
  status: 'misspelled';
  rule: RuleName;
  expected: string;
  /** Ends the sentence `"a.H" is spelled "a.h"`, as in "on Linux". */
  where: string;
}

/** A known name from outside the tree. */
export interface Known {
  status: 'system';
  /** A file of the tree would be found first, so an untracked file of this name matters. */
  mayBeLocal?: boolean;
}

export interface External {
  status: 'external';
  /** The rest of the tree may know how it is spelled: see `Language.majoritySpelling`. */
  followsMajority?: boolean;
}

export type Resolution = Exact | Folded | Misspelled | Known | External;

export const EXTERNAL: Resolution = { status: 'external' };

/** A snapshot as the languages see it. Asking for content that is not loaded abandons the work, to be retried. */
export interface Project extends Walkable {
  config: Config;
  /** Only for a file that has a language. */
  scanOf(file: Entry): Scan;
  /** Loads many scans at once, which is quicker than one by one. */
  scansOf(files: readonly Entry[]): Scan[];
  textOf(file: Entry): string | undefined;
  /** Asks for the text of many files at once, which is quicker than one by one. */
  preload(files: readonly Entry[]): void;
  /** Whether the tree's own .gitignore files ignore the path. Such a file is usually one that the build makes. */
  isIgnored(path: string): boolean;
  /** Like `items.map(work)`. What any of the items needs is read in one batch, and not one retry at a time. */
  mapTogether<Item, Result>(items: readonly Item[], work: (item: Item) => Result): Result[];
  /** Whether the file's language has `listsOutputs`. */
  isBuildScript(file: Entry): boolean;
  /** The files with a reference whose last component is one of these names, in any case. Their scans are loaded. */
  referrersOf(names: readonly string[]): Entry[];
}

/** Resolves the references of one file. */
export type Resolver = (reference: Reference) => Resolution;

/** A reference that resolved before a change, and where its target is now. A wrong case in it has been corrected. */
export interface Move {
  reference: Reference;
  file: Entry;
  /** Where `file` itself was. */
  formerPath: string;
  before: Exact;
  target: Entry;
}

/** A reference that resolved before a change which moved or removed its target, or moved its own file. */
export interface MoveOrRemoval extends Omit<Move, 'target'> {
  /** Absent if it was removed. */
  target: Entry | undefined;
  now: Resolution;
  /** The project in which `before` was resolved. */
  earlier: Project;
}

/**
 * A doubt means that the reference may be broken, and gives a warning with no fix. The doubt is a sentence for the
 * user.
 */
export type MoveVerdict = 'works' | 'broken' | { doubt: string };

export interface Use {
  file: Entry;
  reference: Reference;
}

/** A new use of a name from outside the tree, which the tree spells in several ways. */
export interface SpellingQuestion extends Use {
  /** Every use of the name in any case that `followsMajority`, this one too. All questions on a name share the list. */
  others: readonly Use[];
  /** Before the change, this file had the name in another case. */
  isRespelled: boolean;
}

/** What differs between two snapshots. */
export interface Comparison {
  before: Project;
  after: Project;
  /** The files and folders that are in only one of them. */
  cameOrWent: readonly Entry[];
  /** The files that changed, came or went, or whose own references may resolve differently. */
  touched: readonly Entry[];
  /** Every reference that `dependsOnTree` is judged again anyway. */
  isFullCheck?: boolean;
}

/** A file that has the same path in two snapshots. */
export interface Versions {
  before: Project;
  after: Project;
  /** As it is in `after`. */
  file: Entry;
  diff: TreeDiff;
}

export interface Language {
  name: string;
  /** Lower-case extensions, and whole file names with a leading slash. */
  files: string;
  /** It takes only the files whose names also match this. The others with its extensions have another language. */
  names?: RegExp;
  /** A quick way to leave most of a file undecoded: how many of its bytes can hold references. */
  relevantLength?(bytes: Buffer): number;
  /** Recognises a file of another kind that has the same extension. */
  isOtherFormat?(bytes: Buffer): boolean;
  scan(source: DecodedText): Scan<Mention>;
  /** Whether a backslash separates folders on every system. */
  takesBackslash: boolean;
  /** Whether the `facts` of its scans can hold `outputs`, the names of the files that the build makes. */
  listsOutputs?: boolean;
  resolver(project: Project, file: Entry, references: readonly Reference[]): Resolver;
  /** The new text of a reference whose target has moved. Undefined if there is no fix. */
  rewritePath(project: Project, move: Move): string | undefined;
  /**
   * Whether a move breaks a reference. Not called if the reference is still exact, and neither `distant` nor `assumed`.
   * With no answer, the reference is broken if it now reaches nothing, or reaches another file only by ignoring case.
   */
  moveVerdict?(project: Project, move: MoveOrRemoval): MoveVerdict | undefined;
  majoritySpelling?(project: Project, question: SpellingQuestion): Misspelled | undefined;
  /**
   * Whether the change cannot be blamed for a reference that the file already had. By default, the findings are
   * compared.
   */
  isUnaffected?(versions: Versions, reference: Reference): boolean;

  // The rest tells the incremental layer which untouched files a change can affect. See incremental/candidates.ts.

  /** Whether the resolution may depend on any file of the tree. A cached result then never reuses it. */
  dependsOnTree?(project: Project, file: Entry, reference: Reference): boolean;
  /** A quick test that a reference has no finding, whichever file has it. Then it must not be one that `dependsOnTree`. */
  isSurelyRight?(project: Project, reference: Reference): boolean;
  /** The names, besides its last component, whose arrival or removal could change how a reference resolves. */
  referencedNames?(reference: Reference): string[];
  /** The names, besides its own, by which a reference can reach an entry. */
  providedNames?(entry: Entry): string[];
  /** Referenced names that may resolve differently because of what the `touched` files say. */
  invalidatedNames?(comparison: Comparison): string[];
  /** Folders below which this language's files may resolve differently for any other reason. */
  invalidatedFolders?(comparison: Comparison): string[];
  /** Whether the resolver may read this version of a file, of whatever kind, as text, and not only through its scan. */
  mayConfigure?(file: Entry, textOf: () => string | undefined): boolean;
}

/** Two projects with the same paths and the same configuration. Only the content of some files differs. */
export interface Edited {
  before: Project;
  after: Project;
  files: readonly Entry[];
}

const afterEditHandlers: ((edit: Edited) => void)[] = [];

/**
 * Caches one value for each project, such as a table of answers. `afterEdit` is for a value that is too costly for the
 * language server to rebuild at every keystroke. It returns the part that is still valid after an edit, if any.
 */
export function perProject<Value>(
  create: (project: Project) => Value,
  afterEdit?: (value: Value, edit: Edited) => Value | undefined,
): (project: Project) => Value {
  const values = new WeakMap<Project, Value>();
  if (afterEdit)
    afterEditHandlers.push((edit) => {
      const value = values.has(edit.before) ? afterEdit(values.get(edit.before)!, edit) : undefined;
      if (value !== undefined) values.set(edit.after, value);
    });
  return (project) => remember(values, project, () => create(project));
}

/** Gives the later project those values of the earlier one that are still valid. */
export function carryOver(edit: Edited): void {
  for (const handle of afterEditHandlers) handle(edit);
}

/** A target that seems far away may be on a declared include path, which only the costly search can tell. */
export function searchedIfDistant(resolution: Resolution): Resolution {
  return resolution.status === 'exact' && resolution.distant && resolution.search
    ? resolution.search.run()
    : resolution;
}
