import { remember } from '../../../collections.js';
import type { Entry } from '../../../tree/entry.js';
import { nameOf, parentOf } from '../../../tree/paths.js';
import { Evaluator, type Call } from '../expressions/evaluator.js';
import { joinPaths } from '../expressions/operators.js';
import type { Script } from '../expressions/syntax.js';
import { elementsOf, flatten, isKind, textOf, type Value } from '../expressions/values.js';
import { hasWildcard } from '../script/glob.js';
import { IncludePathBuilder, shellWords } from '../script/include-path.js';
import type { Run } from '../script/roots.js';
import { absoluteIn, ownedFolder, type SourceTree } from '../script/source-tree.js';
import { absolute, alternativesOf, describe, mapKnown, product, unknown } from '../script/values.js';
import type { Origin, Target } from '../target.js';

/** The settings of all workspaces, of one workspace or of one project. */
interface Container {
  name: string;
  origin: Origin;
  folder: string;
  /** Where its project files are written. */
  location: string;
  parent?: Container;
  path: IncludePathBuilder;
  files: Set<string>;
}

const INCLUDE_DIRS = /^(|external|sys|system|user)includedirs(after)?$/;
const MAIN_SCRIPTS = ['premake5.lua', 'premake4.lua'];

/** Runs a Premake or GENie script. Every filter counts as matching. */
export class PremakeWorkspace extends Evaluator implements Run {
  private readonly everything: Container;
  private readonly workspaces = new Map<string, Container>();
  private readonly projects = new Map<string, Container>();
  private workspace: Container;
  private current: Container;
  private isFiltered = false;

  constructor(
    sources: SourceTree,
    scriptOf: (file: Entry) => Script | undefined,
    private readonly root: Entry,
  ) {
    super(sources, scriptOf);
    this.current =
      this.workspace =
      this.everything =
        this.container('', { path: root.path, line: 1 }, parentOf(root.path));
  }

  read(): void {
    if (!this.runFile(this.root)) this.everything.path.addGap('unknown', this.root.path, this.everything.origin);
  }

  targets(): Target[] {
    return [...this.projects.values()].map((project) => {
      const { name, origin, folder, parent } = project;
      const path = new IncludePathBuilder(this.sources);
      const containers = [...new Set([this.everything, parent!, project])];
      for (const each of containers) path.addAll(each.path);
      if (parent === this.everything) path.addGap('unknown', 'the workspace of this project', origin);
      const files = [...new Set(containers.flatMap((each) => [...each.files]))];
      this.sources.budget.spend(files.length);
      return { name: describe(name), origin, sources: files, folder: ownedFolder(folder, files), ...path.result() };
    });
  }

  protected builtInValue(name: string): Value | undefined {
    if (name === '_SCRIPT_DIR') return absolute(this.folder);
    return name === '_MAIN_SCRIPT_DIR' || name === '_WORKING_DIR' ? absolute(parentOf(this.root.path)) : undefined;
  }

  protected callBuiltIn(call: Call): Value {
    const { name, owner, args, origin } = call;
    const { sources, folder, current } = this;
    if (owner !== undefined) return this.callLibrary(call) ?? unknown(`${name}()`);
    if (name === 'ipairs' || name === 'pairs' || name === 'tostring') return args[0] ?? [];
    const words = (): string[] =>
      flatten(args, sources.budget).flatMap((each) =>
        each === false ? [] : alternativesOf(this.withTokens(textOf(each))),
      );
    if (/^(workspace|solution|project)$/.test(name)) this.enter(name === 'project', words()[0], origin);
    else if (name === 'filter' || name === 'configuration')
      this.isFiltered = words().some((word) => word !== '' && word !== '*');
    else if (name === 'location') current.location = absoluteIn(folder, words()[0] ?? '.');
    else if (name === 'buildoptions') current.path.addOptionsInBuildFolder(words().flatMap(shellWords), origin);
    else if (name === 'uses') current.path.addGap('unknown', 'uses', origin);
    else if (/^(include|includeexternal|dofile|dofileopt|require)$/.test(name))
      for (const word of words()) this.include(name, word, origin);
    else if (INCLUDE_DIRS.test(name)) {
      for (const word of words())
        for (const each of hasWildcard(word) ? this.matches(word, 'folder') : [word])
          current.path.add(
            folder,
            each,
            origin,
            name === 'userincludedirs' ? 'quoted' : name === 'includedirs' ? undefined : 'system',
          );
    } else if (/^(files|removefiles|excludes)$/.test(name)) {
      for (const path of sources.filesNamed(
        '',
        words().flatMap((word) => this.matches(word, 'file')),
      )) {
        if (name === 'files') current.files.add(path);
        else if (!this.isFiltered && !this.variables.isUndecided) current.files.delete(path);
      }
    }
    return unknown(`${name}()`);
  }

