import type { Entry } from '../../tree/entry.js';
import { fold } from '../../tree/fold.js';
import { ancestorsOf, joinPath, parentOf } from '../../tree/paths.js';
import type { Reference } from '../../language/language.js';
import type { ModuleRow } from './language.js';
import {
  besideFile,
  DOT_OR_SLASH,
  exactTopFolder,
  type NameLookup,
  type LookupContext,
  type SearchRoot,
  type Manifest,
} from './lookup.js';
import { scanImports, type ImportKind } from './python-imports.js';
import { isDependency, PACKAGE_LOOKUPS, REQUIREMENTS, scanPackageLists } from './python-projects.js';

const PACKAGE: Manifest = { names: /^__init__\.py$/ };
const PROJECT: Manifest = { names: /^(setup\.(py|cfg)|pyproject\.toml)$/ };
const ANY_NAME = '*';

/** The names that a package may define itself, of those that match one of its modules in another case. */
const PACKAGE_ATTRIBUTES: Manifest<string[]> = {
  names: PACKAGE.names,
  affectsWholeTree: true,
  read(text: string, folder: Entry) {
    if (/import\s*\*|\b(__getattr__|globals|locals|vars|setattr|exec|sys\.modules)\b/.test(text)) return [ANY_NAME];
    const modules = new Map(folder.children.map(({ name }) => name.replace(/\.py$/, '')).map((n) => [fold(n), n]));
    const code = text.replace(/\bfrom +\. +import\b(?!.* as ).*/g, '');
    const names = [...new Set(code.match(/\w+/g))].filter((name) => (modules.get(fold(name)) ?? name) !== name);
    return names.length > 0 ? names : undefined;
  },
};

function roots(context: LookupContext, [first]: readonly string[]): SearchRoot[] {
  if (first!.startsWith('.')) return besideFile(context);
  const folders = ancestorsOf(context.file.path);
  // A script's own folder is on sys.path, and so is the folder that holds a top-level package.
  const home = folders.find((folder) => context.manifestsIn(PACKAGE, folder).length === 0);
  const projects = context.manifestsAbove(PROJECT).flatMap(({ folder }) => [folder, joinPath(folder, 'src')]);
  const usual = new Set([...(home === undefined ? [] : [home]), ...projects]);
  const possible = [...folders, ...folders.map((folder) => joinPath(folder, 'src'))].filter((each) => !usual.has(each));
  return [
    ...[...usual].map((folder): SearchRoot => ({ folder, certainty: 'usual' })),
    ...possible.map((folder): SearchRoot => ({ folder, certainty: 'possible' })),
  ];
}

/** A package of the tree hides a dependency of its name, but a plain folder does not. */
function meansDependency(context: LookupContext, parts: readonly string[], target: Entry): boolean {
  const folder = exactTopFolder(parts, target);
  return (
    (folder === undefined || context.manifestsIn(PACKAGE, folder).length === 0) && isDependency(context, parts[0]!)
  );
}

/** A folder needs no __init__.py to be imported, and the others are compiled or generated into a module. */
const OTHER_ENDINGS = ['/', '.pyi', '.pyx', '.so', '.pyd', '.c', '.cc', '.cpp', '.i', '.py.in'];

const MODULE: NameLookup = {
  separator: DOT_OR_SLASH,
  endings: ['.py', '/__init__.py'],
  roots,
  alternatives: (path) => OTHER_ENDINGS.map((ending) => path + ending),
  meansOther: meansDependency,
};

/** The `b` of `from a import b`, which is a module only if `a` is a package that does not define it. */
const MEMBER: NameLookup = {
  ...MODULE,
  alternatives: (path) => [...MODULE.alternatives!(path), `${parentOf(path)}.py`],
  meansOther(context, parts, target) {
    const { name, path } = target;
    const folder = parentOf(fold(name) === '__init__.py' ? parentOf(path) : path);
    const defined = context.manifestsIn(PACKAGE_ATTRIBUTES, folder).flat();
    return defined.includes(ANY_NAME) || defined.includes(parts.at(-1)!) || meansDependency(context, parts, target);
  },
};

/** The rest of the file uses the name as it is written. */
const keepBinding = (expected: string, { written }: Reference): string | undefined =>
  written.includes('.') ? undefined : `${expected} as ${written}`;

export const python: ModuleRow<ImportKind | keyof typeof PACKAGE_LOOKUPS> = {
  name: 'python',
  files: 'py pyw',
  scan(text, add) {
    scanImports(text, add);
    if (/\bsetup\s*\(/.test(text)) scanPackageLists(text, add);
  },
  lookups: {
    module: MODULE,
    usedModule: { ...MODULE, edit: keepBinding },
    member: MEMBER,
    usedMember: { ...MEMBER, edit: keepBinding },
    // A package exports what it imports.
    unusedMember: {
      ...MEMBER,
      edit: (text, reference, { name }) => (PACKAGE.names.test(name) ? keepBinding(text, reference) : text),
    },
    ...PACKAGE_LOOKUPS,
  },
  manifests: [PACKAGE, PROJECT, PACKAGE_ATTRIBUTES, REQUIREMENTS],
};
