import { once, remember } from '../../../collections.js';
import { nameOf, withoutExtension } from '../../../tree/paths.js';
import { IncludePathBuilder, shellWords } from '../script/include-path.js';
import { normalize } from '../script/source-tree.js';
import { alternativesOf, isKnown, isUnknown } from '../script/values.js';
import type { Origin } from '../target.js';
import { stemOf, withStem, wordsIn } from './functions.js';
import type { Makefile, Rule } from './makefile.js';

/** One call of a compiler. */
export interface Compilation {
  /** The goal that needs it. */
  name: string;
  origin: Origin;
  sources: string[];
  path: IncludePathBuilder;
}

const SOURCE = /\.(c|cc|cp|cpp|cxx|c\+\+|m|mm|cu|s|sx|ino|h|hpp)$/i;
const COMPILER = /(cc\w{0,4}|\+\+|clang|cxx|^cl\d{0,4}x?|^ic[lx]|^icpc|^dcc)(-[\d.]+)?(\.exe)?$/i;
const LAUNCHER = /^(ccache|sccache|distcc|cppcheck)$/;
const NO_COMPILER = /^(echo|printf|cp|rm|mv|ln|mkdir|install|sed|cat|tar|ctags|etags)$/;
const ONLY_PRINTS = /^\s*[@-]?(echo|rm|cp|mv|mkdir|\$\(RM\)) [^;&]*$/;
/** In a rule that needs no source, only such a line is worth expanding. */
const NAMES_SOURCES = /CC|CXX|CPP|cc\b|\+\+|clang|COMPILE|compile|\bcl\b|SRC|SOURCE|\.c/;
const MAY_COMPILE = /\bcd | -c\b|\.(c|cc|cp|cpp|cxx|c\+\+|m|mm|cu|s|sx|ino)(?![\w.])/i;
const BUILT_IN: [string, string][] = [
  ['c', '$(CC) $(CFLAGS) $(CPPFLAGS) -c $<'],
  ['cc', '$(CXX) $(CXXFLAGS) $(CPPFLAGS) -c $<'],
  ['cpp', '$(CXX) $(CXXFLAGS) $(CPPFLAGS) -c $<'],
  ['S', '$(CC) $(ASFLAGS) $(CPPFLAGS) -c $<'],
];

/** Walks the rules from every goal, as `make -n` does, and collects the calls of a compiler. */
export class Compilations {
  readonly found: Compilation[] = [];
  /** Some prerequisite is not known, so the pattern rules may compile more sources. */
  hasUnknownSources = false;
  /** By context, the names and the lists of prerequisites that were visited. */
  private readonly visited = new Map<string, Set<string | readonly string[]>>();
  private readonly holdsSource = new Map<readonly string[], boolean>();
  private readonly reached = new Set<string>();
  private readonly patternRules: Rule[];
  private readonly patternSettings: string[];
  private readonly searchPaths: Makefile['searchPaths'];

  constructor(
    private readonly makefile: Makefile,
    origin: Origin,
  ) {
    const builtIn = ['%.o', '%'].flatMap((target) =>
      BUILT_IN.map(([extension, text]) => ({
        target,
        prerequisites: [`%.${extension}`],
        recipe: [{ text, origin }],
        isBuiltIn: true,
      })),
    );
    // The rule with the shortest stem wins.
    const own = makefile.patternRules
      .filter(({ recipe }) => recipe.length > 0)
      .sort((left, right) => right.target.length - left.target.length);
    this.patternRules = [...own, ...builtIn];
    this.patternSettings = [...makefile.settings.keys()].filter((name) => name.includes('%'));
    const folders = makefile.expander.variables.get('VPATH') ? wordsIn(makefile.expander.valueOf('VPATH')) : [];
    this.searchPaths = [...makefile.searchPaths, { pattern: '%', folders: folders.flatMap((word) => word.split(':')) }];
  }

