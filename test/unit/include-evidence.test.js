import { describe, expect, test } from 'vitest';
import { findingsAfter, findingsOf } from '../support/memory.js';
import { HEADER } from '../support/repo.js';

const rule = (source, flags = '') => `app: ${source}\n\t$(CC) ${flags} $< -o $@\n`;
const UNREAD = { submodule: '1'.repeat(40) };

describe('a wrong case is only a guess if something else can supply the name', () => {
  const files = { 'include/Stamp.h': '', 'src/a.c': '#include "stamp.h"\n' };
  const ERROR = ['error reference-case src/a.c -> Stamp.h'];
  const GUESS = ['warning reference-ambiguous src/a.c'];

  test.each([
    ['a build step', { Makefile: 'stamp.h: v.txt\n\tcp $< $@\n' }, GUESS],
    ['an ignored file', { '.gitignore': '/src/stamp.h\r\n' }, GUESS],
    ['not one that is ignored in another folder', { '.gitignore': 'tools/stamp.h\n' }, ERROR],
    ['an ignored pattern', { '.gitignore': 'st*.h\n' }, GUESS],
    ['not a pattern that takes both', { '.gitignore': '*.h\n!stamp.h\n' }, ERROR],
    ['an include directory in an unread submodule', { kit: UNREAD, Makefile: 'CFLAGS = -Ikit/include\n' }, GUESS],
    ['not a submodule that no build file uses', { kit: UNREAD }, ERROR],
  ])('%s', async (_, more, findings) => expect(await findingsOf({ ...files, ...more })).toEqual(findings));

  test('an old include is no new finding when its name stops being ignored', async () => {
    expect(await findingsAfter({ ...files, '.gitignore': 'stamp.h\n' }, { '.gitignore': 'out\n' })).toEqual([]);
  });

  test.each([
    ['a wrapper', { 'src/kit/kit.h': '#include <Kit/Kit.h>\n' }, '#include <Kit/Kit.h>'],
    [
      'a platform with lower-case names',
      { 'include/Types.h': '', Makefile: 'CFLAGS=-Iinclude' },
      '#if VXWORKS\n#include <types.h>',
    ],
    ['a known library', { 'src/gl/glew.h': '' }, '#include <GL/glew.h>'],
    ['another platform', { 'include/kit/path.h': '' }, '#if __HAIKU__\n#include <Kit/Path.h>'],
  ])('%s', async (_, more, source) => {
    expect(await findingsOf({ ...more, 'src/a.c': source })).toEqual(GUESS);
  });

  test("the SDK that the file's other includes come from", async () => {
    const tree = { 'other/Inc/usb_stdReq.h': '', 'src/a.c': '#include "usb_host.h"\n#include "usb_stdreq.h"\n' };
    expect(await findingsOf(tree)).toEqual(GUESS);
    expect(await findingsOf({ ...tree, 'other/usb_host.h': '' })).toEqual([
      'error reference-case src/a.c -> usb_stdReq.h',
    ]);
  });
});

