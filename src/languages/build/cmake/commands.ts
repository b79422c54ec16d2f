import { lineEnd } from '../../../text/lines.js';
import { checkCount } from '../../../language/limits.js';
import type { ListStatement } from '../lists.js';

export interface Argument {
  start: number;
  /** As written, without its quotes or brackets. */
  text: string;
  quoting: 'none' | 'quotes' | 'brackets';
}

export interface CMakeCommand {
  /** In lower case. */
  name: string;
  /** The offset of its opening parenthesis. */
  start: number;
  args: Argument[];
}

const WORD_STOP = /[\s()#"\\]|$/g;

/** Calls `visit` for each command invocation. Returns what is wrong with the file, if anything. */
export function readCommands(
  text: string,
  visit: (command: CMakeCommand) => void,
  { keepsParentheses = false } = {},
): string | undefined {
  const visible = /\S/g;
  let command: CMakeCommand | undefined;
  let name = '';
  let depth = 0;
  for (let found; (found = visible.exec(text));) {
    const { 0: first, index: start } = found;
    const bracket = bracketAt(text, first === '#' ? start + 1 : start);
    let end = start + 1;
    if (bracket) {
      const close = text.indexOf(bracket.closer, bracket.contentStart);
      if (close < 0) return 'a bracket is never closed';
      end = close + bracket.closer.length;
      const content = text.slice(bracket.contentStart, close);
      if (first !== '#') command?.args.push({ start: bracket.contentStart, text: content, quoting: 'brackets' });
    } else if (first === '#') end = lineEnd(text, start);
    else if (first === '"') {
      end = quoteEnd(text, start) + 1;
      if (end > text.length) return 'a quote is never closed';
      command?.args.push({ start: start + 1, text: text.slice(start + 1, end - 1), quoting: 'quotes' });
    } else if (first === '(') {
      if (depth++ === 0) command = { name: name.toLowerCase(), start, args: [] };
      else if (keepsParentheses) command?.args.push({ start, text: first, quoting: 'none' });
    } else if (first === ')') {
      if (!command) return 'a parenthesis closes nothing';
      if (--depth === 0) {
        visit(command);
        command = undefined;
      } else if (keepsParentheses) command.args.push({ start, text: first, quoting: 'none' });
    } else {
      end = wordEnd(text, start);
      if (command) command.args.push({ start, text: text.slice(start, end), quoting: 'none' });
      else name = text.slice(start, end);
    }
    checkCount(command?.args.length ?? 0);
    visible.lastIndex = end;
  }
  return command && `${command.name.slice(0, 40)}( is never closed`;
}

function bracketAt(text: string, start: number): { contentStart: number; closer: string } | undefined {
  if (text[start] !== '[') return undefined;
  let at = start + 1;
  while (text[at] === '=') at++;
  return text[at] === '[' ? { contentStart: at + 1, closer: `]${text.slice(start + 1, at)}]` } : undefined;
}

function quoteEnd(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at;
}

function wordEnd(text: string, start: number): number {
  for (let at = start; ;) {
    WORD_STOP.lastIndex = at;
    const { 0: character, index } = WORD_STOP.exec(text)!;
    // The old form -DNAME="a b" keeps its quotes inside one argument.
    if (character === '"') at = quoteEnd(text, index) + 1;
    else if (character === '\\') at = index + 2;
    else return index;
    if (at >= text.length) return text.length;
  }
}

export function statementsOf(text: string): ListStatement[] {
  const statements: ListStatement[] = [];
  readCommands(text, ({ name, args: [first, second] }) => {
    const subject = name === 'list' ? second : /^(set$|target_)/.test(name) ? first : undefined;
    if (first) statements.push({ start: first.start, list: name === 'include_directories' ? name : subject?.text });
  });
  return statements;
}
