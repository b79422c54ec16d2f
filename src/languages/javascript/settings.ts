import { remember } from '../../collections.js';
import type { Entry } from '../../tree/entry.js';
import { ancestorsOf, isWithin, parentOf } from '../../tree/paths.js';
import { ignoredNames } from '../../language/ignore-files.js';
import { perProject, type Project } from '../../language/language.js';
import { bundlerConfigsOf, bundlerSettings, frameworkAliases } from './bundlers.js';
import type { PackageFacts } from './json-paths.js';
import { CONFIG_NAMES, projectsOf, type Alias, type CompilerOptions } from './tsconfig.js';

export const PACKAGE_NAME = 'package.json';

/** What the configuration files above a script say about its specifiers. */
export interface ModuleSettings {
  /** The nearest tsconfig or jsconfig, then the projects that it refers to. */
  projects: CompilerOptions[];
  /** The projects that may compile the scripts of this folder. */
  compilers: CompilerOptions[];
  bundlers: Alias[][];
  /** The names that the bundlers' configurations may give a meaning, besides their aliases. */
  bundlerNames: string[];
  /** From the nearest package.json. */
  imports: Alias[];
}

const NONE: ModuleSettings = { projects: [], compilers: [], bundlers: [], bundlerNames: [], imports: [] };
const byFolder = perProject(() => new Map<string, ModuleSettings>());
const packagesByFolder = perProject(() => new Map<string, Map<string, boolean>>());

function fileIn(project: Project, folder: string, name: string): Entry | undefined {
  const entry = project.tree.folder(folder)?.child(name);
  return entry?.kind === 'file' ? entry : undefined;
}

/** Asks at once for the files that configure these folders, which is quicker than one level of folders at a time. */
export function loadSettings(project: Project, folders: readonly string[]): void {
  const all = [...new Set(folders.flatMap((folder) => [folder, ...ancestorsOf(folder)]))];
  const named = (name: string): Entry[] => all.flatMap((folder) => fileIn(project, folder, name) ?? []);
  const bundlers = all.flatMap((folder) => project.tree.folder(folder) ?? []).flatMap(bundlerConfigsOf);
  const loads = [
    () => project.scansOf([...named(PACKAGE_NAME).filter((file) => !file.isInSubmodule), ...bundlers]),
    () => project.preload(CONFIG_NAMES.flatMap(named)),
  ];
  project.mapTogether(loads, (load) => void load());
  project.mapTogether(folders, (folder) => settingsIn(project, folder));
}

export function settingsIn(project: Project, folder: string): ModuleSettings {
  return remember(byFolder(project), folder, () => {
    const above = folder === '' ? NONE : settingsIn(project, parentOf(folder));
    const entry = project.tree.folder(folder);
    if (!entry || entry.isInSubmodule || entry.kind === 'submodule') return above;
    const config = CONFIG_NAMES.map((name) => fileIn(project, folder, name)).find(Boolean);
    const manifest = fileIn(project, folder, PACKAGE_NAME);
    const projects = config ? projectsOf(project, config) : above.projects;
    const configs = bundlerSettings(project, entry);
    const bundlers = configs.map(({ aliases }) => aliases);
    return {
      projects,
      compilers: projects.filter(({ covers }, index) => index === 0 || covers.some((path) => isWithin(folder, path))),
      bundlers: [...bundlers, ...(manifest ? frameworkAliases(folder, packagesOf(project, folder)) : above.bundlers)],
      bundlerNames: [...configs.flatMap(({ names }) => names), ...above.bundlerNames],
      imports: manifest ? importsOf(project, manifest) : above.imports,
    };
  });
}

function factsOf(project: Project, manifest: Entry | undefined): Partial<PackageFacts> {
  return ((manifest && project.scanOf(manifest).facts) ?? {}) as Partial<PackageFacts>;
}

function importsOf(project: Project, manifest: Entry): Alias[] {
  const { imports = [] } = factsOf(project, manifest);
  const root = parentOf(manifest.path);
  return imports.map(([pattern, paths]) => ({ pattern, targets: paths.map((path) => ({ root, path })) }));
}

/** The packages that a package.json makes available, each with whether it is a folder of this tree. */
export function packagesOf(project: Project, folder: string): Map<string, boolean> {
  return remember(
    packagesByFolder(project),
    folder,
    () => new Map(factsOf(project, fileIn(project, folder, PACKAGE_NAME)).packages),
  );
}

/** The modules that a folder's .gitignore lists by name, which the build or each user supplies. */
export function ignoredModules(project: Project, folder: string): string[] {
  return ignoredNames(project, folder, (name) => /^[\w.-]+\.([mc]?[jt]sx?|json)$/.test(name));
}
