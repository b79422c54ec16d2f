// The IDEs for microcontrollers. Each keeps a project in one XML file.
import type { Entry } from '../../../../tree/entry.js';
import type { TargetReader } from '../../target.js';
import { unknownGap } from '../paths.js';
import type { Configuration } from '../project-targets.js';
import { IdeWorkspace } from '../workspace.js';
import type { XmlNode } from '../xml-tree.js';
import { eclipseConfigurations } from './eclipse.js';
import { iarConfigurations } from './iar.js';
import { keilConfigurations } from './keil.js';

interface Ide {
  name: string;
  project: RegExp;
  /** The other files that it needs. */
  companion?: string;
  configurations(workspace: IdeWorkspace, root: XmlNode): Configuration[];
}

const IDES: readonly Ide[] = [
  { name: 'Keil', project: /\.uvprojx?$/i, configurations: keilConfigurations },
  { name: 'IAR', project: /\.ewp$/i, configurations: iarConfigurations },
  { name: 'Eclipse', project: /^\.cproject$/, companion: '.project', configurations: eclipseConfigurations },
];

export const EMBEDDED_READERS = IDES.map((ide): TargetReader => ({
  name: ide.name,
  reads: ({ name }) => name === ide.companion || ide.project.test(name),
  targetsOf(build) {
    const workspace = new IdeWorkspace(build);
    const projects = build.files.filter(({ name }) => ide.project.test(name));
    return workspace.targetsOf(projects, (project) => configurationsOf(ide, workspace, project));
  },
}));

function configurationsOf(ide: Ide, workspace: IdeWorkspace, project: Entry): Configuration[] {
  const document = workspace.xmlOf(project);
  if (!document) return [];
  const configurations = ide.configurations(workspace, document.root);
  if (!document.isDamaged) return configurations;
  const gap = unknownGap(project.name, document.root.origin);
  return configurations.map(({ name, path, files }) => ({
    name,
    path: [...path, gap],
    files: files.map(({ file }) => ({ file })),
  }));
}
