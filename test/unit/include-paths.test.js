import { describe, expect, test } from 'vitest';
import { Checker } from '../../src/check/checker.ts';
import { Config } from '../../src/config/config.ts';
import { Incremental } from '../../src/incremental/index.ts';
import { findingsAfter, findingsOf, introduced, read, treeOf } from '../support/memory.js';
import { HEADER } from '../support/repo.js';

const including = (...names) => names.map((name) => `#include "${name}"\n`).join('');
const target = (name, sources, dirs) =>
  `add_library(${name} ${sources})\ntarget_include_directories(${name} PRIVATE ${dirs})\n`;
const vcxproj = (source, dirs) =>
  `<Project><ItemDefinitionGroup><ClCompile><AdditionalIncludeDirectories>${dirs}</AdditionalIncludeDirectories></ClCompile></ItemDefinitionGroup><ItemGroup><ClCompile Include="${source}" /></ItemGroup></Project>`;
const users = (count, ...names) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`users/${at}/u.c`, including(...names)]));

const TWINS = { 'core/Timer.h': HEADER, 'addon/timer.h': 'int other;\n' };
const ERROR = (path) => `error reference-case ${path} -> Timer.h`;
const GUESS = (path) => `warning reference-ambiguous ${path}`;

describe('the path of the target decides between two files of one name', () => {
  const files = { ...TWINS, 'game/a.c': including('timer.h') };
  test.each([
    ['the other spelling alone', 'core', [ERROR('game/a.c')]],
    ['the same spelling alone', 'addon', []],
    ['the same spelling first', 'addon core', []],
    ['the other spelling first', 'core addon', [GUESS('game/a.c')]],
    ['the other spelling, and a variable that is not known', 'core ${ELSEWHERE}', [GUESS('game/a.c')]],
  ])('%s', async (_, dirs, findings) => {
    expect(await findingsOf({ ...files, 'CMakeLists.txt': target('game', 'game/a.c', dirs) })).toEqual(findings);
  });

  test('a source in two targets that need two spellings has no fix', async () => {
    const build = target('one', 'game/a.c', 'core') + target('two', 'game/a.c', 'addon');
    const found = await introduced(undefined, treeOf({ ...files, 'CMakeLists.txt': build }));
    expect(found).toMatchObject([{ severity: 'error', advice: expect.stringMatching(/targets/) }]);
    expect([found[0].expected, found[0].suggestion]).toEqual([undefined, undefined]);
  });

  test('a project that may never be built on Linux does not outweigh one that works', async () => {
    const builds = {
      'CMakeLists.txt': target('game', 'game/a.c', 'addon'),
      'game.vcxproj': vcxproj('game\\a.c', 'core'),
    };
    expect(await findingsOf({ ...files, ...builds })).toEqual([GUESS('game/a.c')]);
  });

  test('a backslash is an error even where neither twin is on the path', async () => {
    const more = {
      'a/Net/x.h': '',
      'b/net/x.h': '',
      'game/a.c': '#include <Net\\x.h>\n',
      'CMakeLists.txt': target('game', 'game/a.c', 'core'),
    };
    expect(await findingsOf({ ...files, ...more })).toEqual(['error reference-backslash game/a.c -> Net/x.h']);
  });

  test('overrides come before the path of the target', async () => {
    const overrides = [{ files: ['game'], includeDirs: ['addon'] }];
    expect(await findingsOf({ ...files, 'CMakeLists.txt': target('game', 'game/a.c', 'core') }, { overrides })).toEqual(
      [],
    );
  });
});

describe('a header has the targets of the sources that reach it', () => {
  const build = target('game', 'game/a.c', 'core shared') + target('tool', 'tool/b.c', 'addon shared');
  const files = { ...TWINS, 'CMakeLists.txt': build, 'game/a.c': '', 'tool/b.c': '' };
  const chain = { 'shared/outer.h': including('inner.h'), 'shared/inner.h': including('outer.h', 'timer.h') };

  test.each([
    ['game/a.c', [ERROR('shared/inner.h')]],
    ['tool/b.c', []],
  ])('through another header, from %s', async (source, findings) => {
    expect(await findingsOf({ ...files, ...chain, [source]: including('outer.h') })).toEqual(findings);
  });

  test('many headers get the answers that each would get alone', async () => {
    const names = Array.from({ length: 40 }, (_, at) => `h${String(at).padStart(2, '0')}.h`);
    const sources = {
      'game/a.c': including(...names.filter((_, at) => at % 2)),
      'tool/b.c': including(...names.filter((_, at) => at % 2 === 0)),
    };
    const headers = Object.fromEntries(names.map((name) => [`shared/${name}`, including('timer.h')]));
    const broken = names.filter((_, at) => at % 2).map((name) => ERROR(`shared/${name}`));
    expect(await findingsOf({ ...files, ...sources, ...headers })).toEqual(broken);
  });
});

