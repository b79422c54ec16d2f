// Evidence that a folder is on an include path, where nothing declares it.
import { compareText, pushTo, remember } from '../../collections.js';
import { perProject, type Project, type Reference } from '../../language/language.js';
import { isIncludable } from '../../language/source-names.js';
import type { Entry } from '../../tree/entry.js';
import { fold } from '../../tree/fold.js';
import { ancestorsOf, isWithin, nameOf, parentOf } from '../../tree/paths.js';
import { ANGLED, isInclude } from './forms.js';
import { isLibraryHeader } from './library-headers.js';
import { matchesOf, spellingOf, type IncludeMatch, type Matches } from './matches.js';
import { headerNamed } from './system-headers.js';

/** From the weakest to the strongest. */
const EVIDENCE = ['none', 'convention', 'neighbours', 'file'] as const;
type FolderEvidence = (typeof EVIDENCE)[number];

export interface Inferred {
  match: IncludeMatch;
  evidence: FolderEvidence;
  /** The include that needs the folder. */
  neededBy?: Need;
  /** How many folders up from the includer the search had to go to find it. */
  distance: number;
}

export interface Need {
  file: Entry;
  line: number;
  /** As the include has it. */
  path: string;
  match: IncludeMatch;
  angled: boolean;
}

/** One include of one file. */
export interface Question {
  project: Project;
  file: Entry;
  reference: Pick<Reference, 'path' | 'form'>;
  /** Which includes are evidence. By default, all. */
  counts?(need: Need): boolean;
}

export const isAtLeast = ({ evidence }: Inferred, least: FolderEvidence): boolean =>
  EVIDENCE.indexOf(evidence) >= EVIDENCE.indexOf(least);

const INCLUDE_FOLDER = /^(includes?|incl?|headers?|public|classes)$/i;
const SOURCE_FOLDER = /^(src|sources?|private)$/i;
/** Keeps a huge folder from being read for one include. */
const MAX_NEIGHBOURS = 100;
/** So many other files, if they all agree, settle how a name is spelled. */
export const QUORUM = 3;
/** A spelling that is this many times rarer than the other is a repeated mistake, and not the name of a second file. */
const SLIP_RATIO = 10;

/** Whether the folder has a name such as `include`. */
export const isIncludeFolder = (folder: string): boolean => INCLUDE_FOLDER.test(nameOf(folder));
export const isUsualDir = (folder: string): boolean => isIncludeFolder(folder) || SOURCE_FOLDER.test(nameOf(folder));

/** Beneath `include`, folders are part of the names that users write: `<kit/db/db.h>`, never `<db/db.h>`. */
export function isInsideIncludeFolder(folder: string): boolean {
  return /(^|\/)include\//i.test(folder) && !/(^|\/)include$/i.test(folder);
}

/** Whether nearly every build has this folder on the file's path: it is above the file, or the `include` beside such a folder. */
export function isObviousDir(file: Entry, folder: string): boolean {
  return isWithin(file.path, isIncludeFolder(folder) ? parentOf(folder) : folder) && !isInsideIncludeFolder(folder);
}

/** The exact or the folded matches that are nearest to a file, and how far up that is. */
export function nearest(file: Entry, matches: Matches, exact: boolean): [readonly IncludeMatch[], number] {
  const folders = ancestorsOf(file.path);
  const distance = folders.findIndex((folder) => matches.beneath(folder, exact).length > 0);
  return distance < 0 ? [[], Infinity] : [matches.beneath(folders[distance]!, exact), distance];
}

const needsByFile = perProject(() => new Map<string, Map<string, Need[]>>());
const needsByFolder = perProject(() => new Map<string, Map<string, Need[]>>());
const neighboursByFolder = perProject(() => new Map<string, Entry[]>());

/** The folders without which an include of this file resolves nowhere. Only includes in the right case count. */
export function needsOfFile(project: Project, file: Entry): Map<string, Need[]> {
  return remember(needsByFile(project), file.path, () => {
    const needs = new Map<string, Need[]>();
    for (const reference of project.scanOf(file).references) {
      const { path, line, form, optional } = reference;
      const matches = isInclude(reference) && !optional && matchesOf(project, path);
      if (!matches || matches.exact.length === 0 || matches.folded.length > 0 || matches.climbs > 0) continue;
      const angled = form === ANGLED;
      if (!angled && matches.in(parentOf(file.path))) continue;
      const [match, rival] = matches.exact.length === 1 ? matches.exact : nearest(file, matches, true)[0];
      if (rival || match!.entry.path === file.path || match!.entry.kind === 'submodule') continue;
      if (headerNamed(path) || isLibraryHeader(path)) continue;
      pushTo(needs, match!.base, { file, line, path, match: match!, angled });
    }
    return needs;
  });
}

