import { pushTo } from '../../../collections.js';
import type { Entry } from '../../../tree/entry.js';
import { relativePath } from '../../../tree/paths.js';
import { BLANKS, type MakeAssignment, type RuleLine } from '../../build/make/syntax.js';
import { hasWildcard } from '../script/glob.js';
import { IncludePathBuilder } from '../script/include-path.js';
import type { SourceTree } from '../script/source-tree.js';
import { alternativesOf, isOutside, type Truth } from '../script/values.js';
import type { Origin } from '../target.js';
import { Expander, split } from './expander.js';
import { stemOf, withStem, wordsIn } from './functions.js';
import { wildcard } from './shell.js';
import { parseMakefile, type MakeStatement } from './statements.js';

export interface RecipeLine {
  text: string;
  origin: Origin;
}

export interface Rule {
  target: string;
  prerequisites: string[];
  /** The rules that come from one line share this array. */
  recipe: RecipeLine[];
  stem?: string;
  isBuiltIn?: boolean;
}

export interface Setting extends MakeAssignment {
  origin: Origin;
}

/** What differs between make, Automake and Kbuild. */
export interface Dialect {
  defaultOf(name: string): string | undefined;
  statementsOf(file: Entry): MakeStatement[] | undefined;
}

const SUFFIX_RULE = /^(\.\w[\w+]*)(\.\w+)$/;
/** Files of dependencies, which the compiler writes. */
const DEPENDENCIES = /\.(d|dep|deps|depend|Po|P)$|(^|\/)\.?(depend|deps?)(\.mk)?$/;

const withoutDot = (name: string): string => name.replace(/^(\.\/+)+(?=.)/, '');

/** Each setting that may change the path makes the target's prerequisites be visited again, so the others are left out. */
function mayChangePath({ name, operator, value }: MakeAssignment): boolean {
  const addsOtherOptions = operator === '+' && split(value.text, BLANKS).every((word) => /^(-[^Ii]|$)/.test(word));
  return !addsOtherOptions && !/^(LD|LIBS)|_LD|_LIBS$/.test(name);
}

/** The variables and rules of a Makefile and of the files that it includes. */
export class Makefile {
  readonly expander: Expander;
  readonly rules = new Map<string, Rule[]>();
  readonly patternRules: Rule[] = [];
  /** By target or pattern, the variables that are set for it alone. */
  readonly settings = new Map<string, Setting[]>();
  readonly searchPaths: { pattern: string; folders: string[] }[] = [];
  /** The gaps of included files that could not be read. */
  readonly unread: IncludePathBuilder;
  readonly visited = new Set<Entry>();
  private readonly running: Entry[] = [];
  private recipe: RecipeLine[] = [];
  private origin: Origin = { path: '', line: 1 };
  private fileList = '';

  constructor(
    readonly sources: SourceTree,
    /** The folder that make runs in. */
    readonly folder: string,
    private readonly dialect: Dialect,
  ) {
    this.unread = new IncludePathBuilder(sources);
    this.expander = new Expander(sources, folder, {
      defaultOf: (name) => dialect.defaultOf(name),
      evaluate: (text) => this.run(parseMakefile(text, this.origin, true)),
    });
  }

  read(file: Entry, origin: Origin): void {
    const statements = this.dialect.statementsOf(file);
    if (!statements) this.unread.addGap('unknown', file.path, origin);
    if (!statements || this.running.includes(file)) return;
    this.visited.add(file);
    this.fileList = `${this.fileList} ${relativePath(this.folder, file.path)}`.trimStart();
    this.expander.define('MAKEFILE_LIST', this.fileList);
    this.running.push(file);
    this.sources.budget.nested(() => this.run(statements));
    this.running.pop();
  }

  assign({ name, operator, value }: MakeAssignment, origin: Origin): void {
    const { expander } = this;
    const names = alternativesOf(expander.expand(name));
    const assign = (each: string): void => expander.assign(each, operator, value.text.trim(), origin);
    if (names.length === 1) assign(names[0]!);
    else for (const each of names) expander.variables.maybe(() => assign(each));
  }

