// The values of a build script are strings. Control characters mark the parts that are not plain text.
import { ROOT_FOLDER, UNKNOWN } from '../../build/values.js';

const OUTSIDE = '\x05';
/** Separates the values that the branches of an undecided condition gave to one word. It counts as white space. */
export const OR = '\v';
const MAX_ALTERNATIVES = 64;
const MAX_LENGTH_OF_ALTERNATIVES = 100_000;
const TOO_MANY = 'a word with too many possible values';
const MAX_LABEL_LENGTH = 80;
/** Within a label these would end a word or a path component, so other control characters stand for them. */
const SEPARATORS = ' /;:,=$%';
const FIRST_STAND_IN = 0x10;

function label(text: string): string {
  return describe(text.slice(0, MAX_LABEL_LENGTH)).replace(/[\s/;:,=$%]/g, (character) =>
    String.fromCharCode(FIRST_STAND_IN + Math.max(0, SEPARATORS.indexOf(character))),
  );
}

/** A value that may be anything. `written` is how the script refers to it. */
export const unknown = (written: string): string => UNKNOWN + label(written);
/** A value that names nothing in the tree: a package, an SDK or the build folder. */
export const outside = (written: string): string => OUTSIDE + label(written);
/** The absolute path of a file or folder of the tree. */
export const absolute = (path: string): string => (path === '' ? ROOT_FOLDER : `${ROOT_FOLDER}/${path}`);

export const isUnknown = (text: string): boolean => text.includes(UNKNOWN);
export const isOutside = (text: string): boolean => text.includes(OUTSIDE);
/** Whether the text has one value, and all of it is known. */
export const isKnown = (text: string): boolean => !/[\0\x05\v]/.test(text);

/** The text without its marks, for a person to read. */
export function describe(text: string): string {
  return text.replace(/\x03\/?|[\0\x05\x10-\x17]/g, (mark) => SEPARATORS[mark.charCodeAt(0) - FIRST_STAND_IN] ?? '');
}

export const alternativesOf = (word: string): string[] => word.split(OR);

/** One unknown alternative stands for all the unknown ones. */
export function anyOf(words: readonly string[]): string {
  const all = new Set<string>();
  let hasUnknown = false;
  for (const word of words.join(OR).split(OR)) {
    const isOpaque = word.startsWith(UNKNOWN);
    if (!isOpaque || !hasUnknown) all.add(word);
    hasUnknown ||= isOpaque;
  }
  return all.size > MAX_ALTERNATIVES ? unknown(TOO_MANY) : [...all].join(OR);
}

/** Joins each alternative of one word to each of another. */
export function product(left: string, right: string): string {
  if (left === '' || right === '' || !(left.includes(OR) || right.includes(OR))) return left + right;
  const [heads, tails] = [alternativesOf(left), alternativesOf(right)];
  if (heads.length * tails.length > MAX_ALTERNATIVES || left.length + right.length > MAX_LENGTH_OF_ALTERNATIVES)
    return unknown(TOO_MANY);
  return anyOf(heads.map((head) => head + tails.join(OR + head)));
}

const endsWord = (character: string): boolean => ' ;\n\t'.includes(character);

/** Joins pieces of text. Where a word has alternatives, its neighbours are joined to each of them. */
export function concatenate(pieces: readonly string[]): string {
  if (pieces.length === 1 || !pieces.some((piece) => piece.includes(OR))) return pieces.join('');
  let [done, word] = ['', ''];
  for (const piece of pieces) {
    let [first, last] = [0, piece.length];
    while (first < last && !endsWord(piece[first]!)) first++;
    word = product(word, piece.slice(0, first));
    if (first === last) continue;
    while (!endsWord(piece[last - 1]!)) last--;
    done += word + piece.slice(first, last);
    word = piece.slice(last);
  }
  return done + word;
}

/** All that any of the texts holds, in order. Words are separated by spaces, and an option stays with its folder. */
export function unionOfWords(texts: readonly string[]): string {
  const lists = texts.map((text) => text.match(/(?:-(?:I|isystem|iquote|idirafter|include) +)?[^ \t\n]+/g) ?? []);
  if (lists.every(({ length }) => length <= 1) && !lists.some(([word]) => word?.includes(' ')))
    return anyOf(lists.map(([word = '']) => word));
  return [...new Set(lists.flat())].join(' ');
}

/** The result of a condition. Undefined where it depends on the machine or on the user's choice. */
export type Truth = boolean | undefined;

export const not = (truth: Truth): Truth => (truth === undefined ? undefined : !truth);
export const both = (left: Truth, right: Truth): Truth => (left === false || right === false ? false : left && right);
export const either = (left: Truth, right: Truth): Truth => not(both(not(left), not(right)));

/** Changes each alternative of a text. What is unknown stays unknown, even if the change would cut its mark off. */
export function mapKnown(text: string, change: (text: string) => string | undefined): string {
  const changed = alternativesOf(text).map((each) => {
    const result = change(each);
    const losesMark =
      result !== undefined && (isUnknown(each) ? !isUnknown(result) : isOutside(each) && !isOutside(result));
    return result === undefined || losesMark ? unknown(each) : result;
  });
  return changed.length > 1 ? anyOf(changed) : changed[0]!;
}
