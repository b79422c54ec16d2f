import { append, checkCount } from '../../../language/limits.js';
import { CONDITIONAL, MSVC_ONLY, EXISTENCE_TESTED, Scopes, UNKNOWN, unwritten, WINDOWS_ONLY } from '../values.js';
import { WORK_FOLDER, type Composer, type BuildValue } from '../values.js';
import type { CMakeCommand } from './commands.js';
import { expand } from './expand.js';

/** A command with all the values that each of its arguments can have. */
export interface ExpandedCommand {
  name: string;
  args: BuildValue[][];
  /** The command is in a function that only other files call, each from its own folder. */
  hasUnknownCaller: boolean;
}

interface CMakeRoutine {
  parameters: string[];
  body: CMakeCommand[];
  isMacro: boolean;
  wasCalled: boolean;
}

const MAX_CALL_DEPTH = 8;
const REST = 'UNPARSED_ARGUMENTS';
/** Commands that write a variable which is named among their arguments. */
const WRITES = /^(string|file|list|math|unset|option|execute_process|separate_arguments|(get|find|cmake|try)_\w+)$/;
const ONLY_READS = /^(REMOVE_|FILTER|SORT|REVERSE)/;

/** Runs a file's variables, loops and functions, through every branch. */
export class CommandExpander {
  readonly variables: Scopes<BuildValue>;
  private readonly routines = new Map<string, CMakeRoutine>();
  private hasUnknownCaller = false;

  constructor(
    private readonly composer: Composer,
    private readonly visit: (call: ExpandedCommand) => void,
  ) {
    this.variables = new Scopes(composer);
  }

  runFile(commands: readonly CMakeCommand[]): void {
    this.run(commands, 0, 0);
    this.hasUnknownCaller = true;
    for (const routine of [...this.routines.values()]) if (!routine.wasCalled) this.call(routine, [], 0, 0);
  }

  private run(commands: readonly CMakeCommand[], outerTraits: number, depth: number): void {
    const branches: number[] = [];
    for (let at = 0; at < commands.length; at++) {
      const command = commands[at]!;
      const { name } = command;
      if (name === 'function' || name === 'macro') at = this.define(commands, at);
      else if (name === 'if' || name === 'elseif' || name === 'else') {
        if (/^(0|FALSE|OFF)$/i.test(conditionOf(command).trim())) at = endOfBranch(commands, at) - 1;
        if (name === 'if') this.variables.open();
        else this.variables.nextBranch(name === 'else');
        const existenceTested = name === 'if' ? 0 : (branches.pop() ?? 0) & EXISTENCE_TESTED;
        branches.push((branches.at(-1) ?? 0) | existenceTested | traitsOf(command));
      } else if (name === 'endif') {
        if (branches.pop() !== undefined) this.variables.close();
      } else this.execute(command, outerTraits | (branches.at(-1) ?? 0), depth);
    }
  }

  /** Records a function or a macro. Returns the index of the command that ends the definition. */
  private define(commands: readonly CMakeCommand[], start: number): number {
    const { name: kind, args } = commands[start]!;
    let end = start + 1;
    for (let open = 1; end < commands.length; end++) {
      open += commands[end]!.name === kind ? 1 : commands[end]!.name === `end${kind}` ? -1 : 0;
      if (open === 0) break;
    }
    const [name = '', ...parameters] = args.map(({ text }) => text);
    const body = commands.slice(start + 1, end);
    this.routines.set(name.toLowerCase(), { parameters, body, isMacro: kind === 'macro', wasCalled: false });
    return end;
  }

  private call(routine: CMakeRoutine, args: readonly BuildValue[][], traits: number, depth: number): void {
    const { parameters, body, isMacro } = routine;
    const cost = (sum: number, command: CMakeCommand): number =>
      command.args.reduce((n, { text }) => n + text.length, sum + 8);
    if (depth >= MAX_CALL_DEPTH || !this.composer.takeSteps(0)) return;
    if (!this.composer.takeSteps(body.reduce(cost, parameters.length))) return;
    routine.wasCalled = true;
    const given = (values: readonly BuildValue[] = []): readonly BuildValue[] =>
      values.length ? values : [unwritten(UNKNOWN)];
    const run = (): void => {
      parameters.forEach((name, index) => this.variables.set(name, given(args[index])));
      this.variables.set('ARGN', given(args.slice(parameters.length).flat()));
      this.variables.set('ARGV', given(args.flat()));
      for (let index = 0; index < 4; index++) this.variables.set(`ARGV${index}`, given(args[index]));
      this.run(body, traits, depth + 1);
    };
    if (isMacro && !this.hasUnknownCaller) run();
    else this.variables.within(run);
  }

  private execute({ name, args: written }: CMakeCommand, traits: number, depth: number): void {
    let count = 0;
    const args = written.map((argument) => {
      const values = expand(argument, traits, this.variables, this.composer);
      checkCount((count += values.length));
      return values;
    });
    const routine = this.routines.get(name);
    if (routine) this.call(routine, args, traits, depth);
    else this.assign(name, args);
    this.visit({ name, args, hasUnknownCaller: this.hasUnknownCaller });
  }

