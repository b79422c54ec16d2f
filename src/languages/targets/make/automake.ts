import type { Entry } from '../../../tree/entry.js';
import { ancestorsOf, parentOf, relativePath } from '../../../tree/paths.js';
import { IncludePathBuilder } from '../script/include-path.js';
import { ownedFolder, type SourceTree } from '../script/source-tree.js';
import { absolute, anyOf, outside } from '../script/values.js';
import type { Origin, Target } from '../target.js';
import { wordsIn } from './functions.js';
import { addOptionsOf } from './gnu-make.js';
import type { Makefile } from './makefile.js';

/** What the nearest configure.ac says about the include path. */
export interface AutoconfSettings {
  folder: string;
  /** The folders of the headers that `configure` writes, from `folder`. */
  headerFolders: string[];
  /** Where it names a folder that may be in the tree as an include directory. */
  addsFolder?: Origin;
}

const OWN_INCLUDE = /-I ?["'\\]*(\$[({]?(\w*srcdir|\w*builddir|PWD|ac_\w+)|`pwd|\$\(pwd|\.)/i;

export function configureScriptAbove({ tree }: SourceTree, file: Entry): Entry | undefined {
  for (const folder of ancestorsOf(file.path)) {
    const script = tree.folder(folder)!.child('configure.ac') ?? tree.folder(folder)!.child('configure.in');
    if (script) return script;
  }
  return undefined;
}

export function readConfiguration(sources: SourceTree, script: Entry): AutoconfSettings {
  const text = sources.textOf(script) ?? '';
  const headers = [...text.matchAll(/\bA[CM]_CONFIG_HEADERS?\(\[?\s{0,20}([\w./-]+)/g)];
  const at = text.search(OWN_INCLUDE);
  return {
    folder: parentOf(script.path),
    headerFolders: headers.map((found) => parentOf(found[1]!) || '.'),
    addsFolder: at < 0 ? undefined : { path: script.path, line: text.slice(0, at).split('\n').length },
  };
}

/** A value that `configure` gives. The build folder may be the source folder itself. */
export function configuredVariable(name: string, folder: string, configuration?: AutoconfSettings): string | undefined {
  const [, top, kind] = /^(?:abs_)?(top_)?(src|build)dir$/.exec(name) ?? [];
  if (!kind || (top && !configuration)) return configuration && outside(`$(${name})`);
  const path = absolute(top ? configuration!.folder : folder);
  return kind === 'src' ? path : anyOf([path, outside(`$(${name})`)]);
}

/** Turns `@name@` and `%reldir%` into text that make understands. */
export function withSubstitutions(text: string, file: Entry, folder: string): string {
  const relative = relativePath(folder, parentOf(file.path));
  return text
    .replace(/%(reldir|D)%/g, () => relative)
    .replace(/%(canon_reldir|C)%/g, () => relative.replace(/\W/g, '_'))
    .replace(/@(\w+)@/g, '$$(@$1)');
}

/** One target for each program and library. Its own flags take the place of the `AM_` ones. */
export function targetsOfAutomake(makefile: Makefile, origin: Origin, configuration?: AutoconfSettings): Target[] {
  const { expander, sources, folder, unread } = makefile;
  const isSet = (name: string): boolean => expander.variables.get(name) !== undefined;
  const pathOf = (prefix: string): IncludePathBuilder => {
    const path = new IncludePathBuilder(sources);
    if (isSet('DEFAULT_INCLUDES')) addOptionsOf(makefile, path, ['DEFAULT_INCLUDES'], origin);
    else if (!isSet('AUTOMAKE_OPTIONS') || !expander.valueOf('AUTOMAKE_OPTIONS').includes('nostdinc')) {
      path.add(folder, '.', origin);
      for (const each of configuration?.headerFolders ?? []) path.add(configuration!.folder, each, origin);
    }
    const flags = ['CPPFLAGS', 'CFLAGS', 'CXXFLAGS'].flatMap((name) => [
      isSet(`${prefix}_${name}`) ? `${prefix}_${name}` : `AM_${name}`,
      name,
    ]);
    addOptionsOf(makefile, path, ['DEFS', 'INCLUDES', ...flags], origin);
    path.addGap('outside', '$(builddir)', origin);
    if (configuration?.addsFolder) path.addGap('unknown', 'the flags that configure adds', configuration.addsFolder);
    return path.addAll(unread);
  };
  const listed = new Map<string, string[]>();
  for (const name of expander.variables.names()) {
    const prefix = /^(?:(?:no)?dist_|EXTRA_){0,2}(.+)_SOURCES$/.exec(name)?.[1];
    if (prefix && prefix !== 'BUILT')
      listed.set(prefix, [...(listed.get(prefix) ?? []), ...wordsIn(expander.valueOf(name))]);
  }
  const products = expander.variables
    .names()
    .filter((name) => /_(PROGRAMS|(LT)?LIBRARIES)$/.test(name))
    .flatMap((name) => wordsIn(expander.valueOf(name)));
  const targets = products.map((name): Target => {
    const prefix = name.replace(/[^\w@]/g, '_');
    // With no list, a program is built from the C file of its name.
    const files = sources.filesNamed(folder, listed.get(prefix) ?? [`${name}.c`]);
    return { name, origin, sources: files, folder: ownedFolder(folder, files), ...pathOf(prefix).result() };
  });
  const hasFlags = isSet('AM_CPPFLAGS') || isSet('INCLUDES');
  return targets.length > 0 || !hasFlags
    ? targets
    : [{ name: origin.path, origin, sources: [], folder, ...pathOf('AM').result() }];
}
