import { words } from '../../../collections.js';
import { append, checkCount } from '../../../language/limits.js';
import { flagList, hasFlag, INCLUDE_DIR, INCLUDES, LIBRARY, FOLDER_UNSURE, Mentions } from '../mentions.js';
import { Composer, WORK_FOLDER, type BuildValue } from '../values.js';
import type { Mention, Scan } from '../../../language/language.js';
import { NOT_OPENED } from '../../../language/named-paths.js';
import { looksLikeSource } from '../../../language/source-names.js';
import { nameOf } from '../../../tree/paths.js';
import { readCommands, statementsOf, type CMakeCommand } from './commands.js';
import { CommandExpander, type ExpandedCommand } from './interpreter.js';
import { isOwnModule, MODULE, PACKAGE } from './modules.js';

export const LIST_FILE = 'CMakeLists.txt';

// The flags of CMake's references.

/** A folder of CMAKE_MODULE_PATH. */
export const MODULE_FOLDER = 'modules';
/** The folder of an `add_subdirectory`. */
export const SUBDIRECTORY = 'subdirectory';
/** That `add_subdirectory` also names a binary folder. */
export const HAS_BINARY_DIR = 'has-binary-dir';
/** An input of the build. It is dropped if the build makes a file of that name. */
const SOURCE = 'source';
/** The folder that this variable holds, which the CMakeLists.txt files of subfolders inherit. */
export const settingOf = (variable: string): string => `=${variable}`;
export const isSetting = (flag: string): boolean => flag.startsWith('=');

/** Commands that take a target, then its sources. */
const SOURCE_LISTS = /^((qt\d?_|cuda_|hip_)?add_(executable|library)|target_sources|pybind11_add_module)$/;
/** Commands whose arguments are names to look for outside the tree. */
const SEARCHES = /(^|_)(check|find|try)(_|$)/;
const NO_FILES = /^(while|end\w+|message|string|list|foreach|unset|option|get_\w+|cmake_\w+)$/;
/** By command, the keywords that files or folders follow. */
const INPUTS: Record<string, Record<string, Partial<Mention>>> = {
  install: {
    FILES: { flags: [SOURCE] },
    PROGRAMS: { flags: [SOURCE] },
    DIRECTORY: { flags: [SOURCE], wanted: 'folder' },
  },
  file: { COPY: { flags: [SOURCE], wanted: 'any' }, INSTALL: { flags: [SOURCE], wanted: 'any' } },
  add_custom_target: { SOURCES: { flags: [SOURCE] } },
  target_sources: { BASE_DIRS: INCLUDE_DIR },
  idf_component_register: { SRCS: { flags: [SOURCE] }, INCLUDE_DIRS: INCLUDE_DIR, PRIV_INCLUDE_DIRS: INCLUDE_DIR },
};
const OUTPUT_KEYWORDS = words('OUTPUT BYPRODUCTS WRITE APPEND TOUCH COPY_FILE DOWNLOAD MAKE_DIRECTORY');
const KEYWORD = /^[A-Z_]{4,}$/;

export function scanList(text: string, isIncluded: boolean): Scan<Mention> {
  const commands: CMakeCommand[] = [];
  const problem = readCommands(text, (command) => checkCount(commands.push(command)));
  // Templates for configure_file share the extension, and are C or anything else.
  const isTemplate = isIncluded && /#\s?cmakedefine|@\w+@/.test(text);
  return new ListReader(text, isIncluded).read(commands, isTemplate ? undefined : problem);
}

class ListReader {
  private readonly composer: Composer;
  private readonly mentions: Mentions;
  /** Words that look like sources, but whose use is unknown. Each comes with its `hasUnknownCaller`. */
  private readonly possibleSources: [BuildValue, boolean][] = [];
  private readonly assigned = new Set<string>();
  private hasUnknownCaller = false;

  constructor(
    private readonly text: string,
    private readonly isIncluded: boolean,
  ) {
    this.composer = new Composer(text.length);
    this.mentions = new Mentions(text, this.composer, isIncluded, () => statementsOf(text));
  }

