// Resolution for the build files that include one another and make paths out of variables.
import { groupBy, once, pushTo, remember } from '../../collections.js';
import type { Entry } from '../../tree/entry.js';
import { ancestorsOf, isWithin, nameOf, parentOf } from '../../tree/paths.js';
import {
  ALTERNATIVE,
  FROM_INCLUDER,
  hasFlag,
  INCLUDES,
  LIBRARY,
  FOLDER_UNSURE,
  NOT_EDITABLE,
  SEARCH_FOLDER,
  USES_SEARCH_PATH,
} from './mentions.js';
import { foldersWithNewIgnores, ignoresOtherSpelling, isIgnoreFile } from '../../language/ignore-files.js';
import { hasTemplate } from '../../language/generated.js';
import { EXTERNAL, perProject } from '../../language/language.js';
import type {
  Comparison,
  MoveVerdict,
  Folded,
  Language,
  Move,
  Project,
  Reference,
  Resolution,
  Resolver,
  MoveOrRemoval,
} from '../../language/language.js';
import { namesOfLibrary, resolveLibrary } from './link-libraries.js';
import { rewriteNamedPath, resolveNamedPath, NOT_OPENED } from '../../language/named-paths.js';
import type { Notation } from '../../language/notation.js';

export interface BuildTool {
  notation: Notation;
  /** The names of the files that the tool is run on, and of those that are only included. */
  mainFiles: RegExp;
  includedFiles: RegExp;
  /** The folders that a reference of one of the tool's own forms may start from. */
  startsOf?(project: Project, file: Entry, reference: Reference): readonly string[] | undefined;
}

const MAY_GET_A_FOLDER = 'the build may look for it in another folder';
const MAY_BE_GENERATED = 'Git ignores this spelling, so the build may generate it';
/** Far beyond any real search path. It keeps the work for a file linear. */
export const MAX_SEARCH_FOLDERS = 256;

export class BuildPaths {
  private readonly targets = perProject(() => new Map<string, readonly Entry[]>());
  private readonly includers = perProject(() => new Map<string, Map<string, Entry[]>>());

  constructor(private readonly tool: BuildTool) {}

  private startsOf(project: Project, file: Entry, reference: Reference): readonly string[] {
    const includers = reference.form === FROM_INCLUDER ? this.includerFolders(project, file) : [];
    return this.tool.startsOf?.(project, file, reference) ?? (includers.length > 0 ? includers : [parentOf(file.path)]);
  }

  private searchedFor(project: Project, file: Entry, reference: Reference): string[] {
    const find = (): Entry[] => {
      const folders = project.scanOf(file).references.filter((each) => hasFlag(each, SEARCH_FOLDER));
      return [...new Set(this.reachedBy(project, file, folders))].slice(0, MAX_SEARCH_FOLDERS);
    };
    const folders = hasFlag(reference, USES_SEARCH_PATH) ? remember(this.targets(project), `:${file.path}`, find) : [];
    return folders.map(({ path }) => path);
  }

  private isLoose(project: Project, file: Entry, { form, loose }: Reference): boolean {
    return form === FROM_INCLUDER ? this.includerFolders(project, file).length === 0 : loose === true;
  }

  resolve(project: Project, file: Entry, reference: Reference, starts?: readonly string[]): Resolution {
    if (reference.form === LIBRARY) return resolveLibrary(project, reference);
    const roots = starts ?? [...this.startsOf(project, file, reference), ...this.searchedFor(project, file, reference)];
    const known = reference.loose ? { ...reference, loose: this.isLoose(project, file, reference) } : reference;
    const found = resolveNamedPath(project, known, roots, this.tool.notation);
    return found.status === 'folded' ? withDoubts(project, reference, found) : found;
  }

