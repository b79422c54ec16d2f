// Which includes a change can be blamed for, in files and lines that it did not touch.
import { remember, unshared } from '../../collections.js';
import { sourcesOf } from '../../language/generated.js';
import type { Comparison, Project, Reference, Versions } from '../../language/language.js';
import { isIncludable } from '../../language/source-names.js';
import type { TreeDiff } from '../../tree/diff.js';
import type { Entry } from '../../tree/entry.js';
import { fold } from '../../tree/fold.js';
import { ancestorsOf, isWithin, nameOf, withoutExtension } from '../../tree/paths.js';
import type { Tree } from '../../tree/tree.js';
import { isBuildFile } from '../targets/index.js';
import { ANGLED, isInclude } from './forms.js';
import { targetIndexOf, type IncludePath } from './include-path.js';
import { matchesOf, spellingOf, type Matches } from './matches.js';
import { includePathsOf } from './reach.js';
import { isContested } from './resolver.js';
import { ownHit } from './search.js';

/** A source, a header or an object in a build file's list, with no wildcard and no variable in its name. */
const SOURCE_WORD = /^(\$\{\w+\}[\\/])?\w[\w.+\\/-]*\.(c|cc|cpp|cxx|m|mm|s|h|hh|hpp|hxx|inl|l?o)$/i;

const touchesBuild = new WeakMap<TreeDiff, boolean>();
const likeEarlier = new WeakMap<Matches, Map<Matches, boolean>>();

/**
 * Whether an include that a file already had is none of the change's business: it has the same matches, and the same
 * declared path to them. Its verdict may still differ, since inference learns from other includes, but no build does.
 */
export function isUnaffected({ before, after, file, diff }: Versions, reference: Reference): boolean {
  // An exact match beside its includer is quicker to resolve than to compare.
  if (!isInclude(reference) || ownHit({ project: after, file, reference })?.match.exact) return false;
  const [then, now] = [matchesOf(before, reference.path), matchesOf(after, reference.path)];
  if (
    !remember(
      remember(likeEarlier, now, () => new Map()),
      then,
      () => describe(then) === describe(now),
    )
  )
    return false;
  if (now.exact.length === 0 || now.folded.length > 0) {
    const generators = ({ tree }: Project): string =>
      sourcesOf(tree, nameOf(reference.path))
        .map(({ source }) => source.path)
        .join();
    if (generators(before) !== generators(after)) return false;
  }
  if (!isContested({ project: after, file, reference })) return true;
  if (!remember(touchesBuild, diff, () => [...diff.added, ...diff.removed, ...diff.modified].some(isBuildFile)))
    return true;
  return declaredHits(before, before.tree.get(file.path)!, reference) === declaredHits(after, file, reference);
}

const describe = ({ all }: Matches): string =>
  all
    .map((match) => [match.entry.path, match.base, spellingOf(match)].join('\0'))
    .sort()
    .join('\0');

function declaredHits(project: Project, file: Entry, { path, form }: Reference): string {
  const matches = matchesOf(project, path);
  if (matches.exact.length > 0 && isIncludable(nameOf(path))) {
    const outcomes = includePathsOf(project, file).map((each) =>
      each
        .hits(matches, form !== ANGLED)
        .map(({ match }) => match.base)
        .join('\0'),
    );
    return [...new Set(outcomes)].sort().join('\n');
  }
  // Linux opens nothing either way. It is enough to see a directory come to the file's own targets.
  const dirs = dirsOf(targetIndexOf(project).pathsOf(file));
  return matches.all
    .filter(({ base, entry }) => matches.climbs === 0 && dirs.has(base) && isWithin(entry.path, base))
    .map(({ base }) => base)
    .sort()
    .join('\0');
}

const dirsOf = (paths: readonly IncludePath[]): Set<string> =>
  new Set(paths.flatMap(({ dirs }) => dirs.map(({ path }) => path)));

/** The names of the includes for which `isUnaffected` may be false because a build file changed. */
export function invalidatedByBuild({ before, after, touched, isFullCheck }: Comparison): string[] {
  if (isFullCheck) return [];
  const versions = touched.filter(isBuildFile).map(({ path }) => [before, after].map(({ tree }) => tree.get(path)));
  const edited = versions.filter(([old, file]) => old?.id !== file?.id || !file?.id);
  if (edited.length === 0) return [];
  before.preload(edited.flatMap(([old]) => old ?? []));
  after.preload(edited.flatMap(([, file]) => file ?? []));
  const listed = edited.map(([old, file]) => old && file && changedSources(before.textOf(old), after.textOf(file)));
  // Most edits only add sources to a list or take them out, which changes no other file's path.
  const { dirs, files } = listed.every(Boolean)
    ? { dirs: [], files: listed.flatMap((sources) => sources!.flatMap((name) => filesListedAs(after, name))) }
    : changedPaths(before, after);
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

/** The names of the sources that an edit adds, removes or moves. Undefined if it changes anything else. */
function changedSources(oldText = '', newText = ''): string[] | undefined {
  const [then, now] = [withoutSources(oldText), withoutSources(newText)];
  if (then.rest !== now.rest) return undefined;
  return unshared(then.sources, now.sources)
    .flat()
    .map((source) => source.slice(source.search(/[^\\/ ]*$/)));
}

/** Each source is given with its place in the rest of the text. */
function withoutSources(text: string): { rest: string; sources: string[] } {
  let rest = '';
  const sources: string[] = [];
  for (const line of text.split(/[\r\n]+/)) {
    const item = /^\s*<Cl(?:Compile|Include) Include="([^"]*)"\s*\/>\s*$/.exec(line)?.[1];
    for (const word of item === undefined ? line.split(/\s+|(?=\))/) : [item]) {
      const bare = word.replace(/^(["'])(.*)\1,?$/, '$2');
      if (SOURCE_WORD.test(bare)) sources.push(`${rest.length} ${bare}`);
      else if (word !== '' && word !== '\\') rest += `${word} `;
    }
    // A comment ends with its line.
    if (line.includes('#')) rest += '\n';
  }
  return { rest, sources };
}

/** Make lists a source by the name of its object. */
function filesListedAs({ tree }: Project, name: string): Entry[] {
  const names = /\.l?o$/.test(name)
    ? ['c', 'cc', 'cpp', 'cxx', 's', 'm', 'mm'].map((ending) => `${withoutExtension(name)}.${ending}`)
    : [name];
  return names.flatMap((each) => tree.named(each));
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
