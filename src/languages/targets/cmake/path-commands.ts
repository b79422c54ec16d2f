import { isAbsolutePath, nameOf, parentOf, relativePath, withoutExtension } from '../../../tree/paths.js';
import { ROOT_FOLDER } from '../../build/values.js';
import { normalize } from '../script/source-tree.js';
import {
  absolute,
  alternativesOf,
  anyOf,
  isKnown,
  isOutside,
  isUnknown,
  mapKnown,
  outside,
  unknown,
} from '../script/values.js';
import { after, byKeyword, looksLikeKeyword, type Context, type Handler } from './context.js';
import { itemsOf } from './scope.js';

function absoluteOf({ directory }: Context, text: string, base = absolute(directory.folder)): string {
  const whole = isAbsolutePath(text) || /^[\0-\x05]/.test(text) ? text : `${base}/${text}`;
  const path = normalize('', whole);
  return path === undefined ? whole : absolute(path);
}

/** The root's name and the folders above it differ from one clone to the next. */
const PARTS: Record<string, (text: string) => string | undefined> = {
  DIRECTORY: (text) => (text === ROOT_FOLDER ? `${text}/..` : parentOf(text.replace(/\/$/, ''))),
  NAME: (text) => (text === ROOT_FOLDER ? undefined : nameOf(text)),
  NAME_WE: (text) => PARTS.NAME!(text)?.split('.')[0],
  NAME_WLE: (text) => PARTS.NAME!(withoutExtension(text)),
  EXT: (text) => /\..*/s.exec(nameOf(text))?.[0] ?? '',
  LAST_EXT: (text) => text.slice(withoutExtension(text).length),
};
const SYNONYMS: Record<string, string> = {
  PATH: 'DIRECTORY',
  PARENT_PATH: 'DIRECTORY',
  FILENAME: 'NAME',
  STEM: 'NAME_WE',
  EXTENSION: 'EXT',
};

function partOf(text: string, part: string): string {
  const key = Object.hasOwn(SYNONYMS, part) ? SYNONYMS[part]! : part;
  return mapKnown(text, (each) => (Object.hasOwn(PARTS, key) ? PARTS[key]!(each) : undefined));
}

function relativeTo(folder: string, text: string): string | undefined {
  const [from, to] = [normalize('', folder), normalize('', text)];
  return from === undefined || to === undefined ? undefined : from === to ? '' : relativePath(from, to);
}

function globbed(context: Context, isRecursive: boolean, words: string[]): string {
  const { sources, directory } = context;
  const base = after(words, 'RELATIVE');
  const listsFolders = /^(true|on|1)$/i.test(after(words, 'LIST_DIRECTORIES') ?? `${!isRecursive}`);
  const patterns = words.filter(
    (word, at) => !looksLikeKeyword(word) && !/^(RELATIVE|LIST_DIRECTORIES)$/.test(words[at - 1] ?? ''),
  );
  const found = itemsOf(patterns).flatMap((pattern) => {
    const slash = pattern.lastIndexOf('/') + 1;
    const flat = pattern.replaceAll('**', '*');
    const deep = `${pattern.slice(0, slash).replaceAll('**', '*')}**/${pattern.slice(slash).replaceAll('**', '*')}`;
    const entries = sources.glob(directory.folder, isRecursive ? deep : flat);
    if (!entries) return isUnknown(pattern) ? pattern : outside(pattern);
    // A recursive search lists every folder that it enters, whatever the pattern.
    const folders =
      isRecursive && listsFolders ? sources.glob(directory.folder, `${pattern.slice(0, slash)}*/**`)! : [];
    const paths = [...new Set([...entries, ...folders])]
      .filter(({ kind }) => listsFolders || kind !== 'folder')
      .map(({ path }) => absolute(path));
    return base === undefined ? paths : paths.map((path) => relativeTo(base, path) ?? unknown(base));
  });
  return found.join(';');
}

const file: Handler = (context, [action = '', ...words]) => {
  const { scope } = context;
  const [first = '', second = '', third = ''] = words;
  if (action.startsWith('GLOB')) scope.set(first, globbed(context, action === 'GLOB_RECURSE', words.slice(1)));
  else if (action === 'RELATIVE_PATH')
    scope.set(
      first,
      mapKnown(third, (text) => relativeTo(second, text)),
    );
  else if (action === 'REAL_PATH')
    scope.set(
      second,
      mapKnown(first, (text) => absoluteOf(context, text, after(words, 'BASE_DIRECTORY'))),
    );
  else if (/^TO_\w+_PATH$/.test(action)) scope.set(second, first);
  else if (action === 'READ' || action === 'STRINGS') scope.set(second, unknown(`file(${action} ${first})`), true);
};

