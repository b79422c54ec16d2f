import { ancestorsOf, joinPath, nameOf } from '../../tree/paths.js';
import { LUA_COMMENT, STRING, tokens } from '../formats/readers.js';
import { LUA_LIBRARY } from './built-ins.js';
import type { ModuleRow } from './language.js';
import { DOT_OR_SLASH, type LookupContext, type SearchRoot, type Manifest } from './lookup.js';

export const LUA_LONG_STRING = /\[=*\[[^]*?(?:\]=*\]|$(?![^]))/;

/** LÖVE and most other hosts search from the folder of this file. */
const ENTRY_POINT: Manifest = { names: /^main\.lua$/ };

/** The rocks that it depends on, and the modules that it installs under a name of its choice. */
const ROCKSPEC: Manifest<string[]> = {
  names: /\.rockspec$/,
  read(text) {
    const lists = text.match(/dependencies\s*=\s*\{[^}]{0,9999}/g)?.join() ?? '';
    const rocks = [...lists.matchAll(/["'](?:lua-?)?([\w.-]+)/gi)].map(([, name]) => name!.toLowerCase());
    const modules = [...text.matchAll(/(?<![\w.-])([\w.-]+)["'\]]{0,2}\s*=\s*(?:["'][^"']{1,200}\.(?:lua|c)["']|\{)/g)];
    return [...rocks, ...modules.map(([, name]) => name!)];
  },
};

function roots(context: LookupContext): SearchRoot[] {
  return ancestorsOf(context.file.path).flatMap((folder, index): SearchRoot[] => {
    const isUsual = index === 0 || nameOf(folder) === 'lua' || context.manifestsIn(ENTRY_POINT, folder).length > 0;
    return [
      { folder, certainty: isUsual ? 'usual' : 'possible' },
      ...['lua', 'src', 'lib'].map((name): SearchRoot => ({ folder: joinPath(folder, name), certainty: 'possible' })),
    ];
  });
}

const read = tokens(
  LUA_COMMENT,
  LUA_LONG_STRING,
  /(?<![\w.:])require\s*(?:\(\s*)?["'](?<module>[\w\u0080-\uffff][\w./\u0080-\uffff-]*)["'](?!\s*\.\.)/,
  STRING,
);

export const lua: ModuleRow<'module'> = {
  name: 'lua',
  files: 'lua luau',
  scan(source, add) {
    if (!source.includes('require')) return;
    read(source, ({ start, text }) => {
      // Some hosts take a file's path here, which the string checks judge.
      if (/\.luau?$/i.test(text)) return;
      const path = text.replaceAll('.', '/');
      if (!LUA_LIBRARY().has(path.split('/')[0]!)) add('module', { start, text, path });
    });
  },
  lookups: {
    module: {
      separator: DOT_OR_SLASH,
      endings: ['.lua', '/init.lua', '.luau'],
      roots,
      alternatives: (path) => ['.so', '.c', '.cpp', '.moon', '.fnl', '.tl'].map((ending) => path + ending),
      meansOther: (context, parts) =>
        context
          .manifestsAbove(ROCKSPEC)
          .some(({ value }) => value.includes(parts[0]!.toLowerCase()) || value.includes(parts.join('.'))),
    },
  },
  manifests: [ENTRY_POINT, ROCKSPEC],
};
