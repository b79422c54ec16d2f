// Decides what a wrong case means: nothing, a warning, or an error with its fix.
import { isAbsolutePath } from '../../tree/paths.js';
import { isNavigation } from '../../tree/walk.js';
import { EXTERNAL, type Folded, type Reference, type Resolution } from '../../language/language.js';
import { isSpelledAsIgnored } from '../formats/doubts.js';
import type { LookupContext } from './lookup.js';
import { fallbackFor, hasAlternative, namesIn, search, searchAnywhere, type Found, type Query } from './search.js';

const SLASHES = /([\\/]+)/;

const componentsAfter = ({ reference }: Query): number => reference.componentsAfter ?? 0;

const hasBackslash = ({ reference, lookup }: Query): boolean =>
  !!lookup.needsSlash && !reference.loose && reference.written.includes('\\');

export function resolveName(query: Query, context: LookupContext): Resolution {
  const { project, reference, lookup } = query;
  if (isAbsolutePath(reference.path)) return EXTERNAL;
  const parts = reference.path.split('/');
  const roots = lookup.roots(context, parts);
  const found = search(query, roots) ?? (lookup.searchesAnywhere?.(reference) ? searchAnywhere(query) : undefined);
  if (!found) return EXTERNAL;
  const { entry: target, root } = found;
  const exact: Resolution = { status: 'exact', target, root: root.folder };
  if (found.exact && !hasBackslash(query)) return exact;

  const isOther =
    lookup.meansOther?.(context, parts, target) ||
    hasAlternative(query, roots) ||
    isSpelledAsIgnored(project, lookup.isDeclaration ? [] : [...parts, parts.at(-1) + found.ending], target);
  if (isOther) return EXTERNAL;
  const fix = fixOf(query, found);
  if (!fix) return exact;

  const isFar = root.certainty === 'guess' || (root.certainty === 'possible' && namesIn(reference.path).length === 1);
  const rival = root.certainty === 'certain' || found.exact ? undefined : searchAnywhere(query);
  if (rival?.exact && isFar) return EXTERNAL;
  return {
    status: 'folded',
    target,
    root: root.folder,
    ...fix,
    rule: lookup.rule ?? (found.exact ? 'reference-backslash' : undefined),
    weak: isFar || reference.weak || fallbackFor(lookup, found) === 'warns' || mayBeLoaded(query, fix.expected),
    doubt: rival?.exact ? `it may mean ${rival.entry.path}` : undefined,
  };
}

/** Whether another file has the right spelling, and so may make the tool load the module first. */
function mayBeLoaded({ project, file, reference: { form }, lookup }: Query, right: string | undefined): boolean {
  if (!lookup.reusesLoaded || right === undefined) return false;
  const isRight = (other: Reference): boolean => other.form === form && other.path === right;
  return project
    .referrersOf([right])
    .some((user) => user.path !== file.path && project.scanOf(user).references.some(isRight));
}

/** Undefined if the wrong case is written elsewhere in the file, where it has a finding of its own. */
function fixOf(query: Query, found: Found): Pick<Folded, 'expected' | 'renameTo'> | undefined {
  const { reference, lookup } = query;
  const { asked, spelled, ending, root } = found;
  const rename = { expected: undefined, renameTo: pathAsAsked(found) };
  const prefix = root.prefix ?? [];
  const whole = spelled.join('/');
  if (lookup.isDeclaration || !whole.endsWith(ending) || prefix.some((name, index) => name !== spelled[index]))
    return rename;

  // The components are matched with the written names from the end.
  const own = (path: string): string[] => {
    const names = path.slice(0, path.length - ending.length).split('/');
    return names.slice(prefix.length, names.length - componentsAfter(query)).reverse();
  };
  const [from, to] = [own(asked.join('/')), own(whole)];
  const pieces = reference.written.split(lookup.separator ?? SLASHES).reverse();
  const text = pieces
    .map((piece, index) => {
      if (index % 2 === 1) return hasBackslash(query) ? '/' : piece;
      return piece === from[index / 2] ? to[index / 2] : piece;
    })
    .reverse()
    .join('');
  if (text === reference.written) return undefined;
  const expected = lookup.edit ? lookup.edit(text, reference, query.file) : text;
  return expected === undefined ? rename : { expected };
}

/** The path that the target would have if it were spelled as asked. */
function pathAsAsked({ entry, asked, spelled }: Found): string | undefined {
  const end = asked.at(-1) === '' ? -1 : undefined;
  const start = asked.slice(0, end).findLastIndex(isNavigation) + 1;
  const tail = spelled.slice(start, end).join('/');
  // A symlink on the way leads to another path.
  if (!entry.path.endsWith(tail) || entry.isInSubmodule) return undefined;
  const path = entry.path.slice(0, entry.path.length - tail.length) + asked.slice(start, end).join('/');
  return path === entry.path ? undefined : path;
}
