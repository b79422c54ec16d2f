// Projects of Visual Studio 2010 and later.
import { remember } from '../../../../collections.js';
import type { Entry } from '../../../../tree/entry.js';
import { parentOf } from '../../../../tree/paths.js';
import type { TargetReader } from '../../target.js';
import { absolutePath, unknownGap, type PathEntry } from '../paths.js';
import type { Configuration } from '../project-targets.js';
import { Workspace } from '../workspace.js';
import { childrenAt } from '../xml-tree.js';
import { Evaluation, splitList } from './evaluation.js';
import { itemsOf, type Items, type Metadata, type WrittenFolder } from './items.js';

/** The folders of the compiler and the Windows SDK, which every project has. */
const DEFAULT_FOLDER = /^\$\((VC_\w*IncludePath|WindowsSDK_IncludePath|(External)?IncludePath)\)$/i;

export const msbuildReader: TargetReader = {
  name: 'MSBuild',
  reads: ({ name }) => /\.(vcxproj|vcxitems|props|targets|slnx?)$/i.test(name),
  targetsOf(build) {
    const workspace = new Workspace(build);
    const projects = new Projects(workspace);
    return workspace.targetsOf(workspace.filesWith('vcxproj'), (project) => projects.configurationsOf(project));
  },
};

class Projects {
  private readonly exported = new Map<string, PathEntry[]>();

  constructor(private readonly workspace: Workspace) {}

  configurationsOf(project: Entry): Configuration[] {
    const solutionFolders = this.workspace.solutionFoldersOf(project);
    return this.namesOf(project, solutionFolders[0]!).flatMap((name) => {
      const configurations: Configuration[] = [];
      for (const solutionFolder of solutionFolders) {
        const evaluation = this.evaluate(project, name, solutionFolder);
        configurations.push(this.configurationOf(evaluation, name, solutionFolder));
        if (!evaluation.properties.usesSolution) break;
      }
      return configurations;
    });
  }

  /** Such as `Debug|Win32`. A sheet may list them. */
  private namesOf(project: Entry, solutionFolder: string): string[] {
    const names = this.evaluate(project, '', solutionFolder)
      .itemGroups.flatMap(({ node }) => childrenAt(node, 'projectconfiguration'))
      .flatMap(({ attributes }) => attributes.get('include') ?? [])
      // Visual Studio adds this empty configuration when it converts an old project. Nobody builds it.
      .filter((name) => !name.startsWith('Template|'));
    return names.length > 0 ? [...new Set(names)] : [''];
  }

  private evaluate(project: Entry, name: string, solutionFolder: string): Evaluation {
    const [configuration = '', platform = ''] = name.split('|');
    const platformtarget = /^win32$/i.test(platform) ? 'x86' : platform;
    const chosen = {
      configuration,
      configurationname: configuration,
      platform,
      platformname: platform,
      platformtarget,
    };
    return new Evaluation(this.workspace, project, {
      solutiondir: `${absolutePath(solutionFolder)}/`,
      ...(name === '' ? undefined : chosen),
    });
  }

  private configurationOf(evaluation: Evaluation, name: string, solutionFolder: string): Configuration {
    const items = itemsOf(evaluation);
    const type = evaluation.properties.get('configurationtype') ?? '';
    const shared = [
      ...items.references.flatMap((reference) => this.exportedBy(reference, name, solutionFolder)),
      ...this.foldersOf(evaluation, 'includepath'),
      ...this.foldersOf(evaluation, 'externalincludepath'),
      ...evaluation.gaps,
    ];
    // Another program runs the compiler. The project's folders are only for the editor.
    const byMakefile = /^makefile$/i.test(type)
      ? [
          ...this.foldersOf(evaluation, 'nmakeincludesearchpath'),
          unknownGap(type, evaluation.origins.get('configurationtype')!),
        ]
      : [];
    const paths = new Map<Metadata, PathEntry[]>();
    const pathOf = (metadata: Metadata): PathEntry[] =>
      remember(paths, metadata, () => {
        const own = [...metadata.additionalincludedirectories, ...metadata.additionaloptions];
        this.workspace.budget.spendOnItems(own.length + shared.length + byMakefile.length);
        return [...this.entriesOf(evaluation, own), ...shared, ...byMakefile];
      });
    const sources = [...items.sources].filter(([, { isExcluded }]) => !isExcluded);
    const files = sources.map(([file, metadata]) => ({ file: file.path, path: pathOf(metadata) }));
    // A project that compiles nothing only shows its headers.
    const headers = files.length > 0 ? items.headers.map((file) => ({ file: file.path })) : [];
    return { name, path: pathOf(items.defaults), files: [...files, ...headers] };
  }

  /** What a project adds to the path of the projects that reference it. */
  private exportedBy(project: Entry, name: string, solutionFolder: string): PathEntry[] {
    const entries = remember(this.exported, `${project.path}\0${name}\0${solutionFolder}`, () => {
      const evaluation = this.evaluate(project, name, solutionFolder);
      const isAllPublic = /^true$/i.test(evaluation.properties.get('allprojectincludesarepublic') ?? '');
      const own = isAllPublic ? headerFolders(evaluation, itemsOf(evaluation)) : [];
      return [...this.foldersOf(evaluation, 'publicincludedirectories'), ...own];
    });
    this.workspace.budget.spend(entries.length);
    return entries;
  }

  private foldersOf(evaluation: Evaluation, property: string): PathEntry[] {
    const origin = evaluation.origins.get(property)!;
    const folders = splitList(evaluation.properties.get(property) ?? '').map((written) => ({ written, origin }));
    return this.entriesOf(evaluation, folders);
  }

  private entriesOf({ home }: Evaluation, folders: readonly WrittenFolder[]): PathEntry[] {
    return folders
      .filter(({ written }) => !DEFAULT_FOLDER.test(written))
      .map(({ written, origin }) => this.workspace.paths.includeDir(home, written, origin));
  }
}

function headerFolders({ origins }: Evaluation, { headers }: Items): PathEntry[] {
  const origin = origins.get('allprojectincludesarepublic')!;
  return [...new Set(headers.map(({ path }) => parentOf(path)))].map((path) => ({ path, origin }));
}
