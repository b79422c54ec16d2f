// Keil µVision. A group adds to the folders of its target, and a file adds to those of its group.
import { joinPath, parentOf } from '../../../../tree/paths.js';
import { foldersInOptions } from '../options.js';
import { outsideGap, type PathEntry } from '../paths.js';
import { isCode, type Configuration } from '../project-targets.js';
import type { IdeWorkspace } from '../workspace.js';
import { childrenAt, descendantsNamed, textAt, type XmlNode } from '../xml-tree.js';

/** The settings of the C compiler, for each family of processors. The assembler has its own. */
const COMPILERS = ['cads', 'carm', 'c51', 'c251', 'c166'];

export function keilConfigurations(workspace: IdeWorkspace, root: XmlNode): Configuration[] {
  const { paths, budget } = workspace;
  const home = parentOf(root.origin.path);
  const foldersIn = ({ name, text, origin }: XmlNode): PathEntry[] => {
    const folders = name === 'includepath' ? text.split(';') : name === 'misccontrols' ? foldersInOptions(text) : [];
    return folders
      .map((folder) => folder.replaceAll('"', '').trim())
      .flatMap((folder) => (folder ? paths.includeDir(home, folder, origin) : []));
  };
  /** Undefined if the element is left out of the build. */
  const extend = (inherited: PathEntry[], node: XmlNode, optionName: string): PathEntry[] | undefined => {
    const [options] = childrenAt(node, optionName);
    if (!options) return inherited;
    if (optionName !== 'targetoption' && textAt(options, 'commonproperty', 'includeinbuild') === '0') return undefined;
    const own = COMPILERS.flatMap((compiler) => descendantsNamed(options, compiler))
      .flatMap((compiler) => childrenAt(compiler, 'variouscontrols'))
      .flatMap(({ children }) => children.flatMap(foldersIn));
    budget.spendOnItems(inherited.length);
    return own.length > 0 ? [...inherited, ...own] : inherited;
  };
  const [component] = childrenAt(root, 'rte', 'components', 'component');
  return childrenAt(root, 'targets', 'target').map((target) => {
    const name = textAt(target, 'targetname');
    const path = [
      ...extend([], target, 'targetoption')!,
      ...(component ? packFolders(workspace, component, name) : []),
    ];
    const files = childrenAt(target, 'groups', 'group').flatMap((group) => {
      const groupPath = extend(path, group, 'groupoption');
      return childrenAt(group, 'files', 'file').flatMap((node) => {
        const file = paths.find(home, textAt(node, 'filepath'), 'file');
        const own = groupPath && extend(groupPath, node, 'fileoption');
        return file && own && isCode(file.name) ? { file: file.path, path: own } : [];
      });
    });
    return { name, path, files };
  });
}

/** Software packs are installed outside the tree. They keep their settings in RTE, which has `_Name` for each target. */
function packFolders({ paths, budget }: IdeWorkspace, { origin }: XmlNode, targetName: string): PathEntry[] {
  const settings = paths.find(parentOf(origin.path), 'RTE', 'folder');
  const entries = settings ? settings.descendants([settings]) : [];
  budget.spendOnItems(entries.length);
  const own = joinPath(settings?.path ?? '', `_${targetName.replaceAll(' ', '_')}`);
  const folders = entries.filter(
    ({ kind, name, path }) => kind === 'folder' && (!name.startsWith('_') || path === own),
  );
  return [...folders.map(({ path }) => ({ path, origin })), outsideGap('software packs', origin)];
}
