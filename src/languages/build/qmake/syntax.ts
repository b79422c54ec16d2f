// The syntax of a qmake file, for the scanner of its paths and for the reader of its targets.
import { wordsOf, type Word } from '../logical-lines.js';

export interface QmakeAssignment {
  name: string;
  /** What stands before the `=`. */
  operator: string;
  words: Word[];
  /** A `}` ends the line. */
  closesScope: boolean;
}

export interface QmakeLine {
  /** What stands before the assignment. */
  head: string;
  /** The head, split into braces and the conditions and calls between them. */
  conditions: string[];
  assignment?: QmakeAssignment;
}

const ASSIGNMENT = /(?<![\w.$-])(\w[\w.-]*?)\s*([-+*~]?)=/;
const MAX_HEAD_LENGTH = 1000;

export function parseLine(line: Word): QmakeLine {
  const found = ASSIGNMENT.exec(line.text.slice(0, MAX_HEAD_LENGTH));
  const head = found ? line.text.slice(0, found.index) : line.text;
  const conditions = head.split(/((?<!\$\$)\{|(?<!\$\$\{[\w.]{1,100})\})/);
  if (!found) return { head, conditions };
  const words = wordsOf(line, found.index + found[0].length, /"[^"]*"|\S+/g);
  const closesScope = words.at(-1)?.text === '}' && words.pop() !== undefined;
  return { head, conditions, assignment: { name: found[1]!, operator: found[2]!, words, closesScope } };
}

/** The variable and the list of a `for`. */
export function loopOf(condition: string): [string, string] | undefined {
  const found = /\bfor\s*\(\s*(\w+)\s*,\s*(\S{0,200}?)\s*\)/.exec(condition.slice(0, MAX_HEAD_LENGTH));
  return found ? [found[1]!, found[2]!] : undefined;
}
