// For each language, the functions that read the file that they are given.
// Each row is a function, so that its patterns are made only when a file of that language is read.
import { C_COMMENT, HASH_COMMENT, LONG_STRING, LUA_COMMENT, MARKUP_COMMENT } from '../../formats/readers.js';
import { GO_RAW_STRING } from '../go.js';
import { LUA_LONG_STRING } from '../lua.js';
import { PHP_SKIPPED } from '../php.js';
import { RUBY_SKIPPED } from '../ruby.js';
import type { ReadFunction, StringSyntax } from './syntax.js';

/** The names are alternatives of a pattern. `before` matches the arguments before the path. */
const calls = (names: string, more?: Omit<ReadFunction, 'call'>, before = ''): ReadFunction => ({
  call: new RegExp(String.raw`\b(?:${names.trim().split(/\s+/).join('|')}) ?\(${before}`),
  ...more,
});
const ONE_ARGUMENT = String.raw`[\w&.>* -]{1,60},`;

const READ_MODE = { then: /^\s*,\s*L?["']r/ };
/** With no mode, the file is read. */
const NO_WRITE_MODE = {
  then: /^\s*(?:\)|,\s*(?:mode\s*[=:]\s*)?["']r|,(?![^)]*\bmode\b)\s*(?:encoding|newline|errors)\b)/,
};

const IOS_IN = /^\s*,\s*(?:std::)?\w+::in\b(?![^)]*::(?:out|app))/;

/** Whether the object of `in.open(` is declared as an input stream. */
const isInputStream = (source: string, dot: number): boolean =>
  source.includes(`ifstream ${/\w*$/.exec(source.slice(Math.max(0, dot - 40), dot))![0]};`);

export const C = (): StringSyntax => ({
  skipped: [C_COMMENT, /#[ \t]*(?:include|error|warning|pragma).*/],
  loaders: [
    calls('fopen _wfopen gzopen freopen SDL_RWFromFile SDL_IOFromFile', READ_MODE),
    calls('fopen_s', READ_MODE, ONE_ARGUMENT),
    calls('open', { then: /^\s*,\s*O_RDONLY/ }),
    { call: /\.open ?\(/, only: isInputStream },
    { call: /\.open ?\(/, then: IOS_IN },
    { call: /\bw?ifstream(?: \w{1,60})? ?[({]/ },
    { call: /\bw?fstream \w{1,60} ?[({]/, then: IOS_IN },
    calls('SDL_Load(?:BMP|WAV|File) IMG_Load TTF_OpenFont Mix_Load(?:WAV|MUS) (?:load|open)FromFile'),
    calls('Load(?:Texture|Image|ImageAnim|Sound|Wave|MusicStream|Font|FontEx|Model|ModelAnimations|Shader)'),
    calls('LoadFile(?:Data|Text) stbi_(?:load(?:f|_16)?|info) stb_vorbis_(?:decode|open)_filename'),
    calls('al_load_(?:bitmap|font|ttf_font|sample) AddFontFromFileTTF imread'),
    calls('IMG_LoadTexture FT_New_Face luaL_(?:do|load)file LoadShader', {}, ONE_ARGUMENT),
    { call: /\bsf::(?:Texture|Font|Image|Music|SoundBuffer) \w{1,60} ?[({]/ },
  ],
});

export const C_SHARP = (): StringSyntax => ({
  skipped: [C_COMMENT, LONG_STRING],
  loaders: [
    calls(String.raw`File\.(?:Open(?:Read|Text)|Read(?:All\w+|Lines)) Directory\.(?:Get|Enumerate)Files`),
    calls(
      String.raw`new\s(?:[\w.]+\.)?(?:StreamReader|Bitmap) (?:Image|Texture2D)\.FromFile X(?:Document|Element)\.Load`,
    ),
    calls(String.raw`File\.Open new\sFileStream`, { then: /^\s*,\s*FileMode\.Open\b/ }),
    calls(String.raw`(?:GD|ResourceLoader)\.Load(?:<\w+>)? Raylib\.Load(?:Texture|Image|Sound|Font|Model)`),
  ],
});

export const PYTHON = (): StringSyntax => ({
  skipped: [HASH_COMMENT, LONG_STRING],
  hasOwnLocation: true,
  loaders: [
    { call: /(?<![\w.])(?:(?:io|codecs|gzip|wave|Image|PIL\.Image)\.)?open\(/, ...NO_WRITE_MODE },
    calls(String.raw`image\.load mixer\.(?:Sound|music\.load) font\.Font imread (?:np|numpy|torch|joblib)\.load`),
    calls(String.raw`read_(?:csv|excel|json|parquet|table|pickle) loadtxt genfromtxt loadUi i?glob\.i?glob listdir`),
    calls(String.raw`ImageFont\.truetype load_workbook`),
    { call: /\bPhotoImage\(file ?=/ },
    calls('Path', { then: /^\s*\)\.read_(?:text|bytes)\(/ }),
  ],
});

export const LUA = (): StringSyntax => ({
  skipped: [LUA_COMMENT, LUA_LONG_STRING],
  loaders: [
    calls(String.raw`io\.open`, NO_WRITE_MODE),
    calls(String.raw`dofile loadfile io\.lines love\.filesystem\.(?:read|load|lines)`),
    calls(
      String.raw`(?:graphics|audio|image|sound)\.new(?:Image|Font|ImageFont|Shader|Video|Source|ImageData|SoundData)`,
    ),
  ],
});

export const PHP = (): StringSyntax => ({
  skipped: PHP_SKIPPED,
  hasOwnLocation: true,
  hasRawQuotes: true,
  loaders: [
    calls('fopen', READ_MODE),
    calls('file_get_contents readfile parse_ini_file simplexml_load_file imagecreatefrom\\w{3,4} glob scandir'),
    { call: /(?<![\w$>:@])(?:require|include)(?:_once)?\b(?: ?\()?/ },
  ],
});

export const RUBY = (): StringSyntax => ({
  skipped: RUBY_SKIPPED,
  hasOwnLocation: true,
  hasRawQuotes: true,
  loaders: [
    calls(String.raw`File\.open`, NO_WRITE_MODE),
    calls(String.raw`(?:File|IO|CSV)\.(?:read|readlines|binread|foreach) YAML\.load_file Dir\.glob`),
  ],
});

export const JAVA = (): StringSyntax => ({
  skipped: [C_COMMENT, LONG_STRING],
  loaders: [
    calls(String.raw`FileReader FileInputStream ImageIcon Gdx\.files\.internal`),
    calls(String.raw`(?:ImageIO\.read|Scanner)\(new\sFile Files\.(?:read\w+|lines|newBufferedReader)`),
  ],
});

export const GO = (): StringSyntax => ({
  skipped: [C_COMMENT, GO_RAW_STRING],
  loaders: [calls(String.raw`(?:os|ioutil)\.(?:Open|ReadFile|ReadDir) template\.Parse(?:Files|Glob)`)],
});

export const RUST = (): StringSyntax => ({
  skipped: [/\br(#{1,9})"[^]*?(?:"\1|$(?![^]))/, C_COMMENT],
  loaders: [calls('include(?:_str|_bytes)?!', { kind: 'beside' }), calls('File::open fs::read(?:_to_string|_dir)?')],
});

export const JAVASCRIPT = (): StringSyntax => ({
  skipped: [C_COMMENT],
  hasOwnLocation: true,
  loaders: [calls('readFile(?:Sync)? readdir(?:Sync)? createReadStream')],
});

/** Only a page's scripts are read. With a <base>, a specifier starts from somewhere else. */
export const PAGE = (): StringSyntax => ({
  skipped: [
    /(?:(?<![^])(?!<script)[^]|<\/script)(?:<!--[^]*?(?:-->|$(?![^]))|[^])*?(?=<script|$(?![^]))/,
    MARKUP_COMMENT,
    C_COMMENT,
  ],
  loaders: [
    {
      call: /\b(?:import\s*\(|import\b|from\b)(?=\s*["'`]\.\.?\/)/,
      only: (source) => !source.includes('<base '),
      kind: 'beside',
    },
  ],
});
