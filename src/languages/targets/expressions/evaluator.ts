import type { Entry } from '../../../tree/entry.js';
import { parentOf } from '../../../tree/paths.js';
import type { SourceTree } from '../script/source-tree.js';
import { alternativesOf, both, either, isKnown, not, product, unknown, type Truth } from '../script/values.js';
import { Variables } from '../script/variables.js';
import type { Origin } from '../target.js';
import type { Expression, Field, Script, Statement } from './syntax.js';
import { elementsOf, isCertain, isKind, merge, textOf, type Routine, type Table, type Value } from './values.js';

export interface Call {
  name: string;
  /** The value before the dot. */
  owner?: Value;
  args: Value[];
  keywords: Map<string, Value>;
  origin: Origin;
}

interface Exit {
  by: 'return' | 'break' | 'continue';
  isCertain: boolean;
}

const STEPS_PER_EXPRESSION = 16;
const UNDECIDED = unknown('a condition');

/** Runs a script through every branch that it cannot decide. A subclass supplies the build system's functions. */
export abstract class Evaluator {
  readonly visited = new Set<Entry>();
  protected readonly variables: Variables<Value>;
  private readonly running: Entry[] = [];
  /** For each running function or file, what its local variables hide, and what it may return. */
  private readonly frames: { hidden: Map<string, Value | undefined>; results: Value[] }[] = [];

  constructor(
    protected readonly sources: SourceTree,
    private readonly scriptOf: (file: Entry) => Script | undefined,
  ) {
    this.variables = new Variables(sources.budget, (values) => merge(values, sources.budget));
  }

  protected abstract callBuiltIn(call: Call): Value;
  /** The value of a name that the script has not set. */
  protected abstract builtInValue(name: string): Value | undefined;

  /** The folder of the file that is running. */
  protected get folder(): string {
    return parentOf(this.running.at(-1)?.path ?? '');
  }

  /** Whether all of the file was read. */
  protected runFile(file: Entry): boolean {
    const script = this.scriptOf(file);
    if (!script || this.running.includes(file)) return false;
    this.visited.add(file);
    this.running.push(file);
    this.runFrame(new Map(), script.statements);
    this.running.pop();
    return !script.isMalformed;
  }

  /** A local variable that hides none stays set, since a function that was defined beside it may use it later. */
  private runFrame(parameters: Map<string, Value>, body: readonly Statement[]): Value {
    const frame = {
      hidden: new Map([...parameters.keys()].map((name) => [name, this.variables.get(name)])),
      results: [],
    };
    this.frames.push(frame);
    for (const [name, value] of parameters) this.variables.set(name, value);
    this.run(body);
    this.frames.pop();
    for (const [name, value] of frame.hidden) if (value !== undefined) this.variables.set(name, value);
    return frame.results.length > 0 && merge(frame.results, this.sources.budget);
  }

  private run(statements: readonly Statement[], start = 0): Exit | undefined {
    for (let at = start; at < statements.length; at++) {
      const exit = this.sources.budget.nested(() => this.execute(statements[at]!));
      if (exit && !exit.isCertain) this.variables.maybe(() => this.run(statements, at + 1));
      if (exit) return exit;
    }
    return undefined;
  }

  private execute(statement: Statement): Exit | undefined {
    switch (statement.kind) {
      case 'expression':
        return void this.evaluate(statement.value);
      case 'assignment':
        return this.assign(statement.target, this.evaluate(statement.value), statement.isLocal);
      case 'if': {
        const exits = this.variables.choose(
          statement.branches.map(({ condition, body }) => ({
            test: () => truthOf(this.evaluate(condition)),
            run: () => this.run(body),
          })),
        );
        const exit = exits.find((each) => each !== undefined);
        return exit && { by: exit.by, isCertain: exits.every((each) => each?.isCertain && each.by === exit.by) };
      }
      case 'loop':
        return this.loop(statement.names, this.evaluate(statement.over), statement.body);
      case 'return': {
        const value = this.evaluate(statement.value);
        this.frames.at(-1)!.results.push(value);
      }
    }
    return { by: statement.kind, isCertain: true };
  }

  private loop(names: readonly string[], over: Value, body: readonly Statement[]): Exit | undefined {
    const entriesOf = (item: Value): Value[][] =>
      isKind(item, 'table') ? [...item.items.map((value, at) => [at + 1, value]), ...item.fields] : [[item, item]];
    const takesPairs = names.length > 1 || isKind(over, 'table');
    const rounds = takesPairs ? elementsOf(over).flatMap(entriesOf) : elementsOf(over).map((item) => [item]);
    let exit: Exit | undefined;
    for (const values of rounds) {
      this.sources.budget.spend(STEPS_PER_EXPRESSION);
      names.forEach((name, at) => this.variables.set(name, values[at]));
      const last = exit ? this.variables.maybe(() => this.run(body)) : this.run(body);
      if (last && last.by !== 'continue') exit ??= last;
      if (exit?.isCertain) break;
    }
    return exit?.by === 'return' ? exit : undefined;
  }

  private assign(target: Expression, value: Value, isLocal = false): undefined {
    if (target.kind === 'name') {
      const { hidden } = this.frames.at(-1)!;
      if (isLocal && !hidden.has(target.name)) hidden.set(target.name, this.variables.get(target.name));
      this.variables.set(target.name, value);
    } else if (target.kind === 'index') {
      const key = this.evaluate(target.key);
      for (const table of elementsOf(this.evaluate(target.owner)).filter((each) => isKind(each, 'table'))) {
        if (typeof key === 'number' || !isCertain(key)) table.items.push(value);
        else {
          const earlier = table.fields.get(textOf(key));
          table.fields.set(
            textOf(key),
            this.variables.isUndecided ? merge([earlier, value], this.sources.budget) : value,
          );
        }
      }
    }
  }

