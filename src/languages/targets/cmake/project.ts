import type { Entry } from '../../../tree/entry.js';
import { parentOf } from '../../../tree/paths.js';
import { isOwnModule } from '../../build/cmake/modules.js';
import { ROOT_FOLDER } from '../../build/values.js';
import type { SourceTree } from '../script/source-tree.js';
import { absolute, alternativesOf, isKnown, isOutside, isUnknown } from '../script/values.js';
import type { Origin } from '../target.js';
import { FALSE_CONSTANT } from './conditions.js';
import { byKeyword, looksLikeKeyword } from './context.js';
import { Interpreter } from './interpreter.js';
import { handlerOf } from './known-commands.js';
import { Model, type Directory } from './model.js';
import { itemsOf } from './scope.js';
import type { CMakeScript, CMakeStatement } from './statements.js';
import { addOptionsTo } from './target-commands.js';

/** Many folders may each add a shared one under `if(NOT TARGET ...)`, which is not decided. */
const MAX_ADDITIONS = 4;
const FLAG_SUFFIXES = ['', '_INIT', '_DEBUG', '_RELEASE'];

/** Runs a top-level CMakeLists.txt, with its subdirectories and the files that they include. */
export class CMakeProject extends Interpreter {
  readonly model: Model;
  directory: Directory;
  readonly visited = new Set<Entry>();
  /** Whether code that could not be followed may have added more subdirectories. */
  mayAddMore = false;
  private readonly runningFiles = new Set<Entry>();
  private readonly additions = new Map<Entry, number>();
  private isEspIdf = false;

  constructor(
    sources: SourceTree,
    private readonly scriptOf: (file: Entry) => CMakeScript | undefined,
    private readonly root: Entry,
  ) {
    super(sources);
    this.model = new Model(sources);
    this.directory = this.model.addDirectory(parentOf(root.path), { path: root.path, line: 1 });
  }

  /** `topLevelList` is the list that CMake is started on. */
  read(topLevelList: Entry): void {
    this.scope.set('CMAKE_SOURCE_DIR', absolute(parentOf(topLevelList.path)), false);
    this.runDirectory(this.root);
  }

  protected runCommand({ name: written, args, origin }: CMakeStatement): void {
    const { scope } = this;
    // A command that a function has replaced is still there, with an underscore before its name.
    const name = this.isDefined(written.slice(1)) ? written.replace(/^_/, '') : written;
    if (name === 'include') this.include(scope.expand(args), origin);
    else if (name === 'add_subdirectory' || name === 'subdirs')
      for (const each of itemsOf(scope.expand(args).slice(0, name === 'subdirs' ? undefined : 1)))
        this.addSubdirectory(each);
    else if (name === 'find_package' || name === 'find_dependency') this.findPackage(scope.expand(args), origin);
    else if (name === 'cmake_language' && /^(CALL|EVAL|DEFER)$/.test(args[0]?.text ?? ''))
      this.skip(`${name}()`, origin);
    else {
      const isFirstProject = name === 'project' && !scope.lookUp('CMAKE_PROJECT_NAME');
      if (isFirstProject) this.include([scope.current('CMAKE_TOOLCHAIN_FILE'), 'OPTIONAL'], origin);
      scope.isUncertain = false;
      const handler = handlerOf(name);
      if (handler)
        handler(this, scope.expand(args, name === 'set' && args[0] ? scope.expandOne(args[0]) : undefined), origin);
      else if (/^(try|get|check)_/.test(name)) for (const { text } of args) scope.doubt(text);
      if (isFirstProject && this.isEspIdf) this.addComponents();
    }
  }

  protected skip(text: string, origin: Origin): void {
    this.model.hasUnreadTargets = this.mayAddMore = true;
    for (const { own } of [this.directory, ...this.directory.targets]) own.path.addGap('unknown', text, origin);
  }

  private runDirectory(file: Entry): void {
    const { scope, directory } = this;
    const { folder, origin, first, last, targets } = directory;
    scope.set('CMAKE_CURRENT_SOURCE_DIR', absolute(folder), false);
    if (this.isEspIdf) scope.set('COMPONENT_DIR', absolute(folder), false);
    this.runFile(file, origin);
    const valuesOf = (name: string): string[] => itemsOf([scope.current(`CMAKE_${name}`)]);
    const isOn = (name: string): boolean => valuesOf(name).some((text) => !FALSE_CONSTANT.test(text));
    if (isOn('INCLUDE_CURRENT_DIR')) first.add(folder, '.', origin);
    if (['INCLUDE_CURRENT_DIR', 'AUTOMOC', 'AUTOUIC'].some(isOn))
      first.addGap('outside', '${CMAKE_CURRENT_BINARY_DIR}', origin);
    if (isOn('INCLUDE_CURRENT_DIR_IN_INTERFACE')) for (const { usage } of targets) usage.path.add(folder, '.', origin);
    for (const language of ['C', 'CXX']) {
      for (const suffix of FLAG_SUFFIXES) addOptionsTo(last, valuesOf(`${language}_FLAGS${suffix}`), origin);
      for (const each of valuesOf(`${language}_STANDARD_INCLUDE_DIRECTORIES`)) last.add(folder, each, origin, 'system');
    }
  }

