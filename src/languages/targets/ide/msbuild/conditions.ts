import { hasMacro } from '../paths.js';
import { closingParenthesis } from './properties.js';

/** `maybe` depends on the machine or on the command line. */
export type MsbuildTruth = boolean | 'maybe';

export interface ConditionScope {
  expand(text: string): string;
  exists(path: string): MsbuildTruth;
}

const MAX_TOKENS = 400;

/** Quoted strings, words and operators. A property in either may hold quotes of its own. */
function tokenize(condition: string): string[] | undefined {
  const tokens: string[] = [];
  for (let at = 0; at < condition.length;) {
    const start = at;
    const operator = /^(?:[=!<>]=|[!<>()=\s])/.exec(condition.slice(at, at + 2))?.[0];
    const isQuoted = condition[at] === "'";
    at += operator?.length ?? (isQuoted ? 1 : 0);
    while (!operator && at < condition.length && !(isQuoted ? /'/ : /[\s=!<>()']/).test(condition[at]!)) {
      if (/^[$@%]\($/.test(condition.slice(at, at + 2))) at = closingParenthesis(condition, at + 1);
      if (at++ < 0) return undefined;
    }
    if (isQuoted) at++;
    if (operator?.trim() !== '' && tokens.push(condition.slice(start, at)) > MAX_TOKENS) return undefined;
  }
  return tokens;
}

const not = (truth: MsbuildTruth): MsbuildTruth => (truth === 'maybe' ? truth : !truth);
export const both = (left: MsbuildTruth, right: MsbuildTruth): MsbuildTruth =>
  left && right && (left === true ? right : left);
const either = (left: MsbuildTruth, right: MsbuildTruth): MsbuildTruth => not(both(not(left), not(right)));

function equals(left: string, right: string): MsbuildTruth {
  if (!hasMacro(left) && !hasMacro(right)) return left.toLowerCase() === right.toLowerCase();
  // `'$(Name)' == ''` gives a property its default, which holds unless someone sets it.
  return left === '' || right === '' ? /^\$\([\w-]+\)$/.test(left + right) || 'maybe' : 'maybe';
}

/** Parses a condition once, for all the configurations that will ask. */
export function compileCondition(condition: string): (scope: ConditionScope) => MsbuildTruth {
  type Test = (scope: ConditionScope) => MsbuildTruth;
  const unknown: Test = () => 'maybe';
  const tokens = tokenize(condition);
  if (!tokens) return unknown;
  if (tokens.length === 0) return () => true;
  let at = 0;
  const take = (token: string): boolean => tokens[at]?.toLowerCase() === token && ++at > 0;
  const operand = (): string => (tokens[at++] ?? '').replace(/^'|'$/g, '');
  const chain = (word: string, part: () => Test, combine: typeof both): Test => {
    const parts = [part()];
    while (take(word)) parts.push(part());
    return (scope) => parts.map((test) => test(scope)).reduce(combine);
  };
  const disjunction = (): Test => chain('or', () => chain('and', factor, both), either);
  const factor = (): Test => {
    if (take('!')) {
      const inner = factor();
      return (scope) => not(inner(scope));
    }
    if (take('(')) {
      const inner = disjunction();
      return take(')') ? inner : unknown;
    }
    const left = operand();
    if (take('(')) {
      const path = operand();
      take(')');
      if (/^exists$/i.test(left)) return (scope) => scope.exists(scope.expand(path));
      return /^hastrailingslash$/i.test(left) ? (scope) => /[\\/]$/.test(scope.expand(path)) : unknown;
    }
    const operator = /^[=!<>]=$|^[<>]$/.test(tokens[at] ?? '') ? tokens[at++]! : undefined;
    const right = operator ? operand() : 'true';
    if (operator && /[<>]/.test(operator)) return unknown;
    const same: Test = (scope) => equals(scope.expand(left), scope.expand(right));
    return operator === '!=' ? (scope) => not(same(scope)) : same;
  };
  const test = disjunction();
  return at === tokens.length ? test : unknown;
}
