import { describe, expect, test } from 'vitest';
import { findingsAfter, findingsOf, introduced, treeOf } from '../support/memory.js';
import { HEADER } from '../support/repo.js';

const including = (...names) => names.map((name) => `#include ${name}\n`).join('');
const LIBRARY = 'library-header-case';
const UNREAD = { submodule: '1'.repeat(40) };

describe('the tables of real names', () => {
  test.each([
    'QCheckBox',
    'QtGui/QMainWindow',
    'QtWidgets/QMainWindow',
    'QtCore/QByteArrayView',
    'SDL2/SDL_image.h',
    'SDL3/SDL_gpu.h',
    'SDL.h',
    'GL/glew.h',
    'GLFW/glfw3.h',
    'vulkan/vulkan.h',
    'glm/gtc/type_ptr.hpp',
    'Eigen/Dense',
    'eigen3/Eigen/Dense',
    'gtk/gtk.h',
    'google/protobuf/timestamp.proto',
    'boost/date_time/posix_time/posix_time.hpp',
    'boost/asio.hpp',
    'X11/Xlib.h',
    'wx/frame.h',
    'opencv2/core.hpp',
    'FreeRTOS.h',
    'freertos/task.h',
    'avr/pgmspace.h',
  ])('%s', async (name) => {
    expect(await findingsOf({ 'a.cpp': including(`<${name}>`) })).toEqual([]);
    expect(await findingsOf({ 'a.cpp': including(`<${name.toUpperCase()}>`) })).toEqual([
      `error ${LIBRARY} a.cpp -> ${name}`,
    ]);
  });

  test.each([
    ['a branch for Windows', 'a.c', '#ifdef _WIN32\n#include <SDL2/sdl.h>\n#endif', `warning ${LIBRARY}`],
    ['a file for Windows', 'video_win32.c', '#include <SDL2/sdl.h>', `warning ${LIBRARY}`],
    ['a branch that Linux shares', 'a.c', '#if _WIN32 || __linux__\n#include <SDL2/sdl.h>\n#endif', `error ${LIBRARY}`],
    ['the branch for all others', 'a.c', '#ifdef __APPLE__\n#else\n#include <SDL2/sdl.h>\n#endif', `error ${LIBRARY}`],
    [
      'an include guard names no platform',
      'a.h',
      '#ifndef OS_LINUX_H\n#include <SDL2/sdl.h>\n#endif',
      `error ${LIBRARY}`,
    ],
    ['a branch for Haiku', 'a.c', '#if defined(__HAIKU__) && A\n#include <String.h>\n#endif'],
    ['a file for Haiku', 'video/haiku/box.cc', '#include <String.h>'],
    ['one spelling for each system', 'a.c', '#if _WIN32\n#include <gl/GL.h>\n#else\n#include <GL/gl.h>\n#endif'],
  ])('%s', async (_, path, source, finding) => {
    expect(await findingsOf({ [path]: source })).toEqual(finding ? [`${finding} ${path} -> SDL2/SDL.h`] : []);
  });

  test.each([
    ['<sys\\stat.h>', 'error reference-backslash a.c -> sys/stat.h'],
    ['<sdl2\\sdl.h>', `error ${LIBRARY} a.c -> SDL2/SDL.h`],
    ['<vendor\\hal.h>', 'warning reference-backslash a.c -> vendor/hal.h'],
    ['"esp_log.h "', `error ${LIBRARY} a.c -> esp_log.h`],
    ['"own.h."', 'error reference-case a.c -> Own.h'],
  ])('what else Windows accepts: %s', async (name, finding) => {
    expect(await findingsOf({ 'Own.h': '', 'a.c': including(name) })).toEqual([finding]);
  });

  test.each([
    ['a sketch above it', { 'lamp.ino': '' }],
    ["a library's manifest", { 'library.properties': '' }],
    ['a header that it includes', { 'src/link.h': including('<Arduino.h>') }],
  ])("a source is Arduino's by %s", async (_, sign) => {
    const files = { 'src/link.h': '', 'src/link.cpp': including('"link.h"', '<spi.h>') };
    expect(await findingsOf(files)).toEqual([]);
    expect(await findingsOf({ ...files, ...sign })).toEqual(['error system-header-case src/link.cpp -> SPI.h']);
  });
});

