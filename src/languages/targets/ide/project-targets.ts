import { groupBy, remember, words } from '../../../collections.js';
import type { Entry } from '../../../tree/entry.js';
import { ancestorsOf, extensionOf, isWithin, nameOf, parentOf, withoutExtension } from '../../../tree/paths.js';
import type { Gap, IncludeDir, Target } from '../target.js';
import type { PathEntry } from './paths.js';

const CODE = words('c cc cp cpp cxx c++ cu cppm ixx m mm s sx h hh hp hpp hxx h++ inl inc ipp tcc tpp cuh');

/** Whether it is a source or a header. Projects list other files too. */
export function isCode(path: string): boolean {
  return CODE.has(extensionOf(path));
}

/** The resource compiler has an include path of its own. */
export function isResourceScript(path: string): boolean {
  return extensionOf(path) === 'rc';
}

/** One configuration of a project. */
export interface Configuration {
  name: string;
  path: readonly PathEntry[];
  /** A file with settings of its own has its own path. */
  files: readonly { file: string; path?: readonly PathEntry[] }[];
}

const isGap = (entry: PathEntry): entry is Gap => 'kind' in entry;

export function splitPath(entries: readonly PathEntry[]): Pick<Target, 'includeDirs' | 'gaps'> {
  const firsts = <Item>(items: Item[], keyOf: (item: Item) => string): Item[] =>
    [...groupBy(items, keyOf).values()].map(([first]) => first!);
  return {
    includeDirs: firsts(
      entries.filter((entry): entry is IncludeDir => !isGap(entry)),
      ({ path }) => path,
    ),
    gaps: firsts(entries.filter(isGap), ({ text }) => text),
  };
}

/** Configurations that differ only in their build folders have the same key. */
function keyOf(entries: readonly PathEntry[]): string {
  const { includeDirs, gaps } = splitPath(entries);
  return JSON.stringify([includeDirs.map(({ path }) => path), [...new Set(gaps.map(({ kind }) => kind))].sort()]);
}

interface SourceGroup {
  name: string;
  path: readonly PathEntry[];
  sources: Set<string>;
  isMain: boolean;
}

/** One target for each include path that some file of the project has in some configuration. */
export function projectTargets(projectPath: string, configurations: readonly Configuration[]): Target[] {
  const keys = new Map<readonly PathEntry[], string>();
  const groups = new Map<string, SourceGroup>();
  // Teams often fill in only the configuration that they build.
  const filledIn = configurations.filter(({ path }) => !path.every(isGap));
  for (const { name, path: mainPath, files } of filledIn.length > 0 ? filledIn : configurations) {
    const groupOf = (path: readonly PathEntry[]): SourceGroup =>
      remember(
        groups,
        remember(keys, path, () => keyOf(path)),
        () => ({ name, path, sources: new Set(), isMain: false }),
      );
    // A project that lists no file yet still gives its folder a path.
    if (files.length === 0 && mainPath.length > 0) groupOf(mainPath).isMain = true;
    for (const { file, path = mainPath } of files) {
      const group = groupOf(path);
      group.sources.add(file);
      group.isMain ||= path === mainPath;
    }
  }
  // Eclipse's file has the same name in every project.
  const projectName = nameOf(projectPath).startsWith('.')
    ? nameOf(parentOf(projectPath)) || 'project'
    : withoutExtension(nameOf(projectPath));
  return [...groups.values()].map(({ name, path, sources, isMain }) => ({
    name: groups.size > 1 && name !== '' ? `${projectName} (${name})` : projectName,
    origin: { path: projectPath, line: 1 },
    sources: [...sources],
    folder: isMain ? ownedFolder(projectPath, [...sources]) : undefined,
    ...splitPath(path),
  }));
}

/**
 * The deepest folder that holds the files near the project file. Projects often take most of their files from a shared
 * library further away, which they do not own.
 */
function ownedFolder(projectPath: string, files: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const [folder, { length }] of groupBy(files, parentOf)) {
    for (const each of [folder, ...ancestorsOf(folder)]) counts.set(each, (counts.get(each) ?? 0) + length);
  }
  const deepestWith = (count: number, above: string): string =>
    [...counts.keys()]
      .filter((folder) => counts.get(folder)! >= count && isWithin(folder, above))
      .reduce((best, folder) => (folder.length > best.length ? folder : best), above);
  const near = ancestorsOf(projectPath).find((folder) => (counts.get(folder) ?? 0) >= Math.min(2, files.length))!;
  const owned = deepestWith(counts.get(near)!, near);
  if (owned !== '' || parentOf(projectPath) === '') return owned;
  // A project that takes its files from all over the tree does not own the tree.
  return deepestWith(Math.floor(files.length / 2) + 1, '') || undefined;
}

/** The sources and headers beneath a folder. A folder for which `isSkipped` holds is not entered. */
export function codeBeneath(folder: Entry, isSkipped: (entry: Entry) => boolean, into: Entry[] = []): Entry[] {
  for (const child of folder.children) {
    if (isSkipped(child)) continue;
    if (child.kind === 'folder') codeBeneath(child, isSkipped, into);
    else if (child.kind === 'file' && isCode(child.name)) into.push(child);
  }
  return into;
}
