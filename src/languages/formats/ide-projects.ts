// The project files of IDEs. No real tool has confirmed these findings, so they only warn.
import type { Notation } from '../../language/notation.js';
import { decodeEntities } from '../../language/xml.js';
import { ancestorsOf, nameOf } from '../../tree/paths.js';
import type { Format } from './format.js';
import { C_COMMENT, STRING, tokens, xml, type Reader } from './readers.js';

const IN_XML: Notation = { decode: decodeEntities, encode: (name) => name.replaceAll('&', '&amp;'), unsafe: /["<;]/ };
const IN_DSP: Notation = { unsafe: /[\s"]/, separator: '\\' };
const PROJ_DIR = /^\$PROJ_DIR\$[\\/]/;

/** In `PARENT-2-PROJECT_LOC/lib`, the path starts two folders above the project. */
const eclipseLinks: Reader = (text, visit) =>
  xml(text, ({ key, start, text: uri }) => {
    const [head, levels = '0'] = /^(?:\$%7B)?(?:PARENT-(\d\d?)-)?PROJECT_LOC(?:%7D)?\//.exec(uri) ?? [];
    const base = Array(Number(levels)).fill('..').join('/') || undefined;
    if (head) visit({ key, start: start + head.length, text: uri.slice(head.length), base });
  });

export const IDE_FORMATS: readonly Format[] = [
  {
    name: 'visual c++ 6',
    files: 'dsp dsw',
    read: tokens(
      /^SOURCE="?(?<file>[^"\r\n]*[^"\s])/,
      /^Project: "[^"\r\n]*"=(?:"(?<quotedFile>[^"\r\n]+)"|(?<projectFile>\S+))/,
      /^# ADD (?:CPP|RSC|MTL) (?<options>.*)/,
    ),
    fields: [
      { at: /file/i, warns: 'both' },
      { at: /options/, pick: /\/[Ii] "([^"]+)"/, wanted: 'folder', warns: 'both' },
    ],
    notation: IN_DSP,
    quiet: true,
  },
  {
    name: 'keil',
    files: 'uvprojx uvproj uvmpw',
    read: xml,
    fields: [
      { at: /^(filepath|scatterfile|pathandname)$/, warns: 'both' },
      { at: /^includepath$/, pick: /[^;\s](?:[^;]*[^;\s])?/, wanted: 'folder', warns: 'both' },
    ],
    notation: { ...IN_XML, separator: '\\' },
    quiet: true,
  },
  {
    name: 'iar',
    files: 'ewp eww',
    read: xml,
    fields: [
      { at: /^(name|state)$/, anchor: PROJ_DIR, wanted: 'any', warns: 'both' },
      { at: /^path$/, anchor: /^\$WS_DIR\$[\\/]/, warns: 'both' },
    ],
    notation: IN_XML,
    quiet: true,
  },
  {
    name: 'eclipse links',
    files: '/.project',
    read: eclipseLinks,
    fields: [{ at: /^locationuri$/, wanted: 'any', warns: 'both' }],
    notation: { ...IN_XML, unsafe: /[\s"<%#?]/ },
    quiet: true,
  },
];

const includePathCalls = tokens(/IncludePaths\.Add(?:Range)?(?<call>\([^;]{1,8000})/, C_COMMENT, STRING);
const PATH_IN_CALL =
  /\/\/.*|\/\*[^]*?\*\/|Combine\(\s*ModuleDirectory\s*,\s*"([^"\\]+)"\s*\)|Combine\([^)]*|[({,]\s*"([^"\\]+)"(?=\s*[,)}])/g;

const unrealIncludePaths: Reader = (text, visit) => {
  if (!text.includes('ModuleRules')) return;
  includePathCalls(text, ({ start, text: call }) => {
    for (const { 0: whole, 1: inModule, 2: plain, index } of call.matchAll(PATH_IN_CALL)) {
      const path = inModule ?? plain;
      if (path) visit({ key: plain ? 'plain' : 'module', start: start + index + whole.indexOf('"') + 1, text: path });
    }
  });
};

/** A layer of C#, for a module's Build.cs. A plain path starts from the Source folder. */
export const UNREAL_MODULE: Format = {
  name: 'unreal module',
  files: '',
  read: unrealIncludePaths,
  fields: [
    { at: /module/, wanted: 'folder', warns: 'both' },
    {
      at: /plain/,
      from: ({ path }) => [ancestorsOf(path).find((folder) => nameOf(folder) === 'Source') ?? ''],
      wanted: 'folder',
      warns: 'both',
    },
  ],
  notation: { unsafe: /["\\]/ },
};
