import { remember } from '../../collections.js';
import type { Entry } from '../../tree/entry.js';
import { nameOf, parentOf } from '../../tree/paths.js';
import type { Project } from '../../language/language.js';
import type { Alias, RootedPath } from './tsconfig.js';

/** Marks a path that starts in the bundler's working folder. Any other path starts beside its configuration file. */
export const FROM_PROJECT = '/';

export interface ScannedAlias {
  pattern: string;
  start: string;
  path: string;
}

/** The `facts` of a bundler's configuration. */
export interface BundlerFacts {
  aliases?: ScannedAlias[];
  names?: string[];
}

export const BUNDLER_CONFIG =
  /^((vite|vitest|electron\.vite|rollup|rspack|rsbuild|vue|nuxt|astro|svelte|craco|next)\.([\w.-]+\.)?config|webpack)([.-][\w.-]+)?\.[mc]?[jt]s$/;
/** The subfolders in which a project may keep its bundler's configuration. */
const CONFIG_FOLDER = /^\.?(build|configs?|webpack|scripts|tools)$/;

/** The alias that a framework has with no configuration, by its package. */
const BUILT_IN = [
  { name: '@sveltejs/kit', pattern: '$lib/*', path: 'src/lib/*' },
  { name: '@vue/cli-service', pattern: '@/*', path: 'src/*' },
];

export function frameworkAliases(root: string, packages: ReadonlyMap<string, unknown>): Alias[][] {
  return BUILT_IN.filter(({ name }) => packages.has(name)).map(({ pattern, path }) => [
    { pattern, targets: [{ root, path }] },
  ]);
}

export const isBundlerConfig = ({ kind, name, isInSubmodule }: Entry): boolean =>
  kind === 'file' && !isInSubmodule && BUNDLER_CONFIG.test(name);

export const hasConfigFolderName = (path: string): boolean => CONFIG_FOLDER.test(nameOf(path));

const isConfigFolder = (folder: Entry): boolean => CONFIG_FOLDER.test(folder.name) && !folder.child('package.json');

/** The folder that the bundler is run in, and whose scripts have its aliases. */
export function projectFolderOf(project: Project, config: Entry): string {
  const folder = project.tree.folder(parentOf(config.path));
  return folder && isConfigFolder(folder) ? parentOf(folder.path) : parentOf(config.path);
}

/** `start` is what stands before `path` in the expression that gives an alias its value. */
export function aliasTarget(project: Project, config: Entry, start: string, path: string): RootedPath {
  const root = start.startsWith(FROM_PROJECT) ? projectFolderOf(project, config) : parentOf(config.path);
  return { root, path: `./${start}/${path}` };
}

const configsByFolder = new WeakMap<Entry, Entry[]>();

/** The configurations that are run in this folder. */
export function bundlerConfigsOf(folder: Entry): Entry[] {
  return remember(configsByFolder, folder, () => {
    const own = isConfigFolder(folder) ? [] : folder.children;
    const nested = folder.children.filter(isConfigFolder).flatMap(({ children }) => children);
    return [...own, ...nested].filter(isBundlerConfig);
  });
}

/** The aliases and the names of each configuration that is run in this folder. */
export function bundlerSettings(project: Project, folder: Entry): { aliases: Alias[]; names: string[] }[] {
  return bundlerConfigsOf(folder).map((config) => {
    const { aliases = [], names = [] } = (project.scanOf(config).facts ?? {}) as BundlerFacts;
    return {
      aliases: aliases.map(({ pattern, start, path }) => ({
        pattern,
        targets: [aliasTarget(project, config, start, path)],
      })),
      names,
    };
  });
}