describe('a header and its includer move apart', () => {
  const SOURCE = `#include "util.h"\n${HEADER.toUpperCase()}`;
  const files = { 'src/util.h': HEADER, 'src/a.c': SOURCE };
  const moved = { 'src/util.h': null, 'src/detail/util.h': HEADER };
  const BROKEN = ['error reference-broken src/a.c -> detail/util.h'];
  const UNSURE = ['warning reference-broken src/a.c'];

  test.each([
    ['the include path is known', { Makefile: rule('src/a.c') }, BROKEN],
    ['the new folder is on it', { Makefile: rule('src/a.c', '-Isrc/detail') }, []],
    ['a wildcard adds it', { Makefile: rule('src/a.c', '$(addprefix -I,$(wildcard src/*/))') }, []],
    ['a command may add it', { Makefile: rule('src/a.c', '$(shell ./flags.sh)') }, UNSURE],
    ['there is no build file', {}, UNSURE],
    ['a build file is not read', { Makefile: rule('src/a.c'), SConstruct: '' }, UNSURE],
    ["an SDK's command names the folder", { 'CMakeLists.txt': 'sdk_headers(src/detail)\n' }, []],
    [
      'a library passes the folder on',
      {
        'CMakeLists.txt': 'add_subdirectory(src/detail)\nadd_executable(a src/a.c)\ntarget_link_libraries(a d)\n',
        'src/detail/CMakeLists.txt': 'add_library(d INTERFACE)\ntarget_include_directories(d INTERFACE .)\n',
      },
      [],
    ],
    [
      'only another target has the folder',
      {
        'CMakeLists.txt':
          'add_executable(a src/a.c)\nadd_library(b INTERFACE)\ntarget_include_directories(b INTERFACE src/detail)\n',
      },
      BROKEN,
    ],
  ])('%s', async (_, build, findings) => expect(await findingsAfter({ ...files, ...build }, moved)).toEqual(findings));

  test('the includer moves', async () => {
    const change = { 'src/a.c': null, 'tools/a.c': SOURCE };
    expect(await findingsAfter(files, change)).toEqual(['warning reference-broken tools/a.c']);
    expect(
      await findingsAfter({ ...files, Makefile: rule('src/a.c') }, { ...change, Makefile: rule('tools/a.c') }),
    ).toEqual(['error reference-broken tools/a.c -> ../src/util.h']);
  });

  test('a copy of a library is replaced by a submodule that cannot be read', async () => {
    const base = { 'kit/inc/hal.h': HEADER, 'src/a.c': '#include "hal.h"\n' };
    expect(await findingsAfter(base, { 'kit/inc/hal.h': null, kit: UNREAD })).toEqual([]);
    const elsewhere = { 'kit/inc/hal.h': null, 'test/fake_hal.h': HEADER, 'deps/kit': UNREAD };
    expect(await findingsAfter(base, elsewhere)).toEqual(UNSURE);
  });

  test('both move together', async () => {
    const change = { 'src/util.h': null, 'src/a.c': null, 'lib/util.h': HEADER, 'lib/a.c': SOURCE };
    expect(await findingsAfter({ ...files, Makefile: 'all:\n' }, change)).toEqual([]);
  });

  test('a path with .. may start from an include folder', async () => {
    const source = `#include "../drivers/irq.h"\n${HEADER}`;
    const base = { 'src/board/board.h': '', 'src/drivers/irq.h': '', 'src/usb/port.c': source };
    const change = { 'src/usb/port.c': null, 'src/chip/usb/port.c': source };
    const Makefile = 'DIRS := src src/board\nCFLAGS = $(addprefix -I,$(wildcard $(DIRS)))\n';
    expect(await findingsAfter(base, change)).toEqual([
      'error reference-broken src/chip/usb/port.c -> ../../drivers/irq.h',
    ]);
    expect(await findingsAfter({ ...base, Makefile }, change)).not.toContainEqual(expect.stringMatching(/^error/));
  });
});

test.each([
  [{ Makefile: 'include mk/flags.mk\n' }, 'mk/flags.mk', 'CFLAGS = -Ideps/kit\n'],
  [{ 'CMakeLists.txt': 'include(cmake/Flags.cmake)\n' }, 'cmake/Flags.cmake', 'include_directories(deps/kit)\n'],
])('an include directory that an included build file declares holds for its includer: %j', async (main, part, text) => {
  const files = { ...main, [part]: '', 'deps/kit/Dial.h': '', 'app/a.c': '#include <dial.h>\n' };
  expect(await findingsOf(files)).toEqual([]);
  expect(await findingsAfter(files, { [part]: text })).toEqual(['error reference-case app/a.c -> Dial.h']);
});

test('a header that leaves the declared include directories gets no fix through a folder that only looks like one', async () => {
  const files = {
    Makefile: 'CFLAGS = -Iinclude\n',
    'include/x.h': '',
    'include/net/Slag.h': HEADER,
    'lib/a.c': '#include <net/Slag.h>\n',
  };
  const found = await findingsAfter(files, { 'include/net/Slag.h': null, 'src/ui/Slag.h': HEADER });
  expect(found).toEqual(['error reference-broken lib/a.c']);
});

test.each([
  ['from beside its includer to the root', 'app/ui/Dial.h', 'ui/Dial.h', 'ui/Dial.h'],
  ['from a distant folder to one inside it', 'deps/kit/Dial.h', 'deps/kit/dial/Dial.h', 'Dial.h'],
])('a header that moves %s gets a warning', async (_, from, to, written) => {
  const files = { [from]: HEADER, 'deps/kit/other.h': '', 'app/a.c': `#include "${written}"\n` };
  expect(await findingsAfter(files, { [from]: null, [to]: HEADER })).toEqual(['warning reference-broken app/a.c']);
});

test('a new include in the wrong case, of a header that the same change moves, gets a warning', async () => {
  const change = { 'src/Dial.h': null, 'core/Dial.h': HEADER, 'lib/a.c': '#include "../src/dial.h"\n' };
  expect(await findingsAfter({ 'src/Dial.h': HEADER, 'lib/a.c': '' }, change)).toEqual([
    'warning reference-broken lib/a.c',
  ]);
});
