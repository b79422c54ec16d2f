import type { Entry } from '../../../tree/entry.js';
import { parentOf } from '../../../tree/paths.js';
import { runBlock, runBranches, runLoop, type Exit } from '../script/control-flow.js';
import type { SourceTree } from '../script/source-tree.js';
import { alternativesOf, isKnown, unknown } from '../script/values.js';
import { Variables } from '../script/variables.js';
import type { Origin } from '../target.js';
import { operate, truthOf } from './operators.js';
import type { Expression, Field, Script, Statement } from './syntax.js';
import { elementsOf, isCertain, isKind, merge, textOf, type Routine, type ScriptTable, type Value } from './values.js';

export interface Call {
  name: string;
  /** The value before the dot. */
  owner?: Value;
  args: Value[];
  keywords: Map<string, Value>;
  origin: Origin;
}

const STEPS_PER_EXPRESSION = 16;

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

  private run(statements: readonly Statement[]): Exit | undefined {
    return this.sources.budget.nested(() => runBlock(this.variables, statements, (each) => this.execute(each)));
  }

  private execute(statement: Statement): Exit | undefined {
    switch (statement.kind) {
      case 'expression':
        return void this.evaluate(statement.value);
      case 'assignment':
        return this.assign(statement.target, this.evaluate(statement.value), statement.isLocal);
      case 'if': {
        return runBranches(
          this.variables,
          statement.branches.map(({ condition, body }) => ({
            test: () => truthOf(this.evaluate(condition)),
            run: () => this.run(body),
          })),
        );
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
    return runLoop(this.variables, rounds, (values) => {
      this.sources.budget.spend(STEPS_PER_EXPRESSION);
      names.forEach((name, at) => this.variables.set(name, values[at]));
      return this.run(body);
    });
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
        return operate(
          expression.operator,
          expression.operands.map((operand) => this.evaluate(operand)),
          this.sources.budget,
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

  private table(fields: readonly Field[]): ScriptTable {
    const table: ScriptTable = { kind: 'table', items: [], fields: new Map() };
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
}
