// Raw material for the fuzz test and for the scanners' benchmark.
import { SAMPLES } from './format-samples.js';
import { git } from './sandbox.js';

const TEXTS = [
  [
    'a.c',
    '/* c */\n#include "a.h"\n#if __has_include(<b.h>)\n# import "c.h" // d\n#endif\n#define X \\\n #y\nauto s = R"(x)";\n',
  ],
  ['a.rc', '#include "a.h"\n1 ICON "res\\\\a.ico"\nSTRINGTABLE\nBEGIN\n 1 "x"\nEND\n'],
  [
    'a.vcxproj a.props a.vcxproj.filters',
    '<Project><Import Project="$(ProjectDir)a.props"/><None Include="a&amp;b;c%3B"/><HintPath>a.dll</HintPath></Project>',
  ],
  [
    'a.sln',
    'Project("{1}") = "a", "a\\a.csproj", "{2}"\nProjectSection(SolutionItems) = x\n a = a\nEndProjectSection\n',
  ],
  [
    'CMakeLists.txt a.cmake',
    'set(A a.c "b.c")\nlist(APPEND A [[c.c]])\nadd_library(x ${A} $<$<B>:${A}/d.c>) # e\ninclude(a.cmake)\n',
  ],
  ['Makefile a.mk', 'D = src\nA := $(D)/a.c \\\n b.c\ninclude x.mk\nall: $(patsubst %.c,%.o,$(A)) c.h\n\tcc -I inc\n'],
  ['a.pro a.pri', 'unix { SOURCES += $$PWD/a.cpp \\\n "b c.cpp" }\ninclude(a.pri)\n'],
  [
    'a.js a.ts a.tsx',
    "import a from './a';\nconst b = <p>{require(`./b`)}</p> / /c/;\nnew URL('./d', import.meta.url);\n",
  ],
  ['a.astro', '---\nimport a from "./a"\n---\n<script lang="ts" src="./b">import("./c")</script>'],
  ['a.cpp', 'export import "a.h";\nimport <b>;\n#ifdef _WIN32\n#include <Windows.h>\n#else\n#include "c.h"\n#endif\n'],
  ['a.asm', '%include "a.inc" ; b\n.incbin "c.bin"\n  INCLUDE d.inc\n'],
  ['a.f90', '      include \'a.inc\' ! b\n#include "c.h"\n'],
  ['a.proto', 'syntax = "proto3";\nimport public "a/b.proto"; // c\n'],
  ['a.ui', '<ui><header location="global">a.h</header><include location="b.qrc"/></ui>'],
  [
    'setup.py',
    'from ..a import (b, c as d)\ntry:\n import e.f\nH = os.path.dirname(__file__)\nopen(os.path.join(H, "art", f"{g}.png"))\nsetup(packages=["Kiln"])\n',
  ],
  ['pyproject.toml', '[tool.setuptools]\npackages = ["Kiln", { include = "a" }]\npackage-dir = { "" = "src" }\n'],
  ['src/a.java a.kt', 'package src;\npublic class A { B b = A.class.getResource("/art/Kiln.png"); }\n'],
  ['src/lib.rs', '#[path = "Kiln.c"] mod a;\nmod b { mod c; }\nconst D: &str = include_str!("Kiln.inc"); // r#"\n'],
  ['a.go', 'import (\n\t"a.b/Kiln"\n)\n//go:embed art/*.png "docs/Kiln.md"\nvar a = os.Open("art/Kiln.png")\n'],
  ['a.lua', 'local a = require("Kiln.premake5") --[[ b ]]\nio.open("art/" .. c)\n'],
  [
    'a.php',
    "<p><?php namespace A;\nuse A\\B;\nclass A {}\nrequire 'tools\\Kiln.py';\n$c = dirname(__FILE__) . '/art';\n",
  ],
  ['a.rb', "require_relative 'Kiln'\nrequire 'a/b'\nFile.expand_path('../art/Kiln.png', __FILE__)\n<<~A\nA\n"],
  ['src/a.pas', "unit a;\nuses b, { c } d in 'Kiln.inc';\n{$I Kiln.inc} (* e *)\n"],
  ['a.tex', '\\usepackage[a]{b, c} % d\n\\includegraphics{art/Kiln}\n\\begin{verbatim}\\end{verbatim}\n'],
  ['a.sh', 'A=$(cd "$(dirname "$0")" && pwd)\ncat "$A/art/Kiln.png" > ${0%/*}/b\n'],
  ['a.kts a.pl a.ini', 'a = "art/Kiln.png" // b # c\n'],
  ['vite.config.js', "export default { resolve: { alias: { '@': path.resolve(__dirname, 'src') } } };\n"],
  ['vite.config.ts', "export default { resolve: { alias: [{ find: '@', replacement: './src' }] } } as Config;\n"],
  ['package.json', '{ "main": "a.js", "exports": { ".": { "import": "./b.js" } }, "imports": { "#c/*": "./c/*" } }'],
  [
    'tsconfig.json base.json',
    '{ "extends": "./a", "compilerOptions": { "paths": { "@/*": ["b/*"] } }, "files": ["c.ts"] }',
  ],
];

/** A file's name and its text, for every kind of file that is read. */
export const SEEDS = [
  ...TEXTS.flatMap(([names, text]) => names.split(' ').map((name) => [name, text])),
  ...SAMPLES.map(([name, , text]) => [name, text]),
];

export const FRAGMENTS = [
  ...'# " \' ` \\ / * ( ) [ ] { } < > $ % & ; : = , . - a 1 \u00e9'.split(' '),
  ...'/* */ // R"( )" %: ${ $( $< [[ ]] [=[ <!-- --> <a> </a> <![CDATA[ &amp; --- ../ a.c -I ]( ``` url( --[[ """ %20 res://'.split(
    ' ',
  ),
  ...[
    ' ',
    '\t',
    '\n',
    '\r',
    '\r\n',
    '\\\n',
    '#include ',
    '#include "a.h"',
    '#include <',
    '\n#if 0\n',
    '\n#if ',
    '\n#endif\n',
  ],
  ...[
    '__has_include(',
    'import ',
    'require(',
    '<script>',
    '</script>',
    'set(A ${A} ${A})',
    'if(A)',
    'include(',
    'define ',
    'casegate-ignore',
    '@import ',
    'COPY ',
    '\n- ',
  ],
];

/** A commit of a dozen objects whose nested trees expand to ten billion paths. */
export function treeBomb(repository) {
  let row = `100644 blob ${git(repository, ['hash-object', '-w', '--stdin'], 'x')}`;
  for (let depth = 0; depth < 10; depth++) {
    const rows = Array.from({ length: 10 }, (_, index) => `${row}\td${index}\n`);
    row = `040000 tree ${git(repository, ['mktree'], rows.join(''))}`;
  }
  return git(repository, ['commit-tree', '-m', 'bomb', row.split(' ')[2]]);
}
