// Raw material for the fuzz test and for the scanners' benchmark.
import { git } from './sandbox.js';

export const SEEDS = [
  '/* c */\n#include "a.h"\n#if __has_include(<b.h>)\n# import "c.h" // d\n#endif\n#define X \\\n #y\nauto s = R"(x)";\n',
  '#include "a.h"\n1 ICON "res\\\\a.ico"\nSTRINGTABLE\nBEGIN\n 1 "x"\nEND\n',
  '<Project><Import Project="$(ProjectDir)a.props"/><None Include="a&amp;b;c%3B"/><HintPath>a.dll</HintPath></Project>',
  'Project("{1}") = "a", "a\\a.csproj", "{2}"\nProjectSection(SolutionItems) = x\n a = a\nEndProjectSection\n',
  'set(A a.c "b.c")\nlist(APPEND A [[c.c]])\nadd_library(x ${A} $<$<B>:${A}/d.c>) # e\ninclude(a.cmake)\n',
  'D = src\nA := $(D)/a.c \\\n b.c\ninclude x.mk\nall: $(patsubst %.c,%.o,$(A)) c.h\n\tcc -I inc\n',
  'unix { SOURCES += $$PWD/a.cpp \\\n "b c.cpp" }\ninclude(a.pri)\n',
  "import a from './a';\nconst b = <p>{require(`./b`)}</p> / /c/;\nnew URL('./d', import.meta.url);\n",
  '---\nimport a from "./a"\n---\n<script lang="ts" src="./b">import("./c")</script>',
];

export const FRAGMENTS = [
  ...'# " \' ` \\ / * ( ) [ ] { } < > $ % & ; : = , . - a 1 \u00e9'.split(' '),
  ...'/* */ // R"( )" %: ${ $( $< [[ ]] [=[ <!-- --> <a> </a> <![CDATA[ &amp; --- ../ a.c -I'.split(' '),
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
