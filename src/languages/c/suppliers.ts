// What may give Linux a file with the written spelling, although the tree has none on the path.
import { remember } from '../../collections.js';
import { isUsuallyGenerated, templatesOf } from '../../language/generated.js';
import { ignoresOtherSpelling } from '../../language/ignore-files.js';
import { perProject, type Project, type Reference } from '../../language/language.js';
import { isHeader } from '../../language/source-names.js';
import type { Entry } from '../../tree/entry.js';
import { ancestorsOf, joinPath, nameOf, parentOf, withoutExtension } from '../../tree/paths.js';
import { isConfigured } from './configured-dirs.js';
import { ANGLED } from './forms.js';
import type { IncludePath } from './include-path.js';
import { hasCapital, wraps, type Includer } from './includer.js';
import { isSettledByOthers, QUORUM } from './inference.js';
import { isLibraryHeader } from './library-headers.js';
import { matchesOf, spellingOf } from './matches.js';
import { includePathsOf } from './reach.js';
import { dirOf, type Hit } from './search.js';

/** Why an include in the wrong case may be right all the same. Each ends a sentence after "but". */
export const DOUBTS = {
  otherFile: (path: string) => `Windows opens that file, and Linux opens ${path}`,
  otherBuild: 'another build of this file finds the spelling used here',
  generated: 'the build may generate a file with the spelling used here',
  library: 'a library outside the tree may have the spelling used here',
  platform: 'another platform may have a header with the spelling used here',
  submodule: 'a submodule that cannot be read may hold a file with the spelling used here',
  unknownDir: 'an include directory that could not be worked out may hold a file with the spelling used here',
  unrelated: 'no known include directory leads to that file',
  fewUses: 'that is too little to tell which is right',
};

interface Case {
  includer: Includer;
  project: Project;
  file: Entry;
  reference: Reference;
  hit: Hit;
  /** Absent if no build file had to be read. */
  path?: IncludePath;
}

interface Supplier {
  doubt: string;
  applies(found: Case): boolean;
  /** The doubt is dropped if the other files of the tree agree on the other spelling. */
  isRemote?: boolean;
}

/** The project's own build folder is often named after the project, as its headers are. */
const BUILD_FOLDER = /binary|build|output|obj/i;

const isBare = ({ path }: Reference): boolean => !path.includes('/');
const isFar = ({ inferred }: Hit): boolean => inferred?.evidence === 'none';

const SUPPLIERS: readonly Supplier[] = [
  { doubt: DOUBTS.unrelated, applies: ({ reference }) => !!reference.loose },
  {
    doubt: DOUBTS.generated,
    applies: ({ project, file, reference, hit, path }) =>
      isGeneratedIn(
        project,
        [dirOf(file, hit), ...(path?.dirs.map(({ path }) => path) ?? [])],
        file,
        reference.path,
        spellingOf(hit.match),
      ),
  },
  {
    doubt: DOUBTS.library,
    applies: ({ project, reference, hit }) =>
      isLibraryHeader(reference.path) || wraps(project, hit.match.entry, reference.path),
  },
  {
    doubt: DOUBTS.platform,
    applies: ({ includer, reference }) =>
      reference.form === ANGLED &&
      includer.isForOtherPlatform(reference) &&
      (isBare(reference) || hasCapital(reference.path)),
  },
  {
    doubt: DOUBTS.generated,
    isRemote: true,
    applies: ({ project, reference, hit }) =>
      isBare(reference) &&
      (templatesOf(project.tree, reference.path).length > 0 || (!!hit.inferred && isUsuallyGenerated(reference.path))),
  },
  {
    doubt: DOUBTS.library,
    isRemote: true,
    applies: ({ includer, reference, hit }) =>
      !!hit.inferred && !hit.inferred.neededBy && includer.sharesPrefixWithOutsideHeader(reference.path),
  },
  { doubt: DOUBTS.library, isRemote: true, applies: ({ path, reference }) => isPackageOf(path, reference) },
  {
    doubt: DOUBTS.unknownDir,
    isRemote: true,
    applies: ({ project, reference, hit: { declared }, path }) =>
      !!declared &&
      !isConfigured(declared) &&
      path!.hasUnknownDirs &&
      matchesOf(project, reference.path).exact.length > 0,
  },
  { doubt: DOUBTS.submodule, isRemote: true, applies: mayBeInSubmodule },
];

