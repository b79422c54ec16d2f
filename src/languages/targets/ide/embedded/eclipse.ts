// The managed build of Eclipse CDT, which STM32CubeIDE, MCUXpresso, Code Composer Studio and others use.
import { groupBy, remember } from '../../../../collections.js';
import { ancestorsOf, extensionOf, isWithin, joinPath, parentOf } from '../../../../tree/paths.js';
import { absolutePath, type PathEntry } from '../paths.js';
import type { Configuration } from '../project-targets.js';
import { fits } from '../wildcards.js';
import type { IdeWorkspace } from '../workspace.js';
import { childrenAt, descendantsNamed, type XmlNode } from '../xml-tree.js';
import { eclipseProjects, type Resources } from './eclipse-resources.js';

const OTHER_TOOL = /assembler|\.(asm?|gas)\b|linker/i;
const CPP_TOOL = /\.(cpp|cxx)\b|cppcompiler/i;

const attribute = (node: XmlNode, name: string): string => node.attributes.get(name) ?? '';

export function eclipseConfigurations(workspace: IdeWorkspace, root: XmlNode): Configuration[] {
  const project = eclipseProjects(workspace).byFolder.get(parentOf(root.origin.path))!;
  // In a project with its own Makefile, the folders are only for the editor.
  const managed = childrenAt(root, 'storagemodule', 'cconfiguration', 'storagemodule', 'configuration').filter(
    (node) => !descendantsNamed(node, 'builder').some((builder) => attribute(builder, 'managedbuildon') === 'false'),
  );
  const code = managed.length > 0 ? [...project.code()] : [];
  return managed.map((node) => {
    const name = attribute(node, 'name');
    const settings = groupBy([...childrenAt(node, 'folderinfo'), ...childrenAt(node, 'fileinfo')], (info) =>
      attribute(info, 'resourcepath'),
    );
    const paths = new Map<string, PathEntry[]>();
    /** The settings of the nearest folder hold the whole list. */
    const pathOf = (resource: string): PathEntry[] => {
      const owner = [resource, ...ancestorsOf(resource)].find((each) => settings.has(each)) ?? '';
      const isCpp = !/^[chs]$/.test(extensionOf(resource));
      return remember(paths, `${isCpp} ${owner}`, () =>
        foldersOf(settings.get(owner)?.[0], isCpp).map(({ attributes, origin }) => {
          const written = expand(workspace, project, name, attributes.get('value') ?? '');
          // The compiler runs in a folder with the configuration's name.
          return workspace.paths.includeDir(joinPath(project.home, '_'), written, origin);
        }),
      );
    };
    const isBuilt = sourceFilter(workspace, childrenAt(node, 'sourceentries', 'entry'));
    const built = code.filter(([resource, file]) => isBuilt(resource) && !/^h/.test(extensionOf(file.name)));
    const files = built.map(([resource, file]) => ({ file: file.path, path: pathOf(resource) }));
    const hasC = built.some(([resource]) => extensionOf(resource) === 'c');
    return { name, path: pathOf(hasC ? '.c' : '.cpp'), files };
  });
}

/** The values of the include option of the language's compiler. Some toolchains have one compiler for both. */
function foldersOf(info: XmlNode | undefined, isCpp: boolean): XmlNode[] {
  const kindOf = (tool: XmlNode): string => attribute(tool, 'superclass') || attribute(tool, 'id');
  const valuesIn = (tools: XmlNode[]): XmlNode[] =>
    tools
      .flatMap((tool) => childrenAt(tool, 'option'))
      .filter((option) => attribute(option, 'valuetype') === 'includePath')
      .flatMap((option) => childrenAt(option, 'listoptionvalue'));
  const compilers = (info ? descendantsNamed(info, 'tool') : []).filter((tool) => !OTHER_TOOL.test(kindOf(tool)));
  const own = valuesIn(compilers.filter((tool) => CPP_TOOL.test(kindOf(tool)) === isCpp));
  return own.length > 0 ? own : valuesIn(compilers);
}

function expand(workspace: IdeWorkspace, project: Resources, configuration: string, value: string): string {
  const text = value
    .slice(0, 4096)
    .replaceAll('"', '')
    .replaceAll('\\', '/')
    .replace(/\$\{(ProjName|ConfigName)\}/g, (_, name: string) => (name === 'ProjName' ? project.name : configuration))
    .replace(/\$\{(ProjDirPath|PROJECT_ROOT|PROJECT_LOC|project_loc)\}/g, () => absolutePath(project.home));
  const [, name, inside = '', after = ''] = /^\$\{workspace_loc(?::\/?|\}\/)([^/}]+)([^}]*)\}?(.*)/.exec(text) ?? [];
  const owner = name === project.name ? project : eclipseProjects(workspace).byName.get(name ?? '');
  const located = owner ? owner.onDisk((inside + after).replace(/^\//, '')) : text;
  // A project whose name is not known may be this one, under the name that it once had.
  return (name && !owner ? `$(${name})${inside}${after}` : located).replace(/\$\{([^${}]*)\}/g, '$($1)');
}

/** With no entries, the whole project is built. */
function sourceFilter({ budget }: IdeWorkspace, entries: readonly XmlNode[]): (resource: string) => boolean {
  const folders = entries.map((entry) => {
    const folder = attribute(entry, 'name');
    const excluded = attribute(entry, 'excluding')
      .split('|')
      .filter(Boolean)
      .map((pattern) => joinPath(folder, pattern.replace(/\/$/, '')));
    return { folder, names: new Set(excluded), patterns: excluded.filter((pattern) => /[*?]/.test(pattern)) };
  });
  return (resource) => {
    const places = [resource, ...ancestorsOf(resource)];
    budget.spendOnItems(places.length + folders.length);
    const isIn = ({ folder, names, patterns }: (typeof folders)[number]): boolean => {
      if (!isWithin(resource, folder)) return false;
      budget.spend(patterns.length * resource.length);
      return !places.some((place) => names.has(place)) && !patterns.some((pattern) => fits(pattern, resource));
    };
    return folders.length === 0 || folders.some(isIn);
  };
}