describe('what else may supply a name that a table has in another case', () => {
  const source = { 'app/a.cpp': including('"ImGui.h"') };
  test.each([
    ['nothing', {}, [`error ${LIBRARY} app/a.cpp -> imgui.h`]],
    ['a submodule that cannot be read', { engine: UNREAD }, [`warning ${LIBRARY} app/a.cpp`]],
    ['a template', { 'ImGui.h.in': '' }, []],
    ['an ignored file', { '.gitignore': '/made/ImGui.h\n' }, []],
  ])('%s', async (_, files, findings) => expect(await findingsOf({ ...source, ...files })).toEqual(findings));

  test.each([
    ['ImGui', [`warning ${LIBRARY} a.cpp`]],
    ['imgui', [`error ${LIBRARY} a.cpp -> imgui/imgui.h`]],
  ])('a submodule named %s', async (name, findings) => {
    expect(await findingsOf({ [`vendor/${name}`]: UNREAD, 'a.cpp': including('<ImGui/imgui.h>') })).toEqual(findings);
  });

  test("one of Arduino's many libraries", async () => {
    expect(await findingsOf({ 'a.ino': including('<QList.h>') })).toEqual([`warning ${LIBRARY} a.ino`]);
    expect(await findingsOf({ 'a.ino': including('<freertos.h>') })).toEqual([`error ${LIBRARY} a.ino -> FreeRTOS.h`]);
  });

  test("an Arduino library's port to another SDK", async () => {
    expect(await findingsOf({ 'library.properties': '', 'ports/stm32/main.c': including('"spi.h"') })).toEqual([]);
  });
});

describe('the rest of the tree', () => {
  const users = (count, name) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [`${name}/${index}.c`, including(`<${name}>`)]));
  const added = { 'new.c': including('<Forge/actor.h>') };

  test.each([
    ['three files settle it', users(3, 'Forge/Actor.h'), [`error ${LIBRARY} new.c -> Forge/Actor.h`]],
    ['two make a guess', users(2, 'Forge/Actor.h'), [`warning ${LIBRARY} new.c`]],
    [
      'so does a split',
      { ...users(3, 'Forge/Actor.h'), 'old.c': including('<forge/actor.h>') },
      [`warning ${LIBRARY} new.c`],
    ],
    ['to respell is how a port begins', { ...users(3, 'Forge/Actor.h'), 'new.c': including('<Forge/Actor.h>') }, []],
  ])('%s', async (_, files, findings) => expect(await findingsAfter(files, added)).toEqual(findings));

  test.each([
    ['Trace.h', {}, [`error ${LIBRARY} new.c -> trace.h`]],
    ['Trace.h', { kit: UNREAD }, [`warning ${LIBRARY} new.c`]],
    ['Trace.h', { 'Trace.h.in': '' }, []],
    ['Config.h', {}, [`warning ${LIBRARY} new.c`]],
  ])('a bare name may be another file: %s beside %j', async (name, files, findings) => {
    const base = { ...users(3, name.toLowerCase()), ...files };
    expect(await findingsAfter(base, { 'new.c': including(`<${name}>`) })).toEqual(findings);
  });

  test.each([
    ['Forge/ACTOR.h', 'forge/Actor.h'],
    ['forge/Actor.h', 'Forge/ACTOR.h'],
  ])('of two equally common spellings the same one is named, whether a.c has %s or %s', async (first, second) => {
    const base = treeOf({ 'a.c': including(`<${first}>`), 'b.c': including(`<${second}>`) });
    const [{ message }] = await introduced(base, treeOf(added, base));
    expect(message).toContain('is spelled "Forge/ACTOR.h"');
  });

  test("a file's own includes do not count towards the majority", async () => {
    const source = including('<Forge/actor.h>', '<forge/actor.h>', '<Forge/Actor.h>');
    const finding = `error ${LIBRARY} new.c -> Forge/Actor.h`;
    expect(await findingsAfter(users(3, 'Forge/Actor.h'), { 'new.c': source })).toEqual([finding, finding]);
  });

  test('20,000 files that disagree cost little more than if they agreed', async () => {
    const spelled = (bits) =>
      'forgeactorstates'.replace(/./g, (letter, at) => ((bits >> at) & 1 ? letter.toUpperCase() : letter));
    const costOf = async (bitsOf, findings) => {
      const files = Array.from({ length: 20_000 }, (_, at) => [
        `${at % 200}/${at}.c`,
        including(`<${spelled(bitsOf(at))}.h>`),
      ]);
      const start = process.cpuUsage();
      expect(await findingsOf(Object.fromEntries(files))).toHaveLength(findings);
      return process.cpuUsage(start).user;
    };
    const agreed = await costOf(() => 0, 0);
    // One common spelling, and thousands of rare ones.
    expect(await costOf((at) => (at % 4 === 1 ? at : 0), 5_000)).toBeLessThan(10 * agreed);
  });

  test('a table wins over the majority spelling', async () => {
    expect(await findingsAfter(users(4, 'sdl2/sdl.h'), { 'new.c': including('<SDL2/SDL.h>') })).toEqual([]);
  });

  test('two versions of an SDK may differ', async () => {
    const source = '#if V5\n#include <Forge/Actor.h>\n#else\n#include <Forge/actor.h>\n#endif\n';
    expect(await findingsAfter(users(4, 'Forge/Actor.h'), { 'new.c': source })).toEqual([]);
  });
});

