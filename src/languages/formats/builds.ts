// The formats of build tools, engines and version control. A row is explained in toolkit/format.ts.
import type { Format, PathField } from './format.js';
import type { Notation } from '../../language/notation.js';
import {
  calls,
  C_COMMENT,
  HASH_COMMENT,
  iniOptions,
  LUA_COMMENT,
  STRING,
  tokens,
  xml,
  type Reader,
} from './readers.js';
import { looksLikeSource } from '../../language/source-names.js';
import { decodeEntities } from '../../language/xml.js';

const IN_QUOTES: Notation = { unsafe: /["'\\]/ };
const IN_XML: Notation = { decode: decodeEntities, encode: (name) => name.replaceAll('&', '&amp;'), unsafe: /["<]/ };

export const hasExtension = (path: string): boolean => /[^./\\]\.\w+$/.test(path);

/** The folders before the first wildcard of a pattern. It may well match nothing. */
export const GLOB_FOLDER: Omit<PathField, 'at'> = { pick: /^([^*]*)\/[^*/]*\*/, wanted: 'folder', warns: 'both' };

const starlarkCalls = calls(HASH_COMMENT);

/** A label such as //lib/pump:valve.h is a package, and a name that starts from there. */
const starlark: Reader = (text, visit) =>
  starlarkCalls(text, (value) => {
    const [, folder, name] = /^(?:\/\/([^:]*))?(?::|$)(.*)/.exec(value.text) ?? [];
    if (name === undefined) return visit(value);
    const start = value.start + value.text.length - name.length;
    if (folder === undefined) return visit({ key: value.key, start, text: name });
    visit({ key: 'package', start: value.start + 2, text: folder });
    if (BAZEL_FILES.test(value.key)) visit({ key: 'label', start, text: name, base: folder || '.' });
  });

const BAZEL_FILES = /\((srcs?|hdrs|textual_hdrs|data|main|resources|template)$|\b(load|exports_files)\(0/;
const BAZEL_LABELS: PathField[] = [
  { at: /^package$/, from: 'top', implies: ['*/BUILD.bazel', '*/BUILD'] },
  { at: /^label$/, from: 'top', only: hasExtension, confined: true },
];
const BAZEL_ROOT = /^(WORKSPACE|(WORKSPACE|MODULE|REPO)\.bazel)$/;
const RES = /^\*?res:\/\//;

export const BUILD_FORMATS: readonly Format[] = [
  {
    name: 'submodules',
    files: '/.gitmodules',
    read: tokens(/^[ \t]*path[ \t]*=[ \t]*"?(?<path>[^"#;\s]+(?: +[^"#;\s]+)*)/),
    places: [{ at: /path/, wanted: 'folder' }],
    notation: { unsafe: /["#;\\]/ },
  },
  {
    name: 'qt resources',
    files: 'qrc',
    read: xml,
    places: [{ at: /^file$/, wanted: 'any' }],
    notation: IN_XML,
    needsSlash: true,
    namesOutputs: true,
  },
  {
    name: 'meson',
    files: '/meson.build',
    read: calls(HASH_COMMENT),
    places: [
      { at: /^subdir\(0/, implies: ['*/meson.build'] },
      { at: /^include_directories\(\d|\(include_directories$|^install_subdir\(0/, wanted: 'folder' },
      { at: /^(files|install_(data|headers|man))\(\d|\w\((sources|input|depend_files|extra_files|vs_module_defs)$/ },
      { at: /^(executable|\w*library|both_libraries|shared_module|jar|compile_resources)\([1-9]/ },
      { at: /^(find_program|run_command)\(\d/, only: hasExtension, warns: 'move' },
      // A plain string starts from the folder of whichever file uses it.
      { at: /^\(\w*(src|source|file|header)/, only: looksLikeSource, from: 'above' },
    ],
    notation: IN_QUOTES,
    needsSlash: true,
  },
  {
    name: 'bazel',
    files: '/build /build.bazel',
    read: starlark,
    places: [
      ...BAZEL_LABELS,
      { at: /\((outs?|name)$/, only: hasExtension, declares: true },
      { at: BAZEL_FILES, only: hasExtension, confined: true },
      { at: /^glob\((0|include)/, ...GLOB_FOLDER },
    ],
    notation: IN_QUOTES,
    marker: BAZEL_ROOT,
    quiet: true,
  },
  {
    name: 'starlark',
    files: 'bzl /workspace /workspace.bazel /module.bazel',
    read: starlark,
    // A macro's other names start from the package that calls it.
    places: [...BAZEL_LABELS, { at: /^load\(0/, confined: true }],
    notation: IN_QUOTES,
    marker: BAZEL_ROOT,
    quiet: true,
  },
  {
    name: 'premake',
    files: '/premake5.lua /premake4.lua',
    read: calls(LUA_COMMENT),
    places: [
      { at: /^(include|includeexternal|dofile)\(0/, implies: ['*/premake5.lua', '*/premake4.lua', '*.lua', '*'] },
      { at: /^(files|pchsource)\(/ },
      { at: /^files\(/, ...GLOB_FOLDER },
      { at: /^(sys|external)?includedirs\(/, wanted: 'folder' },
      // A workspace is at the top, unless it says otherwise.
      { at: /./, anchor: /^%\{wks\.location\}\//, from: 'above', wanted: 'any', warns: 'both' },
    ],
    notation: IN_QUOTES,
    namesOutputs: true,
  },
  {
    name: 'platformio',
    files: '/platformio.ini',
    read: iniOptions,
    places: [
      {
        at: /build_(src_)?flags$|^src_build_flags$/,
        pick: /(?<!\S)-[IL] ?"?([^\s"]+)/,
        anchor: /^(\$\{?PROJECT_DIR\}?\/)?/,
        wanted: 'folder',
      },
      {
        at: /build_(src_)?flags$/,
        pick: /(?<!\S)(?:-include |-(?:Wl,-)?T ?)"?([^\s"]+)/,
        from: 'above',
        warns: 'move',
      },
      { at: /^((src|include|lib|data|test|boards)_dir|lib_extra_dirs)$/, wanted: 'folder' },
      {
        at: /^extra_(scripts|configs)$|^board_build\.(partitions|ldscript|embed_\w+)$/,
        pick: /(?:pre:|post:)?([^\s,]+)/,
      },
    ],
    namesOutputs: true,
  },
  {
    name: 'eclipse',
    files: '/.cproject',
    read: xml,
    places: [
      // The compiler runs in a build folder beside this file, which is seldom in Git.
      {
        at: /^(includePath|libPaths|includeFiles) \w+@value$| option@value$/,
        anchor: /^\.\.[\\/]/,
        wanted: 'any',
        warns: 'move',
      },
      {
        at: /@value$/,
        pick: /\$\{(?:ProjName|ProjDirPath)\}[\\/][^}&]+/,
        anchor: /^\$\{\w+\}[\\/]/,
        wanted: 'any',
        warns: 'move',
      },
      { at: / entry@name$/, wanted: 'folder', warns: 'move' },
    ],
    notation: IN_XML,
    namesOutputs: true,
  },
  {
    name: 'godot',
    files: 'gd tscn tres escn godot gdshader gdshaderinc gdextension gdnlib gdns',
    read: tokens(
      /(?:\bpreload\(\s*|^extends +|^#include +)["'](?<needed>[^"'\r\n]+)["']/,
      // Godot 4 finds a resource by its uid first.
      /^\[ext_resource (?:type="\w+" )?(?:uid="[^"\r\n]*" path="(?<hint>[^"\r\n]+)"|path="(?<needed2>[^"\r\n]+)")/,
      /(?:\b(?:load|load_from_file|get_file_as_\w+|change_scene\w*|open(?=[^,\r\n]{1,300}, *File(?:Access)?\.READ\b))\(\s*"|^run\/main_scene="|^\w+="(?=\*))(?<loaded>\*?res:\/\/[^"\r\n]+)"(?! *[+%])/,
      /["'](?<other>\*?res:\/\/[^"'\r\n]+)["'](?! *[+%])/,
      STRING,
      HASH_COMMENT,
      /^[ \t]*;.*/,
      C_COMMENT,
    ),
    places: [
      { at: /needed/, anchor: RES, from: 'top' },
      { at: /needed/ },
      { at: /loaded/, anchor: RES, from: 'top', warns: 'move' },
      // Settings that the engine no longer reads stay in a project for years.
      { at: /hint|other/, anchor: RES, from: 'top', wanted: 'any', warns: 'both' },
    ],
    notation: IN_QUOTES,
    marker: /^project\.godot$/,
    quiet: true,
  },
];