  read(commands: readonly CMakeCommand[], problem: string | undefined): Scan<Mention> {
    const interpreter = new CommandExpander(this.composer, (call) => this.take(call));
    interpreter.runFile(commands);
    for (const [value, hasUnknownCaller] of this.possibleSources) {
      this.hasUnknownCaller = hasUnknownCaller;
      if (!this.composer.isConsumed(value))
        this.add([value], { weak: true, flags: [SOURCE, FOLDER_UNSURE], takesBackslash: true });
    }
    this.hasUnknownCaller = false;
    for (const name of this.isIncluded ? [] : this.assigned) {
      const [value, secondValue] = interpreter.variables.get(name) ?? [];
      if (value && !secondValue && /^[\x01-\x04]/.test(value.text) && !looksLikeSource(value.text))
        this.addInheritable(name, value);
    }
    const mayBeMade = (mention: Mention): boolean => mention.form === LIBRARY || hasFlag(mention, SOURCE);
    return this.mentions.scan(problem, (mention) => !mayBeMade(mention) || !this.mentions.isMade(mention.path));
  }

  private add(values: readonly BuildValue[], role: Partial<Mention>): void {
    for (const value of values) {
      // A function runs in the folder of its caller.
      this.mentions.add(value, { loose: this.hasUnknownCaller, ...role });
    }
  }

  private addInheritable(variable: string, value: BuildValue): void {
    this.add([value], { wanted: 'folder', silenced: true, flags: [settingOf(variable)] });
  }

  private take({ name, args, hasUnknownCaller }: ExpandedCommand): void {
    this.hasUnknownCaller = hasUnknownCaller;
    const [first = [], second = []] = args;
    const [all, rest] = [args.flat(), args.slice(1).flat()];
    const has = (keyword: RegExp): boolean => all.some(({ text }) => keyword.test(text));
    const word = first[0]?.text ?? '';
    for (const value of all) if (value.text.startsWith('-l')) this.mentions.addLibrary(value);
    checkCount(this.assigned.size);
    this.takeKeywords(name, all);

    if (name === 'project' && first[0]) {
      const folder = { ...first[0], text: WORK_FOLDER };
      for (const prefix of ['PROJECT', word]) this.addInheritable(`${prefix}_SOURCE_DIR`, folder);
    } else if (name === 'set') this.takeSetting(word, rest);
    else if (name === 'list' && /^(APPEND|PREPEND|INSERT)$/.test(word)) {
      this.takeSetting(second[0]?.text ?? '', args.slice(word === 'INSERT' ? 3 : 2).flat());
    } else if (name === 'list' && word === 'REMOVE_ITEM') {
      const removed = args
        .slice(2)
        .flat()
        .filter(({ text }) => looksLikeSource(text));
      this.add(removed, { flags: [SOURCE, FOLDER_UNSURE, NOT_OPENED], takesBackslash: true });
    } else if (SOURCE_LISTS.test(name)) {
      for (const { text, start } of first) {
        this.mentions.makes(text);
        this.composer.reused.add(start);
      }
      const sources = rest.filter(({ text }) => /\.[^.]/.test(nameOf(text)));
      if (!has(/^(ALIAS|IMPORTED)$/)) this.add(sources, { flags: [SOURCE] });
    } else if (name === 'add_subdirectory') {
      const hasBinaryDir = second.some(({ text }) => !KEYWORD.test(text));
      this.add(first, { implied: LIST_FILE, flags: flagList(SUBDIRECTORY, hasBinaryDir && HAS_BINARY_DIR) });
    } else if (name === 'include') {
      const role = { optional: has(/^OPTIONAL$/), takesBackslash: true };
      const isFile = ({ text }: BuildValue): boolean => /\.(cmake|txt)$|\/.*\./i.test(text);
      this.add(first.filter(isFile), { ...role, flags: [INCLUDES] });
      this.addModules(first, '', { ...role, form: MODULE, flags: flagList(!isOwnModule(word) && INCLUDES) });
    } else if (name === 'find_package') {
      const role = { form: PACKAGE, optional: !has(/^REQUIRED$/) };
      if (!has(/^(CONFIG|CONFIGS|NO_MODULE|NAMES|HINTS|PATHS|NO_\w+_PATH)$/)) this.addModules(first, 'Find', role);
    } else if (name === 'configure_file') {
      this.add(first, { takesBackslash: true });
      for (const { text } of second) this.mentions.makes(text);
    } else if (/^(target_)?include_directories$/.test(name)) {
      const folders = (name === 'include_directories' ? all : rest).filter(
        ({ text }) => !/^(SYSTEM|BEFORE|AFTER|PUBLIC|PRIVATE|INTERFACE)$/.test(text),
      );
      this.add(folders, { ...INCLUDE_DIR, takesBackslash: true });
    } else if (/^(target_)?link_libraries$|^add_dependencies$/.test(name)) {
      for (const value of all) this.composer.reused.add(value.start);
      for (const value of name === 'target_link_libraries' ? rest : name === 'link_libraries' ? all : [])
        this.mentions.addLibrary(value, true);
    } else if (name === 'aux_source_directory') this.add(first, { wanted: 'folder' });
    else if (name === 'file') this.takeFile(word, second, args.slice(2).flat());
    else if (name === 'set_source_files_properties' && has(/^GENERATED$/)) {
      for (const { text } of all) this.mentions.makes(text);
    } else if (SEARCHES.test(name)) all.forEach((value) => this.composer.markConsumed(value));
    else if (!NO_FILES.test(name) && !name.startsWith('add_custom_')) this.addPossibleSources(all);
  }

