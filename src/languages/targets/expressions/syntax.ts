// The syntax tree that Meson's language and Lua share, and the part of the parser that is the same for both.
import { checkCount } from '../../../language/limits.js';
import { positionFinder } from '../../../text/lines.js';
import type { Origin } from '../target.js';

/** An element of a list, a table or a call. */
export interface Field {
  key?: Expression;
  value: Expression;
}

export type Expression =
  | { kind: 'literal'; value: string | number | boolean }
  | { kind: 'name'; name: string }
  | { kind: 'list' | 'table'; fields: Field[] }
  | { kind: 'operation'; operator: string; operands: Expression[] }
  | { kind: 'index'; owner: Expression; key: Expression }
  | { kind: 'call'; name: string; owner?: Expression; fields: Field[]; origin: Origin }
  | { kind: 'function'; parameters: string[]; body: Statement[] };

export type Statement =
  | { kind: 'expression' | 'return'; value: Expression }
  | { kind: 'assignment'; target: Expression; value: Expression; isLocal?: boolean }
  | { kind: 'if'; branches: { condition: Expression; body: Statement[] }[] }
  | { kind: 'loop'; names: string[]; over: Expression; body: Statement[] }
  | { kind: 'break' | 'continue' };

export interface Script {
  statements: Statement[];
  /** The statements are those before an error. */
  isMalformed: boolean;
}

export interface SourceToken {
  text: string;
  origin: Origin;
}

class SyntaxProblem extends Error {}

const MAX_DEPTH = 100;

export const literal = (value: string | number | boolean): Expression => ({ kind: 'literal', value });
export const operation = (operator: string, ...operands: Expression[]): Expression => ({
  kind: 'operation',
  operator,
  operands,
});

export abstract class Parser {
  private readonly tokens: SourceToken[] = [];
  private at = 0;
  private depth = 0;
  /** The binary operators, the loosest first. */
  protected abstract readonly precedence: readonly (readonly string[])[];

  /** `pattern` matches a token, or a comment in its first group. */
  constructor(path: string, text: string, pattern: RegExp) {
    const positionOf = positionFinder(text);
    for (const { 0: token, 1: comment, index } of text.matchAll(pattern))
      if (!comment) checkCount(this.tokens.push({ text: token, origin: { path, line: positionOf(index).line } }));
  }

  script(): Script {
    const statements: Statement[] = [];
    try {
      while (this.peek() !== '') statements.push(...this.statement());
      return { statements, isMalformed: false };
    } catch (error) {
      if (!(error instanceof SyntaxProblem)) throw error;
      return { statements, isMalformed: true };
    }
  }

  protected abstract statement(): Statement[];
  protected abstract operand(): Expression;

  protected peek(ahead = 0): string {
    return this.tokens[this.at + ahead]?.text ?? '';
  }

  protected get startsLine(): boolean {
    return this.tokens[this.at]?.origin.line !== this.tokens[this.at - 1]?.origin.line;
  }

  protected next(): SourceToken {
    return this.tokens[this.at++] ?? this.fail();
  }

  protected takes(...texts: string[]): boolean {
    return texts.includes(this.peek()) && ++this.at > 0;
  }

  protected expect(text: string): void {
    if (!this.takes(text)) this.fail();
  }

  protected fail(): never {
    throw new SyntaxProblem();
  }

  protected nested<Result>(parse: () => Result): Result {
    if (++this.depth > MAX_DEPTH) this.fail();
    const result = parse();
    this.depth--;
    return result;
  }

  /** The statements before one of the words. */
  protected block(...ends: string[]): Statement[] {
    const body: Statement[] = [];
    while (!ends.includes(this.peek())) body.push(...this.nested(() => this.statement()));
    return body;
  }

  protected separated<Item>(parse: () => Item): Item[] {
    const items = [parse()];
    while (this.takes(',')) items.push(parse());
    return items;
  }

  protected fields(closer: string, parse: () => Field): Field[] {
    const fields: Field[] = [];
    while (!this.takes(closer)) {
      fields.push(parse());
      if (!this.takes(',', ';') && this.peek() !== closer) this.fail();
    }
    return fields;
  }

  protected binary(level = 0): Expression {
    const operators = this.precedence[level];
    if (!operators)
      return this.nested(() =>
        /^(not|-|#)$/.test(this.peek()) ? operation(this.next().text, this.binary(level)) : this.operand(),
      );
    let left = this.binary(level + 1);
    while (operators.includes(this.peek())) left = operation(this.next().text, left, this.binary(level + 1));
    return left;
  }
}
