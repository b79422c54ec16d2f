// Which list of a build file a word belongs to. How the list is wrapped, or built up in steps, makes no difference.
import { countUpTo } from '../../collections.js';
import { logicalLines } from './logical-lines.js';

export interface ListStatement {
  start: number;
  /** The variable or the target that the statement adds to. Without one, the statement is a list of its own. */
  list: string | undefined;
}

const ASSIGNMENT = /^\s*(?:(?:override|export)\s+)?([\w.]+)\s*[+:?*]*=/;

/** For make and qmake. */
export function statementsOfLines(text: string, commentsContinue: boolean): ListStatement[] {
  return Array.from(logicalLines(text, commentsContinue), (line) => ({
    start: line.start,
    list: ASSIGNMENT.exec(line.text)?.[1],
  }));
}

/** Gives a key that is the same for two offsets in one list. */
export function listFinder(statements: readonly ListStatement[]): (offset: number) => string | number {
  const starts = statements.map(({ start }) => start);
  return (offset) => {
    const index = countUpTo(starts, offset) - 1;
    return statements[index]?.list ?? index;
  };
}
