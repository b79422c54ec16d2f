import { parentOf } from '../../../tree/paths.js';
import { runBlock, runBranches, runLoop, type Exit } from '../script/control-flow.js';
import type { SourceTree } from '../script/source-tree.js';
import { absolute, isKnown, unknown } from '../script/values.js';
import type { Origin } from '../target.js';
import { decide } from './conditions.js';
import { byKeyword, type Context } from './context.js';
import type { Directory, Model } from './model.js';
import { itemsOf, CMakeScope } from './scope.js';
import type { CMakeStatement } from './statements.js';

const STEPS_PER_STATEMENT = 40;
const MAX_RANGE = 1000;
const MAX_RECURSION = 12;
const MAX_DEFINITIONS = 4;

/** Runs CMake's conditions, loops, functions and macros, through every branch that it cannot decide. */
export abstract class Interpreter implements Context {
  readonly scope: CMakeScope;
  abstract readonly model: Model;
  abstract directory: Directory;
  /** By name, each definition that may be in force. */
  private readonly routines = new Map<string, CMakeStatement[]>();
  private readonly calls: CMakeStatement[] = [];

  constructor(readonly sources: SourceTree) {
    this.scope = new CMakeScope(sources.budget);
  }

  /** Runs a command that is neither a block nor defined by the script. */
  protected abstract runCommand(statement: CMakeStatement): void;
  /** Records code that could not be followed. It may have changed this directory and its targets, and defined others. */
  protected abstract skip(text: string, origin: Origin): void;

  protected isDefined(name: string): boolean {
    return this.routines.has(name);
  }

  protected run(statements: readonly CMakeStatement[]): Exit | undefined {
    return this.sources.budget.nested(() => runBlock(this.scope.variables, statements, (each) => this.execute(each)));
  }

  private execute(statement: CMakeStatement): Exit | undefined {
    const { scope } = this;
    const { name, args, origin } = statement;
    this.sources.budget.spend(STEPS_PER_STATEMENT);
    scope.isUncertain = false;
    if (name === 'if') return this.runIf(statement);
    if (name === 'foreach') return this.runForeach(statement);
    if (name === 'while') return this.runWhile(statement);
    if (name === 'return' || name === 'break' || name === 'continue') {
      for (const each of scope.expand(args).slice(1)) scope.setInParent(each, scope.current(each));
      return { by: name, isCertain: true };
    }
    // What a block sets may outlive it or not, depending on its arguments.
    if (name === 'block') return scope.variables.maybe(() => this.run(statement.body));
    if (name === 'function' || name === 'macro') return void this.define(statement);
    const routines = this.routines.get(name);
    if (!routines) return void this.runCommand(statement);
    const isTooDeep = this.calls.filter((each) => routines.includes(each)).length >= MAX_RECURSION;
    return isTooDeep ? void this.skip(`${name}()`, origin) : this.callAny(routines, statement);
  }

  private runIf(statement: CMakeStatement): Exit | undefined {
    const branches = [statement, ...statement.otherwise].map(({ name, args, body }) => ({
      test: () => name === 'else' || decide(this, args),
      run: () => this.run(body),
    }));
    return runBranches(this.scope.variables, branches);
  }

  private runForeach({ args, body }: CMakeStatement): Exit | undefined {
    const { scope } = this;
    const [name = '', ...words] = scope.expand(args);
    const saved = scope.variables.get(name);
    const exit = runLoop(scope.variables, this.itemsOfLoop(words), (item) => {
      this.sources.budget.spend(STEPS_PER_STATEMENT);
      scope.set(name, item, !isKnown(item));
      return this.run(body);
    });
    scope.variables.set(name, saved);
    return exit;
  }

  private itemsOfLoop([mode = '', ...words]: string[]): string[] {
    if (mode === 'RANGE') {
      const [start = 0, stop = NaN, step = 1] = (words.length === 1 ? ['0', ...words] : words).map(Number);
      const length = Math.floor((stop - start) / step) + 1;
      return length <= MAX_RANGE ? Array.from({ length }, (_, at) => `${start + at * step}`) : [unknown('RANGE')];
    }
    if (mode !== 'IN') return itemsOf([mode, ...words]);
    const groups = byKeyword(words, (word) => word === 'LISTS' || word === 'ITEMS');
    const lists = (groups.get('LISTS') ?? []).map((name) => this.scope.valueOf(name));
    return words[0] === 'ZIP_LISTS' ? [unknown('ZIP_LISTS')] : itemsOf([...lists, ...(groups.get('ITEMS') ?? [])]);
  }

  private runWhile({ args, body, origin }: CMakeStatement): Exit | undefined {
    for (let truth; (truth = decide(this, args)) !== false;) {
      const exit = truth ? this.run(body) : this.scope.variables.maybe(() => this.run(body));
      if (exit?.by === 'return') return { by: 'return', isCertain: exit.isCertain && truth === true };
      if (truth && exit?.by === 'break' && exit.isCertain) break;
      if (truth && exit?.by !== 'break') continue;
      // The number of rounds is not known, so neither is what they leave in their variables.
      for (const [name, value] of this.scope.variables.scoped(() => this.run(body)))
        this.scope.set(name, `${value?.text ?? ''};${unknown(`while() at ${origin.path}:${origin.line}`)}`, true);
      break;
    }
    return undefined;
  }

  private define(routine: CMakeStatement): void {
    const name = this.scope.expand(routine.args.slice(0, 1)).join('').toLowerCase();
    const earlier = this.scope.variables.isUndecided ? (this.routines.get(name) ?? []) : [];
    const others = earlier.filter((each) => each !== routine && each.origin.path === routine.origin.path);
    this.routines.set(name, [...others.slice(1 - MAX_DEFINITIONS), routine]);
  }

  private callAny(routines: readonly CMakeStatement[], { args }: CMakeStatement): Exit | undefined {
    const words = this.scope.expand(args);
    const { isUncertain } = this.scope;
    const exits = this.scope.variables.oneOf(routines, (routine) => this.call(routine, words, isUncertain));
    return exits.length === 1 ? exits[0] : undefined;
  }

  private call(routine: CMakeStatement, words: readonly string[], isUncertain: boolean): Exit | undefined {
    const { scope } = this;
    const parameters = routine.args.slice(1).map(({ text }) => text);
    const given = new Map([
      ...parameters.map((name, at) => [name, words[at] ?? ''] as const),
      ...Array.from({ length: 10 }, (_, at) => [`ARGV${at}`, words[at] ?? ''] as const),
      ['ARGC', `${words.length}`],
      ['ARGV', words.join(';')],
      ['ARGN', words.slice(parameters.length).join(';')],
      ['CMAKE_CURRENT_FUNCTION_LIST_DIR', absolute(parentOf(routine.origin.path))],
    ]);
    const run = (): Exit | undefined => {
      for (const [name, text] of given) scope.set(name, text, isUncertain);
      this.calls.push(routine);
      const exit = this.run(routine.body);
      this.calls.pop();
      return exit;
    };
    if (routine.name === 'function') return void scope.inChild(run);
    // A macro's parameters are not variables, so they leave the caller's variables of those names as they were.
    const saved = [...given.keys()].map((name) => [name, scope.variables.get(name)] as const);
    const exit = run();
    for (const [name, value] of saved)
      if (scope.variables.get(name)?.text === given.get(name)) scope.variables.set(name, value);
    return exit;
  }
}
