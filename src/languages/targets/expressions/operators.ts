import type { Budget } from '../script/budget.js';
import { both, either, not, product, unknown, type Truth } from '../script/values.js';
import { elementsOf, isCertain, isKind, merge, textOf, type Value } from './values.js';

const UNDECIDED = unknown('a condition');

export function operate(operator: string, [left, right, third]: Value[], budget: Budget): Value {
  const truth = truthOf(left!);
  if (operator === '?') return truth === undefined ? merge([right, third], budget) : truth ? right! : third!;
  if (right === undefined)
    return operator === 'not'
      ? (not(truth) ?? UNDECIDED)
      : operator === '-' && typeof left === 'number'
        ? -left
        : UNDECIDED;
  if (operator === 'and' || operator === 'or') {
    if (truth !== undefined) return truth === (operator === 'and') ? right : left!;
    if (typeof right === 'boolean') return (operator === 'and' ? both : either)(truth, right) ?? UNDECIDED;
    // Lua's `test and a or b` chooses between a and b.
    return operator === 'and' ? { kind: 'choice', items: [right] } : merge([left, right], budget);
  }
  if (typeof left === 'number' && typeof right === 'number' && (operator === '+' || operator === '-'))
    return operator === '+' ? left + right : left - right;
  if (operator === '+') return add(left!, right, budget);
  if (operator === '..') return product(textOf(left), textOf(right));
  if (operator === '/') return joinPaths([textOf(left), textOf(right)]);
  const isComparable = [left!, right].every((value) => typeof value !== 'object' && isCertain(value));
  return isComparable && /^[=!~]=$/.test(operator) ? (left === right) === (operator === '==') : UNDECIDED;
}

function add(left: Value, right: Value, budget: Budget): Value {
  if (typeof left === 'string' && typeof right === 'string') return product(left, right);
  if (isKind(left, 'table') && isKind(right, 'table') && !left.maker) {
    budget.spend(4 * (left.fields.size + right.fields.size));
    return { ...left, fields: new Map([...left.fields, ...right.fields]) };
  }
  // A variable that only one branch set may hold a string or a list.
  const isText =
    isKind(left, 'choice') && left.items.length === 1 && typeof left.items[0] === 'string' && typeof right === 'string';
  const items = [...elementsOf(left), ...elementsOf(right), ...(isText ? [product(textOf(left), right)] : [])];
  budget.spend(items.length);
  return isCertain(left) && isCertain(right) ? items : { kind: 'choice', items };
}

export const truthOf = (value: Value): Truth => (isCertain(value) ? value !== false : undefined);

/** An absolute part takes the place of those before it. */
export function joinPaths(parts: readonly string[]): string {
  return parts.reduce(
    (path, part) => (/^[/\x03]/.test(part) || path === '' ? part : product(product(path, '/'), part)),
    '',
  );
}
