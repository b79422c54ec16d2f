import { describe, expect, test } from 'vitest';
import { Checker } from '../../src/check/checker.ts';
import { Config } from '../../src/config/config.ts';
import { findingsAfter, findingsOf, read, treeOf } from '../support/memory.js';

const TREE = Object.fromEntries(
  [
    'Src/Main.c',
    'Src/R&D;1.c',
    'Src/Start.S',
    'Inc/Led.h',
    'Res/App.ico',
    'Sub/CMakeLists.txt',
    'Common.props',
    'Tools.cmake',
    'Rules.mk',
    'Lib.pri',
    'Lib/Lib.csproj',
  ].map((path) => [path, path.includes('Main') ? 'int main;\n' : '']),
);
const project = (body) => `<Project>${body}</Project>`;

/** Rows of a file's text and its fixes, where `?` marks a guess, `~` a warning with a fix, and `!` an error with no fix. */
function fixesIn(name, rows) {
  describe(name, () => {
    test.each(rows)('%j', async (text, fixes) => {
      const wanted = fixes.map((fix) => {
        if (fix === '!') return `error reference-case ${name}`;
        if (fix[0] === '~') return `warning reference-case ${name} -> ${fix.slice(1)}`;
        return fix[0] === '?' ? `warning reference-ambiguous ${name}` : `error reference-case ${name} -> ${fix}`;
      });
      expect(await findingsOf({ ...TREE, 'All.sln': '', 'CMakeLists.txt': '', [name]: text })).toEqual(wanted);
    });
  });
}

fixesIn('app.vcxproj', [
  [project('<ClCompile Include="src\\main.c; Inc\\led.h"/>'), ['Src\\Main.c', 'Inc\\Led.h']],
  [
    project('<ClCompile Include="src%5Cr&amp;d%3B1.c"/><Text Include="src\\r&#38;d%3b1.c"/>'),
    ['!', 'Src\\R&#38;D%3b1.c'],
  ],
  [project('<Import Project="$(SolutionDir)common.props"/>'), ['$(SolutionDir)Common.props']],
  [
    project('<Reference Include="lib"><HintPath>\n  $(ProjectDir)res\\app.ico\n</HintPath></Reference>'),
    ['$(ProjectDir)Res\\App.ico'],
  ],
  [project('<ProjectReference Include="lib\\lib.csproj"/>'), ['Lib\\Lib.csproj']],
  [project('<AdditionalIncludeDirectories>inc\\;$(X)\\src;%(Y)</AdditionalIncludeDirectories>'), ['Inc\\']],
  [
    project('<Filter Include="src"/><None Include="$(Dir)src\\main.c;src\\*.c;@(X)"><Link>src\\main.c</Link></None>'),
    [],
  ],
  [project('<None Include="src\\main.c"/> <!-- casegate-ignore -->'), []],
]);
fixesIn('app.csproj', [
  [project('<None Update="src\\main.c"/><Compile Remove="src\\main.c"/>'), []],
  [project('<None Include="src\\main.c"/>'), ['~Src\\Main.c']],
  [project('<None Include="src\\main.c" Pack="true"/>'), ['Src\\Main.c']],
  [
    project('<None Include="src\\main.c"><CopyToOutputDirectory>Always</CopyToOutputDirectory></None>'),
    ['Src\\Main.c'],
  ],
]);
fixesIn('x.targets', [
  [
    project('<Compile Include="src\\main.c;$(MSBuildThisFileDirectory)inc\\Led.h"/>'),
    ['?Src\\Main.c', '$(MSBuildThisFileDirectory)Inc\\Led.h'],
  ],
]);
fixesIn('old.vcproj', [
  [
    '<V><Tool AdditionalIncludeDirectories="&quot;inc&quot;,src"/><File RelativePath=".\\src\\Main.c"/></V>',
    ['Inc', 'Src', '.\\Src\\Main.c'],
  ],
]);
fixesIn('x.slnx', [
  ['<Solution><Folder Name="/src/"><Project Path="lib/Lib.csproj"/></Folder></Solution>', ['Lib/Lib.csproj']],
  ['<Solution><Folder Name="/items/"><File Path="rules.mk"/></Folder></Solution>', ['~Rules.mk']],
]);
fixesIn('x.sln', [
  [
    'Project("{2150E333-8FDC-42A3-9474-1A3956D46DE8}") = "src", "src", "{1}"\nProjectSection(SolutionItems) = preProject\n\trules.mk = rules.mk\nEndProjectSection',
    ['~Rules.mk', '~Rules.mk'],
  ],
]);
fixesIn('CMakeLists.txt', [
  [
    'set(FILES src/main.c)\nlist(APPEND FILES inc/Led.h)\nadd_library(a ${FILES})\nadd_library(b ${FILES})',
    ['Src/Main.c', 'Inc/Led.h'],
  ],
  ['set(SRC src)\nadd_library(a ${SRC}/Main.c)', ['!']],
  [
    'target_sources(a PRIVATE [[src/Main.c]] "$<$<BOOL:X>:inc/Led.h>" #[=[ src/main.c ]=]\n)',
    ['Src/Main.c', 'Inc/Led.h'],
  ],
  ['add_subdirectory(sub out)\ninclude(tools.cmake)\ninclude(tools)', ['Sub', 'Tools.cmake']],
  ['configure_file(inc/Led.h led.h)', ['Inc/Led.h']],
  [
    'project(p)\ntarget_include_directories(src PUBLIC $<BUILD_INTERFACE:${p_SOURCE_DIR}/inc> $<INSTALL_INTERFACE:inc>)',
    ['${p_SOURCE_DIR}/Inc'],
  ],
  ['add_custom_command(OUTPUT src/main.c COMMAND x)\nadd_library(a src/main.c ${CMAKE_BINARY_DIR}/inc/led.h)', []],
  ['set(D Src)\nforeach(D a b)\nadd_library(a ${D}/main.c)\nendforeach()', []],
  ['function(f)\nadd_library(a src/main.c)\nendfunction()', ['?Src/Main.c']],
]);
fixesIn('Makefile', [
  ['DIR := Src\nSRC = $(DIR)/main.c \\\n  inc/led.h # src/main.c\n', ['$(DIR)/Main.c', 'Inc/Led.h']],
  ['include rules.mk\napp: src/Main.c\n\tcc -Iinc src/main.c\n', ['Rules.mk', 'Src/Main.c', 'Inc', 'Src/Main.c']],
  ['src/main.c: gen\n\tgen\nSRC = src/main.c Src/Start.s $(wildcard inc/led.h)\n', []],
]);
fixesIn('app.pro', [
  [
    'win32:SOURCES += $$PWD/src/main.c \\\n# src/main.c \\\n  "inc/led.h"\ninclude(lib.pri)\nSUBDIRS = sub\nTARGET = src',
    ['$$PWD/Src/Main.c', 'Inc/Led.h', 'Lib.pri'],
  ],
]);
fixesIn('app.rc', [
  [
    '#include "inc\\led.h"\n1 ICON DISCARDABLE "res\\\\app.ico" // x\n2 24 res/app.ico',
    ['Inc\\Led.h', 'Res\\\\App.ico', 'Res/App.ico'],
  ],
  [
    '#include "Inc\\Led.h"\n#if 0\n1 ICON "res/app.ico"\n#endif\n1 DIALOG 0,0,1,1\nFONT 8, "rules.mk"\n{\n A B "rules.mk"\n}',
    [],
  ],
]);

