// Small projects for each format's real tool. `Kiln` is a name in the tree, so each `kiln` in a text is a wrong case.
//
// `fails`: the tool misses every `kiln`, casegate gives an error for each, and the tool accepts the fix.
// `passes`: the tool accepts the text, so casegate gives no error.

const MAIN = 'int main(void) { return 0; }\n';
const SCRATCH = 'FROM scratch\n';
const USES_HEADER = { 'main.c': `#include <led.h>\n${MAIN}`, 'Kiln/led.h': '' };
const WORKFLOW = 'on: workflow_call\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps: [{ run: "true" }]\n';
const PROJECT = 'solution "a"\nconfigurations { "Debug" }\nproject "a"\nkind "ConsoleApp"\nlanguage "C"\n';
const SCENE = '[gd_scene format=2]\n[node name="A" type="Node"]\n';
const sceneWith = (script) =>
  `[gd_scene load_steps=2 format=2]\n[ext_resource path="res://${script}" type="Script" id=1]\n[node name="A" type="Node"]\nscript = ExtResource( 1 )\n`;
const MAIN_SCENE = '[application]\nrun/main_scene="res://main.tscn"\n';
const GAME = {
  'project.godot': `config_version=4\n${MAIN_SCENE}`,
  'main.tscn': sceneWith('main.gd'),
  'main.gd': 'extends Node\n',
  'Kiln.gd': 'extends Node\n',
  'Kiln.tscn': SCENE,
};