  walk(): this {
    const names = [...this.makefile.rules.keys()];
    const lists = new Set(
      [...this.makefile.rules.values()].flatMap((rules) => rules.map((rule) => rule.prerequisites)),
    );
    const needed = new Set([...lists].flat());
    for (const name of names) if (!needed.has(name) && !/\.(o|obj)$/.test(name)) this.visit(name, name, '');
    for (const name of names) if (!this.reached.has(name)) this.visit(name, name, '');
    return this;
  }

  /** What the Makefile's own pattern rules would run for any source. */
  ofPatternRules(): Compilation[] {
    return this.makefile.patternRules
      .filter(({ prerequisites }) => SOURCE.test(prerequisites[0] ?? ''))
      .flatMap((rule) => this.run(rule.target, rule, []));
  }

  /** A target's variables also hold for its prerequisites. `context` names the targets whose variables are in force. */
  private visit(name: string, goal: string, context: string): void {
    const { settings, sources, expander, rules } = this.makefile;
    // A generated header may need half of the project. It is visited later, without the variables of the object that needs it.
    if (context !== '' && name.endsWith('.h')) return;
    if (!this.isFirstVisit(name, context) || `${context} `.includes(` ${name} `)) return;
    sources.budget.spend(64 + context.length + this.patternSettings.length);
    this.reached.add(name);
    this.hasUnknownSources ||= isUnknown(name) && !name.endsWith('.h');
    if (SOURCE.test(name) && !rules.has(name)) return;
    const holders = [...this.patternSettings.filter((pattern) => stemOf(pattern, name) !== undefined), name];
    const own = holders.flatMap((holder) => settings.get(holder) ?? []);
    if (own.length === 0) return sources.budget.nested(() => this.make(name, goal, context));
    expander.variables.scoped(() => {
      for (const setting of own) this.makefile.assign(setting, setting.origin);
      this.make(name, goal, `${context} ${name}`);
    });
  }

  private isFirstVisit(item: string | readonly string[], context: string): boolean {
    const visited = remember(this.visited, context, () => new Set());
    this.makefile.sources.budget.spend(8);
    return visited.size < visited.add(item).size;
  }

  private make(target: string, goal: string, context: string): void {
    const explicit = this.makefile.rules.get(target) ?? [];
    const withRecipe = explicit.filter(({ recipe }) => recipe.length > 0);
    // Many objects may share one long list of headers, so the lists are never joined unless a recipe asks for them.
    const others = explicit.filter(({ recipe }) => recipe.length === 0).map(({ prerequisites }) => prerequisites);
    const isOnlyLinked = !/\.o(bj)?$/.test(target) && others.some((list) => list.includes(`${target}.o`));
    const rules = withRecipe.length > 0 || isOnlyLinked ? withRecipe : this.implicitRules(target);
    const name = /\.(o|obj|a|lo)$/.test(target) ? goal : nameOf(target);
    for (const rule of rules) for (const each of this.run(name, rule, others)) this.found.push(each);
    for (const list of [...rules.map(({ prerequisites }) => prerequisites), ...others])
      if (this.isFirstVisit(list, context)) for (const each of list) this.visit(each, name, context);
  }

  /** The first pattern rule that fits, with those that other branches of a condition gave for the same files. */
  private implicitRules(target: string): Rule[] {
    const fitting: Rule[] = [];
    this.makefile.sources.budget.spend(this.patternRules.length * 4);

    for (const rule of this.patternRules) {
      const folder = rule.target.includes('/') ? '' : target.slice(0, target.lastIndexOf('/') + 1);
      const stem = stemOf(rule.target, target.slice(folder.length));
      if (!stem) continue;
      const needed = rule.prerequisites.map((each) => (each.includes('%') ? folder + withStem(each, stem) : each));
      const isAtHand = (name: string, at: number): boolean =>
        name === rule.prerequisites[at] ||
        this.makefile.rules.has(name) ||
        this.searched(name) !== undefined ||
        (at > 0 && !SOURCE.test(name)) ||
        (name.endsWith('.o') && rule.target !== '%' && !target.endsWith('.o'));
      const isRival = fitting.length === 0 || (needed[0] === fitting[0]!.prerequisites[0] && !rule.isBuiltIn);
      if (isRival && needed.every(isAtHand))
        fitting.push({ target, prerequisites: needed, recipe: rule.recipe, stem: folder + stem });
    }
    return fitting;
  }

