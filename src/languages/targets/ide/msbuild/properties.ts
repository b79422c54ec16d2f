import { ancestorsOf, joinPath, parentOf } from '../../../../tree/paths.js';
import { absolutePath, hasMacro, isRooted, pathFromRoot } from '../paths.js';
import type { IdeWorkspace } from '../workspace.js';

const MAX_NESTING = 16;
/** Far longer than any real list of folders. */
const MAX_VALUE_LENGTH = 100_000;
const TOO_LONG = '$(a value that is too long)';

type Method = (value: string, ...operands: string[]) => string | boolean;

function trimEnd(value: string, characters: string): string {
  const dropped = new Set(characters || ' ');
  let end = value.length;
  while (end > 0 && dropped.has(value[end - 1]!)) end--;
  return value.slice(0, end);
}

const STRING_METHODS = new Map<string, Method>([
  ['contains', (value, part = '') => value.includes(part)],
  ['startswith', (value, part = '') => value.startsWith(part)],
  ['endswith', (value, part = '') => value.endsWith(part)],
  ['tolower', (value) => value.toLowerCase()],
  ['tolowerinvariant', (value) => value.toLowerCase()],
  ['toupper', (value) => value.toUpperCase()],
  ['trim', (value) => value.trim()],
  ['trimend', (value, ...characters) => trimEnd(value, characters.join('').replaceAll('\\', '\\/'))],
  ['replace', (value, old = '', fresh = '') => (old && fresh.length < 200 ? value.split(old).join(fresh) : TOO_LONG)],
]);

/** Where the parenthesis at `open` closes, or -1. */
export function closingParenthesis(text: string, open: number): number {
  for (let at = open, depth = 0; at < text.length; at++) {
    if (text[at] === '(') depth++;
    else if (text[at] === ')' && --depth === 0) return at;
  }
  return -1;
}

function splitOperands(text: string): string[] {
  const operands: string[] = [];
  let [start, depth, quote] = [0, 0, ''];
  for (let at = 0; at <= text.length; at++) {
    const character = text[at] ?? '';
    if (character === '(') depth++;
    else if (character === ')') depth--;
    else if (depth === 0 && /['"`]/.test(character)) quote = quote === character ? '' : quote || character;
    else if (character === '' || (character === ',' && depth === 0 && !quote)) {
      operands.push(
        text
          .slice(start, at)
          .trim()
          .replace(/^['"`]|['"`]$/g, ''),
      );
      start = at + 1;
    }
  }
  return operands;
}

/** The properties of one evaluation. What cannot be expanded stays in the text as `$(...)`. */
export class Properties {
  private readonly values = new Map<string, string>();
  /** Whether anything asked for `$(SolutionDir)`. */
  usesSolution = false;

  constructor(
    private readonly workspace: IdeWorkspace,
    /** The project's folder. */
    private readonly home: string,
  ) {}

  get(name: string): string | undefined {
    if (name === 'solutiondir') this.usesSolution = true;
    return this.values.get(name);
  }

  /** `name` is in lower case. */
  set(name: string, value: string): void {
    this.values.set(name, value);
  }

  expand(text: string, depth = 0): string {
    let result = '';
    let done = 0;
    for (let start = text.indexOf('$('); start >= 0; start = text.indexOf('$(', done)) {
      const end = closingParenthesis(text, start + 1);
      if (end < 0) break;
      const value = depth < MAX_NESTING ? this.evaluate(text.slice(start + 2, end).trim(), depth + 1) : undefined;
      result += text.slice(done, start) + (value ?? text.slice(start, end + 1));
      done = end + 1;
      if (result.length > MAX_VALUE_LENGTH) break;
    }
    this.workspace.budget.spend(text.length + result.length + 1);
    return result.length > MAX_VALUE_LENGTH ? TOO_LONG : result + text.slice(done);
  }

  /** `Name` or `[Class]::Function(...)`, and then any number of `.Method(...)`. */
  private evaluate(expression: string, depth: number): string | undefined {
    const head = /^(?:\[[\w.]+\]::(\w+)(?=\()|[\w-]+)/.exec(expression);
    if (!head) return undefined;
    let at = head[0].length;
    const takeOperands = (): string[] | undefined => {
      const end = closingParenthesis(expression, at);
      if (end < 0) return undefined;
      const operands = splitOperands(expression.slice(at + 1, end)).map((operand) => this.expand(operand, depth));
      at = end + 1;
      return operands.some(hasMacro) ? undefined : operands;
    };
    let value = head[1] ? this.call(head[1].toLowerCase(), takeOperands()) : this.get(head[0].toLowerCase());
    const methodName = /\.(\w+)(?=\()/y;
    while (value !== undefined && at < expression.length) {
      methodName.lastIndex = at;
      const method = STRING_METHODS.get(methodName.exec(expression)?.[1]!.toLowerCase() ?? '');
      at = methodName.lastIndex;
      const operands = method && takeOperands();
      this.workspace.budget.spend(value.length);
      if (!operands || hasMacro(value) || value.length > MAX_VALUE_LENGTH) return undefined;
      value = String(method(value, ...operands.slice(0, 8)));
      this.workspace.budget.spend(value.length);
    }
    return value;
  }

  private call(name: string, operands: string[] | undefined): string | undefined {
    if (!operands) return undefined;
    const [first = '', second = ''] = operands;
    const joined = (): string => operands.slice(Math.max(0, operands.findLastIndex(isRooted))).join('/');
    switch (name) {
      case 'combine':
        return joined();
      case 'getfullpath':
      case 'normalizepath':
        return this.fullPath(joined());
      case 'normalizedirectory':
        return withSlash(this.fullPath(joined()));
      case 'ensuretrailingslash':
        return first && withSlash(first);
      case 'getdirectoryname':
        return parentOf(first.replaceAll('\\', '/'));
      case 'valueordefault':
        return first || second;
      case 'getdirectorynameoffileabove':
        return this.folderAbove(first, second) ?? '';
      case 'getpathoffileabove': {
        const folder = this.folderAbove(second || (this.get('msbuildthisfiledirectory') ?? ''), first);
        return folder === undefined ? '' : `${folder}/${first}`;
      }
      default:
        return undefined;
    }
  }

  private fullPath(written: string): string {
    const path = pathFromRoot(this.home, written);
    if (path === undefined) return written;
    return /[\\/]$/.test(written) ? withSlash(absolutePath(path)) : absolutePath(path);
  }

  /** The nearest folder, from `start` up, that holds a file of this name. */
  folderAbove(start: string, name: string): string | undefined {
    const from = pathFromRoot(this.home, start);
    const folders = from === undefined ? [] : ancestorsOf(joinPath(from, '_'));
    this.workspace.budget.spend(folders.length * start.length);
    const folder = folders.find((each) => this.workspace.paths.find(each, name, 'file'));
    return folder === undefined ? undefined : absolutePath(folder);
  }
}

function withSlash(path: string): string {
  return /[\\/]$/.test(path) ? path : `${path}/`;
}
