import { nameOf } from '../../../tree/paths.js';
import { absolute } from '../script/values.js';
import { byKeyword, looksLikeKeyword, type Handler } from './context.js';
import { itemsOf } from './scope.js';

const libraryOf = (component: string): string => `idf::${component}`;

/** An ESP-IDF component is a library that is named after its folder. */
const register: Handler = ({ model, directory, sources, scope }, words, origin) => {
  const { folder } = directory;
  const groups = byKeyword(itemsOf(words), looksLikeKeyword);
  const listed = (keyword: string): string[] => groups.get(keyword) ?? [];
  const target = model.addTarget(libraryOf(nameOf(folder)), directory, origin, true);
  const excluded = new Set(sources.filesNamed(folder, listed('EXCLUDE_SRCS')));
  const found = listed('SRC_DIRS')
    .flatMap((each) => sources.glob(folder, `${each}/*`) ?? [])
    .filter(({ name, path }) => /\.(c|cpp|S)$/.test(name) && !excluded.has(path));
  for (const path of sources.filesNamed(folder, [...listed('SRCS'), ...found.map((each) => absolute(each.path))]))
    target.sources.add(path);
  for (const to of [target.own, target.usage]) {
    const andPrivate = (keyword: string): string[] => [
      ...listed(keyword),
      ...(to === target.own ? listed(`PRIV_${keyword}`) : []),
    ];
    for (const each of andPrivate('INCLUDE_DIRS')) to.path.add(folder, each, origin);
    for (const each of andPrivate('REQUIRES'))
      to.links.push({ name: /^\0/.test(each) ? each : libraryOf(each), origin });
  }
  target.own.path.addGap('outside', 'the components of ESP-IDF', origin);
  // `main` requires every other component, unless it names some.
  if (nameOf(folder) === 'main' && !groups.has('REQUIRES') && !groups.has('PRIV_REQUIRES')) {
    for (const name of model.targets.keys())
      if (name.startsWith(libraryOf(''))) target.own.links.push({ name, origin });
    if (model.hasUnreadTargets) target.own.path.addGap('unknown', 'a component that was not read', origin);
  }
  for (const name of ['COMPONENT_LIB', 'COMPONENT_TARGET']) scope.set(name, target.name, false);
};

const OLD_VARIABLES = {
  SRCS: 'COMPONENT_SRCS',
  SRC_DIRS: 'COMPONENT_SRCDIRS',
  INCLUDE_DIRS: 'COMPONENT_ADD_INCLUDEDIRS',
  PRIV_INCLUDE_DIRS: 'COMPONENT_PRIV_INCLUDEDIRS',
  REQUIRES: 'COMPONENT_REQUIRES',
  PRIV_REQUIRES: 'COMPONENT_PRIV_REQUIRES',
};

export const ESP_IDF_COMMANDS: Record<string, Handler> = {
  idf_component_register: register,
  register_component(context, _, origin) {
    const words = Object.entries(OLD_VARIABLES).flatMap(([keyword, name]) => {
      const text = context.scope.current(name);
      return text === '' ? [] : [keyword, ...text.split(' ')];
    });
    register(context, words, origin);
  },
};
