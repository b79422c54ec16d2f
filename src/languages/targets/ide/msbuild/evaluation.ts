// MSBuild's first pass: properties and imports, in order. Item definitions and items are collected for later passes.
import { remember } from '../../../../collections.js';
import type { Entry } from '../../../../tree/entry.js';
import { nameOf, parentOf, withoutExtension } from '../../../../tree/paths.js';
import type { Gap, Origin } from '../../target.js';
import { absolutePath, hasMacro, outsideGap, pathFromRoot, unknownGap } from '../paths.js';
import { filesMatching } from '../wildcards.js';
import type { IdeWorkspace } from '../workspace.js';
import { childrenAt, type XmlNode } from '../xml-tree.js';
import { both, compileCondition, type ConditionScope, type MsbuildTruth } from './conditions.js';
import { Properties } from './properties.js';

const MAX_IMPORT_DEPTH = 40;
/** The sheets of Visual Studio and of the user. */
const TOOLSET_IMPORT = /^\$\((VCTargetsPath|UserRootDir|MSBuild(Extensions|Tools|Bin)Path)/i;
const PACKAGE_IMPORT = /(^|[\\/])(packages|vcpkg\w{0,40}|conan\w{0,40})[\\/]|conan\w{0,40}\.props$/i;

const conditions = new WeakMap<XmlNode, (scope: ConditionScope) => MsbuildTruth>();

export interface Group {
  node: XmlNode;
  /** Whether the conditions of the imports and `When` elements around it hold. */
  truth: MsbuildTruth;
}

/** One project in one configuration. */
export class Evaluation implements ConditionScope {
  readonly properties: Properties;
  readonly home: string;
  readonly definitionGroups: Group[] = [];
  readonly itemGroups: Group[] = [];
  readonly gaps: Gap[] = [];
  /** Where each property was last set. */
  readonly origins = new Map<string, Origin>();
  private readonly imported = new Set<string>();
  private readonly fixed: ReadonlySet<string>;
  private currentFile: string | undefined;

  /** `globals` are set from outside, so that the project cannot change them. */
  constructor(
    readonly workspace: IdeWorkspace,
    readonly project: Entry,
    globals: Record<string, string>,
  ) {
    this.home = parentOf(project.path);
    this.properties = new Properties(workspace, this.home);
    this.fixed = new Set(Object.keys(globals));
    const name = withoutExtension(project.name);
    const initial = {
      msbuildprojectdirectory: absolutePath(this.home),
      msbuildprojectfullpath: absolutePath(project.path),
      msbuildprojectname: name,
      projectdir: `${absolutePath(this.home)}/`,
      projectname: name,
      os: 'Windows_NT',
      ...globals,
    };
    for (const [key, value] of Object.entries(initial)) this.properties.set(key, value);
    const root = workspace.xmlOf(project)?.root;
    if (!root) return;
    if (!childrenAt(root, 'import').some(isDefaultsImport)) this.importNearest('Directory.Build.props', root, 0);
    this.readFile(project, root.origin, true, 0);
    this.importNearest('Directory.Build.targets', root, 0);
  }

  expand(text: string): string {
    return this.properties.expand(text);
  }

  /** What is not in the tree may be on the machine. */
  exists(written: string): MsbuildTruth {
    if (written.trim() === '' || /^\$\([\w-]+\)$/.test(written)) return false;
    if (pathFromRoot(this.home, written) === undefined) return 'maybe';
    // The condition of an import starts from the importing file.
    const starts = [this.home, parentOf(this.currentFile ?? '')];
    return starts.some((start) => this.workspace.paths.find(start, written.trim(), 'any'));
  }

  /** Whether an element applies. `$(MSBuildThisFileDirectory)` is that of the element from here on. */
  truthOf(node: XmlNode, outer: MsbuildTruth): MsbuildTruth {
    if (outer === false) return false;
    this.workspace.budget.spendOnItems(1);
    this.enter(node.origin.path);
    const condition = node.attributes.get('condition');
    if (condition === undefined) return outer;
    this.workspace.budget.spend(condition.length >> 2);
    return both(outer, remember(conditions, node, () => compileCondition(condition))(this));
  }

  /** The files that a list of paths and wildcards names. */
  filesIn(from: string, list: string): Entry[] {
    const files = splitList(list).flatMap((written) => filesMatching(this.workspace, from, written));
    this.workspace.budget.spendOnItems(files.length);
    return files;
  }

  private enter(path: string): void {
    if (path === this.currentFile) return;
    this.currentFile = path;
    this.properties.set('msbuildthisfiledirectory', `${absolutePath(parentOf(path))}/`);
    this.properties.set('msbuildthisfilefullpath', absolutePath(path));
    this.properties.set('msbuildthisfile', nameOf(path));
    this.properties.set('msbuildthisfilename', withoutExtension(nameOf(path)));
  }

  private readFile(file: Entry, origin: Origin, truth: MsbuildTruth, depth: number): void {
    // MSBuild skips a second import of a file too.
    if (this.imported.has(file.path)) return;
    this.imported.add(file.path);
    const document = depth < MAX_IMPORT_DEPTH && !file.isInSubmodule ? this.workspace.xmlOf(file) : undefined;
    if (!document || document.isDamaged) this.gaps.push(unknownGap(file.path, origin));
    if (document) this.readChildren(document.root, truth, depth + 1);
  }

  private readChildren(parent: XmlNode, outer: MsbuildTruth, depth: number): void {
    for (const node of parent.children) {
      this.workspace.budget.spend(1);
      if (node.name === 'itemdefinitiongroup') this.definitionGroups.push({ node, truth: outer });
      else if (node.name === 'itemgroup') this.itemGroups.push({ node, truth: outer });
      else if (node.name === 'choose') this.choose(node, outer, depth);
      else if (/^(propertygroup|importgroup|import)$/.test(node.name)) {
        const truth = this.truthOf(node, outer);
        if (truth === false) continue;
        if (node.name === 'import') this.readImport(node, truth, depth);
        else if (node.name === 'importgroup') this.readChildren(node, truth, depth + 1);
        else for (const property of node.children) this.assign(property, this.truthOf(property, truth));
      }
    }
  }

  private choose(node: XmlNode, outer: MsbuildTruth, depth: number): void {
    let rest = outer;
    for (const branch of node.children) {
      const own = this.truthOf(branch, true);
      if (own !== false && depth < MAX_IMPORT_DEPTH) this.readChildren(branch, both(rest, own), depth + 1);
      if (own === true) return;
      if (own === 'maybe') rest = 'maybe';
    }
  }

  private assign({ name, text, origin }: XmlNode, truth: MsbuildTruth): void {
    if (truth === false || this.fixed.has(name)) return;
    const old = this.properties.get(name);
    const extendsItself = text.toLowerCase().includes(`$(${name})`);
    // What may not apply can add to a value, and cannot replace one.
    if (truth === 'maybe' && old !== undefined && !extendsItself) return;
    if (old === undefined && extendsItself && text.includes(';')) this.properties.set(name, '');
    this.properties.set(name, this.expand(text));
    this.origins.set(name, origin);
  }

  private readImport(node: XmlNode, truth: MsbuildTruth, depth: number): void {
    if (isDefaultsImport(node)) return this.importNearest('Directory.Build.props', node, depth);
    const from = parentOf(node.origin.path);
    for (const written of splitList(this.expand(node.attributes.get('project') ?? ''))) {
      if (TOOLSET_IMPORT.test(written)) continue;
      const files = filesMatching(this.workspace, from, written);
      for (const file of files) this.readFile(file, node.origin, truth, depth);
      if (files.length > 0 || (written.includes('*') && !hasMacro(written))) continue;
      // A sheet that is missing from the tree is generated or private, and may add any folder.
      const isMissing = pathFromRoot(from, written) !== undefined;
      if (node.attributes.has('sdk') || PACKAGE_IMPORT.test(written)) this.gaps.push(outsideGap(written, node.origin));
      else if (isMissing) this.gaps.push(unknownGap(written, node.origin));
      else this.gaps.push(this.workspace.paths.includeDir(from, written, node.origin) as Gap);
    }
  }

  private importNearest(name: string, { origin }: XmlNode, depth: number): void {
    const folder = this.properties.folderAbove(absolutePath(this.home), name);
    const file = folder === undefined ? undefined : this.workspace.paths.find('', `${folder}/${name}`, 'file');
    if (file) this.readFile(file, origin, true, depth);
  }
}

/** The sheet of Visual Studio that imports Directory.Build.props. */
function isDefaultsImport({ attributes }: XmlNode): boolean {
  return /Microsoft\.Cpp\.Default\.props$/i.test(attributes.get('project') ?? '');
}

/** The items of a semicolon list, without quotes and escapes. */
export function splitList(list: string): string[] {
  return list
    .split(';')
    .map((item) => item.replaceAll('"', '').trim())
    .filter(Boolean)
    .map((item) => item.replace(/%([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))));
}
