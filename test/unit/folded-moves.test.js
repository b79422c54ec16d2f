import { expect, test } from 'vitest';
import { findingsAfter } from '../support/memory.js';

const BODY = 'first\nsecond\nthird\n';
const moved = (files, from, to) =>
  findingsAfter({ [from]: BODY, ...files }, { [from]: null, [to]: files[from] ?? BODY });

test.each([
  ['a.c', '#include "gauge.h"', 'Gauge.h', 'Meter.h', 'Meter.h'],
  ['a.c', '#include "net/gauge.h"', 'Net/Gauge.h', 'Net/Meter.h', 'Net/Meter.h'],
  ['a.c', '#include "net/net.h"', 'Net/net.h', 'io/net.h', 'io/net.h'],
  ['a.cpp', '#include "ui_panel.h"', 'Panel.ui', 'Board.ui', 'ui_Board.h'],
  [
    'CMakeLists.txt',
    'add_library(a ${CMAKE_CURRENT_SOURCE_DIR}/src/gauge.c)',
    'Src/Gauge.c',
    'Src/Meter.c',
    '${CMAKE_CURRENT_SOURCE_DIR}/Src/Meter.c',
  ],
  ['Makefile', 'app: gauge.o\n\t$(CC) -o $@ $^', 'Gauge.c', 'Meter.c', 'Meter.o'],
  ['a.pro', 'SOURCES += gauge.cpp', 'Gauge.cpp', 'Meter.cpp', 'Meter.cpp'],
  [
    'a.vcxproj',
    '<Project><ItemGroup><ClCompile Include="src\\gauge.c" /></ItemGroup></Project>',
    'src/Gauge.c',
    'src/Meter.c',
    'src\\Meter.c',
  ],
  ['a.js', "require('./gauge');", 'Gauge.js', 'Meter.js', './Meter'],
  ['a.js', "import './gauge.js';", 'Gauge.js', 'Meter.js', './Meter.js'],
  ['a.ts', "import './gauge.js';", 'Gauge.ts', 'Meter.ts', './Meter.js'],
  ['a.scss', "@use 'gauge';", '_Gauge.scss', '_Meter.scss', 'Meter'],
  ['a.qrc', '<RCC><qresource><file>gauge.png</file></qresource></RCC>', 'Gauge.png', 'Meter.png', 'Meter.png'],
])('%s with %j follows the rename of %s', async (path, text, from, to, expected) => {
  expect(await moved({ [path]: `${text}\n` }, from, to)).toEqual([`error reference-broken ${path} -> ${expected}`]);
});

test('a header that leaves every include directory is followed, although its name stays', async () => {
  const files = { 'src/a.c': '#include "gauge.h"\n', 'CMakeLists.txt': 'add_library(a src/a.c)\n' };
  expect(await moved(files, 'src/Gauge.h', 'parts/Gauge.h')).toEqual([
    'error reference-broken src/a.c -> ../parts/Gauge.h',
  ]);
});

test('a file that moves away from its header is followed', async () => {
  const files = { 'src/a.c': '#include "../gauge.h"\n', 'Gauge.h': BODY };
  expect(await moved(files, 'src/a.c', 'src/ui/a.c')).toEqual(['error reference-broken src/ui/a.c -> ../../Gauge.h']);
});

test.each([
  ['to another include directory', 'include/Gauge.h', 'api/Gauge.h'],
  ['to the spelling that is used', 'include/Gauge.h', 'include/gauge.h'],
  ['to a third spelling', 'include/Gauge.h', 'include/GAUGE.h'],
])('an old finding is not blamed on a move %s', async (_, from, to) => {
  const files = {
    'a.c': '#include "gauge.h"\n',
    'CMakeLists.txt': 'include_directories(include api)\n',
    'api/x.h': '',
    'include/y.h': 'y',
  };
  expect((await moved(files, from, to)).filter((finding) => !finding.includes('case-only-rename'))).toEqual([]);
});

test('a reference that only may have meant the file gets a warning', async () => {
  const files = { 'a.c': '#include "zlib.h"\n', 'CMakeLists.txt': 'include_directories(inc)\n' };
  expect(await moved(files, 'inc/ZLib.h', 'inc/Packer.h')).not.toContainEqual(expect.stringMatching(/^error/));
});