  private callLibrary({ name, args }: Call): Value | undefined {
    const [first] = args;
    const text = textOf(first);
    if (name === 'getcwd') return absolute(this.folder);
    if (name === 'getabsolute' || name === 'realpath')
      return args.length > 1 ? undefined : mapKnown(text, (each) => absoluteIn(this.folder, each));
    if (name === 'getdirectory' || name === 'getname') return mapKnown(text, name === 'getname' ? nameOf : parentOf);
    if (name === 'normalize' || name === 'translate') return text;
    if (name === 'join')
      return typeof first === 'object' && !isKind(first, 'choice') ? args : joinPaths(args.map(textOf));
    if (name === 'matchdirs' || name === 'matchfiles')
      return { kind: 'table', items: this.matches(text, name === 'matchdirs' ? 'folder' : 'file'), fields: new Map() };
    if (name === 'insert')
      for (const table of elementsOf(first ?? [])) if (isKind(table, 'table')) table.items.push(args.at(-1)!);
    return undefined;
  }

  private container(name: string, origin: Origin, folder: string, parent?: Container): Container {
    return {
      name,
      origin,
      folder,
      location: absolute(folder),
      parent,
      path: new IncludePathBuilder(this.sources),
      files: new Set(),
    };
  }

  private enter(isProject: boolean, name: string | undefined, origin: Origin): void {
    const { folder, workspace } = this;
    this.isFiltered = false;
    if (name === undefined) this.current = isProject ? this.current : workspace;
    else if (name === '*') this.current = isProject ? workspace : this.everything;
    else if (isProject)
      this.current = remember(this.projects, `${workspace.name}/${name}`, () =>
        this.container(name, origin, folder, workspace),
      );
    else this.current = this.workspace = remember(this.workspaces, name, () => this.container(name, origin, folder));
  }

  /** A script that cannot be read may define functions that any project calls. A folder's script defines its own projects. */
  private include(how: string, written: string, origin: Origin): void {
    const { sources, folder } = this;
    const names = [written, `${written}.lua`, ...MAIN_SCRIPTS.map((name) => `${written}/${name}`)];
    const file = names.map((name) => sources.find(folder, name, 'file')).find((each) => each !== undefined);
    if (file && ((how === 'include' && this.visited.has(file)) || this.runFile(file))) return;
    const isSubmodule = sources.find(folder, written, 'folder')?.kind === 'submodule' && !written.endsWith('.lua');
    if (!isSubmodule && (file || !/^(require|dofileopt)$/.test(how)))
      this.everything.path.addGap('unknown', written, origin);
  }

  /** Replaces tokens such as `%{prj.name}`, and those that name a variable. */
  private withTokens(text: string): string {
    const { workspace, current } = this;
    const own = new Map([
      ['wks.location', workspace.location],
      ['sln.location', workspace.location],
      ['wks.name', workspace.name],
      ['prj.name', current.name],
      ['prj.location', current.location],
    ]);
    const valueOf = (token: string): string => {
      const [name = '', ...keys] = token.trim().split('.');
      const start = this.variables.get(name) ?? this.builtInValue(name);
      return (
        own.get(token) ??
        (start === undefined
          ? unknown(`%{${token}}`)
          : textOf(keys.reduce((value, key) => this.index(value, key), start)))
      );
    };
    const replaced = (each: string): string =>
      each.split(/%\{!?([^{}]{1,200})\}/).reduce((left, piece, at) => {
        this.sources.budget.spend(16 + left.length);
        return product(left, at % 2 ? valueOf(piece) : piece);
      }, '');
    // A variable may hold a token itself.
    return text.includes('%{') ? mapKnown(mapKnown(text, replaced), replaced) : text;
  }

  /** In Premake `**` also stands for part of a name, as in `src/**.c`. */
  private matches(pattern: string, kind: 'file' | 'folder'): string[] {
    const entries = this.sources.glob(this.folder, pattern.replace(/\*\*(?![\\/])/g, '**/*'));
    return (
      entries?.filter((entry) => (entry.kind === 'file') === (kind === 'file')).map(({ path }) => absolute(path)) ?? [
        pattern,
      ]
    );
  }
}