describe('inference', () => {
  const lib = { 'libs/v/Net/Timer.h': '', 'libs/v/Net/link.h': '', 'libs/v/Net/Port.h': '' };
  const FIXED = 'error reference-case app/a.c -> Net/Timer.h';
  test.each([
    ['nothing', {}, [GUESS('app/a.c')]],
    ['another include of the file', { 'app/a.c': including('Net/link.h', 'Net/timer.h') }, [FIXED]],
    ['an include of a neighbour', { 'app/b.c': including('Net/link.h') }, [FIXED]],
    ['not a wrong include', { 'app/b.c': including('Net/port.h') }, [GUESS('app/a.c'), GUESS('app/b.c')]],
    ['three files elsewhere', users(3, 'Net/Timer.h'), [FIXED]],
    ['not two', users(2, 'Net/Timer.h'), [GUESS('app/a.c')]],
  ])('evidence: %s', async (_, more, findings) => {
    expect(await findingsOf({ ...lib, 'app/a.c': including('Net/timer.h'), ...more })).toEqual(findings);
  });

  test('quoted uses of a bare name do not settle an include in angle brackets', async () => {
    const files = { 'far/Timer.h': '', ...users(3, 'Timer.h'), 'app/a.c': '#include <timer.h>\n' };
    expect(await findingsOf(files)).toEqual([]);
  });

  test('a name in several spellings is an error with only a suggestion', async () => {
    const found = await introduced(undefined, treeOf({ ...TWINS, 'app/a.c': including('TIMER.h') }));
    expect(found).toMatchObject([{ severity: 'error', suggestion: expect.stringMatching(/^timer\.h$/i) }]);
    expect(found[0].expected).toBeUndefined();
  });

  test("stubs for tests are not on the path of a target that uses the SDK's headers", async () => {
    const files = {
      'CMakeLists.txt': 'find_package(Board)\nadd_executable(app app/a.c)\ntarget_link_libraries(app Board::Hal)\n',
      'test/include/hal/GPIO.h': '',
      'app/a.c': including('hal/gpio.h'),
    };
    expect(await findingsOf(files)).toEqual([]);
  });

  test('new evidence about an old include gives no new finding', async () => {
    const files = { ...lib, 'app/a.c': including('Net/timer.h') };
    expect(await findingsAfter(files, { 'app/a.c': including('Net/link.h', 'Net/timer.h') })).toEqual([]);
  });

  test('a guess that moves beside its header is still an old finding', async () => {
    const source = including('Net/timer.h') + HEADER;
    expect(await findingsAfter({ ...lib, 'app/a.c': source }, { 'app/a.c': null, 'libs/v/a.c': source })).toEqual([]);
  });
});

describe('a name that the system has too', () => {
  test.each([
    ['<string.h>', 'kit/String.h', 'kit', [GUESS('app/a.c')]],
    ['<string.h>', 'kit/text/String.h', 'kit', []],
    ['"string.h"', 'app/String.h', 'app', [GUESS('app/a.c')]],
    ['"link.h"', 'app/Link.h', 'app', ['error reference-case app/a.c -> Link.h']],
    ['<link.h>', 'app/Link.h', 'app', [GUESS('app/a.c')]],
  ])('%s with %s, and %s on the path', async (name, header, dir, findings) => {
    const files = { [header]: '', 'app/a.c': `#include ${name}\n`, 'CMakeLists.txt': target('app', 'app/a.c', dir) };
    expect(await findingsOf(files)).toEqual(findings);
  });
});

test.each([
  [2, 0, 'warning'],
  [3, 0, 'error'],
  [9, 1, 'warning'],
  [10, 1, 'error'],
])(
  'with an unread submodule on the path, %i right and %i wrong uses elsewhere give: %s',
  async (right, wrong, level) => {
    const files = {
      ...users(right, 'Timer.h'),
      ...(wrong && { 'slip.c': including('timer.h') }),
      'core/Timer.h': '',
      kit: { submodule: '1'.repeat(40) },
      'CMakeLists.txt': 'include_directories(core kit)',
    };
    const [found] = await findingsAfter(files, { 'a.c': including('timer.h') });
    expect(found.split(' ')[0]).toBe(level);
  },
);

