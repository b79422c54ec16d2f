import type { Argument } from '../../build/cmake/commands.js';
import type { Budget } from '../script/budget.js';
import { alternativesOf, anyOf, concatenate, isKnown, OR, outside, unionOfWords, unknown } from '../script/values.js';
import { Variables } from '../script/variables.js';

export interface CMakeValue {
  /** A list is separated by semicolons. */
  text: string;
  /** It depends on an undecided condition or on the user's choice, so a test of it decides nothing. */
  isUncertain: boolean;
}

/** Starts the name under which a setting waits for the end of its scope. */
const FOR_PARENT = '^';
const TOKEN = /\\[^]|\$(?:ENV|CACHE)?\{|\}/g;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '', '\n': '', '\r': '' };
const EMPTY_AT_FIRST = /^CMAKE_(\w+_FLAGS\w*|MODULE_PATH|PREFIX_PATH)$/;
const FROM_OUTSIDE = /_BINARY_DIR$|^CMAKE_(INSTALL_|DL_LIBS|THREAD_LIBS|ROOT|SYSROOT|\w+_(IMPLICIT|TOOLKIT)_)/;

/** Copying text is much quicker than splitting it. */
const costOfCopying = (text = ''): number => 1 + (text.length >> 3);

/** The items of lists, with every alternative and without empty items. */
export const itemsOf = (words: readonly string[]): string[] => words.flatMap((word) => word.match(/[^;\v]+/g) ?? []);

export function union(texts: readonly string[]): string {
  if (texts.some((text) => text.includes(';')))
    return [...new Set(texts.flatMap((text) => (text === '' ? [] : text.split(';'))))].join(';');
  return texts.some((text) => /(^|\s)-/.test(text)) ? unionOfWords(texts) : anyOf(texts);
}

/** CMake's variables and cache, and the expansion of arguments. */
export class CMakeScope {
  readonly variables: Variables<CMakeValue>;
  readonly cache = new Map<string, CMakeValue>();
  /** In lower case. A variable that starts with one of these names comes from that package. */
  readonly packages = new Set<string>();
  /** Whether an uncertain value was read since the current command began. */
  isUncertain = false;

  constructor(private readonly budget: Budget) {
    this.variables = new Variables(budget, (values, name) =>
      this.merge(values.map((value) => value ?? this.cache.get(name))),
    );
  }

  merge(values: readonly (CMakeValue | undefined)[]): CMakeValue {
    const texts = values.map((value) => value?.text ?? '');
    // Most branches only append to a list.
    const longest = texts.reduce((left, right) => (right.length > left.length ? right : left));
    const isAppended =
      longest.includes(';') && texts.every((text) => text === '' || text === longest || longest.startsWith(`${text};`));
    this.budget.spend(texts.length * (isAppended ? costOfCopying(longest) : longest.length));
    const isSame = values.every((value) => value && !value.isUncertain && value.text === texts[0]);
    return { text: isAppended ? longest : union(texts), isUncertain: !isSame };
  }

  lookUp(name: string): CMakeValue | undefined {
    const value = this.variables.get(name) ?? this.cache.get(name);
    this.budget.spend(costOfCopying(value?.text));
    this.isUncertain ||= value?.isUncertain ?? false;
    return value;
  }

  /** The value of a variable that is being changed, and that is empty if it was never set. */
  current(name: string): string {
    return this.lookUp(name)?.text ?? '';
  }

  /** The value of `${name}`. */
  valueOf(name: string): string {
    if (name.includes(OR)) return union(alternativesOf(name).map((each) => this.valueOf(each)));
    const value = this.lookUp(name);
    if (value) return value.text;
    this.isUncertain = true;
    if (EMPTY_AT_FIRST.test(name)) return '';
    return (FROM_OUTSIDE.test(name) || this.isOfPackage(name) ? outside : unknown)(`\${${name}}`);
  }

  set(name: string, text: string | undefined, isUncertain = this.isUncertain): void {
    this.budget.spend(costOfCopying(text));
    const value = text === undefined ? undefined : { text, isUncertain };
    if (!name.includes(OR)) this.variables.set(name, value);
    else for (const each of alternativesOf(name)) this.variables.set(each, this.merge([this.lookUp(each), value]));
  }

  /** Marks a variable as uncertain, since a command may have changed it. */
  doubt(name: string, addition?: string): void {
    const value = this.variables.get(name);
    if (value) this.set(name, addition === undefined ? value.text : `${value.text};${addition}`, true);
  }

  setInParent(name: string, text: string): void {
    for (const each of alternativesOf(name)) this.set(FOR_PARENT + each, text, this.isUncertain || each !== name);
  }

  /** Runs the body of a function or the file of a subdirectory. */
  inChild(work: () => void): void {
    const settings = this.variables.scoped(work);
    for (const [key, value] of settings) {
      if (!key.startsWith(FOR_PARENT) || !value) continue;
      const name = key.slice(FOR_PARENT.length);
      const before = value.isUncertain ? this.variables.get(name) : undefined;
      this.variables.set(name, before ? this.merge([before, value]) : value);
    }
  }

  /** The words that a command gets. `ownName` is a variable that counts as empty if it was never set. */
  expand(args: readonly Argument[], ownName?: string): string[] {
    return args.flatMap((argument) => {
      const text = this.expandOne(argument, ownName);
      return argument.quoting === 'none' ? text.split(';').filter((word) => word !== '') : text;
    });
  }

  expandOne({ text, quoting }: Argument, ownName?: string): string {
    this.budget.spend(8 + text.length);
    if (quoting === 'brackets' || !/[$\\]/.test(text)) return text;
    const open = [{ opener: '', pieces: [] as string[] }];
    let from = 0;
    for (const { 0: token, index } of text.matchAll(TOKEN)) {
      const { opener, pieces } = open.at(-1)!;
      pieces.push(text.slice(from, index));
      from = index + token.length;
      if (token.startsWith('\\')) pieces.push(ESCAPES[token[1]!] ?? token[1]!);
      else if (token !== '}') open.push({ opener: token, pieces: [] });
      else if (opener === '') pieces.push(token);
      else {
        open.pop();
        const name = concatenate(pieces);
        const value =
          opener === '$ENV{' ? this.environment(name) : name === ownName ? this.current(name) : this.valueOf(name);
        open.at(-1)!.pieces.push(value);
      }
    }
    const result = open.length > 1 ? unknown(text) : concatenate([...open[0]!.pieces, text.slice(from)]);
    this.budget.spend(result.length);
    this.isUncertain ||= !isKnown(result);
    return result;
  }

  private environment(name: string): string {
    const isSdk = /SDK|IDF_PATH|^(HOME|ProgramFiles|VCPKG|QTDIR|BOOST|CUDA)/i.test(name);
    return this.lookUp(`ENV{${name}}`)?.text ?? (isSdk ? outside : unknown)(`$ENV{${name}}`);
  }

  private isOfPackage(name: string): boolean {
    const lower = name.slice(0, 64).toLowerCase();
    for (let end = 1; end < lower.length; end++) {
      // Qt5Core_INCLUDE_DIRS comes from Qt5.
      if ((lower[end] === '_' || /\d/.test(lower[end - 1]!)) && this.packages.has(lower.slice(0, end))) return true;
    }
    return false;
  }
}