describe('generated headers', () => {
  test.each([
    ['forms/MainPane.ui', 'a.cpp', 'ui_MainPane.h'],
    ['src/Pane.h', 'src/a.cpp', 'moc_Pane.cpp'],
    ['src/Pane.cpp', 'src/Pane.cpp', 'Pane.moc'],
    ['Public/HeatZone.h', 'Public/HeatZone.h', 'HeatZone.generated.h'],
    ['proto/Kiln/Heat.proto', 'a.cpp', 'Kiln/Heat.pb.h'],
    ['proto/Heat.proto', 'a.cpp', 'Heat.grpc.pb.h'],
  ])('from %s', async (source, includer, name) => {
    expect(await findingsOf({ [source]: '', [includer]: including(`"${name}"`) })).toEqual([]);
    expect(await findingsOf({ [source]: '', [includer]: including(`"${name.toLowerCase()}"`) })).toEqual([
      `error reference-case ${includer} -> ${name}`,
    ]);
  });

  test('a rename of the source reaches the includers, and a move does not', async () => {
    const files = { 'src/pane.ui': HEADER, 'src/a.cpp': including('"ui_pane.h"') };
    expect(await findingsAfter(files, { 'src/pane.ui': null, 'src/view.ui': HEADER })).toEqual([
      'error reference-broken src/a.cpp -> ui_view.h',
    ]);
    expect(await findingsAfter(files, { 'src/pane.ui': null, 'forms/pane.ui': HEADER })).toEqual([]);
  });
});

describe('the includes of other languages', () => {
  test.each([
    ['a.cpp', 'import "gauge.inc";'],
    ['a.cppm', 'export import "gauge.inc";'],
    ['a.s', '\t.include "gauge.inc"'],
    ['a.S', 'logo: .incbin "gauge.inc", 4'],
    ['a.asm', "%include 'gauge.inc'"],
    ['a.asm', 'INCLUDE gauge.inc ; macros'],
    ['a.f90', "      include 'gauge.inc'"],
    ['a.proto', 'syntax = "proto3";\nimport public "gauge.inc";'],
    ['a.ui', '<ui><customwidget><header>gauge.inc</header></customwidget></ui>'],
  ])('%s: %j', async (path, source) => {
    expect(await findingsOf({ 'Gauge.inc': '', [path]: source })).toEqual([
      `error reference-case ${path} -> Gauge.inc`,
    ]);
  });

  test.each([
    ['a.cpp', '// import "gauge.inc";'],
    ['a.s', '/*\n.include "gauge.inc"\n*/'],
    ['a.asm', '; include gauge.inc'],
    ['a.f', "C     include 'gauge.inc'"],
    ['a.proto', '/*\nimport "gauge.inc";\n*/'],
    ['a.ui', '<!-- <header>gauge.inc</header> -->'],
  ])('not in a comment of %s', async (path, source) => {
    expect(await findingsOf({ 'Gauge.inc': '', [path]: source })).toEqual([]);
  });
});
