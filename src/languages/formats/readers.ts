// The ways in which a format's text is split into values. Which of those are paths is for its row to say.
import { once } from '../../collections.js';
import { checkCount } from '../../language/limits.js';
import { tokenizeMarkup } from '../../language/markup.js';
import { readXml, type Span } from '../../language/xml.js';

export interface KeyedText {
  /** Where it stands, in the words of its reader. */
  key: string;
  start: number;
  text: string;
  /** The folder that it starts from, if the file gives one elsewhere. Empty if that cannot be known. */
  base?: string;
}

/** Returns what is wrong with the text, if anything. */
export type Reader = (text: string, visit: (value: KeyedText) => void) => string | void;

export const C_COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$(?![^]))/;
export const HASH_COMMENT = /#.*/;
export const LUA_COMMENT = /--\[=*\[[^]*?(?:\]=*\]|$(?![^]))|--.*/;
export const MARKUP_COMMENT = /<!--[^]*?(?:-->|$(?![^]))/;
export const LONG_STRING = /"""[^]*?(?:"""|$(?![^]))|'''[^]*?(?:'''|$(?![^]))/;
export const STRING = /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?|'(?:[^'\\\r\n]|\\.){0,300}'/;

/** The start of a capturing group. It also matches escapes and character classes, to skip the brackets in them. */
const GROUP_START = /\((?:\?<(\w+)>|(?!\?))|\\.|\[(?:\\.|[^\]\\])*\]/g;
const anyOf = (patterns: readonly RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join('|'), 'gm');

/**
 * Splits the text into what these patterns match. A named group is a value, and its name the key; nothing but closing
 * marks may follow it. What has no group, such as a comment, is passed over.
 */
export function tokens(...patterns: RegExp[]): Reader {
  // A match with named groups costs several times as much to make, so they become numbered ones.
  const compiled = once(() => {
    const { source, flags } = anyOf(patterns);
    const keys: (string | undefined)[] = [undefined];
    const numbered = source.replace(GROUP_START, (text, name?: string) => {
      if (text[0] === '(') keys.push(name);
      return name ? '(' : text;
    });
    return { keys, pattern: new RegExp(numbered, flags) };
  });
  return (text, visit) => {
    const { keys, pattern } = compiled();
    for (let match, from = 0; (pattern.lastIndex = from) <= text.length && (match = pattern.exec(text));) {
      from = Math.max(pattern.lastIndex, match.index + 1);
      for (let group = 1; group < match.length; group++) {
        const part = match[group];
        if (part && keys[group])
          visit({ key: keys[group]!, start: match.index + match[0].lastIndexOf(part), text: part });
      }
    }
  };
}

/** Each line of each option's value, with the option's name for a key. */
export const iniOptions: Reader = (text, visit) => {
  let key = '';
  for (const { 0: line, index } of text.matchAll(/.+/g)) {
    const [head, name] = /^([\w.-]+)[ \t]*=[ \t]*|^[ \t]+/.exec(line) ?? [];
    if (name || line.startsWith('[')) key = name ?? '';
    if (!head) continue;
    const value = line.slice(head.length).replace(/(^|\s)[;#].*/, '');
    visit({ key, start: index + head.length, text: value.trimEnd() });
  }
};

interface Bracket {
  call: string;
  /** A keyword, or a position from 0. */
  argument: string | number;
  isList: boolean;
}

/**
 * The strings that a script passes whole, alone or in lists. The key is `call(argument`, as in `library(1` or
 * `library(sources`. Outside any call it is `(variable`. `visitWord` gets each name and keyword, with the same key.
 */
export function calls(
  comment: RegExp,
): (...args: [...Parameters<Reader>, visitWord?: (word: KeyedText) => void]) => void {
  let pattern: RegExp | undefined;
  return (text, visit, visitWord) => {
    const open: Bracket[] = [{ call: '', argument: '', isList: true }];
    let previous = '';
    let waiting: KeyedText | undefined;
    for (const { 0: token, 1: ignored, index } of text.matchAll(
      (pattern ??= anyOf([new RegExp(`(${comment.source})`), LONG_STRING, STRING, /\w+|[=!]=|\+=|\S/])),
    )) {
      if (ignored) continue;
      // An operator or a method makes something else of it.
      if (waiting && !/^([+/.%:]|[=!]=|for|in)$/.test(token)) visit(waiting);
      waiting = undefined;
      const inner = open.at(-1)!;
      const name = /^\w/.test(previous) ? previous : undefined;
      if (visitWord && /^\w/.test(token))
        visitWord({ key: `${inner.call}(${inner.argument}`, start: index, text: token });
      if (/^["']./.test(token)) {
        const key = name ? `${name}(0` : `${inner.call}(${inner.argument}`;
        if (name || /^([([{,:=]|\+=)$/.test(previous)) waiting = { key, start: index + 1, text: token.slice(1, -1) };
      } else if ('([{'.includes(token)) {
        // Bazel's select() only chooses among lists.
        const isCall = name !== undefined && name !== 'select';
        checkCount(open.push(isCall ? { call: name, argument: 0, isList: token !== '(' } : { ...inner, isList: true }));
      } else if (')]}'.includes(token)) {
        if (open.length > 1) open.pop();
      } else if (name && /^(:|\+?=)$/.test(token)) inner.argument = name;
      else if (token === ',' && !inner.isList && typeof inner.argument === 'number') inner.argument++;
      previous = token;
    }
    if (waiting) visit(waiting);
  };
}

/** The text of each element, with its name for a key, and each attribute as `type element@attribute`, after its parent's valueType. */
export const xml: Reader = (text, visit) => {
  const take = (key: string, { start, end }: Span): void => {
    const value = text.slice(start, end);
    visit({ key, start: end - value.trimStart().length, text: value.trim() });
  };
  return readXml(
    text,
    ({ name, attributes, parent }) => {
      const type = parent?.attributes.get('valuetype') ?? { start: 0, end: 0 };
      for (const [attribute, span] of attributes)
        take(`${text.slice(type.start, Math.min(type.end, type.start + 40))} ${name}@${attribute}`, span);
    },
    ({ name, text: spans }) => spans.length === 1 && take(name, spans[0]!),
  );
};

/** Each attribute as `element@attribute`. A style, inline or in a block, is read by `style`. */
export function html(style: Reader): Reader {
  return (text, visit) => {
    let element = '';
    let attribute = '';
    let base: string | undefined;
    const readStyle = (start: number, end: number): unknown =>
      style(text.slice(start, end), (value) => visit({ ...value, start: start + value.start, base }));
    tokenizeMarkup(text, 'html', {
      onopentagname: (start, end) => (element = text.slice(start, Math.min(end, start + 40)).toLowerCase()),
      onclosetag: () => (element = ''),
      onattribname: (start, end) => (attribute = text.slice(start, end).toLowerCase()),
      onattribdata(start, end) {
        const key = `${element}@${attribute}`;
        if (key === 'base@href') base = '';
        else if (attribute === 'style') readStyle(start, end);
        else visit({ key, start, text: text.slice(start, end), base: /^[/~]/.test(text[start]!) ? undefined : base });
      },
      ontext: (start, end) => element === 'style' && readStyle(start, end),
    });
  };
}
