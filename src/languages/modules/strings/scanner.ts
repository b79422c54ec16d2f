// Finds the strings that are surely paths: those that start at the script's folder, or go to a function that reads.
import { once, pushTo } from '../../../collections.js';
import { fold } from '../../../tree/fold.js';
import { checkCount } from '../../../language/limits.js';
import type { AddName } from '../language.js';
import { ExpressionReader, isAnchored, NAME, OWN_LOCATION, type PathPieces } from './expressions.js';
import { addUses } from './names.js';
import type { ReadFunction, StringKind, StringSyntax, PathUse } from './syntax.js';

const QUOTED = /"(?:[^"\\\r\n]|\\.){0,2000}"?|'(?:[^'\\\r\n]|\\.){0,300}'/;
/** Such a string may start with a variable that holds the script's folder. */
const INTERPOLATED = /^["`][#$]?[{$]/;
const ASSIGNMENT = /\s*(?::[ \w.]{1,40})?=(?![=>~])|["']\s*,/y;
/** A variable that is set in a function is trusted only this far, since another function may have one of its name. */
const LOCAL_REACH = 800;

const PATH_START = /(?:["'`]|__FILE__)/.source;
/** Looking for a call at each place in a longer gap would be quadratic. Such a gap counts as a possible call. */
const MAX_GAP = 64;
const GAP = `\\s{0,${MAX_GAP}}`;
/** Path functions such as `join(`, and the prefix of a string. */
const BEFORE_PATH = `(?:${GAP}[\\w$.:]{1,200}\\(){0,12}${GAP}[\\w@$]{0,2}`;

/** Finds a call whose argument may be a path. Quotes are far rarer than words, so it looks back from each quote. */
const callWithPath = (calls: string): RegExp =>
  new RegExp(`${PATH_START}(?<=(?:${calls}|\\s{${MAX_GAP}})${BEFORE_PATH}${PATH_START})`);

export function stringScanner(makeSyntax: () => StringSyntax): (source: string, add: AddName<StringKind>) => void {
  const patterns = once(() => {
    const syntax = makeSyntax();
    const calls = syntax.loaders.map(({ call }) => call.source).join('|');
    const tokens = (...more: string[]): RegExp =>
      new RegExp([...syntax.skipped.map(({ source }) => source), `(?<call>${calls})`, ...more].join('|'), 'gm');
    const strings = `(?<string>${QUOTED.source}|\`[^\`]*\`?)`;
    return {
      syntax,
      pathCall: callWithPath(calls),
      loaders: syntax.loaders.map(({ call }) => new RegExp(call, 'y')),
      plain: tokens(strings),
      withNames: tokens(strings, `(?<name>\\bdefine\\(\\s*["']\\w+|${NAME.source})`),
    };
  });
  return (source, add) => {
    const { syntax, pathCall, loaders, plain, withNames } = patterns();
    const hasLocation = syntax.hasOwnLocation && OWN_LOCATION.test(source);
    if (!hasLocation && !pathCall.test(source)) return;
    const loadersAt = (at: number): ReadFunction[] =>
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
  loadersAt: (at: number) => ReadFunction[],
  { hasRawQuotes = false, hasOwnLocation }: StringSyntax,
): { uses: PathUse[]; literals: Map<string, number[]> } {
  const uses: PathUse[] = [];
  const literals = new Map<string, number[]>();
  const variables = new Map<string, { value: PathPieces; reach: number }>();
  const readAt = (start: number): PathUse => {
    const variable = (name: string): PathPieces | undefined =>
      start <= (variables.get(name)?.reach ?? -1) ? variables.get(name)!.value : undefined;
    const reader = new ExpressionReader(source, start, variable, hasRawQuotes);
    return { value: reader.read(), start, end: reader.at };
  };
  for (let match, from = 0; (tokens.lastIndex = from) <= source.length && (match = tokens.exec(source));) {
    const { index, 0: token } = match;
    const { call, string, name } = match.groups!;
    from = Math.max(tokens.lastIndex, index + 1);
    let use: PathUse | undefined;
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
