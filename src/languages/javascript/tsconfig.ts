import { posix } from 'node:path';
import type { Entry } from '../../tree/entry.js';
import { parentOf } from '../../tree/paths.js';
import type { Project } from '../../language/language.js';
import { asObject, jsonOf, stringsIn, type Json } from './json.js';
import { findModule } from './modules.js';

export const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];
const MAX_FILES = 40;
const OWN_FOLDER = '${configDir}';

/** A path, and the folder that it starts from. */
export interface RootedPath {
  root: string;
  path: string;
}

/** One entry of a table of aliases. A `*` in the pattern is carried over to the targets. */
export interface Alias {
  pattern: string;
  targets: RootedPath[];
}

/** What one tsconfig, with its bases, says about resolution. */
export interface CompilerOptions {
  paths: Alias[];
  baseUrl?: RootedPath;
  rootDirs: string[];
  moduleSuffixes: string[];
  /** The files and folders that it compiles, as far as their patterns are literal. */
  covers: string[];
}

/** The path from the root of the repository, with `..` collapsed. */
export function pathFromRoot({ root, path }: RootedPath): string {
  return posix.join(root, path, '.').replace(/^\.$|\/$/g, '');
}

/** The options of a tsconfig and of the projects that it refers to. Those may lie anywhere. */
export function projectsOf(project: Project, config: Entry): CompilerOptions[] {
  const files = new Set([config]);
  for (const file of files) {
    const json = jsonOf(project, file);
    // A project with a folder and a tsconfig.json of its own is found from there.
    for (const path of Object.values(asObject(json.references)).flatMap((each) => stringsIn(asObject(each).path))) {
      const other = configAt(project, file, path, 'project');
      const isFoundAnyway = other && CONFIG_NAMES.includes(other.name) && !includesOuterFiles(project, other);
      if (other && !isFoundAnyway && files.size < MAX_FILES) files.add(other);
    }
  }
  return [...files].map((file) => optionsOf(project, file));
}

function includesOuterFiles(project: Project, config: Entry): boolean {
  const { include, files } = jsonOf(project, config);
  return stringsIn([include, files]).some((path) => path.startsWith('..'));
}

function optionsOf(project: Project, config: Entry): CompilerOptions {
  const settings = inherited(project, config, { left: MAX_FILES });
  const folder = parentOf(config.path);
  const rooted = (root: string, written: string): RootedPath => {
    const path = written.replaceAll('\\', '/');
    return path.startsWith(OWN_FOLDER) ? { root: folder, path: path.replace(OWN_FOLDER, '.') } : { root, path };
  };
  const pathsIn = (key: string): RootedPath[] =>
    stringsIn(settings.get(key)?.value).map((path) => rooted(settings.get(key)!.root, path || '.'));
  const [baseUrl] = pathsIn('baseUrl');
  const target = (path: string): RootedPath =>
    baseUrl && !/^([/\\]|\$\{)/.test(path)
      ? rooted(baseUrl.root, `${baseUrl.path}/${path}`)
      : rooted(settings.get('paths')!.root, path);
  const listed = [...pathsIn('include'), ...pathsIn('files')];
  return {
    paths: Object.entries(asObject(settings.get('paths')?.value)).map(([pattern, targets]) => ({
      pattern,
      targets: stringsIn(targets).map(target),
    })),
    baseUrl,
    rootDirs: pathsIn('rootDirs').map(pathFromRoot),
    moduleSuffixes: stringsIn(settings.get('moduleSuffixes')?.value).filter(Boolean),
    covers: (listed.length > 0 ? listed : [{ root: folder, path: '.' }]).map(({ root, path }) =>
      pathFromRoot({ root, path: path.split('*')[0]!.replace(/[^/]*\.\w+$/, '') }),
    ),
  };
}

function configAt(project: Project, from: Entry, path: string, loader: 'base' | 'project'): Entry | undefined {
  const entry = findModule(project, parentOf(from.path), path.replaceAll('\\', '/'), loader)?.entry;
  return entry?.kind === 'file' && !entry.isInSubmodule && mayBeExtended(entry) ? entry : undefined;
}

/** Whether `extends` may name it. Every edit to such a file has to be read, so sources and assets must not be among them. */
export function mayBeExtended({ name }: Entry): boolean {
  return name !== 'package.json' && /\.(json\w*|conf\w*|cfg|base)$|[jt]sconfig|^\.?[^.]+$/i.test(name);
}

/** Each setting, with the folder of the last file in the `extends` chain that sets it. */
function inherited(
  project: Project,
  file: Entry,
  budget: { left: number },
): Map<string, { root: string; value: unknown }> {
  const json: Json = budget.left-- > 0 ? jsonOf(project, file) : {};
  // Any other base is a package.
  const bases = stringsIn(json.extends).flatMap(
    (path) => (path.startsWith('.') && configAt(project, file, path, 'base')) || [],
  );
  const settings = new Map(bases.flatMap((base) => [...inherited(project, base, budget)]));
  const own = { ...asObject(json.compilerOptions), include: json.include, files: json.files };
  for (const [key, value] of Object.entries(own)) {
    if (value !== undefined) settings.set(key, { root: parentOf(file.path), value });
  }
  return settings;
}
