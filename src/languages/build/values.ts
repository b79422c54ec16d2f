// What the variables of Make, CMake and qmake hold, with the position at which each word is written.
import { append, checkCount } from '../../language/limits.js';

/** One element of a list. Its offsets are those of the word that a fix would rewrite, perhaps many lines above. */
export interface BuildValue {
  start: number;
  end: number;
  /**
   * With variables replaced. A built-in folder is one of the control characters below, at the start; anything unknown
   * is `UNKNOWN`.
   */
  text: string;
  /** The bits below. */
  traits: number;
}

export const CONDITIONAL = 1;
/** The value is under a condition that tests whether a file exists. */
export const EXISTENCE_TESTED = 2;
export const WINDOWS_ONLY = 4;
export const MSVC_ONLY = 8;
/** The value is under one condition, and uses a variable that is set under another. The two may never hold together. */
export const UNSURE = 16;
/** The word is not the end of the path, so no edit of it is a fix. */
export const INDIRECT = 32;

export const UNKNOWN = '\0';
/** The folder of this file. */
export const OWN_FOLDER = '\x01';
/** The folder that the tool works in, which for an included file is its includer's. */
export const WORK_FOLDER = '\x02';
export const ROOT_FOLDER = '\x03';
/** Stands on both sides of the name of a variable that a build file in a parent folder may set. */
export const INHERITED = '\x04';

const MAX_LENGTH = 4096;
/** A list that is appended to itself doubles each time, so the work has a budget that grows with the file. */
const STEPS_PER_CHARACTER = 16;
const MAX_STEPS = 2_000_000;
const MAX_COMBINATIONS = 4096;

/** A value that has no position in the file. */
export const unwritten = (text: string): BuildValue => ({ start: 0, end: 0, text, traits: 0 });

const identityOf = ({ start, text }: BuildValue): string => `${start} ${text}`;

/** Joins text and variables into values, within a budget, and records how each part was used. */
export class Composer {
  private stepsLeft: number;
  private readonly consumed = new Set<string>();
  /** The offsets of words that also name something else, such as a target. */
  readonly reused = new Set<number>();

  constructor(fileLength: number) {
    this.stepsLeft = Math.min(MAX_STEPS, 10_000 + fileLength * STEPS_PER_CHARACTER);
  }

  /** Takes steps from the budget. False once the budget is used up. */
  takeSteps(steps: number): boolean {
    return (this.stepsLeft -= steps) >= 0;
  }

  /** Records that the build does not open this word as written, for example because it is part of a longer path. */
  markConsumed(value: BuildValue): void {
    this.consumed.add(identityOf(value));
  }

  isConsumed(value: BuildValue): boolean {
    return this.consumed.has(identityOf(value));
  }

  /** Every value of a word made of literal text and variables. `src/$(NAME)` gets the position of NAME's value. */
  join(word: Omit<BuildValue, 'text'>, pieces: readonly (string | readonly BuildValue[])[]): BuildValue[] {
    const parts = pieces.filter((piece) => piece.length > 0);
    let values: BuildValue[] =
      parts.length > 0 ? [{ start: word.start, end: word.end, text: '', traits: word.traits }] : [];
    for (const [index, part] of parts.entries()) {
      const next = parts[index + 1];
      const count = typeof part === 'string' ? values.length : values.length * part.length;
      const isTooMany = parts.length > 1 && count > MAX_COMBINATIONS;
      if (isTooMany || (count > 1 && !this.takeSteps(count))) return [{ ...word, text: UNKNOWN }];
      values =
        typeof part === 'string'
          ? values.map(({ start, end, text, traits }) => ({ start, end, text: bounded(text + part), traits }))
          : values.flatMap((head) => part.map((value) => this.extend(head, value, next, part.length > 1)));
    }
    return values;
  }

  private extend(
    head: BuildValue,
    value: BuildValue,
    next: string | readonly BuildValue[] | undefined,
    hasAlternatives: boolean,
  ): BuildValue {
    const startsName = /^$|[\\/]$|^-[IlT]$/.test(head.text);
    const isWritten = value.end > value.start;
    if (head.text !== '') this.markConsumed(value);
    if (isWritten && (!startsName || (next && !(typeof next === 'string' && /^[\\/]/.test(next)))))
      this.reused.add(value.start);
    const { start, end } = isWritten && startsName && !next ? value : head;
    const unsure = next && hasAlternatives && head.traits & value.traits & CONDITIONAL ? UNSURE : 0;
    const traits = head.traits | unsure | (next ? value.traits & ~INDIRECT : value.traits);
    return { start, end, text: bounded(head.text + value.text), traits };
  }
}

const bounded = (text: string): string => (text.length > MAX_LENGTH ? UNKNOWN : text);

interface Block<Item> {
  /** What the variables that this block sets held before it. */
  before: Map<string, Item[] | undefined>;
  /** What each finished branch left in them. */
  branches: Map<string, Item[]>[];
  current: Set<string>;
  hasElse: boolean;
}

/** Variables under conditions that are not evaluated: after a block, each variable holds the values of all branches. */
export class Scopes<Item> {
  private readonly lists = new Map<string, Item[] | undefined>();
  private readonly blocks: Block<Item>[] = [];

  constructor(private readonly composer: Composer) {}

  get(name: string): readonly Item[] | undefined {
    return this.lists.get(name);
  }

  set(name: string, items: readonly Item[] | undefined): void {
    const block = this.blocks.at(-1);
    if (block && !block.before.has(name)) block.before.set(name, this.lists.get(name));
    block?.current.add(name);
    checkCount(this.lists.set(name, items && [...items]).size);
  }

  append(name: string, items: readonly Item[]): void {
    const list = this.lists.get(name);
    if (list) append(list, items);
    else this.set(name, items);
  }

  /** Runs `work`, and then forgets what it has set. */
  within<Result>(work: () => Result): Result {
    const depth = this.blocks.length;
    this.open();
    const result = work();
    while (this.blocks.length > depth) this.leave(this.blocks.pop()!);
    return result;
  }

  open(): void {
    checkCount(this.blocks.push({ before: new Map(), branches: [], current: new Set(), hasElse: false }));
  }

  nextBranch(isElse: boolean): void {
    const block = this.blocks.at(-1);
    if (!block) return;
    this.leave(block);
    block.hasElse = isElse;
  }

  close(): void {
    const block = this.blocks.pop();
    if (!block) return;
    this.leave(block);
    const branches = block.hasElse ? block.branches : [new Map<string, Item[]>(), ...block.branches];
    for (const [name, before] of block.before) {
      const lists = this.composer.takeSteps(branches.length) && branches.map((left) => left.get(name) ?? before ?? []);
      const isWithinBudget = lists && lists.every(({ length }) => this.composer.takeSteps(length));
      if (isWithinBudget) this.set(name, [...new Set(lists.flat())]);
      else this.lists.delete(name);
    }
  }

  private leave({ before, branches, current }: Block<Item>): void {
    branches.push(new Map([...current].map((name) => [name, this.lists.get(name) ?? []])));
    for (const name of current) this.lists.set(name, before.get(name));
    current.clear();
  }
}
