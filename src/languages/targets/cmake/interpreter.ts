import type { Entry } from '../../../tree/entry.js';
import { parentOf } from '../../../tree/paths.js';
import { isOwnModule } from '../../build/cmake/modules.js';
import type { SourceTree } from '../script/source-tree.js';
import { absolute, alternativesOf, isKnown, isOutside, isUnknown, outside, unknown } from '../script/values.js';
import type { Origin } from '../target.js';
import { decide, FALSE_CONSTANT } from './conditions.js';
import { byKeyword, looksLikeKeyword, type Context } from './context.js';
import { handlerOf } from './known-commands.js';
import { Model, type Directory } from './model.js';
import { itemsOf, Scope } from './scope.js';
import type { Script, Statement } from './statements.js';
import { addOptionsTo } from './target-commands.js';
import { ROOT_FOLDER } from '../../build/values.js';

/** How a block was left before its end. */
interface Exit {
  by: 'return' | 'break' | 'continue';
  isCertain: boolean;
}

const STEPS_PER_STATEMENT = 40;
const MAX_RANGE = 1000;

/** Runs a project's files as CMake would, but through every branch that it cannot decide. */
export class Interpreter implements Context {
  readonly scope: Scope;
  readonly model: Model;
  directory: Directory;
  /** The files that were run. */
  readonly visited = new Set<Entry>();
  /** By name, each definition that may be in force. */
  private readonly routines = new Map<string, Statement[]>();
  private readonly running: (Entry | Statement)[] = [];
  private isEspIdf = false;

  constructor(
    readonly sources: SourceTree,
    private readonly scriptOf: (file: Entry) => Script | undefined,
    private readonly root: Entry,
  ) {
    this.scope = new Scope(sources.budget);
    this.model = new Model(sources);
    this.directory = this.model.addDirectory(parentOf(root.path), { path: root.path, line: 1 });
  }

  /** `top` is the list that CMake is started on. */
  runProject(top: Entry): void {
    this.scope.set('CMAKE_SOURCE_DIR', absolute(parentOf(top.path)), false);
    this.runDirectory(this.root);
  }

  private runDirectory(file: Entry): void {
    const { scope, directory } = this;
    const { folder, origin } = directory;
    scope.set('CMAKE_CURRENT_SOURCE_DIR', absolute(folder), false);
    if (this.isEspIdf) scope.set('COMPONENT_DIR', absolute(folder), false);
    this.runFile(file, origin);
    const isOn = (name: string): boolean => itemsOf([scope.current(name)]).some((text) => !FALSE_CONSTANT.test(text));
    if (isOn('CMAKE_INCLUDE_CURRENT_DIR')) directory.first.add(folder, '.', origin);
    for (const { usage } of isOn('CMAKE_INCLUDE_CURRENT_DIR_IN_INTERFACE') ? directory.targets : [])
      usage.path.add(folder, '.', origin);
    for (const language of ['C', 'CXX']) {
      addOptionsTo(directory.last, itemsOf([scope.current(`CMAKE_${language}_FLAGS`)]), origin);
      for (const each of itemsOf([scope.current(`CMAKE_${language}_STANDARD_INCLUDE_DIRECTORIES`)]))
        directory.last.add(folder, each, origin);
    }
  }

  private runFile(file: Entry, origin: Origin): void {
    const { variables } = this.scope;
    const script = this.scriptOf(file);
    if (!script || script.isMalformed) this.skip(file.path, origin);
    if (!script || this.running.includes(file)) return;
    this.visited.add(file);
    const own = { CMAKE_CURRENT_LIST_DIR: parentOf(file.path), CMAKE_CURRENT_LIST_FILE: file.path };
    const saved = Object.keys(own).map((name) => [name, variables.get(name)] as const);
    for (const [name, path] of Object.entries(own)) this.scope.set(name, absolute(path), false);
    this.runBody(file, script.statements);
    for (const [name, value] of saved) variables.set(name, value);
  }

  private runBody(owner: Entry | Statement, statements: readonly Statement[]): Exit | undefined {
    this.running.push(owner);
    const exit = this.sources.budget.nested(() => this.run(statements));
    this.running.pop();
    return exit;
  }

  /** Records code that could not be read. It may have changed this directory and its targets, and defined others. */
  private skip(text: string, origin: Origin): void {
    this.model.hasUnreadTargets = true;
    for (const { own } of [this.directory, ...this.directory.targets]) own.path.addGap('unknown', text, origin);
  }

