import { publicFields } from '../rules/finding.js';
import { CI_COMMAND_SIGN } from '../text/printable.js';
import type { Report } from './report.js';

/** JSON leaves these as they are, and a terminal would obey them. */
const UNSAFE_IN_TERMINALS = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

export function toJson(value: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(UNSAFE_IN_TERMINALS, escape).replace(CI_COMMAND_SIGN, escape);
}

/** A JSON array with one item on each line. */
export function* jsonList<Item>(items: Iterable<Item>, toValue: (item: Item) => unknown): Generator<string> {
  let separator = '\n';
  yield '[';
  for (const item of items) {
    yield `${separator}  ${toJson(toValue(item))}`;
    separator = ',\n';
  }
  yield separator === '\n' ? ']' : '\n]';
}

export function* jsonReport({ findings }: Report): Generator<string> {
  yield '{"version":1,"findings":';
  yield* jsonList(findings, publicFields);
  yield '}\n';
}
