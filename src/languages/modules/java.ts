import { ancestorsOf, joinPath, parentOf } from '../../tree/paths.js';
import { C_COMMENT, LONG_STRING, STRING, tokens } from '../formats/readers.js';
import type { AddName, ModuleRow } from './language.js';
import {
  besideFile,
  DOT_OR_SLASH,
  type NameLookup,
  type LookupContext,
  type SearchRoot,
  type Manifest,
} from './lookup.js';

const BUILD_TOOL: Manifest = {
  names: /^(pom\.xml|(build|settings)\.gradle(\.kts)?|build\.(xml|sbt)|BUILD(\.bazel)?)$/,
};
/** Maven's layout: src/SET/LANGUAGE/PACKAGE. */
const STANDARD_LAYOUT = /^((?:.*\/)?src)\/([^/]+)\/(?:java|kotlin|scala|groovy)(?:\/|$)(.*)/;

/** Build tools give javac every source, and then a package's folder does not matter. It does on a source path. */
function packageRoot(context: LookupContext, parts: readonly string[]): SearchRoot[] {
  const folder = ancestorsOf(context.file.path)[parts.length];
  const certainty = context.manifestsAbove(BUILD_TOOL).length > 0 ? 'guess' : 'certain';
  return folder === undefined ? [] : [{ folder, certainty }];
}

/** Other modules and libraries are on the class path too. */
function classPath(context: LookupContext, isInPackage: boolean): SearchRoot[] {
  const { path } = context.file;
  const [, src, set, packagePath] = STANDARD_LAYOUT.exec(parentOf(path)) ?? [];
  const sets = src ? [...new Set([set, 'main'])].map((each) => `${src}/${each}/resources`) : [];
  if (isInPackage) {
    const prefix = packagePath ? packagePath.split('/') : [];
    return [...besideFile(context), ...sets.map((folder): SearchRoot => ({ folder, prefix, certainty: 'certain' }))];
  }
  const above = ancestorsOf(path).flatMap((folder) => [folder, joinPath(folder, 'res'), joinPath(folder, 'resources')]);
  return [
    ...sets.map((folder): SearchRoot => ({ folder, certainty: 'usual' })),
    ...above.map((folder): SearchRoot => ({ folder, certainty: 'possible' })),
  ];
}

const RESOURCES = {
  packageResource: { roots: (context) => classPath(context, true), rule: 'string-path-case' },
  resource: { roots: (context) => classPath(context, false), rule: 'string-path-case' },
} satisfies Record<string, NameLookup>;

/** A comparison with null only asks whether the resource exists. */
const readResources = tokens(
  C_COMMENT,
  LONG_STRING,
  /(?:[lL]oader(?:\(\))?\s*\.\s*getResource|\bgetSystemResource)(?:AsStream)?\(\s*"(?<resource>[^"\\$%\r\n]+)"\s*\)(?!\s*[=!]=)/,
  /\bgetResource(?:AsStream)?\(\s*"(?<packageResource>[^"\\$%\r\n]+)"\s*\)(?!\s*[=!]=)/,
  /\bassertNull\(.*/,
  STRING,
);

function scanResources(source: string, add: AddName<keyof typeof RESOURCES>): void {
  if (!/get(System)?Resource/.test(source)) return;
  readResources(source, ({ key, start, text }) => {
    const kind = key === 'resource' || text.startsWith('/') ? 'resource' : 'packageResource';
    if (!text.endsWith('/')) add(kind, { start, text, path: text.replace(/^\//, '') });
  });
}

const readDeclarations = tokens(
  C_COMMENT,
  LONG_STRING,
  STRING,
  /^[ \t]*package[ \t]+(?<package>[\w.$\u0080-\uffff]+)/,
  /\bpublic\s+(?:(?:abstract|final|strictfp|sealed|non-sealed)\s+){0,4}(?:class|@?interface|enum|record)\s+(?<type>[\w$\u0080-\uffff]+)/,
  /(?<brace>[{}])/,
);

export const java: ModuleRow<'type' | 'package' | keyof typeof RESOURCES> = {
  name: 'java',
  files: 'java',
  scan(source, add) {
    let depth = 0;
    readDeclarations(source, ({ key, start, text }) => {
      if (key === 'brace') depth += text === '{' ? 1 : -1;
      else if (depth === 0) add(key as 'type' | 'package', { start, text, path: text.replaceAll('.', '/') });
    });
    scanResources(source, add);
  },
  lookups: {
    type: { endings: ['.java'], roots: besideFile, isDeclaration: true },
    package: { separator: DOT_OR_SLASH, endings: ['/'], roots: packageRoot, isDeclaration: true },
    ...RESOURCES,
  },
  manifests: [BUILD_TOOL],
};

/** These languages let a class be in any file, but find resources as Java does. */
export const otherJvm: ModuleRow<keyof typeof RESOURCES> = {
  name: 'jvm',
  files: 'kt scala groovy',
  scan: scanResources,
  lookups: RESOURCES,
};
