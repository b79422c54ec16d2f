import { compileRegex, replaceMatches } from '../script/regex.js';
import { alternativesOf, anyOf, concatenate, isKnown, mapKnown, unknown } from '../script/values.js';
import { after, type Context, type Handler } from './context.js';

export const splitList = (text: string): string[] => (text === '' ? [] : text.split(';'));

/** Applies `mapKnown` to each item, unless the text is wholly known. */
function mapText(text: string, change: (text: string) => string | undefined): string {
  return isKnown(text)
    ? mapKnown(text, change)
    : splitList(text)
        .map((item) => mapKnown(item, change))
        .join(';');
}

function replacer({ sources }: Context, pattern: string, replacement: string): (text: string) => string | undefined {
  const regex = isKnown(pattern) ? compileRegex(pattern, sources.budget) : undefined;
  return (text) => regex && replaceMatches(regex, text, replacement, sources.budget);
}

const CONVERSIONS = new Map<string, (text: string) => string>([
  ['TOLOWER', (text) => text.toLowerCase()],
  ['TOUPPER', (text) => text.toUpperCase()],
  ['STRIP', (text) => text.trim()],
  ['MAKE_C_IDENTIFIER', (text) => text.replace(/\W/g, '_')],
]);

function transformed(context: Context, items: string[], [action = '', first = '', second = '']: string[]): string[] {
  context.sources.budget.spend(items.length * (1 + first.length));
  if (action === 'PREPEND') return items.map((item) => concatenate([first, item]));
  if (action === 'APPEND') return items.map((item) => concatenate([item, first]));
  const change = action === 'REPLACE' ? replacer(context, first, second) : CONVERSIONS.get(action);
  return items.map((item) => mapKnown(item, (text) => change?.(text)));
}

/** The list after an action that changes it in place. */
function edited(context: Context, action: string, items: string[], words: string[]): string[] {
  const { scope, sources } = context;
  const without = (isRemoved: (item: string) => boolean): string[] =>
    items
      .map((item) => alternativesOf(item).filter((each) => !isKnown(each) || !isRemoved(each)))
      .filter(({ length }) => length > 0)
      .map(anyOf);
  if (action === 'PREPEND') return [...words, ...items];
  if (action === 'INSERT')
    return [items.slice(0, Number(words[0])), words.slice(1), items.slice(Number(words[0]))].flat();
  if (action === 'REMOVE_DUPLICATES') return [...new Set(items)];
  if (action === 'REVERSE') return items.toReversed();
  if (action === 'SORT') return items.toSorted();
  if (action === 'REMOVE_ITEM') {
    const removed = new Set(words.flatMap(splitList));
    return without((item) => removed.has(item));
  }
  if (action === 'REMOVE_AT' && !scope.isUncertain) {
    const removed = new Set(words.map((word) => (Number(word) + items.length) % items.length));
    return items.filter((_, at) => !removed.has(at));
  }
  const regex = action === 'FILTER' && isKnown(words[2] ?? '') && compileRegex(words[2] ?? '', sources.budget);
  if (regex) return without((item) => (regex(item, 0) !== undefined) === (words[0] === 'EXCLUDE'));
  scope.isUncertain = true;
  return items;
}

