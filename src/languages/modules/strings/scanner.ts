// Finds the strings that are surely paths: those that start at the script's folder, or go to a function that reads.
import { once, pushTo } from '../../../collections.js';
import { fold } from '../../../tree/fold.js';
import { checkCount } from '../../../language/limits.js';
import { PATH_CHARACTERS } from '../../formats/strings.js';
import type { AddName, Name } from '../language.js';
import { ExpressionReader, HERE, isAnchored, NAME, OWN_LOCATION, textOf, type PathValue } from './expressions.js';
import { asksOrWrites, changesFolder, firstWindowsSign, triesSpellings } from './uses.js';

/** `beside` starts at the file's own folder, and `opened` at the folder that the program runs in. */
export type StringKind = 'beside' | 'opened';

/** A function that reads a file. */
export interface Loader {
  /** Matches all that stands before the path. It has no groups. */
  call: RegExp;
  /** What must follow the path, such as a mode. */
  then?: RegExp;
  /** Decides by the rest of the file. */
  only?(source: string, callStart: number): boolean;
  kind?: StringKind;
}

export interface Syntax {
  /** Comments, and the strings that span lines. */
  skipped: readonly RegExp[];
  loaders: readonly Loader[];
  /** It has a name for the script's own location. */
  hasOwnLocation?: boolean;
  hasRawQuotes?: boolean;
}

interface Use {
  value: PathValue;
  start: number;
  end: number;
  loader?: Loader;
}

