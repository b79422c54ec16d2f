import { hintFor } from '../config/parse.js';
import { CasegateError } from '../errors.js';

export const EXIT = { passed: 0, found: 1, couldNotCheck: 2 } as const;

export interface Option {
  help: string;
  /** The name of its value in the help. An option without one is a switch. */
  value?: string;
  short?: string;
}

export interface Invocation {
  /** The name of the command. */
  name: string;
  cwd: string;
  operands: string[];
  has(option: string): boolean;
  /** The last value that was given for the option. */
  value(option: string): string | undefined;
  values(option: string): string[];
}

export interface Command {
  /** What follows the command's name. */
  usage: string;
  description: string;
  example: string;
  options: Record<string, Option>;
  maxOperands: number;
  /** Resolves to the exit status. */
  run(invocation: Invocation): Promise<number>;
}

export function oneOf<Choice extends string>(what: string, word: string, choices: readonly Choice[]): Choice {
  if (choices.includes(word as Choice)) return word as Choice;
  throw new CasegateError(`unknown ${what} "${word}". ${hintFor(word, choices)}`);
}