/** Why an include that Linux does not find in the tree is only a guess, if it is. */
export function doubtAbout(includer: Includer, reference: Reference, hit: Hit, path?: IncludePath): string | undefined {
  const { project, file } = includer;
  const supplier = SUPPLIERS.find(({ applies }) => applies({ includer, project, file, reference, hit, path }));
  // Two projects seldom share a whole path, so one other use of a name with folders is enough.
  const quorum = isBare(reference) ? QUORUM : 1;
  const isSettled = supplier?.isRemote && isSettledByOthers({ project, file, reference }, hit.match, quorum);
  return isSettled ? undefined : supplier?.doubt;
}

function mayBeInSubmodule({ project, file, reference, hit }: Case): boolean {
  const { tree } = project;
  // A first folder that is spelled as the tree has it is the tree's, whatever a submodule holds.
  const isOurs = hit.support === 'own' || reference.path.startsWith(`${hit.match.spelled[0]}/`);
  if (isOurs || tree.unseenSubmodules().length === 0) return false;
  if (isFar(hit) && isBare(reference)) return true;
  return includePathsOf(project, file).some(({ dirs }) => dirs.some(({ path }) => tree.isOpaque(path)));
}

/** Whether the build asks for a package that is named like this header, as `dependency('cairo')` is like <cairo.h>. */
export function isPackageOf(path: IncludePath | undefined, reference: Reference): boolean {
  const name = withoutExtension(reference.path.split('/')[0]!).toLowerCase();
  const isNamed = (text: string): boolean =>
    text
      .toLowerCase()
      .split(/[^a-z]+/)
      .some((word) => word.replace(/^lib/, '') === name);
  return (
    reference.form === ANGLED &&
    !!path?.gaps.some(({ kind, text }) => kind === 'outside' && !BUILD_FOLDER.test(text) && isNamed(text))
  );
}

const outputsByFolder = perProject(() => new Map<string, string[]>());

/** The headers that the build files in this folder and above it generate. A name may hold a `*`. */
function outputsAbove(project: Project, folder: string): string[] {
  return remember(outputsByFolder(project), folder, () => {
    const files = [folder, ...ancestorsOf(folder)].flatMap((each) => scriptsIn(project, each));
    return project
      .scansOf(files)
      .flatMap(({ facts }) => (facts as { outputs?: string[] } | undefined)?.outputs ?? [])
      .filter(isHeader);
  });
}

const scriptsByFolder = perProject(() => new Map<string, Entry[]>());
const scriptsIn = (project: Project, folder: string): Entry[] =>
  remember(scriptsByFolder(project), folder, () =>
    project.tree.folder(folder)!.children.filter((file) => project.isBuildScript(file)),
  );

/**
 * Whether the build may make `written` beside the includer or in one of `dirs`. A pattern that matches both spellings
 * is no evidence.
 */
function isGeneratedIn(
  project: Project,
  dirs: readonly string[],
  file: Entry,
  written: string,
  other: string,
): boolean {
  const folder = parentOf(file.path);
  const places = /(^|\/)\.\.\//.test(written) ? [] : [...new Set([folder, ...dirs])];
  const [name, otherName] = [nameOf(written), nameOf(other)];
  const tail = `/${parentOf(written)}`;
  const isAtPlace = ({ path }: Entry): boolean =>
    written === name ? places.includes(parentOf(path)) : `/${parentOf(path)}`.endsWith(tail);
  const isIgnoredIn = (dir: string): boolean =>
    project.isIgnored(joinPath(dir, written.replace(/^(\.\/)+/, ''))) &&
    !project.isIgnored(joinPath(dir, other.replace(/^(\.\/)+/, '')));
  const isOutput = (output: string): boolean => {
    const [start, end] = output.split('*') as [string, string?];
    const takes = (each: string): boolean =>
      end === undefined ? each === start : each.startsWith(start) && each.endsWith(end);
    return takes(name) && !takes(otherName);
  };
  return (
    templatesOf(project.tree, name).some(isAtPlace) ||
    places.some(isIgnoredIn) ||
    (isHeader(name) && outputsAbove(project, folder).some(isOutput))
  );
}

/** The same for a name from outside the tree, whose place is not known. */
export function isGenerated(project: Project, file: Entry, written: string, other: string): boolean {
  if (nameOf(written) === nameOf(other)) return false;
  const name = nameOf(written);
  return (
    templatesOf(project.tree, name).length > 0 ||
    ignoresOtherSpelling(project, file, [name]) ||
    isGeneratedIn(project, [], file, written, other)
  );
}
