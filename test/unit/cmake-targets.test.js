import { describe, expect, test } from 'vitest';
import { pathsOf, pathsOfFolder, targetsIn, touch } from '../support/script-targets.js';

const TREE = touch('main.c a/a.h b/b.h c/c.h lib/lib.c lib/inc/l.h lib/own/o.h');
const APP = 'add_executable(app main.c)\n';
const project = (body, more) => ({ ...TREE, 'CMakeLists.txt': `project(kiln C)\n${body}\n`, ...more });
const pathOf = (body, more) => pathsOf('main.c', project(body, more)).join(' | ');
/** The path that `${V}` gives after the statements. */
const valueOf = (body, more) => pathOf(`${body}\n${APP}target_include_directories(app PRIVATE \${V})`, more);

describe('the targets of CMake', () => {
  test('a target has its origin, folder, sources and include directories as Git spells them', () => {
    expect(
      targetsIn(project('add_executable(app MAIN.C gone.c)\n\ntarget_include_directories(app PRIVATE LIB\\\\Inc)')),
    ).toEqual([
      {
        name: 'app',
        origin: { path: 'CMakeLists.txt', line: 2 },
        sources: ['main.c'],
        folder: '',
        includeDirs: [{ path: 'lib/inc', origin: { path: 'CMakeLists.txt', line: 4 } }],
        gaps: [],
      },
    ]);
  });

  test.each([
    [`include_directories(a)\n${APP}include_directories(b)\ninclude_directories(BEFORE c)`, 'c a b'],
    [`${APP}target_include_directories(app PRIVATE a INTERFACE b PUBLIC c)`, 'a c'],
    [`set(CMAKE_INCLUDE_CURRENT_DIR ON)\n${APP}`, '. +'],
    [`include_directories(SYSTEM a)\ninclude_directories(BEFORE b c)\n${APP}`, 'c b a'],
    [`${APP}target_compile_options(app PRIVATE -Wall -I\${CMAKE_SOURCE_DIR}/a -Ib)`, 'a +'],
    [`set(CMAKE_C_FLAGS "\${CMAKE_C_FLAGS} -iquote \${CMAKE_SOURCE_DIR}/a")\n${APP}`, '"a"'],
    [`${APP}set_property(TARGET app APPEND PROPERTY INCLUDE_DIRECTORIES \${kiln_SOURCE_DIR}/a)`, 'a'],
    [`${APP}set_source_files_properties(main.c PROPERTIES INCLUDE_DIRECTORIES \${kiln_SOURCE_DIR}/a)`, 'a'],
    [`${APP}target_sources(app PUBLIC FILE_SET HEADERS BASE_DIRS a FILES a/a.h)`, 'a'],
    [`${APP}target_include_directories(app PUBLIC $<BUILD_INTERFACE:a b> $<INSTALL_INTERFACE:c>)`, 'a b'],
    [`${APP}target_include_directories(app PUBLIC "$<$<CONFIG:Debug>:a>" $<IF:$<BOOL:\${X}>,b,c>)`, 'a b c'],
    [`${APP}target_include_directories(app PUBLIC $<JOIN:a,b>)`, '?'],
    [`${APP}frobnicate(app)`, '?'],
    [`${APP}install(TARGETS app)\nfrobnicate(other)`, ''],
    [`include(cmake/Missing.cmake)\n${APP}`, '?'],
    [`include(GNUInstallDirs)\ninclude(local.cmake OPTIONAL)\n${APP}`, ''],
    [`${APP}target_link_libraries(app m Threads::Threads)`, '+'],
    [`${APP}target_link_libraries(app \${EXTRA})`, '?'],
    [`${APP}add_library(`, '?'],
  ])('%s', (body, expected) => expect(pathOf(body)).toBe(expected));

  const LIBRARY = {
    'lib/CMakeLists.txt': `add_library(lib lib.c)
add_library(kiln::lib ALIAS lib)
target_include_directories(lib PUBLIC inc PRIVATE own)
target_link_libraries(lib PRIVATE hidden INTERFACE passed)
add_library(hidden INTERFACE)
target_include_directories(hidden INTERFACE ../a)
add_library(passed INTERFACE)
target_include_directories(passed INTERFACE ../b)
target_link_libraries(passed INTERFACE lib)`,
  };

  test('usage requirements pass through aliases and cycles, and to a library that is defined later', () => {
    const files = project(
      `${APP}target_link_libraries(app kiln::lib)\nadd_subdirectory(lib)\ninclude_directories(c)`,
      LIBRARY,
    );
    expect(pathsOf('main.c', files)).toEqual(['c lib/inc b']);
    expect(pathsOf('lib/lib.c', files)).toEqual(['lib/inc lib/own a']);
  });

  test.each([
    ['if(WIN32)\nset(OS a)\nelse()\nset(OS b)\nendif()\nset(V ${CMAKE_SOURCE_DIR}/${OS}/.)', 'a b'],
    ['set(V a)\noption(X "" OFF)\nif(X)\nlist(APPEND V b)\nendif()', 'a b'],
    ['set(X OFF)\nif(X OR (NOT EXISTS ${CMAKE_SOURCE_DIR}/a))\nset(V a)\nelse()\nset(V b)\nendif()', 'b'],
    [
      'function(f out)\nset(${out} ${ARGN} PARENT_SCOPE)\nset(W c)\nendfunction()\nset(W b)\nf(V a ${W})\nlist(APPEND V ${W})',
      'a b',
    ],
    ['function(f)\nif(X)\nset(V a PARENT_SCOPE)\nreturn()\nendif()\nset(V b PARENT_SCOPE)\nendfunction()\nf()', 'a b'],
    [
      'macro(m)\ncmake_parse_arguments(P "Q" "N" "D" ${ARGN})\nif(NOT P_Q)\nset(V ${P_D})\nendif()\nendmacro()\nm(N c D a b)',
      'a b',
    ],
    ['foreach(d IN ITEMS inc own)\nset(V ${V} lib/${d})\nendforeach()', 'lib/inc lib/own'],
    ['set(V inc own x)\nlist(REMOVE_ITEM V x)\nlist(TRANSFORM V PREPEND lib/)', 'lib/inc lib/own'],
    [
      'file(GLOB_RECURSE H lib/*.h)\nforeach(h ${H})\nget_filename_component(d ${h} DIRECTORY)\nlist(APPEND V ${d})\nendforeach()',
      'lib/inc lib/own',
    ],
    ['file(GLOB V RELATIVE ${CMAKE_SOURCE_DIR} ?)\nlist(FILTER V EXCLUDE REGEX "^(b|x)+$")', 'a c'],
    ['string(REGEX REPLACE "x(.*)y" "lib/\\\\1" V xincy)', 'lib/inc'],
    ['find_package(ZLIB)\nset(V ${ZLIB_INCLUDE_DIRS} ${CMAKE_BINARY_DIR}/gen /usr/include ../up)', '+'],
    ['find_path(V l.h PATHS ${CMAKE_SOURCE_DIR}/lib PATH_SUFFIXES inc own)', 'lib/inc +'],
    ['set(V a)\nfrobnicate(V)', 'a ?'],
    ['set(Z_FOUND OFF)\nfind_package(Z)\nset(V a)\nif(Z_FOUND)\nset(V b)\nendif()', 'a b'],
    ['set(V a ${NEVER_SET}/include)', 'a ?'],
    ['get_filename_component(V ${NEVER_SET}/a NAME)', '?'],
    ['set(V ${CMAKE_BINARY_DIR}/../a)', '?'],
  ])('%s', (body, expected) => expect(valueOf(body)).toBe(expected));

  test('an included file knows its own folder', () => {
    const more = { 'lib/Paths.cmake': 'set(V ${CMAKE_CURRENT_LIST_DIR}/inc a)' };
    expect(valueOf('list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/lib)\ninclude(Paths)', more)).toBe('lib/inc a');
  });

  test('a library that a submodule may define makes the path partial', () => {
    const more = { ext: { submodule: '1'.repeat(40) } };
    expect(pathOf(`add_subdirectory(ext)\n${APP}target_link_libraries(app kit)`, more)).toBe('?');
    expect(pathOf(`add_subdirectory(ext)\n${APP}include_directories(ext/inc)`, more)).toBe('ext/inc');
  });

  test('a directory without targets stands for its folder', () => {
    expect(pathsOfFolder('', project('include_directories(. a)'))).toEqual(['. a']);
  });

  test('a CMakeLists.txt that no add_subdirectory names is partial, unless it starts a project', () => {
    const list = 'add_library(lib lib.c)\ninclude_directories(${CMAKE_SOURCE_DIR}/a)';
    expect(pathsOf('lib/lib.c', project('', { 'lib/CMakeLists.txt': list }))).toEqual(['a ?']);
    expect(pathsOf('lib/lib.c', project('', { 'lib/CMakeLists.txt': `project(lib)\n${list}` }))).toEqual(['+']);
  });

  test('a project inside one whose subdirectories are not known is partial', () => {
    const more = { 'lib/CMakeLists.txt': 'project(lib)\nadd_library(lib lib.c)' };
    expect(pathsOf('lib/lib.c', project('add_subdirectory(${PART})', more))).toEqual(['?']);
  });

  test('a toolchain file that the project names is read', () => {
    const list = `set(CMAKE_TOOLCHAIN_FILE arm.cmake)\nproject(kiln)\n${APP}`;
    expect(pathsOf('main.c', { ...TREE, 'CMakeLists.txt': list, 'arm.cmake': 'include_directories(a)' })).toEqual([
      'a',
    ]);
  });

  test('the main component of ESP-IDF sees the public folders of all others', () => {
    const files = {
      ...touch('main/app.c components/led/led.c components/led/include/led.h components/led/priv/p.h'),
      'CMakeLists.txt': 'include($ENV{IDF_PATH}/tools/cmake/project.cmake)\nproject(kiln)',
      'main/CMakeLists.txt': 'idf_component_register(SRCS "app.c" INCLUDE_DIRS ".")',
      'components/led/CMakeLists.txt':
        'idf_component_register(SRC_DIRS . INCLUDE_DIRS include PRIV_INCLUDE_DIRS priv REQUIRES driver)',
    };
    expect(pathsOf('main/app.c', files)).toEqual(['main components/led/include +']);
    expect(pathsOf('components/led/led.c', files)).toEqual(['components/led/include components/led/priv +']);
  });

  test.each([
    ['recursion', 'function(f)\nf()\nf()\nf()\nf()\nendfunction()\nf()'],
    ['an endless loop', 'while(1)\nendwhile()'],
    ['a list that doubles', `set(V a)\n${'set(V ${V} ${V})\n'.repeat(60)}`],
    ['deep nesting', `${'if(X)\n'.repeat(20000)}${'endif()\n'.repeat(20000)}`],
  ])('%s ends the include path with an unknown part', (_, body) => expect(pathOf(APP + body)).toBe('?'));

  test('a regular expression does not backtrack', () => {
    expect(valueOf(`set(V b ${'a'.repeat(200)})\nlist(FILTER V INCLUDE REGEX "^(a*)*b")`)).toBe('b');
  });
});
