import type { Node, StringLiteral } from '@babel/types';

/** Stand for the folder of the script, and for the current folder, at the start of a value. */
export const HERE = '\x01';
const CURRENT = '\x02';
const THIS_FILE = `${HERE}/file`;
const MAX_STEPS = 200;
const MAX_LENGTH = 4096;

/** The value of an expression, and the string in the source that it ends with. */
export interface PathValue {
  text: string;
  last?: StringLiteral;
}

type Parameters = ReadonlyMap<string | undefined, PathValue | undefined>;

/** The last name of `a`, `'a'` or `b.a`. */
export function nameIn(node: Node | null | undefined): string | undefined {
  if (node?.type === 'MemberExpression') return nameIn(node.property);
  return node?.type === 'Identifier' ? node.name : node?.type === 'StringLiteral' ? node.value : undefined;
}

function joined(values: readonly (PathValue | undefined)[], separator: string): PathValue | undefined {
  if (values.includes(undefined)) return undefined;
  const text = values.map((value) => value!.text).join(separator);
  return text.length <= MAX_LENGTH ? { text, last: values.findLast((value) => value!.text !== '')?.last } : undefined;
}

const folderOf = (value: PathValue | undefined): PathValue | undefined =>
  value && { text: value.text === THIS_FILE ? HERE : `${value.text}/..` };

/** The functions of Node that paths are made with. */
const BUILT_IN: Record<string, (values: (PathValue | undefined)[]) => PathValue | undefined> = {
  join: (values) => joined(values, '/'),
  resolve: (values) => joined(values[0] && values[0].text >= ' ' ? [{ text: CURRENT }, ...values] : values, '/'),
  dirname: ([path]) => folderOf(path),
  cwd: () => ({ text: CURRENT }),
  fileURLToPath: ([url]) => url,
  URL: ([path, base]) => joined([folderOf(base), path], '/'),
};
const CONSTANTS: Record<string, string> = { dirname: HERE, filename: THIS_FILE, url: THIS_FILE };

/** Works out a path from strings, `__dirname`, Node's functions, and the constants and one-line helpers in `names`. */
export function pathValue(expression: Node, names: ReadonlyMap<string, Node>): PathValue | undefined {
  let steps = 0;
  const evaluate = (node: Node | null | undefined, parameters: Parameters): PathValue | undefined => {
    const valueOf = (inner: Node | null | undefined): PathValue | undefined => evaluate(inner, parameters);
    const constant = (name = ''): PathValue | undefined =>
      Object.hasOwn(CONSTANTS, name) ? { text: CONSTANTS[name]! } : undefined;
    if (++steps > MAX_STEPS) return undefined;
    switch (node?.type) {
      case 'StringLiteral':
        return { text: node.value, last: node };
      case 'Identifier':
        if (parameters.has(node.name)) return parameters.get(node.name);
        return node.name.startsWith('__') ? constant(node.name.slice(2)) : evaluate(names.get(node.name), new Map());
      case 'MemberExpression':
        if (node.object.type === 'MetaProperty') return constant(nameIn(node));
        return nameIn(node) === 'pathname' ? valueOf(node.object) : undefined;
      case 'BinaryExpression':
        return node.operator === '+' ? joined([node.left, node.right].map(valueOf), '') : undefined;
      case 'TemplateLiteral':
        return joined(
          node.quasis.flatMap(({ value, tail }, at) => [
            { text: value.raw },
            ...(tail ? [] : [valueOf(node.expressions[at])]),
          ]),
          '',
        );
      case 'BlockStatement':
        return node.body[0]?.type === 'ReturnStatement' ? valueOf(node.body[0].argument) : undefined;
      case 'CallExpression':
      case 'NewExpression': {
        const name = nameIn(node.callee) ?? '';
        const values = node.arguments.map(valueOf);
        const helper = node.callee.type === 'Identifier' ? names.get(name) : undefined;
        if (helper && 'params' in helper && 'body' in helper) {
          return evaluate(helper.body, new Map(helper.params.map((each, at) => [nameIn(each), values[at]])));
        }
        const isRequire = node.callee.type === 'MemberExpression' && nameIn(node.callee.object) === 'require';
        return !isRequire && Object.hasOwn(BUILT_IN, name) ? BUILT_IN[name]!(values) : undefined;
      }
    }
    return undefined;
  };
  return evaluate(expression, new Map());
}