const list: Handler = (context, [action = '', name = '', ...words]) => {
  const { scope } = context;
  const text = scope.current(name);
  if (action === 'APPEND') return scope.set(name, (text === '' ? words : [text, ...words]).join(';'));
  context.sources.budget.spend(text.length);
  const items = splitList(text);
  const output = words.at(-1) ?? '';
  const ifCertain = (result: string | number): string =>
    scope.isUncertain ? unknown(`list(${action} ${name})`) : `${result}`;
  if (action === 'LENGTH') scope.set(output, ifCertain(items.length));
  else if (action === 'FIND') scope.set(output, ifCertain(items.indexOf(words[0] ?? '')));
  else if (action === 'GET')
    scope.set(
      output,
      ifCertain(
        words
          .slice(0, -1)
          .map((at) => items.at(Number(at)))
          .join(';'),
      ),
    );
  else if (action === 'JOIN') {
    context.sources.budget.spend(items.length * (words[0]?.length ?? 0));
    scope.set(output, items.join(words[0]));
  } else if (action === 'SUBLIST')
    scope.set(
      output,
      ifCertain(
        items
          .slice(Number(words[0]))
          .slice(0, Number(words[1]) < 0 ? undefined : Number(words[1]))
          .join(';'),
      ),
    );
  else if (action === 'TRANSFORM') {
    const result = transformed(context, items, words);
    const isSelective = words.some((word) => /^(AT|FOR|REGEX)$/.test(word));
    scope.set(after(words, 'OUTPUT_VARIABLE') ?? name, (isSelective ? [...items, ...result] : result).join(';'));
  } else if (action === 'POP_FRONT' || action === 'POP_BACK') {
    for (const each of words.length > 0 ? words : [''])
      scope.set(each, ifCertain((action === 'POP_BACK' ? items.pop() : items.shift()) ?? ''));
    if (!scope.isUncertain) scope.set(name, items.join(';'));
  } else scope.set(name, edited(context, action, items, words).join(';'));
};

const string: Handler = (context, [action = '', ...words]) => {
  const { scope, sources } = context;
  const [first = '', second = '', third = '', fourth = ''] = words;
  const from = (start: number): string => concatenate(words.slice(start));
  const conversion = CONVERSIONS.get(action);
  if (conversion) scope.set(second, mapText(first, conversion));
  else if (action === 'APPEND') scope.set(first, concatenate([scope.current(first), from(1)]));
  else if (action === 'PREPEND') scope.set(first, concatenate([from(1), scope.current(first)]));
  else if (action === 'CONCAT') scope.set(first, from(1));
  else if (action === 'JOIN') {
    sources.budget.spend(words.length * first.length);
    scope.set(second, words.slice(2).join(first));
  } else if (action === 'REPLACE') {
    const replace = (text: string): string | undefined => {
      const pieces = first === '' ? [text] : text.split(first);
      sources.budget.spend(pieces.length * second.length);
      return isKnown(first) ? pieces.join(second) : undefined;
    };
    scope.set(third, mapText(from(3), replace));
  } else if (action === 'REGEX' && first === 'REPLACE')
    scope.set(fourth, mapText(from(4), replacer(context, second, third)));
  else if (action === 'REGEX') {
    const regex = first === 'MATCH' && !scope.isUncertain ? compileRegex(second, sources.budget) : undefined;
    const groups = regex && (regex(from(3), 0)?.groups ?? []);
    [third, 'CMAKE_MATCH_1', 'CMAKE_MATCH_2', 'CMAKE_MATCH_3'].forEach((name, at) =>
      scope.set(name, groups ? (groups[at] ?? '') : unknown(`\${${name}}`)),
    );
  } else if (action === 'SUBSTRING' && !scope.isUncertain)
    scope.set(fourth, first.slice(Number(second), Number(third) < 0 ? undefined : Number(second) + Number(third)));
  else if (action === 'LENGTH' && !scope.isUncertain) scope.set(second, `${first.length}`);
  else {
    const name = /^(FIND)$/.test(action)
      ? third
      : /^(CONFIGURE)$/.test(action)
        ? second
        : /^(TIMESTAMP|JSON|UUID|MD5|SHA)/.test(action)
          ? first
          : words.at(-1)!;
    scope.set(name ?? '', unknown(`string(${action})`), true);
  }
};

const math: Handler = ({ scope }, [, name = '', expression = '']) => {
  const [, left, sign, right] = /^(-?\d+)([-+])(\d+)$/.exec(expression.replaceAll(' ', '')) ?? [];
  scope.set(name, left ? `${Number(left) + Number(sign! + right!)}` : unknown(expression), scope.isUncertain || !left);
};

export const LIST_COMMANDS: Record<string, Handler> = { list, string, math };
