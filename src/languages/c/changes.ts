// Which includes a change can be blamed for, in files and lines that it did not touch.
import { remember, unshared } from '../../collections.js';
import { generatedNames, sourcesOf } from '../../language/generated.js';
import type { Comparison, Project, Reference, Versions } from '../../language/language.js';
import { isIncludable } from '../../language/source-names.js';
import type { TreeDiff } from '../../tree/diff.js';
import type { Entry } from '../../tree/entry.js';
import { fold } from '../../tree/fold.js';
import { ancestorsOf, isWithin, nameOf } from '../../tree/paths.js';
import type { Tree } from '../../tree/tree.js';
import { isBuildFile } from '../targets/index.js';
import { buildEditOf, type BuildEdit } from './build-edits.js';
import { ANGLED, isInclude } from './forms.js';
import { targetIndexOf, type IncludePath } from './include-path.js';
import { isPlain, matchesOf, spellingOf, type Matches } from './matches.js';
import { includePathsOf } from './reach.js';
import { isContested } from './resolver.js';
import { ownHit } from './search.js';

const summaries = new WeakMap<TreeDiff, DiffSummary>();
const editsByDiff = new WeakMap<TreeDiff, BuildEdit | undefined>();
const likeEarlier = new WeakMap<Matches, Map<Matches, boolean>>();

/**
 * Whether the change leaves an old include alone: it has the same matches, and the same declared path to them. Its
 * verdict may still differ, since inference learns from other includes, but no build would behave differently.
 */
export function isUnaffected({ before, after, file, diff }: Versions, reference: Reference): boolean {
  if (!isInclude(reference)) return false;
  const { names, hasBuildFile } = remember(summaries, diff, () => summaryOf(diff));
  const parts = reference.path.replace(/^(\.\.?\/)+/, '').split('/');
  const isUntouched = !!names && !names.has(fold(parts.at(-1)!)) && isPlain(after, parts);
  if (isUntouched && !hasBuildFile) return true;
  // An exact match beside its includer is quicker to resolve than to compare.
  if (ownHit({ project: after, file, reference })?.match.exact) return false;
  if (!isUntouched && !hasSameMatches(before, after, reference.path)) return false;
  if (!isContested({ project: after, file, reference })) return true;
  const edit = remember(editsByDiff, diff, () =>
    buildEditOf(before, after, [...diff.added, ...diff.removed, ...diff.modified]),
  );
  if (!edit) return true;
  const old = before.tree.get(file.path)!;
  const [then, now] = [matchesOf(before, reference.path), matchesOf(after, reference.path)];
  if (now.exact.length > 0 && isIncludable(nameOf(reference.path)))
    return declaredHits(before, old, reference) === declaredHits(after, file, reference);
  // Linux opens nothing either way. It is enough to see whether the edit lets Windows open something.
  if (!edit.mayAddDirs && !edit.sources.some(({ path }) => path === file.path)) return true;
  return listedHits(before, old, then) === listedHits(after, file, now);
}

interface DiffSummary {
  /** The folded names of the files that came or went, or are generated from those. Absent if a link changed. */
  names: Set<string> | undefined;
  hasBuildFile: boolean;
}

function summaryOf({ added, removed, modified }: TreeDiff): DiffSummary {
  const all = [...added, ...removed, ...modified];
  const hasLink = all.some(({ kind }) => kind === 'symlink' || kind === 'submodule');
  const names = [...added, ...removed].flatMap((entry) => [entry.name, ...generatedNames(entry)]);
  return {
    names: hasLink ? undefined : new Set(names.map(fold)),
    hasBuildFile: all.some(isBuildFile),
  };
}

/** Also compares the files that a match may be generated from. */
function hasSameMatches(before: Project, after: Project, path: string): boolean {
  const [then, now] = [matchesOf(before, path), matchesOf(after, path)];
  const known = remember(likeEarlier, now, () => new Map());
  if (!remember(known, then, () => describe(then) === describe(now))) return false;
  const generators = ({ tree }: Project): string =>
    sourcesOf(tree, nameOf(path))
      .map(({ source }) => source.path)
      .join();
  return (now.exact.length > 0 && now.folded.length === 0) || generators(before) === generators(after);
}

const describe = ({ all }: Matches): string =>
  all
    .map((match) => [match.entry.path, match.base, spellingOf(match)].join('\0'))
    .sort()
    .join('\0');

