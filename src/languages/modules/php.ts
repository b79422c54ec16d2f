import { once } from '../../collections.js';
import { isWithin, joinPath } from '../../tree/paths.js';
import type { Reference } from '../../language/language.js';
import { C_COMMENT, STRING, tokens } from '../formats/readers.js';
import { asObject, parseJson, stringsIn } from '../javascript/json.js';
import type { ModuleRow } from './language.js';
import { workingFolders, type NameLookup, type LookupContext, type SearchRoot, type Manifest } from './lookup.js';

/** Comments, here-documents, and the text outside the PHP tags. */
export const PHP_SKIPPED = [
  /<<<[ \t]*["']?(\w{1,99})[^]*?(?:^[ \t]*\1\b|$(?![^]))/,
  /(?:(?<![^])(?!<\?)[^]|\?>)[^]*?(?:<\?|$(?![^]))/,
  C_COMMENT,
  /#(?!\[).*/,
];

interface Autoload {
  /** A namespace, and the folder of its classes. */
  psr4: [namespace: string[], folder: string][];
  /** The paths whose classes are found whatever their files are called. */
  listed: string[];
}

const inProject = (path: string): string => path.replace(/^\.(\/|$)|\/+$/g, '');

const COMPOSER: Manifest<Autoload> = {
  names: /^composer\.json$/,
  read(text) {
    const json = parseJson(text) ?? {};
    const tables = [asObject(json.autoload), asObject(json['autoload-dev'])];
    const psr4 = tables.flatMap((table) => Object.entries(asObject(table['psr-4'])));
    return {
      psr4: psr4.flatMap(([namespace, folders]) =>
        stringsIn(folders).map((folder): Autoload['psr4'][0] => [namespace.match(/[^\\]+/g) ?? [], inProject(folder)]),
      ),
      listed: tables.flatMap(({ classmap, files }) => stringsIn([classmap, files]).map(inProject)),
    };
  },
};

const beneath = (folder: string, path: string): string => (path === '' ? folder : joinPath(folder, path));

function psr4Roots(context: LookupContext, parts: readonly string[]): SearchRoot[] {
  return context.manifestsAbove(COMPOSER).flatMap(({ folder, value }) =>
    value.psr4
      .filter(([namespace]) => namespace.length < parts.length && namespace.every((name, at) => name === parts[at]))
      .map(([{ length }, path]): SearchRoot => ({
        folder: beneath(folder, path),
        skip: length,
        certainty: 'certain',
      })),
  );
}

const CLASS: NameLookup = {
  endings: ['.php'],
  roots: psr4Roots,
  meansOther: (context, _, target) =>
    context
      .manifestsAbove(COMPOSER)
      .some(({ folder, value }) => value.listed.some((path) => isWithin(target.path, beneath(folder, path)))),
};

/** Class names start with a capital. Where only the file's name does not, the file's name is the wrong one. */
function keepCapitals(expected: string, { written }: Reference): string | undefined {
  const capitals = (name: string): number => name.match(/(^|\\)[A-Z]/g)?.length ?? 0;
  return capitals(expected) < capitals(written) ? undefined : expected;
}

const read = tokens(
  ...PHP_SKIPPED,
  /\bnamespace\s+(?<namespace>[\w\\]+)\s*[;{]/,
  /(?<![\w$>:])(?:class|interface|trait|enum)\s+(?<declared>\w+)/,
  /^use\s+\\?(?<imported>\w+(?:\\\w+)+(?:\s+as\s+\w+)?)\s*;/,
  /(?<![\w$>:@])(?:require|include)(?:_once)?\s*(?:\(\s*)?["'](?<file>[^"'$\r\n]+)["']\s*(?:[;)]|\?>)/,
  /\b(?:file_exists|is_file|is_readable)\(\s*["'](?<probed>[^"'\r\n]+)["']/,
  STRING,
);
/** The uses of a class that load it. A type or `A::class` does not. */
const LOADING_USE = /(?:\b(?:new|extends|implements)|^[ \t]+use)\s+(\w+)|\b(\w+)::(?!class\b)/gm;

export const php: ModuleRow<'declared' | 'imported' | 'file'> = {
  name: 'php',
  files: 'php phtml',
  scan(source, add) {
    let namespace = '';
    const probed = new Set<string>();
    const loaded = once(() => new Set(Array.from(source.matchAll(LOADING_USE), (use) => use[1] ?? use[2]!)));
    read(source, ({ key, start, text }) => {
      if (key === 'namespace') namespace = `${text}/`;
      else if (key === 'probed') probed.add(text);
      else if (key === 'file') add(key, { start, text, weak: probed.has(text) });
      // PHPUnit loads a test by its path.
      else if (key === 'declared') add(key, { start, text, path: namespace + text, weak: text.endsWith('Test') });
      else add('imported', { start, text: text.split(/\s/)[0]!, weak: !loaded().has(text.split(/[\s\\]/).at(-1)!) });
    });
  },
  lookups: {
    declared: { ...CLASS, isDeclaration: true },
    imported: { ...CLASS, edit: keepCapitals },
    file: { roots: workingFolders, needsSlash: true },
  },
  manifests: [COMPOSER],
};
