// The syntax of a Makefile, for the scanner of its paths and for the reader of its targets.
import { append } from '../../../language/limits.js';
import { logicalLines, type Word } from '../logical-lines.js';

export interface MakeAssignment {
  name: string;
  /** What stands before the `=`. */
  operator: string;
  value: Word;
}

export interface RuleLine {
  kind: 'rule';
  targets: Word;
  /** The parts after each `:` and `|`. */
  lists: Word[];
  /** What follows a `;`. */
  recipe: Word[];
  /** `target: NAME = value` sets a variable. */
  setting?: MakeAssignment;
}

export type MakeLine =
  | RuleLine
  | ({ kind: 'assignment' | 'define' } & MakeAssignment)
  | { kind: 'if' | 'else'; condition: string }
  | { kind: 'endif' }
  | { kind: 'directive'; keyword: string; rest: Word }
  | { kind: 'recipe'; command: Word }
  | { kind: 'other'; text: string };

export const BLANKS = ' \t\n\r\v\f';

const ASSIGNMENT = /^\s*(?:(?:export|override|private)\s+){0,2}([^\s:=+?!]+)\s*(:{0,3}|[+?!])=/;
const KEYWORD =
  /^\s*(?:(?:export|override) +)?(define|endef|-?include|sinclude|vpath|ifn?eq|ifn?def|if|else|endif)(?![^\s(])/;

const rest = ({ start, text }: Word, from: number): Word => ({ start: start + from, text: text.slice(from) });

/** Calls `visit` for each line with its offset. Returns what is wrong with the file, if anything. */
export function readLines(text: string, visit: (line: MakeLine, start: number) => void): string | undefined {
  let isInRule = false;
  let definition: (MakeAssignment & { depth: number }) | undefined;
  for (const line of logicalLines(text, true)) {
    if (line.text.trim() === '') continue;
    const isRecipe = (isInRule || definition) && line.text.startsWith('\t');
    const [head = '', keyword] = (!isRecipe && KEYWORD.exec(line.text)) || [];
    if (definition) {
      definition.depth += keyword === 'define' ? 1 : keyword === 'endef' ? -1 : 0;
      if (definition.depth > 0) definition.value.text += `${definition.value.text && '\n'}${line.text.trimEnd()}`;
      else {
        visit({ kind: 'define', ...definition }, definition.value.start);
        definition = undefined;
      }
    } else if (keyword === 'define') {
      const [, name = '', operator = ''] = /^\s*([^\s:=+?]*)\s*([:+?]*)/.exec(line.text.slice(head.length))!;
      definition = { name, operator, value: { start: line.start, text: '' }, depth: 1 };
    } else if (isRecipe) visit({ kind: 'recipe', command: line }, line.start);
    else if (keyword === 'endif') visit({ kind: keyword }, line.start);
    else if (keyword === 'else' || keyword?.startsWith('if'))
      visit(
        { kind: keyword === 'else' ? 'else' : 'if', condition: line.text.replace(/^\s*else/, '').trim() },
        line.start,
      );
    else if (keyword !== 'endef') {
      const statement = statementOf(line, keyword, head);
      isInRule = statement.kind === 'rule';
      visit(statement, line.start);
    }
  }
  return definition && 'a define is never closed';
}

function statementOf(line: Word, keyword: string | undefined, head: string): MakeLine {
  const assignment = assignmentOf(line);
  if (assignment) return { kind: 'assignment', ...assignment };
  if (keyword) return { kind: 'directive', keyword, rest: rest(line, head.length) };
  const [rule, ...recipe] = splitOutside(line, ';', 1);
  const [targets, ...lists] = splitOutside(rule!, ':|');
  if (lists.length === 0) return { kind: 'other', text: line.text };
  const value = splitOutside(rule!, '=', 1)[1];
  const setting = value && (assignmentOf(rest(rule!, targets!.text.length + 1)) ?? { name: '', operator: '', value });
  return { kind: 'rule', targets: targets!, lists, recipe, setting };
}

function assignmentOf(line: Word): MakeAssignment | undefined {
  const [head, name = '', operator = ''] = ASSIGNMENT.exec(line.text) ?? [];
  return head ? { name, operator, value: rest(line, head.length) } : undefined;
}

/** Splits at each of these characters, but not inside `$(...)`. */
export function splitOutside({ start, text }: Word, separators: string, limit = Infinity): Word[] {
  const parts: Word[] = [];
  let from = 0;
  for (let at = 0; at < text.length && parts.length < limit; at++) {
    // No separator is a letter, and most characters are.
    if (text.charCodeAt(at) >= 95 && text.charCodeAt(at) <= 122) continue;
    if (text[at] === '$') at = referenceEnd(text, at) - 1;
    else if (separators.includes(text[at]!)) {
      if (at > from || text[at]! > ' ') append(parts, [{ start: start + from, text: text.slice(from, at) }]);
      from = at + 1;
    }
  }
  return [...parts, { start: start + from, text: text.slice(from) }];
}

/** The end of the reference that starts at `dollar`. */
export function referenceEnd(text: string, dollar: number): number {
  const open = text[dollar + 1];
  if (open !== '(' && open !== '{') return dollar + 2;
  const close = open === '(' ? ')' : '}';
  let at = dollar + 2;
  for (let depth = 1; depth > 0 && at < text.length; at++) depth += text[at] === open ? 1 : text[at] === close ? -1 : 0;
  return at;
}
