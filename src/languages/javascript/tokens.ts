import type { ParseResult, ParserOptions } from '@babel/parser';
import { babel, jsTokens } from '../../libraries.js';
import { withinTime } from '../../time-limit.js';

export interface Token {
  /** A `string` is also a template with nothing substituted. */
  kind: 'name' | 'punctuation' | 'string' | 'other';
  /** A string comes without its quotes. */
  text: string;
  start: number;
}

export interface Syntax {
  jsx: boolean;
  typescript: boolean;
}

/** The end of what a reader has a use for. */
export interface Extent {
  offset: number;
  tokensAfter: number;
}

/** The parser builds a whole syntax tree, which is too much for a bundle of many megabytes. */
const MAX_PARSED_LENGTH = 4_000_000;
/** It also backtracks without bound on some input, so it gets several times what any real file needs. */
const parseTimeLimit = (code: string): number => 1000 + code.length / 200;
const SKIPPED = new Set([
  'WhiteSpace',
  'LineTerminatorSequence',
  'MultiLineComment',
  'SingleLineComment',
  'HashbangComment',
]);

/**
 * Feeds the tokens of `code` to the reader that `createReader` makes, and returns that reader.
 * js-tokens is quick but has to guess at `<` and `/`. If a bracket or a string stays open, Babel's parser reads the code again.
 */
export function readTokens<Reader extends { take(token: Token): void }>(
  code: string,
  syntax: Syntax,
  createReader: () => Reader,
  extent: Extent,
): { reader: Reader; problem?: string } {
  const quick = createReader();
  if (feedFromTokenizer(code, syntax, extent, (token) => quick.take(token))) return { reader: quick };
  const tokens = code.length <= MAX_PARSED_LENGTH ? parsedTokens(code, syntax) : undefined;
  if (!tokens) return { reader: quick, problem: 'it has a syntax error, or syntax that casegate does not know' };
  const parsed = createReader();
  for (const token of tokens) parsed.take(token);
  return { reader: parsed };
}

/**
 * Returns whether every string, comment, bracket and element was closed. If the tokenizer has not had to guess by the
 * end of the extent, the rest is not read. In most files that is all but the imports at the top.
 */
function feedFromTokenizer(code: string, { jsx }: Syntax, extent: Extent, take: (token: Token) => void): boolean {
  let start = 0;
  let brackets = 0;
  let isWellFormed = true;
  let last = '';
  let hasGuessed = false;
  let tokensLeft = extent.tokensAfter;
  try {
    // The added word shows whether the tokenizer is back in plain code at the end.
    for (const token of jsTokens()(`${code}\n;end`, { jsx: jsx as true })) {
      const { type, value } = token;
      if (!SKIPPED.has(type)) {
        if (start > extent.offset && --tokensLeft < 0 && isWellFormed && !hasGuessed) return true;
        hasGuessed ||= value[0] === '/' || (jsx && value[0] === '<');
      }
      if (('closed' in token && !token.closed) || type === 'JSXInvalid' || (type === 'Invalid' && value !== '@')) {
        // Going on past an unclosed token can take the square of the length.
        if (code.length > MAX_PARSED_LENGTH / 100) return false;
        isWellFormed = false;
      } else if (type === 'StringLiteral' || type === 'NoSubstitutionTemplate') {
        take({ kind: 'string', text: value.slice(1, -1), start: start + 1 });
      } else if (type === 'Punctuator') {
        if (value.length === 1) brackets += '([{'.includes(value) ? 1 : ')]}'.includes(value) ? -1 : 0;
        take({ kind: 'punctuation', text: value, start });
      } else if (!SKIPPED.has(type)) take({ kind: type === 'IdentifierName' ? 'name' : 'other', text: value, start });
      start += value.length;
      last = type;
    }
  } catch (error) {
    // The regular expressions of js-tokens run out of stack on a token of many megabytes.
    if (error instanceof RangeError) return false;
    throw error;
  }
  return isWellFormed && brackets === 0 && last === 'IdentifierName';
}

interface BabelToken {
  type: string | { label: string; keyword?: string };
  start: number;
  end: number;
}

/** Undefined for a syntax error, or if it takes too long. */
export function parseScript(code: string, { jsx, typescript }: Syntax): ParseResult | undefined {
  const { parse } = babel();
  const options: ParserOptions = {
    sourceType: 'unambiguous',
    tokens: true,
    errorRecovery: true,
    attachComment: false,
    plugins: [typescript ? 'typescript' : 'flow', 'decorators-legacy', ...(jsx ? (['jsx'] as const) : [])],
  };
  try {
    return withinTime(parseTimeLimit(code), () => parse(code, options));
  } catch {
    return undefined;
  }
}

function parsedTokens(code: string, syntax: Syntax): Token[] | undefined {
  const tokens = parseScript(code, syntax)?.tokens as BabelToken[] | undefined;
  if (!tokens) return undefined;
  const labelAt = (index: number): string | undefined => (tokens[index]?.type as { label?: string } | undefined)?.label;
  return tokens.flatMap(({ type, start, end }, index): Token[] => {
    if (typeof type === 'string' || type.label === '`') return [];
    const text = code.slice(start, end);
    if (type.label === 'string') return [{ kind: 'string', text: text.slice(1, -1), start: start + 1 }];
    const isWholeTemplate = type.label === 'template' && labelAt(index - 1) === '`' && labelAt(index + 1) === '`';
    if (isWholeTemplate) return [{ kind: 'string', text, start }];
    if (type.label === 'name' || type.keyword) return [{ kind: 'name', text, start }];
    return [{ kind: /^(template|jsx\w+|regexp)$/.test(type.label) ? 'other' : 'punctuation', text, start }];
  });
}
