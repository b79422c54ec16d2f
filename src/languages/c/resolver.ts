import { isUsuallyGenerated } from '../../language/generated.js';
import { EXTERNAL } from '../../language/language.js';
import type { Exact, Folded, Project, Reference, Resolution, Resolver, Use } from '../../language/language.js';
import { respell } from '../../language/notation.js';
import type { Entry } from '../../tree/entry.js';
import { isAbsolutePath } from '../../tree/paths.js';
import { ANGLED, INCLUDE_NOTATION, isInclude, ROOTED } from './forms.js';
import { generatedHeader } from './generated-headers.js';
import { Includer } from './includer.js';
import { isObviousDir, isUsualDir, nearest, needsOfFile, type Question } from './inference.js';
import { isLibraryHeader, libraryHeadersLike } from './library-headers.js';
import { matchesOf, spellingOf, type IncludeMatch } from './matches.js';
import { misspelledHeader, outsideHeader, paddingFinding } from './outside.js';
import { FOREIGN } from './platforms.js';
import { dirOf, mayBeDeclared, ownHit, searchesOf, type Hit, type Search } from './search.js';
import { doubtAbout, DOUBTS } from './suppliers.js';
import { headerLike, headerNamed, isLinuxOnlyWord } from './system-headers.js';
import { gravest, verdictOf, worksInOneBuild } from './verdict.js';

const TARGETS_DIFFER =
  'Its targets need different spellings. Give the headers names that differ by more than case, or write a longer path.';

const SPELLINGS_DIFFER =
  'The tree has that name in several spellings, and nothing declares the include path. Write the one that is meant.';

export function includeResolver(project: Project, file: Entry, references: readonly Reference[]): Resolver {
  const includer = new Includer(project, file, references);
  return (reference) => paddingFinding(includer, reference, resolve(includer, reference));
}

/** Whether Windows and Linux may open different files. If not, the include needs no target and no inference. */
export function isContested(question: Question & Use): boolean {
  const { path, form, platform } = question.reference;
  // In a branch for Haiku or the classic Mac OS, <Types.h> is that system's own.
  if (platform === FOREIGN && form === ANGLED && /^[A-Z][^/]*$/.test(path)) return false;
  if (isAbsolutePath(path) || matchesOf(question.project, path).folded.length === 0) return false;
  return form === ANGLED || !ownHit(question)?.match.exact;
}

/** Whether the tree or the system has the name as it is written, and the tree has it in no other case. */
export function isSurelyRight(project: Project, reference: Reference): boolean {
  const { path, written } = reference;
  if (!isInclude(reference) || written !== path || reference.backslash) return false;
  const { exact, folded, hasOpaque } = matchesOf(project, path);
  return folded.length === 0 && (exact.length > 0 ? !hasOpaque : !!headerNamed(path));
}

/** Whether the answer may rest on more than the include's matches: on targets, other includes or generated files. */
export function dependsOnTree(project: Project, file: Entry, reference: Reference): boolean {
  if (!isInclude(reference)) return false;
  if (isContested({ project, file, reference })) return true;
  const { path } = reference;
  if (matchesOf(project, path).exact.length > 0) return false;
  const inTables = headerLike(path) !== undefined || libraryHeadersLike(path).length > 0;
  return inTables && !headerNamed(path) && !isLibraryHeader(path);
}

function resolve(includer: Includer, reference: Reference): Resolution {
  const { project, file } = includer;
  if (isAbsolutePath(reference.path)) return EXTERNAL;
  const question = { project, file, reference };
  if (isContested(question)) {
    // <string.h> is about the tree's String.h only if a declared directory has that file.
    const isSystem = reference.form === ANGLED && headerNamed(reference.path) && !mayBeDeclared(question);
    return isSystem ? outsideHeader(includer, reference) : judge(includer, reference, searchesOf(question));
  }
  const own = ownHit(question);
  if (own) return { ...exactOf(file, reference, own), assumed: reference.form === ROOTED };
  const { exact } = matchesOf(project, reference.path);
  return exact.length > 0 ? likelyExact(includer, reference, exact) : fromOutside(includer, reference);
}

/** Linux opens whatever Windows does. Which file that is matters only if one of them moves, so the likeliest will do. */
function likelyExact(includer: Includer, reference: Reference, matches: readonly IncludeMatch[]): Resolution {
  const { project, file } = includer;
  const { path } = reference;
  const all = matchesOf(project, path);
  const match = matches.length === 1 ? matches[0]! : nearest(file, all, true)[0][0]!;
  const isObvious = all.climbs === 0 && isObviousDir(file, match.base);
  // A path into a submodule that cannot be read is only taken on trust.
  if (!isObvious && (headerNamed(path) || match.entry.isOpaque)) return fromOutside(includer, reference);
  const isNeeded = (): boolean =>
    !!needsOfFile(project, file)
      .get(match.base)
      ?.some((need) => need.path !== path);
  const isLikely = isObvious || (all.climbs === 0 && (isUsualDir(match.base) || isNeeded()));
  const exact = exactOf(file, reference, { match, support: isLikely ? 'inferred' : 'weak' });
  exact.search = { among: all.all, run: () => judge(includer, reference, searchesOf({ project, file, reference })) };
  return exact;
}

