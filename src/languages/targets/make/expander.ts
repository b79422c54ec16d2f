import { referenceEnd, splitOutside } from '../../build/make/syntax.js';
import type { SourceTree } from '../script/source-tree.js';
import { alternativesOf, concatenate, isKnown, OR, unionOfWords, unknown } from '../script/values.js';
import { Variables } from '../script/variables.js';
import type { Origin } from '../target.js';
import { TEXT_FUNCTIONS, wordsIn, type Caller } from './functions.js';

/** What one assignment gave, or what the branches of a condition gave. */
type ValuePart = { text: string; isExpanded: boolean; origin?: Origin } | { branches: ValuePart[][] };

interface MakeVariable {
  parts: readonly ValuePart[];
  /** It was set with `:=`, so what is appended is expanded at once. */
  isSimple: boolean;
  /** It depends on an undecided condition or on the user's choice. */
  isUncertain: boolean;
}

interface Binding {
  read(): string;
  isUncertain: boolean;
  serial: number;
}

export interface Host {
  /** The value of a variable that no Makefile sets, if it is known. */
  defaultOf(name: string): string | undefined;
  evaluate(text: string): void;
}

const LONG_VALUE = 300;
const OTHER_OPTION = /(?<=\s)-[DWUfl](?:[^\s"';]|"[^"\n]{0,200}"|'[^'\n]{0,200}')+(?!\S)/g;

function merge(variables: (MakeVariable | undefined)[]): MakeVariable {
  const lists = variables.map((variable) => variable?.parts ?? []);
  let shared = 0;
  while (lists.every((parts) => shared < parts.length && parts[shared] === lists[0]![shared])) shared++;
  return {
    parts: [...lists[0]!.slice(0, shared), { branches: lists.map((parts) => parts.slice(shared)) }],
    isSimple: variables.every((variable) => variable?.isSimple ?? true),
    isUncertain: true,
  };
}

/** Make's variables, and the expansion of text. */
export class Expander implements Caller {
  readonly variables: Variables<MakeVariable>;
  /** For each include option, the assignment that first spelled it out. */
  readonly origins = new Map<string, Origin>();
  isUncertain = false;
  private readonly active = new Set<string>();
  /** Automatic variables, and those of `call` and `foreach`. A name stays here when its binding ends. */
  private readonly bindings = new Map<string, Binding | undefined>();
  private bindingCount = 0;
  /** The serial number of the oldest binding that the current value depends on. */
  private oldestRead = Infinity;
  /** A recipe is expanded for every object, and most of its variables have the same value each time. */
  private readonly cache = new Map<string, { text: string; isUncertain: boolean; version: number }>();

  constructor(
    readonly sources: SourceTree,
    readonly folder: string,
    private readonly host: Host,
  ) {
    this.variables = new Variables(sources.budget, merge);
  }

  define(name: string, text: string): void {
    this.variables.set(name, { parts: [{ text, isExpanded: true }], isSimple: true, isUncertain: false });
  }

  /** Gives a variable a value that hides any other. Returns the function that ends the binding. */
  bind(name: string, read: () => string, isUncertain = false): () => void {
    const earlier = this.bindings.get(name);
    if (!this.bindings.has(name)) this.cache.clear();
    this.bindings.set(name, { read, isUncertain, serial: ++this.bindingCount });
    return () => this.bindings.set(name, earlier);
  }

  assign(name: string, operator: string, written: string, origin: Origin): void {
    const earlier = this.variables.get(name);
    if (operator === '?' && earlier && !earlier.isUncertain) return;
    const isSimple = operator === '+' ? (earlier?.isSimple ?? false) : /^[:!]/.test(operator);
    const source = operator === '!' ? `$(shell ${written})` : written;
    const [text, isUncertain] = isSimple ? this.observed(() => this.expand(source)) : [source, false];
    const part = { text, isExpanded: isSimple, origin };
    const kept = operator === '+' ? earlier : undefined;
    this.sources.budget.spend(8 + (kept?.parts.length ?? 0));
    const variable = {
      parts: [...(kept?.parts ?? []), part],
      isSimple,
      isUncertain: isUncertain || operator === '?' || !!kept?.isUncertain,
    };
    this.variables.set(name, operator === '?' && earlier ? merge([earlier, variable]) : variable);
    if (isSimple) this.recordOrigins(text, origin);
  }

  /** The result of `work`, and whether it read an uncertain value. */
  observed<Result>(work: () => Result): [Result, boolean] {
    const before = this.isUncertain;
    this.isUncertain = false;
    const result = work();
    const { isUncertain } = this;
    this.isUncertain ||= before;
    return [result, isUncertain];
  }

  expand(text: string): string {
    const { budget } = this.sources;
    budget.spend(4 + text.length);
    if (!text.includes('$')) return text;
    const pieces: string[] = [];
    let from = 0;
    for (let at; (at = text.indexOf('$', from)) >= 0;) {
      const end = referenceEnd(text, at);
      const inner = end === at + 2 ? (text[at + 1] ?? '$') : text.slice(at + 2, end - 1);
      const value = inner === '$' ? inner : budget.nested(() => this.reference(inner));
      budget.spend(8 + value.length);
      pieces.push(text.slice(from, at), value);
      from = end;
    }
    const result = concatenate([...pieces, text.slice(from)]);
    budget.spend(result.length);
    return result;
  }

  valueOf(name: string): string {
    if (name.includes(OR)) return unionOfWords(alternativesOf(name).map((each) => this.valueOf(each)));
    if (this.bindings.has(name)) {
      const binding = this.bindings.get(name);
      this.oldestRead = Math.min(this.oldestRead, binding?.serial ?? 0);
      this.isUncertain ||= binding?.isUncertain ?? false;
      if (binding) return binding.read();
    }
    const { version } = this.variables;
    const cached = this.cache.get(name);
    if (cached?.version === version) {
      this.isUncertain ||= cached.isUncertain;
      return cached.text;
    }
    if (this.active.has(name)) return '';
    const [outerRead, newestBinding] = [this.oldestRead, this.bindingCount];
    this.active.add(name);
    this.oldestRead = Infinity;
    const [text, isUncertain] = this.observed(() => this.shortened(this.recursiveValueOf(name)));
    if (this.oldestRead > newestBinding) this.cache.set(name, { text, isUncertain, version });
    this.oldestRead = Math.min(outerRead, this.oldestRead);
    this.active.delete(name);
    return text;
  }

  /** Long lists of options would be copied for every object, and few of them bear on the path. */
  private shortened(text: string): string {
    if (text.length < LONG_VALUE || !text.includes(' -')) return text;
    const rest = text.replace(OTHER_OPTION, '').replace(/[ \v]{2,}/g, ' ');
    this.isUncertain ||= rest !== text;
    return rest;
  }

  private recursiveValueOf(name: string): string {
    const variable = this.variables.get(name);
    this.isUncertain ||= variable?.isUncertain ?? true;
    return variable ? this.join(variable.parts) : (this.host.defaultOf(name) ?? unknown(`$(${name})`));
  }

  private join(parts: readonly ValuePart[]): string {
    const texts = parts.map((part) => {
      this.sources.budget.spend(4);
      if ('branches' in part) return unionOfWords(part.branches.map((each) => this.join(each)));
      if (part.isExpanded) return part.text;
      const text = this.expand(part.text);
      if (part.origin) this.recordOrigins(text, part.origin);
      return text;
    });
    return texts.filter((text) => text !== '').join(' ');
  }

  private recordOrigins(text: string, origin: Origin): void {
    for (const word of text.match(/(?<!\S)(-[Ii]|[\0\x05`])\S+/g) ?? [])
      if (!this.origins.has(word)) this.origins.set(word, origin);
  }

  private reference(inner: string): string {
    const [head, name] = /^([a-z-]+)[ \t]+/.exec(inner) ?? [];
    if (head) {
      const result = this.callBuiltIn(name!, inner.slice(head.length)) ?? unknown(`$(${inner})`);
      this.isUncertain ||= !isKnown(result);
      return result;
    }
    const [variable, substitution] = inner.includes(':') ? split(inner, ':', 2) : [inner];
    const value = this.valueOf(this.expand(variable!));
    if (substitution === undefined) return value;
    const [from = '', to = ''] = split(substitution, '=', 2).map((each) => this.expand(each));
    const percent = from.includes('%') ? '' : '%';
    return TEXT_FUNCTIONS.patsubst!(this, percent + from, percent + to, value);
  }

  private callBuiltIn(name: string, text: string): string | undefined {
    if (Object.hasOwn(TEXT_FUNCTIONS, name)) {
      const run = TEXT_FUNCTIONS[name]!;
      const written = split(text, ',', run.length - 1);
      if (written.length < run.length - 1) return undefined;
      return this.observed(() => run(this, ...written.map((each) => this.expand(each))))[0];
    }
    if (name === 'if') return this.choose(split(text, ',', 3));
    if (name === 'or' || name === 'and') return this.combine(name, split(text, ','));
    if (name === 'foreach') return this.loop(split(text, ',', 3));
    if (name === 'call') return this.call(split(text, ','));
    if (name === 'eval') this.host.evaluate(this.expand(text));
    return /^(eval|info|warning|error)$/.test(name) ? '' : undefined;
  }

  private choose([condition = '', ...branches]: string[]): string {
    const [value, isUncertain] = this.observed(() => this.expand(condition).trim());
    if (!isUncertain) return this.expand(branches[value === '' ? 1 : 0] ?? '');
    const run = (at: number) => () => this.expand(branches[at] ?? '');
    const texts = this.variables.choose([
      { test: () => undefined, run: run(0) },
      { test: () => true, run: run(1) },
    ]) as string[];
    // Commands are not lists of words.
    return texts.some((text) => /[\n;]/.test(text)) ? texts.join('\n') : unionOfWords(texts);
  }

  private combine(name: string, operands: readonly string[]): string {
    const possible: string[] = [];
    for (const operand of operands) {
      const [value, isUncertain] = this.observed(() => this.expand(operand).trim());
      if (name === 'and') possible.length = 0;
      if (value !== '') possible.push(value);
      if (!isUncertain && (value === '') === (name === 'and')) break;
    }
    return unionOfWords(possible);
  }

  private loop([variable = '', list = '', body = '']: string[]): string {
    const texts = wordsIn(this.expand(list)).map((word) => {
      const unbind = this.bind(variable.trim(), () => word, !isKnown(word));
      const text = this.expand(body);
      unbind();
      return text;
    });
    return texts.join(' ');
  }

  private call(written: readonly string[]): string {
    const args = written.map((each) => this.observed(() => this.expand(each)));
    // The arguments of an outer call must not show through.
    while (this.bindings.get(`${args.length}`) || args.length < 4) args.push(['', false]);
    const ends = args.map(([text, isUncertain], at) => this.bind(`${at}`, () => text, isUncertain));
    this.sources.budget.spend(args.length * 16);
    const result = this.recursiveValueOf(args[0]![0].trim());
    for (const unbind of ends) unbind();
    return result;
  }
}

/** At most `count` parts. */
export function split(text: string, separator: string, count = Infinity): string[] {
  return splitOutside({ start: 0, text }, separator, count - 1).map((part) => part.text);
}
