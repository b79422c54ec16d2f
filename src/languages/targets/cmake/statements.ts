import { positionFinder } from '../../../text/lines.js';
import { readCommands, type Argument } from '../../build/cmake/commands.js';
import type { Origin } from '../target.js';

export interface CMakeStatement {
  /** In lower case. */
  name: string;
  args: Argument[];
  origin: Origin;
  /** The statements of a block, or of one branch of an `if`. */
  body: CMakeStatement[];
  /** The `elseif` and `else` branches of an `if`. */
  otherwise: CMakeStatement[];
}

export interface CMakeScript {
  statements: CMakeStatement[];
  /** CMake would refuse the file. The statements are those before the error. */
  isMalformed: boolean;
}

const BLOCK = /^(if|foreach|while|function|macro|block)$/;

export function parseScript(path: string, text: string): CMakeScript {
  const positionOf = positionFinder(text);
  const statements: CMakeStatement[] = [];
  const open: CMakeStatement[] = [];
  const problem = readCommands(
    text,
    ({ name, args, start }) => {
      const statement = { name, args, origin: { path, line: positionOf(start).line }, body: [], otherwise: [] };
      const block = open.at(-1);
      if (block && name === `end${block.name}`) open.pop();
      else if (block?.name === 'if' && (name === 'else' || name === 'elseif')) block.otherwise.push(statement);
      else {
        ((block?.otherwise.at(-1) ?? block)?.body ?? statements).push(statement);
        if (BLOCK.test(name)) open.push(statement);
      }
    },
    { keepsParentheses: true },
  );
  return { statements, isMalformed: problem !== undefined || open.length > 0 };
}
