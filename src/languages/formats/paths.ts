import type { Entry } from '../../tree/entry.js';
import { ancestorsOf, extensionOf, nameOf, parentOf, relativePath } from '../../tree/paths.js';
import { walk, type Wanted } from '../../tree/walk.js';
import { isSpelledAsIgnored } from './doubts.js';
import {
  EXTERNAL,
  type Folded,
  type Move,
  type Project,
  type Reference,
  type Resolution,
} from '../../language/language.js';
import { respell, writeLike, type Notation } from '../../language/notation.js';

/** Where paths stand in a format, and how they are looked up. */
export interface PathField {
  /** Tested on the key of each value. */
  at: RegExp;
  /** Finds the paths within a value: each match, or its group. By default the value is one path. */
  pick?: RegExp;
  /** What the path must begin with. That part stands for the folder that it starts from. */
  anchor?: RegExp;
  /** A test that the path after the anchor must pass. */
  only?(path: string): boolean;
  /** Where the path starts. By default its file's folder. `above` adds all the folders above that. */
  from?: 'above' | 'root' | ((file: Entry) => string[]);
  /** The build may start the path from another folder. This is always so with `from: 'above'`. */
  floats?: boolean;
  /** The tool also searches folders that only the build knows. */
  hasLoadPath?: boolean;
  /** The path starts from the file that the build makes of this one. */
  isFromOutput?: boolean;
  /** The path cannot lead out of the folder that it starts from. */
  confined?: boolean;
  /** The forms that are tried for the last name. A star stands for that name. */
  implies?: readonly string[];
  wanted?: Wanted;
  /** Which findings only warn: a broken move, or `both` that and a wrong case. With `case`, moves are not reported. */
  warns?: 'move' | 'both' | 'case';
  rule?: Folded['rule'];
  /** The value declares a name. Wherever this file uses that name, it means no file of the tree. */
  declares?: boolean;
}

export interface Lookup {
  file: Entry;
  field: PathField;
  notation: Notation;
  namesOutputs?: boolean;
  /** The folders that the path may start from, the likeliest first. */
  roots: readonly string[];
}

const AS_WRITTEN = ['*'];
const IGNORED = 'a .gitignore has the spelling used here, so the build may make it';

/** What the star of `shape` stands for, if the path ends in that shape: `a/b` for `a/_b.scss` and `_*.scss`. */
function withoutShape(path: string, shape: string): string | undefined {
  const [before, after] = shape.split('*') as [string, string];
  if (!path.endsWith(after)) return undefined;
  const stem = path.slice(0, path.length - after.length);
  const name = nameOf(stem);
  return name.startsWith(before) ? stem.slice(0, stem.length - name.length) + name.slice(before.length) : undefined;
}

/** A reference's `prefix` is the first part of its path, where that is written elsewhere in the file. */
export function resolveField(project: Project, reference: Reference, lookup: Lookup): Resolution {
  const { file, field, notation, namesOutputs, roots } = lookup;
  const parts = reference.path.split('/');
  const inBase = reference.prefix?.split(/[\\/]+/).filter(Boolean).length ?? 0;
  const { rule, warns, wanted = 'file', implies = AS_WRITTEN } = field;
  let folded: Folded | undefined;
  const shapedParts = implies.map((shape) => withShape(parts, shape));
  for (const root of roots) {
    for (const [index, shape] of implies.entries()) {
      const match = walk(project, root, shapedParts[index]!, wanted);
      if (match?.exact) return { status: 'exact', target: match.entry, root };
      // A file that names itself in another case means something else: Grid.scss imports the package `grid`.
      if (!match || folded || (match.entry.path === file.path && parts.length === 1)) continue;
      // A wrong case in the base is reported where that stands.
      if (parts.slice(0, inBase).some((part, index) => part !== match.spelled[index])) continue;
      const spelled = withoutShape(match.spelled.join('/'), shape)?.split('/');
      const expected = spelled && respell(reference, parts.slice(inBase), spelled.slice(inBase), notation);
      // One name that is found only further up is little evidence.
      const isFar = field.from === 'above' && !rule && root !== roots[0] && parts.length === 1;
      const weak = warns === 'both' || isFar || rule === 'string-path-case';
      folded = { status: 'folded', target: match.entry, root, expected, rule, weak };
    }
  }
  // A bare name in a string is as likely to mean a file that has this very name, wherever that is.
  if (folded && rule === 'string-path-case' && parts.length === 1 && exactElsewhere(project, parts, AS_WRITTEN))
    return EXTERNAL;
  const other = folded && field.hasLoadPath && exactElsewhere(project, parts, implies);
  if (other) folded!.doubt = `the load path may lead to ${other.path}`;
  if (folded && namesOutputs && isSpelledAsIgnored(project, parts, folded.target)) folded.doubt = IGNORED;
  return folded ?? (warns && !field.from ? resolveAsString(project, reference, lookup) : EXTERNAL);
}

/** The components of a path whose last name stands for the star of a shape, such as `_*.scss`. */
function withShape(parts: readonly string[], shape: string): string[] {
  return [...parts.slice(0, -1), ...shape.replace('*', () => parts.at(-1)!).split('/')];
}

/** A file anywhere in the tree whose path ends exactly as this one is written. */
function exactElsewhere({ tree }: Project, parts: readonly string[], shapes: readonly string[]): Entry | undefined {
  const endings = shapes.map((shape) => withShape(parts, shape).join('/'));
  return endings
    .flatMap((ending) => tree.endingWith(ending.split('/')).filter(({ path }) => `/${path}`.endsWith(`/${ending}`)))
    .find(({ kind }) => kind !== 'folder');
}

/** A URL in a part of a page may start from any folder above. If it leads nowhere else, it is a string like any other. */
function resolveAsString(project: Project, reference: Reference, lookup: Lookup): Resolution {
  if (!reference.path.includes('/') || extensionOf(reference.path) === '') return EXTERNAL;
  const field: PathField = { at: lookup.field.at, from: 'above', rule: 'string-path-case' };
  const found = resolveField(project, reference, { ...lookup, field, roots: ancestorsOf(lookup.file.path).slice(1) });
  return found.status === 'folded' ? found : EXTERNAL;
}

export function rewriteField(project: Project, move: Move, { field, notation, roots }: Lookup): string | undefined {
  const { reference, file, formerPath, before, target } = move;
  const { anchor, confined, implies = AS_WRITTEN } = field;
  const folder = parentOf(file.path);
  const wasBeside = before.root === parentOf(formerPath) && roots.includes(folder);
  const root = wasBeside ? folder : roots.includes(before.root) ? before.root : roots[0]!;
  const start = walk(project, root, (reference.prefix ?? '.').split('/'), 'folder');
  if (!start?.exact) return undefined;

  // The shape that it had is kept if it can be, such as a written extension.
  const had = implies.filter(
    (shape) => nameOf(withoutShape(before.target.path, shape) ?? '') === nameOf(reference.path),
  );
  const stem = [...had, ...implies].map((shape) => withoutShape(target.path, shape)).find(Boolean);
  if (stem === undefined) return undefined;
  const path = relativePath(start.entry.path, stem);
  if (path.startsWith('../') && (confined ?? root !== folder)) return undefined;
  const head = anchor?.exec(reference.written)?.[0] ?? '';
  const dot = head === '' && /^\.\.?[\\/]/.test(reference.written) && !/^\.\.?(\/|$)/.test(path) ? './' : '';
  // The anchor's own slashes are no example of a separator.
  const tail = writeLike({ ...reference, written: reference.written.slice(head.length) }, dot + path, notation);
  return tail && head + tail;
}