describe.each([
  ['configure.ac', 'Makefile.am', 'AM_CPPFLAGS = -I$(top_srcdir)/api'],
  ['Kconfig', 'Kbuild', 'ccflags-y += -I $(srctree)/api'],
  ['CMakeLists.txt', 'CMakeLists.txt', 'include_directories(${CMAKE_SOURCE_DIR}/api)'],
  [
    'all.sln',
    'a.vcxproj',
    '<Project><PropertyGroup><IncludePath>$(SolutionDir)api</IncludePath></PropertyGroup></Project>',
  ],
])('an include directory that starts from the folder of %s', (marker, buildFile, text) => {
  const files = { 'top/api/Led.h': '', [`top/lib/${buildFile}`]: text, 'top/lib/a.c': '#include <led.h>\n' };
  const finding = 'error reference-case top/lib/a.c -> Led.h';

  test('is declared', async () => {
    expect(await findingsOf({ ...files, [`top/${marker}`]: '' })).toEqual([finding]);
  });

  test('reaches untouched sources when that file arrives', async () => {
    expect(await findingsAfter(files, { [`top/${marker}`]: '' })).toEqual([finding]);
  });
});

test('Kbuild names its own folder from the root', async () => {
  const files = { 'lib/Makefile': 'ccflags-y += -I$(srctree)/$(src)/HAL', 'lib/hal/a.h': '' };
  expect(await findingsOf(files)).toEqual(['error reference-case lib/Makefile -> $(srctree)/$(src)/hal']);
});

test.each([
  ['a.vcxproj', '<Project><ItemGroup></Project>'],
  ['a.csproj', '<Project><None Include="a/></Project>'],
  ['a.sln', 'Project("{1}") = "a"'],
  ['CMakeLists.txt', 'add_library(a "b.c)'],
  ['Makefile', 'define A\n'],
  ['a.c', '/* open\n#include "a.h"\n'],
  ['a.h', 'x\0\x01\x02\0\0\0'],
  ['a.cpp', 'version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n'],
  ['a.ts', 'import a from "./a";\nconst b = `;'],
  ['a.vue', '<script>import a from "./a"'],
  ['tsconfig.json', '{ "compilerOptions": { "paths": '],
])('a malformed %s is unreadable', async (name, text) => {
  expect(await findingsOf({ [name]: text })).toEqual([`warning file-unreadable ${name}`]);
});