  private run(statements: readonly MakeStatement[]): void {
    const { expander } = this;
    for (const { line, origin } of statements) {
      this.origin = origin;
      this.sources.budget.spend(16);
      if (line.kind === 'assignment' || line.kind === 'define') this.assign(line, origin);
      else if (line.kind === 'recipe') this.recipe.push({ text: line.command.text, origin });
      else if (line.kind === 'rule') this.addRule(line, origin);
      else if (line.kind === 'other') this.runExpansion(line.text, origin);
      else if (line.kind === 'conditional') {
        expander.variables.choose(
          line.branches.map(({ condition, body }) => ({
            test: () => this.decide(condition),
            run: () => this.run(body),
          })),
        );
      } else if (line.kind === 'directive') {
        const words = wordsIn(expander.expand(line.rest.text));
        if (line.keyword === 'vpath')
          this.searchPaths.push({
            pattern: words[0] ?? '',
            folders: words.slice(1).flatMap((word) => word.split(':')),
          });
        else this.include(line.rest.text, line.keyword !== 'include', origin);
      }
    }
  }

  /** A line such as `$(call rule,name)` may expand to a rule, or to an assignment whose name has a space. */
  private runExpansion(text: string, origin: Origin): void {
    const [head = '', value] = split(text, '=', 2);
    const [, name = '', operator = ''] = /^(.*?)([+?]?)$/s.exec(head.slice(0, 400).trim())!;
    if (value !== undefined)
      return this.assign({ name: name.trim(), operator, value: { start: 0, text: value } }, origin);
    const expanded = this.expander.expand(text);
    if (expanded.includes(':') && expanded !== text)
      this.sources.budget.nested(() => this.run(parseMakefile(expanded, origin, true)));
  }

  /** The command line can set any variable, so only a test of the tree or of plain text is decided. */
  private decide(condition: string): Truth {
    if (condition === '') return true;
    const [, negation, operands] = /^if(n?)eq\s*\((.*)\)$/s.exec(condition) ?? [];
    if (operands === undefined || (operands.includes('$') && !operands.includes('wildcard'))) return undefined;
    const { expander } = this;
    const [[left, right], isUncertain] = expander.observed(() =>
      split(operands, ',', 2).map((each) => expander.expand(each).trim()),
    );
    // A file that is not in the tree may be made or fetched later.
    const isMissing = operands.includes('wildcard') && left === right;
    return isUncertain || isMissing ? undefined : (left === right) === (negation === '');
  }

  private include(written: string, isOptional: boolean, origin: Origin): void {
    const { sources, folder, expander } = this;
    const read = (name: string): void => {
      const file = sources.find(folder, name, 'file') ?? sources.find(folder, `${name}.in`, 'file');
      if (DEPENDENCIES.test(name) || name === '') return;
      if (file && isOptional && file.name.endsWith('.in')) expander.variables.maybe(() => this.read(file, origin));
      else if (file) this.read(file, origin);
      else if (isOutside(name) || !isOptional || sources.exists(folder, name) === undefined)
        this.unread.addGap('unknown', name, origin);
    };
    for (const word of expander.expand(written).match(/[^ \t\n]+/g) ?? []) {
      const names = alternativesOf(word);
      const readAll = (name: string): void =>
        (hasWildcard(name) ? wildcard(sources, folder, name) : [name]).forEach(read);
      expander.variables.oneOf(names, readAll);
    }
  }

  private addRule({ targets: written, lists, recipe: commands, setting }: RuleLine, origin: Origin): void {
    const namesIn = (text: string): string[] => wordsIn(this.expander.expand(text)).map(withoutDot);
    const targets = namesIn(written.text);
    const recipe = (this.recipe = commands.map(({ text }) => ({ text, origin })));
    if (setting)
      return (mayChangePath(setting) ? targets : []).forEach((target) =>
        pushTo(this.settings, target, { ...setting, origin }),
      );
    const [first = [], ...others] = lists.map(({ text }) => namesIn(text));
    // In a static pattern rule, a pattern stands between two colons.
    const pattern =
      others.length > 0 && first.length === 1 && !targets[0]?.includes('%') && first[0]!.includes('%')
        ? first[0]
        : undefined;
    const prerequisites = [pattern ? [] : first, ...others]
      .flat()
      .flatMap((name) => (hasWildcard(name) ? wildcard(this.sources, this.folder, name) : name));
    this.sources.budget.spend(targets.length * (8 + (pattern ? prerequisites.length : 0)));
    for (const target of targets) {
      const [, from, to] = (prerequisites.length === 0 && SUFFIX_RULE.exec(target)) || [];
      const stem = pattern && stemOf(pattern, target);
      if (from) this.patternRules.push({ target: `%${to}`, prerequisites: [`%${from}`], recipe });
      else if (target.includes('%')) this.patternRules.push({ target, prerequisites, recipe });
      else if (!/^\.[A-Z_]+$/.test(target))
        pushTo(this.rules, target, {
          target,
          recipe,
          stem,
          prerequisites: stem ? prerequisites.map((each) => withStem(each, stem)) : prerequisites,
        });
    }
  }
}
