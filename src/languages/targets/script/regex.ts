// A script's regular expressions are never given to JavaScript's engine, which can backtrack for years.
import type { Budget } from './budget.js';

export interface RegexMatch {
  start: number;
  end: number;
  /** The first is the whole match. */
  groups: string[];
}

export type Regex = (text: string, from: number) => RegexMatch | undefined;

/** Jumps are relative. A fork tries its first way before its second. */
type Instruction =
  | { kind: 'character'; accepts: (character: string) => boolean }
  | { kind: 'fork'; first: number; second: number }
  | { kind: 'save'; slot: number }
  | { kind: 'start' | 'end' };

const MAX_PATTERN_LENGTH = 1000;
const TOKEN = /\\.|\[\^?\]?[^\]]*\]|./gs;

const fork = (first: number, second = first): Instruction => ({ kind: 'fork', first, second });

/** Compiles CMake's dialect: `^ $ . [] * + ? | ()`. Undefined for a pattern that is malformed or too long. */
export function compileRegex(pattern: string, budget: Budget): Regex | undefined {
  if (pattern.length > MAX_PATTERN_LENGTH) return undefined;
  budget.spend(pattern.length * 16);
  const tokens = pattern.match(TOKEN) ?? [];
  let [at, groupCount, isMalformed] = [0, 0, false];

  function group(): Instruction[] {
    const slot = 2 * groupCount++;
    return [{ kind: 'save', slot }, ...alternatives(), { kind: 'save', slot: slot + 1 }];
  }

  function alternatives(): Instruction[] {
    const left: Instruction[] = [];
    while (at < tokens.length && tokens[at] !== '|' && tokens[at] !== ')') left.push(...repeated(atom()));
    if (tokens[at] !== '|') return left;
    at++;
    const right = alternatives();
    return [fork(1, left.length + 2), ...left, fork(right.length + 1), ...right];
  }

  function repeated(body: Instruction[]): Instruction[] {
    if (!/^[*+?]$/.test(tokens[at] ?? '')) return body;
    const operator = tokens[at++];
    const loop = operator === '?' ? body : [...body, fork(-body.length, 1)];
    return operator === '+' ? loop : [fork(1, loop.length + 1), ...loop];
  }

  function atom(): Instruction[] {
    const token = tokens[at++]!;
    if (token === '^' || token === '$') return [{ kind: token === '^' ? 'start' : 'end' }];
    isMalformed ||= /^[*+?[]$/.test(token);
    if (token !== '(') return [{ kind: 'character', accepts: testOf(token) }];
    const body = group();
    if (tokens[at++] !== ')') isMalformed = true;
    return body;
  }

  const program = group();
  return isMalformed || at < tokens.length ? undefined : (text, from) => search(program, text, from, budget);
}

function testOf(token: string): (character: string) => boolean {
  if (token === '.') return () => true;
  if (!token.startsWith('[')) return (character) => character === token.at(-1);
  const isNegated = token[1] === '^';
  const ranges = [...token.slice(isNegated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gs)];
  return (character) => isNegated !== ranges.some(([, low, high]) => character >= low! && character <= (high ?? low!));
}

/** Tries each instruction at each position at most once. */
function search(program: readonly Instruction[], text: string, from: number, budget: Budget): RegexMatch | undefined {
  const tried = new Set<number>();
  for (let start = from; start <= text.length; start++) {
    for (const pending: [number, number, number[]][] = [[0, start, []]]; pending.length > 0;) {
      const [at, position, slots] = pending.pop()!;
      const instruction = program[at];
      if (!instruction) {
        const groups = Array.from({ length: slots.length / 2 }, (_, index) =>
          text.slice(slots[2 * index] ?? 0, slots[2 * index + 1] ?? 0),
        );
        return { start, end: position, groups };
      }
      if (tried.has(position * program.length + at)) continue;
      tried.add(position * program.length + at);
      budget.spend(4 + slots.length);
      if (instruction.kind === 'fork')
        pending.push([at + instruction.second, position, slots], [at + instruction.first, position, slots]);
      else if (instruction.kind === 'save')
        pending.push([at + 1, position, Object.assign([...slots], { [instruction.slot]: position })]);
      else if (instruction.kind === 'character') {
        if (position < text.length && instruction.accepts(text[position]!)) pending.push([at + 1, position + 1, slots]);
      } else if (position === (instruction.kind === 'start' ? 0 : text.length)) pending.push([at + 1, position, slots]);
    }
  }
  return undefined;
}

/** Replaces every match. `\1` in the replacement stands for a group. */
export function replaceMatches(regex: Regex, text: string, replacement: string, budget: Budget): string {
  let [result, from] = ['', 0];
  for (let match; from < text.length && (match = regex(text, from)) && match.end > match.start; from = match.end) {
    const { groups, start, end } = match;
    budget.spend(replacement.length * (1 + end - start));
    result += text.slice(from, start) + replacement.replace(/\\(\d)/g, (_, index) => groups[Number(index)] ?? '');
  }
  return result + text.slice(from);
}
