import { once, words } from '../../../collections.js';
import { CMAKE_MODULES } from '../../data/build-tools.js';
import { EXTERNAL, type Project, type Reference, type Resolution } from '../../../language/language.js';
import { resolveNamedPath } from '../../../language/named-paths.js';

/** The forms of `include(Name)` and `find_package(Name)`. Their path is the name of the module's file. */
export const MODULE = 'module';
export const PACKAGE = 'package';

/** Packages that install no configuration file. With such a file, `find_package` could accept another case. */
const ONLY_MODULES =
  /^(threads|opengl|openmp|pkgconfig|x11|git|doxygen|python\w*|perl|bison|flex|java|jni|mpi|vulkan)$/i;
const MAY_BE_PACKAGE = 'a package may install a configuration file with the spelling used here';

const ownModules = once(
  () => new Map([...words(CMAKE_MODULES)].map((name) => [`${name.toLowerCase()}.cmake`, `${name}.cmake`])),
);

export const isOwnModule = (name: string): boolean => ownModules().has(`${name.toLowerCase()}.cmake`);

/** The name by which `include` or `find_package` loads this file. Undefined if the command cannot load it. */
export function moduleName({ form }: Reference, fileName: string): string | undefined {
  return (form === PACKAGE ? /^Find([\w+-]+)\.cmake$/ : /^([\w+-]+)\.cmake$/).exec(fileName)?.[1];
}

export function resolveModule(project: Project, reference: Reference, folders: readonly string[]): Resolution {
  const { form, path, written, optional } = reference;
  const found = resolveNamedPath(project, reference, folders, { unsafe: /\W/ });
  if (found.status === 'exact') return found;
  const own = ownModules().get(path.toLowerCase());
  if (own === path) return { status: 'system' };
  // The module path may have more folders than are known here.
  if (project.tree.named(path).some(({ name }) => name === path)) return EXTERNAL;
  if (found.status === 'folded')
    return { ...found, expected: moduleName(reference, found.target.name), weak: optional };
  const expected = own && moduleName(reference, own);
  const doubt = form === PACKAGE && !ONLY_MODULES.test(written) ? MAY_BE_PACKAGE : undefined;
  // Most configuration files are in lower case: expat, protobuf, freetype.
  if (!expected || (doubt && written === written.toLowerCase())) return EXTERNAL;
  const rule = doubt ? 'reference-ambiguous' : 'tool-name-case';
  return { status: 'misspelled', rule, expected, where: "among CMake's modules", doubt, weak: optional };
}
