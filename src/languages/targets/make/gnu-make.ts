import { groupBy } from '../../../collections.js';
import { nameOf, parentOf } from '../../../tree/paths.js';
import { IncludePathBuilder, shellWords } from '../script/include-path.js';
import { commonFolder } from '../script/source-tree.js';
import { absolute } from '../script/values.js';
import type { Origin, Target } from '../target.js';
import { Compilations } from './compilations.js';
import { wordsIn } from './functions.js';
import type { Makefile } from './makefile.js';

const BUILT_IN: Record<string, string> = {
  CC: 'cc',
  CXX: 'g++',
  CPP: 'cc -E',
  MAKE: 'make',
  RM: 'rm',
  OUTPUT_OPTION: '',
};
/** By custom, these are left to the user, and are empty otherwise. */
const FOR_THE_USER = /(FLAGS|LIBS|^LOADLIBES|^TARGET_ARCH|^CROSS_COMPILE|^CROSS|^DESTDIR|^EXEEXT|^EXE|^Q|^V)$/;
/** The lists of folders that the rules of an SDK turn into options. */
const LISTS_FOLDERS = /INC(LUDES?|L)?_?(DIRS?|PATHS?|FOLDERS)?$/i;

/** The variables that make has without any Makefile. */
export function builtInVariable(makefile: Makefile, name: string): string | undefined {
  const { expander, folder } = makefile;
  if (name === 'CURDIR' || name === 'PWD') return absolute(folder);
  if (name === 'my-dir') return parentOf(wordsIn(expander.valueOf('MAKEFILE_LIST')).at(-1) ?? '') || '.';
  if (Object.hasOwn(BUILT_IN, name)) return BUILT_IN[name];
  if (/^[@<*^][DF]$/.test(name)) {
    const path = expander.valueOf(name[0]!);
    return name[1] === 'D' ? parentOf(path) || '.' : nameOf(path);
  }
  const language = /^(?:COMPILE|LINK)\.(c|cc|cpp|S)$/.exec(name)?.[1];
  if (language)
    return expander.expand(language.length > 1 ? '$(CXX) $(CXXFLAGS) $(CPPFLAGS)' : '$(CC) $(CFLAGS) $(CPPFLAGS)');
  return FOR_THE_USER.test(name) || /^\d$/.test(name) ? '' : undefined;
}

/** Adds the include options of the variables that are set. */
export function addOptionsOf(
  { expander, folder }: Makefile,
  path: IncludePathBuilder,
  names: readonly string[],
  origin: Origin,
): IncludePathBuilder {
  for (const name of names) {
    const words = expander.variables.get(name) ? shellWords(expander.valueOf(name)) : [];
    path.addOptions(folder, words, (word) => expander.origins.get(word) ?? origin);
  }
  return path;
}

/** One target for each different path that the recipes compile with, and one for the Makefile's folder. */
export function targetsOfRules(makefile: Makefile, origin: Origin): Target[] {
  const { sources, unread, folder } = makefile;
  const compilations = new Compilations(makefile, origin).walk();
  const listed = compilations.found.filter((each) => each.sources.length > 0);
  const targets = [...groupBy(listed, ({ path }) => path.key()).values()].map((group): Target => {
    const files = [...new Set(group.flatMap((each) => each.sources))];
    const first = group[0]!;
    return {
      name: first.name,
      origin: first.origin,
      sources: files,
      folder: commonFolder(files),
      ...first.path.copy().addAll(unread).result(),
    };
  });
  const mayCompileMore = listed.length === 0 || compilations.hasUnknownSources;
  const all = [...compilations.found, ...(mayCompileMore ? compilations.ofPatternRules() : [])];
  const path = new IncludePathBuilder(sources);
  for (const each of new Set(all.map((each) => each.path))) path.addAll(each);
  if (all.length === 0 || (mayCompileMore && !unread.isEmpty)) addGuesses(makefile, path, origin);
  if ((all.length === 0 && path.isEmpty) || (!mayCompileMore && targets.some((target) => target.folder === folder)))
    return targets;
  return [...targets, { name: origin.path, origin, sources: [], folder, ...path.addAll(unread).result() }];
}

/** Where the rules that compile are not available, the variables still tell some of the path. */
function addGuesses(makefile: Makefile, path: IncludePathBuilder, origin: Origin): void {
  const { expander, sources, folder } = makefile;
  const names = expander.variables.names();
  const guessed = addOptionsOf(
    makefile,
    new IncludePathBuilder(sources),
    names.filter((name) => /FLAGS|INC|OPT/i.test(name)),
    origin,
  );
  for (const name of names.filter((each) => LISTS_FOLDERS.test(each)))
    for (const word of wordsIn(expander.valueOf(name)))
      if (sources.find(folder, word, 'folder')) guessed.add(folder, word, origin);
  if (guessed.result().includeDirs.length > 0)
    path.addAll(guessed).addGap('unknown', 'the rules that compile the sources', origin);
}
