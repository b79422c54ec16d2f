import { pushTo, remember } from '../../../collections.js';
import { IncludePathBuilder, shellWords, type SearchGroup } from '../script/include-path.js';
import { absolute, alternativesOf, isKnown, unknown } from '../script/values.js';
import type { Origin } from '../target.js';
import { byKeyword, looksLikeKeyword, type Context, type Handler } from './context.js';
import { evaluatedItems, PATH_OF, USAGE_OF } from './generator-expressions.js';
import type { CMakeTarget, Requirements } from './model.js';
import { itemsOf, union } from './scope.js';

/** Adds items to one property of a directory or a target. */
type Adder = (context: Context, to: Requirements, items: string[], origin: Origin, search?: SearchGroup) => void;

const addIncludeDirs: Adder = ({ directory, model }, to, items, origin, search) => {
  for (const item of items) {
    if (item.startsWith(USAGE_OF) || item.startsWith(PATH_OF)) {
      const name = item.slice(1);
      to.links.push({ name, origin });
      for (const target of item.startsWith(PATH_OF) ? model.named(name) : []) {
        to.path.addAll(target.own.path);
        for (const link of [...target.own.links]) to.links.push(link);
      }
    } else to.path.add(directory.folder, item, origin, search);
  }
};

export function addOptionsTo(path: IncludePathBuilder, items: readonly string[], origin: Origin): void {
  path.addOptionsInBuildFolder(
    items.flatMap((item) => shellWords(item.replace(/^SHELL:/, ''))),
    origin,
  );
}

const addOptions: Adder = (_, to, items, origin) => addOptionsTo(to.options, items, origin);

const addLinks: Adder = (_, to, items, origin) => {
  for (const name of items) if (!/^(debug|optimized|general)$/.test(name)) to.links.push({ name, origin });
};

const PROPERTIES = new Map([
  ['INCLUDE_DIRECTORIES', addIncludeDirs],
  ['SYSTEM_INCLUDE_DIRECTORIES', addIncludeDirs],
  ['COMPILE_OPTIONS', addOptions],
  ['COMPILE_FLAGS', addOptions],
  ['LINK_LIBRARIES', addLinks],
]);

/** A target that is not known here was made by a command that was not followed. */
function targetsNamed({ model, directory }: Context, word: string, origin: Origin): CMakeTarget[] {
  return itemsOf([word]).flatMap((name) => {
    const targets = model.named(name);
    if (targets.length > 0) return targets;
    // A name that is not known may be that of any target here.
    for (const each of isKnown(name) ? [] : directory.targets) each.own.path.addGap('unknown', name, origin);
    const target = model.addTarget(name, directory, origin, true);
    for (const { path } of [target.own, target.usage]) path.addGap('unknown', `the definition of ${name}`, origin);
    return target;
  });
}

const SCOPE_KEYWORD = /^(?:LINK_)?(PUBLIC|PRIVATE|INTERFACE)(?:_LIBRARIES)?$/;

/** Calls `visit` for each list of a `target_*` command. Without a keyword, a list is public. */
function forEachScope(
  words: readonly string[],
  visit: (words: string[], isOwn: boolean, isUsage: boolean) => void,
): void {
  let [group, scopes]: [string[], (string | undefined)[]] = [[], ['PUBLIC']];
  const finish = (): void =>
    visit(
      group,
      scopes.some((scope) => scope !== 'INTERFACE'),
      scopes.some((scope) => scope !== 'PRIVATE'),
    );
  for (const word of words.flatMap((each) => each.split(';'))) {
    const keywords = alternativesOf(word).flatMap((each) => SCOPE_KEYWORD.exec(each)?.[1] ?? []);
    if (keywords.length === 0) group.push(word);
    else {
      finish();
      [group, scopes] = [[], keywords];
    }
  }
  finish();
}

function addFirstOrLast(context: Context, to: Requirements, isBefore: boolean, add: () => void): void {
  const earlier = to.path;
  if (isBefore) to.path = new IncludePathBuilder(context.sources);
  add();
  if (isBefore) to.path.addAll(earlier);
}

const withoutOrder = (words: readonly string[]): string[] =>
  words.filter((word) => !/^(SYSTEM|BEFORE|AFTER)$/.test(word));

const searchOf = (words: readonly string[]): SearchGroup | undefined =>
  words.includes('SYSTEM') ? 'system' : undefined;

const targetCommand =
  (add: Adder): Handler =>
  (context, [name = '', ...words], origin) => {
    const isBefore = words.includes('BEFORE');
    for (const target of targetsNamed(context, name, origin)) {
      forEachScope(withoutOrder(words), (group, isOwn, isUsage) => {
        const items = evaluatedItems(context, group);
        for (const to of [isOwn && target.own, isUsage && target.usage])
          if (to) addFirstOrLast(context, to, isBefore, () => add(context, to, items, origin, searchOf(words)));
      });
    }
  };

/** `reachesEarlier`: the command also changes the targets that the directory already has. */
const directoryCommand =
  (add: Adder, reachesEarlier: boolean): Handler =>
  (context, words, origin) => {
    const { directory } = context;
    const items = evaluatedItems(context, withoutOrder(words));
    const isBefore = words.includes('BEFORE');
    // Each folder in turn is put first.
    if (isBefore) items.reverse();
    for (const { own } of [directory, ...(reachesEarlier ? directory.targets : [])])
      addFirstOrLast(context, own, isBefore, () => add(context, own, items, origin, searchOf(words)));
  };

