import { positionFinder } from '../../../text/lines.js';
import { readLines, type Line } from '../../build/make/syntax.js';
import type { Origin } from '../target.js';

export interface Conditional {
  kind: 'conditional';
  /** The condition of a plain `else` is empty. */
  branches: { condition: string; body: Statement[] }[];
}

export type Statement = { line: Line | Conditional; origin: Origin };

/** Text that `eval` is given has the origin of the call. */
export function parseMakefile(text: string, origin: Origin, isEvaluated = false): Statement[] {
  const positionOf = positionFinder(text);
  const statements: Statement[] = [];
  const open: Conditional[] = [];
  readLines(text, (line, start) => {
    const here = isEvaluated ? origin : { path: origin.path, line: positionOf(start).line };
    const body = open.at(-1)?.branches.at(-1)!.body ?? statements;
    if (line.kind === 'endif') open.pop();
    else if (line.kind === 'else') open.at(-1)?.branches.push({ condition: line.condition, body: [] });
    else if (line.kind === 'if') {
      open.push({ kind: 'conditional', branches: [{ condition: line.condition, body: [] }] });
      body.push({ line: open.at(-1)!, origin: here });
    } else body.push({ line, origin: here });
  });
  return statements;
}