function exactOf(file: Entry, { form }: Reference, hit: Hit): Exact {
  const { match, support } = hit;
  const distant = support === 'weak';
  const doubtful = distant && (form === ANGLED || isUsuallyGenerated(match.entry.name));
  const assumed = support === 'inferred';
  return { status: 'exact', target: match.entry, root: dirOf(file, hit), assumed, distant, doubtful };
}

function fromOutside(includer: Includer, reference: Reference): Resolution {
  if (headerNamed(reference.path)) return outsideHeader(includer, reference);
  return (
    generatedHeader(includer.project, includer.file, reference) ??
    (reference.path.includes('../')
      ? EXTERNAL
      : (misspelledHeader(includer, reference) ?? outsideHeader(includer, reference)))
  );
}

/** Turns the searches of all the file's targets into one answer. */
function judge(includer: Includer, reference: Reference, searches: readonly Search[]): Resolution {
  const { project, file } = includer;
  const search = gravest(searches);
  const verdict = verdictOf(search);
  const { windows: hit, linux } = search;
  if (!hit) {
    const [match] = matchesOf(project, reference.path).exact;
    if (!match) return fromOutside(includer, reference);
    // The tree has this exact name, so other spellings of it are no evidence. A backslash fails on any include path.
    return reference.backslash ? exactOf(file, reference, { match, support: 'weak' }) : EXTERNAL;
  }
  if (verdict === 'fine') return exactOf(file, reference, hit);

  const parts = reference.path.split('/');
  const expected = respell(reference, parts, hit.match.spelled, INCLUDE_NOTATION);
  const folded: Folded = { status: 'folded', target: hit.match.entry, root: dirOf(file, hit), expected };
  const isCertain = hit.support === 'own' || hit.support === 'declared';
  if (linux || (isCertain && isSuppliedBySystem(includer, reference)))
    return { ...folded, doubt: DOUBTS.otherFile(linux?.match.entry.path ?? `the system's ${reference.path}`) };
  if (!isCertain) {
    const known = knownOtherwise(includer, reference, hit);
    if (known) return known;
  }
  const doubt = worksInOneBuild(searches) ? DOUBTS.otherBuild : doubtAbout(includer, reference, hit, search.path);
  if (verdict === 'guess')
    return { ...folded, doubt: doubt ?? DOUBTS.unrelated, missingDir: doubt ? undefined : missingDirOf(hit) };
  if (doubt) return { ...folded, doubt };
  // A fix must be right for every target.
  const suitsAll = searches.every(({ windows }) => !windows || spellingOf(windows.match) === spellingOf(hit.match));
  if (!suitsAll) return { ...folded, expected: undefined, advice: TARGETS_DIFFER };
  return isCertain || matchesOf(project, reference.path).agree() ? folded : { ...folded, advice: SPELLINGS_DIFFER };
}

/** Whether Linux falls back on a header of the system that the author may well have meant. */
function isSuppliedBySystem(includer: Includer, { path, form }: Reference): boolean {
  const header = headerNamed(path);
  if (!header || form === ANGLED) return !!header;
  // Windows has no "link.h" of its own, so portable code that writes it in quotes means the tree's Link.h.
  return header.family === 'system' ? !isLinuxOnlyWord(header) : header.family === 'arduino' && includer.isArduino();
}

const missingDirOf = ({ match }: Hit): string | undefined => (match.spelled[0] === '..' ? undefined : match.base);

/** The tables and the sources of generated headers outweigh a folder that is only inferred. */
function knownOtherwise(
  includer: Includer,
  reference: Reference,
  { match, support, inferred }: Hit,
): Resolution | undefined {
  const { project, file } = includer;
  const { path } = reference;
  const known = headerNamed(path);
  if (known && (reference.form === ANGLED || known.family !== 'windows' || !inferred?.neededBy))
    return outsideHeader(includer, reference);
  const generated = generatedHeader(project, file, reference);
  if (generated?.status === 'exact') return generated;
  if (support !== 'weak' || matchesOf(project, path).exact.length > 0) return undefined;
  const misspelled = misspelledHeader(includer, reference);
  if (misspelled && (inferred?.evidence === 'none' || misspelled.expected === match.entry.name)) return misspelled;
  const isOutside = isLibraryHeader(path) || includer.isForOtherPlatform(reference);
  return isOutside ? outsideHeader(includer, reference) : undefined;
}
