import { words } from '../../../collections.js';
import { hasFlag } from '../mentions.js';
import { BuildPaths, referencedNames } from '../paths.js';
import { EXTERNAL } from '../../../language/language.js';
import type {
  MoveVerdict,
  Language,
  Move,
  Project,
  Reference,
  Resolution,
  Resolver,
  MoveOrRemoval,
} from '../../../language/language.js';
import { FROM_ROOT, markedRoots } from '../../../language/named-paths.js';
import type { Entry } from '../../../tree/entry.js';
import { extensionOf, nameOf, parentOf, withoutExtension } from '../../../tree/paths.js';
import { walk } from '../../../tree/walk.js';
import {
  FLAT,
  SOURCE_ON_VPATH,
  MakefileReader,
  NAMES_PROGRAM,
  OBJECT,
  PROGRAM,
  UNKNOWN_SEARCH_PATH,
  NO_NEW_FOLDER,
} from './scanner.js';

/** The sources that an object may be made from, the most likely first. */
const COMPILED = words('c cpp cc S s cxx C m mm asm cu f f90 F F90 rs');
/** The sources that a built-in rule makes a program from. */
const LINKED = ['c', 'cpp', 'cc'];
/** Extensions whose lower-case form is what the preprocessor makes of the upper-case one. */
const PREPROCESSED = words('s f for f77 f90 f95');

const rootFolders = markedRoots((name) => /^(configure\.(ac|in)|Kconfig)$/.test(name));
const paths = new BuildPaths({
  notation: { variable: /\$\([^)]*\)+|\$\{[^}]*\}+/g, unsafe: /[\s#$%:;=*?()]/ },
  mainFiles: /^(makefile(\.am|\.in)?|gnumakefile|android\.mk|kbuild)$/i,
  includedFiles: /\.(mk|mak|make)$/i,
  startsOf: (project, file, { form }) => (form === FROM_ROOT ? rootFolders.above(project, file) : undefined),
});

const rules: Omit<Language, 'name' | 'files' | 'scan'> = {
  ...paths.rules(),
  takesBackslash: false,
  listsOutputs: true,
  resolver,
  rewritePath,
  moveVerdict,
  providedNames: ({ name }) => (COMPILED.has(extensionOf(name)) ? [asObject(name)] : []),
  referencedNames(reference) {
    const stem = withoutExtension(nameOf(reference.path));
    if (hasFlag(reference, OBJECT)) return [];
    return hasFlag(reference, PROGRAM) ? LINKED.map((extension) => `${stem}.${extension}`) : referencedNames(reference);
  },
  invalidatedFolders: (comparison) => [...rootFolders.invalidated(comparison), ...paths.invalidated(comparison)],
};

export const makefile: Language = {
  ...rules,
  name: 'makefile',
  files: '/makefile /gnumakefile /makefile.am /makefile.in /android.mk /kbuild',
  scan: ({ text }) => new MakefileReader(text, false).read(),
};
export const includedMakefile: Language = {
  ...rules,
  name: 'included makefile',
  files: 'mk mak make',
  scan: ({ text }) => new MakefileReader(text, true).read(),
};

const isCompiled = (reference: Reference): boolean => hasFlag(reference, OBJECT) || hasFlag(reference, PROGRAM);
const asObject = (path: string): string => `${withoutExtension(path)}.o`;

function resolver(project: Project, file: Entry, references: readonly Reference[]): Resolver {
  const resolve = (reference: Reference): Resolution => paths.resolve(project, file, reference);
  return paths.resolver(references, (reference) => {
    if (isCompiled(reference)) return resolveCompiled(reference, resolve);
    const found = resolve(reference);
    return found.status === 'folded' && isPreprocessed(reference.path, found.target.name) ? EXTERNAL : found;
  });
}

function isPreprocessed(path: string, source: string): boolean {
  const extension = extensionOf(path);
  return (
    PREPROCESSED.has(extension) &&
    path.endsWith(extension) &&
    source === `${withoutExtension(nameOf(path))}.${extension.toUpperCase()}`
  );
}

/** An object or a program stands for the source of its stem. */
function resolveCompiled(reference: Reference, resolve: Resolver): Resolution {
  const suffix = hasFlag(reference, OBJECT) ? '.o' : '';
  const isWhole = reference.written.endsWith(suffix);
  const stemOf = (text: string): string => (text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text);
  const [path, written] = [stemOf(reference.path), stemOf(reference.written)];
  let folded: Resolution | undefined;
  for (const extension of suffix ? COMPILED : LINKED) {
    const found = resolve({ ...reference, path: `${path}.${extension}`, written: `${written}.${extension}` });
    if (found.status === 'exact') return found;
    if (found.status === 'folded' && found.target.name.endsWith(`.${extension}`)) {
      const expected = found.expected && isWhole ? withoutExtension(found.expected) + suffix : undefined;
      folded ??= { ...found, expected };
    }
  }
  // The object or the program itself may be in the tree.
  return !folded || resolve({ ...reference, wanted: 'any' }).status === 'exact' ? EXTERNAL : folded;
}

function rewritePath(project: Project, move: Move): string | undefined {
  const { reference, target } = move;
  const isObject = hasFlag(reference, OBJECT);
  if (hasFlag(reference, NAMES_PROGRAM) || (isObject && !COMPILED.has(extensionOf(target.name)))) return undefined;
  if (hasFlag(reference, FLAT)) return asObject(target.name);
  const text = paths.rewritePath(project, move);
  if (text === undefined) return undefined;
  const lacksFolder = (): boolean =>
    !walk(project, parentOf(move.file.path), ['.', ...text.split('/').slice(0, -1)], 'folder')?.exact;
  const needsNewFolder =
    hasFlag(reference, NO_NEW_FOLDER) || (isObject && hasFlag(reference, SOURCE_ON_VPATH) && lacksFolder());
  if (needsNewFolder && parentOf(text) !== parentOf(reference.written)) return undefined;
  return isObject ? asObject(text) : text;
}

function moveVerdict(project: Project, move: MoveOrRemoval): MoveVerdict | undefined {
  const { reference, before, target, now } = move;
  const keepsName = target?.name === before.target.name;
  if (keepsName && hasFlag(reference, FLAT)) return 'works';
  const keepsEnding = keepsName && withoutExtension(target.path).endsWith(`/${withoutExtension(reference.path)}`);
  return keepsEnding && now.status === 'external' && hasFlag(reference, UNKNOWN_SEARCH_PATH)
    ? { doubt: 'If make looks for sources there, nothing needs fixing.' }
    : paths.moveVerdict(project, move);
}