  /** The path under which make finds a file, in its own folder or along VPATH. */
  private searched(name: string): string | undefined {
    const { sources, folder } = this.makefile;
    if (!isKnown(name)) return undefined;
    if (sources.find(folder, name, 'file')) return name;
    for (const { pattern, folders } of /\.(o|obj)$/.test(name) ? [] : this.searchPaths) {
      const found =
        stemOf(pattern, name) !== undefined && folders.find((each) => sources.find(folder, `${each}/${name}`, 'file'));
      if (found) return `${found}/${name}`;
    }
    return undefined;
  }

  private run(name: string, { target, prerequisites, stem, recipe }: Rule, others: readonly string[][]): Compilation[] {
    const { expander } = this.makefile;
    const pathOf = (each = ''): string => this.searched(each) ?? each;
    const all = once(() => [prerequisites, ...others].flat().map(pathOf).join(' '));
    const hasSource = [prerequisites, ...others].some((list) =>
      remember(this.holdsSource, list, () => list.some((each) => SOURCE.test(each))),
    );
    expander.bind('@', () => target);
    expander.bind('*', () => stem ?? withoutExtension(target));
    expander.bind('<', () => pathOf(prerequisites[0] ?? others[0]?.[0]));
    for (const variable of '^+?') expander.bind(variable, all);
    return recipe.flatMap(({ text, origin }) => {
      if (ONLY_PRINTS.test(text) || !(hasSource || NAMES_SOURCES.test(text))) return [];
      let folder: string | undefined = this.makefile.folder;
      return expander
        .expand(text)
        .split(/[;\n]|&&|\|\|/)
        .flatMap((command) => {
          if (!MAY_COMPILE.test(command)) return [];
          const words = shellWords(command.replace(/^[\s@+(-]+/, ''));
          if (words[0] === 'cd') folder = normalize(folder ?? '', words[1] ?? '');
          return (folder !== undefined && this.compilationOf(words, folder, name, origin)) || [];
        });
    });
  }

  private compilationOf(
    words: readonly string[],
    folder: string,
    name: string,
    origin: Origin,
  ): Compilation | undefined {
    const { sources, expander } = this.makefile;
    const firstOption = words.findIndex((word) => word.startsWith('-') || SOURCE.test(word));
    const programs = words
      .slice(0, firstOption)
      .map((word) => alternativesOf(word).map((each) => nameOf(each).replace('@', '')));
    if (firstOption < 0 || programs.flat().some((program) => NO_COMPILER.test(program))) return undefined;
    const compiler = programs.findIndex((each) =>
      each.some((program) => COMPILER.test(program) && !LAUNCHER.test(program)),
    );
    const isCompiling = compiler >= 0 || (words.includes('-c') && !/sh$/.test(words[0]!));
    if (!isCompiling || words.includes('-MM') || words.includes('-M')) return undefined;
    const path = new IncludePathBuilder(sources);
    const operands = path.addOptions(
      folder,
      words.slice(Math.max(0, compiler) + 1),
      (word) => expander.origins.get(word) ?? origin,
    );
    const written = operands.filter((word) => SOURCE.test(word));
    const files = written.flatMap((word) =>
      word.includes('*')
        ? (sources.glob(folder, word) ?? []).map((entry) => entry.path)
        : sources.filesNamed(folder, [word]),
    );
    if (written.length === 0 && !words.includes('-c')) return undefined;
    // Headers come with `$^`, and are not compiled.
    return { name, origin, sources: files.filter((file) => !/\.h(pp)?$/i.test(file)), path };
  }
}