/** The folders with a match, in order, on each of the file's declared paths. */
function declaredHits(project: Project, file: Entry, { path, form }: Reference): string {
  const matches = matchesOf(project, path);
  const outcomes = includePathsOf(project, file).map((each) =>
    each
      .hits(matches, form !== ANGLED)
      .map(({ match }) => match.base)
      .join('\0'),
  );
  return [...new Set(outcomes)].sort().join('\n');
}

/** The folders with a match, on the paths of the targets that list the file or own its folder. */
function listedHits(project: Project, file: Entry, { all, climbs }: Matches): string {
  const dirs = dirsOf(targetIndexOf(project).pathsOf(file));
  return all
    .filter(({ base, entry }) => climbs === 0 && dirs.has(base) && isWithin(entry.path, base))
    .map(({ base }) => base)
    .sort()
    .join('\0');
}

const dirsOf = (paths: readonly IncludePath[]): Set<string> =>
  new Set(paths.flatMap(({ dirs }) => dirs.map(({ path }) => path)));

/** The names of the includes for which `isUnaffected` may be false because a build file changed. */
export function invalidatedByBuild({ before, after, touched, isFullCheck }: Comparison): string[] {
  const edit = isFullCheck ? undefined : buildEditOf(before, after, touched);
  if (!edit) return [];
  const { dirs, files } = edit.mayAddDirs ? changedPaths(before, after) : { dirs: [], files: edit.sources };
  return [
    ...twinNames(after),
    ...[...dirs].flatMap(
      (dir) =>
        after.tree
          .folder(dir)
          ?.descendants()
          .map(({ name }) => name) ?? [],
    ),
    ...contestedNames(
      after,
      files.filter(({ path }) => before.tree.get(path)),
    ),
  ];
}

function contestedNames(project: Project, files: readonly Entry[]): string[] {
  const sources = files.filter(
    ({ kind, name, isInSubmodule }) => kind === 'file' && !isInSubmodule && isIncludable(name),
  );
  return project
    .scansOf(sources)
    .flatMap(({ references }, at) =>
      references
        .filter((reference) => isInclude(reference) && isContested({ project, file: sources[at]!, reference }))
        .map(({ path }) => nameOf(path)),
    );
}

/** The directories that came to a path or left it, and the files that other targets now list. */
function changedPaths(before: Project, after: Project): { dirs: Set<string>; files: Entry[] } {
  const [then, now] = [targetIndexOf(before), targetIndexOf(after)];
  const dirs = new Set<string>();
  for (const folder of new Set([...then.byFolder.keys(), ...now.byFolder.keys()])) {
    if (!before.tree.folder(folder) || !after.tree.folder(folder)) continue;
    const [olds, news] = [then, now].map((index) => [...dirsOf([index.ownerOf([folder, ...ancestorsOf(folder)])])]);
    for (const dir of unshared(olds!, news!).flat()) dirs.add(dir);
  }
  const signatures = new Map<IncludePath, string>();
  const signature = (paths: readonly IncludePath[] = []): string =>
    paths.map((path) => remember(signatures, path, () => [...dirsOf([path])].join('\0'))).join('\n') + paths.length;
  const files = [...new Set([...then.bySource.keys(), ...now.bySource.keys()])]
    .filter((path) => signature(then.bySource.get(path)) !== signature(now.bySource.get(path)))
    .flatMap((path) => after.tree.get(path) ?? []);
  return { dirs, files };
}

/** The names of the headers that the tree has in two spellings, or in folders that it has in two. */
function twinNames({ tree }: Project): string[] {
  const names = new Set<string>();
  for (const twins of twinsIn(tree)) {
    if (isIncludable(twins[0]!.name)) names.add(twins[0]!.name);
    const spellings = new Map<string, string>();
    for (const folder of twins) {
      for (const { path, name } of folder.kind === 'file' ? [] : folder.descendants()) {
        const key = fold(path.slice(folder.path.length));
        if (remember(spellings, key, () => folder.name) !== folder.name && isIncludable(name)) names.add(name);
      }
    }
  }
  return [...names];
}

/** The entries whose names differ only by case, anywhere in the tree. */
function twinsIn(tree: Tree): (readonly Entry[])[] {
  const spellings = new Map<number, string>();
  const keys = new Set<number>();
  const all = [tree.root, ...tree.submodules].flatMap((root) => root.descendants());
  for (const { key, name } of all) if (remember(spellings, key, () => name) !== name) keys.add(key);
  return [...keys].map((key) => tree.named(spellings.get(key)!));
}
