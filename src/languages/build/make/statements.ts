import { append, checkCount } from '../../../language/limits.js';
import { CONDITIONAL, MSVC_ONLY, PROBED, UNKNOWN, unwritten, WINDOWS_ONLY, type BuildValue } from '../values.js';
import { logicalLines } from '../logical-lines.js';
import { splitOutside, type Deferred, type Expander } from './expand.js';

export interface Rule {
  targets: BuildValue[];
  prerequisites: BuildValue[];
  recipe: Deferred[];
}

/** What a Makefile says, with its variables replaced as make would replace them. */
export interface Statements {
  assignments: { name: string; values: BuildValue[] }[];
  directives: { keyword: string; values: BuildValue[] }[];
  rules: Rule[];
  problem?: string;
}

const ASSIGNMENT = /^\s*(?:(?:export|override)\s+)?([^\s:=+?!]+)\s*(:{0,3}|[+?!])=/;
const KEYWORD =
  /^\s*(?:(?:export|override) +)?(define|endef|-?include|sinclude|vpath|ifn?eq|ifn?def|if|else|endif)(?![^\s(])/;
/** Signs of NMAKE, of Borland's and Watcom's make, and of a Makefile for cmd.exe alone. */
const FOR_WINDOWS =
  /^!\s?(if|include|message)|^\.autodepend|\b(cl|link|ml|bcc32|wcc386|wcl386)(\.exe| +[/-](nologo|c)\b)|[/-]nologo\b/im;

export function readStatements(text: string, expander: Expander): Statements {
  const { variables } = expander;
  const statements: Statements = { assignments: [], directives: [], rules: [] };
  const deferred: [string, Deferred][] = [];
  const fileTraits = FOR_WINDOWS.test(text) ? MSVC_ONLY : 0;
  const branches: { traits: number; otherwise: number }[] = [];
  let rule: Rule | undefined;
  let defineDepth = 0;

  for (const line of logicalLines(text, true)) {
    const traits = fileTraits | (branches.at(-1)?.traits ?? 0);
    const from = (at: number): Deferred => ({ start: line.start + at, text: line.text.slice(at), traits });
    const isRecipe = rule && line.text.startsWith('\t');
    const [head = '', keyword] = (!isRecipe && KEYWORD.exec(line.text)) || [];
    if (keyword === 'define') defineDepth++;
    else if (keyword === 'endef') defineDepth = Math.max(0, defineDepth - 1);
    if (defineDepth > 0 || keyword === 'endef' || line.text.trim() === '') continue;
    const assignment = ASSIGNMENT.exec(line.text);

    if (isRecipe) append(rule!.recipe, [from(0)]);
    else if (keyword === 'endif') {
      if (branches.pop()) variables.close();
    } else if (keyword === 'else' || keyword?.startsWith('if')) {
      const condition = line.text.replace(/^\s*else/, '').trim();
      if (keyword === 'else') variables.nextBranch(condition === '');
      else variables.open();
      const inherited = (keyword === 'else' ? branches.pop()?.otherwise : branches.at(-1)?.traits) ?? 0;
      const [then, otherwise] = traitsOf(condition);
      branches.push({ traits: inherited | then, otherwise: inherited | otherwise });
    } else if (assignment) {
      const [{ length }, name = '', operator] = assignment;
      const source = from(length);
      const isImmediate = operator!.startsWith(':') || !source.text.includes('$');
      const values = operator === '!' ? [unwritten(UNKNOWN)] : isImmediate ? expander.expand(source) : undefined;
      if (values) append(statements.assignments, [{ name, values }]);
      else append(deferred, [[name, source]]);
      if (operator === '+') variables.append(name, values ?? [source]);
      else if (operator !== '?' || !variables.get(name)) variables.set(name, values ?? [source]);
      rule = undefined;
    } else if (keyword) {
      append(statements.directives, [{ keyword, values: expander.expand(from(head.length)) }]);
      rule = undefined;
    } else {
      rule = readRule(from(0), expander);
      if (rule) checkCount(statements.rules.push(rule));
    }
  }
  for (const [name, source] of deferred) statements.assignments.push({ name, values: expander.expand(source) });
  return { ...statements, problem: defineDepth > 0 ? 'a define is never closed' : undefined };
}

function readRule(line: Deferred, expander: Expander): Rule | undefined {
  const { traits } = line;
  const [head, ...recipe] = splitOutside(line, /;/, 1).map((part) => ({ ...part, traits }));
  const [targets, ...lists] = splitOutside(head!, /[:|]/);
  if (lists.length === 0) return undefined;
  // `target: NAME = value` sets a variable.
  const setting = splitOutside(head!, /=/, 1)[1];
  const prerequisites = setting ? [] : lists.flatMap((list) => expander.expand({ ...list, traits }));
  if (setting) return { targets: [], prerequisites, recipe: [{ ...setting, traits }] };
  return { targets: expander.expand({ ...targets!, traits }), prerequisites, recipe };
}

/** Those of the lines under a condition, and of the lines under its `else`. */
function traitsOf(condition: string): [number, number] {
  const both = CONDITIONAL | (condition.includes('wildcard') ? PROBED : 0);
  if (!/windows|win32|win64|\bwin\b|mingw|msvc|comspec|systemroot/i.test(condition)) return [both, both];
  // A comparison with nothing, as in `ifneq (,$(findstring MINGW,...))`, turns the test round.
  const isNegated = condition.startsWith('ifn') !== /\( ?,|, ?\)$/.test(condition);
  return isNegated ? [both, both | WINDOWS_ONLY] : [both | WINDOWS_ONLY, both];
}
