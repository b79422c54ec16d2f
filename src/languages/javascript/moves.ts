import { posix } from 'node:path';
import type { Entry } from '../../tree/entry.js';
import { extensionOf, isWithin, nameOf, parentOf, relativePath } from '../../tree/paths.js';
import type { MoveVerdict, Move, Project, MoveOrRemoval } from '../../language/language.js';
import { packageNameOf } from './dependencies.js';
import { compiledPath, isDeclaration, spellingsOf } from './modules.js';
import {
  isPlainPath,
  isRelative,
  candidatesOf,
  startOf,
  wildcardMatch,
  aliasTablesOf,
  withinRootDirs,
} from './candidates.js';
import { isDefaultEntry, moduleResolver, suffixesFor, isWorkspacePackage } from './resolver.js';
import { PACKAGE_NAME, settingsIn } from './settings.js';
import { writtenLike } from './specifiers.js';
import { pathFromRoot } from './tsconfig.js';

const isCompiled = ({ name }: Entry): boolean => /\.[mc]?tsx?$/.test(name) && !isDeclaration(name);

export function verdictOnModule(
  project: Project,
  { reference, file, before, now, target }: MoveOrRemoval,
): MoveVerdict | undefined {
  if (now.status === 'exact') {
    const { compilers, bundlers } = settingsIn(project, parentOf(file.path));
    const isNewKind = extensionOf(now.target.name) !== extensionOf(before.target.name);
    if (!now.assumed || before.assumed || !isNewKind || bundlers.length > 0) return undefined;
    if (reference.form === 'typescript' && /\.[mc][jt]s$/.test(now.target.name)) return 'broken';
    return compilers.length > 0 ? undefined : { doubt: 'Node does not try that extension, but a bundler may.' };
  }
  if (target && isDefaultEntry(file, reference, target)) return 'works';
  if (target && file.name === PACKAGE_NAME && isCompiled(target) && !isCompiled(before.target))
    return { doubt: 'If the build now compiles the old file from that source, nothing needs fixing.' };
  if (now.status !== 'external' || isPlainPath(reference) || isRelative(reference.path)) return undefined;
  const hasBindingAlias = candidatesOf(project, file, reference).some(({ fallsBack }) => !fallsBack);
  if (hasBindingAlias || isWorkspacePackage(project, file, reference.path) === undefined) return undefined;
  // A package keeps its name wherever its files go.
  const name = packageNameOf(reference.path);
  return name === reference.path ? 'works' : { doubt: `If the package ${name} has this file, nothing needs fixing.` };
}

/** Writes the new specifier in the style of the old one: with the same alias if possible, and the same parts left out. */
export function rewriteModule(project: Project, move: Move): string | undefined {
  const { reference, file, target } = move;
  if (isAliasStale(project, move)) return undefined;
  const resolve = moduleResolver(project, file);
  const candidates = spellingsFor(project, move).flatMap((path) => specifiersFor(project, move, path));
  const reaching = candidates.flatMap((path) => {
    const resolution = resolve({ ...reference, path, written: path });
    const reaches = resolution.status === 'exact' && resolution.target.path === target.path;
    return reaches ? { path, isSure: !resolution.assumed || move.before.assumed } : [];
  });
  const best = reaching.find(({ isSure }) => isSure) ?? reaching[0];
  return (
    best && writtenLike(reference, best.path + (reference.path.endsWith('/') && target.kind === 'folder' ? '/' : ''))
  );
}

/** If what an alias names has moved as a whole, one line of the configuration fixes every import through it. */
function isAliasStale(project: Project, { reference, file, before, target }: Move): boolean {
  if (isPlainPath(reference) || isRelative(reference.path)) return false;
  const old = before.target.path;
  return candidatesOf(project, file, reference).some(({ root, path, own }) => {
    const named = pathFromRoot({ root, path: path.slice(0, path.lastIndexOf(own)) });
    if (own === '') return !project.tree.folder(named) && old.startsWith(named.replace(/\.\w+$/, ''));
    return !project.tree.folder(named) && isWithin(old, named) && target.path.endsWith(old.slice(named.length));
  });
}

/** The ways to end the specifier, with the one that is most like the old first. */
function spellingsFor(project: Project, { reference, file, before, target }: Move): string[] {
  const oldName = nameOf(reference.path);
  const spellings = spellingsOf(target.path, suffixesFor(project, file));
  if (oldName === before.target.name || target.kind === 'folder') return [target.path, ...spellings];
  if (oldName === compiledPath(before.target.name)) return [compiledPath(target.path), ...spellings];
  // A name that was written out is not left to a folder to imply.
  const keepsName = oldName === 'index';
  return keepsName ? spellings.filter((path) => path !== parentOf(target.path)) : spellings;
}

function specifiersFor(project: Project, { reference, file, formerPath, before }: Move, path: string): string[] {
  const folder = parentOf(file.path);
  const dotted = (relative: string): string => (isRelative(relative) ? relative : `./${relative}`);
  if (isPlainPath(reference)) {
    const start = pathFromRoot(startOf(project, file, reference) ?? { root: '', path: '..' });
    if (!project.tree.folder(start)) return [];
    const relative = relativePath(start, path);
    // Node refuses an entry point outside its package.
    if (file.name === PACKAGE_NAME && relative.startsWith('..') && !reference.path.startsWith('..')) return [];
    return [isRelative(reference.path) ? dotted(relative) : relative];
  }
  const settings = settingsIn(project, folder);
  const direct = dotted(relativePath(folder, path));
  if (isRelative(reference.path)) {
    const merged = (before.root === parentOf(formerPath) ? [] : settings.compilers).flatMap(({ rootDirs }) => {
      const [from, to] = [folder, path].map((each) => withinRootDirs(rootDirs, each));
      return from === undefined || to === undefined ? [] : dotted(posix.relative(`/${from}`, `/${to}`) || '.');
    });
    return [...merged, direct];
  }
  // The tools that knew the old specifier must know the new one.
  const table = aliasTablesOf(settings).find(({ aliases }) =>
    aliases.some(({ pattern }) => wildcardMatch(pattern, reference.path) !== undefined),
  );
  const aliased = (table?.aliases ?? []).flatMap(({ pattern, targets }) =>
    targets.flatMap((each) => {
      const own = wildcardMatch(pathFromRoot(each), path);
      return own ? pattern.replace('*', () => own) : [];
    }),
  );
  const rank = (specifier: string): number => specifier.length + (specifier[0] === reference.path[0] ? 0 : path.length);
  return [...aliased.sort((left, right) => rank(left) - rank(right)), direct];
}
