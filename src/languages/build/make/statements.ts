import { append, checkCount } from '../../../language/limits.js';
import {
  CONDITIONAL,
  MSVC_ONLY,
  EXISTENCE_TESTED,
  UNKNOWN,
  unwritten,
  WINDOWS_ONLY,
  type BuildValue,
} from '../values.js';
import type { Deferred, WordExpander } from './expand.js';
import { readLines, type RuleLine } from './syntax.js';

export interface ExpandedRule {
  targets: BuildValue[];
  prerequisites: BuildValue[];
  recipe: Deferred[];
}

/** What a Makefile says, with its variables replaced as make would replace them. */
export interface Statements {
  assignments: { name: string; values: BuildValue[] }[];
  directives: { keyword: string; values: BuildValue[] }[];
  rules: ExpandedRule[];
  problem?: string;
}

/** Signs of NMAKE, of Borland's and Watcom's make, and of a Makefile for cmd.exe alone. */
const FOR_WINDOWS =
  /^!\s?(if|include|message)|^\.autodepend|\b(cl|link|ml|bcc32|wcc386|wcl386)(\.exe| +[/-](nologo|c)\b)|[/-]nologo\b/im;

export function readStatements(text: string, expander: WordExpander): Statements {
  const { variables } = expander;
  const statements: Statements = { assignments: [], directives: [], rules: [] };
  const deferred: [string, Deferred][] = [];
  const fileTraits = FOR_WINDOWS.test(text) ? MSVC_ONLY : 0;
  const branches: { traits: number; otherwise: number }[] = [];
  let rule: ExpandedRule | undefined;

  const problem = readLines(text, (line) => {
    const traits = fileTraits | (branches.at(-1)?.traits ?? 0);
    if (line.kind === 'recipe') append(rule!.recipe, [{ ...line.command, traits }]);
    else if (line.kind === 'endif') {
      if (branches.pop()) variables.close();
    } else if (line.kind === 'if' || line.kind === 'else') {
      if (line.kind === 'else') variables.nextBranch(line.condition === '');
      else variables.open();
      const inherited = (line.kind === 'else' ? branches.pop()?.otherwise : branches.at(-1)?.traits) ?? 0;
      const [then, otherwise] = traitsOf(line.condition);
      branches.push({ traits: inherited | then, otherwise: inherited | otherwise });
    } else if (line.kind === 'assignment') {
      const { name, operator } = line;
      const source = { ...line.value, traits };
      const isImmediate = operator.startsWith(':') || !source.text.includes('$');
      const values = operator === '!' ? [unwritten(UNKNOWN)] : isImmediate ? expander.expand(source) : undefined;
      if (values) append(statements.assignments, [{ name, values }]);
      else append(deferred, [[name, source]]);
      if (operator === '+') variables.append(name, values ?? [source]);
      else if (operator !== '?' || !variables.get(name)) variables.set(name, values ?? [source]);
    } else if (line.kind === 'directive')
      append(statements.directives, [{ keyword: line.keyword, values: expander.expand({ ...line.rest, traits }) }]);
    else if (line.kind === 'rule') checkCount(statements.rules.push((rule = expandRule(line, traits, expander))));
  });
  for (const [name, source] of deferred) statements.assignments.push({ name, values: expander.expand(source) });
  return { ...statements, problem };
}

function expandRule(
  { targets, lists, recipe, setting }: RuleLine,
  traits: number,
  expander: WordExpander,
): ExpandedRule {
  if (setting) return { targets: [], prerequisites: [], recipe: [{ ...setting.value, traits }] };
  const prerequisites = lists.flatMap((list) => expander.expand({ ...list, traits }));
  return {
    targets: expander.expand({ ...targets, traits }),
    prerequisites,
    recipe: recipe.map((line) => ({ ...line, traits })),
  };
}

/** The traits of the lines under a condition, and those of the lines under its `else`. */
function traitsOf(condition: string): [number, number] {
  const both = CONDITIONAL | (condition.includes('wildcard') ? EXISTENCE_TESTED : 0);
  if (!/windows|win32|win64|\bwin\b|mingw|msvc|comspec|systemroot/i.test(condition)) return [both, both];
  // A comparison with nothing, as in `ifneq (,$(findstring MINGW,...))`, inverts the test.
  const isNegated = condition.startsWith('ifn') !== /\( ?,|, ?\)$/.test(condition);
  return isNegated ? [both, both | WINDOWS_ONLY] : [both | WINDOWS_ONLY, both];
}
