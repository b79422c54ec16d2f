import { remember } from '../../../collections.js';
import { IncludePathBuilder } from '../script/include-path.js';
import { ownedFolder, type SourceTree } from '../script/source-tree.js';
import { isOutside, isUnknown } from '../script/values.js';
import type { Origin, Target } from '../target.js';

export interface Link {
  name: string;
  origin: Origin;
}

/** What a directory or a target compiles with, or what a target passes to those that link it. */
export class Requirements {
  readonly links: Link[] = [];
  path: IncludePathBuilder;
  /** From compiler options, which come after the include directories on the command line. */
  readonly options: IncludePathBuilder;

  constructor(sources: SourceTree, inherited?: Requirements) {
    this.path = inherited?.path.copy() ?? new IncludePathBuilder(sources);
    this.options = inherited?.options.copy() ?? new IncludePathBuilder(sources);
    sources.budget.spend(inherited?.links.length ?? 0);
    for (const link of inherited?.links ?? []) this.links.push(link);
  }
}

export interface Directory {
  folder: string;
  origin: Origin;
  own: Requirements;
  /** From CMAKE_INCLUDE_CURRENT_DIR and CMAKE_<LANG>_FLAGS, which count as they are at the directory's end. */
  first: IncludePathBuilder;
  last: IncludePathBuilder;
  targets: CMakeTarget[];
}

export interface CMakeTarget {
  name: string;
  origin: Origin;
  directory: Directory;
  /** False for an interface library and an imported one. */
  compiles: boolean;
  sources: Set<string>;
  interfaceSources: Set<string>;
  own: Requirements;
  usage: Requirements;
  properties: Map<string, string>;
}

/** The directories and targets that one top-level CMakeLists.txt defines. */
export class Model {
  readonly directories: Directory[] = [];
  readonly targets = new Map<string, CMakeTarget>();
  readonly aliases = new Map<string, string[]>();
  /** By source, what its own properties add. */
  readonly sourcePaths = new Map<string, IncludePathBuilder>();
  /** A part of the project was not read, so a name that is linked may be a target of that part. */
  hasUnreadTargets = false;
  /** The project downloads others, so a name that is linked may be a target of theirs. */
  hasDownloads = false;

  constructor(private readonly sources: SourceTree) {}

  addDirectory(folder: string, origin: Origin, parent?: Directory): Directory {
    const [first, last] = [new IncludePathBuilder(this.sources), new IncludePathBuilder(this.sources)];
    const directory = { folder, origin, own: new Requirements(this.sources, parent?.own), first, last, targets: [] };
    this.directories.push(directory);
    return directory;
  }

  /** Two branches of a condition may define the same name. They then share one target. */
  addTarget(name: string, directory: Directory, origin: Origin, compiles: boolean): CMakeTarget {
    const target = remember(this.targets, name, () => ({
      name,
      origin,
      directory,
      compiles: false,
      sources: new Set<string>(),
      interfaceSources: new Set<string>(),
      own: new Requirements(this.sources, directory.own),
      usage: new Requirements(this.sources),
      properties: new Map(),
    }));
    if (compiles && target.directory !== directory) target.own.path.addAll(directory.own.path);
    if (compiles && !target.compiles) directory.targets.push(target);
    target.compiles ||= compiles;
    return target;
  }

  named(name: string): CMakeTarget[] {
    return [name, ...(this.aliases.get(name) ?? [])].flatMap((each) => this.targets.get(each) ?? []);
  }

  /** The targets of a directory, and one without sources for the directory itself if it defines none. */
  targetsOf(directory: Directory): Target[] {
    const { folder, origin, own, targets } = directory;
    if (targets.length > 0) return targets.flatMap((target) => this.resolve(target));
    const { path } = this.follow(directory, own);
    return path.isEmpty ? [] : [{ name: origin.path, origin, sources: [], folder, ...path.result() }];
  }

  private resolve(target: CMakeTarget): Target[] {
    const { name, origin, directory } = target;
    const { path, linked } = this.follow(directory, target.own, target);
    const all = [
      ...new Set([target.sources, ...linked.map((each) => each.interfaceSources)].flatMap((set) => [...set])),
    ];
    this.sources.budget.spend(all.length);
    const special = all.flatMap((source) => {
      const own = this.sourcePaths.get(source);
      return own ? { name, origin, sources: [source], ...own.copy().addAll(path).result() } : [];
    });
    const sources = all.filter((source) => !this.sourcePaths.has(source));
    return [{ name, origin, sources, folder: ownedFolder(directory.folder, all), ...path.result() }, ...special];
  }

  /** Adds the usage requirements of all that is linked, depth first as CMake does. */
  private follow(
    directory: Directory,
    own: Requirements,
    self?: CMakeTarget,
  ): { path: IncludePathBuilder; linked: CMakeTarget[] } {
    const path = directory.first.copy().addAll(own.path);
    const options = directory.last.copy().addAll(own.options);
    const linked = new Set<CMakeTarget>();
    for (const pending = own.links.toReversed(); pending.length > 0;) {
      const { name, origin } = pending.pop()!;
      const targets = this.named(name);
      this.sources.budget.spend(8);
      if (targets.length === 0) this.addGapOfLibrary(path, name, origin);
      for (const target of targets) {
        if (target === self || linked.has(target)) continue;
        linked.add(target);
        path.addAll(target.usage.path);
        options.addAll(target.usage.options);
        for (const link of target.usage.links.toReversed()) pending.push(link);
      }
    }
    return { path: path.addAll(options), linked: [...linked] };
  }

  /** A linker option or a library's file adds no include directory. */
  private addGapOfLibrary(path: IncludePathBuilder, name: string, origin: Origin): void {
    if (/^-|\/|\.(a|so|lib|dylib)$|^(m|dl|rt|pthread)$/.test(name)) return;
    if (isOutside(name)) path.addGap('outside', name, origin);
    else if (isUnknown(name) || this.hasUnreadTargets) path.addGap('unknown', name, origin);
    else if (name.includes('::') || this.hasDownloads) path.addGap('outside', name, origin);
  }
}