  private run(statements: readonly Statement[], start = 0): Exit | undefined {
    for (let at = start; at < statements.length; at++) {
      const exit = this.execute(statements[at]!);
      if (exit?.isCertain) return exit;
      if (!exit) continue;
      const later = this.scope.variables.maybe(() => this.run(statements, at + 1));
      return later?.by === exit.by ? later : exit;
    }
    return undefined;
  }

  private execute(statement: Statement): Exit | undefined {
    const { scope } = this;
    const { name, args, origin } = statement;
    this.sources.budget.spend(STEPS_PER_STATEMENT);
    scope.isUncertain = false;
    if (name === 'if') return this.runBranches(statement);
    if (name === 'foreach') return this.runForeach(statement);
    if (name === 'while') return this.runWhile(statement);
    if (name === 'return' || name === 'break' || name === 'continue') {
      for (const each of scope.expand(args).slice(1)) scope.setInParent(each, scope.current(each));
      return { by: name, isCertain: true };
    }
    if (name === 'block') return this.sources.budget.nested(() => this.run(statement.body));
    if (name === 'function' || name === 'macro') return void this.define(statement);
    const routines = this.routines
      .get(name)
      ?.filter((routine) => this.running.filter((each) => each === routine).length < 12);
    if (routines?.length) return this.callAny(routines, statement);
    if (routines) return void this.skip(`${name}()`, origin);
    if (name === 'include') this.include(scope.expand(args), origin);
    else if (name === 'add_subdirectory')
      for (const each of itemsOf(scope.expand(args).slice(0, 1))) this.addSubdirectory(each);
    else if (name === 'subdirs') for (const each of itemsOf(scope.expand(args))) this.addSubdirectory(each);
    else if (name === 'find_package' || name === 'find_dependency') this.findPackage(scope.expand(args), origin);
    else if (name === 'cmake_language' && /^(CALL|EVAL|DEFER)$/.test(args[0]?.text ?? ''))
      this.skip(`${name}()`, origin);
    else {
      // An overridden command is still there with an underscore before its name.
      const handler = handlerOf(this.routines.has(name.slice(1)) ? name.replace(/^_/, '') : name);
      handler?.(this, scope.expand(args, name === 'set' && args[0] ? scope.expandOne(args[0]) : undefined), origin);
      if (name === 'project' && this.isEspIdf && this.model.directories.length === 1) this.addComponents();
    }
    return undefined;
  }

  private runBranches(statement: Statement): Exit | undefined {
    const exits = this.scope.variables.choose(
      [statement, ...statement.otherwise].map(({ name, args, body }) => ({
        test: () => name === 'else' || decide(this, args),
        run: () => this.run(body),
      })),
    );
    const exit = exits.find((each) => each !== undefined);
    return exit && { by: exit.by, isCertain: exits.every((each) => each?.isCertain && each.by === exit.by) };
  }

