import { parentOf } from '../../tree/paths.js';
import { tokens } from '../formats/readers.js';
import type { ModuleRow } from './language.js';
import { workingFolders, type NameLookup } from './lookup.js';

/** Since 2018, TeX Live tries a file's own name in any case, but not its folders. Tectonic tries neither. */
const named = (...endings: string[]): NameLookup => ({
  endings,
  roots: workingFolders,
  fallback: (asked, real) => (parentOf(asked) === parentOf(real) ? 'warns' : undefined),
});
const PICTURES = ['.pdf', '.png', '.jpg', '.jpeg', '.eps'];

const LOOKUPS = {
  text: named('.tex', ''),
  // \graphicspath is mostly set in another file.
  picture: {
    ...named('', ...PICTURES, ...PICTURES.map((ending) => ending.toUpperCase())),
    searchesAnywhere: () => true,
  },
  bibliography: named('.bib', ''),
  package: named('.sty'),
  class: named('.cls'),
  file: named(''),
};

const command = (kind: keyof typeof LOOKUPS, names: string): RegExp =>
  new RegExp(String.raw`\\(?:${names})\*?\s*(?:\[[^\]]{0,300}\]\s*)?\{(?<${kind}>[^{}\\#%]{1,999})\}`);

const read = tokens(
  /\\begin\{(verbatim|Verbatim|lstlisting|minted|comment)\}[^]*?(?:\\end\{\1\}|$(?![^]))/,
  /\\verb\*?(?:\|.{0,200}?\||!.{0,200}?!|\+.{0,200}?\+|\x22.{0,200}?\x22)/,
  // What follows such a test may be absent.
  /\\(?:Input)?IfFileExists.*/,
  command('text', 'input|include|subfile'),
  command('picture', 'includegraphics|includepdf'),
  command('bibliography', 'bibliography|addbibresource'),
  command('package', 'usepackage|RequirePackage'),
  command('class', 'documentclass|LoadClass'),
  command('file', 'lstinputlisting|verbatiminput|VerbatimInput'),
  /\\[\\%]|%.*/,
);

export const latex: ModuleRow<keyof typeof LOOKUPS> = {
  name: 'latex',
  files: 'tex ltx sty cls',
  scan(source, add) {
    read(source, ({ key, start, text }) => {
      const isList = key === 'bibliography' || key === 'package';
      for (const { 0: name, index } of text.matchAll(isList ? /[^\s,]+/g : /[^\s"](?:.*[^\s"])?/g))
        add(key as keyof typeof LOOKUPS, { start: start + index, text: name });
    });
  },
  lookups: LOOKUPS,
};
