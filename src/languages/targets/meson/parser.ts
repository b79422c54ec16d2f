import { literal, operation, Parser, type Expression, type Field, type Statement } from '../expressions/syntax.js';

const TOKEN = /(#.*|\\(?=\s))|f?'''[^]*?(?:'''|$)|f?'(?:\\.|[^'\\\n])*'?|not +in\b|\w+|[=!<>+]=|\S/g;

export class MesonParser extends Parser {
  protected readonly precedence = [
    ['or'],
    ['and'],
    ['==', '!=', '<', '<=', '>', '>=', 'in', 'not in'],
    ['+', '-'],
    ['*', '/', '%'],
  ];

  constructor(path: string, text: string) {
    super(path, text, TOKEN);
  }

  protected statement(): Statement[] {
    if (this.takes('break')) return [{ kind: 'break' }];
    if (this.takes('continue')) return [{ kind: 'continue' }];
    if (this.takes('foreach')) {
      const names = this.separated(() => this.next().text);
      this.expect(':');
      const [over, body] = [this.expression(), this.block('endforeach')];
      this.next();
      return [{ kind: 'loop', names, over, body }];
    }
    if (this.peek() === 'if') {
      const branches = [];
      for (let keyword; (keyword = this.next().text) !== 'endif';)
        branches.push({
          condition: keyword === 'else' ? literal(true) : this.expression(),
          body: this.block('elif', 'else', 'endif'),
        });
      return [{ kind: 'if', branches }];
    }
    const target = this.expression();
    if (this.takes('=')) return [{ kind: 'assignment', target, value: this.expression() }];
    if (this.takes('+=')) return [{ kind: 'assignment', target, value: operation('+', target, this.expression()) }];
    return [{ kind: target.kind === 'call' && target.name === 'subdir_done' ? 'return' : 'expression', value: target }];
  }

  private expression(): Expression {
    const condition = this.binary();
    if (!this.takes('?')) return condition;
    const then = this.nested(() => this.expression());
    this.expect(':');
    return operation(
      '?',
      condition,
      then,
      this.nested(() => this.expression()),
    );
  }

  protected operand(): Expression {
    let owner = this.primary();
    for (;;) {
      if (this.takes('.')) {
        const { text: name, origin } = this.next();
        this.expect('(');
        owner = { kind: 'call', name, owner, fields: this.fields(')', () => this.field(true)), origin };
      } else if (!this.startsLine && this.takes('[')) {
        owner = { kind: 'index', owner, key: this.expression() };
        this.expect(']');
      } else return owner;
    }
  }

  private primary(): Expression {
    const { text, origin } = this.next();
    if (text === '[') return { kind: 'list', fields: this.fields(']', () => this.field(false)) };
    if (text === '{') return { kind: 'table', fields: this.fields('}', () => this.field(false)) };
    if (text === '(') return this.fields(')', () => this.field(false))[0]?.value ?? this.fail();
    if (/^f?'/.test(text)) return stringOf(text);
    if (text === 'true' || text === 'false') return literal(text === 'true');
    if (/^\d/.test(text)) return literal(Number(text));
    if (!/^\w/.test(text)) this.fail();
    return this.takes('(')
      ? { kind: 'call', name: text, fields: this.fields(')', () => this.field(true)), origin }
      : { kind: 'name', name: text };
  }

  private field(isArgument: boolean): Field {
    const first = this.expression();
    if (!this.takes(':')) return { value: first };
    return { key: isArgument && first.kind === 'name' ? literal(first.name) : first, value: this.expression() };
  }
}

function stringOf(token: string): Expression {
  const quoted = token.replace(/^f/, '');
  const text = quoted.startsWith("'''") ? quoted.slice(3, -3) : quoted.slice(1, -1).replace(/\\(['\\])/g, '$1');
  if (quoted === token) return literal(text);
  return text
    .split(/@(\w+)@/)
    .map((piece, at): Expression => (at % 2 ? { kind: 'name', name: piece } : literal(piece)))
    .reduce((left, right) => operation('..', left, right));
}
