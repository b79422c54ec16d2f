// Which files of the tree an include could open, whatever the include path is.
import { remember } from '../../collections.js';
import { perProject, type Project } from '../../language/language.js';
import type { Entry } from '../../tree/entry.js';
import { ancestorsOf, parentOf } from '../../tree/paths.js';
import { isNavigation, walk } from '../../tree/walk.js';

export interface IncludeMatch {
  entry: Entry;
  /** The folder that the include starts from, after any `../` at its start. */
  base: string;
  /** The components of the include, as Git spells them. */
  spelled: readonly string[];
  exact: boolean;
}

/** All the matches of one include. A folder has at most one, and an exact one is preferred. */
export class Matches {
  readonly exact: readonly IncludeMatch[];
  readonly folded: readonly IncludeMatch[];
  /** Whether some match lies in a submodule that cannot be read. */
  readonly hasOpaque: boolean;
  // These three are made on demand: a large tree has tens of thousands of these objects, and most need none.
  private byBase: Map<string, IncludeMatch> | undefined;
  private byAncestor: Map<string, IncludeMatch[]>[] | undefined;
  private agreement: boolean | undefined;

  constructor(
    readonly all: readonly IncludeMatch[],
    /** How many `../` the include starts with. */
    readonly climbs: number,
  ) {
    this.folded = all.filter(({ exact }) => !exact);
    this.exact = this.folded.length === 0 ? all : all.filter(({ exact }) => exact);
    this.hasOpaque = all.some(({ entry }) => entry.isOpaque);
  }

  /** Whether one fix is right for all the folded matches. */
  agree(): boolean {
    return (this.agreement ??= new Set(this.folded.map(spellingOf)).size <= 1);
  }

  /** The match that a search finds in this include directory. */
  in(dir: string): IncludeMatch | undefined {
    const base = this.climbs === 0 ? dir : ancestorsOf(dir)[this.climbs - 1];
    if (this.all.length <= 1) return this.all.find((match) => match.base === base);
    this.byBase ??= new Map(this.all.map((match) => [match.base, match]));
    return base === undefined ? undefined : this.byBase.get(base);
  }

  /** The exact or the folded matches whose bases lie beneath a folder. */
  beneath(folder: string, exact: boolean): readonly IncludeMatch[] {
    this.byAncestor ??= [this.exact, this.folded].map(indexByAncestor);
    return this.byAncestor[exact ? 0 : 1]!.get(folder) ?? [];
  }
}

export const spellingOf = ({ spelled }: IncludeMatch): string => spelled.join('/');

function indexByAncestor(matches: readonly IncludeMatch[]): Map<string, IncludeMatch[]> {
  const index = new Map<string, IncludeMatch[]>();
  for (const match of matches)
    for (const folder of [match.base, ...ancestorsOf(match.base)]) remember(index, folder, () => []).push(match);
  return index;
}

const NONE = new Matches([], 0);
const matchesByPath = perProject(
  () => new Map<string, Matches>(),
  (matches, { before, after, files }) =>
    before.tree === after.tree && files.every(({ kind }) => kind === 'file') ? matches : undefined,
);
const linksByName = perProject(() => new Map<string, boolean>());

export function matchesOf(project: Project, path: string): Matches {
  return remember(matchesByPath(project), path, () => {
    const parts = path.split('/');
    const start = parts.findIndex((part) => !isNavigation(part));
    if (start < 0) return NONE;
    const [head, tail] = [parts.slice(0, start), parts.slice(start)];
    const found = isPlain(project, tail) ? byEnding(project, tail) : byWalking(project, tail);
    if (found.length === 0) return NONE;
    const matches = start === 0 ? found : found.map((match) => ({ ...match, spelled: [...head, ...match.spelled] }));
    return new Matches(onePerBase(matches), head.filter((part) => part === '..').length);
  });
}

/** Whether the include can only be the end of a file's path: it has no `..`, and crosses no link or unread submodule. */
export function isPlain(project: Project, parts: readonly string[]): boolean {
  const isLink = (name: string): boolean => remember(linksByName(project), name, () => project.tree.hasLinkNamed(name));
  return !parts.some((name) => isNavigation(name) || isLink(name));
}

function byEnding({ tree }: Project, parts: readonly string[]): IncludeMatch[] {
  const matches: IncludeMatch[] = [];
  for (const entry of tree.endingWith(parts)) {
    if (entry.kind !== 'file') continue;
    const components = entry.path.split('/');
    const spelled = components.splice(-parts.length);
    matches.push({
      entry,
      base: components.join('/'),
      spelled,
      exact: spelled.every((name, at) => name === parts[at]),
    });
  }
  return matches;
}

function byWalking(project: Project, parts: readonly string[]): IncludeMatch[] {
  const bases = new Set(project.tree.named(parts[0]!).map(({ path }) => parentOf(path)));
  return [...bases].flatMap((base) => {
    const found = walk(project, base, parts, 'file');
    // "GLFW/glfw3.h" beside a submodule named glfw is found through glfw/include, which cannot be seen.
    if (!found || (!found.exact && found.spelled[0] === found.entersSubmodule?.name)) return [];
    return { entry: found.entry, base, spelled: found.spelled, exact: found.exact };
  });
}

function onePerBase(matches: IncludeMatch[]): IncludeMatch[] {
  if (matches.length === 1) return matches;
  const byBase = new Map<string, IncludeMatch>();
  for (const match of matches) if (match.exact || !byBase.has(match.base)) byBase.set(match.base, match);
  return [...byBase.values()];
}