  /** Wraps `resolve`, and drops a finding or its fix where another reference of the file contradicts it. */
  resolver(references: readonly Reference[], resolve: Resolver): Resolver {
    const verdicts = new Map<number, Set<string | undefined>>();
    const spellings = ({ start, written }: Reference): Set<string | undefined> =>
      remember(verdicts, start, () => {
        const found = (byOffset(references).get(start) ?? [])
          .map(resolve)
          .filter(({ status }) => status !== 'external');
        return new Set(found.map((each) => ('expected' in each ? each.expected : written)));
      });
    // Under a test of existence, or in one list of folders, a file may try each spelling.
    const trialOf = (reference: Reference, { path }: Entry): string | false =>
      reference.optional ? `test ${path}` : hasFlag(reference, ALTERNATIVE) && `list ${path}`;
    const tried = once(() => {
      const trials = references.filter((each) => each.optional || hasFlag(each, ALTERNATIVE));
      return new Set(
        trials.flatMap((trial) => {
          const found = resolve(trial);
          return found.status === 'exact' ? trialOf(trial, found.target) : [];
        }),
      );
    });
    return (reference) => {
      const found = resolve(reference);
      if (found.status !== 'folded') return found;
      if (tried().has(trialOf(reference, found.target))) return EXTERNAL;
      return hasFlag(reference, NOT_EDITABLE) || spellings(reference).size > 1
        ? { ...found, expected: undefined }
        : found;
    };
  }

  rewritePath(project: Project, move: Move): string | undefined {
    const { reference, file, before, target } = move;
    const atSameOffset = byOffset(project.scanOf(file).references).get(reference.start) ?? [];
    if (hasFlag(reference, NOT_EDITABLE) || atSameOffset.some(({ path }) => path !== atSameOffset[0]!.path))
      return undefined;
    const starts = this.startsOf(project, file, reference);
    const searched = this.searchedFor(project, file, reference);
    const wasSearched = this.wasSearched(project, move);
    const root = wasSearched
      ? [...searched.filter((folder) => folder === before.root), ...searched].find((folder) =>
          isWithin(target.path, folder),
        )
      : starts.find((folder) => starts.length === 1 || folder === before.root);
    return root === undefined ? undefined : rewriteNamedPath(project, move, this.tool.notation, root);
  }

  private wasSearched(project: Project, { reference, file, formerPath, before }: Move): boolean {
    const starts = [parentOf(formerPath), ...this.startsOf(project, file, reference)];
    return hasFlag(reference, USES_SEARCH_PATH) && !starts.includes(before.root);
  }

  /** If the includer is known, a loose path breaks like any other path. */
  moveVerdict(project: Project, { reference, file, now }: MoveOrRemoval): MoveVerdict | undefined {
    return now.status === 'external' && reference.loose && !this.isLoose(project, file, reference)
      ? 'broken'
      : undefined;
  }

  /** The entries that the references with this flag resolve to, ignoring case. */
  targetsOf(project: Project, file: Entry, flag: string): readonly Entry[] {
    return remember(this.targets(project), `${flag} ${file.path}`, () => {
      const flagged = project
        .scanOf(file)
        .references.filter((each) => hasFlag(each, flag) && each.form !== FROM_INCLUDER);
      return this.reachedBy(project, file, flagged);
    });
  }

  private reachedBy(project: Project, file: Entry, references: readonly Reference[]): Entry[] {
    return references.flatMap((reference) => {
      const found = this.resolve(project, file, reference);
      return 'target' in found ? found.target : [];
    });
  }

  private isToolFile({ kind, name }: Entry): boolean {
    return kind === 'file' && (this.tool.mainFiles.test(name) || this.tool.includedFiles.test(name));
  }

  /** The build files of a folder, indexed by the path of each file that they include. */
  private includersIn(project: Project, folder: string): Map<string, Entry[]> {
    return remember(this.includers(project), folder, () => {
      const files = project.tree.folder(folder)!.children.filter((entry) => this.isToolFile(entry));
      const includers = new Map<string, Entry[]>();
      project.scansOf(files);
      for (const file of files)
        for (const { path } of this.targetsOf(project, file, INCLUDES)) pushTo(includers, path, file);
      return includers;
    });
  }

