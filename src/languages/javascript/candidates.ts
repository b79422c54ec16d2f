import type { Entry } from '../../tree/entry.js';
import { isAbsolutePath, isWithin, parentOf, relativePath } from '../../tree/paths.js';
import type { Project, Reference } from '../../language/language.js';
import { aliasTarget, isBundlerConfig } from './bundlers.js';
import { settingsIn, type ModuleSettings } from './settings.js';
import { pathFromRoot, type Alias, type RootedPath } from './tsconfig.js';

/** One path that a specifier may resolve to. */
export interface Candidate extends RootedPath {
  /** The part of `path` that the specifier supplied. */
  own: string;
  /** If nothing is here, the specifier names a package. */
  fallsBack?: boolean;
  /** Every bare specifier is tried here before it is taken for a package. */
  shadowsPackages?: boolean;
}

export const isRelative = (path: string): boolean => /^\.\.?(\/|$)/.test(path);

/** Whether it is a path even without a leading dot, to which no alias applies. */
export const isPlainPath = ({ form, startFolder }: Reference): boolean =>
  startFolder !== undefined || form === 'literal' || form === 'file';

/** Whether it may name a package. */
export const isBare = (reference: Reference): boolean => !isPlainPath(reference) && /^[\w@]/.test(reference.path);

/** The folder that a plain path starts from. Undefined if no tool reads it. */
export function startOf(project: Project, file: Entry, { form, startFolder }: Reference): RootedPath | undefined {
  if (form === 'alias') return isBundlerConfig(file) ? aliasTarget(project, file, startFolder!, '') : undefined;
  return { root: parentOf(file.path), path: startFolder ?? '.' };
}

export function candidatesOf(project: Project, file: Entry, reference: Reference): Candidate[] {
  const { path: own } = reference;
  if (isAbsolutePath(own)) return [];
  if (!isPlainPath(reference)) return candidatesFor(project, parentOf(file.path), own);
  const start = startOf(project, file, reference);
  return start ? [{ root: start.root, path: `${start.path}/${own}`, own }] : [];
}

function candidatesFor(project: Project, folder: string, specifier: string): Candidate[] {
  const settings = settingsIn(project, folder);
  if (isRelative(specifier)) {
    const beside = { root: folder, path: specifier, own: specifier };
    return [beside, ...settings.compilers.flatMap(({ rootDirs }) => rootDirCandidates(rootDirs, beside))];
  }
  return aliasTablesOf(settings)
    .flatMap(({ aliases, fallsBack }) =>
      aliasCandidates(aliases, specifier).map((candidate) => ({ ...candidate, fallsBack })),
    )
    .filter(({ path }) => !isAbsolutePath(path));
}

/** Every table of aliases. `baseUrl` is one too, whose pattern fits anything. */
export function aliasTablesOf({
  compilers,
  bundlers,
  imports,
}: ModuleSettings): { aliases: Alias[]; fallsBack: boolean }[] {
  const bases = compilers.flatMap(({ baseUrl }) =>
    baseUrl ? [[{ pattern: '*', targets: [{ ...baseUrl, path: `${baseUrl.path}/*` }] }]] : [],
  );
  return [
    ...compilers.map(({ paths }) => ({ aliases: paths, fallsBack: true })),
    ...[imports, ...bundlers].map((aliases) => ({ aliases, fallsBack: false })),
    ...bases.map((aliases) => ({ aliases, fallsBack: true })),
  ];
}

/** Where `path` is in the one folder that `rootDirs` are merged into. */
export function withinRootDirs(rootDirs: readonly string[], path: string): string | undefined {
  const [innermost] = rootDirs.filter((root) => isWithin(path, root)).sort((left, right) => right.length - left.length);
  return innermost === undefined ? undefined : relativePath(innermost, path);
}

function rootDirCandidates(rootDirs: readonly string[], beside: Candidate): Candidate[] {
  const path = rootDirs.length > 0 ? withinRootDirs(rootDirs, pathFromRoot(beside)) : undefined;
  if (path === undefined) return [];
  const named = beside.own.replace(/^(\.\.?(\/|$))+/, '');
  return rootDirs.map((root) => ({
    root,
    path,
    own: beside.own.endsWith(path) ? path : path.endsWith(named) ? named : '',
  }));
}

export function wildcardMatch(pattern: string, specifier: string): string | undefined {
  const [prefix, suffix] = pattern.split('*') as [string, string?];
  if (suffix === undefined) return pattern === specifier ? '' : undefined;
  const fits = specifier.length >= pattern.length - 1 && specifier.startsWith(prefix) && specifier.endsWith(suffix);
  return fits ? specifier.slice(prefix.length, specifier.length - suffix.length) : undefined;
}

/** Only the most specific pattern applies. */
function aliasCandidates(aliases: readonly Alias[], specifier: string): Candidate[] {
  const rank = ({ pattern }: Alias): number => (pattern.includes('*') ? pattern.indexOf('*') : Infinity);
  const fitting = aliases.filter((alias) => wildcardMatch(alias.pattern, specifier) !== undefined);
  const best = fitting.reduce((highest, alias) => Math.max(highest, rank(alias)), 0);
  return fitting
    .filter((alias) => rank(alias) === best)
    .flatMap((alias) =>
      alias.targets.map(({ root, path }) => {
        const own = path.includes('*') ? wildcardMatch(alias.pattern, specifier)! : '';
        return { root, path: path.replace('*', () => own), own, shadowsPackages: alias.pattern === '*' };
      }),
    );
}
