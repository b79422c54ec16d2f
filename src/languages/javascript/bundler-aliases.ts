import type { Node } from '@babel/types';
import { append } from '../../language/limits.js';
import type { Mention } from '../../language/language.js';
import { FROM_PROJECT, type ScannedAlias } from './bundlers.js';
import { HERE, nameIn, pathValue } from './path-expressions.js';
import { parseScript, type Syntax } from './tokens.js';

const HAS_ALIASES = /\balias(es)?['"]?\s*([:=]\s*[{[]|\.set\()/;
const NAME_LISTS = /\b(?:externals?|alias)['"]?\s*[:=]\s*[{[][^}\]]{0,2000}/g;
const MAX_CONFIG_LENGTH = 100_000;
const MAX_CHAIN = 200;

/** The literal aliases of Vite, webpack and the tools that are built on them. Nothing is run. */
export function scanAliases(code: string, syntax: Syntax): { references: Mention[]; aliases: ScannedAlias[] } {
  const program = code.length <= MAX_CONFIG_LENGTH && HAS_ALIASES.test(code) && parseScript(code, syntax)?.program;
  if (!program) return { references: [], aliases: [] };
  const nodes = nodesIn(program);
  const names = new Map(nodes.flatMap(definitionIn));
  const aliases: ScannedAlias[] = [];
  const mentions = new Map<number, Mention>();
  for (const [key, node] of nodes.flatMap(entriesIn)) {
    const value = pathValue(node, names);
    const [, anchor, path] = /^([\x01\x02]|(?=\.\.?\/|\/))([^\x01\x02*]*)$/.exec(value?.text ?? '') ?? [];
    if (path === undefined) continue;
    const from = anchor === HERE ? '.' : FROM_PROJECT;
    append(
      aliases,
      patternsOf(key, path).map((alias) => ({ ...alias, start: from })),
    );
    const { last } = value!;
    const own = last?.value.replace(/^\/+/, '') ?? '';
    const isPlain = own !== '' && code.slice(last!.start! + 1, last!.end! - 1) === last!.value && path.endsWith(own);
    // A value that cannot be fixed is still listed, so that the incremental layer knows the name that it references.
    const [start, end] = isPlain ? [last!.end! - 1 - own.length, last!.end! - 1] : [node.start!, node.end!];
    const startFolder = from + (isPlain ? `/${path.slice(0, -own.length)}` : '');
    mentions.set(start, {
      start,
      end,
      path: isPlain ? own : path,
      form: 'alias',
      startFolder,
      weak: true,
      silenced: !isPlain,
    });
  }
  return { references: [...mentions.values()], aliases };
}

/** The words with a capital in a bundler's externals and aliases. An import of `jQuery` may be right by one of them. */
export function capitalizedNames(code: string): string[] {
  const lists = (code.length <= MAX_CONFIG_LENGTH && code.match(NAME_LISTS)) || [];
  return [...new Set(lists.join().match(/[\w@-]+/g))].filter((word) => /[A-Z]/.test(word));
}

function patternsOf(key: Node, path: string): Omit<ScannedAlias, 'start'>[] {
  const prefix = key.type === 'RegExpLiteral' && /^\^((?:[\w@~#-]|\\[/$.])+\$?)$/.exec(key.pattern)?.[1];
  const name = (prefix ? prefix.replaceAll('\\', '') : nameIn(key))?.replace(/\/\*?$/, '');
  if (!name || name.includes('*')) return [];
  // For webpack, a last $ asks for a whole specifier.
  if (/.\$$/.test(name)) return [{ pattern: name.slice(0, -1), path }];
  return [
    { pattern: name, path },
    { pattern: `${name}/*`, path: `${path}/*` },
  ];
}

function nodesIn(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    for (const child of Object.values(node).flat() as (Node | null)[])
      if (typeof child?.type === 'string') nodes.push(child);
  }
  return nodes;
}

function definitionIn(node: Node): [string, Node][] {
  if (node.type === 'FunctionDeclaration' && node.id) return [[node.id.name, node]];
  return node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.init
    ? [[node.id.name, node.init]]
    : [];
}

function propertiesOf(node: Node | null | undefined): [Node, Node][] {
  if (node?.type !== 'ObjectExpression') return [];
  return node.properties.flatMap((each) =>
    each.type === 'ObjectProperty' && !each.computed ? [[each.key, each.value]] : [],
  );
}

/** The keys and values of `alias: { a: b }`, `alias = [{ find: a, replacement: b }]` and `alias.set(a, b)`. */
function entriesIn(node: Node): [Node, Node][] {
  if (node.type === 'CallExpression') {
    let object: Node = node;
    for (let links = 0; links < MAX_CHAIN && object.type === 'CallExpression'; links++) {
      if (object.callee.type !== 'MemberExpression' || nameIn(object.callee) !== 'set') return [];
      object = object.callee.object;
    }
    const [key, value] = node.arguments;
    return nameIn(object) === 'alias' && key?.type === 'StringLiteral' && value ? [[key, value]] : [];
  }
  const [name, table] =
    node.type === 'ObjectProperty'
      ? [node.key, node.value]
      : node.type === 'AssignmentExpression'
        ? [node.left, node.right]
        : node.type === 'VariableDeclarator'
          ? [node.id, node.init]
          : [];
  if (!/^alias(es)?$/.test(nameIn(name) ?? '')) return [];
  if (table?.type !== 'ArrayExpression') return propertiesOf(table);
  return table.elements.flatMap((element) => {
    const fields = new Map(propertiesOf(element).map(([key, value]) => [nameIn(key), value]));
    const [find, replacement] = [fields.get('find'), fields.get('replacement')];
    return find && find.type !== 'Identifier' && replacement ? [[find, replacement]] : [];
  });
}