  private runForeach({ args, body }: Statement): Exit | undefined {
    const { scope } = this;
    const [name = '', ...words] = scope.expand(args);
    const saved = scope.variables.get(name);
    let exit: Exit | undefined;
    for (const item of this.itemsOfLoop(words)) {
      scope.set(name, item, !isKnown(item));
      // After a round that may have left the loop, the later rounds may not run.
      const last = exit
        ? scope.variables.maybe(() => this.run(body))
        : this.sources.budget.nested(() => this.run(body));
      if (last && last.by !== 'continue') exit ??= last;
      if (exit?.isCertain) break;
    }
    scope.variables.set(name, saved);
    return exit?.by === 'return' ? exit : undefined;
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

  private runWhile({ args, body, origin }: Statement): Exit | undefined {
    for (let truth; (truth = decide(this, args)) !== false;) {
      const exit = truth
        ? this.sources.budget.nested(() => this.run(body))
        : this.scope.variables.maybe(() => this.run(body));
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

  private define(routine: Statement): void {
    const name = this.scope.expand(routine.args.slice(0, 1)).join('').toLowerCase();
    const earlier = this.scope.variables.isUndecided ? (this.routines.get(name) ?? []) : [];
    const others = earlier.filter((each) => each !== routine && each.origin.path === routine.origin.path);
    this.routines.set(name, [...others.slice(-3), routine]);
  }

  private callAny(routines: readonly Statement[], { args }: Statement): Exit | undefined {
    const words = this.scope.expand(args);
    const { isUncertain } = this.scope;
    const exits = this.scope.variables.choose(
      routines.map((routine) => ({
        test: () => routine === routines.at(-1) || undefined,
        run: () => this.call(routine, words, isUncertain),
      })),
    );
    return exits.length === 1 ? exits[0] : undefined;
  }

  private call(routine: Statement, words: readonly string[], isUncertain: boolean): Exit | undefined {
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
      return this.runBody(routine, routine.body);
    };
    if (routine.name === 'function') return void scope.inChild(run);
    // A macro's parameters are not variables, so they leave the caller's variables of those names as they were.
    const saved = [...given.keys()].map((name) => [name, scope.variables.get(name)] as const);
    const exit = run();
    for (const [name, value] of saved)
      if (scope.variables.get(name)?.text === given.get(name)) scope.variables.set(name, value);
    return exit;
  }

  private findModule(name: string): Entry | undefined {
    for (const folder of itemsOf([this.scope.current('CMAKE_MODULE_PATH')])) {
      const file = this.sources.find(this.directory.folder, `${folder}/${name}.cmake`, 'file');
      if (file?.kind === 'file') return file;
    }
    return undefined;
  }

  private include([names = '', ...words]: string[], origin: Origin): void {
    const run = (name: string): void => {
      const isModule = /^[\w+-]+$/.test(name);
      const file =
        (isModule ? this.findModule(name) : undefined) ?? this.sources.find(this.directory.folder, name, 'file');
      this.isEspIdf ||= name.endsWith('/tools/cmake/project.cmake');
      if (file) this.runFile(file, origin);
      else if (isModule && isOwnModule(name)) this.scope.packages.add(name.replace(/^Find/, '').toLowerCase());
      else if (isOutside(name) || /^(Catch|doctest)$/.test(name))
        this.directory.own.path.addGap('outside', name, origin);
      else if (!words.includes('OPTIONAL') || !isKnown(name)) this.skip(name, origin);
    };
    const all = itemsOf([names]);
    this.scope.variables.choose(
      all.map((name) => ({ test: () => name === all.at(-1) || undefined, run: () => run(name) })),
    );
  }

  private findPackage([name = '', ...words]: string[], origin: Origin): void {
    const { scope, sources, directory } = this;
    for (const each of alternativesOf(name)) scope.packages.add(each.toLowerCase());
    const groups = byKeyword(itemsOf(words), looksLikeKeyword);
    const places = itemsOf([
      scope.current(`${name}_DIR`),
      scope.current('CMAKE_PREFIX_PATH'),
      ...(groups.get('PATHS') ?? []),
      ...(groups.get('HINTS') ?? []),
    ]);
    const configurations = places
      .filter((place) => place.startsWith(ROOT_FOLDER))
      .flatMap((place) => sources.glob(directory.folder, `${place}/**/${name}*config.cmake`) ?? []);
    const module = groups.has('CONFIG') || groups.has('NO_MODULE') ? undefined : this.findModule(`Find${name}`);
    const file = module ?? configurations[0];
    if (!file) return;
    // What a module leaves unknown, it has found on the machine.
    const settings = scope.variables.scoped(() => this.runFile(file, origin));
    for (const [variable, value] of settings) {
      const text = value?.text.replace(/(^|[;\v ])\0/g, `$1${outside('')}`);
      scope.set(variable, text, value?.isUncertain);
    }
  }

  private addSubdirectory(written: string): void {
    const parent = this.directory;
    const file = this.sources.find(parent.folder, `${written}/CMakeLists.txt`, 'file');
    if (!file || !this.scriptOf(file)) {
      this.model.hasUnreadTargets ||= file !== undefined || isUnknown(written);
      return;
    }
    if (this.running.includes(file)) return;
    this.directory = this.model.addDirectory(parentOf(file.path), { path: file.path, line: 1 }, parent);
    this.scope.inChild(() => this.runDirectory(file));
    this.directory = parent;
  }

  /** ESP-IDF's `project` adds the components. `main` comes last, since it requires all the others. */
  private addComponents(): void {
    const { sources, directory, scope } = this;
    for (const place of [
      'components',
      'managed_components',
      ...itemsOf([scope.current('EXTRA_COMPONENT_DIRS')]),
      'main',
    ]) {
      const isComponent = place === 'main' || sources.exists(directory.folder, `${place}/CMakeLists.txt`) !== false;
      const inside = isComponent ? [] : (sources.glob(directory.folder, `${place}/*`) ?? []);
      for (const each of isComponent ? [place] : inside.map(({ path }) => absolute(path))) this.addSubdirectory(each);
    }
  }
}
