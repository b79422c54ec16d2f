import { remember } from '../../../collections.js';
import type { Entry } from '../../../tree/entry.js';
import { ancestorsOf, isWithin } from '../../../tree/paths.js';
import type { IncludePathBuilder } from '../script/include-path.js';
import { targetsOfRoots } from '../script/roots.js';
import { finderOfFileAbove, outermostFirst, SourceTree } from '../script/source-tree.js';
import type { BuildFiles, Target, TargetReader } from '../target.js';
import {
  configuredVariable,
  configureScriptAbove,
  readConfiguration,
  targetsOfAutomake,
  withSubstitutions,
  type AutoconfSettings,
} from './automake.js';
import { builtInVariable, targetsOfRules } from './gnu-make.js';
import { isKbuild, isPartOfKbuild, kbuildVariable, mayAddFolder, mayMarkKernel, targetsOfKbuild } from './kbuild.js';
import { Makefile } from './makefile.js';
import { parseMakefile, type MakeStatement } from './statements.js';

const MAIN = /^((gnu)?makefile(\.am|\.in)?|kbuild|android\.mk)$/i;
const OTHER = /^(gnu)?makefile[._-]|^make\.|^makedefs$|\.(mk|mak|make|makefile|am)(\.in)?$/i;
const NOT_MAKE = /\.(c|cc|cpp|h|js|ts|py|pl|sh|bat|cmd|md|rst|txt|html|json|lua|cmake|go|rs|exe|ps1)$/i;
const CONFIGURE = /^configure\.(ac|in)$/;
/** A Makefile that hands flags to those that it starts. */
const PASSES_FLAGS =
  /^(export[ \t]*$|\.EXPORT_ALL|export\b.{0,200}(FLAGS|INC))|\bMAKE\b.{0,200}(C\w{0,3}FLAGS|INC\w{0,9})\+?=.{0,200}(-I|\$)/m;

const isOtherMakefile = ({ name }: Entry): boolean => OTHER.test(name) && !MAIN.test(name) && !NOT_MAKE.test(name);

export const makeReader: TargetReader = {
  name: 'Make',
  reads: (file) => MAIN.test(file.name) || isOtherMakefile(file) || CONFIGURE.test(file.name) || mayMarkKernel(file),
  targetsOf: (build) => new MakeReader(build).targets(),
};

class MakeReader {
  private readonly sources: SourceTree;
  private readonly mainFiles: Entry[];
  private readonly makefileAbove: (file: Entry) => Entry | undefined;
  private readonly statements = new Map<Entry, MakeStatement[]>();
  private readonly configurations = new Map<Entry, AutoconfSettings>();
  private readonly passesFlags = new Map<Entry, boolean>();
  private readonly kbuildPaths = new Map<string, IncludePathBuilder>();

  constructor(private readonly build: BuildFiles) {
    this.sources = new SourceTree(build);
    this.mainFiles = outermostFirst(build.files.filter(({ name }) => MAIN.test(name)));
    this.makefileAbove = finderOfFileAbove(this.mainFiles);
  }

  targets(): Target[] {
    const { sources } = this;
    const others = this.build.files.filter(isOtherMakefile);
    // Automake writes Makefile.in, and configure writes Makefile.
    const isGenerated = ({ path }: Entry): boolean =>
      [path.replace(/(\.in)?$/, '.am'), `${path}.in`].some((template) => sources.tree.get(template));
    const roots = [...this.mainFiles, ...outermostFirst(others)].filter(
      (file) => !isGenerated(file) && !isPartOfKbuild(sources, file),
    );
    return targetsOfRoots(sources, roots, (root) => {
      let targets: Target[] = [];
      const visited = new Set<Entry>();
      return { read: () => void (targets = this.read(root, visited)), targets: () => targets, visited };
    });
  }

  /** `make -f build/Makefile` runs in a folder above the file, and then finds its sources only from there. */
  private read(root: Entry, visited: Set<Entry>): Target[] {
    const [own, ...above] = ancestorsOf(root.path);
    const targets = this.readIn(root, own!, visited);
    const hasSources = (list: readonly Target[]): boolean => list.some(({ sources }) => sources.length > 0);
    const compiles = /\$[({](CC|CXX)[)}]|\bg(cc|\+\+) /.test(this.sources.textOf(root) ?? '');
    for (const folder of hasSources(targets) || !compiles ? [] : new Set([...above.slice(0, 2), ...above.slice(-1)])) {
      const fromAbove = this.readIn(root, folder, visited);
      if (hasSources(fromAbove)) return fromAbove;
    }
    return targets;
  }

  private readIn(root: Entry, folder: string, visited: Set<Entry>): Target[] {
    const { sources } = this;
    const origin = { path: root.path, line: 1 };
    const isTemplate = /\.(am|in)$/.test(root.name);
    const usesKbuild = !isTemplate && isKbuild(sources.textOf(root) ?? '');
    const script = isTemplate ? configureScriptAbove(sources, root) : undefined;
    const configuration = script && remember(this.configurations, script, () => readConfiguration(sources, script));
    const makefile: Makefile = new Makefile(sources, folder, {
      statementsOf: (file) => this.statementsOf(file, folder, isTemplate),
      defaultOf: (name) =>
        (usesKbuild ? kbuildVariable(makefile, name) : undefined) ??
        (isTemplate && name !== 'CC' && name !== 'CXX'
          ? configuredVariable(name.replace(/^@(?=\w\w)/, ''), folder, configuration)
          : undefined) ??
        builtInVariable(makefile, name),
    });
    if (!usesKbuild || mayAddFolder(sources.textOf(root)!)) makefile.read(root, origin);
    // A Makefile that another includes from below is still run on its own.
    for (const file of makefile.visited) if (!MAIN.test(file.name) || isWithin(file.path, folder)) visited.add(file);
    if (root.name.endsWith('.am')) return targetsOfAutomake(makefile, origin, configuration);
    if (usesKbuild) {
      const inherited = this.kbuildPaths.get(ancestorsOf(folder).find((each) => this.kbuildPaths.has(each)) ?? '/');
      const { targets, forSubfolders } = targetsOfKbuild(makefile, origin, inherited);
      this.kbuildPaths.set(folder, forSubfolders);
      return targets;
    }
    const caller = this.callerWithFlags(root);
    if (caller) makefile.unread.addGap('unknown', `the flags that ${caller.path} passes on`, origin);
    if (!/^(gnu)?makefile/i.test(root.name))
      makefile.unread.addGap('unknown', 'the Makefile that includes this file', origin);
    if (configuration?.addsFolder)
      makefile.unread.addGap('unknown', 'the flags that configure adds', configuration.addsFolder);
    return targetsOfRules(makefile, origin);
  }

  private callerWithFlags(file: Entry): Entry | undefined {
    const above = this.makefileAbove(file);
    if (!above) return undefined;
    return remember(this.passesFlags, above, () => PASSES_FLAGS.test(this.sources.textOf(above) ?? ''))
      ? above
      : this.callerWithFlags(above);
  }

  private statementsOf(file: Entry, folder: string, isTemplate: boolean): MakeStatement[] | undefined {
    const text = this.sources.textOf(file);
    const origin = { path: file.path, line: 1 };
    if (text === undefined) return undefined;
    if (!isTemplate && !file.name.endsWith('.in'))
      return remember(this.statements, file, () => parseMakefile(text, origin));
    this.sources.budget.spend(text.length);
    return parseMakefile(withSubstitutions(text, file, folder), origin);
  }
}
