// Unreal Engine. A module is the folder of a Name.Build.cs file.
import { groupBy, remember } from '../../../../collections.js';
import type { Entry } from '../../../../tree/entry.js';
import { fold } from '../../../../tree/fold.js';
import { ancestorsOf, isWithin, nameOf, parentOf } from '../../../../tree/paths.js';
import type { Origin, Target, TargetReader } from '../../target.js';
import { absolutePath, hasMacro, outsideGap, unknownGap, type PathEntry } from '../paths.js';
import { codeBeneath, splitPath } from '../project-targets.js';
import { IdeWorkspace } from '../workspace.js';
import { readRules, type Item, type Rules } from './rules.js';

const MODULE_FILE = /\.build\.cs$/i;
const ENGINE = /^\$\((EngineDirectory|RelativeEnginePath|UEThirdPartySourceDirectory|module )/;

interface UnrealModule {
  name: string;
  folder: Entry;
  /** The Source folder of its project or plugin. */
  sourceFolder: string;
  origin: Origin;
  rules: Rules;
}

export const unrealReader: TargetReader = {
  name: 'Unreal',
  reads: ({ name }) => /\.(build|target)\.cs$/i.test(name),
  targetsOf: (build) => new Modules(new IdeWorkspace(build), build.files).targets(),
};

class Modules {
  private readonly all: UnrealModule[];
  private readonly byName: Map<string, UnrealModule[]>;
  private readonly folders: Set<Entry>;
  /** For the folder of each project: whether one of its Target.cs files keeps the legacy paths. */
  private readonly legacyProjects = new Map<string, boolean>();
  private readonly publicPaths = new Map<string, PathEntry[]>();

  constructor(
    private readonly workspace: IdeWorkspace,
    files: readonly Entry[],
  ) {
    this.all = files.filter(({ name }) => MODULE_FILE.test(name)).flatMap((file) => this.moduleOf(file) ?? []);
    this.byName = groupBy(this.all, ({ name }) => fold(name));
    this.folders = new Set(this.all.map(({ folder }) => folder));
    for (const file of files.filter(({ name }) => !MODULE_FILE.test(name))) {
      const { settings } = readRules(file.path, workspace.textOf(file) ?? '', {});
      const isOld = (settings.get('DefaultBuildSettings') ?? 'V1') === 'V1';
      const isLegacy = (settings.get('bLegacyPublicIncludePaths') ?? String(isOld)) !== 'false';
      const project = parentOf(parentOf(file.path));
      this.legacyProjects.set(project, isLegacy || (this.legacyProjects.get(project) ?? false));
    }
  }

  targets(): Target[] {
    const compiled = this.all.filter((module) => !isExternal(module));
    return compiled.flatMap((module) => this.workspace.budget.attempt(() => this.targetOf(module)) ?? []);
  }

  private moduleOf(file: Entry): UnrealModule | undefined {
    const text = this.workspace.textOf(file) ?? '';
    if (!/ModuleRules|UnrealBuildTool/.test(text)) return undefined;
    const home = parentOf(file.path);
    const sourceFolder = ancestorsOf(file.path).find((each) => fold(nameOf(each)) === 'source') ?? parentOf(home);
    const known = { ModuleDirectory: absolutePath(home), PluginDirectory: absolutePath(parentOf(sourceFolder)) };
    return {
      name: file.name.replace(MODULE_FILE, ''),
      folder: this.workspace.paths.tree.folder(home)!,
      sourceFolder,
      origin: { path: file.path, line: 1 },
      rules: readRules(file.path, text, known),
    };
  }

  private targetOf(module: UnrealModule): Target {
    const { name, origin, folder } = module;
    const isLegacy = this.usesLegacyPaths(module);
    const path = [
      this.ownFolders(module, 'Private'),
      this.listed(module, 'PrivateIncludePaths'),
      [outsideGap('the engine', origin)],
    ];
    // A module sees the modules that it depends on, and those that they depend on publicly.
    const reached = new Set([module]);
    for (const each of reached) {
      const visibilities = each === module ? ['Public', 'Private'] : ['Public'];
      const names = visibilities.flatMap((kind) =>
        itemsOf(each, `${kind}DependencyModuleNames`, `${kind}IncludePathModuleNames`),
      );
      for (const { value, origin } of names) {
        const dependency = this.named(value, each);
        if (dependency) reached.add(dependency);
        else if (hasMacro(value)) path.push([unknownGap(value, origin)]);
      }
      path.push(this.publicPathOf(each, isLegacy));
      this.workspace.budget.spendOnItems(names.length + path.at(-1)!.length);
    }
    const files = codeBeneath(folder, (entry) => this.folders.has(entry));
    this.workspace.budget.spend(files.length);
    return { name, origin, folder: folder.path, sources: files.map((file) => file.path), ...splitPath(path.flat()) };
  }

  /** Where nothing says, as for a plugin alone, the longer path is the one that blocks no good commit. */
  private usesLegacyPaths({ rules, origin }: UnrealModule): boolean {
    const own = rules.settings.get('bLegacyPublicIncludePaths');
    if (own !== undefined) return own !== 'false';
    const project = ancestorsOf(origin.path).find((folder) => this.legacyProjects.has(folder));
    return project === undefined || this.legacyProjects.get(project)!;
  }

  private publicPathOf(module: UnrealModule, isLegacy: boolean): PathEntry[] {
    return remember(this.publicPaths, `${isLegacy} ${module.origin.path}`, () => {
      const { folder, sourceFolder, origin, rules } = module;
      const listed = this.listed(module, 'PublicIncludePaths', 'PublicSystemIncludePaths', 'InternalIncludePaths');
      if (rules.otherBase) listed.push(unknownGap(rules.otherBase, origin));
      if (isExternal(module)) return listed;
      const beneathPublic = folder.childrenLike('Public').flatMap((each) => each.descendants());
      this.workspace.budget.spend(beneathPublic.length);
      const legacy = isLegacy ? [folder, ...beneathPublic.filter(({ kind }) => kind === 'folder')] : [];
      const implied = [...legacy.map(({ path }) => path), parentOf(folder.path), sourceFolder];
      const own = this.ownFolders(module, 'Public', 'Classes', 'Internal');
      return [...listed, ...own, ...implied.map((path) => ({ path, origin }))];
    });
  }

  private ownFolders({ folder, origin }: UnrealModule, ...names: string[]): PathEntry[] {
    const folders = names.flatMap((name) => folder.childrenLike(name)).filter(({ kind }) => kind === 'folder');
    return folders.map(({ path }) => ({ path, origin }));
  }

  /** A relative path starts from the Source folder: the module's own, or else the engine's. */
  private listed(module: UnrealModule, ...lists: string[]): PathEntry[] {
    return itemsOf(module, ...lists).map(({ value, origin }) => {
      const written = value.replace(/^\$\(module (\w+)\)/, (macro, name: string) => {
        const other = this.named(name, module);
        return other ? absolutePath(other.folder.path) : macro;
      });
      if (ENGINE.test(written)) return outsideGap(written, origin);
      return this.workspace.paths.includeDir(module.sourceFolder, written, origin);
    });
  }

  /** A tree may hold several projects, each with its own copy of a plugin. The nearest copy is meant. */
  private named(name: string, user: UnrealModule): UnrealModule | undefined {
    const modules = this.byName.get(fold(name)) ?? [];
    if (modules.length < 2) return modules[0];
    const folders = ancestorsOf(user.origin.path);
    this.workspace.budget.spend(modules.length * folders.length);
    return folders.flatMap((above) => modules.find(({ folder }) => isWithin(folder.path, above)) ?? [])[0];
  }
}

/** It only describes a library that is built elsewhere. */
function isExternal({ rules }: UnrealModule): boolean {
  return rules.settings.get('Type') === 'External';
}

function itemsOf({ rules }: UnrealModule, ...lists: string[]): Item[] {
  return lists.flatMap((list) => rules.lists.get(list) ?? []);
}
