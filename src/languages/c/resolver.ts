import { groupBy, once, remember } from '../../collections.js';
import type { Entry } from '../../tree/entry.js';
import { ancestorsOf, isAbsolutePath, nameOf, parentOf } from '../../tree/paths.js';
import { EXTERNAL, perProject } from '../../language/language.js';
import type { Exact, Project, Reference, Resolution, Resolver } from '../../language/language.js';
import { respell } from '../../language/notation.js';
import { isUsuallyGenerated } from '../../language/generated.js';
import { isGenerated } from './build-facts.js';
import { DOUBTS } from './doubts.js';
import { endingsOf, type Ending } from './endings.js';
import { ANGLED, INCLUDE_NOTATION, ROOTED } from './forms.js';
import { generatedHeader } from './generated-headers.js';
import { hasCapital, Includer, wraps } from './includer.js';
import { isLibraryHeader } from './library-headers.js';
import { paddingFinding, misspelledHeader, outsideHeader } from './outside.js';
import { declaredRoots, hasUnseenRoot, isInsideIncludeFolder } from './roots.js';
import { search, searchRoots, type Found, type Search } from './search.js';
import { headerNamed } from './system-headers.js';

/** Keeps a generated file with thousands of includes from costing their square. */
const MAX_PROVEN_ROOTS = 64;

const ancestorLists = perProject(() => new Map<string, readonly string[]>());

const startsAlike = (path: string, { match }: Found): boolean => path.startsWith(`${match.spelled[0]}/`);

