import { words } from '../../../collections.js';
import { append } from '../../../language/limits.js';
import { CONDITIONAL, INDIRECT, OWN_FOLDER, Scopes, ROOT_FOLDER, UNKNOWN, unwritten } from '../values.js';
import { WORK_FOLDER, type Composer, type BuildValue } from '../values.js';
import type { Word } from '../logical-lines.js';
import { BLANKS, referenceEnd, splitOutside } from './syntax.js';

/** Text that make expands each time that it is used. */
export interface Deferred extends Word {
  traits: number;
}

/** The folders of make itself, Automake, Kbuild and Android. */
const FOLDERS = new Map([
  ...['CURDIR', 'PWD', 'srcdir'].map((name) => [name, WORK_FOLDER] as const),
  ...['LOCAL_PATH', 'src'].map((name) => [name, OWN_FOLDER] as const),
  ...['top_srcdir', 'abs_top_srcdir', 'srctree'].map((name) => [name, ROOT_FOLDER] as const),
]);
const OWN_FOLDER_IDIOM = /^dir\s+(\$[({](abs|real)path\s+)?\$[({]lastword\s+\$[({]MAKEFILE_LIST[)}]+$/;
/** Functions that give some or all of the words of their last argument. */
const SELECTING = words('strip sort abspath realpath filter filter-out');
const MAX_DEPTH = 24;
const MAX_REFERENCE_LENGTH = 100_000;

/** Make's variables, and those of its functions that keep a word's name. */
export class WordExpander {
  readonly variables: Scopes<BuildValue | Deferred>;
  /** Called with each pattern of a `$(wildcard ...)`. */
  onWildcard: (pattern: BuildValue) => void = () => {};
  /** The offsets of the words that `filter` and `filter-out` compare with. */
  readonly excluded = new Set<number>();
  private readonly active = new Set<string>();
  private depth = 0;

  constructor(private readonly composer: Composer) {
    this.variables = new Scopes(composer);
  }

  expand(source: Deferred): BuildValue[] {
    const values: BuildValue[] = [];
    this.depth++;
    for (const word of splitOutside(source, BLANKS))
      if (word.text) append(values, this.expandWord(word, source.traits));
    this.depth--;
    return values;
  }

  private expandWord({ start, text }: Word, traits: number): BuildValue[] {
    if (!text.includes('$')) return [{ start, end: start + text.length, text, traits }];
    const place = { start, end: start + text.length, traits };
    if (this.depth > MAX_DEPTH || text.length > MAX_REFERENCE_LENGTH) return [{ ...place, text: UNKNOWN }];
    const pieces: (string | readonly BuildValue[])[] = [];
    let from = 0;
    for (let at; (at = text.indexOf('$', from)) >= 0;) {
      const end = referenceEnd(text, at);
      const inner = { start: start + at + 2, text: text.slice(at + 2, end - 1), traits };
      pieces.push(text.slice(from, at), inner.text ? this.reference(inner) : this.valuesOf(text[at + 1] ?? ''));
      from = end;
    }
    // Kbuild's $(srctree)/$(src).
    const fromOwn = (value: BuildValue): BuildValue =>
      value.text.includes(`${ROOT_FOLDER}/${OWN_FOLDER}`)
        ? { ...value, text: value.text.replace(`${ROOT_FOLDER}/`, '') }
        : value;
    return this.composer.join(place, [...pieces, text.slice(from)]).map(fromOwn);
  }

  private valuesOf(name: string): readonly BuildValue[] {
    const unknown = [unwritten(FOLDERS.get(name) ?? UNKNOWN)];
    const items = this.variables.get(name);
    if (!items || this.active.has(name)) return unknown;
    const values: BuildValue[] = [];
    this.active.add(name);
    const isWhole = items.every((item) => {
      const isWithinBudget = this.composer.takeSteps('end' in item ? 1 : item.text.length);
      return isWithinBudget && append(values, 'end' in item ? [item] : this.expand(item));
    });
    this.active.delete(name);
    return !isWhole || (FOLDERS.has(name) && values.some(({ text }) => /[\0@]/.test(text))) ? unknown : values;
  }

  private reference(inner: Deferred): readonly BuildValue[] {
    if (/^[\w.-]+$/.test(inner.text)) return this.valuesOf(inner.text);
    const [, name, from, to] = /^([\w.-]+):([^=]*)=(.*)$/s.exec(inner.text) ?? [];
    if (name) {
      const percent = from!.includes('%') ? '' : '%';
      const literal = (text: string): string => this.single({ ...inner, text: percent + text });
      return this.substitute(literal(from!), literal(to!), this.valuesOf(name));
    }
    if (OWN_FOLDER_IDIOM.test(inner.text)) return [unwritten(`${OWN_FOLDER}/`)];
    const [head = '', callee = ''] = /^([a-z-]+)\s+/.exec(inner.text) ?? [];
    const rest = { start: inner.start + head.length, text: inner.text.slice(head.length) };
    const args = splitOutside(rest, ',', callee === 'call' ? 9 : 2).map((word) => ({ ...word, traits: inner.traits }));
    return this.call(callee, args) ?? [unwritten(UNKNOWN)];
  }

  private call(name: string, args: readonly Deferred[]): readonly BuildValue[] | undefined {
    const [first, second, third] = args as [Deferred, Deferred?, Deferred?];
    if (name.startsWith('filter')) for (const { start } of this.expand(first)) this.excluded.add(start);
    if (SELECTING.has(name)) return this.expand(args.at(-1)!);
    if (name === 'wildcard') this.expand(first).forEach(this.onWildcard);
    if (name === 'call') return this.invoke(first.text.trim(), args.slice(1));
    if (!second) return undefined;
    if (name === 'if') return args.slice(1).flatMap((branch) => this.expand(branch));
    if (name === 'addprefix') return this.composer.join(unwritten(''), [this.single(first), this.expand(second)]);
    if (name === 'addsuffix') return this.substitute('%', `%${this.single(first)}`, this.expand(second));
    if (!third) return undefined;
    if (name === 'patsubst') return this.substitute(this.single(first), this.single(second), this.expand(third));
    if (name !== 'foreach') return undefined;
    const items = this.expand(second).map((item) => ({ ...item, traits: item.traits & ~CONDITIONAL }));
    return items.length === 0
      ? []
      : this.variables.within(() => {
          this.variables.set(first.text.trim(), items);
          return this.expand(third);
        });
  }

  private invoke(name: string, args: readonly Deferred[]): readonly BuildValue[] {
    const lists = args.map((argument) => this.expand(argument));
    return this.variables.within(() => {
      lists.forEach((values, index) => this.variables.set(String(index + 1), values));
      return this.valuesOf(name);
    });
  }

  private single(source: Deferred): string {
    const [value, secondValue] = this.expand(source);
    return secondValue ? UNKNOWN : (value?.text ?? '');
  }

  private substitute(pattern: string, replacement: string, values: readonly BuildValue[]): BuildValue[] {
    const [head = '', tail] = pattern.split('%');
    if (tail === undefined || !this.composer.takeSteps(values.length * (1 + (replacement.length >> 4))))
      return [unwritten(UNKNOWN)];
    return values.map((value) => {
      if (!value.text.startsWith(head) || !value.text.endsWith(tail)) return value;
      const text = replacement.replace('%', () => value.text.slice(head.length, value.text.length - tail.length));
      if (text !== value.text && text.endsWith(value.text)) this.composer.markConsumed(value);
      if (text.endsWith(value.text)) return { ...value, text };
      // An object that is named after a source is fixed with it.
      return /\.\w+$/.test(value.text) ? unwritten(text) : { ...value, text, traits: value.traits | INDIRECT };
    });
  }
}
