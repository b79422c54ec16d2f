import { splitLines } from '../../text/lines.js';
import type { Entry } from '../../tree/entry.js';
import { parentOf } from '../../tree/paths.js';
import { IncludePathBuilder, shellWords } from './script/include-path.js';
import { targetsOfRoots } from './script/roots.js';
import { normalize, SourceTree } from './script/source-tree.js';
import { absolute, outside, unknown } from './script/values.js';
import type { Origin, Target, TargetReader } from './target.js';

interface IniOption {
  text: string;
  origin: Origin;
}

export const platformioReader: TargetReader = {
  name: 'PlatformIO',
  reads: ({ name }) => /^platformio[\w.-]*\.ini$/i.test(name),
  targetsOf(build) {
    const sources = new SourceTree(build);
    const roots = build.files.filter(({ name }) => name.toLowerCase() === 'platformio.ini');
    return targetsOfRoots(sources, roots, (root) => new PlatformioProject(sources, root));
  },
};

/** Each environment is a target. PlatformIO compiles whole folders, so a target has a folder and lists no sources. */
class PlatformioProject {
  readonly visited = new Set<Entry>();
  private readonly sections = new Map<string, Map<string, IniOption>>();
  private readonly unread: IncludePathBuilder;
  private readonly folder: string;

  constructor(
    private readonly sources: SourceTree,
    private readonly root: Entry,
  ) {
    this.folder = parentOf(root.path);
    this.unread = new IncludePathBuilder(sources);
  }

  read(): void {
    this.parse(this.root);
    const extra = this.option('platformio', 'extra_configs');
    for (const file of listOf(extra).flatMap((pattern) => this.sources.glob(this.folder, pattern) ?? []))
      if (!this.parse(file)) this.unread.addGap('unknown', file.path, extra!.origin);
  }

  targets(): Target[] {
    const { folder } = this;
    const origin = { path: this.root.path, line: 1 };
    const environments = [...this.sections.keys()].filter((name) => name.startsWith('env:'));
    const owned = [...new Set([folder, normalize(folder, this.folderOption('src')) ?? folder])];
    const paths = new Map(environments.map((name) => [name, this.pathOf(name, origin)]));
    const distinct = new Map([...paths].reverse().map(([name, path]) => [path.key(), { name, path }]));
    return [...distinct.values()]
      .reverse()
      .flatMap(({ name, path }) =>
        owned.map((each) => ({ name, origin, sources: [], folder: each, ...path.result() })),
      );
  }

  private parse(file: Entry): boolean {
    const text = this.sources.textOf(file);
    let section = new Map<string, IniOption>();
    let option: IniOption | undefined;
    for (const [at, whole] of splitLines(text ?? '').entries()) {
      const line = whole.split(/(?:^|\s)[;#]/)[0]!.trimEnd();
      const [name, equals] = [/^\[(.*)\]$/.exec(line)?.[1], line.indexOf('=')];
      if (name) this.sections.set(name, (section = this.sections.get(name) ?? new Map()));
      else if (/^\s/.test(line) && option) option.text += `\n${line.trim()}`;
      else if (equals > 0) {
        option = { text: line.slice(equals + 1).trim(), origin: { path: file.path, line: at + 1 } };
        section.set(line.slice(0, equals).trim(), option);
      }
    }
    return text !== undefined;
  }

  /** A section has the options of those that it extends, and an environment has those of `[env]`. */
  private inherited(section: string, name: string): IniOption | undefined {
    const options = this.sections.get(section);
    if (options?.has(name)) return options.get(name);
    for (const parent of [
      ...listOf(options?.get('extends')).reverse(),
      ...(section.startsWith('env:') ? ['env'] : []),
    ]) {
      this.sources.budget.spend(32);
      const option = this.sources.budget.nested(() => this.inherited(parent, name));
      if (option) return option;
    }
    return undefined;
  }

  private option(section: string, name: string): IniOption | undefined {
    const option = this.inherited(section, name);
    const { budget } = this.sources;
    const text = option?.text.replace(
      /\$\{([^{}]{1,200})\}|\$(PROJECT\w*_DIR)/g,
      (whole, braced?: string, bare?: string) => {
        const value = budget.nested(() => this.variable(braced ?? bare!, section)) ?? unknown(whole);
        budget.spend(32 + value.length);
        return value;
      },
    );
    return option && { ...option, text: text! };
  }

  private variable(reference: string, section: string): string | undefined {
    if (reference === 'PROJECT_DIR') return absolute(this.folder);
    const kind = /^(?:PROJECT_?|platformio\.)(\w+)_dir$/i.exec(reference)?.[1]?.toLowerCase();
    if (kind) return /^(src|include|lib|test)$/.test(kind) ? this.folderOption(kind) : outside(reference);
    const dot = reference.lastIndexOf('.');
    const owner = reference.slice(0, dot);
    return this.option(owner === 'this' ? section : owner, reference.slice(dot + 1))?.text;
  }

  private folderOption(kind: string): string {
    return this.option('platformio', `${kind}_dir`)?.text ?? kind;
  }

  private pathOf(environment: string, origin: Origin): IncludePathBuilder {
    const { sources, folder } = this;
    const path = new IncludePathBuilder(sources);
    for (const name of ['build_flags', 'build_src_flags', 'src_build_flags']) {
      const option = this.option(environment, name);
      if (option) path.addOptions(folder, shellWords(option.text), () => option.origin);
      if (option && /^!/m.test(option.text)) path.addGap('unknown', `a command in ${name}`, option.origin);
    }
    for (const kind of ['include', 'src']) path.add(folder, this.folderOption(kind), origin);
    // The dependency finder adds the libraries whose headers are included, so any of them may be on the path.
    const places = [this.folderOption('lib'), ...listOf(this.option(environment, 'lib_extra_dirs'))];
    const local = listOf(this.option(environment, 'lib_deps')).flatMap(
      (each) => /^(?:symlink|file):\/\/(.+)/.exec(each)?.[1] ?? [],
    );
    const libraries = [
      ...places.flatMap((each) => sources.glob(folder, `${each}/*`) ?? []),
      ...local.flatMap((each) => sources.find(folder, each, 'folder') ?? []),
    ];
    for (const library of libraries.filter(({ kind }) => kind !== 'file')) {
      const inner = ['include', 'src'].filter((each) => sources.find(library.path, each, 'folder'));
      for (const each of inner.includes('src') && !library.isOpaque ? inner : [...inner, '.', 'utility'])
        if (sources.find(library.path, each, 'folder')) path.add(library.path, each, origin);
      if (library.child('library.json')) path.addGap('unknown', `${library.path}/library.json`, origin);
    }
    const scripts = this.option(environment, 'extra_scripts');
    if (scripts) path.addGap('unknown', 'extra_scripts', scripts.origin);
    if (listOf(this.option(environment, 'framework')).some((name) => /espidf|zephyr|mbed/.test(name)))
      path.addGap('unknown', "the framework's own build system", origin);
    return path.addGap('outside', 'the framework and lib_deps', origin).addAll(this.unread);
  }
}

function listOf(option: IniOption | undefined): string[] {
  return (option?.text.split(/[\n,]/) ?? []).map((each) => each.trim()).filter((each) => each !== '');
}
