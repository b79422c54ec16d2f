// What setup.py, setup.cfg, pyproject.toml and requirements files say: the packages of a project, and its dependencies.
import { joinPath, parentOf } from '../../tree/paths.js';
import { HASH_COMMENT, LONG_STRING, STRING, tokens } from '../formats/readers.js';
import { PYTHON_PACKAGES } from './built-ins.js';
import type { AddName, ModuleRow } from './language.js';
import { besideFile, DOT_OR_SLASH, type NameLookup, type LookupContext, type Manifest } from './lookup.js';

const SETUP_FILES = /^(setup\.(py|cfg)|pyproject\.toml)$/;
/** A package's name, alone on its line or before a version or an option. Poetry and Pipenv write `a = "1"`. */
const REQUIREMENT = /^[ \t-]*([A-Za-z][\w.-]*)[ \t]*(?:$|[[<>~!;@#]|=[=\d]|(?<!version ?)= *(?:\{|["'][\d^~<>=*]))/gm;
/** The same as an item of a list. The project's own name is in no list. */
const LISTED_REQUIREMENT = /[[,]\s*["']([A-Za-z][\w.-]*)[ \t]*["'[<>=~!;@]/g;
const PACKAGE_LIST = /\b(packages|py[_-]modules)["']?\s*[=:]\s*(\[[^\]]{0,9999}|(?:\s+[\w.]+,?$){1,999})/gm;

/** The names that a distribution is likely to be imported by: PyYAML as yaml, python-dateutil as dateutil. */
function importNamesOf(distribution: string): string[] {
  const name = distribution.toLowerCase().replace(/[-.]/g, '_');
  return [name, name.replace(/^py(thon)?_?|_py(thon)?$/g, ''), name.split('_')[0]!];
}

export const REQUIREMENTS: Manifest<string[]> = {
  names: /requirements.*\.(txt|in)$|^(setup\.(py|cfg)|pyproject\.toml|Pipfile|environment\.ya?ml)$/,
  subfolder: 'requirements',
  read(text) {
    const rest = text.replace(PACKAGE_LIST, '').replace(HASH_COMMENTS, '');
    const matches = [...rest.matchAll(REQUIREMENT), ...rest.matchAll(LISTED_REQUIREMENT)];
    return [...new Set(matches.flatMap(([, name]) => importNamesOf(name!)))];
  },
};
const HASH_COMMENTS = /(?<!\S)#.*/g;

export function isDependency(context: LookupContext, name: string): boolean {
  if (PYTHON_PACKAGES().has(name)) return true;
  return context.manifestsAbove(REQUIREMENTS).some(({ value }) => value.includes(name.toLowerCase()));
}

const listed = (ending: string): NameLookup => ({
  separator: DOT_OR_SLASH,
  endings: [ending],
  roots: ({ file }) =>
    SETUP_FILES.test(file.name)
      ? ['.', 'src'].map((name) => ({
          folder: name === '.' ? parentOf(file.path) : joinPath(parentOf(file.path), name),
          certainty: 'certain',
        }))
      : [],
});

export const PACKAGE_LOOKUPS = {
  listedPackage: listed('/'),
  listedModule: listed('.py'),
  listedFolder: { endings: ['/'], roots: besideFile },
};

const readLists = tokens(
  HASH_COMMENT,
  LONG_STRING,
  /\bpackages\s*=(?<listedPackage>\s*\[[^\]]{0,9999}|(?:\s+[\w.]+,?$){1,999})/,
  /\bpy[_-]modules\s*=(?<listedModule>\s*\[[^\]]{0,9999}|(?:\s+[\w.]+,?$){1,999})/,
  STRING,
);
/** In a table of Poetry's, only `include` names a package. */
const LIST_ITEM = /#.*|(?:[[,]|\binclude\s*=)\s*["']([\w./]+)(?=["']\s*(?:[,}#]|$))/g;
/** The folder of all packages, as in `package_dir={'': 'lib'}`, or of one package. */
const PACKAGE_DIR =
  /\bpackage[_-]dir\b\]?\s*(?:=\s*)?(?:(?:\{\s*)?(?:(?:""|'')\s*)?[:=]\s*["']?([\w./-]+)["']?\s*(?:,\s*)?(?:\}|$))?/m;

export function scanPackageLists(source: string, add: AddName<keyof typeof PACKAGE_LOOKUPS>): void {
  const [mapping, base] = PACKAGE_DIR.exec(source) ?? [];
  // A package that has a folder of its own need not be called like the folder.
  if (mapping && !base) return;
  readLists(source, ({ key, start, text: list }) => {
    const isBare = !list.includes('[');
    for (const { 0: whole, 1: text, index } of list.matchAll(isBare ? /([\w.]+)/g : LIST_ITEM)) {
      if (!text) continue;
      const name = { start: start + index + whole.length - text.length, text };
      if (text.includes('/')) add('listedFolder', name);
      else add(key as 'listedPackage', { ...name, path: `${base ?? '.'}/${text.replaceAll('.', '/')}` });
    }
  });
}

export const pythonProject: ModuleRow<keyof typeof PACKAGE_LOOKUPS> = {
  name: 'python project',
  files: '/pyproject.toml /setup.cfg',
  scan: scanPackageLists,
  lookups: PACKAGE_LOOKUPS,
};
