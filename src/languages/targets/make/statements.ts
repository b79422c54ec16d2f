import { positionFinder } from '../../../text/lines.js';
import { readLines, type MakeLine } from '../../build/make/syntax.js';
import type { Origin } from '../target.js';

export interface Conditional {
  kind: 'conditional';
  /** The condition of a plain `else` is empty. */
  branches: { condition: string; body: MakeStatement[] }[];
}

export type MakeStatement = { line: MakeLine | Conditional; origin: Origin };

const FOREIGN_DIRECTIVE = /^[!.][ \t]{0,20}(if\w*|else[ \t]?if\w*|elif\w*|else|endif|include)\b(.*)/gim;

/** Rewrites the conditions and includes of NMAKE and of BSD's make as those of GNU make. */
function inGnuSyntax(text: string): string {
  return text.replace(FOREIGN_DIRECTIVE, (line, written: string, rest: string) => {
    const keyword = written.toLowerCase();
    if (/^\s*:/.test(rest)) return line;
    if (keyword === 'include') return `include ${rest.replace(/[<>"]/g, '')}`;
    return /^(else|endif)$/.test(keyword) ? keyword : `${keyword.startsWith('if') ? '' : 'else '}ifdef ${rest}`;
  });
}

/** Text that `eval` is given has the origin of the call. */
export function parseMakefile(written: string, origin: Origin, isEvaluated = false): MakeStatement[] {
  const text = inGnuSyntax(written);
  const positionOf = positionFinder(text);
  const statements: MakeStatement[] = [];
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
