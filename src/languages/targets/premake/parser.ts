import { literal, Parser, type Expression, type Field, type Statement } from '../expressions/syntax.js';
import { unknown } from '../script/values.js';

const TOKEN =
  /(--\[(={0,9})\[[^]*?(?:\]\2\]|$)|--.*|^#!.*)|\[(={0,9})\[[^]*?(?:\]\3\]|$)|"(?:\\[^]|[^"\\\n])*"?|'(?:\\[^]|[^'\\\n])*'?|\d+\.\d+|\w+|\.{2,3}|[=~<>]=|\S/g;
const STRING = /^(["']|\[=*\[)/;
const BLOCK_END = ['end', 'else', 'elseif', 'until'];

/** Parses Lua. A loop whose rounds are not known runs once, as a branch that may not be taken. */
export class LuaParser extends Parser {
  protected readonly precedence = [
    ['or'],
    ['and'],
    ['==', '~=', '<', '<=', '>', '>='],
    ['..'],
    ['+', '-'],
    ['*', '/', '%', '^'],
  ];

  constructor(path: string, text: string) {
    super(path, text, TOKEN);
  }

  protected statement(): Statement[] {
    const maybe = (body: Statement[]): Statement => ({
      kind: 'if',
      branches: [
        { condition: literal(unknown('a loop')), body: [{ kind: 'loop', names: ['_'], over: literal(0), body }] },
      ],
    });
    if (this.takes(';')) return [];
    if (this.takes('break')) return [{ kind: 'break' }];
    if (this.takes('do')) return [{ kind: 'if', branches: [{ condition: literal(true), body: this.closed('end') }] }];
    if (this.takes('return')) {
      const hasValue = ![...BLOCK_END, ';', ''].includes(this.peek());
      return [{ kind: 'return', value: hasValue ? this.expressions()[0]! : literal(false) }];
    }
    if (this.peek() === 'if') return [this.conditional()];
    if (this.takes('while')) return [maybe(this.afterCondition('do', () => this.closed('end')).body)];
    if (this.takes('repeat')) return [maybe(this.closed('until')), { kind: 'expression', value: this.binary() }];
    if (this.takes('for')) {
      const names = this.separated(() => this.next().text);
      const isCounted = this.next().text === '=';
      const [list] = this.expressions();
      this.expect('do');
      return [{ kind: 'loop', names, over: isCounted ? literal(unknown(names[0]!)) : list!, body: this.closed('end') }];
    }
    const isLocal = this.takes('local');
    if (this.takes('function')) {
      let target: Expression = { kind: 'name', name: this.next().text };
      while (this.takes('.', ':')) target = { kind: 'index', owner: target, key: literal(this.next().text) };
      return [{ kind: 'assignment', target, value: this.routine(), isLocal }];
    }
    const targets = this.separated((): Expression =>
      isLocal ? { kind: 'name', name: this.next().text } : this.operand(),
    );
    const values = this.takes('=') ? this.expressions() : undefined;
    if (!values && !isLocal)
      return targets[0]!.kind === 'call' ? [{ kind: 'expression', value: targets[0]! }] : this.fail();
    return targets.map((target, at) => ({
      kind: 'assignment',
      target,
      value: values?.[at] ?? literal(values ? unknown('a second result') : false),
      isLocal,
    }));
  }

  private conditional(): Statement {
    const branches = [];
    const body = (): Statement[] => this.block(...BLOCK_END);
    for (let keyword; (keyword = this.next().text) !== 'end';)
      branches.push(
        keyword === 'else' ? { condition: literal(true), body: body() } : this.afterCondition('then', body),
      );
    return { kind: 'if', branches };
  }

  private afterCondition(keyword: string, parse: () => Statement[]): { condition: Expression; body: Statement[] } {
    const condition = this.binary();
    this.expect(keyword);
    return { condition, body: parse() };
  }

  private closed(end: string): Statement[] {
    const body = this.block(end);
    this.next();
    return body;
  }

  private expressions(): Expression[] {
    return this.separated(() => this.binary());
  }

  private routine(): Expression {
    this.expect('(');
    const parameters = this.peek() === ')' ? [] : this.separated(() => this.next().text);
    this.expect(')');
    return { kind: 'function', parameters, body: this.closed('end') };
  }

  protected operand(): Expression {
    const { text, origin } = this.next();
    if (text === '{') return this.table();
    if (text === 'function') return this.routine();
    if (STRING.test(text)) return literal(contentOf(text));
    if (/^(true|false|nil|\d.*)$/.test(text)) return literal(/^\d/.test(text) ? Number(text) : text === 'true');
    if (!/^(\w|\(|\.\.\.)/.test(text)) this.fail();
    let value: Expression =
      text === '('
        ? (this.fields(')', () => ({ value: this.binary() }))[0]?.value ?? this.fail())
        : { kind: 'name', name: text };
    for (;;) {
      if (this.takes('.', ':')) value = { kind: 'index', owner: value, key: literal(this.next().text) };
      else if (this.takes('[')) value = { kind: 'index', owner: value, key: this.bracketed() };
      else if (/^[({]/.test(this.peek()) || STRING.test(this.peek())) {
        const fields = this.takes('(')
          ? this.fields(')', () => ({ value: this.binary() }))
          : [{ value: this.nested(() => this.operand()) }];
        const owner: Expression | undefined = value.kind === 'index' ? value.owner : undefined;
        const name: string =
          value.kind === 'name'
            ? value.name
            : value.kind === 'index' && value.key.kind === 'literal'
              ? `${value.key.value}`
              : '';
        value = { kind: 'call', name, owner, fields, origin };
      } else return value;
    }
  }

  private bracketed(): Expression {
    const key = this.binary();
    this.expect(']');
    return key;
  }

  private table(): Expression {
    const field = (): Field => {
      const key = this.takes('[') ? this.bracketed() : this.peek(1) === '=' ? literal(this.next().text) : undefined;
      if (key) this.expect('=');
      return { key, value: this.binary() };
    };
    return { kind: 'table', fields: this.fields('}', field) };
  }
}

function contentOf(token: string): string {
  const { length } = STRING.exec(token)![0];
  const text = token.slice(length, -length);
  return length > 1 ? text : text.replace(/\\(["'\\])/g, '$1');
}
