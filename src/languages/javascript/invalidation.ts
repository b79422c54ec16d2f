import { groupBy } from '../../collections.js';
import type { Entry } from '../../tree/entry.js';
import { fold } from '../../tree/fold.js';
import { isWithin, joinPath, nameOf, parentOf } from '../../tree/paths.js';
import { isNavigation } from '../../tree/walk.js';
import { isIgnoreFile } from '../../language/ignore-files.js';
import type { Comparison, Project, Reference } from '../../language/language.js';
import { hasConfigFolderName, isBundlerConfig, projectFolderOf } from './bundlers.js';
import { dependencyKey, packageNameOf } from './dependencies.js';
import { findModule } from './modules.js';
import { isBare, aliasTablesOf } from './candidates.js';
import { ignoredModules, loadSettings, PACKAGE_NAME, packagesOf, settingsIn } from './settings.js';
import { CONFIG_NAMES, mayBeExtended, type Alias, type RootedPath } from './tsconfig.js';

// Tells the incremental layer which scripts a change can affect.

/** Extensions are implied, so names are compared up to their first dot. The slash keeps these apart from whole names. */
const stemOf = (name: string): string => `/${name.replace(/(?!^)\.[^]*/, '')}`;

const lastStemOf = (path: string): string => (isNavigation(nameOf(path)) ? '/index' : stemOf(nameOf(path)));

export function referencedNames(reference: Reference): string[] {
  const name = isBare(reference) && packageNameOf(reference.path);
  return [lastStemOf(reference.path), ...(name ? [dependencyKey(name), stemOf(name)] : [])];
}

export function providedNames({ name, path }: Entry): string[] {
  const standsForFolder = /^(index\.|(package|tsconfig)\.json$)/i.test(name);
  return [stemOf(name), ...(standsForFolder ? ['/index', stemOf(nameOf(parentOf(path)))] : [])];
}

export function mayConfigure(file: Entry, textOf: () => string | undefined): boolean {
  return (
    isIgnoreFile(file) ||
    (mayBeExtended(file) && /"(compilerOptions|extends|references|include|files)"\s*:/.test(textOf() ?? ''))
  );
}

export function invalidatedFolders(comparison: Comparison): string[] {
  const { before, after, touched } = comparison;
  const ignoring = touched
    .filter(isIgnoreFile)
    .map(({ path }) => parentOf(path))
    .filter((folder) => String(ignoredModules(before, folder)) !== String(ignoredModules(after, folder)));
  return [...ignoring, ...foldersWithNewSettings(comparison)];
}

function foldersWithNewSettings(comparison: Comparison): string[] {
  const { before, after, cameOrWent, touched } = comparison;
  const bundled = touched
    .filter(isBundlerConfig)
    .flatMap((file) => [before, after].map((project) => projectFolderOf(project, file)));
  const manifests = touched.filter(({ name }) => name === PACKAGE_NAME).map(({ path }) => parentOf(path));
  // A package.json in a folder such as config/ stops a bundler's file there from configuring the folder above.
  const above = manifests.map(parentOf).filter((_, at) => hasConfigFolderName(manifests[at]!));
  // Any tsconfig may extend any other. The other settings reach only the folders beneath them.
  const isAnywhere = [...touched, ...cameOrWent].some((entry) => entry.kind !== 'folder' && mayBeExtended(entry));
  const changed = isAnywhere ? [''] : [...bundled, ...manifests, ...above];
  if (cameOrWent.length + changed.length === 0) return [];
  const mayDiffer = (folder: string): boolean => changed.some((each) => isWithin(folder, each));
  const packages = manifests.flatMap((folder) => {
    const [old, now] = [packagesOf(before, folder), packagesOf(after, folder)];
    return [...old.keys(), ...now.keys()].filter((name) => old.get(name) !== now.get(name));
  });
  const provided = new Set(cameOrWent.flatMap(providedNames).map(fold));
  const providers = groupBy(
    cameOrWent.flatMap((entry) => providedNames(entry).map((name) => ({ name: fold(name), path: fold(entry.path) }))),
    ({ name }) => name,
  );
  const mayReachChange = (target: RootedPath): boolean => {
    if (nameOf(target.path).includes('*')) return provided.size > 0;
    const named = providers.get(fold(lastStemOf(target.path))) ?? [];
    const folder = named.length > 0 ? fold(folderAround(after, target)) : '';
    return named.some(({ path }) => isWithin(path, folder));
  };
  // A suffix with no dot is a part of the stem, so the index of names does not find such a file.
  const hidesStem = (suffix: string): boolean =>
    suffix[0] !== '.' && [...provided].some((name) => name.includes(fold(suffix)));

  const files = [before, after].flatMap(({ tree }) =>
    [...CONFIG_NAMES, PACKAGE_NAME].flatMap((name) => tree.named(name).filter((file) => !file.isInSubmodule)),
  );
  const folders = [...new Set([...bundled, ...above, ...files.map((file) => parentOf(file.path))])].filter(
    (folder) => cameOrWent.length > 0 || mayDiffer(folder),
  );
  const differing = folders.filter(mayDiffer);
  after.mapTogether([[after, folders] as const, [before, differing] as const], ([project, some]) =>
    loadSettings(project, some),
  );
  return folders.filter((folder) => {
    const settings = settingsIn(after, folder);
    return (
      (mayDiffer(folder) && JSON.stringify(settings) !== JSON.stringify(settingsIn(before, folder))) ||
      settings.projects.some(({ moduleSuffixes }) => moduleSuffixes.some(hidesStem)) ||
      aliasTablesOf({ ...settings, compilers: settings.projects }).some(({ aliases, fallsBack }) =>
        aliases.some(
          (alias) =>
            (!keepsName(alias) && alias.targets.some(mayReachChange)) ||
            (fallsBack && packages.some((name) => shadows(after, alias, name))),
        ),
      )
    );
  });
}

/** A folder that holds every file which the target of an alias may name. It is the root if a link or a wildcard is on the way. */
function folderAround({ tree }: Project, { root, path }: RootedPath): string {
  const parts = path.split(/[\\/]/);
  const isDetour = (part: string): boolean =>
    part.includes('*') || tree.named(part).some(({ kind }) => kind === 'symlink');
  if (parts.some(isDetour)) return '';
  const place = parts.reduce(
    (at, part) => (part === '..' ? parentOf(at) : isNavigation(part) ? at : joinPath(at, part)),
    root,
  );
  return parentOf(place);
}

/** Whether a specifier that goes through this alias ends in the name of the file that it reaches. */
function keepsName({ pattern, targets }: Alias): boolean {
  return [pattern, ...targets.map(({ path }) => path)].every((text) => /(^|\/)\*(\.[^/]*)?$/.test(text));
}

/** Whether the alias may take a specifier that would otherwise name this package. */
function shadows(project: Project, { pattern, targets }: Alias, name: string): boolean {
  const [prefix] = pattern.split('*') as [string];
  if (prefix !== '') return name.startsWith(prefix) || packageNameOf(prefix) === name;
  return targets.some(({ root, path }) =>
    (['alias', 'typescript'] as const).some((loader) =>
      findModule(
        project,
        root,
        path.replace('*', () => name),
        loader,
      ),
    ),
  );
}
