import { once, pushTo, remember } from '../../../collections.js';
import type { Entry } from '../../../tree/entry.js';
import { ancestorsOf, extensionOf, parentOf } from '../../../tree/paths.js';
import { solutionProjects } from '../../msbuild/solution.js';
import type { BuildFiles, Target } from '../target.js';
import { IdeBudget } from './budget.js';
import { PathFinder } from './paths.js';
import { projectTargets, type Configuration } from './project-targets.js';
import { descendantsNamed, parseXml, type XmlDocument } from './xml-tree.js';

/** The files that one reader was given, and what all of its projects share. */
export class IdeWorkspace {
  readonly paths: PathFinder;
  readonly budget = new IdeBudget();
  private readonly documents = new Map<string, XmlDocument | undefined>();

  constructor(private readonly build: BuildFiles) {
    this.paths = new PathFinder(build.tree);
  }

  filesWith(...extensions: string[]): Entry[] {
    return this.build.files.filter(({ name }) => extensions.includes(extensionOf(name)));
  }

  textOf(file: Entry): string | undefined {
    const text = this.build.textOf(file);
    if (text !== undefined) this.budget.allowFor(text);
    return text;
  }

  xmlOf(file: Entry): XmlDocument | undefined {
    return remember(this.documents, file.path, () => parseXml(file.path, this.textOf(file) ?? ''));
  }

  /** A project that takes too many steps gives no target, so the paths of its files are inferred. */
  targetsOf(projects: readonly Entry[], read: (project: Entry) => Configuration[]): Target[] {
    return projects.flatMap((project) => this.budget.attempt(() => projectTargets(project.path, read(project))) ?? []);
  }

  /** The folders of the solutions that name a project. Failing that, of the nearest solution above it, or its own. */
  solutionFoldersOf(project: Entry): string[] {
    const { byProject, folders } = this.solutions();
    const nearest = (): string => ancestorsOf(project.path).find((each) => folders.has(each)) ?? parentOf(project.path);
    return [...new Set(byProject.get(project.path) ?? [nearest()])];
  }

  private readonly solutions = once(() => {
    const byProject = new Map<string, string[]>();
    const files = this.filesWith('sln', 'slnx');
    for (const file of files) {
      const folder = parentOf(file.path);
      for (const written of this.projectsIn(file)) {
        const project = this.paths.find(folder, written, 'file');
        if (project) pushTo(byProject, project.path, folder);
      }
    }
    return { byProject, folders: new Set(files.map(({ path }) => parentOf(path))) };
  });

  private projectsIn(solution: Entry): string[] {
    if (extensionOf(solution.name) === 'sln') return solutionProjects(this.textOf(solution) ?? '');
    const root = this.xmlOf(solution)?.root;
    return root ? descendantsNamed(root, 'project').flatMap(({ attributes }) => attributes.get('path') ?? []) : [];
  }
}
