// The formats of build tools, engines and version control. A row is explained in format.ts.
import type { Format, PathField } from './format.js';
import type { Notation } from '../../language/notation.js';
import { BAZEL_FILES, meson, MESON_FILES, premake, starlark } from './build-readers.js';
import { C_COMMENT, HASH_COMMENT, iniOptions, STRING, tokens, xml } from './readers.js';
import { looksLikeSource } from '../../language/source-names.js';
import { decodeEntities } from '../../language/xml.js';

const IN_QUOTES: Notation = { unsafe: /["'\\]/ };
const IN_XML: Notation = { decode: decodeEntities, encode: (name) => name.replaceAll('&', '&amp;'), unsafe: /["<]/ };

export const hasExtension = (path: string): boolean => /[^./\\]\.\w+$/.test(path);

/** The folders before the first wildcard of a pattern. It may well match nothing. */
export const GLOB_FOLDER: Omit<PathField, 'at'> = { pick: /^([^*]*)\/[^*/]*\*/, wanted: 'folder', warns: 'both' };

const BAZEL_PACKAGE = { from: 'root', implies: ['*/BUILD.bazel', '*/BUILD'] } as const;
const BAZEL_LABEL = { from: 'root', only: hasExtension, confined: true } as const;
const BAZEL_LOADS: PathField[] = [
  { at: /^package load$/, ...BAZEL_PACKAGE },
  { at: /^label load$/, ...BAZEL_LABEL },
  { at: /^load\(0/, confined: true },
];
/** A package that is only named is never loaded, and another package's file may be an output of that package. */
const BAZEL_OTHER_LABELS: PathField[] = [
  { at: /^package /, ...BAZEL_PACKAGE, warns: 'both' },
  { at: /^label /, ...BAZEL_LABEL, warns: 'both' },
];
const BAZEL_ROOT = /^(WORKSPACE|(WORKSPACE|MODULE|REPO)\.bazel)$/;
const PREMAKE_SCRIPTS = ['*/premake5.lua', '*/premake4.lua', '*.lua', '*'];
const RES = /^\*?res:\/\//;

export const BUILD_FORMATS: readonly Format[] = [
  {
    name: 'submodules',
    files: '/.gitmodules',
    read: tokens(/^[ \t]*path[ \t]*=[ \t]*"?(?<path>[^"#;\s]+(?: +[^"#;\s]+)*)/),
    fields: [{ at: /path/, wanted: 'folder' }],
    notation: { unsafe: /["#;\\]/ },
  },
  {
    name: 'qt resources',
    files: 'qrc',
    read: xml,
    fields: [{ at: /^file$/, wanted: 'any' }],
    notation: IN_XML,
    needsSlash: true,
    namesOutputs: true,
  },
  {
    name: 'meson',
    files: '/meson.build',
    read: meson,
    fields: [
      { at: /^subdir\(0/, implies: ['*/meson.build'] },
      { at: /^include_directories\(\d|\(include_directories$/, wanted: 'folder' },
      { at: MESON_FILES },
      { at: /^install_subdir\(0/, wanted: 'folder', warns: 'both' },
      {
        at: /^(find_program|run_command)\(\d|^(jar|compile_resources)\([1-9]|\(vs_module_defs$/,
        only: hasExtension,
        warns: 'both',
      },
      // A plain string starts from the folder of whichever file uses it.
      { at: /^\(\w*(src|source|file|header)/, only: looksLikeSource, from: 'above', warns: 'both' },
    ],
    notation: IN_QUOTES,
    needsSlash: true,
  },
  {
    name: 'bazel',
    files: '/build /build.bazel',
    read: starlark,
    fields: [
      ...BAZEL_LOADS,
      { at: /^package needed$/, ...BAZEL_PACKAGE },
      ...BAZEL_OTHER_LABELS,
      { at: /\((outs?|name)$/, only: hasExtension, declares: true },
      { at: /^exports_files\(0/, only: hasExtension, confined: true, warns: 'both' },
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
    fields: [...BAZEL_LOADS, ...BAZEL_OTHER_LABELS],
    notation: IN_QUOTES,
    marker: BAZEL_ROOT,
    quiet: true,
  },
  {
    name: 'premake',
    files: '/premake5.lua /premake4.lua',
    read: premake,
    fields: [
      { at: /^(include|dofile)\(0/, implies: PREMAKE_SCRIPTS },
      { at: /^files\(/, only: (path) => /\.(c|cc|cpp|cxx|m|mm)$/i.test(path) },
      { at: /^includedirs\(/, wanted: 'folder' },
      { at: /^includeexternal\(0|^function (include|dofile)\(0/, implies: PREMAKE_SCRIPTS, warns: 'both' },
      // Only an IDE opens a listed header.
      { at: /^(function )?(files|pchsource)\(/, warns: 'both' },
      { at: /^(function )?files\(/, ...GLOB_FOLDER },
      { at: /^(function )?(sys|external)?includedirs\(/, wanted: 'folder', warns: 'both' },
      // A workspace is at the root, unless it says otherwise.
      { at: /./, anchor: /^%\{wks\.location\}\//, from: 'above', wanted: 'any', warns: 'both' },
    ],
    notation: IN_QUOTES,
    namesOutputs: true,
  },
  {
    name: 'platformio',
    files: '/platformio.ini',
    read: iniOptions,
    fields: [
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
      { at: /^(src|include)_dir$/, wanted: 'folder' },
      { at: /^extra_scripts$/, pick: /(?:pre:|post:)?([^\s,]+)/ },
      // Only some commands, boards or programs need these.
      { at: /^((lib|data|test|boards)_dir|lib_extra_dirs)$/, wanted: 'folder', warns: 'both' },
      { at: /^extra_configs$|^board_build\.(partitions|ldscript|embed_\w+)$/, pick: /[^\s,]+/, warns: 'both' },
    ],
    namesOutputs: true,
  },
  {
    name: 'eclipse',
    files: '/.cproject',
    read: xml,
    fields: [
      // The compiler runs in a build folder beside this file, which is seldom in Git.
      {
        at: /^(includePath|libPaths|includeFiles) \w+@value$| option@value$/,
        anchor: /^\.\.[\\/]/,
        wanted: 'any',
        warns: 'both',
      },
      {
        at: /@value$/,
        pick: /\$\{(?:ProjName|ProjDirPath)\}[\\/][^}&]+/,
        anchor: /^\$\{\w+\}[\\/]/,
        wanted: 'any',
        warns: 'both',
      },
      { at: / entry@name$/, wanted: 'folder', warns: 'both' },
    ],
    notation: IN_XML,
    namesOutputs: true,
  },
  {
    name: 'godot',
    files: 'gd tscn tres escn godot gdshader gdshaderinc gdextension gdnlib gdns',
    read: tokens(
      /(?:\bpreload\(\s*|^extends +)["'](?<needed>[^"'\r\n]+)["']/,
      /^#include +"(?<included>[^"\r\n]+)"/,
      // Godot 4 finds a resource by its uid first.
      /^\[ext_resource (?:type="\w+" )?(?:uid="[^"\r\n]*" path="(?<hint>[^"\r\n]+)"|path="(?<needed2>[^"\r\n]+)")/,
      /(?:\b(?:load|load_from_file|get_file_as_\w+|change_scene\w*|open(?=[^,\r\n]{1,300}, *File(?:Access)?\.READ\b))\(\s*"|^run\/main_scene="|^\w+="(?=\*))(?<loaded>\*?res:\/\/[^"\r\n]+)"(?! *[+%])/,
      /["'](?<other>\*?res:\/\/[^"'\r\n]+)["'](?! *[+%])/,
      STRING,
      HASH_COMMENT,
      /^[ \t]*;.*/,
      C_COMMENT,
    ),
    fields: [
      { at: /needed/, anchor: RES, from: 'root' },
      { at: /needed/ },
      { at: /loaded/, anchor: RES, from: 'root', warns: 'move' },
      // Settings that the engine no longer reads stay in a project for years.
      { at: /hint|other|included/, anchor: RES, from: 'root', wanted: 'any', warns: 'both' },
      { at: /included/, warns: 'both' },
    ],
    notation: IN_QUOTES,
    marker: /^project\.godot$/,
    quiet: true,
  },
];