  private evaluate(expression: Expression): Value {
    const { budget } = this.sources;
    const value = budget.nested(() => this.valueOf(expression));
    budget.spend(STEPS_PER_EXPRESSION + (typeof value === 'string' || Array.isArray(value) ? value.length : 0));
    return value;
  }

  private valueOf(expression: Expression): Value {
    switch (expression.kind) {
      case 'literal':
        return expression.value;
      case 'name':
        return this.variables.get(expression.name) ?? this.builtInValue(expression.name) ?? unknown(expression.name);
      case 'list':
        return this.table(expression.fields).items;
      case 'table':
        return this.table(expression.fields);
      case 'function':
        return expression;
      case 'index':
        return this.index(this.evaluate(expression.owner), this.evaluate(expression.key));
      case 'operation':
        return this.operate(
          expression.operator,
          expression.operands.map((operand) => this.evaluate(operand)),
        );
      case 'call': {
        const { name, origin } = expression;
        const owner = expression.owner && this.evaluate(expression.owner);
        const { items: args, fields: keywords } = this.table(expression.fields);
        const callee = owner === undefined ? this.variables.get(name) : this.index(owner, name);
        const routines = elementsOf(callee ?? []).filter((each) => isKind(each, 'function'));
        if (routines.length === 0) return this.callBuiltIn({ name, owner, args, keywords, origin });
        return merge(
          routines.map((routine) => this.callRoutine(routine, args)),
          this.sources.budget,
        );
      }
    }
  }

  private callRoutine({ parameters, body }: Routine, args: Value[]): Value {
    return this.runFrame(
      new Map(parameters.map((name, at) => [name, name === '...' ? args.slice(at) : (args[at] ?? false)])),
      body,
    );
  }

  private table(fields: readonly Field[]): Table {
    const table: Table = { kind: 'table', items: [], fields: new Map() };
    for (const { key, value } of fields) {
      if (key) table.fields.set(textOf(this.evaluate(key)), this.evaluate(value));
      else table.items.push(this.evaluate(value));
    }
    return table;
  }

  /** With a key that is not known, the result is any of the values. */
  protected index(owner: Value, key: Value): Value {
    const { budget } = this.sources;
    if (typeof owner !== 'object' || isKind(owner, 'function')) return `${unknown(textOf(owner))}.${textOf(key)}`;
    if (isKind(owner, 'choice')) {
      const isOfLists = typeof key === 'number';
      return isOfLists
        ? owner
        : merge(
            owner.items.map((item) => this.index(item, key)),
            budget,
          );
    }
    const [items, fields] = Array.isArray(owner) ? [owner, new Map<string, Value>()] : [owner.items, owner.fields];
    if (typeof key === 'number') return items.at(Array.isArray(owner) ? key : key - 1) ?? false;
    const keys = alternativesOf(textOf(key));
    const values = keys.every(isKnown)
      ? keys.map((each) => fields.get(each) ?? unknown(each))
      : [...items, ...fields.values()];
    return values.length > 0 ? merge(values, budget) : unknown(keys[0]!);
  }

  private operate(operator: string, [left, right, third]: Value[]): Value {
    const { budget } = this.sources;
    const truth = truthOf(left!);
    if (operator === '?') return truth === undefined ? merge([right, third], budget) : truth ? right! : third!;
    if (right === undefined)
      return operator === 'not'
        ? (not(truth) ?? UNDECIDED)
        : operator === '-' && typeof left === 'number'
          ? -left
          : UNDECIDED;
    if (operator === 'and' || operator === 'or') {
      if (truth !== undefined) return truth === (operator === 'and') ? right : left!;
      if (typeof right === 'boolean') return (operator === 'and' ? both : either)(truth, right) ?? UNDECIDED;
      // Lua's `test and a or b` chooses between a and b.
      return operator === 'and' ? { kind: 'choice', items: [right] } : merge([left, right], budget);
    }
    if (typeof left === 'number' && typeof right === 'number' && (operator === '+' || operator === '-'))
      return operator === '+' ? left + right : left - right;
    if (operator === '+') return this.add(left!, right);
    if (operator === '..') return product(textOf(left), textOf(right));
    if (operator === '/') return joinPaths([textOf(left), textOf(right)]);
    const isComparable = [left!, right].every((value) => typeof value !== 'object' && isCertain(value));
    return isComparable && /^[=!~]=$/.test(operator) ? (left === right) === (operator === '==') : UNDECIDED;
  }

  private add(left: Value, right: Value): Value {
    if (typeof left === 'string' && typeof right === 'string') return product(left, right);
    if (isKind(left, 'table') && isKind(right, 'table') && !left.maker) {
      this.sources.budget.spend(4 * (left.fields.size + right.fields.size));
      return { ...left, fields: new Map([...left.fields, ...right.fields]) };
    }
    // A variable that only one branch set may hold a string or a list.
    const isText =
      isKind(left, 'choice') &&
      left.items.length === 1 &&
      typeof left.items[0] === 'string' &&
      typeof right === 'string';
    const items = [...elementsOf(left), ...elementsOf(right), ...(isText ? [product(textOf(left), right)] : [])];
    this.sources.budget.spend(items.length);
    return isCertain(left) && isCertain(right) ? items : { kind: 'choice', items };
  }
}

const truthOf = (value: Value): Truth => (isCertain(value) ? value !== false : undefined);

/** An absolute part takes the place of those before it. */
export function joinPaths(parts: readonly string[]): string {
  return parts.reduce(
    (path, part) => (/^[/\x03]/.test(part) || path === '' ? part : product(product(path, '/'), part)),
    '',
  );
}
