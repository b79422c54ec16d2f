import { jsonc } from '../../libraries.js';
import { append } from '../../language/limits.js';
import type { Mention, Scan } from '../../language/language.js';
import { AS_TYPESCRIPT_READS, asObject, parseJson, stringsIn, type Json } from './json.js';
import type { Loader } from './modules.js';
import { moduleMention } from './specifiers.js';

interface JsonField {
  /** Matches the keys that lead to the value, each followed by a space. The positions in lists are left out. */
  keys: RegExp;
  form: Loader;
  /** What the value starts with if it is a path. Any group is not part of the path. */
  start?: RegExp;
  /** The setting may be unused, so it only warns. An import that uses it has its own finding. */
  weak?: boolean;
  fromBaseUrl?: boolean;
}

const RELATIVE = /^\.\.?[\\/]/;
const BASE: JsonField = { keys: /^extends $/, form: 'base', start: RELATIVE };
const COMPILER_FIELDS: JsonField[] = [
  BASE,
  { keys: /^references path $/, form: 'project' },
  { keys: /^files $/, form: 'literal' },
  { keys: /^compilerOptions types $/, form: 'types', start: RELATIVE },
  { keys: /^(include|compilerOptions (baseUrl|rootDirs?|typeRoots)) $/, form: 'literal', weak: true },
  { keys: /^compilerOptions paths /, form: 'typescript', weak: true, fromBaseUrl: true },
];
const PACKAGE_FIELDS: JsonField[] = [
  { keys: /^main $/, form: 'require' },
  { keys: /^(module|browser|source|svelte|style|unpkg|jsdelivr|react-native) $/, form: 'import' },
  { keys: /^(types|typings) $/, form: 'types' },
  { keys: /^bin /, form: 'literal' },
  { keys: /^exports /, form: 'literal', start: RELATIVE },
  { keys: /^browser ./, form: 'import', start: RELATIVE },
  { keys: /^imports /, form: 'literal', start: RELATIVE, weak: true },
  { keys: /^workspaces (packages )?$/, form: 'literal', weak: true },
  { keys: /^(d|devD|optionalD)ependencies /, form: 'literal', start: /^(file:|link:)/ },
];

function mentionsIn(text: string, json: Json, fields: readonly JsonField[]): Mention[] {
  const mentions: Mention[] = [];
  const { baseUrl } = asObject(json.compilerOptions);
  const onLiteralValue = (
    value: unknown,
    offset: number,
    length: number,
    _: number,
    __: number,
    pathOf: () => unknown[],
  ): void => {
    if (typeof value !== 'string') return;
    const keys = pathOf()
      .flatMap((key) => (typeof key === 'string' ? `${key.slice(0, 100)} ` : []))
      .join('');
    const field = fields.find((each) => each.keys.test(keys) && (each.start?.test(value) ?? true));
    if (!field) return;
    const skipped = field.start?.exec(value)![1]?.length ?? 0;
    const whole = text.slice(offset + 1 + skipped, offset + length - 1);
    // Of a pattern, only the folders before its first wildcard are a path.
    const wildcard = whole.search(/[*?{]/);
    const path = wildcard < 0 ? whole : whole.slice(0, Math.max(0, whole.lastIndexOf('/', wildcard)));
    const { weak, fromBaseUrl } = field;
    const startFolder = fromBaseUrl && typeof baseUrl === 'string' ? baseUrl.slice(0, 4096).replaceAll('\\', '/') : '.';
    append(
      mentions,
      moduleMention(path, offset + 1 + skipped, wildcard < 0 ? field.form : 'literal', { weak, startFolder }),
    );
  };
  jsonc().visit(text, { onLiteralValue }, AS_TYPESCRIPT_READS);
  return mentions;
}

/** Invalid JSON is reported if it may hold aliases, since the imports that use them go unchecked. */
function invalid(text: string): Scan<Mention> {
  return {
    references: [],
    problem: /"(paths|baseUrl|extends|imports)"/.test(text) ? 'it is not valid JSON' : undefined,
  };
}

export function scanCompilerConfig(text: string): Scan<Mention> {
  const json = parseJson(text);
  return json ? { references: mentionsIn(text, json, COMPILER_FIELDS) } : invalid(text);
}

export const MAY_BE_CONFIG = /"(extends|compilerOptions|references)"\s*:/;

/** A tsconfig may have any name. ESLint, Babel and others mean the same by `extends`. */
export function scanAnyJson(text: string): Scan<Mention> {
  const json = MAY_BE_CONFIG.test(text) ? parseJson(text) : undefined;
  if (!json) return { references: [] };
  const hasOnlyCompilerKeys = Object.keys(json).every((key) =>
    /^(\$schema|extends|references|files|(in|ex)clude)$/.test(key),
  );
  return { references: mentionsIn(text, json, json.compilerOptions || hasOnlyCompilerKeys ? COMPILER_FIELDS : [BASE]) };
}

/** The `facts` of a package.json: all that it says about the specifiers of other files. */
export interface PackageFacts {
  /** Each package that it makes available, and whether that is a folder of this tree. */
  packages: [name: string, isOfWorkspace: boolean][];
  imports: [pattern: string, paths: string[]][];
}

function packageFacts(json: Json): PackageFacts {
  const tables = Object.entries(json).filter(([key]) => /^(d|\w+D)ependencies$/.test(key));
  return {
    packages: tables
      .flatMap(([, table]) => Object.entries(asObject(table)))
      .map(([name, version]) => [name, /^(workspace:|\*$)/.test(typeof version === 'string' ? version : '')]),
    imports: Object.entries(asObject(json.imports)).map(([pattern, value]) => [
      pattern,
      stringsIn(value).filter((path) => path.startsWith('.')),
    ]),
  };
}

export function scanPackage(text: string): Scan<Mention> {
  const json = parseJson(text);
  if (!json) return invalid(text);
  const references = mentionsIn(text, json, PACKAGE_FIELDS);
  // `npm init` writes this entry point, and an application never uses it.
  const isApplication =
    json.private === true || Object.keys(asObject(json.scripts)).some((name) => /^(start|dev)\b/.test(name));
  const isUnused = ({ form, path }: Mention): boolean => isApplication && form === 'require' && path === 'index.js';
  return {
    references: references.map((mention) => (isUnused(mention) ? { ...mention, weak: true } : mention)),
    facts: packageFacts(json),
  };
}
