// The strings that are surely paths. Each row is a layer of a language, and comes before its other strings.
import type { Layered } from '../../../language/scan.js';
import { lengthUnlessBulk, lengthWithPaths, mayHoldPath } from '../../formats/strings.js';
import { moduleLanguage, type ModuleRow } from '../language.js';
import { besideFile, workingFolders, type NameLookup } from '../lookup.js';
import { namesIn } from '../search.js';
import * as syntaxes from './loaders.js';
import { stringScanner } from './scanner.js';
import { scanShell } from './shell.js';
import type { StringKind } from './syntax.js';

const LOOKUPS: Record<StringKind, NameLookup> = {
  beside: { roots: besideFile, needsSlash: true, rule: 'string-path-case' },
  opened: {
    roots: workingFolders,
    // A game often runs beside its assets, far from its sources. A name with no folder would match by chance.
    searchesAnywhere: ({ path, wanted }) => wanted === 'file' && namesIn(path).length > 1,
    needsSlash: true,
    rule: 'string-path-case',
  },
};

const layer = (name: string, scan: ModuleRow<StringKind>['scan'], more?: Partial<ModuleRow<StringKind>>): Layered =>
  moduleLanguage({ name, files: '', scan, lookups: LOOKUPS, relevantLength: lengthUnlessBulk, ...more });

const scanAllOfC = stringScanner(syntaxes.C);
const scanC: ModuleRow<StringKind>['scan'] = (source, add) =>
  scanAllOfC(source, (kind, name) => {
    const literal = source.slice(name.start, source.indexOf('"', name.start));
    if (source[name.start - 1] === '"' && mayHoldPath(literal)) add(kind, name);
  });

export const OPENED = {
  c: layer('opened in c', scanC, { relevantLength: lengthWithPaths }),
  python: layer('opened in python', stringScanner(syntaxes.PYTHON)),
  lua: layer('opened in lua', stringScanner(syntaxes.LUA)),
  php: layer('opened in php', stringScanner(syntaxes.PHP)),
  ruby: layer('opened in ruby', stringScanner(syntaxes.RUBY)),
  java: layer('opened in java', stringScanner(syntaxes.JAVA)),
  go: layer('opened in go', stringScanner(syntaxes.GO)),
  rust: layer('opened in rust', stringScanner(syntaxes.RUST)),
  javascript: layer('opened in javascript', stringScanner(syntaxes.JAVASCRIPT)),
  page: layer('opened in a page', stringScanner(syntaxes.PAGE)),
};

/** Languages with no module names to check, so these strings are their first layer. */
export const STRING_LANGUAGES = [
  layer('c#', stringScanner(syntaxes.C_SHARP), { files: 'cs' }),
  layer('shell', scanShell, { files: 'sh bash zsh ps1' }),
];
