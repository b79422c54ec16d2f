// The formats whose paths are URLs.
import type { Format, PathField } from './format.js';
import type { Notation } from '../../language/notation.js';
import { C_COMMENT, html, MARKUP_COMMENT, STRING, tokens } from './readers.js';
import { decodeEntities } from '../../language/xml.js';
import type { Entry } from '../../tree/entry.js';
import { ancestorsOf, joinPath } from '../../tree/paths.js';
import { hasExtension } from './builds.js';
import { isGenerated } from './strings.js';

const IN_URL: Notation = {
  decode: (text) =>
    decodeEntities(text).replace(/(%[0-9a-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString()),
  encode: (name) => name.replace(/[ "#%&'()<>?]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`),
  unsafe: /\\/,
};

/** Less its query and its fragment. */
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

const PARTIALS = [
  '*/_index.scss',
  '*/index.scss',
  '_*.scss',
  '*.scss',
  '_*.sass',
  '*.sass',
  '*.less',
  '*.css',
  '_*',
  '*',
];
const SHEET_NAME = /["']([^"']+)["']/;
const isRelative = (path: string): boolean => /^\.\.?\//.test(path);
const RELATIVE_SHEET: PathField = { at: /sheets/, pick: SHEET_NAME, only: isRelative, implies: PARTIALS };
const sass = tokens(
  CSS_URL,
  /@(?:use|forward|import)\s+(?:\([\w, ]{1,40}\) *)?(?<sheets>["'][^"'\r\n]+["'](?:\s*,\s*["'][^"'\r\n]+["'])*)/,
  /@import +(?!url\()(?<bare>[\w./-]+)/,
  STRING,
  C_COMMENT,
);

/** The markup and styles of Vue, Svelte and Astro files, where a bundler makes an import of a relative URL. */
export const COMPONENT_TEMPLATE: Format = {
  name: 'component template',
  files: '',
  read: html(sass),
  places: [
    RELATIVE_SHEET,
    { at: /@srcset$/, pick: SOURCE_SET, only: isRelative },
    { at: /^(img|source|video|audio)@(src|poster)$|^style@src$|^url/, pick: URL_PATH, only: isRelative },
    { at: LOADED, ...FROM_SITE_ROOT },
  ],
  notation: IN_URL,
};

export const WEB_FORMATS: readonly Format[] = [
  {
    name: 'css',
    files: 'css',
    read: css,
    places: [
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
    files: 'scss sass less',
    read: sass,
    places: [
      RELATIVE_SHEET,
      // The folders above stand in for the load path.
      { at: /sheets/, pick: SHEET_NAME, from: 'above', implies: PARTIALS },
      { at: /bare/, from: 'above', implies: PARTIALS },
      // It starts from wherever the compiled sheet is.
      { at: /url/, pick: URL_PATH, from: 'above', warns: 'both' },
      { at: /url/, ...FROM_SITE_ROOT },
    ],
    notation: IN_URL,
    quiet: true,
  },
  {
    name: 'html',
    files: 'html htm xhtml',
    isOtherFormat: isGenerated,
    read: page,
    places: [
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
    places: [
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
    places: [
      { at: /link/, pick: URL_PATH, wanted: 'any', warns: 'both' },
      { at: /link/, ...FROM_SITE_ROOT },
    ],
    notation: IN_URL,
    quiet: true,
  },
];
