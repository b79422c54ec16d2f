import { tokens } from '../formats/readers.js';
import { PASCAL_LIBRARY } from './built-ins.js';
import type { ModuleRow } from './language.js';
import { workingFolders, type NameLookup } from './lookup.js';

const read = tokens(
  /\{\$(?:[iI]|[iI]nclude|INCLUDE)[ \t]+'?(?<include>[^\s'%{}]+)'?[ \t]*\}/,
  /\{[^}]*\}?|\(\*[^]*?(?:\*\)|$(?![^]))|\/\/.*/,
  /\b(?:in|IN|In)\s*'(?<file>[^'\r\n]+)'/,
  /'[^'\r\n]*'?/,
  /(?<word>[\w.]+|;)/,
);

/** Free Pascal tries a name as it is written, then all in lower case, then all in upper case. */
const FREE_PASCAL: NameLookup = {
  roots: workingFolders,
  searchesAnywhere: () => true,
  fallback: (asked, real) => (real === asked.toLowerCase() || real === asked.toUpperCase() ? 'works' : undefined),
};

export const pascal: ModuleRow<'unit' | 'file' | 'include'> = {
  name: 'pascal',
  files: 'pas pp dpr lpr',
  scan(source, add) {
    let isInUses = false;
    read(source, ({ key, start, text }) => {
      const word = text.toLowerCase();
      if (key === 'include') add(key, { start, text });
      else if (word === 'uses' || word === ';') isInUses = word === 'uses';
      else if (!isInUses) return;
      // If this file is missing, the compiler searches for the unit by its name.
      else if (key === 'file') add(key, { start, text, weak: true });
      else if (!PASCAL_LIBRARY().has(word)) add('unit', { start, text });
    });
  },
  lookups: {
    unit: { ...FREE_PASCAL, endings: ['.pp', '.pas'], reusesLoaded: true },
    file: { ...FREE_PASCAL, searchesAnywhere: undefined },
    include: { ...FREE_PASCAL, endings: ['', '.inc'] },
  },
};