  private runFile(file: Entry, origin: Origin): void {
    const { variables } = this.scope;
    const script = this.scriptOf(file);
    if (!script || script.isMalformed) this.skip(file.path, origin);
    if (!script || this.runningFiles.has(file)) return;
    this.visited.add(file);
    const own = { CMAKE_CURRENT_LIST_DIR: parentOf(file.path), CMAKE_CURRENT_LIST_FILE: file.path };
    const saved = Object.keys(own).map((name) => [name, variables.get(name)] as const);
    for (const [name, path] of Object.entries(own)) this.scope.set(name, absolute(path), false);
    this.runningFiles.add(file);
    this.run(script.statements);
    this.runningFiles.delete(file);
    for (const [name, value] of saved) variables.set(name, value);
  }

  private findModule(name: string): Entry | undefined {
    for (const folder of itemsOf([this.scope.current('CMAKE_MODULE_PATH')])) {
      const file = this.sources.find(this.directory.folder, `${folder}/${name}.cmake`, 'file');
      if (file?.kind === 'file') return file;
    }
    return undefined;
  }

  private include([names = '', ...words]: string[], origin: Origin): void {
    this.scope.variables.oneOf(itemsOf([names]), (name) => {
      const isModule = /^[\w+-]+$/.test(name);
      const file =
        (isModule ? this.findModule(name) : undefined) ?? this.sources.find(this.directory.folder, name, 'file');
      this.isEspIdf ||= name.endsWith('/tools/cmake/project.cmake');
      if (file) this.runFile(file, origin);
      else if (isModule && isOwnModule(name)) this.scope.packages.add(name.replace(/^Find/, '').toLowerCase());
      else if (isOutside(name) || /^(Catch|doctest)$/.test(name))
        this.directory.own.path.addGap('outside', name, origin);
      else if (!words.includes('OPTIONAL') || !isKnown(name)) this.skip(name, origin);
    });
  }

  /** A package's module or configuration file is run if it is in the tree. */
  private findPackage([name = '', ...words]: string[], origin: Origin): void {
    const { scope, sources, directory } = this;
    // The packages of a catkin workspace are its own folders.
    for (const each of alternativesOf(name)) if (each !== 'catkin') scope.packages.add(each.toLowerCase());
    for (const each of [name, name.toUpperCase()]) scope.doubt(`${each}_FOUND`);
    const groups = byKeyword(itemsOf(words), looksLikeKeyword);
    const hints = ['PATHS', 'HINTS'].flatMap((keyword) => groups.get(keyword) ?? []);
    const configurations = itemsOf([scope.current(`${name}_DIR`), scope.current('CMAKE_PREFIX_PATH'), ...hints])
      .filter((place) => place.startsWith(ROOT_FOLDER))
      .flatMap((place) => sources.glob(directory.folder, `${place}/**/${name}*config.cmake`) ?? []);
    const module = groups.has('CONFIG') || groups.has('NO_MODULE') ? undefined : this.findModule(`Find${name}`);
    const file = module ?? configurations[0];
    if (file) this.runFile(file, origin);
  }

  private addSubdirectory(written: string): void {
    const parent = this.directory;
    const file = this.sources.find(parent.folder, `${written}/CMakeLists.txt`, 'file');
    if (!file || !this.scriptOf(file)) {
      this.mayAddMore ||= isUnknown(written);
      this.model.hasUnreadTargets ||= file !== undefined || isUnknown(written);
      return;
    }
    const count = this.additions.get(file) ?? 0;
    if (this.runningFiles.has(file) || count === MAX_ADDITIONS) return;
    this.additions.set(file, count + 1);
    this.directory = this.model.addDirectory(parentOf(file.path), { path: file.path, line: 1 }, parent);
    this.scope.inChild(() => this.runDirectory(file));
    this.directory = parent;
  }

  /** ESP-IDF's `project` adds the components. `main` comes last, since it requires all the others. */
  private addComponents(): void {
    const { sources, directory, scope } = this;
    const extra = itemsOf([scope.current('EXTRA_COMPONENT_DIRS')]);
    for (const place of ['components', 'managed_components', ...extra, 'main']) {
      const isComponent = place === 'main' || sources.exists(directory.folder, `${place}/CMakeLists.txt`) !== false;
      const inside = isComponent ? [] : (sources.glob(directory.folder, `${place}/*`) ?? []);
      for (const each of isComponent ? [place] : inside.map(({ path }) => absolute(path))) this.addSubdirectory(each);
    }
  }
}
