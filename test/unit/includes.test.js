import { describe, expect, test } from 'vitest';
import { findingsAfter, findingsOf, introduced, treeOf } from '../support/memory.js';
import { BAD, GOOD, HEADER, symlink } from '../support/repo.js';

const linesFlagged = async (source) =>
  (await introduced(undefined, treeOf({ 'Gauge.h': '', 'a.cpp': source }))).map(({ line }) => line);

describe('what counts as a directive', () => {
  test.each([
    ['%:include "gauge.h"', [1]],
    ['/* a */ # /* b\n */ include /* c */ "gauge.h"', [2]],
    ['#inc\\\nlude "gauge.h"\n#define A', [2]],
    ['#\\\ninclude "gau\\\r\nge.h"', [2]],
    ['#import "gauge.h"\n#embed "gauge.h" limit(4)', [1, 2]],
    ['#if A && \\\n  __has_include("gauge.h")\n#endif', [2]],
    ['#if 0\n#elif __has_include("gauge.h")\n#endif', [2]],
    [`#error don't\n${BAD}`, [2]],
    [`char c = '"'; auto n = 0x1'ff'ff; /*\n${BAD}*/\n${BAD}`, [4]],
    [`auto s = u8R"a(\n)"\n${BAD})a";\n${BAD}`, [5]],
    [`#define HAS "/*"\n${BAD}`, [2]],
    [`#if 0 /* off */\n#if 1\n${BAD}#else\n${BAD}#endif\n#elif B\n${BAD}#endif`, [8]],
    [`#if 1\n${BAD}#else\n${BAD}#endif`, [2]],
    [`#if 0 || A\n${BAD}#endif`, [2]],
    [`int a; ${BAD}`, []],
    [`// note \\\n${BAD}`, []],
    ['#include "gauge.h" /* casegate-ignore */\n#include "gauge.h"', [2]],
    [`#if __has_include("Gauge.h")\n${GOOD}#else\n${BAD}#endif`, []],
  ])('%j', async (source, lines) => expect(await linesFlagged(source)).toEqual(lines));

  test('a Shift-JIS comment that ends in the byte of a backslash does not continue on the next line', async () => {
    expect(await linesFlagged(Buffer.from(`// \x95\x5c\n${BAD}`, 'latin1'))).toEqual([2]);
  });

  test.each(['m', 'mm', 'cu', 'ino', 'S', 'hlsl', 'glsl', 'metal', 'shader', 'usf', 'CPP'])(
    'in a .%s file',
    async (extension) => {
      expect(await findingsOf({ 'Gauge.h': '', [`a.${extension}`]: BAD })).toEqual([
        `error reference-case a.${extension} -> Gauge.h`,
      ]);
    },
  );
});