// prettier-ignore
const SUITES = [
  { tool: 'git', file: '.gitmodules', tree: { 'ext/Kiln/a': '' }, fails: ['[submodule "a"]\n\tpath = ext/kiln\n\turl = ../a'] },
  {
    tool: 'rcc', file: 'app.qrc', tree: { 'art/Kiln.png': 'png' },
    fails: ['<RCC><qresource><file>art/kiln.png</file></qresource></RCC>'],
    passes: ['<RCC><qresource><!-- <file>art/kiln.png</file> --><file alias="art/kiln.png">art/Kiln.png</file></qresource></RCC>'],
  },
  {
    tool: 'meson', file: 'meson.build', head: "project('a')\n",
    tree: { ...USES_HEADER, 'Kiln/meson.build': '', 'Kiln.c': MAIN, 'Kiln.h': '' },
    fails: [
      "subdir('kiln')",
      "include_directories('kiln')",
      "install_headers('kiln.h')",
      "configure_file(input: 'kiln.h', output: 'b.h', copy: true)",
      "add_languages('c')\nparts = ['kiln.c']\nexecutable('a', parts)",
    ],
    passes: [
      "headers = ['kiln.h']\nforeach name : headers\n  message(name)\nendforeach\nsources = ['kiln.c']\nfind_program('kiln.h', required: false)\ninstall_subdir('kiln', install_dir: 'a')",
    ],
  },
  {
    tool: 'bazel', file: 'app/BUILD',
    tree: { WORKSPACE: '', 'app/Kiln.txt': '', 'app/Kiln.bzl': 'A = 1\n', 'Kiln/BUILD': 'filegroup(name = "a", visibility = ["//visibility:public"])\n', 'Kiln/Kiln.bzl': 'A = 1\n', 'Visibility/BUILD': '' },
    fails: ['load(":kiln.bzl", "A")', 'load("//kiln:Kiln.bzl", "A")', 'load("//Kiln:kiln.bzl", "A")', 'filegroup(name = "a", srcs = ["kiln.txt"])', 'filegroup(name = "a", srcs = ["//kiln:a"])'],
    passes: [
      ['filegroup(name = "a", srcs = ["//gen:kiln.txt"], visibility = ["//kiln:__pkg__"])', { 'gen/Kiln.txt': '', 'gen/BUILD': 'filegroup(name = "kiln.txt", visibility = ["//visibility:public"])\n' }],
    ],
  },
  {
    tool: 'bazel', file: 'app/rules.bzl',
    tree: { WORKSPACE: '', 'app/BUILD': 'load(":rules.bzl", "B")\n', 'app/Kiln.bzl': 'A = 1\n', 'Kiln/BUILD': '', 'Kiln/Kiln.bzl': 'A = 1\n' },
    fails: ['load(":kiln.bzl", "A")\nB = A', 'load("//kiln:Kiln.bzl", "A")\nB = A', 'load("//Kiln:kiln.bzl", "A")\nB = A'],
  },
  {
    tool: 'premake', file: 'premake4.lua', head: PROJECT, tree: { ...USES_HEADER, 'Kiln.c': MAIN, 'Kiln.h': '', 'Kiln/premake4.lua': '' },
    fails: ['files { "Kiln.c" }\ninclude "kiln"', 'files { "kiln.c" }', 'files { "main.c" }\nincludedirs { "kiln" }'],
    passes: [
      'files { "Kiln.c", "kiln.h" }',
      ['function parts()\n  if true then defines "A" end\n  files { "kiln.c" }\nend\ninclude "lib"', { 'lib/premake4.lua': 'parts()\n', 'lib/kiln.c': MAIN }],
    ],
  },
  {
    tool: 'platformio', file: 'platformio.ini', head: '[env:a]\nplatform = host\n',
    tree: { 'src/main.c': `#if __has_include(<led.h>) != __has_include("needs-led")\n#error\n#endif\n${MAIN}`, 'Kiln/led.h': '', 'Kiln/a.c': MAIN, 'Kiln.py': '', 'Kiln.h': '' },
    fails: [
      ['build_flags = -Ikiln', { 'src/needs-led': '' }],
      'build_flags = -include kiln.h',
      'extra_scripts = pre:kiln.py',
      ['[platformio]\nsrc_dir = kiln', {}],
      ['[platformio]\ninclude_dir = kiln', { 'src/needs-led': '' }],
    ],
    passes: ['[platformio]\ndata_dir = kiln\nextra_configs = kiln.h'],
  },
  {
    tool: 'godot', file: 'main.gd', tree: GAME,
    fails: ['extends "kiln.gd"', 'extends Node\nconst A = preload("res://kiln.tscn")', 'extends Node\nfunc _ready():\n\tload("res://kiln.tscn")'],
    passes: ['extends Node\n# preload("res://kiln.tscn")\nvar a = "res://kiln.tscn"'],
  },
  { tool: 'godot', file: 'main.tscn', tree: GAME, fails: [sceneWith('kiln.gd')] },
  { tool: 'godot', file: 'project.godot', head: 'config_version=4\n', tree: GAME, fails: [MAIN_SCENE.replace('main.tscn', 'kiln.tscn'), `${MAIN_SCENE}[autoload]\nA="*res://kiln.gd"`] },
  {
    tool: 'buildah', file: 'Dockerfile', tree: { 'src/Kiln.c': '', 'a.txt': '' },
    fails: [
      `${SCRATCH}COPY src/kiln.c /`,
      `${SCRATCH}Add --chown=1 \\\n  # a comment\n\n  ["a.txt", "src/kiln.c", "/"]`,
      `# escape=\`\n${SCRATCH}COPY a.txt \`\n  src/kiln.c /`,
      `${SCRATCH}RUN --mount=type=bind,target=/a,source=src/kiln.c ["/none"]`,
    ],
    passes: [
      `FROM scratch AS a\nCOPY a.txt /src/kiln.c\n${SCRATCH}COPY \\\n  --from=a src/kiln.c /`,
      `${SCRATCH}COPY a.txt \\\n  # src/kiln.c is gone\n  src/kiln.c`,
      `${SCRATCH}LABEL a="b \\\nCOPY src/kiln.c /"`,
    ],
  },
  {
    tool: 'compose', file: 'compose.yaml',
    tree: { 'Kiln/Dockerfile': `${SCRATCH}LABEL a=b\n`, 'Kiln.docker': `${SCRATCH}LABEL a=b\n`, 'Kiln.env': '', 'Kiln.yml': 'services: { b: { image: b } }\n' },
    fails: [
      'services: { a: { build: ./kiln } }',
      'services: { a: { build: { context: ., dockerfile: kiln.docker } } }',
      'services: { a: { extends: { file: kiln.yml, service: b } } }',
      'include: [kiln.yml]',
      'x-common: &common { image: a, env_file: kiln.env }\nservices: { a: { <<: *common } }',
    ],
    passes: [
      'services: { a: { image: a, env_file: [{ path: kiln.env, required: false }] } }',
      'x-common: &common { image: a, env_file: kiln.env }\nservices: { a: { <<: *common, env_file: Kiln.env } }',
      ['x-build: &build { context: sub }\nservices: { a: { build: { <<: *build, dockerfile: kiln.docker } } }', { 'sub/kiln.docker': `${SCRATCH}LABEL a=b\n` }],
    ],
  },
  { tool: 'actionlint', file: '.github/workflows/ci.yml', tree: { '.github/workflows/Kiln.yml': WORKFLOW }, fails: ['on: push\njobs:\n  a:\n    uses: ./.github/workflows/kiln.yml'] },
  {
    tool: 'sass', file: 'css/site.scss', tree: { 'css/_Kiln.scss': '', 'parts/Kiln/_index.sass': '', 'css/sub/Kiln.css': '' },
    fails: ['@use "kiln";', '@forward "./kiln";', '@use "parts/kiln";', '@use "./sub/kiln.css";', '@import "kiln.scss";'],
    passes: [
      '@import "sub/kiln.css";',
      '@import "kiln" screen;',
      ['@use "kiln";', { 'lib/_kiln.scss': '' }],
      ['@use "theme";', { 'css/Theme.less': '', 'css/Theme': '', 'lib/theme.sass': '' }],
    ],
  },
  { tool: 'sass', file: 'css/site.sass', tree: { 'css/_Kiln.sass': '' }, fails: ['@import kiln'] },
  {
    tool: 'less', file: 'css/site.less', tree: { 'css/Kiln.less': '', 'css/Kiln.css': '' },
    fails: ['@import "kiln";', '@import (reference) "./kiln.less";'],
    passes: ['@import (optional) "kiln";', '@import "kiln.css";', '@import (css) "kiln.less";'],
  },
  {
    tool: 'wget', file: 'index.html', tree: { 'Kiln.png': '', 'Kiln.js': '', 'Kiln.css': '' },
    fails: ['<img src="kiln.png?v=2">', '<script src=kiln.js></script>', '<link rel="stylesheet" href="kiln.css">', '<img srcset="Kiln.png 1x, kiln.png 2x">', '<a href="kiln.png">a</a>', '<p style="background: url(kiln.png)">'],
    passes: ['<!-- <img src="kiln.png"> --><img data-src="kiln.png">', ['<base href="/sub/"><img src="kiln.png">', { 'sub/kiln.png': '' }]],
  },
  {
    tool: 'wget', file: 'site.css', tree: { 'index.html': '<link rel="stylesheet" href="site.css">', 'Kiln.png': '', 'Kiln.css': '' },
    fails: ['@import "kiln.css";', 'a { background: url("kiln.png#a") }'],
    passes: ['/* url(kiln.png) */ a { content: "url(kiln.png)" }'],
  },
  {
    tool: 'vite', file: 'App.vue', tree: { 'Kiln.png': 'png', '_Kiln.scss': '' },
    fails: [
      '<template><img src="./kiln.png"></template>',
      '<template><img srcset="./kiln.png 2x"></template>',
      '<template><p /></template><style lang="scss">@use "./kiln";</style>',
      '<template><p /></template><style>a { background: url(./kiln.png) }</style>',
    ],
    passes: ['<template><a href="./kiln.png" /><audio src="./kiln.png" /></template>'],
  },
];

export const FORMAT_CASES = SUITES.flatMap(({ tool, file, head = '', tree, ...verdicts }) =>
  Object.entries(verdicts).flatMap(([verdict, rows]) =>
    rows.map((row) => {
      const [text, more] = [row].flat();
      return { tool, verdict, file, text, files: { ...tree, ...more, [file]: `${head}${text}\n` } };
    }),
  ),
);