describe('an edit to a build file brings an old wrong include onto the path', () => {
  const lists = ({ dirs = '', links = '', mine = 'app/a.c', other = '', more = '' }) =>
    `set(DIRS\n  ${dirs}\n)\nadd_library(kit\n  kit/k.c\n  ${other}\n)\ntarget_include_directories(kit PUBLIC kit)\n` +
    `add_library(app\n  app/b.c\n  ${mine}\n)\ntarget_include_directories(app PRIVATE \${DIRS})\nadd_library(glue ALIAS kit)\n` +
    `target_link_libraries(app\n  m\n  ${links}\n)\n${more}`;
  const files = {
    'kit/Led.h': '',
    'kit/k.c': '',
    'app/b.c': '',
    'app/a.c': '#include <led.h>\n',
    'CMakeLists.txt': lists({}),
  };

  test.each([
    ['a folder in a variable', { dirs: 'kit' }],
    ['a linked library', { links: 'glue' }],
    ['a source that goes to another target', { mine: '', other: 'app/a.c' }],
  ])('%s', async (_, edit) => {
    expect(await findingsAfter(files, { 'CMakeLists.txt': lists(edit) })).toEqual([
      'error reference-case app/a.c -> Led.h',
    ]);
  });

  test('an edit about something else reads no other build file', async () => {
    const base = treeOf({ ...files, 'far/flags.cmake': 'set(FAST ON)\n' });
    const tip = treeOf({ 'CMakeLists.txt': lists({ more: 'option(FAST "Skip the checks" ON)\n' }) }, base);
    const wasRead = [];
    const spy = (wanted, visit) => (wasRead.push(...wanted.map(({ path }) => path)), read(wanted, visit));
    const change = { tip: { tree: tip, read }, bases: [{ tree: base, read }] };
    const checker = new Checker(spy, new Incremental().shortcutsFor({ read: spy, cacheFolder: async () => undefined }));
    expect(await checker.introduced(change, new Config())).toEqual([]);
    expect(wasRead).toContain('CMakeLists.txt');
    expect(wasRead.filter((path) => path.endsWith('.cmake'))).toEqual([]);
  });
});

describe('a rename', () => {
  const change = { 'core/Timer.h': null, 'core/Clock.h': HEADER };
  const files = {
    'core/Timer.h': HEADER,
    'old/Timer.h': 'int old;\n',
    'game/a.c': including('Timer.h'),
    'tool/b.c': including('Timer.h'),
    'CMakeLists.txt': target('game', 'game/a.c', 'core') + target('tool', 'tool/b.c', 'old'),
  };

  test('breaks only the includers that opened that file', async () => {
    expect(await findingsAfter(files, change)).toEqual(['error reference-broken game/a.c -> Clock.h']);
  });

  test("of a wrapper is fine if the target asks for the package that has the wrapper's old name", async () => {
    const build = `find_package(Cairo)\n${target('app', 'app/a.c', 'include')}target_link_libraries(app Cairo::Cairo)\n`;
    const base = {
      'CMakeLists.txt': build,
      'include/x.h': '',
      'include/cairo.h': HEADER,
      'app/a.c': '#include <cairo.h>\n',
    };
    expect(await findingsAfter(base, { 'include/cairo.h': null, 'include/pens.h': HEADER })).toEqual([]);
    expect(await findingsAfter(base, { 'include/cairo.h': null })).toEqual([]);
  });

  test("in a folder that is named like the project's build folder is no package's", async () => {
    const build =
      target('app', 'app/a.c', 'libs/api ${kit_BINARY_DIR}') +
      'find_package(Kit)\ntarget_link_libraries(app Kit::Kit)\n';
    const base = {
      'CMakeLists.txt': `project(kit)\n${build}`,
      'libs/api/kit/Timer.h': HEADER,
      'app/a.c': '#include <kit/Timer.h>\n',
    };
    expect(await findingsAfter(base, { 'libs/api/kit/Timer.h': null, 'libs/api/kit/Clock.h': HEADER })).toEqual([
      'error reference-broken app/a.c -> kit/Clock.h',
    ]);
  });

  test('only warns of the old name in another branch than the new one', async () => {
    const source = `#if V2\n${including('Clock.h')}#else\n${including('Timer.h')}#endif\n`;
    expect(await findingsAfter({ ...files, 'game/a.c': source }, change)).toEqual([
      'warning reference-broken game/a.c',
    ]);
    expect(await findingsAfter({ ...files, 'game/a.c': including('Clock.h', 'Timer.h') }, change)).toEqual([
      'error reference-broken game/a.c -> Clock.h',
    ]);
  });
});