/** The numbered steps are those of docs/includes.md. */
export function includeResolver(project: Project, file: Entry, references: readonly Reference[]): Resolver {
  const folder = parentOf(file.path);
  const ancestors = remember(ancestorLists(project), folder, () => ancestorsOf(file.path));
  const isOther = ({ entry }: { entry: Entry }): boolean => entry.path !== file.path;

  /** The roots through which this file's includes reach the one file that they can mean, with those includes. */
  const rootUses = once(() => {
    const paths = [...new Set(references.map(({ path }) => path))].filter((path) => {
      const { exact } = endingsOf(project, path);
      return exact.length === 1 && isOther(exact[0]!) && !headerNamed(path);
    });
    return groupBy(paths, (path) => endingsOf(project, path).exact[0]!.root);
  });
  const provenRoots = once(() => [...rootUses().keys()].slice(0, MAX_PROVEN_ROOTS));
  const includer = new Includer(project, file, references);
  const searchIn = (roots: readonly string[], path: string): Search => search(project, roots, path, file);

  /** Why something else than the file that it folds onto may supply the name. */
  function otherSupply(reference: Reference, { match }: Found): string | undefined {
    const { path, form, loose } = reference;
    if (loose) return DOUBTS.unrelated;
    if (isGenerated(project, file, nameOf(path), match.entry.name)) return DOUBTS.generated;
    if (isLibraryHeader(path) || wraps(project, match.entry, path)) return DOUBTS.library;
    return form === ANGLED && includer.isForOtherPlatform(reference) && hasCapital(path) ? DOUBTS.platform : undefined;
  }

  function folded(reference: Reference, found: Found, doubt = otherSupply(reference, found)): Resolution {
    const { root, match } = found;
    const expected = respell(reference, reference.path.split('/'), match.spelled, INCLUDE_NOTATION);
    return { status: 'folded', target: match.entry, root, expected, doubt };
  }

  /** A first folder that is spelled as the tree has it is the tree's, whatever a submodule holds. */
  function foldedUnderRoot(reference: Reference, found: Found, doubt?: string): Resolution {
    const isOurs = startsAlike(reference.path, found);
    return folded(reference, found, doubt ?? (!isOurs && hasUnseenRoot(project, file) ? DOUBTS.submodule : undefined));
  }

  function reach(path: string, endings: readonly Ending[]): Found | undefined {
    const ending = endings.find(isOther);
    return ending && searchRoots(project, [ending.root], path, file).folded;
  }

  function exactUnderLikelyRoot(path: string): Exact | undefined {
    const above = searchIn(ancestors, path).exact;
    if (above) return above;
    const { exact, exactRooted } = endingsOf(project, path);
    const [rooted] = exactRooted;
    if (rooted) return { status: 'exact', target: rooted.entry, root: rooted.root };
    const proven = exact.length === 0 ? undefined : searchIn(provenRoots(), path).exact;
    // An include is no evidence for itself.
    return proven &&
      rootUses()
        .get(proven.root)!
        .some((other) => other !== path)
      ? proven
      : undefined;
  }

  function foldedUnderOwnRoot({ path, form }: Reference): Found | undefined {
    const endings = endingsOf(project, path);
    const usable = (roots: readonly string[]): readonly string[] =>
      form !== ANGLED ? roots : roots.filter((root) => !isInsideIncludeFolder(root));
    return (
      searchIn(usable(ancestors), path).folded ??
      (endings.folded.length > 0 ? searchIn(usable(provenRoots()), path).folded : undefined)
    );
  }

  function resolve(reference: Reference): Resolution {
    const { path, form } = reference;
    if (isAbsolutePath(path)) return EXTERNAL;
    const quoted = form !== ANGLED;
    const bare = !path.includes('/');
    // Only the includer's own folder and a declared root say where `..` leads.
    const climbs = /(^|\/)\.\.(\/|$)/.test(path);

    // Step 1.
    const beside = quoted ? searchRoots(project, [folder], path, file) : {};
    if (beside.exact) return form === ROOTED ? { ...beside.exact, assumed: true } : beside.exact;

    // Step 2.
    const declared = searchIn(declaredRoots(project, folder), path);
    const likelyExact = declared.exact || climbs ? undefined : exactUnderLikelyRoot(path);
    const exact = declared.exact ?? (likelyExact && { ...likelyExact, assumed: true });
    if (beside.folded) {
      const family = headerNamed(path)?.family;
      const onLinux = family === 'system' || (family === 'arduino' && includer.isArduino());
      const other = exact && exact.target.kind !== 'submodule' ? exact.target.path : onLinux && `the system's ${path}`;
      return folded(reference, beside.folded, other ? DOUBTS.otherFile(other) : undefined);
    }
    if (exact) return exact;
    if (headerNamed(path)) return outsideHeader(includer, reference);

    // Step 3.
    if (declared.folded) return foldedUnderRoot(reference, declared.folded);
    if (climbs) return EXTERNAL;

    // Step 4.
    const endings = endingsOf(project, path);
    const [distant] = endings.exact;
    if (distant) {
      const doubtful = !quoted || isUsuallyGenerated(distant.entry.name);
      return { status: 'exact', target: distant.entry, root: distant.root, distant: true, doubtful };
    }
    const generated = generatedHeader(project, file, reference);
    if (generated) return generated;

    // Steps 5 and 6.
    const near = foldedUnderOwnRoot(reference);
    const likely = near ?? reach(path, quoted ? endings.foldedRooted : endings.foldedRootedAngled);
    const elsewhere = likely ?? reach(path, endings.folded);
    const isOutsider = elsewhere && !near && includer.hasKinOutside(path);
    const usual = isUsuallyGenerated(path) ? DOUBTS.generated : isOutsider ? DOUBTS.library : undefined;
    if (likely && (quoted || !bare)) return foldedUnderRoot(reference, likely, usual);
    if (elsewhere && bare && quoted) {
      const unseen = project.tree.unseenSubmodules().length > 0 ? DOUBTS.submodule : undefined;
      return folded(reference, elsewhere, usual ?? (endings.oneSpelling ? unseen : DOUBTS.unrelated));
    }

    // Step 7.
    const misspelled = misspelledHeader(includer, reference);
    if (misspelled && (!likely || misspelled.expected === likely.match.entry.name)) return misspelled;
    if (!elsewhere || isLibraryHeader(path) || includer.isForOtherPlatform(reference))
      return outsideHeader(includer, reference);
    if (likely) return folded(reference, likely, DOUBTS.library);
    // <mysql/mysql.h> has nothing to do with include/Kit/MySQL/MySQL.h.
    const isStranger = bare || (isInsideIncludeFolder(elsewhere.root) && !startsAlike(path, elsewhere));
    return isStranger ? outsideHeader(includer, reference) : folded(reference, elsewhere, DOUBTS.unrelated);
  }

  return (reference) => paddingFinding(includer, reference, resolve(reference));
}
