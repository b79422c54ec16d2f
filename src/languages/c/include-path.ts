// The include paths that the configuration and the targets declare.
import { groupBy, once, remember } from '../../collections.js';
import { perProject, type Project } from '../../language/language.js';
import type { Entry } from '../../tree/entry.js';
import { ancestorsOf } from '../../tree/paths.js';
import { isBuildFile, readTargets } from '../targets/index.js';
import type { Gap, IncludeDir, Target } from '../targets/target.js';
import { configuredDirs } from './configured-dirs.js';
import type { IncludeMatch, Matches } from './matches.js';

/** One ordered list of include directories. Targets that have the same list share it. */
export class IncludePath {
  private readonly positions = once(() => {
    const positions = new Map<string, number>();
    this.dirs.forEach(({ path }, at) => positions.has(path) || positions.set(path, at));
    return positions;
  });

  constructor(
    readonly dirs: readonly IncludeDir[],
    readonly gaps: readonly Gap[],
    /** None for a path that only the configuration gives. */
    readonly targets: readonly Target[] = [],
    /** The name of their reader. */
    readonly buildSystem = '',
    /** The union of the paths of all the targets that own a folder. Its order means nothing. */
    readonly isUnion = false,
  ) {}

  get hasUnknownDirs(): boolean {
    return this.gaps.some(({ kind }) => kind === 'unknown');
  }

  /** Whether it has every folder of the tree that the compiler searches. */
  get isComplete(): boolean {
    return this.targets.length > 0 && !this.isUnion && !this.hasUnknownDirs;
  }

  /** The matches on this path, in the order of the search. */
  hits(matches: Matches, quoted: boolean): { match: IncludeMatch; dir: IncludeDir }[] {
    const isShort = matches.climbs === 0 && matches.all.length < this.dirs.length;
    const dirs = !isShort
      ? this.dirs
      : matches.all
          .flatMap(({ base }) => this.positions().get(base) ?? [])
          .sort((left, right) => left - right)
          .map((at) => this.dirs[at]!);
    return dirs.flatMap((dir) => {
      const match = matches.in(dir.path);
      return match && (quoted || !dir.quotedOnly) ? { match, dir } : [];
    });
  }
}

const NO_PATH = new IncludePath([], []);

/** The targets of a tree, by the files that they list and the folders that they own. */
export class TargetIndex {
  readonly bySource = new Map<string, IncludePath[]>();
  readonly byFolder = new Map<string, IncludePath>();
  readonly allDirs = new Set<string>();
  private readonly numbers = new Map<IncludePath, number>();

  constructor(targetsByReader: ReadonlyMap<string, readonly Target[]>) {
    for (const [reader, targets] of targetsByReader) {
      for (const alike of groupBy(targets, signatureOf).values()) {
        const path = new IncludePath(alike[0]!.includeDirs, alike[0]!.gaps, alike, reader);
        for (const dir of path.dirs) this.allDirs.add(dir.path);
        this.numbers.set(path, this.numbers.size);
        for (const source of new Set(alike.flatMap(({ sources }) => sources)))
          remember(this.bySource, source, () => []).push(path);
      }
    }
    for (const [folder, owners] of groupBy([...targetsByReader.values()].flat(), ({ folder }) => folder)) {
      if (folder === undefined) continue;
      const dirs = [
        ...groupBy(
          owners.flatMap(({ includeDirs }) => includeDirs),
          ({ path }) => path,
        ).values(),
      ];
      const gaps = [...new Set(owners.flatMap(({ gaps }) => gaps))];
      this.byFolder.set(
        folder,
        new IncludePath(
          dirs.map(([first]) => first!),
          gaps,
          owners,
          '',
          true,
        ),
      );
    }
  }

  inOrder(paths: Iterable<IncludePath>): IncludePath[] {
    return [...paths].sort((left, right) => this.numbers.get(left)! - this.numbers.get(right)!);
  }

  /** The path of the nearest of these folders that a target owns. */
  ownerOf(folders: readonly string[]): IncludePath {
    return this.byFolder.get(folders.find((folder) => this.byFolder.has(folder))!) ?? NO_PATH;
  }

  /** The paths of the targets that list a file or, failing that, own its folder. */
  pathsOf({ path }: Entry): readonly IncludePath[] {
    return this.bySource.get(path) ?? [this.ownerOf(ancestorsOf(path))];
  }
}

function signatureOf({ includeDirs, gaps }: Target): string {
  const dirs = includeDirs.map(({ path, quotedOnly }) => `${quotedOnly ? '"' : '<'}${path}`);
  return [...dirs, ...gaps.map(({ kind, text }) => kind + text)].join('\0');
}

/** This reads every build file of the tree, so it is asked only when an answer depends on it. */
export const targetIndexOf = perProject(
  (project) => new TargetIndex(readTargets(project)),
  (index, { files }) => (files.some(isBuildFile) ? undefined : index),
);

const extendedPaths = new WeakMap<readonly IncludeDir[], Map<IncludePath, IncludePath>>();

/** The path with the directories that the configuration gives this file in front. */
export function withConfigured(project: Project, file: Entry, path = NO_PATH): IncludePath {
  const dirs = configuredDirs(project, file);
  if (dirs.length === 0) return path;
  return remember(
    remember(extendedPaths, dirs, () => new Map()),
    path,
    () => new IncludePath([...dirs, ...path.dirs], path.gaps, path.targets, path.buildSystem, path.isUnion),
  );
}