  private assign(command: string, args: readonly BuildValue[][]): void {
    const { variables } = this;
    const [first = '', second = '', third] = args.slice(0, 3).map((values) => values[0]?.text);
    const indexOf = (word: string): number => args.findIndex(([value]) => value?.text === word);
    if (command === 'project') {
      variables.set('PROJECT_NAME', [unwritten(first)]);
      for (const name of ['PROJECT', first]) variables.set(`${name}_SOURCE_DIR`, [unwritten(WORK_FOLDER)]);
    } else if (command === 'set') {
      const cache = indexOf('CACHE');
      const values =
        indexOf('PARENT_SCOPE') > 0 ? [unwritten(UNKNOWN)] : args.slice(1, cache > 0 ? cache : undefined).flat();
      variables.set(first, values);
    } else if (command === 'foreach') variables.set(first, this.itemsOfLoop(args.slice(1).flat()));
    else if (command === 'list' && /^(APPEND|PREPEND)$/.test(first)) variables.append(second, args.slice(2).flat());
    else if (command === 'cmake_parse_arguments') this.parseArguments(args);
    else if (command === 'list' && first === 'REMOVE_ITEM') this.remove(second, args.slice(2).flat());
    else if (command === 'list' && first === 'TRANSFORM') {
      const prefix = third === 'PREPEND' && args[3]?.length === 1 && args.length < 7 ? args[3][0]!.text : UNKNOWN;
      const output = indexOf('OUTPUT_VARIABLE');
      const values = this.composer.join(unwritten(''), [prefix, variables.get(second) ?? UNKNOWN]);
      variables.set(output > 0 ? (args[output + 1]?.[0]?.text ?? '') : second, values);
    } else if (command === 'get_filename_component' && /^(ABSOLUTE|REALPATH)$/.test(third ?? '') && args.length === 3) {
      variables.set(first, args[1]);
    } else if (WRITES.test(command) && !(command === 'list' && ONLY_READS.test(first))) {
      // The list that `list(LENGTH ...)` and similar commands read does not change.
      const written = command === 'list' && /^(LENGTH|GET|FIND|JOIN|SUBLIST)$/.test(first) ? args.slice(-1) : args;
      for (const { text } of written.flat()) if (/^\w+$/.test(text)) variables.set(text, [unwritten(UNKNOWN)]);
    }
  }

  private remove(variable: string, items: readonly BuildValue[]): void {
    const list = this.variables.get(variable);
    if (!list || !this.composer.takeSteps(list.length)) return;
    const texts = new Set(items.map(({ text }) => text).filter((text) => !text.includes(UNKNOWN)));
    for (const value of list) if (texts.has(value.text)) this.composer.markConsumed(value);
    this.variables.set(
      variable,
      list.filter(({ text }) => !texts.has(text)),
    );
  }

  private parseArguments(args: readonly BuildValue[][]): void {
    const isFromCall = args[0]?.[0]?.text === 'PARSE_ARGV';
    const [prefix = [], ...lists] = args.slice(isFromCall ? 2 : 0);
    const given = isFromCall
      ? (this.variables.get('ARGV') ?? []).slice(Number(args[1]?.[0]?.text))
      : lists.slice(3).flat();
    const names = [
      REST,
      ...lists
        .slice(0, 3)
        .flat()
        .map(({ text }) => text),
    ];
    const parsed = new Map<string, BuildValue[]>(names.map((name) => [name, []]));
    const takesList = new Set(lists[2]?.map(({ text }) => text));
    const takesOne = new Set(lists[1]?.map(({ text }) => text));
    let keyword = REST;
    for (const value of this.composer.takeSteps(given.length) ? given : []) {
      if (parsed.has(value.text)) keyword = takesList.has(value.text) || takesOne.has(value.text) ? value.text : REST;
      else {
        parsed.get(keyword)!.push(value);
        if (takesOne.has(keyword)) keyword = REST;
      }
    }
    for (const [name, values] of parsed)
      this.variables.set(`${prefix[0]?.text}_${name}`, values.length > 0 ? values : [unwritten(UNKNOWN)]);
  }

  /** The loop visits every item, so an item is no longer conditional. */
  private itemsOfLoop(values: readonly BuildValue[]): BuildValue[] {
    const items: BuildValue[] = [];
    let keyword = '';
    for (const value of values) {
      const list =
        keyword === 'LISTS'
          ? (this.variables.get(value.text) ?? [])
          : keyword === '' || keyword === 'ITEMS'
            ? [value]
            : [];
      if (/^(IN|LISTS|ITEMS|RANGE|ZIP_LISTS)$/.test(value.text)) keyword = value.text;
      else if (this.composer.takeSteps(list.length)) append(items, list);
    }
    return items.length > 0
      ? items.map((item) => ({ ...item, traits: item.traits & ~CONDITIONAL }))
      : [unwritten(UNKNOWN)];
  }
}

/** The index of the `elseif`, `else` or `endif` that ends a branch. */
function endOfBranch(commands: readonly CMakeCommand[], start: number): number {
  let at = start + 1;
  for (let depth = 0; at < commands.length; at++) {
    const { name } = commands[at]!;
    if (depth === 0 && /^(elseif|else|endif)$/.test(name)) break;
    depth += name === 'if' ? 1 : name === 'endif' ? -1 : 0;
  }
  return at;
}

const conditionOf = ({ args }: CMakeCommand): string =>
  ` ${args.map(({ text }) => text).join(' ')} `.replace(/ NOT (\S+)/g, ' !$1');

function traitsOf(command: CMakeCommand): number {
  const condition = conditionOf(command);
  const holds = (pattern: RegExp): boolean => pattern.test(condition) && !condition.includes(' OR ');
  return (
    CONDITIONAL |
    (/[ !](EXISTS|IS_DIRECTORY) /.test(condition) ? EXISTENCE_TESTED : 0) |
    (holds(/ (WIN32|Windows|!UNIX) /) ? WINDOWS_ONLY : 0) |
    (holds(/ (MSVC\w*|WINDOWS_STORE|WindowsStore|!MINGW) /) ? MSVC_ONLY : 0)
  );
}