const cmakePath: Handler = (context, [action = '', name = '', ...words]) => {
  const { scope } = context;
  const text = scope.current(name);
  const output = after(words, 'OUTPUT_VARIABLE') ?? name;
  const inputs = byKeyword(words, (word) => word === 'OUTPUT_VARIABLE')
    .get('')!
    .filter((word) => word !== 'NORMALIZE');
  if (action === 'SET') scope.set(name, inputs[0] ?? '');
  else if (action === 'GET') scope.set(words.at(-1) ?? '', partOf(text, words[0] ?? ''));
  else if (action === 'APPEND')
    scope.set(
      output,
      mapKnown(text, (each) => [each, ...inputs].filter((part) => part !== '').join('/')),
    );
  else if (action === 'NORMAL_PATH') scope.set(output, text);
  else if (action === 'ABSOLUTE_PATH')
    scope.set(
      output,
      mapKnown(text, (each) => absoluteOf(context, each, after(words, 'BASE_DIRECTORY'))),
    );
  else
    scope.set(
      /^(IS_|HAS_|COMPARE|CONVERT|NATIVE)/.test(action) ? (words.at(-1) ?? '') : output,
      unknown(`cmake_path(${action})`),
      true,
    );
};

/** The folders of the tree, among those given, that hold one of the names. The search may also end outside the tree. */
const findPath: Handler = ({ scope, sources, directory }, [variable = '', ...words]) => {
  const groups = byKeyword(itemsOf(words), looksLikeKeyword);
  const [short = [], suffixes = []] = [groups.get(''), groups.get('PATH_SUFFIXES')];
  const names = groups.get('NAMES') ?? short.slice(0, 1);
  const prefixes = itemsOf([scope.current('CMAKE_PREFIX_PATH'), scope.current('CMAKE_INCLUDE_PATH')]);
  const places = [
    short.slice(1),
    groups.get('HINTS') ?? [],
    groups.get('PATHS') ?? [],
    prefixes,
    prefixes.map((prefix) => `${prefix}/include`),
  ].flat();
  const found = places
    .filter((place) => place.startsWith(ROOT_FOLDER) && !isOutside(place))
    .flatMap((place) => ['.', ...suffixes].map((suffix) => `${place}/${suffix}`))
    .filter(
      (folder) =>
        !isKnown(folder) || names.some((name) => sources.exists(directory.folder, `${folder}/${name}`) !== false),
    );
  const earlier = alternativesOf(scope.current(variable)).filter((text) => text !== '');
  scope.cache.set(variable, { text: anyOf([...earlier, ...found, outside(`\${${variable}}`)]), isUncertain: true });
};

const findOutside: Handler = ({ scope }, [variable = '']) => {
  if (!scope.cache.has(variable)) scope.cache.set(variable, { text: outside(`\${${variable}}`), isUncertain: true });
};

export const PATH_COMMANDS: Record<string, Handler> = {
  file,
  cmake_path: cmakePath,
  find_path: findPath,
  find_library: findOutside,
  find_program: findOutside,
  find_file: findOutside,
  get_filename_component(context, [name = '', text = '', part = '', ...words]) {
    const isAbsolute = part === 'ABSOLUTE' || part === 'REALPATH';
    const whole = (each: string): string => absoluteOf(context, each, after(words, 'BASE_DIR'));
    const result = isAbsolute ? mapKnown(text, whole) : partOf(text, part);
    if (words.includes('CACHE')) context.scope.cache.set(name, { text: result, isUncertain: true });
    context.scope.set(name, result);
  },
  aux_source_directory({ scope, sources, directory }, [folder = '', name = '']) {
    const files = alternativesOf(folder).flatMap((each) => sources.glob(directory.folder, `${each}/*`) ?? []);
    const paths = files
      .filter((entry) => /\.(c|cc|cpp|cxx|c\+\+|cu|m|mm)$/i.test(entry.name))
      .map(({ path }) => absolute(path));
    scope.set(name, itemsOf([scope.current(name), ...paths]).join(';'));
  },
};
