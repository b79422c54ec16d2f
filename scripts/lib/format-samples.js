// A sample of each format, for its tests and as a seed for fuzzing. Each `Kiln` is in a path to one of TARGETS.
// A `kiln` only looks like one.

export const TARGETS = [
  'art/Kiln.png',
  'art/Kiln & fire.png',
  'src/Kiln.c',
  'src/Kiln.gd',
  'src/Kiln.inc',
  'src/Kiln.proto',
  'tools/Kiln.py',
  'tools/Kiln.bzl',
  'docs/Kiln.md',
  'docs/Kiln.html',
  'style/Kiln.css',
  'style/_Kiln.scss',
  'style/Kiln.less',
  'public/icons/Kiln.ico',
  'Kiln/meson.build',
  'Kiln/premake5.lua',
  'Kiln/BUILD',
  'Kiln/action.yml',
];

const lines = (...texts) => `${texts.join('\n')}\n`;

/**
 * A file, a letter for each path in it, and its text. A wrong case is an Error, a Warning, a warning about a String,
 * or an error about a string that is surely a Path.
 */
export const SAMPLES = [
  ['.gitmodules', 'E', lines('[submodule "kiln"]', '\tpath = Kiln', '\turl = ../kiln')],
  [
    'app.qrc',
    'EEE',
    lines(
      '<RCC><qresource prefix="kiln"><!-- <file>art/kiln.png</file> -->',
      '<file alias="art/kiln.png">art/Kiln.png</file><file>\n  art/Kiln &amp; fire.png\n</file><file>Kiln</file>',
      '</qresource></RCC>',
    ),
  ],
  [
    'meson.build',
    'EWEEE',
    lines(
      "project('kiln', 'c') # subdir('kiln')",
      "subdir('Kiln')",
      "sources = ['src/Kiln.c']",
      "executable('kiln', 'src/Kiln.c', files('art/Kiln.png'), include_directories: 'Kiln', install_dir: 'kiln')",
      "include_directories(base / 'kiln')",
    ),
  ],
  [
    'BUILD.bazel',
    'EEEW',
    lines(
      'load("//tools:Kiln.bzl", "kiln")',
      'cc_library(name = "kiln", srcs = select({":kiln": ["src/Kiln.c"]}), deps = [":kiln", "//Kiln:x", "@a//kiln"],',
      '  data = glob(["Kiln/*.yml"], exclude = ["kiln/*"]))',
    ),
  ],
  [
    'app.dsp',
    'WWW',
    lines(
      '# ADD BASE CPP /I "kiln"',
      '# ADD CPP /nologo /I ".\\Kiln" /D "kiln" /c',
      'SOURCE=.\\src\\Kiln.c',
      'SOURCE="art\\Kiln & fire.png"',
    ),
  ],
  ['app.dsw', 'W', lines('Project: "kiln"=.\\src\\Kiln.c - Package Owner=<4>')],
  [
    'mdk/app.uvprojx',
    'WW',
    lines(
      '<Project><TargetName>kiln</TargetName><IncludePath>..\\src; ..\\Kiln</IncludePath>',
      '<FileName>kiln.c</FileName><FilePath>..\\src\\Kiln.c</FilePath></Project>',
    ),
  ],
  [
    'app.ewp',
    'WW',
    lines(
      '<project><name>kiln</name><state>$PROJ_DIR$/Kiln</state><state>$TOOLKIT_DIR$/kiln</state>',
      '<file><name>$PROJ_DIR$\\src\\Kiln.c</name></file></project>',
    ),
  ],
  [
    'ide/app/.project',
    'W',
    lines('<link><name>src/kiln.c</name><locationURI>PARENT-2-PROJECT_LOC/src/Kiln.c</locationURI></link>'),
  ],
  [
    'src/Game.Build.cs',
    'WW',
    lines(
      'class Game : ModuleRules { Game() { PublicIncludePaths.AddRange(new string[] { "Kiln", // "kiln",',
      '  Path.Combine(ModuleDirectory, "../Kiln"), Path.Combine(EngineDirectory, "kiln") });',
      '  PublicDependencyModuleNames.Add("kiln"); } }',
    ),
  ],
  ['tools/all.bzl', 'E', lines('load(":Kiln.bzl", "kiln")', 'rule(srcs = ["kiln.py"])')],
  [
    'premake5.lua',
    'EEWEW',
    lines(
      'project "kiln" -- include "kiln"',
      'include "Kiln"',
      'files { "src/Kiln.c", "Kiln/**.h" }',
      'includedirs { "Kiln", "%{wks.location}/Kiln" }',
    ),
  ],
  [
    'platformio.ini',
    'EEEW',
    lines(
      '[env:kiln]',
      'build_flags = -Dkiln ; -Ikiln',
      '  -I Kiln -L${PROJECT_DIR}/Kiln',
      'lib_deps = kiln',
      'extra_scripts = pre:tools/Kiln.py',
      'data_dir = Kiln',
    ),
  ],
  [
    '.cproject',
    'WWW',
    lines(
      '<cproject><option name="kiln" valueType="includePath"><listOptionValue value="../Kiln"/>',
      '<listOptionValue value="&quot;${workspace_loc:/${ProjName}/Kiln}&quot;"/></option>',
      '<entry kind="sourcePath" name="Kiln"/></cproject>',
    ),
  ],
  [
    'src/main.gd',
    'EEE',
    lines(
      'extends "Kiln.gd"',
      'const A = preload("res://art/Kiln.png") # "res://kiln"',
      'var b = load("res://src/Kiln.gd")',
    ),
  ],
  [
    'main.tscn',
    'EW',
    lines(
      '[ext_resource path="res://art/Kiln.png" type="Texture" id=1]',
      '[ext_resource type="Script" uid="uid://b" path="res://src/Kiln.gd" id="2"]',
    ),
  ],
  [
    'project.godot',
    'EEW',
    lines('run/main_scene="res://src/Kiln.gd"', 'A="*res://src/Kiln.gd"', 'b=["res://art/Kiln.png"]'),
  ],
  [
    'Dockerfile',
    'EEEWWE',
    lines(
      'FROM kiln',
      'COPY --chown=1 art/Kiln.png \\',
      '  src/Kiln.c kiln/',
      'ADD ["art/Kiln & fire.png", "art/kiln.png"]',
      'COPY --from=build art/kiln.png /',
      'RUN cat art/kiln.png',
      'COPY Kiln /kiln',
      'COPY Kiln/*.yml kiln/',
      'RUN --mount=type=bind,source=src/Kiln.c,target=src/kiln.c --mount=type=bind,src=kiln,from=a make',
    ),
  ],
  [
    'compose.yaml',
    'EEWWEE',
    lines(
      'services:',
      '  kiln:',
      '    image: kiln',
      '    build: { context: ./Kiln }',
      '    env_file: ["tools/Kiln.py"]',
      '    volumes: [./Kiln:/kiln, "kiln:/kiln", ./art/Kiln.png:/kiln.png]',
      '  b:',
      '    build: { context: src, dockerfile: Kiln.c }',
      '    env_file: [{ path: tools/Kiln.py }]',
    ),
  ],
  [
    '.github/workflows/ci.yml',
    'WWWWW',
    lines(
      'on: { push: { paths: ["Kiln/**"] } }',
      'jobs:',
      '  kiln:',
      '    steps:',
      '      - uses: ./Kiln',
      '      - run: |',
      '          cc -o kiln src/Kiln.c # not src/kiln.c',
      '      - run: python ./Kiln.py',
      '        working-directory: tools',
      '      - working-directory: Kiln',
    ),
  ],
  ['.gitlab-ci.yml', 'WW', lines('include:', '  - local: /Kiln/action.yml', 'a:', '  script: [python tools/Kiln.py]')],
  [
    'style/site.css',
    'EEEW',
    lines(
      '@import "Kiln.css"; /* url(kiln.css) */',
      'a { b: url(../art/Kiln.png?v=2#x), url("../art/Kiln%20%26%20fire.png"), url(/icons/Kiln.ico); content: "url(kiln.css)" }',
    ),
  ],
  [
    'style/site.scss',
    'EEW',
    lines('@use "Kiln"; // @use "kiln"', '@import "./_Kiln.scss";', 'a { b: url(../art/Kiln.png) }'),
  ],
  [
    'style/site.less',
    'EWW',
    lines('@import "Kiln"; // @import "kiln";', '@import (optional) "./Kiln.less";', 'a { b: url(../art/Kiln.png) }'),
  ],
  [
    'index.html',
    'EWEEWE',
    lines(
      '<link href="style/Kiln.css"><link href=/icons/Kiln.ico><link rel=next href=kiln><!-- <img src="art/kiln.png"> -->',
      '<IMG SRC="art/Kiln.png" srcset="a.png 1x, art/Kiln.png 2x"><a href="docs/Kiln.html#top">art/kiln.png</a>',
      '<style>a { b: url(art/Kiln.png) }</style><a href="https://example.com/art/kiln.png">',
    ),
  ],
  ['docs/page.mdx', 'W', lines("import logo from '../art/Kiln.png';")],
  ['views/page.njk', 'WW', lines('<link href="{{ site.url }}/icons/Kiln.ico"><img src="%PUBLIC_URL%/art/Kiln.png">')],
  ['views/page.cshtml', 'W', lines('<link href="~/icons/Kiln.ico"><a href="/kiln">')],
  [
    'src/Dial.vue',
    'EE',
    lines('<template><img src="../art/Kiln.png"></template>', '<style lang="scss">@use "../style/Kiln";</style>'),
  ],
  [
    'README.md',
    'WWWW',
    lines(
      'See [art/kiln.png](docs/Kiln.md#start "kiln"), ![](<art/Kiln.png>) and `[a](docs/kiln.md)`.',
      '```',
      '[a](docs/kiln.md)',
      '```',
      '[b]: Kiln/',
      '<img src="art/Kiln.png">',
    ),
  ],
  [
    'package.json',
    'EE',
    lines('{', '"name": "kiln", "bin": "tools/Kiln.py",', '"exports": { "./kiln": "./style/Kiln.css" } }'),
  ],
  ['src/unit.cppm', 'E', lines('export module kiln;', 'import "Kiln.inc"; // import "kiln.inc";')],
  ['src/start.s', 'EE', lines('.include "Kiln.inc" /* .include "kiln.inc" */', 'kiln: .incbin "art/Kiln.png"')],
  ['src/heat.f90', 'E', lines("include 'Kiln.inc'", "! include 'kiln.inc'")],
  ['src/heat.proto', 'E', lines('package kiln;', 'import "src/Kiln.proto";')],
  ['src/heat.cc', 'E', lines('#include "src/Kiln.pb.h"')],
  ['src/pane.ui', 'E', lines('<ui><class>kiln</class><header>Kiln.inc</header></ui>')],

  [
    'src/game.cpp',
    'SS',
    lines('// "art/kiln.png"', 'a("kiln", "art/Kiln.png", \'"\');', 'b("..\\\\art\\\\Kiln.png");'),
  ],
  ['src/game.c', 'P', lines('#include <a.h>', 'FILE *a = fopen("art/Kiln.png", "r");')],
  ['src/game.js', 'SS', lines('a("art/Kiln.png", `./art/Kiln.png`, "https://example.com/art/kiln.png", "/kiln");')],
  ['src/Game.cs', 'SS', lines('Load(@"art\\Kiln.png", "res://Kiln.gd"); /* "art/kiln.png" */')],
  ['src/game.py', 'S', lines('"""See "art/kiln.png"."""', "load('art/Kiln.png') # 'art/kiln.png'")],
  ['src/game.lua', 'S', lines('load("art/Kiln.png") -- "art/kiln.png"')],
  ['tools/init.lua', 'S', lines('run(here .. "/Kiln.py", out .. "/kiln.bzl")')],
  ['page.php', 'P', lines('<?php require __DIR__ . "/tools/Kiln.py";')],
  ['views/part.html', 'S', lines('<img src="art/Kiln.png">')],
  ['levels.json', 'S', lines('{ "name": "kiln", "image": "art/Kiln.png" }')],
  ['levels.xml', 'SS', lines('<a b="art/Kiln.png"><!-- <a b="art/kiln.png"/> --><c>src/Kiln.c</c></a>')],
  ['levels.yml', 'SS', lines('image: art/Kiln.png # art/kiln.png', 'icon: ${{ top }}/art/Kiln.png')],
  ['run.sh', 'SS', lines('python tools/Kiln.py "$HERE/art/Kiln.png" http://example.com/art/kiln.png')],
];
