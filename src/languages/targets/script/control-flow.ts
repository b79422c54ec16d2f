// Blocks, conditions and loops, where an undecided condition may or may not leave them early.
import type { Branch, Variables } from './variables.js';

/** How a block was left before its end. */
export interface Exit {
  by: 'return' | 'break' | 'continue';
  isCertain: boolean;
}

type RunItem<Item> = (item: Item) => Exit | undefined;

/** After a statement that may leave the block, the later ones may not run. */
export function runBlock<Value, Item>(
  variables: Variables<Value>,
  statements: readonly Item[],
  execute: RunItem<Item>,
  start = 0,
): Exit | undefined {
  for (let at = start; at < statements.length; at++) {
    const exit = execute(statements[at]!);
    if (exit?.isCertain) return exit;
    if (!exit) continue;
    const later = variables.maybe(() => runBlock(variables, statements, execute, at + 1));
    return later?.by === exit.by ? later : exit;
  }
  return undefined;
}

export function runBranches<Value>(
  variables: Variables<Value>,
  branches: readonly Branch<Exit | undefined>[],
): Exit | undefined {
  const exits = variables.choose(branches);
  const exit = exits.find((each) => each !== undefined);
  return exit && { by: exit.by, isCertain: exits.every((each) => each?.isCertain && each.by === exit.by) };
}

/** After a round that may leave the loop, the later ones may not run. */
export function runLoop<Value, Item>(
  variables: Variables<Value>,
  items: readonly Item[],
  runRound: RunItem<Item>,
): Exit | undefined {
  let exit: Exit | undefined;
  for (const item of items) {
    const last = exit ? variables.maybe(() => runRound(item)) : runRound(item);
    if (last && last.by !== 'continue') exit ??= last;
    if (exit?.isCertain) break;
  }
  return exit?.by === 'return' ? exit : undefined;
}