  /** The folders of the main files that include this one. Only its own folder and the folders above are searched. */
  private includerFolders(project: Project, file: Entry): string[] {
    const find = (): Entry[] => {
      const chain = new Set([file]);
      for (const { path } of chain) {
        const includers = ancestorsOf(path).flatMap((folder) => this.includersIn(project, folder).get(path) ?? []);
        for (const includer of includers) chain.add(includer);
      }
      return [...chain].filter(({ name }) => this.tool.mainFiles.test(name));
    };
    const mainFiles = remember(this.targets(project), `/${file.path}`, find);
    return [...new Set(mainFiles.map(({ path }) => parentOf(path)))].sort();
  }

  /** The folders in which this tool's files may resolve differently because other files changed. */
  invalidated(comparison: Comparison): string[] {
    return [...this.foldersOfChangedTargets(comparison, INCLUDES), ...foldersWithNewIgnores(comparison)];
  }

  /** The folders that hold what a touched file reaches through this flag only before the change, or only after it. */
  foldersOfChangedTargets({ before, after, touched }: Comparison, flag: string): string[] {
    const reached = (project: Project, path: string): Set<string> => {
      const file = project.tree.get(path);
      return new Set(
        file && this.isToolFile(file) ? this.targetsOf(project, file, flag).map((entry) => entry.path) : [],
      );
    };
    return touched
      .filter((entry) => this.isToolFile(entry))
      .flatMap(({ path }) => {
        const [then, now] = [reached(before, path), reached(after, path)];
        return [...then, ...now].filter((target) => then.has(target) !== now.has(target)).map(parentOf);
      });
  }

  /** The default members of a `Language` for this tool. */
  rules(): Pick<
    Language,
    'resolver' | 'rewritePath' | 'moveVerdict' | 'referencedNames' | 'invalidatedFolders' | 'mayConfigure'
  > {
    return {
      resolver: (project, file, references) =>
        this.resolver(references, (reference) => this.resolve(project, file, reference)),
      rewritePath: (project, move) => this.rewritePath(project, move),
      moveVerdict: (project, move) => this.moveVerdict(project, move),
      referencedNames,
      mayConfigure: isIgnoreFile,
      invalidatedFolders: (comparison) => this.invalidated(comparison),
    };
  }
}

const offsetIndexes = new WeakMap<readonly Reference[], Map<number, Reference[]>>();

/** One word may stand for several paths. */
function byOffset(references: readonly Reference[]): Map<number, Reference[]> {
  const isReported = ({ silenced }: Reference): boolean => !silenced;
  return remember(offsetIndexes, references, () => groupBy(references.filter(isReported), ({ start }) => start));
}

export function referencedNames({ form, path, implied }: Reference): string[] {
  return form === LIBRARY ? namesOfLibrary(path) : implied ? [implied] : [];
}

/** Weakens or drops a wrong case if the build may supply the written spelling. */
function withDoubts(project: Project, reference: Reference, found: Folded): Resolution {
  const name = nameOf(reference.path);
  if (
    name !== found.target.name &&
    (hasFlag(reference, FOLDER_UNSURE) || hasFlag(reference, USES_SEARCH_PATH)) &&
    hasTemplate(project.tree, name)
  )
    return EXTERNAL;
  if (!reference.implied && name !== found.target.name && ignoresOtherSpelling(project, found.target, [name]))
    return { ...found, doubt: MAY_BE_GENERATED };
  if (hasFlag(reference, FOLDER_UNSURE) && isSuppliedElsewhere(project, reference.path))
    return { ...found, doubt: MAY_GET_A_FOLDER };
  return { ...found, weak: hasFlag(reference, NOT_OPENED) };
}

function isSuppliedElsewhere({ tree }: Project, path: string): boolean {
  const parts = path.replace(/^(\.\.?\/)+/, '').split('/');
  const ending = `/${parts.join('/')}`;
  return tree.endingWith(parts).some((entry) => `/${entry.path}`.endsWith(ending));
}
