// Projects of Visual Studio 2010 and later.
import { remember } from '../../../../collections.js';
import type { Entry } from '../../../../tree/entry.js';
import { parentOf } from '../../../../tree/paths.js';
import type { TargetReader } from '../../target.js';
import { absolutePath, projectFolder, unknownGap, type PathEntry } from '../paths.js';
import type { Configuration } from '../project-targets.js';
import { IdeWorkspace } from '../workspace.js';
import { childrenAt } from '../xml-tree.js';
import { Evaluation, splitList } from './evaluation.js';
import { itemsOf, type Items, type Metadata, type WrittenFolder } from './items.js';

/** The folders of the compiler and the Windows SDK, which every project has. */
const DEFAULT_FOLDER = /^\$\((VC_\w*IncludePath|WindowsSDK_IncludePath|(External)?IncludePath)\)$/i;

export const msbuildReader: TargetReader = {
  name: 'MSBuild',
  reads: ({ name }) => /\.(vcxproj|vcxitems|props|targets|slnx?)$/i.test(name),
  targetsOf(build) {
    const workspace = new IdeWorkspace(build);
    const projects = new MSBuildProjects(workspace);
    return workspace.targetsOf(workspace.filesWith('vcxproj'), (project) => projects.configurationsOf(project));
  },
};

class MSBuildProjects {
  private readonly exported = new Map<string, PathEntry[]>();

  constructor(private readonly workspace: IdeWorkspace) {}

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
    const { clcompile, clinclude, resourcecompile, projectreference } = itemsOf(evaluation);
    const shared = [
      ...[...projectreference.files.keys()].flatMap((reference) => this.exportedBy(reference, name, solutionFolder)),
      ...this.foldersOf(evaluation, 'includepath'),
      ...this.foldersOf(evaluation, 'externalincludepath'),
      ...this.makefileFolders(evaluation),
      ...evaluation.gaps,
    ];
    const compile = ({ defaults, files }: Items, first: PathEntry[]): Omit<Configuration, 'name'> => {
      const paths = new Map<Metadata, PathEntry[]>();
      const pathOf = (metadata: Metadata): PathEntry[] =>
        remember(paths, metadata, () => {
          const own = [...metadata.additionalincludedirectories, ...metadata.additionaloptions];
          this.workspace.budget.spendOnItems(own.length + shared.length);
          return [...first, ...this.entriesOf(evaluation, own), ...shared];
        });
      const built = [...files].filter(([, { isExcluded }]) => !isExcluded);
      return { path: pathOf(defaults), files: built.map(([file, own]) => ({ file: file.path, path: pathOf(own) })) };
    };
    const { path, files } = compile(clcompile, []);
    // A project that compiles nothing only shows its headers.
    const headers = files.length > 0 ? [...clinclude.files.keys()].map((file) => ({ file: file.path })) : [];
    const scripts = compile(resourcecompile, [projectFolder(evaluation.project)]).files;
    return { name, path, files: [...files, ...headers, ...scripts] };
  }

  /** In a makefile project, another program runs the compiler. The project's folders are only for the editor. */
  private makefileFolders(evaluation: Evaluation): PathEntry[] {
    const type = evaluation.properties.get('configurationtype') ?? '';
    if (!/^makefile$/i.test(type)) return [];
    const gap = unknownGap(type, evaluation.origins.get('configurationtype')!);
    return [...this.foldersOf(evaluation, 'nmakeincludesearchpath'), gap];
  }

  /** What a project adds to the path of the projects that reference it. */
  private exportedBy(project: Entry, name: string, solutionFolder: string): PathEntry[] {
    const entries = remember(this.exported, `${project.path}\0${name}\0${solutionFolder}`, () => {
      const evaluation = this.evaluate(project, name, solutionFolder);
      const isAllPublic = /^true$/i.test(evaluation.properties.get('allprojectincludesarepublic') ?? '');
      const own = isAllPublic ? headerFolders(evaluation, itemsOf(evaluation).clinclude) : [];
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

function headerFolders({ origins }: Evaluation, { files }: Items): PathEntry[] {
  const origin = origins.get('allprojectincludesarepublic')!;
  return [...new Set([...files.keys()].map(({ path }) => parentOf(path)))].map((path) => ({ path, origin }));
}