describe('resolution', () => {
  const CASE = 'error reference-case';
  const GUESS = 'warning reference-ambiguous';
  test.each([
    ['beside, before an exact name elsewhere', '"gauge.h"', ['app/Gauge.h', 'tools/x/gauge.h'], `${CASE} Gauge.h`],
    ['Linux opens another file', '"gauge.h"', ['app/Gauge.h', 'include/gauge.h'], GUESS],
    ['Linux opens a system header', '"time.h"', ['app/Time.h'], GUESS],
    ['a system header is not ours', '<time.h>', ['include/Time.h'], undefined],
    ['under an ancestor', '<net/socket.h>', ['Net/Socket.h'], `${CASE} Net/Socket.h`],
    ['under an include folder', '<kit/a.h>', ['lib/include/Kit/a.h'], `${CASE} Kit/a.h`],
    ['a bare angled name is a guess', '<widget.h>', ['include/Widget.h'], GUESS],
    ['an exact ending excuses a likely include directory', '"x/a.h"', ['X/a.h', 'far/x/a.h'], undefined],
    ['a bare quoted name far away', '"motor.h"', ['hw/drive/Motor.h'], `${CASE} Motor.h`],
    ['a name that builds generate', '"config.h"', ['hw/drive/Config.h'], GUESS],
    ['a name with a template', '"lexer.h"', ['hw/Lexer.h', 'app/lexer.y'], GUESS],
    ['a path that only ends alike', '<db/db.h>', ['x/y/Db/Db.h'], GUESS],
    ['the end of a longer name', '<db/db.h>', ['include/Kit/Db/Db.h'], undefined],
    ['a folder named like the header', '<Widget>', ['include/widget/a.h'], undefined],
    ['a wrong folder before ..', '"SUB/../a.h"', ['app/a.h', 'app/sub/b.h'], `${CASE} sub/../a.h`],
    ['another Unicode form', '"caf\u00e9.h"', ['app/cafe\u0301.h'], `${CASE} cafe\u0301.h`],
    ['a backslash', '"sub\\\\a.h"', ['app/sub/a.h'], 'error reference-backslash sub/a.h'],
    ['a POSIX header', '<Sys/Types.h>', [], 'error system-header-case sys/types.h'],
    ['a common word', '"Math.h"', [], GUESS],
    ['an SDK header', '<WinSock2.h>', [], 'warning windows-header-case winsock2.h'],
    ["Arduino's names outside Arduino", '<spi.h>', [], undefined],
  ])('%s', async (_, written, paths, verdict) => {
    const files = { ...Object.fromEntries(paths.map((path) => [path, ''])), 'app/main.c': `#include ${written}\n` };
    const [level, rule, fix] = verdict?.split(' ') ?? [];
    expect(await findingsOf(files)).toEqual(level ? [`${level} ${rule} app/main.c${fix ? ` -> ${fix}` : ''}`] : []);
  });

  test("an include directory is inferred from the file's other includes", async () => {
    const files = {
      'deps/kit/net/a.h': '',
      'deps/kit/net/B.h': '',
      'app/main.c': '#include <net/a.h>\n#include <net/b.h>\n',
    };
    expect(await findingsOf(files)).toEqual([`${CASE} app/main.c -> net/B.h`]);
  });

  test('.. applies after a symlink, and a loop of links leads nowhere', async () => {
    const files = {
      'real/deep/x.h': '',
      'real/Up.h': '',
      'app/link': symlink('../real/deep'),
      'app/loop': symlink('loop'),
    };
    const source = '#include "link/../up.h"\n#include "loop/../../Real/up.h"\n';
    expect(await findingsOf({ ...files, 'app/main.c': source })).toEqual([`${CASE} app/main.c -> link/../Up.h`]);
  });

  test('a submodule hides its headers, but not its own name', async () => {
    const files = { glfw: { submodule: '1'.repeat(40) }, 'deps/Fmt': { submodule: '2'.repeat(40) } };
    const source = '#include "GLFW/glfw3.h"\n#include "deps/fmt/core.h"\n';
    expect(await findingsOf({ ...files, 'main.c': source })).toEqual([`${CASE} main.c -> deps/Fmt/core.h`]);
  });

  test('includeDirs, external, ignore and rules', async () => {
    const files = { 'libs/a/hdr/Led.h': '', 'a (x86)/.b/main.c': '#include <led.h>\n' };
    const includeDirs = ['libs\\*\\hdr/'];
    expect(await findingsOf(files, { includeDirs })).toEqual([`${CASE} a (x86)/.b/main.c -> Led.h`]);
    expect(await findingsOf(files, { includeDirs, external: ['led.*'] })).toEqual([]);
    expect(await findingsOf(files, { includeDirs, ignore: ['a (x86)/**'] })).toEqual([]);
    expect(await findingsOf(files, { includeDirs, ignore: ['!libs/**'] })).toHaveLength(1);
    expect(await findingsOf(files, { includeDirs, ignore: ['a*', '!**/main.c'] })).toHaveLength(1);
    expect(await findingsOf(files, { includeDirs, rules: { 'reference-case': 'warning' } })).toEqual([
      'warning reference-case a (x86)/.b/main.c -> Led.h',
    ]);
  });
});