  private takeKeywords(name: string, values: readonly BuildValue[]): void {
    const inputs = Object.hasOwn(INPUTS, name) ? INPUTS[name] : undefined;
    const makes = name === 'file' || name.startsWith('add_custom_');
    let keyword = '';
    for (const value of inputs || makes ? values : []) {
      if (KEYWORD.test(value.text)) keyword = value.text;
      else if (makes && OUTPUT_KEYWORDS.has(keyword)) this.mentions.makes(value.text);
      else if (inputs?.[keyword]) this.add([value], inputs[keyword]!);
      else if (keyword === 'DEPENDS') this.addPossibleSources([value]);
    }
  }

  private takeSetting(variable: string, values: readonly BuildValue[]): void {
    if (variable === 'CMAKE_MODULE_PATH') {
      const folders = values.filter(
        ({ text }) => !/CMAKE_MODULE_PATH|^(CACHE|PARENT_SCOPE|PATH|STRING|FORCE)$/.test(text),
      );
      this.add(folders, { wanted: 'folder', flags: [MODULE_FOLDER], takesBackslash: true });
    } else if (!variable.startsWith('CMAKE_')) {
      this.assigned.add(variable);
      this.addPossibleSources(values);
    }
  }

  private takeFile(action: string, first: readonly BuildValue[], rest: readonly BuildValue[]): void {
    if (action === 'READ' || action === 'STRINGS') this.add(first, { flags: [SOURCE], takesBackslash: true });
    for (const value of action.startsWith('GLOB') ? rest : [])
      this.mentions.addPattern(value, { loose: this.hasUnknownCaller, takesBackslash: true });
  }

  private addModules(names: readonly BuildValue[], prefix: string, role: Partial<Mention>): void {
    for (const value of names) {
      const isPlain = /^[\w+-]+$/.test(value.text) && this.text.slice(value.start, value.end) === value.text;
      if (isPlain) this.mentions.add({ ...value, text: `${prefix}${value.text}.cmake` }, role);
    }
  }

  private addPossibleSources(values: readonly BuildValue[]): void {
    const sources = values.filter(({ text }) => looksLikeSource(text));
    append(
      this.possibleSources,
      sources.map((value): [BuildValue, boolean] => [value, this.hasUnknownCaller]),
    );
  }
}
