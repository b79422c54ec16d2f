import { shellWords } from '../script/include-path.js';
import { absolute, alternativesOf, isKnown, outside, unknown } from '../script/values.js';
import { after, type Handler } from './context.js';
import { splitList } from './list-commands.js';
import { itemsOf } from './scope.js';

const set: Handler = ({ scope }, [name = '', ...words]) => {
  const cacheAt = words.indexOf('CACHE');
  if (words.at(-1) === 'PARENT_SCOPE') return scope.setInParent(name, words.slice(0, -1).join(';'));
  if (cacheAt < 0) return scope.set(name, words.join(';'));
  const value = { text: words.slice(0, cacheAt).join(';'), isUncertain: true };
  const earlier = scope.cache.get(name);
  // An earlier value may come from a branch that is not taken.
  scope.cache.set(name, earlier ? scope.merge([earlier, value]) : value);
  const normal = scope.variables.get(name);
  if (normal) scope.variables.set(name, scope.merge([normal, value]));
};

const project: Handler = ({ scope, directory }, [name = '']) => {
  scope.set('PROJECT_NAME', name);
  if (!scope.lookUp('CMAKE_PROJECT_NAME')) scope.set('CMAKE_PROJECT_NAME', name);
  scope.set('PROJECT_SOURCE_DIR', absolute(directory.folder), false);
  for (const each of alternativesOf(name))
    scope.cache.set(`${each}_SOURCE_DIR`, { text: absolute(directory.folder), isUncertain: false });
};

const parseArguments: Handler = ({ scope }, words) => {
  const isFromCall = words[0] === 'PARSE_ARGV';
  const [prefix, ...rest] = words.slice(isFromCall ? 2 : 0);
  const given = (isFromCall ? splitList(scope.current('ARGV')).slice(Number(words[1])) : rest.slice(3)).flatMap(
    splitList,
  );
  const [options, single, multiple] = [0, 1, 2].map((at) => new Set(itemsOf([rest[at] ?? '']))) as [
    Set<string>,
    Set<string>,
    Set<string>,
  ];
  const unparsed = 'UNPARSED_ARGUMENTS';
  const parsed = new Map<string, string[]>([unparsed, ...single, ...multiple].map((keyword) => [keyword, []]));
  const present = new Set(itemsOf(given));
  let keyword = unparsed;
  for (const word of given) {
    // A keyword that only one branch gave has the empty word as its alternative.
    const bare = word.replace(/^\v|\v$/, '');
    if (parsed.has(bare) || options.has(bare)) keyword = options.has(bare) ? unparsed : bare;
    else {
      parsed.get(keyword)!.push(word);
      if (single.has(keyword)) keyword = unparsed;
    }
  }
  const { isUncertain } = scope;
  for (const option of options) scope.set(`${prefix}_${option}`, present.has(option) ? 'TRUE' : 'FALSE');
  for (const [name, values] of parsed) {
    // A single value that is plain text is certain, even if other arguments are not.
    scope.set(
      `${prefix}_${name}`,
      values.join(';'),
      isUncertain && !(single.has(name) && values.length > 0 && isKnown(values[0]!) && !scope.variables.isUndecided),
    );
  }
};

const option: Handler = ({ scope }, [name = '']) => {
  if (!scope.cache.has(name)) scope.cache.set(name, { text: 'ON\vOFF', isUncertain: true });
};

const packageModules: Handler = ({ scope }, [prefix = '']) => void scope.packages.add(prefix.toLowerCase());

/** A project that is downloaded lies in the build folder, unless it is told to use a folder of the tree. */
const declareContent: Handler = ({ scope, model }, [name = '', ...words]) => {
  scope.packages.add(name.toLowerCase());
  model.hasDownloads = true;
  model.hasUnreadTargets ||= after(words, 'SOURCE_DIR')?.startsWith(absolute('')) ?? false;
};

export const VARIABLE_COMMANDS: Record<string, Handler> = {
  set,
  project,
  option,
  cmake_dependent_option: option,
  cmake_parse_arguments: parseArguments,
  pkg_check_modules: packageModules,
  pkg_search_module: packageModules,
  fetchcontent_declare: declareContent,
  unset({ scope }, [name = '', where]) {
    if (where === 'PARENT_SCOPE') scope.setInParent(name, '');
    else if (where === undefined) scope.set(name, scope.cache.has(name) ? undefined : '');
  },
  separate_arguments({ scope }, [name = '', , text]) {
    scope.set(name, shellWords(text ?? scope.current(name)).join(';'));
  },
  execute_process({ scope }, words) {
    const program = after(words, 'COMMAND') ?? '';
    const output = /config|CONFIG/.test(program) ? outside(program) : unknown(`the output of ${program}`);
    for (const keyword of ['OUTPUT_VARIABLE', 'RESULT_VARIABLE', 'ERROR_VARIABLE'])
      scope.set(after(words, keyword) ?? '', output, true);
  },
  get_directory_property({ scope }, [name = '', ...words]) {
    scope.set(name, unknown(words.join(' ')), true);
  },
};
