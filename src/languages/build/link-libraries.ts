import { once, words } from '../../collections.js';
import { MINGW_LIBRARIES } from '../data/build-tools.js';
import { EXTERNAL, type Project, type Reference, type Resolution } from '../../language/language.js';

/** MinGW has these too, but a project more likely means a library of its own. */
const COMMON_WORDS = `asp atl bits browser cards connect console digest es eventlog hal hotplug icmp icu input ks log m mi
  netio p2p query quartz script security seo traffic upnp url verifier websocket`;

const mingwLibraries = once(() => {
  const common = words(COMMON_WORDS);
  return new Map([...words(MINGW_LIBRARIES)].flatMap((name) => (common.has(name) ? [] : [[name.toLowerCase(), name]])));
});

const stemOf = (name: string): string => name.replace(/\.lib$/, '');

/** If the tree has one of these names, it builds or ships this library itself. */
export function namesOfLibrary(name: string): string[] {
  const stem = stemOf(name);
  return [stem, `${stem}.lib`, `lib${stem}.a`, `${stem}.c`, `${stem}.cpp`];
}

export function resolveLibrary({ tree }: Project, { path }: Reference): Resolution {
  const stem = stemOf(path);
  const shipped = mingwLibraries().get(stem.toLowerCase());
  if (!shipped || shipped === stem) return EXTERNAL;
  if (namesOfLibrary(path).some((name) => tree.named(name).some((entry) => entry.name === name))) return EXTERNAL;
  const where = 'in MinGW-w64, so a cross build from Linux would not find it';
  return { status: 'misspelled', rule: 'link-library-case', expected: shipped + path.slice(stem.length), where };
}