export function needsOfFolder(project: Project, folder: string): Map<string, Need[]> {
  return remember(needsByFolder(project), folder, () => {
    const files = remember(neighboursByFolder(project), folder, () =>
      project.tree
        .folder(folder)!
        .children.filter(({ kind, name }) => kind === 'file' && isIncludable(name))
        .sort((left, right) => compareText(left.name, right.name))
        .slice(0, MAX_NEIGHBOURS),
    );
    project.scansOf(files);
    const needs = new Map<string, Need[]>();
    for (const file of files) for (const [dir, [first]] of needsOfFile(project, file)) pushTo(needs, dir, first!);
    return needs;
  });
}

/** The folders that a file's own includes need, in the order of those includes. */
export function inferredIncludeDirs(project: Project, file: Entry): string[] {
  return [...needsOfFile(project, file).keys()];
}

const usualByMatches = new WeakMap<Matches, IncludeMatch[]>();

/** The exact or the folded match that is most likely to be on the file's path. */
export function likeliest(question: Question, exact: boolean): Inferred | undefined {
  const {
    project,
    file,
    reference: { path },
    counts = () => true,
  } = question;
  const matches = matchesOf(project, path);
  const isWanted = (match: IncludeMatch | undefined): match is IncludeMatch =>
    match?.exact === exact && (exact || match.entry.path !== file.path);
  const [near] = nearest(file, matches, exact);
  if (near.length === 0) return undefined;
  const folders = ancestorsOf(file.path);
  const rated = (match: IncludeMatch, evidence: FolderEvidence, neededBy?: Need): Inferred => {
    return { match, evidence, neededBy, distance: folders.findIndex((folder) => isWithin(match.base, folder)) };
  };
  const best = (found: Inferred[]): Inferred | undefined =>
    found.reduce<Inferred | undefined>(
      (one, other) => (one && one.distance <= other.distance ? one : other),
      undefined,
    );

  const needed = (needs: Map<string, Need[]>, evidence: FolderEvidence): Inferred | undefined => {
    const isFew = matches.climbs === 0 && matches.all.length < needs.size;
    const found = (isFew ? matches.all.map(({ base }) => base) : [...needs.keys()]).flatMap((dir) => {
      const match = matches.in(dir);
      // An include is never evidence for itself.
      const need = needs.get(dir)?.find((each) => (each.path !== path || each.file.path !== file.path) && counts(each));
      return isWanted(match) && need ? rated(match, evidence, need) : [];
    });
    return best(found);
  };
  const usual = (): Inferred | undefined => {
    if (matches.climbs > 0) return undefined;
    const named = remember(usualByMatches, matches, () => matches.all.filter(({ base }) => isUsualDir(base)));
    const found = [
      ...folders.map((folder) => matches.in(folder)),
      ...near.slice(0, 8).filter(({ base }) => isUsualDir(base)),
      ...named.slice(0, 8),
    ];
    return best(found.filter(isWanted).map((match) => rated(match, 'convention')));
  };
  const any = (): Inferred | undefined => {
    const match = near.find(isWanted) ?? (exact ? matches.exact : matches.folded).find(isWanted);
    return match && rated(match, 'none');
  };
  return (
    needed(needsOfFile(project, file), 'file') ??
    needed(needsOfFolder(project, folders[0]!), 'neighbours') ??
    usual() ??
    any()
  );
}

const usersByName = perProject(() => new Map<string, Map<string, Set<string>>>());

/** Whether enough other files spell the name as this match does, and next to none as this include does. */
export function isSettledByOthers(
  { project, file, reference }: Question,
  match: IncludeMatch,
  quorum = QUORUM,
): boolean {
  const { path, form } = reference;
  const name = fold(nameOf(path));
  // That "Types.h" is the tree's says nothing about <types.h>.
  const onlyAngled = form === ANGLED && !path.includes('/');
  const users = remember(usersByName(project), `${onlyAngled} ${name}`, () => {
    const bySpelling = new Map<string, Set<string>>();
    for (const user of project.referrersOf([name])) {
      for (const use of project.scanOf(user).references) {
        const counts = isInclude(use) && (!onlyAngled || use.form === ANGLED) && fold(nameOf(use.path)) === name;
        if (counts) remember(bySpelling, use.path, () => new Set()).add(user.path);
      }
    }
    return bySpelling;
  });
  const others = (spelling: string): number =>
    (users.get(spelling)?.size ?? 0) - +!!users.get(spelling)?.has(file.path);
  return others(spellingOf(match)) >= Math.max(quorum, others(path) * SLIP_RATIO);
}
