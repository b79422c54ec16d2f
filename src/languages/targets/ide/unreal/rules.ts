// Reads a module's Build.cs without running it. Every branch of every condition counts.
import { pushTo } from '../../../../collections.js';
import { positionFinder } from '../../../../text/lines.js';
import type { Origin } from '../../target.js';
import { isRooted } from '../paths.js';

const MAX_DEPTH = 20;
const MAX_VALUE_LENGTH = 4096;
const TOKEN = /\/\/.*|\/\*[^]*?(?:\*\/|$)|#.*|[$@]{0,2}"(?:[^"\\\r\n]|\\.){0,4096}"?|'\\?.'|\w+|=>|[=!+]=|\S/g;
const LIST = /^(Public|Private|Internal)(System)?(IncludePaths|(Dependency|IncludePath)ModuleNames)$/;

export interface Item {
  /** What could not be evaluated is written as `$(Name)`. */
  value: string;
  origin: Origin;
}

export interface Rules {
  /** By the name of the list, such as `PublicIncludePaths`. */
  lists: Map<string, Item[]>;
  /** The last word of what is assigned to each name, such as `External` for `Type`. */
  settings: Map<string, string>;
  /** The class that it extends, if that is not one of the engine's. */
  otherBase?: string;
}

/** `known` gives the values of names such as `ModuleDirectory`. */
export function readRules(path: string, text: string, known: Record<string, string>): Rules {
  const matches = [...text.matchAll(TOKEN)].filter(([token]) => !/^(\/[/*]|#)/.test(token));
  const tokens = matches.map(([token]) => token);
  const positionOf = positionFinder(text);
  const rules: Rules = { lists: new Map(), settings: new Map() };
  const parser = new Parser(tokens, new Map(Object.entries(known)));
  // A property may be defined below its use, so the first pass only learns the names.
  for (const isLastPass of [false, true]) {
    for (parser.at = 0; parser.at < tokens.length;) {
      const start = parser.at;
      const name = tokens[parser.at++]!;
      if (name === 'class' && tokens[start + 2] === ':' && !/^(Module|Target)Rules$/.test(tokens[start + 3] ?? '')) {
        rules.otherBase = tokens[start + 3];
      } else if (
        LIST.test(name) &&
        (parser.take('.', 'Add', '(') || parser.take('.', 'AddRange', '(') || parser.take('='))
      ) {
        const values = parser.expression(0);
        if (!isLastPass) continue;
        const origin = { path, line: positionOf(matches[start]!.index).line };
        for (const value of values) pushTo(rules.lists, name, { value, origin });
      } else if (
        /^\w/.test(name) &&
        (parser.take('=') || parser.take('{', 'get', '{', 'return') || parser.takeArrow())
      ) {
        parser.define(name, parser.expression(0));
        rules.settings.set(name, tokens[parser.at - 1] ?? '');
      } else if (/^\w/.test(name) && (parser.take('+=') || parser.take('.', 'Add')))
        parser.define(name, [`$(${name})`]);
    }
  }
  return rules;
}

/** Evaluates strings, paths and lists of them. */
class Parser {
  at = 0;
  private readonly values = new Map<string, string[]>();
  /** Where each name is first assigned. */
  private readonly definedAt = new Map<string, number>();
  private copied = 0;

  constructor(
    private readonly tokens: readonly string[],
    private readonly known: ReadonlyMap<string, string>,
  ) {}

  take(...expected: string[]): boolean {
    const isNext = expected.every((token, index) => this.tokens[this.at + index] === token);
    if (isNext) this.at += expected.length;
    return isNext;
  }

  /** As in `string Folder => value`, and not in a lambda. */
  takeArrow(): boolean {
    return this.tokens[this.at - 2] === 'string' && this.take('=>');
  }

  /** A name that is assigned in two places has no one value. */
  define(name: string, values: string[]): void {
    if (!this.definedAt.has(name)) this.definedAt.set(name, this.at);
    this.values.set(name, this.definedAt.get(name) === this.at ? values : [`$(${name})`]);
  }

  expression(depth: number): string[] {
    if (depth > MAX_DEPTH) return ['$(...)'];
    let values = this.operand(depth);
    while (this.take('+')) values = [bounded(`${values[0] ?? ''}${this.operand(depth)[0] ?? ''}`)];
    if (!this.take('?')) return values;
    const chosen = this.expression(depth + 1);
    return this.take(':') ? [...chosen, ...this.expression(depth + 1)] : ['$(...)'];
  }

  private operand(depth: number): string[] {
    const token = this.tokens[this.at] ?? '';
    if (/^[$@]*"/.test(token)) return [this.stringOf(this.tokens[this.at++]!)];
    if (this.take('(')) return this.list(')', depth);
    if (this.take('new')) {
      // Such as `new string[] {` or `new List<string>() {`.
      while (/^[\w.<>[\]]/.test(this.tokens[this.at] ?? '')) this.at++;
      if (this.take('(', ')') && this.tokens[this.at] !== '{') return [];
    }
    if (this.take('{')) return this.list('}', depth);
    if (this.take('[')) return this.list(']', depth);
    if (!/^\w/.test(this.tokens[this.at] ?? '')) return ['$(...)'];
    let name = this.tokens[this.at++]!;
    while (this.take('.')) name = this.tokens[this.at++] ?? '';
    if (!this.take('(')) return this.valuesOf(name);
    const operands = this.list(')', depth);
    if (name === 'Combine') return [bounded(operands.slice(Math.max(0, operands.findLastIndex(isRooted))).join('/'))];
    if (name === 'GetFullPath') return operands;
    return [name === 'GetModuleDirectory' ? `$(module ${operands[0]})` : `$(${name})`];
  }

  private list(end: string, depth: number): string[] {
    const values: string[][] = [];
    while (!this.take(end)) {
      values.push(this.expression(depth + 1));
      if (!this.take(',') && this.tokens[this.at] !== end) return [...values.flat(), '$(...)'];
    }
    return values.flat();
  }

  private valuesOf(name: string): string[] {
    const values = this.known.has(name) ? [this.known.get(name)!] : this.values.get(name);
    this.copied += values?.length ?? 0;
    return values && this.copied < this.tokens.length * MAX_DEPTH ? values : [`$(${name})`];
  }

  private stringOf(token: string): string {
    const text = token.slice(token.indexOf('"') + 1, -1).replaceAll('\\\\', '\\');
    if (!/^@?\$/.test(token)) return text;
    return bounded(text.replace(/\{([^{}]*)\}/g, (_, name: string) => this.valuesOf(name)[0] ?? ''));
  }
}

function bounded(value: string): string {
  return value.length > MAX_VALUE_LENGTH ? '$(...)' : value;
}
