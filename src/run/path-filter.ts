import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { CasegateError } from '../errors.js';
import { diskPath, realLocation, statIfThere } from '../disk/files.js';
import { withLongNames } from '../platform/files.js';
import type { Finding } from '../rules/finding.js';
import { fold } from '../tree/fold.js';
import { ancestorsOf } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import { walk, withoutLinks } from '../tree/walk.js';

/** A path as a user gave it, as a path of the repository. Undefined if it is outside. */
export function repositoryPath(given: string, cwd: string, workTree: string): string | undefined {
  const isLiteral = sep !== '/' || statIfThere(resolve(cwd, given));
  const absolute = withLongNames(resolve(cwd, isLiteral ? given : given.replaceAll('\\', '/')));
  const inside = (rootDir: string, path: string): string | undefined => {
    const result = relative(rootDir, path);
    return result.split(sep)[0] === '..' || isAbsolute(result) ? undefined : result.split(sep).join('/');
  };
  const rootDir = realLocation(workTree);
  return (
    inside(workTree, absolute) ??
    inside(rootDir, join(realLocation(dirname(absolute)), basename(absolute))) ??
    inside(rootDir, realLocation(absolute))
  );
}

interface FilterContext {
  cwd: string;
  workTree: string;
  trees: readonly Tree[];
  /** Told of a path that is on disk, but not under check. */
  notice?(message: string): void;
  /** What that notice says of the path. */
  whyUnchecked?: string;
}

/** A path that names nothing under check must not look like a pass. */
function pathMeant(
  text: string,
  { cwd, workTree, trees, notice, whyUnchecked = 'is not in Git' }: FilterContext,
): string {
  if (text === '') throw new CasegateError('a PATH is empty');
  const path = repositoryPath(text, cwd, workTree);
  if (path === undefined) throw new CasegateError(`${text} is outside the repository`);
  const isKnown = (each: string | undefined): boolean =>
    each !== undefined && trees.some((tree) => walk(withoutLinks(tree), '', each.split('/'), 'any'));
  if (isKnown(path)) return path;
  const behindLinks = repositoryPath(realLocation(join(workTree, path)), cwd, workTree);
  if (isKnown(behindLinks)) return behindLinks!;
  if (!statIfThere(diskPath(workTree, path))) throw new CasegateError(`${text} is neither in Git nor on disk`);
  notice?.(`${text} ${whyUnchecked}, so it was not checked`);
  return path;
}

/** Keeps the findings that are in, or point at, the given files and folders. Case is ignored, since users type these. */
export function findingsAbout<Item extends Finding>(
  findings: readonly Item[],
  given: readonly string[],
  context: FilterContext,
): Item[] {
  const paths = given.map((text) => fold(pathMeant(text, context)));
  const wanted = new Set(paths);
  const above = new Set(paths.flatMap(ancestorsOf));
  const concerns = (path: string | undefined): boolean =>
    path !== undefined &&
    (above.has(fold(path)) || [fold(path), ...ancestorsOf(fold(path))].some((each) => wanted.has(each)));
  return findings.filter(({ path, target }) => concerns(path) || concerns(target));
}
