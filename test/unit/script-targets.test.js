import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../scripts/lib/sandbox.js';
import { pathsOf, pathsOfFolder, targetsIn, touch } from '../support/script-targets.js';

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
    ['QMAKE_CXXFLAGS += -isystem $$PWD/a\nINCLUDEPATH += $$OUT_PWD $$[QT_INSTALL_HEADERS]', '. a +'],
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

describe('a reader that is given its own words in any order', () => {
  const CMAKE_COMMANDS = `set list string file math if elseif else endif foreach endforeach while endwhile function endfunction macro endmacro f
    add_library target_sources target_link_libraries target_include_directories include_directories set_property get_property cmake_path
    get_filename_component cmake_parse_arguments find_path find_package include add_subdirectory project return break set_target_properties`;
  const CMAKE_WORDS = `f V a main.c lib 0 -1 2 "" \${V} \${ARGN} \${U} $<1: > * APPEND GET INSERT REMOVE_AT TRANSFORM FILTER REGEX REPLACE MATCHES
    SUBSTRING GLOB_RECURSE RELATIVE RANGE IN LISTS PUBLIC ALIAS TARGET PROPERTY PROPERTIES CACHE PARENT_SCOPE NOT AND PARSE_ARGV constructor __proto__`;
  const FUNCTIONS =
    'subst patsubst filter word wordlist dir addprefix wildcard shell if or foreach call eval constructor';
  const LINES = {
    'CMakeLists.txt': ({ any, some }) => `${any(CMAKE_COMMANDS)}(${some(CMAKE_WORDS, ' ')})`,
    Makefile: ({ any, some }) =>
      `${any('V= V:= V+= all: %.o: main.o: all:V= \tcc ifdef else endif include define endef vpath')} $(${any(FUNCTIONS)} ${some('V $V % a main.c , , -Ia find -type * 1 -1 $< $^', ' ')}) ${some('main.c main.o %.c : | -c -I', ' ')}`,
    'meson.build': ({ any, some }) =>
      `v ${any('= +=')} ${any("executable files join_paths subdir dependency subproject get_variable set_variable declare_dependency v.get v.format 'a'.join 'a'.split meson.override_dependency")}(${some("v 'a' [] {} 1 v[0] v+v -v dependencies:v include_directories:v kwargs:v", ',')})`,
    'premake5.lua': ({ any, some }) =>
      `${any('v= v.x= v[1]= ;')}${any('project workspace includedirs files include location path.join table.insert ipairs v v.x os.matchdirs')}(${some('v "a" "**" "%{v.x}" {} {v} 1 nil v..v v[1] function(x)v(x)end', ',')})`,
    'app.pro': ({ any, some }) =>
      `${any('SOURCES= INCLUDEPATH+= V= V~= V-= for(v,V){ } a:b{ include( defineTest(f){ f(')} ${some('a main.c $$V $${V} $$files( $$dirname( $$quote( ) * " ,', ' ')}`,
    'platformio.ini': ({ any, some }) =>
      `${any('[env:a] [env] [platformio] extends= build_flags= src_dir= lib_deps= extra_configs=')}${some('env:a -I a ${env.build_flags} $PROJECT_SRC_DIR * ..', ' ')}`,
  };

  test.each(Object.keys(LINES))('gives only files and folders of the tree: %s', (name) => {
    const random = seededRandom(7);
    const any = (words) => words.split(/[ \n]+/).at(Math.floor(random() * words.split(/[ \n]+/).length));
    const some = (words, separator) =>
      Array.from({ length: Math.floor(random() * 5) }, () => any(words)).join(separator);
    for (let round = 0; round < Number(process.env.CASEGATE_PROJECTS ?? 100); round++) {
      const text = Array.from({ length: 12 }, () => LINES[name]({ any, some })).join('\n');
      const files = { ...TREE, [name]: text };
      for (const { sources, includeDirs } of targetsIn(files)) {
        expect(Object.keys(files), text).toEqual(expect.arrayContaining(sources));
        for (const { path } of includeDirs)
          expect(['', 'a', 'b', 'c', 'lib', 'lib/inc', 'lib/own'], text).toContain(path);
      }
    }
  });
});