const QUOTED = /"(?:[^"\\\r\n]|\\.){0,2000}"?|'(?:[^'\\\r\n]|\\.){0,300}'/;
/** Such a string may start with a variable that holds the script's folder. */
const INTERPOLATED = /^["`][#$]?[{$]/;
const ASSIGNMENT = /\s*(?::[ \w.]{1,40})?=(?![=>~])|["']\s*,/y;
/** A variable that is set in a function is trusted only this far, since another function may have one of its name. */
const LOCAL_REACH = 800;

export function stringScanner(makeSyntax: () => Syntax): (source: string, add: AddName<StringKind>) => void {
  const patterns = once(() => {
    const syntax = makeSyntax();
    const calls = syntax.loaders.map(({ call }) => call.source).join('|');
    const tokens = (...more: string[]): RegExp =>
      new RegExp([...syntax.skipped.map(({ source }) => source), `(?<call>${calls})`, ...more].join('|'), 'gm');
    const strings = `(?<string>${QUOTED.source}|\`[^\`]*\`?)`;
    return {
      syntax,
      anyCall: new RegExp(calls),
      loaders: syntax.loaders.map(({ call }) => new RegExp(call, 'y')),
      plain: tokens(strings),
      withNames: tokens(strings, `(?<name>\\bdefine\\(\\s*["']\\w+|${NAME.source})`),
    };
  });
  return (source, add) => {
    const { syntax, anyCall, loaders, plain, withNames } = patterns();
    const hasLocation = syntax.hasOwnLocation && OWN_LOCATION.test(source);
    if (!hasLocation && !anyCall.test(source)) return;
    const loadersAt = (at: number): Loader[] =>
      syntax.loaders.filter((_, index) => {
        loaders[index]!.lastIndex = at;
        return loaders[index]!.test(source);
      });
    const { uses, literals } = usesIn(source, hasLocation ? withNames : plain, loadersAt, syntax);
    addUses(source, uses, literals, add);
  };
}

/** Also gives where each short string stands, by its folded text. */
function usesIn(
  source: string,
  tokens: RegExp,
  loadersAt: (at: number) => Loader[],
  { hasRawQuotes = false, hasOwnLocation }: Syntax,
): { uses: Use[]; literals: Map<string, number[]> } {
  const uses: Use[] = [];
  const literals = new Map<string, number[]>();
  const variables = new Map<string, { value: PathValue; reach: number }>();
  const readAt = (start: number): Use => {
    const variable = (name: string): PathValue | undefined =>
      start <= (variables.get(name)?.reach ?? -1) ? variables.get(name)!.value : undefined;
    const reader = new ExpressionReader(source, start, variable, hasRawQuotes);
    return { value: reader.read(), start, end: reader.at };
  };
  for (let match, from = 0; (tokens.lastIndex = from) <= source.length && (match = tokens.exec(source));) {
    const { index, 0: token } = match;
    const { call, string, name } = match.groups!;
    from = Math.max(tokens.lastIndex, index + 1);
    let use: Use | undefined;
    if (call) {
      const read = readAt(from);
      const rest = source.slice(read.end, read.end + 200);
      const loader =
        read.value.pieces.length > 0 &&
        loadersAt(index).find(
          ({ then, only }) =>
            (!then || then.test(read.value.isOpen ? afterArgument(rest) : rest)) && (only?.(source, index) ?? true),
        );
      if (loader) checkCount(uses.push({ ...read, loader }));
      // The function may also be one that makes a path, such as Python's `Path`.
      else if (hasOwnLocation) use = readAt(index);
    } else if (string) {
      if (token.length < 260) pushTo(literals, fold(token.slice(1, -1)), index);
      if (variables.size > 0 || token.includes('__')) use = INTERPOLATED.test(token) ? readAt(index) : undefined;
    } else if (name) {
      ASSIGNMENT.lastIndex = from;
      const isDefined = name.startsWith('define(');
      if (ASSIGNMENT.exec(source)?.[0].endsWith(isDefined ? ',' : '=')) {
        const { value } = readAt(ASSIGNMENT.lastIndex);
        const variable = isDefined ? /\w+$/.exec(name)![0] : name;
        const isGlobal =
          isDefined || /(^|[\r\n])((const|let|var) )?$/.test(source.slice(Math.max(0, index - 7), index));
        const reach = isGlobal ? Infinity : index + LOCAL_REACH;
        if (isAnchored(value) && !value.isOpen) variables.set(variable, { value, reach });
        else variables.delete(variable);
        from = ASSIGNMENT.lastIndex;
      } else if (source[from] === '(' || variables.has(name) || OWN_LOCATION.test(name)) use = readAt(index);
    }
    if (use && isAnchored(use.value)) {
      checkCount(uses.push(use));
      from = Math.max(from, use.end);
    }
  }
  return { uses, literals };
}

/** Skips the unknown end of an argument. */
const afterArgument = (rest: string): string => rest.replace(/^(?:[^(),]|\([^()]*\))*/, '');

/** The path up to its last folder, if its end is unknown. */
function fixedPart({ pieces, isOpen }: PathValue): string {
  const path = textOf(pieces);
  return (isOpen ? path.slice(0, path.lastIndexOf('/') + 1) : path).replace(/\/$/, '');
}

function addUses(source: string, uses: Use[], literals: Map<string, number[]>, add: AddName<StringKind>): void {
  const loadedAt = new Set(uses.flatMap(({ loader, value }) => (loader && value.pieces[0]?.start) || []));
  const isAskedAbout = ({ start, end, loader, value }: Use): boolean =>
    !loader &&
    !loadedAt.has(value.pieces.at(-1)?.start ?? -1) &&
    !readEnds.has(end) &&
    asksOrWrites(source, start, end);
  const readEnds = new Set(uses.filter(({ loader }) => loader).map(({ end }) => end));
  // What the program makes or looks for may be absent, wherever else the file names it.
  const mayBeAbsent = new Set(uses.filter(isAskedAbout).map(({ value }) => fixedPart(value)));
  const windowsSign = once(() => firstWindowsSign(source));
  const mayStartAnywhere = once(() => changesFolder(source));
  const names = new Map<number, [StringKind, Name]>();

  for (const { value, loader, start } of uses) {
    const whole = fixedPart(value);
    const isBeside = whole.startsWith(HERE);
    const path = whole.replace(/^\x01\//, '').replace(/^res:\//, '');
    if (!PATH_CHARACTERS.test(path) || mayBeAbsent.has(whole)) continue;
    if (!isBeside && !(value.isOpen ? path !== '' : /[./]/.test(path))) continue;
    const [first] = value.pieces;
    const others = (!isBeside && literals.get(fold(first!.text))?.slice(0, 20)) || [];
    const elsewhere = others.filter((at) => !loadedAt.has(at + 1));
    if (elsewhere.some((at) => asksOrWrites(source, at, at + first!.text.length + 2))) continue;
    if (triesSpellings(source, first!, others)) continue;

    const components = path.split('/');
    const isFile = !value.isOpen && /[^.]\.\w+$/.test(path);
    // A folder that only has one name may be one that the program makes, such as `cache` beside the sources in Cache.
    const mayBeMade = !isFile && components.filter((name) => name !== '..').length < 2 && (value.isOpen || !loader);
    const kind = isBeside ? 'beside' : (loader!.kind ?? 'opened');
    const weak = mayBeMade || (kind === 'opened' && mayStartAnywhere());
    for (const piece of writtenPieces(value, whole)) {
      // A variable's text is judged by the first use that names a file.
      if (names.get(piece.start)?.[1].wanted === 'file') continue;
      const wanted = value.isOpen ? 'folder' : isFile ? 'file' : 'any';
      const loose = piece.text.includes('\\') && windowsSign() < start;
      names.set(piece.start, [kind, { ...piece, path, wanted, weak, loose }]);
    }
  }
  for (const [kind, name] of names.values()) add(kind, name);
}

/** The literals that hold a part of `path`, less what follows that part. */
function writtenPieces({ pieces }: PathValue, path: string): Pick<Name, 'start' | 'text' | 'componentsAfter'>[] {
  const count = (text: string): number => text.replace(/\/$/, '').split('/').length;
  return pieces.flatMap(({ text: whole, start }, index) => {
    if (start === undefined) return [];
    const upToHere = textOf(pieces.slice(0, index + 1));
    const isCut = upToHere.length > path.length;
    const text = (isCut ? whole.replace(/(?<![^\\/])[^\\/]*$/, '') : whole).replace(/(?<![\\/])[\\/]+$/, '');
    return /[^./\\]/.test(text) ? { start, text, componentsAfter: isCut ? 0 : count(path) - count(upToHere) } : [];
  });
}
