// Projects of Visual Studio 2002 to 2008, with their property sheets.
import { groupBy } from '../../../collections.js';
import type { Entry } from '../../../tree/entry.js';
import { extensionOf, nameOf, parentOf, withoutExtension } from '../../../tree/paths.js';
import type { TargetReader } from '../target.js';
import { foldersInOptions } from './options.js';
import { absolutePath, projectFolder, unknownGap, type PathEntry } from './paths.js';
import { isCode, isResourceScript, type Configuration } from './project-targets.js';
import { IdeWorkspace } from './workspace.js';
import { childrenAt, descendantsNamed, type XmlNode } from './xml-tree.js';

const MAX_MACRO_DEPTH = 16;
const MAX_SHEETS = 100;
const COMPILER = /^VCCL\w{0,20}CompilerTool$/i;
const RESOURCE_COMPILER = /^VCResourceCompilerTool$/i;

export const vcprojReader: TargetReader = {
  name: 'Visual Studio 2002 to 2008',
  reads: ({ name }) => /\.(vcproj|vsprops|sln)$/i.test(name),
  targetsOf(build) {
    const workspace = new IdeWorkspace(build);
    const projects = build.files.filter(({ name }) => extensionOf(name) === 'vcproj');
    return workspace.targetsOf(projects, (project) => configurationsOf(workspace, project));
  },
};

function configurationsOf(workspace: IdeWorkspace, project: Entry): Configuration[] {
  const document = workspace.xmlOf(project);
  if (!document) return [];
  const { root, isDamaged } = document;
  const files = descendantsNamed(root, 'file').map((node) => ({
    written: node.attributes.get('relativepath') ?? '',
    byName: groupBy(childrenAt(node, 'fileconfiguration'), ({ attributes }) => attributes.get('name')),
  }));
  // In a makefile project, another program runs the compiler.
  const nodes = childrenAt(root, 'configurations', 'configuration').filter(
    ({ attributes }) => attributes.get('configurationtype') !== '0',
  );
  return workspace.solutionFoldersOf(project).flatMap((solutionFolder) =>
    nodes.map((node) => {
      const name = node.attributes.get('name') ?? '';
      workspace.budget.spendOnItems(1 + files.length);
      const scope = new MacroScope(workspace, project, solutionFolder, name);
      const path = scope.pathOf(node, COMPILER);
      const resourcePath = [projectFolder(project), ...scope.pathOf(node, RESOURCE_COMPILER)];
      if (isDamaged) path.push(unknownGap(project.name, root.origin));
      const built = files.flatMap(({ written, byName }) => {
        const file = scope.find(parentOf(project.path), written);
        const own = byName.get(name)?.[0];
        if (!file || !(isCode(file.name) || isResourceScript(file.name))) return [];
        if (/^true$/i.test(own?.attributes.get('excludedfrombuild') ?? '')) return [];
        const [inherited, tool] = isCode(file.name) ? [path, COMPILER] : [resourcePath, RESOURCE_COMPILER];
        return { file: file.path, path: own ? scope.extend(inherited, own, tool) : inherited };
      });
      return { name, path, files: built };
    }),
  );
}

/** The macros of one configuration. */
class MacroScope {
  private readonly macros: Map<string, string>;
  private readonly home: string;

  constructor(
    private readonly workspace: IdeWorkspace,
    project: Entry,
    solutionFolder: string,
    name: string,
  ) {
    this.home = parentOf(project.path);
    const [configurationname = '', platformname = ''] = name.split('|');
    const [projectdir, solutiondir] = [`${absolutePath(this.home)}/`, `${absolutePath(solutionFolder)}/`];
    const projectname = withoutExtension(nameOf(project.path));
    const macros = { projectdir, solutiondir, projectname, configurationname, platformname };
    this.macros = new Map(Object.entries({ ...macros, inherit: '', noinherit: '' }));
  }

  find(from: string, written: string): Entry | undefined {
    return this.workspace.paths.find(from, this.expand(written).replaceAll('"', '').trim(), 'file');
  }

  /** The configuration's own folders come first, then those of its sheets. A later sheet comes before an earlier one. */
  pathOf(configuration: XmlNode, toolName: RegExp): PathEntry[] {
    const layers: XmlNode[] = [];
    const gaps: PathEntry[] = [];
    const seen = new Set<Entry>();
    const visit = (node: XmlNode): void => {
      this.workspace.budget.spend(node.children.length);
      for (const written of (node.attributes.get('inheritedpropertysheets') ?? '').split(';')) {
        if (written.trim() === '') continue;
        const from = parentOf(node.origin.path);
        const file = this.find(from, written);
        if (file && seen.has(file)) continue;
        const sheet = file && seen.add(file).size <= MAX_SHEETS ? this.workspace.xmlOf(file) : undefined;
        if (sheet) visit(sheet.root);
        // The sheets that come with Visual Studio add no folder.
        if ((!sheet || sheet.isDamaged) && !/^\W*\$\(V[CS]InstallDir\)/i.test(written))
          gaps.push(unknownGap(written, node.origin));
      }
      for (const { attributes } of childrenAt(node, 'usermacro'))
        this.macros.set(attributes.get('name')?.toLowerCase() ?? '', attributes.get('value') ?? '');
      layers.push(node);
    };
    visit(configuration);
    return [...layers.reduce((path: PathEntry[], layer) => this.extend(path, layer, toolName), []), ...gaps];
  }

  /** The same array if the element adds nothing. */
  extend(inherited: PathEntry[], node: XmlNode, toolName: RegExp): PathEntry[] {
    const tool = childrenAt(node, 'tool').find(({ attributes }) => toolName.test(attributes.get('name') ?? ''));
    const list = tool?.attributes.get('additionalincludedirectories') ?? '';
    const options = foldersInOptions(this.expand(tool?.attributes.get('additionaloptions') ?? ''));
    if (!tool || (list === '' && options.length === 0)) return inherited;
    this.workspace.budget.spendOnItems(inherited.length);
    const entriesOf = (folders: string[]): PathEntry[] =>
      folders.flatMap((folder) => (folder ? this.workspace.paths.includeDir(this.home, folder, tool.origin) : []));
    const [before = [], after = []] = list.split(/\$\(Inherit\)/i, 2).map((part) => splitList(this.expand(part)));
    const kept = /\$\(NoInherit\)/i.test(list) ? [] : inherited;
    return [...entriesOf(before), ...kept, ...entriesOf([...after, ...options])];
  }

  private expand(text: string, depth = 0): string {
    this.workspace.budget.spend(text.length + 1);
    return text.replace(/\$\((\w+)\)/g, (macro, name: string) => {
      const value = depth < MAX_MACRO_DEPTH ? this.macros.get(name.toLowerCase()) : undefined;
      return value === undefined ? macro : this.expand(value, depth + 1);
    });
  }
}

function splitList(list: string): string[] {
  return list.split(/[;,]/).map((folder) => folder.replaceAll('"', '').trim());
}
