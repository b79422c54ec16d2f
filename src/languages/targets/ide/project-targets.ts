import { groupBy, remember, words } from '../../../collections.js';
import { ancestorsOf, extensionOf, isWithin, nameOf, parentOf, withoutExtension } from '../../../tree/paths.js';
import type { Gap, IncludeDir, Target } from '../target.js';
import type { PathEntry } from './paths.js';

const COMPILED = words('c cc cp cpp cxx c++ cu cppm ixx m mm s sx');
const HEADERS = words('h hh hp hpp hxx h++ inl inc ipp tcc tpp cuh');

export function isCompiled(path: string): boolean {
  return COMPILED.has(extensionOf(path));
}

export function isHeader(path: string): boolean {
  return HEADERS.has(extensionOf(path));
}

/** One configuration of a project. */
export interface Configuration {
  name: string;
  path: readonly PathEntry[];
  /** A file with settings of its own has its own path. */
  files: readonly { file: string; path?: readonly PathEntry[] }[];
}

const isGap = (entry: PathEntry): entry is Gap => 'kind' in entry;

function splitPath(entries: readonly PathEntry[]): Pick<Target, 'includeDirs' | 'gaps'> {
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

/** One target for each include path that some file of the project has in some configuration. */
export function projectTargets(projectPath: string, configurations: readonly Configuration[]): Target[] {
  const keys = new Map<readonly PathEntry[], string>();
  const groups = new Map<string, { name: string; path: readonly PathEntry[]; sources: Set<string>; isMain: boolean }>();
  for (const { name, path: mainPath, files } of configurations) {
    for (const { file, path = mainPath } of files) {
      const key = remember(keys, path, () => keyOf(path));
      const group = remember(groups, key, () => ({ name, path, sources: new Set<string>(), isMain: false }));
      group.sources.add(file);
      group.isMain ||= path === mainPath;
    }
  }
  const projectName = withoutExtension(nameOf(projectPath));
  return [...groups.values()].map(({ name, path, sources, isMain }) => ({
    name: groups.size > 1 && name !== '' ? `${projectName} (${name})` : projectName,
    origin: { path: projectPath, line: 1 },
    sources: [...sources],
    folder: isMain ? ownedFolder(parentOf(projectPath), [...sources]) : undefined,
    ...splitPath(path),
  }));
}

/**
 * The deepest folder that holds all of the project's files beneath the project file. If most of its files are
 * elsewhere, the deepest folder that holds most of them.
 */
function ownedFolder(home: string, files: readonly string[]): string | undefined {
  const near = files.filter((file) => isWithin(file, home));
  const isAtHome = near.length * 2 >= files.length;
  const needed = isAtHome ? near.length : Math.floor(files.length / 2) + 1;
  const counts = new Map<string, number>();
  for (const [folder, { length }] of groupBy(isAtHome ? near : files, parentOf)) {
    for (const each of [folder, ...ancestorsOf(folder)]) counts.set(each, (counts.get(each) ?? 0) + length);
  }
  const holders = [...counts].filter(([, count]) => count >= needed).map(([folder]) => folder);
  const deepest = holders.reduce((best, folder) => (folder.length > best.length ? folder : best), '');
  // A project that takes its files from all over the tree does not own the tree.
  return isAtHome || !isWithin(home, deepest) ? deepest : undefined;
}
