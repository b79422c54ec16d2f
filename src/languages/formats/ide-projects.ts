// The project files of IDEs. No real tool has confirmed these findings, so they only warn.
import type { Notation } from '../../language/notation.js';
import { decodeEntities } from '../../language/xml.js';
import type { Format } from './format.js';
import { tokens, xml, type Reader } from './readers.js';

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
    places: [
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
    places: [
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
    places: [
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
    places: [{ at: /^locationuri$/, wanted: 'any', warns: 'both' }],
    notation: { ...IN_XML, unsafe: /[\s"<%#?]/ },
    quiet: true,
  },
];