describe('what a change introduces', () => {
  const base = { 'Gauge.h': HEADER, 'app.c': GOOD };
  test.each([
    ['a rename', { 'Gauge.h': null, 'Meter.h': `${HEADER}int more;\n` }, ['error reference-broken app.c -> Meter.h']],
    ['a deletion', { 'Gauge.h': null }, ['warning reference-broken app.c']],
    ['a move that an include path may follow', { 'Gauge.h': null, 'include/Gauge.h': HEADER }, []],
    ['a header that becomes a template', { 'Gauge.h': null, 'Gauge.h.in': HEADER }, []],
    [
      'a header that becomes a sample',
      { 'Gauge.h': null, 'Gauge.example.h': HEADER },
      ['warning reference-broken app.c'],
    ],
    [
      'a change of case',
      { 'Gauge.h': null, 'gauge.h': '' },
      ['error reference-case app.c -> gauge.h', 'warning case-only-rename gauge.h'],
    ],
  ])('%s', async (_, change, findings) => expect(await findingsAfter(base, change)).toEqual(findings));

  test('a renamed header is not taken for the system header that it resembles', async () => {
    const files = { 'ByteSwap.h': HEADER, 'app.c': '#include "ByteSwap.h"\n' };
    expect(await findingsAfter(files, { 'ByteSwap.h': null, 'Swapper.h': HEADER })).toEqual([
      'error reference-broken app.c -> Swapper.h',
    ]);
  });

  test('a wrapper may give up the name of the library that it wraps', async () => {
    const wrapper = `#include <quic.h>\n${HEADER}`;
    const files = { 'net/quic.h': wrapper, 'net/app.c': '#include <quic.h>\n' };
    const change = { 'net/quic.h': null, 'net/our_quic.h': wrapper };
    expect(await findingsAfter(files, change)).toEqual(['warning reference-broken net/app.c']);
    const plain = [
      { ...files, 'net/quic.h': HEADER },
      { ...change, 'net/our_quic.h': HEADER },
    ];
    expect(await findingsAfter(...plain)).toEqual(['warning reference-broken net/app.c']);
    expect(await findingsAfter(...plain, { includeDirs: ['net'] })).toEqual([
      'error reference-broken net/app.c -> our_quic.h',
    ]);
  });

  test('old findings are counted, and follow their file', async () => {
    const old = { 'Gauge.h': HEADER, 'app.c': BAD + HEADER };
    expect(await findingsAfter(old, { 'app.c': null, 'main.c': `// moved\n${BAD}${HEADER}` })).toEqual([]);
    expect(await findingsAfter(old, { 'app.c': BAD + BAD })).toEqual(['error reference-case app.c -> Gauge.h']);
    expect(await findingsAfter(old, { 'copy.c': BAD + HEADER })).toEqual(['error reference-case copy.c -> Gauge.h']);
  });

  test("old findings stay old past Git's rename limit, with every file edited", async () => {
    const files = (folder, more) =>
      Array.from({ length: 3000 }, (_, index) => [
        `${folder}/d${index}/main.c`,
        more === null ? null : `${BAD}int unit_${index};\n${more}`,
      ]);
    const change = Object.fromEntries([...files('old', null), ...files('new', 'int b;\n')]);
    expect(await findingsAfter({ 'Gauge.h': '', ...Object.fromEntries(files('old', '')) }, change)).toEqual([]);
  });

  test('a new include directory turns a guess into an error, in a file that is not touched', async () => {
    const files = { 'deps/led/Led.h': '', 'app/main.c': '#include <led.h>\n' };
    expect(await findingsAfter(files, { Makefile: 'CFLAGS = -I deps/led\n' })).toEqual([
      'error reference-case app/main.c -> Led.h',
    ]);
    expect(await findingsAfter(files, { 'other/Makefile': 'CFLAGS = -I../deps/led\n' })).toEqual([]);
  });
});

test('an old include is judged again when a symlink in its path gets a new target, and no name is added or removed', async () => {
  const files = {
    lib: symlink('one'),
    'one/Gauge.h': HEADER,
    'two/gauge.h': HEADER,
    'a.c': '#include "lib/Gauge.h"\n',
  };
  expect(await findingsAfter(files, { lib: symlink('two') })).toEqual(['error reference-case a.c -> lib/gauge.h']);
});
