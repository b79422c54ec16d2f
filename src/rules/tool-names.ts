import { once, words } from '../collections.js';
import type { Entry } from '../tree/entry.js';
import { nameKey } from '../tree/fold.js';
import { joinPath, parentOf } from '../tree/paths.js';
import type { RawFinding } from './finding.js';

const META = '.meta';

/** Where another case of a name is surely a mistake. Elsewhere it may be meant, as for a file that is passed by name. */
type ErrorScope = 'anywhere' | 'at the root' | 'nowhere';

/** A tool takes each spelling between bars, and prefers the first. A slash at the end marks a folder. */
const TOOL_NAMES: [tool: string, sure: ErrorScope, names: string][] = [
  ['CMake', 'anywhere', 'CMakeLists.txt CMakePresets.json'],
  ['make', 'anywhere', 'Makefile|makefile GNUmakefile'],
  ['Automake', 'at the root', 'Makefile.am configure.ac'],
  ['Meson', 'anywhere', 'meson.build meson_options.txt meson.options'],
  ['Bazel', 'anywhere', 'BUILD.bazel MODULE.bazel WORKSPACE.bazel'],
  ['Premake', 'anywhere', 'premake5.lua'],
  ['SCons', 'anywhere', 'SConstruct|Sconstruct|sconstruct'],
  ['PlatformIO', 'anywhere', 'platformio.ini'],
  ['Arduino', 'at the root', 'library.properties'],
  ['Conan', 'anywhere', 'conanfile.txt conanfile.py'],
  ['vcpkg', 'anywhere', 'vcpkg.json'],
  ['Godot', 'anywhere', 'project.godot'],
  ['MSBuild', 'anywhere', 'Directory.Build.props Directory.Build.targets Directory.Packages.props'],
  ['NuGet', 'anywhere', 'NuGet.Config|NuGet.config|nuget.config'],
  ['.NET', 'nowhere', 'appsettings.json appsettings.Development.json appsettings.Production.json'],
  ['npm', 'at the root', 'package.json package-lock.json'],
  ['TypeScript', 'at the root', 'tsconfig.json'],
  ['Cargo', 'anywhere', 'Cargo.toml Cargo.lock'],
  ['Go', 'at the root', 'go.mod go.sum'],
  ['Maven', 'anywhere', 'pom.xml'],
  ['Gradle', 'anywhere', 'build.gradle build.gradle.kts settings.gradle settings.gradle.kts AndroidManifest.xml'],
  ['Python', 'anywhere', 'pyproject.toml __init__.py'],
  ['pip', 'at the root', 'setup.py'],
  ['Bundler', 'at the root', 'Gemfile'],
  ['Composer', 'at the root', 'composer.json'],
  ['Docker', 'anywhere', '.dockerignore'],
  ['Docker', 'nowhere', 'Dockerfile|dockerfile docker-compose.yml docker-compose.yaml'],
  ['Jenkins', 'nowhere', 'Jenkinsfile'],
  ['Git', 'anywhere', '.gitignore .gitattributes .gitmodules'],
  ['GitHub', 'at the root', '.github/'],
  ['GitLab', 'at the root', '.gitlab-ci.yml'],
];

const namesByKey = once(
  () =>
    new Map(
      TOOL_NAMES.flatMap(([tool, sure, names]) =>
        [...words(names)].map((word) => {
          const spellings = word.replace('/', '').split('|');
          return [nameKey(spellings[0]!), { tool, sure, spellings, isFolder: word.endsWith('/') }];
        }),
      ),
    ),
);

/** Besides those of the table. Another case of these is too often meant for it to be reported. */
const OTHER_NAMES_WITH_CAPITALS =
  /^(BUILD|WORKSPACE|Kbuild|Kconfig.*|SConscript|Android\.(mk|bp)|Application\.mk|Info\.plist|CODEOWNERS|(Container|Pod|Rake|Pip|Proc|Vagrant|Doxy)file|(Gem|Pod|Pip)file\.lock|Makefile\.(in|PL))$/;

/** Whether a tool finds this file by a name that has capitals. */
export function needsCapitals({ key, name, kind }: Entry): boolean {
  if (kind === 'folder') return false;
  const [usual] = namesByKey().get(key)?.spellings ?? [];
  return (
    (usual?.toLowerCase() === name.toLowerCase() && usual !== name.toLowerCase()) ||
    OTHER_NAMES_WITH_CAPITALS.test(name)
  );
}

interface ExpectedName {
  tool: string;
  name: string;
  isSure: boolean;
}

/** The finding for an entry that a tool finds by its name, if that is in another case. */
export function toolNameFinding(entry: Entry, folder: Entry): RawFinding | undefined {
  const expected = fixedName(entry) ?? workflowFolder(entry) ?? unityMetaName(entry, folder);
  // With another spelling beside it, the finding is a collision.
  if (!expected || expected.name === entry.name || folder.childrenLike(entry.name).length > 1) return undefined;
  const { tool, name, isSure } = expected;
  const { path } = entry;
  const message = `${tool} looks for "${name}", and on Linux does not find "${entry.name}"`;
  const fix = isSure
    ? { rename: { from: path, to: joinPath(folder.path, name) } }
    : { weak: true, advice: `Rename it, unless ${tool} is not meant to find it by itself.` };
  return { rule: 'tool-name-case', path, message, ...fix };
}

function fixedName({ key, name, kind, path }: Entry): ExpectedName | undefined {
  const known = namesByKey().get(key);
  if (!known || known.spellings.includes(name) || known.isFolder !== (kind === 'folder')) return undefined;
  const { tool, sure, spellings } = known;
  if (spellings[0]!.toLowerCase() !== name.toLowerCase()) return undefined;
  const isAtRoot = parentOf(path) === '';
  // A MAKEFILE further down is for DOS or nmake, in a library that has other ways to be built.
  const isSure = sure !== 'nowhere' && (isAtRoot || (sure === 'anywhere' && name !== 'MAKEFILE'));
  return { tool, name: spellings[0]!, isSure };
}

function workflowFolder({ kind, path }: Entry): ExpectedName | undefined {
  const isIt = kind === 'folder' && path.toLowerCase() === '.github/workflows';
  return isIt ? { tool: 'GitHub', name: 'workflows', isSure: true } : undefined;
}

/** Unity keeps an asset's identity in NAME.meta. If it finds none it makes a new one, and every link to the asset is lost. */
function unityMetaName({ name, kind, path }: Entry, folder: Entry): ExpectedName | undefined {
  if (kind !== 'file' || name.slice(-META.length).toLowerCase() !== META) return undefined;
  const stem = name.slice(0, -META.length);
  const assets = folder.childrenLike(stem);
  if (assets.length !== 1 || assets[0]!.name + META === name) return undefined;
  // Other programs write .meta files too. In a Unity package, the neighbours have theirs.
  const hasMeta = (other: Entry): boolean => folder.child(other.name + META) !== undefined;
  if (!/(^|\/)(Assets|Packages)\//.test(path) && !folder.children.some(hasMeta)) return undefined;
  return { tool: 'Unity', name: assets[0]!.name + META, isSure: assets[0]!.kind !== 'file' || stem.includes('.') };
}
