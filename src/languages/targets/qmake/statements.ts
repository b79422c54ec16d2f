import { positionFinder } from '../../../text/lines.js';
import { logicalLines } from '../../build/logical-lines.js';
import { parseLine } from '../../build/qmake/syntax.js';
import type { Origin } from '../target.js';

export interface QmakeStatement {
  origin: Origin;
  /** Conditions and calls, such as `win32:include(a.pri)`. */
  tests: string;
  assignment?: { name: string; operator: string; text: string };
  body?: QmakeStatement[];
}

export function parseProject(path: string, text: string): QmakeStatement[] {
  const positionOf = positionFinder(text);
  const open: QmakeStatement[][] = [[]];
  const close = (): unknown => open.length > 1 && open.pop();
  for (const line of logicalLines(text, false)) {
    const { conditions, assignment } = parseLine(line);
    const origin = { path, line: positionOf(line.start).line };
    for (const [at, token] of conditions.entries()) {
      if (token === '}') close();
      if (at % 2 === 1) continue;
      const statement: QmakeStatement = { origin, tests: token.trim() };
      if (conditions[at + 1] === '{') statement.body = [];
      else if (assignment && at === conditions.length - 1)
        statement.assignment = { ...assignment, text: assignment.words.map((word) => word.text).join(' ') };
      else if (statement.tests === '') continue;
      open.at(-1)!.push(statement);
      if (statement.body) open.push(statement.body);
    }
    if (assignment?.closesScope) close();
  }
  return open[0]!;
}

/** Splits at a separator that is outside quotes and parentheses. */
export function splitTopLevel(text: string, separators: string): string[] {
  const parts: string[] = [];
  let [from, depth, isQuoted] = [0, 0, false];
  for (let at = 0; at <= text.length; at++) {
    const character = text[at];
    if (character === '"') isQuoted = !isQuoted;
    else if (character === '(' || character === ')') depth += character === '(' ? 1 : -1;
    else if (character === undefined || (depth <= 0 && !isQuoted && separators.includes(character))) {
      parts.push(text.slice(from, at).trim());
      from = at + 1;
    }
  }
  return parts.filter((part) => part !== '');
}