function addSources(context: Context, to: Set<string>, words: readonly string[]): void {
  for (const path of context.sources.filesNamed(context.directory.folder, evaluatedItems(context, words))) to.add(path);
}

const addTarget: Handler = (context, [names = '', ...words], origin) => {
  const { model, directory } = context;
  for (const name of itemsOf([names])) {
    if (words[0] === 'ALIAS') for (const real of itemsOf(words.slice(1))) pushTo(model.aliases, name, real);
    else {
      const isImported = words.includes('IMPORTED');
      const target = model.addTarget(name, directory, origin, !isImported && words[0] !== 'INTERFACE');
      addSources(context, target.sources, words);
      model.hasUnreadTargets ||= !isKnown(name);
    }
  }
};

const targetSources: Handler = (context, [name = '', ...words], origin) => {
  for (const target of targetsNamed(context, name, origin)) {
    forEachScope(words, (group, isOwn, isUsage) => {
      if (isOwn) addSources(context, target.sources, group);
      if (isUsage && !group.includes('FILE_SET')) addSources(context, target.interfaceSources, group);
      if (!group.includes('FILE_SET') || group.includes('CXX_MODULES')) return;
      const folders = evaluatedItems(context, byKeyword(group, looksLikeKeyword).get('BASE_DIRS') ?? ['.']);
      for (const to of [isOwn && target.own, isUsage && target.usage])
        if (to) addIncludeDirs(context, to, folders, origin);
    });
  }
};

/** A property only grows, even where the script replaces it: the path is then larger than the true one. */
function setProperty(
  context: Context,
  kind: string,
  names: string[],
  [property = '', ...words]: string[],
  origin: Origin,
): void {
  const { directory, model, sources } = context;
  const isUsage = property.startsWith('INTERFACE_');
  const add = PROPERTIES.get(property.replace(/^INTERFACE_/, ''));
  const items = evaluatedItems(context, words);
  if (kind === 'DIRECTORY') add?.(context, directory.own, items, origin);
  for (const target of kind === 'TARGET' ? itemsOf(names).flatMap((name) => model.named(name)) : []) {
    add?.(context, isUsage ? target.usage : target.own, items, origin);
    if (/^(INTERFACE_)?SOURCES$/.test(property))
      addSources(context, isUsage ? target.interfaceSources : target.sources, items);
    else if (!add)
      target.properties.set(property, union([target.properties.get(property) ?? words.join(';'), words.join(';')]));
  }
  if (kind !== 'SOURCE' || !add) return;
  const added = new IncludePathBuilder(sources);
  add(context, { path: added, options: added, links: [] }, items, origin);
  for (const source of added.isEmpty ? [] : sources.filesNamed(directory.folder, itemsOf(names)))
    remember(model.sourcePaths, source, () => new IncludePathBuilder(sources)).addAll(added);
}

const setProperties =
  (kind: string): Handler =>
  (context, words, origin) => {
    const start = words.indexOf('PROPERTIES');
    for (let at = start + 1; start >= 0 && at < words.length; at += 2)
      setProperty(context, kind, words.slice(0, start), words.slice(at, at + 2), origin);
  };

function propertyOf({ model }: Context, name: string, property: string): string {
  const [target] = model.named(name);
  if (property === 'INTERFACE_INCLUDE_DIRECTORIES') return USAGE_OF + name;
  if (property === 'INCLUDE_DIRECTORIES') return PATH_OF + name;
  if (target && property === 'SOURCE_DIR') return absolute(target.directory.folder);
  if (target && property === 'SOURCES') return [...target.sources].map(absolute).join(';');
  return target?.properties.get(property) ?? unknown(`${property} of ${name}`);
}

/** Global properties are held in the cache, since they have no scope either. */
const globalKey = (property = ''): string => `GLOBAL ${property}`;

export const TARGET_COMMANDS: Record<string, Handler> = {
  add_executable: addTarget,
  add_library: addTarget,
  target_sources: targetSources,
  target_include_directories: targetCommand(addIncludeDirs),
  target_link_libraries: targetCommand(addLinks),
  target_compile_options: targetCommand(addOptions),
  include_directories: directoryCommand(addIncludeDirs, true),
  link_libraries: directoryCommand(addLinks, false),
  add_compile_options: directoryCommand(addOptions, false),
  add_definitions: directoryCommand(addOptions, true),
  set_target_properties: setProperties('TARGET'),
  set_source_files_properties: setProperties('SOURCE'),
  set_directory_properties: setProperties('DIRECTORY'),
  set_property(context, [kind = '', ...words], origin) {
    const start = words.indexOf('PROPERTY');
    if (kind !== 'GLOBAL') return setProperty(context, kind, words.slice(0, start), words.slice(start + 1), origin);
    const { cache } = context.scope;
    const key = globalKey(words[start + 1]);
    const texts = [context.scope.current(key), words.slice(start + 2).join(';')];
    cache.set(key, { text: texts.filter((text) => text !== '').join(';'), isUncertain: true });
  },
  get_target_property(context, [variable = '', name = '', property = '']) {
    context.scope.set(variable, propertyOf(context, name, property), true);
  },
  get_property(context, [variable = '', kind, ...words]) {
    const property = words[words.indexOf('PROPERTY') + 1] ?? '';
    const { scope } = context;
    const text = kind === 'TARGET' ? propertyOf(context, words[0] ?? '', property) : undefined;
    scope.set(variable, text ?? (kind === 'GLOBAL' ? scope.current(globalKey(property)) : unknown(property)), true);
  },
};
