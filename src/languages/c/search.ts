// The two searches for an include: as Windows makes it, and as Linux does.
import { once } from '../../collections.js';
import type { Entry } from '../../tree/entry.js';
import { parentOf } from '../../tree/paths.js';
import type { IncludeDir } from '../targets/target.js';
import { configuredDirs } from './configured-dirs.js';
import { ANGLED } from './forms.js';
import { targetIndexOf, type IncludePath } from './include-path.js';
import { isAtLeast, isInsideIncludeFolder, isObviousDir, isSettledByOthers, likeliest } from './inference.js';
import type { Inferred, Question } from './inference.js';
import { matchesOf, type IncludeMatch, type Matches } from './matches.js';
import { includePathsOf } from './reach.js';

/** Why a folder is taken to be on the include path. */
export type Support = 'own' | 'declared' | 'inferred' | 'weak';

export interface Hit {
  match: IncludeMatch;
  support: Support;
  declared?: IncludeDir;
  inferred?: Inferred;
}

export interface Search {
  /** Absent where every path gives the same answer, so that no build file was read. */
  path?: IncludePath;
  windows?: Hit;
  linux?: Hit;
}

/** Keeps a name that thousands of files share from costing that much for each includer. */
const MANY_MATCHES = 64;

const alone = (hit: Hit): Search => ({ windows: hit, linux: hit.match.exact ? hit : undefined });

/** A file never folds onto itself: String.h that includes <string.h> means another file. */
const isOther = (file: Entry, match: IncludeMatch): boolean => match.exact || match.entry.path !== file.path;

/** The folder in which a hit was found. */
export const dirOf = (file: Entry, { match, support, declared }: Hit): string =>
  support === 'own' ? parentOf(file.path) : (declared?.path ?? match.base);

export function ownHit({ project, file, reference }: Question): Hit | undefined {
  const match = reference.form === ANGLED ? undefined : matchesOf(project, reference.path).in(parentOf(file.path));
  return match && isOther(file, match) ? { match, support: 'own' } : undefined;
}

/** The match in a folder that nearly every build has on the path, if all the matches are spelled alike. */
export function obviousHit({ project, file, reference: { path, form } }: Question): Hit | undefined {
  const matches = matchesOf(project, path);
  const isAlike = matches.folded.length === 0 || (matches.exact.length === 0 && matches.agree());
  if (!isAlike || matches.climbs > 0 || (form === ANGLED && !path.includes('/'))) return undefined;
  const found = matches.all.length > MANY_MATCHES ? [] : matches.all.filter(({ base }) => isObviousDir(file, base));
  // Of several folded matches any will do, since they need the same fix.
  const [match, rival] = found.sort((left, right) => right.base.length - left.base.length);
  if (!match || (rival && match.exact) || !isOther(file, match)) return undefined;
  return { match, support: 'inferred', inferred: { match, evidence: 'convention', distance: 0 } };
}

/** Whether any target or the configuration has a directory with a match. This is far quicker than finding a header's targets. */
export function mayBeDeclared({ project, file, reference }: Question): boolean {
  const { allDirs } = targetIndexOf(project);
  const configured = configuredDirs(project, file);
  return matchesOf(project, reference.path).all.some(
    ({ base }) => allDirs.has(base) || configured.some(({ path }) => path === base),
  );
}

/** One search for each include path of the file. */
export function searchesOf(question: Question): Search[] {
  const own = ownHit(question);
  const matches = matchesOf(question.project, question.reference.path);
  const sure = own ? (own.match.exact || matches.exact.length === 0) && own : obviousHit(question);
  return sure ? [alone(sure)] : searchesAlongPaths(question);
}

export function searchesAlongPaths(question: Question): Search[] {
  const { project, file, reference } = question;
  const [own, matches] = [ownHit(question), matchesOf(project, reference.path)];
  const paths = includePathsOf(project, file);
  const inferredExact = once(() => likeliest(question, true));

  const searches = paths.map((path): Search => {
    const hits = path
      .hits(matches, reference.form !== ANGLED)
      .filter(({ match }) => isOther(file, match))
      .map(({ match, dir }): Hit => ({ match, support: 'declared', declared: dir }));
    const linux = own?.match.exact ? own : hits.find(({ match }) => match.exact);
    const windows = own ?? ((path.isUnion && linux) || hits[0]);
    if (!windows || linux || matches.exact.length === 0) return { path, windows, linux };
    // The exact spelling may be in a folder that the declared path lacks.
    const inferred = inferredExact()!;
    const needs = path.isComplete ? 'file' : own ? 'convention' : 'neighbours';
    const isFoundAnyway = inferred.neededBy && path.hits(matchesOf(project, inferred.neededBy.path), true).length > 0;
    const isOnPath = isAtLeast(inferred, needs) && !isFoundAnyway;
    return { path, windows, linux: isOnPath ? { match: inferred.match, support: 'inferred', inferred } : undefined };
  });
  if (matches.all.length === 0 || searches.some(({ windows }) => windows)) return searches;
  const hit = inferredHit(question, matches, paths);
  return paths.map((path) => ({ path, ...(hit && alone(hit)) }));
}

/** For an include that no declared directory has. */
function inferredHit(question: Question, matches: Matches, paths: readonly IncludePath[]): Hit | undefined {
  const [exact, folded] = [likeliest(question, true), likeliest(question, false)];
  const hitOf = (inferred: Inferred | undefined, isSure: boolean): Hit | undefined => {
    const support = inferred && supportFor(question, inferred, matches, paths);
    return support && { match: inferred.match, support: isSure ? support : 'weak', inferred };
  };
  if (!exact || !folded) return hitOf(exact ?? folded, true);
  const isFoldedLikelier = isAtLeast(folded, 'neighbours') || folded.distance < exact.distance;
  // Two spellings, and only inference to choose between them: that is never enough to block.
  return (isFoldedLikelier && !isAtLeast(exact, 'neighbours') && hitOf(folded, false)) || hitOf(exact, true);
}

/** Undefined if the match is more likely unrelated to the include, which then comes from outside the tree. */
function supportFor(
  question: Question,
  inferred: Inferred,
  matches: Matches,
  paths: readonly IncludePath[],
): Support | undefined {
  const { path, form } = question.reference;
  const { match, evidence, neededBy } = inferred;
  const [angled, bare] = [form === ANGLED, !path.includes('/')];
  if (paths.every(({ isComplete }) => isComplete)) {
    // The declared path lacks this folder. Only the file's own includes can show that to be a mistake.
    const hasOutside = paths.some(({ gaps }) => gaps.length > 0);
    if (evidence === 'file' && !hasOutside) return 'inferred';
    return neededBy || (!angled && !hasOutside) ? 'weak' : undefined;
  }
  if (match.exact) return evidence === 'none' ? 'weak' : 'inferred';

  const isInside = angled && isInsideIncludeFolder(match.base);
  const isUsual = evidence === 'convention' && !isInside;
  const isStrong = neededBy ? !(angled && bare) || neededBy.angled : bare ? !angled : isUsual;
  if (isStrong || (matches.agree() && isSettledByOthers(question, match))) return 'inferred';
  // <mysql/mysql.h> has nothing to do with include/Kit/MySQL/MySQL.h.
  const isStranger = bare ? angled : isInsideIncludeFolder(match.base) && !path.startsWith(`${match.spelled[0]}/`);
  return neededBy || isUsual || !isStranger ? 'weak' : undefined;
}
