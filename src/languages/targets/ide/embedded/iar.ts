// IAR Embedded Workbench. The settings of a group or a file replace those around it.
import { parentOf } from '../../../../tree/paths.js';
import { foldersInOptions } from '../options.js';
import { absolutePath, type PathEntry } from '../paths.js';
import { isCode, type Configuration } from '../project-targets.js';
import type { IdeWorkspace } from '../workspace.js';
import { childrenAt, textAt, type XmlNode } from '../xml-tree.js';

/** Each processor's compiler has its own name for the option. */
const INCLUDE_OPTION = /^(new)?(CC|Icc)?Include ?Paths?\d?$|^CompilerIncludePaths?$/i;
const EXTRA_OPTIONS = /^(I|Icc|CC)?Extra ?Options$/i;

export function iarConfigurations({ paths, budget }: IdeWorkspace, root: XmlNode): Configuration[] {
  const home = parentOf(root.origin.path);
  const expand = (text: string): string =>
    text.replace(/\$(\w+)\$/g, (_, name: string) => (name === 'PROJ_DIR' ? absolutePath(home) : `$(${name})`));
  const foldersIn = (option: XmlNode): PathEntry[] => {
    const name = textAt(option, 'name');
    return childrenAt(option, 'state').flatMap(({ text, origin }) => {
      const folders = INCLUDE_OPTION.test(name)
        ? [text.replaceAll('"', '')]
        : EXTRA_OPTIONS.test(name)
          ? foldersInOptions(text)
          : [];
      return folders.flatMap((folder) => (folder ? paths.includeDir(home, expand(folder), origin) : []));
    });
  };
  const pathIn = (configuration: XmlNode): PathEntry[] | undefined => {
    const compiler = childrenAt(configuration, 'settings').find((node) => /^ICC/i.test(textAt(node, 'name')));
    return compiler && childrenAt(compiler, 'data', 'option').flatMap(foldersIn);
  };
  return childrenAt(root, 'configuration').map((configuration) => {
    const name = textAt(configuration, 'name');
    const path = pathIn(configuration) ?? [];
    const files: Configuration['files'][number][] = [];
    const visit = (parent: XmlNode, inherited: PathEntry[]): void => {
      for (const node of parent.children) {
        budget.spendOnItems(1);
        budget.spend(node.children.length);
        if (node.name !== 'group' && node.name !== 'file') continue;
        if (childrenAt(node, 'excluded', 'configuration').some(({ text }) => text === name)) continue;
        const settings = childrenAt(node, 'configuration').find((each) => textAt(each, 'name') === name);
        const own = (settings && pathIn(settings)) ?? inherited;
        const file = node.name === 'file' ? paths.find(home, expand(textAt(node, 'name')), 'file') : undefined;
        if (file && isCode(file.name)) files.push({ file: file.path, path: own });
        if (node.name === 'group') visit(node, own);
      }
    };
    visit(root, path);
    return { name, path, files };
  });
}
