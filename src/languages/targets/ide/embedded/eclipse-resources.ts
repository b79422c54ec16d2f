// An Eclipse project is its folder, plus the files and folders that its `.project` links to.
import { remember } from '../../../../collections.js';
import type { Entry } from '../../../../tree/entry.js';
import { ancestorsOf, joinPath, nameOf, parentOf } from '../../../../tree/paths.js';
import { absolutePath, isRooted } from '../paths.js';
import { codeBeneath, isCode } from '../project-targets.js';
import type { IdeWorkspace } from '../workspace.js';
import { childrenAt, textAt, type XmlNode } from '../xml-tree.js';

const MAX_LOCATION_LENGTH = 1000;
const PARENT = /^PARENT-(\d{1,2})-(.*)/;

export class Resources {
  readonly name: string;
  /** Where each link leads, by its path in the project. */
  private readonly links = new Map<string, string>();
  private readonly variables = new Map<string, string>();

  constructor(
    private readonly workspace: IdeWorkspace,
    readonly home: string,
    description: XmlNode | undefined,
  ) {
    this.name = (description && textAt(description, 'name')) || nameOf(home);
    this.variables.set('PROJECT_LOC', absolutePath(home));
    if (!description) return;
    for (const node of childrenAt(description, 'variablelist', 'variable'))
      this.variables.set(textAt(node, 'name'), this.locationOf(textAt(node, 'value')));
    for (const node of childrenAt(description, 'linkedresources', 'link')) {
      const location = textAt(node, 'locationuri') || textAt(node, 'location');
      if (!location.startsWith('virtual:')) this.links.set(textAt(node, 'name'), this.locationOf(location));
    }
  }

  /** Such as `PARENT-2-PROJECT_LOC/lib`, which may also be written `$%7BPARENT-2-PROJECT_LOC%7D/lib`. */
  private locationOf(uri: string): string {
    const text = uri.replaceAll('%20', ' ').replace(/^\$(?:%7B|\{)([\w-]+)(?:%7D|\})/, '$1');
    if (isRooted(text) || text.startsWith('file:')) return text.replace(/^file:/, '');
    const [head = '', ...rest] = text.split('/');
    const [, levels = '0', variable = head] = PARENT.exec(head) ?? [];
    const location = [(this.variables.get(variable) ?? `$(${variable})`) + '/..'.repeat(Number(levels)), ...rest].join(
      '/',
    );
    return location.length > MAX_LOCATION_LENGTH ? `$(${variable})` : location;
  }

  /** Where a path in the project is on disk. */
  onDisk(path: string): string {
    const link = [path, ...ancestorsOf(path.slice(0, 1000))].find((each) => this.links.has(each));
    return link === undefined
      ? absolutePath(joinPath(this.home, path))
      : this.links.get(link) + path.slice(link.length);
  }

  /** The sources and headers, by their paths in the project. */
  code(): Map<string, Entry> {
    const { paths, budget } = this.workspace;
    const isSkipped = (entry: Entry): boolean => {
      budget.spendOnItems(1);
      return entry.kind === 'folder' && entry.child('.cproject') !== undefined;
    };
    const files = new Map<string, Entry>();
    for (const [name, location] of [['', absolutePath(this.home)] as const, ...this.links]) {
      const entry = paths.find(this.home, location, 'any');
      if (entry?.kind === 'file' && isCode(entry.name)) files.set(name, entry);
      for (const file of entry?.kind === 'folder' ? codeBeneath(entry, isSkipped) : [])
        files.set(joinPath(name, file.path.slice(entry!.path === '' ? 0 : entry!.path.length + 1)), file);
    }
    return files;
  }
}

interface EclipseProjects {
  byFolder: Map<string, Resources>;
  byName: Map<string, Resources>;
}

const known = new WeakMap<IdeWorkspace, EclipseProjects>();

/** Every project of the tree, since one can name the folders of another. */
export function eclipseProjects(workspace: IdeWorkspace): EclipseProjects {
  return remember(known, workspace, () => {
    const all = workspace.filesWith('cproject').map(({ path }) => {
      const file = workspace.paths.find(parentOf(path), '.project', 'file');
      return new Resources(workspace, parentOf(path), file && workspace.xmlOf(file)?.root);
    });
    return {
      byFolder: new Map(all.map((each) => [each.home, each])),
      byName: new Map(all.map((each) => [each.name, each])),
    };
  });
}
