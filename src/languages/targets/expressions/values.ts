import type { Budget } from '../script/budget.js';
import { anyOf, isKnown, unknown } from '../script/values.js';
import type { Origin } from '../target.js';
import type { Statement } from './syntax.js';

/** A value that is not known is a string with a mark in it. */
export type Value = string | number | boolean | Value[] | Choice | ScriptTable | Routine;

/** What the branches of an undecided condition gave. Lists are joined, so that appending does not multiply them. */
export interface Choice {
  kind: 'choice';
  items: Value[];
}

/** A dictionary, a table of Lua, or an object of the build system. */
export interface ScriptTable {
  kind: 'table';
  items: Value[];
  fields: Map<string, Value>;
  /** For an object, the function that made it. */
  maker?: { name: string; folder: string; origin: Origin };
}

export interface Routine {
  kind: 'function';
  parameters: string[];
  body: Statement[];
}

export function isKind<Kind extends 'choice' | 'table' | 'function'>(
  value: Value | undefined,
  kind: Kind,
): value is Extract<Value, { kind: Kind }> {
  return typeof value === 'object' && 'kind' in value && value.kind === kind;
}

export const isCertain = (value: Value): boolean =>
  typeof value === 'string' ? isKnown(value) : !isKind(value, 'choice');

export const elementsOf = (value: Value): Value[] =>
  Array.isArray(value) ? value : isKind(value, 'choice') ? value.items : [value];

export function merge(values: readonly (Value | undefined)[], budget: Budget): Value {
  const given = values.filter((value) => value !== undefined);
  if (given.length === values.length && given.every((value) => value === given[0])) return given[0]!;
  if (given.length > 1 && given.every((value) => typeof value === 'string')) return anyOf(given);
  const items = given.flatMap(elementsOf);
  budget.spend(items.length * 4);
  return { kind: 'choice', items: [...new Set(items)] };
}

/** The strings and objects in lists of any depth. */
export function flatten(value: Value | undefined, budget: Budget): Value[] {
  budget.spend(4);
  const isList = Array.isArray(value) || isKind(value, 'choice') || (isKind(value, 'table') && !value.maker);
  if (!isList) return value === undefined ? [] : [value];
  return budget.nested(() => (Array.isArray(value) ? value : value.items).flatMap((item) => flatten(item, budget)));
}

export function textOf(value: Value | undefined): string {
  if (isKind(value, 'choice'))
    return anyOf(value.items.map((item) => (typeof item === 'object' ? unknown('a list') : `${item}`)));
  return value === undefined || typeof value === 'object' ? unknown('a list') : `${value}`;
}