test.each([
  ['app.vcxproj', project('<ClCompile Include="$(ProjectDir)Src\\Main.c"/>'), '$(ProjectDir)Core\\App.c'],
  ['CMakeLists.txt', 'set(D ${CMAKE_SOURCE_DIR}/Src)\nadd_library(a ${D}/../Src/Main.c)', undefined],
  ['CMakeLists.txt', 'add_library(a ./Src/Main.c)', './Core/App.c'],
  ['Makefile', 'SRC = Src/Main.c', 'Core/App.c'],
  ['app.rc', '1 RCDATA "Src\\\\Main.c"', 'Core\\\\App.c'],
])('a move breaks an untouched %s', async (name, text, expected) => {
  const files = { 'Src/Main.c': 'int main;\n', [name]: text };
  const findings = await findingsAfter(files, { 'Src/Main.c': null, 'Core/App.c': 'int main;\n' });
  expect(findings).toEqual([`error reference-broken ${name}${expected ? ` -> ${expected}` : ''}`]);
});

test.each([
  ['app.vcxproj', '<ClInclude Include="Inc\\Led.h"/>'],
  ['app.vcxproj.filters', '<ClCompile Include="Inc\\Led.h"/>'],
  ['app.csproj', '<None Include="Inc\\Led.h"/>'],
])('a move only warns where %s shows a file that the build does not open', async (name, item) => {
  const files = { 'Inc/Led.h': 'int led;\n', [name]: project(item) };
  const findings = await findingsAfter(files, { 'Inc/Led.h': null, 'Api/Led.h': 'int led;\n' });
  expect(findings).toEqual([`warning reference-broken ${name} -> Api\\Led.h`]);
});

const ENCODINGS = {
  'UTF-8 with a BOM': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 with no BOM': (text) => Buffer.from(text, 'utf16le'),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
};
const SAMPLES = {
  'A.CPP': '#include "Src/main.c"\n// caf\u00e9\n',
  'A.VCXPROJ': '<PROJECT>\n<CLCOMPILE INCLUDE="Src/main.c"/><!-- caf\u00e9 --></PROJECT>',
  'A.SLN': 'PROJECT("{1}") = "caf\u00e9", "Src/main.c", "{2}"\nENDPROJECT\n',
  'CMAKELISTS.TXT': '# caf\u00e9\nADD_LIBRARY(a\nSrc/main.c)\n',
  MAKEFILE: '# caf\u00e9\nSRC = \\\n Src/main.c\n',
  'A.PRO': '# caf\u00e9\nSOURCES = \\\n Src/main.c\n',
  'A.RC': '// caf\u00e9\n1 rcdata discardable "Src/main.c"\n',
  'A.TS': '// caf\u00e9\nimport "./Src/main.c";\n',
  'A.VUE': '<SCRIPT>\n// caf\u00e9\nimport "./Src/main.c";\n</SCRIPT>',
};

test.each(Object.keys(ENCODINGS))('every format reads the same in %s', async (encoding) => {
  const saved = Object.fromEntries(Object.entries(SAMPLES).map(([name, text]) => [name, ENCODINGS[encoding](text)]));
  const plain = await findingsOf({ ...TREE, ...SAMPLES });
  expect(plain.filter((finding) => /^error reference-case .*Src\/Main\.c$/.test(finding))).toHaveLength(
    Object.keys(SAMPLES).length,
  );
  expect(await findingsOf({ ...TREE, ...saved })).toEqual(plain);
});

test('the build files of each tree are read in one batch', async () => {
  const makefiles = ['Makefile', 'a/Makefile', 'a/b/Makefile', 'a/b/c/Makefile'];
  const base = treeOf({
    ...Object.fromEntries(makefiles.map((path) => [path, `# ${path}\n`])),
    'a/b/c/x.c': '',
    'a/inc/Led.h': '',
  });
  const batches = [];
  const noting = (files, visit) => (batches.push(files.map(({ path }) => path).sort()), read(files, visit));
  const tip = treeOf({ 'a/b/c/x.c': '#include <led.h>\n' }, base);
  const change = { tip: { tree: tip, read }, bases: [{ tree: base, read }] };
  await new Checker(noting).introduced(change, new Config({}), { files: ['a/b/c/x.c'] });
  const withMakefiles = batches.filter((paths) => paths.some((path) => path.endsWith('Makefile')));
  expect([1, 2]).toContain(withMakefiles.length);
  for (const paths of withMakefiles) expect(paths).toEqual(makefiles);
});

test('a .props file that holds data is not unreadable, and one that holds broken XML is', async () => {
  expect(await findingsOf({ 'a.props': '# a < b\nrange=<1,2>\n' })).toEqual([]);
  for (const text of ['<Project>', 'x<Project>', Buffer.from('\ufeff <a>', 'utf16le')])
    expect(await findingsOf({ 'a.props': text })).toEqual([expect.stringContaining('file-unreadable')]);
});
