// The formats whose paths are URLs.
import type { Format, PathField } from './format.js';
import type { Notation } from '../../language/notation.js';
import { C_COMMENT, html, MARKUP_COMMENT, STRING, tokens } from './readers.js';
import { decodeEntities } from '../../language/xml.js';
import type { Entry } from '../../tree/entry.js';
import { ancestorsOf, joinPath, parentOf } from '../../tree/paths.js';
import { hasExtension } from './builds.js';
import { verdictOnPublic } from './doubts.js';
import { isGenerated } from './strings.js';

const IN_URL: Notation = {
  decode: (text) =>
    decodeEntities(text).replace(/(%[0-9a-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString()),
  encode: (name) => name.replace(/[ "#%&'()<>?]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`),
  unsafe: /\\/,
};

/** A URL without its query and its fragment. */
const URL_PATH = /^[^?#\s][^?#\r\n]*/;
const SOURCE_SET = /(?:^|,) *([^\s,?#]+)/;
const LOADED = /^(img|script|source|video|audio|track|embed|input)@(src|poster)$|^link@href$|^object@data$|^url/;
const LINKED = /^(a|area)@href$|^i?frame@src$/;
const PICTURE = /\.(png|jpe?g|gif|svg|webp|avif|bmp|tiff?)$/i;
const PAGES = ['*', '*/index.html'];

const siteRoots = ({ path }: Entry): string[] =>
  ancestorsOf(path).flatMap((folder) => [
    folder,
    ...['public', 'static', 'wwwroot'].map((name) => joinPath(folder, name)),
  ]);

/** Only the server knows where the site's root is. A template may have a tag stand for it. */
const FROM_SITE_ROOT: Omit<PathField, 'at'> = {
  pick: URL_PATH,
  anchor: /^(~|%PUBLIC_URL%|\{\{[^{}]*\}\})?\//,
  from: siteRoots,
  only: hasExtension,
  warns: 'both',
};

const CSS_URL = /\burl\(\s*(?:"(?<url>[^"\r\n]*)"|'(?<url2>[^'\r\n]*)'|(?<url3>[^\s"'()]+))/;
const css = tokens(CSS_URL, /@import\s*["'](?<urlImported>[^"'\r\n]+)/, STRING, /\/\*[^]*?(?:\*\/|$(?![^]))/);
const page = html(css);

/** What Sass tries for a name with no extension. It never opens a .less file. */
const PARTIALS = ['*/_index', '*/index', '_*', '*'].flatMap((stem) =>
  ['scss', 'sass', 'css'].map((type) => `${stem}.${type}`),
);
const SHEET_NAME = /["']([^"']+)["']/;
const isRelative = (path: string): boolean => /^\.\.?\//.test(path);
const ownFolder = ({ path }: Entry): string[] => [parentOf(path)];

/** An import starts beside its sheet, and then on the load path, for which the folders above stand in. */
function imports(field: PathField): PathField[] {
  const only = (path: string): boolean => isRelative(path) && field.only?.(path) !== false;
  return [
    { ...field, only },
    { ...field, from: 'above', hasLoadPath: true },
  ];
}

/** These are left for the browser, so they start from wherever the compiled sheet is. */
const IN_COMPILED_SHEET: PathField[] = [
  { at: /url/, pick: URL_PATH, from: 'above', warns: 'both', isFromOutput: true },
  { at: /url/, ...FROM_SITE_ROOT },
  {
    at: /imported|optional/,
    pick: SHEET_NAME,
    only: (path) => /\.css$/.test(path),
    from: 'above',
    warns: 'both',
    isFromOutput: true,
  },
];

const sass = tokens(
  CSS_URL,
  /@(?:use|forward)\s+(?<used>["'][^"'\r\n]+["'])/,
  // With a media query it is plain CSS.
  /@import\s+(?<imported>["'][^"'\r\n]+["'](?:\s*,\s*["'][^"'\r\n]+["'])*)(?![ \t]*[\w(,])/,
  /@import +(?!url\()(?<bare>[\w./-]+)/,
  STRING,
  C_COMMENT,
);
const SASS_EXTENSION = /\.(s[ac]ss|css)$/i;
const SASS_IMPORTS: PathField[] = [
  { at: /used|imported/, pick: SHEET_NAME, only: (path) => SASS_EXTENSION.test(path), implies: ['_*', '*'] },
  { at: /used|imported/, pick: SHEET_NAME, implies: PARTIALS },
];

const less = tokens(
  CSS_URL,
  /@import\s*\((?=[\w, ]{0,40}\b(?:optional|css)\b)[\w, ]{1,40}\) *(?<optional>["'][^"'\r\n]+["'])/,
  /@import\s*(?:\([\w, ]{1,40}\) *)?(?<imported>["'][^"'\r\n]+["'])/,
  STRING,
  C_COMMENT,
);
const LESS_IMPORT: PathField = { at: /imported/, pick: SHEET_NAME, implies: ['*.less', '*'] };

/** Vue makes an import of a relative URL in its markup. Svelte and Astro leave it to the browser. */
const IN_VUE = { only: isRelative, from: (file: Entry) => (/\.vue$/i.test(file.name) ? ownFolder(file) : []) };

/** The markup and styles of Vue, Svelte and Astro files. */
export const COMPONENT_TEMPLATE: Format = {
  name: 'component template',
  files: '',
  read: html(sass),
  fields: [
    { at: /used|imported/, pick: SHEET_NAME, only: isRelative, implies: [...PARTIALS, '*.less', '_*', '*'] },
    { at: /^style@src$|^url/, pick: URL_PATH, only: isRelative },
    { at: /@srcset$/, pick: SOURCE_SET, ...IN_VUE },
    { at: /^(img|source|video)@(src|poster)$/, pick: URL_PATH, ...IN_VUE },
    { at: LOADED, ...FROM_SITE_ROOT },
  ],
  notation: IN_URL,
};

export const WEB_FORMATS: readonly Format[] = [
  {
    name: 'css',
    files: 'css',
    read: css,
    fields: [
      { at: /Imported/, pick: URL_PATH },
      // A sheet may be copied elsewhere before it is served.
      { at: /url/, pick: URL_PATH, warns: 'move' },
      { at: /url/, ...FROM_SITE_ROOT },
    ],
    notation: IN_URL,
    namesOutputs: true,
    quiet: true,
  },
  {
    name: 'sass',
    files: 'scss sass',
    read: sass,
    fields: [
      ...IN_COMPILED_SHEET,
      ...SASS_IMPORTS.flatMap(imports),
      { at: /bare/, from: 'above', hasLoadPath: true, implies: [...PARTIALS, '_*', '*'] },
    ],
    notation: IN_URL,
    quiet: true,
  },
  {
    name: 'less',
    files: 'less',
    read: less,
    fields: [...IN_COMPILED_SHEET, ...imports(LESS_IMPORT), { ...LESS_IMPORT, at: /optional/, warns: 'both' }],
    notation: IN_URL,
    quiet: true,
  },
  {
    name: 'html',
    files: 'html htm xhtml',
    isOtherFormat: isGenerated,
    read: page,
    moveVerdict: verdictOnPublic,
    fields: [
      { at: LOADED, pick: URL_PATH, only: hasExtension, warns: 'move' },
      { at: /@srcset$/, pick: SOURCE_SET, warns: 'move' },
      { at: LINKED, pick: URL_PATH, only: (path) => PICTURE.test(path), warns: 'move' },
      { at: LINKED, pick: URL_PATH, implies: PAGES, warns: 'both' },
      { at: /@(src|href|poster)$|^url/, ...FROM_SITE_ROOT },
    ],
    notation: IN_URL,
    namesOutputs: true,
    quiet: true,
  },
  {
    // Its URLs start from the address that it is served at, not from its file.
    name: 'page template',
    files: 'cshtml razor ejs erb hbs handlebars mustache njk twig liquid jinja jinja2 j2 gohtml jsp',
    read: page,
    fields: [
      { at: /@(src|href|poster)$|^url/, ...FROM_SITE_ROOT },
      { at: LOADED, ...FROM_SITE_ROOT, anchor: undefined },
    ],
    notation: IN_URL,
    quiet: true,
  },
  {
    name: 'markdown',
    files: 'md markdown mdx',
    read: tokens(
      /^[ \t>]*(`{3,}|~{3,})[^`\r\n]*$[^]*?(?:^[ \t>]*\1|$(?![^]))/,
      /``.{1,300}?``|`[^`\r\n]*`/,
      MARKUP_COMMENT,
      /\]\( *(?:<(?<link>[^<>\r\n]+)>|(?<link2>(?:[^\s()]|\([^\s()]*\)){1,1000}))/,
      /^ {0,3}\[(?!\^)[^\]\r\n]{1,200}\]: +(?<link3>\S+)/,
      /^import [^'"\r\n]*['"](?<link5>\.[^'"\r\n]+)/,
      /\b(?:src|href)="(?<link4>[^"\r\n]+)"/,
    ),
    fields: [
      { at: /link/, pick: URL_PATH, from: ownFolder, wanted: 'any', warns: 'both' },
      { at: /link/, ...FROM_SITE_ROOT },
    ],
    notation: IN_URL,
    quiet: true,
  },
];
