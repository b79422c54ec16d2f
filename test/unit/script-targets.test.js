import { describe, expect, test } from 'vitest';
import { pathsOf, pathsOfFolder, touch } from '../support/script-targets.js';

const TREE = touch('main.c a/a.h b/b.h c/c.h lib/lib.c lib/inc/l.h lib/own/o.h');
const pathOf = (files, source = 'main.c') => pathsOf(source, { ...TREE, ...files }).join(' | ');

describe('the targets of Meson', () => {
  const meson = (text, more) => pathOf({ 'meson.build': `project('kiln', 'c')\n${text}\n`, ...more });
  const valueOf = (text) => meson(`${text}\nexecutable('app', 'main.c', include_directories: v)`);

  test.each([
    ["v = [include_directories('a', 'B'), 'c']", '. a b c +'],
    ["v = ['a']\nif get_option('x')\n  v += 'b'\nelif false\n  v += 'c'\nendif", '. a b +'],
    ["d = host_machine.system() == 'windows' ? 'inc' : 'own'\nv = 'lib' / d", '. lib/inc lib/own +'],
    [
      "v = []\nforeach k, d : {'x': 'inc', 'y': 'own'}\n  if k == 'x'\n    continue\n  endif\n  v += f'lib/@d@'\nendforeach",
      '. lib/own +',
    ],
    ["v = [join_paths('lib', 'inc'), '@0@/own'.format('lib')] # 'a'", '. lib/inc lib/own +'],
    ["v = get_option('folder')", '. ?'],
    ["v = run_command('x').stdout().strip()", '. ?'],
  ])('%s', (text, expected) => expect(valueOf(text)).toBe(expected));

  test('a dependency brings its folders, from where they were named', () => {
    const more = {
      'lib/meson.build':
        "z = declare_dependency(include_directories: 'own')\ndep = declare_dependency(include_directories: include_directories('inc'), dependencies: [z, dependency('zlib')])\nsrc = files('../main.c')",
    };
    expect(
      meson("subdir('lib')\nexecutable('app', src, dependencies: dep, implicit_include_directories: false)", more),
    ).toBe('lib/inc lib/own +');
  });

  test('a subproject in the tree supplies a dependency', () => {
    const more = { 'subprojects/z/meson.build': "project('z')\nz_dep = declare_dependency(include_directories: '.')" };
    expect(meson("executable('app', 'main.c', dependencies: dependency('z', fallback: ['z', 'z_dep']))", more)).toBe(
      '. subprojects/z +',
    );
  });

  test('a syntax error makes the path partial', () => expect(meson("executable('app', 'main.c')\nx = [")).toBe('. ?'));
});

describe('the targets of qmake', () => {
  const qmake = (text, more) => pathOf({ 'app.pro': `SOURCES += main.c\n${text}\n`, ...more });

  test.each([
    ['INCLUDEPATH += a \\\n  $$PWD/b "$${PWD}/c"', '. a b c +'],
    ['INCLUDEPATH = a\nwin32 {\n  INCLUDEPATH += b\n} else: INCLUDEPATH += c', '. a b c +'],
    ['D = inc\nunix:D = own\nINCLUDEPATH += lib/$$D', '. lib/inc lib/own +'],
    ['L = inc own\nfor(d, L): INCLUDEPATH += $$clean_path(lib/$$d)\nINCLUDEPATH -= lib/inc', '. lib/own +'],
    ['QMAKE_CXXFLAGS += -isystem $$PWD/a\nINCLUDEPATH += $$OUT_PWD $$[QT_INSTALL_HEADERS]', 'a . +'],
    ['INCLUDEPATH += $$SDK/include', '. ?'],
    ['include(gone.pri)', '. ?'],
  ])('%s', (text, expected) => expect(qmake(text)).toBe(expected));

  test("a relative path in an included file starts at the project's folder", () => {
    const more = { 'lib/lib.pri': 'INCLUDEPATH += $$PWD/inc a $$TOP/b', '.qmake.conf': 'TOP = $$PWD' };
    expect(qmake('!include(lib/lib.pri) { error(no) }', more)).toBe('. lib/inc a b +');
  });
});

describe('the targets of Premake', () => {
  const premake = (text, more) =>
    pathOf({ 'premake5.lua': `workspace "w"\nproject "app"\n  files { "*.c" }\n${text}\n`, ...more });

  test.each([
    ['includedirs { "a", \'b\' } -- "c"\nfilter "system:windows"\n  externalincludedirs "c"', 'a b c'],
    ['local root = path.getabsolute("lib")\nincludedirs { root .. "/inc", path.join(root, "own") }', 'lib/inc lib/own'],
    ['Dirs = {}\nDirs["x"] = "%{wks.location}/a"\nincludedirs { "%{Dirs.x}" }', 'a'],
    [
      'function use(d) includedirs { "lib/" .. d } end\nfor _, d in ipairs { "inc", "own" } do use(d) end',
      'lib/inc lib/own',
    ],
    ['local t = { "a" }\nif os.is("linux") then table.insert(t, "b") end\nincludedirs(t)', 'a b'],
    ['includedirs { _OPTIONS.x and "a" or "b", "lib/**" }', 'a b lib/inc lib/own'],
    ['--[[\nincludedirs "a"\n]]\nincludedirs { os.getenv("SDK") .. "/inc" }', '?'],
    ['dofile "tools/helpers.lua"', '?'],
    ['function f() f() f() end f()', '?'],
  ])('%s', (text, expected) => expect(premake(text)).toBe(expected));

  test("a project has its workspace's folders, and paths start at its own script", () => {
    const files = {
      'premake5.lua': 'workspace "w"\nincludedirs "a"\ninclude "lib"',
      'lib/premake5.lua': 'project "l"\nfiles "**.c"\nincludedirs "inc"',
    };
    expect(pathOf(files, 'lib/lib.c')).toBe('a lib/inc');
  });
});

describe('the targets of PlatformIO', () => {
  const tree = touch('src/main.c include/i.h a/a.h b/b.h lib/led/src/led.h lib/flat/f.h');
  const platformio = (text) => pathsOfFolder('src', { ...tree, 'platformio.ini': text });
  const DEFAULTS = 'include src lib/flat lib/led/src';

  test('each environment has its flags, the default folders and the libraries', () => {
    const text =
      '[env]\nbuild_flags = -Ia ; -Ib\n[env:x]\n[env:y]\nextends = base\n[base]\nbuild_flags =\n  -I $PROJECT_DIR/b\n  ${env.build_flags}';
    expect(platformio(text)).toEqual([`a ${DEFAULTS} +`, `b a ${DEFAULTS} +`]);
  });

  test.each(['extra_scripts = pre:x.py', 'build_flags = !python x.py', 'build_flags = -I${sysenv.X}'])(
    '%s makes the path partial',
    (line) => {
      expect(platformio(`[env:x]\n${line}`)).toEqual([`${DEFAULTS} ?`]);
    },
  );
});
