import { once } from '../../collections.js';
import type { Entry } from '../../tree/entry.js';
import { ancestorsOf, isAbsolutePath, nameOf, parentOf } from '../../tree/paths.js';
import { checkCount } from '../../language/limits.js';
import { verdictOnCompiled, verdictOnFloating, verdictOnOutputPath } from './doubts.js';
import { foldersWithNewIgnores, isIgnoreFile } from '../../language/ignore-files.js';
import { rewriteField, resolveField, type Lookup, type PathField } from './paths.js';
import type {
  Language,
  Mention,
  MoveOrRemoval,
  MoveVerdict,
  Project,
  Reference,
  Scan,
} from '../../language/language.js';
import { markedRoots } from '../../language/named-paths.js';
import type { Notation } from '../../language/notation.js';
import type { Reader, KeyedText } from './readers.js';
import type { Layered } from '../../language/scan.js';

/** A kind of file that only names paths: one row of the table in languages/formats/. */
export interface Format extends Pick<Layered, 'name' | 'files' | 'quiet' | 'isOtherFormat' | 'relevantLength'> {
  read: Reader;
  /** The first field that takes a path has it. */
  fields: readonly PathField[];
  /** Undoes the escapes of its paths. */
  notation?: Notation;
  /** A backslash separates folders only on Windows. */
  needsSlash?: boolean;
  /** A file of such a name marks the root of a project, where `from: 'root'` starts. */
  marker?: RegExp;
  /** Its paths may name what the build makes. Not for a format with a `marker`. */
  namesOutputs?: boolean;
  moveVerdict?(move: MoveOrRemoval): MoveVerdict | undefined;
}

export type { PathField };

/** A variable, a wildcard, a template's tag, a URL or an option. */
const NOT_LITERAL = /[$*?{}%<>|"`:\0-\x1f]|^[~#-]|^[./\\]*$/;
const PLAIN: Notation = { unsafe: /[\s"'#$,;:]/ };

/** Its references have the form NAME#N, for its Nth field. */
export function formatLanguage(format: Format): Layered {
  const { name, fields, marker, namesOutputs, needsSlash, notation = PLAIN } = format;
  const fieldOf = ({ form }: Reference): PathField => fields[Number(form.slice(name.length + 1))]!;
  const rootFolders = markedRoots((name) => marker!.test(name));
  const rootsOf = (project: Project, file: Entry, { from }: PathField): string[] => {
    if (typeof from === 'function') return from(file);
    if (from === 'root') return [rootFolders.above(project, file).at(-1) ?? ''];
    return from === 'above' ? ancestorsOf(file.path) : [parentOf(file.path)];
  };
  const lookupOf = (project: Project, file: Entry, reference: Reference): Lookup => {
    const field = fieldOf(reference);
    return { file, field, notation, namesOutputs, roots: rootsOf(project, file, field) };
  };
  const scan = once(() => scanner(format, notation));
  return {
    ...format,
    takesBackslash: !needsSlash,
    scan: ({ text }) => scan()(text),
    resolver: (project, file) => (reference) => resolveField(project, reference, lookupOf(project, file, reference)),
    rewritePath: (project, move) => rewriteField(project, move, lookupOf(project, move.file, move.reference)),
    referencedNames: (reference) =>
      fieldOf(reference).implies?.map((shape) => nameOf(shape.replace('*', () => nameOf(reference.path)))) ?? [],
    moveVerdict(_, move) {
      const { from, floats = from === 'above', isFromOutput } = fieldOf(move.reference);
      return (
        format.moveVerdict?.(move) ??
        (isFromOutput ? verdictOnOutputPath(move) : undefined) ??
        (namesOutputs ? verdictOnCompiled(move) : undefined) ??
        (floats ? verdictOnFloating(move) : undefined)
      );
    },
    ...(marker && { invalidatedFolders: rootFolders.invalidated }),
    ...(namesOutputs && { invalidatedFolders: foldersWithNewIgnores, mayConfigure: isIgnoreFile }),
  };
}

function scanner({ name, read, fields }: Format, { decode }: Notation): (text: string) => Scan<Mention> {
  const picks = fields.map(({ pick }) => pick && new RegExp(pick, 'dgm'));
  return (text) => {
    const found = new Map<number, Mention>();
    const declared = new Set<string>();
    const take = ({ start, text: whole, base }: KeyedText, index: number): void => {
      const { anchor, only, wanted, warns, declares } = fields[index]!;
      const head = anchor ? anchor.exec(whole)?.[0] : '';
      if (head === undefined || found.has(start)) return;
      let length = whole.length;
      while (whole[length - 1] === '/') length--;
      const rest = whole.slice(head.length, length);
      const path = decode?.(rest) ?? rest;
      if (NOT_LITERAL.test(path) || isAbsolutePath(path) || only?.(path) === false) return;
      if (base !== undefined && (base === '' || isAbsolutePath(base))) return;
      const traits = { wanted, prefix: base, optional: warns === 'case', weak: warns !== undefined };
      const full = base === undefined ? path : `${base}/${path}`;
      if (declares) declared.add(full);
      checkCount(
        found.set(start, { start, end: start + length, path: full, form: `${name}#${index}`, ...traits }).size,
      );
    };
    const problem = read(text, (value) =>
      fields.forEach(({ at }, index) => {
        if (!at.test(value.key)) return;
        const pick = picks[index];
        if (!pick) return take(value, index);
        // Most values have no match, and `matchAll` copies its pattern.
        if (value.text.search(pick) < 0) return;
        for (const { indices } of value.text.matchAll(pick)) {
          const [from, to] = indices![1] ?? indices![0]!;
          take({ ...value, start: value.start + from, text: value.text.slice(from, to) }, index);
        }
      }),
    );
    for (const mention of found.values()) if (declared.has(mention.path)) mention.silenced = true;
    return { references: [...found.values()], problem: problem ?? undefined };
  };
}

/** Joins the languages that read the same files into one. Each of `further` is a format with no `marker`. */
export function layered(language: Layered, further?: readonly Language[]): Layered {
  if (!further) return language;
  const ownerOf = ({ form }: Reference): Language => {
    const end = form.indexOf('#');
    return (end >= 0 && further.find(({ name }) => name.length === end && form.startsWith(name))) || language;
  };
  return {
    ...language,
    further,
    resolver(project, file, references) {
      const own = once(() =>
        language.resolver(
          project,
          file,
          references.filter((each) => ownerOf(each) === language),
        ),
      );
      return (reference) => {
        const owner = ownerOf(reference);
        return (owner === language ? own() : owner.resolver(project, file, references))(reference);
      };
    },
    rewritePath: (project, move) => ownerOf(move.reference).rewritePath(project, move),
    moveVerdict: (project, move) => ownerOf(move.reference).moveVerdict?.(project, move),
    referencedNames: (reference) => ownerOf(reference).referencedNames?.(reference) ?? [],
  };
}
