import type { Node, ParseError } from 'jsonc-parser';
import { CasegateError } from '../errors.js';
import { jsonc, levenshtein } from '../libraries.js';
import { RULES } from './catalog.js';
import { decode } from '../text/decode.js';
import { positionFinder } from '../text/lines.js';
import type { ConfigData } from './config.js';
import type { Override } from './overrides.js';

export const MAX_CONFIG_SIZE = 1024 * 1024;
export const CONFIG_KEYS = [
  '$schema',
  'includeDirs',
  'ignore',
  'external',
  'perforce',
  'ignoreComments',
  'rules',
  'overrides',
  'lowerCase',
  'maxPathLength',
];
export const OVERRIDE_KEYS = ['files', 'includeDirs', 'external', 'rules'];
const LEVELS = ['error', 'warning', 'off'];

/** A hint for an unknown word: the choice that was probably meant, or else all of the choices. */
export function hintFor(word: string, choices: readonly string[]): string {
  const bare = (text: string): string => text.slice(0, 100).toLowerCase().replace(/[-_]/g, '');
  const typed = bare(word);
  const { closest, distance } = levenshtein();
  const names = choices.map(bare);
  // Two swapped letters count as two edits.
  const isTypoOf = (name: string): boolean =>
    distance(typed, name) <= Math.min(2, typed.length / 3) ||
    (distance(typed, name) === 2 && [...typed].sort().join() === [...name].sort().join());
  const completions = names.filter((name) => typed.length > 2 && name.startsWith(typed));
  const meant = names.some(isTypoOf) ? [closest(typed, names.filter(isTypoOf))] : completions;
  return meant.length === 1
    ? `Did you mean "${choices[names.indexOf(meant[0]!)]}"?`
    : `The choices are ${choices.join(', ')}`;
}

/** `name` is how messages refer to the file. */
export function parseConfig(bytes: Buffer, name: string): ConfigData {
  if (bytes.length > MAX_CONFIG_SIZE) throw new CasegateError(`${name} is larger than 1 MiB`);
  const { text } = decode(bytes);
  const errorAt = (offset: number, problem: string): CasegateError =>
    new CasegateError(`${name}:${positionFinder(text)(offset).line}: ${problem}`);

  const errors: ParseError[] = [];
  let root: Node | undefined;
  try {
    root = jsonc().parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  } catch {
    throw errorAt(0, 'it is nested too deeply');
  }
  if (errors[0]) {
    const problem = jsonc()
      .printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    const hint = problem.includes('escape') ? '. Write a backslash as \\\\, or use /' : '';
    throw errorAt(errors[0].offset, `this is not valid JSON (${problem})${hint}`);
  }

  const propertiesOf = (node: Node, owner: string, kind: string, names: readonly string[]): [string, Node][] => {
    if (node.type !== 'object') throw errorAt(node.offset, `${owner} must be an object`);
    return node.children!.map(({ children }) => {
      const [key, value] = children as [Node, Node];
      if (names.includes(key.value)) return [key.value, value];
      throw errorAt(key.offset, `unknown ${kind} "${key.value.slice(0, 100)}". ${hintFor(key.value, names)}`);
    });
  };
  const globsOf = (key: string, node: Node): string[] => {
    const wrong = node.type === 'array' ? node.children!.find((item) => item.type !== 'string' || !item.value) : node;
    if (wrong) throw errorAt(wrong.offset, `"${key}" must be a list of globs, such as ["src", "libs/*/include"]`);
    return node.children!.map((item) => item.value);
  };
  const levelOf = ([rule, node]: [string, Node]): [string, string] => {
    if (LEVELS.includes(node.value)) return [rule, node.value];
    throw errorAt(node.offset, `"${rule}" must be "error", "warning" or "off"`);
  };
  const rulesOf = (node: Node): ConfigData['rules'] =>
    Object.fromEntries(propertiesOf(node, '"rules"', 'rule', Object.keys(RULES)).map(levelOf));
  const overrideOf = (entry: Node): Override => {
    const override: Override = { files: [] };
    for (const [key, node] of propertiesOf(entry, 'each entry of "overrides"', 'key of an override', OVERRIDE_KEYS)) {
      if (key === 'rules') override.rules = rulesOf(node);
      else if (key === 'files' || key === 'includeDirs' || key === 'external') override[key] = globsOf(key, node);
    }
    if (override.files.some((glob) => !glob.startsWith('!'))) return override;
    throw errorAt(entry.offset, 'an override needs "files", with the globs that it applies to, such as ["engine/**"]');
  };
  const overridesOf = (node: Node): Override[] => {
    if (node.type === 'array') return node.children!.map(overrideOf);
    throw errorAt(node.offset, '"overrides" must be a list, such as [{ "files": ["app/**"], "includeDirs": ["lib"] }]');
  };

  const data: ConfigData = {};
  for (const [key, node] of root ? propertiesOf(root, 'the configuration', 'key', CONFIG_KEYS) : []) {
    if (key === 'rules') data.rules = rulesOf(node);
    else if (key === 'overrides') data.overrides = overridesOf(node);
    else if (key === 'includeDirs' || key === 'ignore' || key === 'external' || key === 'lowerCase')
      data[key] = globsOf(key, node);
    else if (key === 'maxPathLength') {
      if (!Number.isInteger(node.value) || node.value < 1)
        throw errorAt(node.offset, `"${key}" must be a whole number above 0, such as 200`);
      data[key] = node.value;
    } else if (key === 'perforce' || key === 'ignoreComments') {
      if (node.type !== 'boolean') throw errorAt(node.offset, `"${key}" must be true or false`);
      data[key] = node.value;
    }
  }
  return data;
}
