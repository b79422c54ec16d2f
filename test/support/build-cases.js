// Small builds, each with its expected verdict. A unit test checks casegate against them, and another test the real tools.
//   builds:  it builds on Linux, and nothing is reported
//   passes:  it builds on Linux, and there is a warning
//   fixed:  it fails and is blocked, and builds once the fixes are made
//   blocked: it fails and is blocked, and no edit of a path is sure to fix it
//   warned:  it fails, and there is a warning
// A row is a title, the main build file, the other files, and perhaps a change: `old>new`.
import { introduced, treeOf } from './memory.js';

const link = (inputs) => `app: ${inputs}\n\t$(CC) -o $@ $^\n`;
const COMPILE = '\n\t$(CC) -c $< -o $@\n';
const USES_LED = '#include <led.h>\nint main(void) { return 0; }\n';

// prettier-ignore
const make = {
  builds: [
    ['a list that gets a prefix', `S = Kiln.c\n${link('$(addprefix src/,$(S))')}`, 'kiln.c src/Kiln.c'],
    ['a list that gets a prefix by a pattern', `S = Kiln.c\n${link('$(S:%=src/%)')}`, 'kiln.c src/Kiln.c'],
    ['a list that gets a prefix in a loop', `S = Kiln.c\n${link('$(foreach f,$(S),src/$f)')}`, 'kiln.c src/Kiln.c'],
    ['a list that gets a prefix in a function', `in = $(addprefix src/,$(1))\nS = Kiln.c\n${link('$(call in,$(S))')}`, 'kiln.c src/Kiln.c'],
    ['an object with a rule of its own', `${link('Kiln.o')}Kiln.o: kiln.c${COMPILE}`, 'kiln.c'],
    ['an object with a rule of its own, whose source is only listed', `${link('kiln.o')}kiln.o:\n\techo 'int main(){}' | $(CC) -xc -c - -o $@\n`, 'kiln.c', 'kiln.c>old/kiln.c'],
    ['a source that a rule makes', `${link('Kiln.c')}Kiln.c: kiln.c\n\tcp $< $@\n`, 'kiln.c'],
    ['a source that a pattern makes', `${link('Kiln.c')}%.c: %.c.in\n\tcp $< $@\n`, 'kiln.c Kiln.c.in'],
    ['a source along VPATH', `VPATH = src\n${link('Kiln.c')}`, 'kiln.c src/Kiln.c'],
    ['a source that moves along VPATH', `VPATH = src:lib\n${link('kiln.o')}`, 'src/kiln.c src/a.c lib/b.c', 'src/kiln.c>lib/kiln.c'],
    ['a recipe that changes folder', 'app:\n\tcd src && $(CC) Kiln.c -o ../app\n', 'kiln.c src/Kiln.c'],
    ['a folder that the recipe makes', 'app:\n\tmkdir -p Out\n\tcd Out && $(CC) ../out/kiln.c -o ../app\n', 'out/kiln.c'],
    ['a name that is only printed', `${link('kiln.c')}\techo Kiln.c\n`, 'kiln.c'],
    ['both spellings of a folder', link('$(wildcard Src/*.c src/*.c)'), 'src/kiln.c'],
    ['both spellings of an include folder', 'app:\n\t$(CC) -IInc -Iinc a.c -o app\n', 'a.c inc/led.h'],
    ['phony targets', `${link('kiln.c')}.PHONY: Kiln Docs\nall: Kiln Docs\n`, 'kiln.c docs'],
    ['a backslash for Windows', `ifeq ($(OS),Windows_NT)\nS = src\\kiln.c\nelse\nS = src/kiln.c\nendif\n${link('$(S)')}`, 'src/kiln.c'],
    ['a header that is made under another name', 'app: kiln.c Stamp.h\n\t$(CC) $< -o $@\nStamp.h:\n\ttouch $@\n', 'kiln.c stamp.h'],
    ['a program that a template of rules makes', 'define P\n$(1):\n\ttouch app\nendef\nall: Kiln\n$(eval $(call P,Kiln))\n', 'kiln.c'],
    ['a file that a pattern for any name makes', 'app: Notes.txt\n\ttouch $@\n%.txt: %.md\n\tcp $< $@\n', 'Notes.md notes.txt'],
  ],
  passes: [
    ['a file that is left out, and then moved', `OLD = old.c\n${link('$(filter-out $(OLD),$(wildcard *.c))')}`, 'kiln.c old.c', 'old.c>attic/old.c'],
    ['a source that Git ignores', `$(shell cp kiln.c Kiln.c)\n${link('Kiln.c')}`, { 'kiln.c': undefined, '.gitignore': '/Kiln.c\n' }],
    ['a list that an included file gives a prefix', 'S = Kiln.c\ninclude rules.mk\n', { 'kiln.c': '', 'src/Kiln.c': undefined, 'rules.mk': link('$(addprefix src/,$(S))') }],
  ],
  fixed: [
    ['a source', link('Src/kiln.c'), 'src/kiln.c'],
    ['a source whose name another folder has', link('Kiln.c'), 'kiln.c tests/Kiln.c'],
    ['a source in a recipe', 'app:\n\t$(CC) Kiln.c -o app\n', 'kiln.c'],
    ['an object', `O = Kiln.o\n${link('$(O)')}`, 'kiln.c'],
    ['an object in a folder of its own', `${link('obj/Kiln.o')}obj/%.o: src/%.c\n\tmkdir -p $(@D)${COMPILE}`, 'src/kiln.c'],
    ['an object of a static pattern', `O = Kiln.o\n${link('$(O)')}$(O): %.o: %.c${COMPILE}`, 'kiln.c'],
    ['an object that a recipe compiles by its stem', `${link('kiln.o')}kiln.o: kiln.c\n\t$(CC) -c $*.c -o $@\n`, 'kiln.c', 'kiln.c>oven.c'],
    ['the folder of a pattern', `${link('kiln.o')}%.o: Src/%.c${COMPILE}`, 'src/kiln.c'],
    ['a program that a built-in rule makes', 'app: Kiln\n\ttouch $@\n', 'kiln.c'],
    ['a prerequisite that is no source', 'app: Data/Table.csv\n\tcp $< $@\n', 'data/table.csv'],
    ['a linker script', 'LD_FILE = Flash.ld\napp:\n\tld -T$(LD_FILE) -b binary Makefile -o app\n', { 'flash.ld': 'SECTIONS {}\n' }],
    ['a linker script among options', 'app:\n\t$(CC) -r -nostdlib -Wl,-T,Flash.ld,-z,muldefs kiln.c -o app\n', { 'kiln.c': undefined, 'flash.ld': 'SECTIONS {}\n' }],
    ['VPATH', `VPATH = lib:Src\n${link('kiln.c')}`, 'src/kiln.c'],
    ['vpath', `vpath %.c src\n${link('Kiln.o')}`, 'src/kiln.c'],
    ['a wildcard', link('$(wildcard Src/*.c)'), 'src/kiln.c'],
    ['a backslash', link('src\\kiln.c'), 'src/kiln.c'],
    ['another Makefile', 'app:\n\t$(MAKE) -C Sub\n\t$(MAKE) -f Last.mk\n', { 'sub/Makefile': 'a:\n', 'last.mk': 'a:\n\ttouch app\n' }],
    ['a change of folder', 'app:\n\tcd Src && $(CC) kiln.c -o ../app\n', 'src/kiln.c'],
    ['a source in an included file', `include mk/files.mk\n${link('$(S)')}`, { 'mk/files.mk': 'S = Kiln.c\n', 'kiln.c': undefined }],
    ['a rename, with its object everywhere', 'app: a.o util.o\n\t$(CC) -o app a.o util.o\nutil.o: util.c util.h\n', 'a.c util.c util.h', 'util.c>tools.c'],
    ['a change of case, with its object', `${link('util.o')}util.o: util.c\n\t$(CC) -c util.c\n`, 'util.c', 'util.c>Util.c'],
    ['a move whose object stays', `${link('util.o')}util.o: util.c\n\t$(CC) -c util.c\n`, 'util.c', 'util.c>lib/tools.c'],
    ['a move, with objects named after the sources', `S = util.c\n${link('$(S:.c=.o)')}`, 'util.c', 'util.c>lib/util.c'],
    ['a move of a folder along VPATH', `VPATH = src\n${link('kiln.o')}`, 'src/kiln.c', 'src/kiln.c>lib/kiln.c'],
    ['a move of an include folder', 'app: inc/led.h\n\t$(CC) -Iinc a.c -o app\n', { 'a.c': USES_LED, 'inc/led.h': 'int led;\n' }, 'inc/led.h>api/led.h'],
    ['a rename in a list with a prefix', `S = kiln.c\n${link('$(addprefix src/,$(S))')}`, 'src/kiln.c', 'src/kiln.c>src/oven.c'],
  ],
  blocked: [
    ['a move that the rule for objects cannot follow', `${link('util.o')}.c.o:\n\t$(CC) -c $<\n`, 'util.c', 'util.c>lib/util.c'],
    ['a move to a folder that the objects lack', `S = util.c\n${link('$(S:%.c=obj/%.o)')}obj/%.o: %.c${COMPILE}`, 'util.c obj/keep', 'util.c>lib/util.c'],
    ['a move out of VPATH', `VPATH = src\n${link('kiln.o')}`, 'src/kiln.c src/a.c', 'src/kiln.c>lib/kiln.c'],
    ['a rename of the object that a program is linked from', 'app: app.o util.o\n', 'app.c util.c', 'app.c>start.c'],
    ['a rename of the source of a program', 'app: kiln\n\t./kiln && touch $@\n', 'kiln.c', 'kiln.c>oven.c'],
    ['a stem in a list', `M = Kiln\n${link('$(addsuffix .o,$(M))')}`, 'kiln.c'],
  ],
};

const app = (sources) => `add_executable(app ${sources})`;
const PARSES =
  'function(demo)\ncmake_parse_arguments(D "FAST" "NAME" "FILES;SKIP" ${ARGN})\nadd_executable(${D_NAME} ${D_FILES})\nendfunction()\n';
const SUB = { 'sub/CMakeLists.txt': 'add_custom_target(probe)\n' };

// prettier-ignore
const cmake = {
  builds: [
    ['a configure check', `set(CMAKE_EXTRA_INCLUDE_FILES time.h)\nfind_path(P Kiln.c)\n${app('kiln.c')}`, 'kiln.c Time.h'],
    ['a list that gets a prefix', `set(S Kiln.c)\nlist(TRANSFORM S PREPEND src/)\n${app('${S}')}`, 'kiln.c src/Kiln.c'],
    ['a list that gets a prefix in a loop', `foreach(f Kiln.c)\nlist(APPEND S src/\${f})\nendforeach()\n${app('${S}')}`, 'kiln.c src/Kiln.c'],
    ['a generated source', `configure_file(v.in Kiln.c)\n${app('Kiln.c')}`, 'kiln.c v.in'],
    ['a branch that is switched off', `if(0)\n${app('Kiln.c')}\nelse()\n${app('kiln.c')}\nendif()`, 'kiln.c'],
    ['both spellings, under a test', 'if(EXISTS ${CMAKE_SOURCE_DIR}/Sub)\nadd_subdirectory(Sub)\nelse()\nadd_subdirectory(sub)\nendif()', SUB],
    ['a backslash for Windows', `if(WIN32)\n${app('src\\\\kiln.c')}\nendif()`, 'src/kiln.c'],
    ['a variable that is set again', `set(D Src)\nset(D src)\n${app('${D}/kiln.c')}`, 'src/kiln.c'],
    ['a module of the tree with a name like one of CMake', 'list(APPEND CMAKE_MODULE_PATH ${CMAKE_SOURCE_DIR}/cmake)\ninclude(Ctest)', 'cmake/Ctest.cmake'],
    ['a module that moves along the path', 'list(APPEND CMAKE_MODULE_PATH ${CMAKE_SOURCE_DIR}/a ${CMAKE_SOURCE_DIR}/b)\ninclude(Flags)', 'a/Flags.cmake a/x b/y', 'a/Flags.cmake>b/Flags.cmake'],
    ['a target with the name of a Windows library', `add_library(Version kiln.c)\n${app('kiln.c')}\ntarget_link_libraries(app Version)`, 'kiln.c'],
    ['a library for MSVC alone', `${app('kiln.c')}\nif(MSVC)\ntarget_link_libraries(app Ws2_32)\nendif()`, 'kiln.c'],
    ['a project inside that is built alone', app('kiln.c'), { 'kiln.c': undefined, 'demo/Kiln.c': undefined, 'demo/CMakeLists.txt': `project(d)\n${app('${CMAKE_SOURCE_DIR}/Kiln.c')}` }],
  ],
  passes: [
    ['a source that is taken out again', `set(S kiln.c Old.c)\nlist(REMOVE_ITEM S Old.c)\n${app('${S}')}`, 'kiln.c old.c'],
    ['a list that nothing uses', 'set(S kiln.c)', 'kiln.c', 'kiln.c>oven.c'],
    ['an argument that a function ignores', `${PARSES}demo(NAME app FILES kiln.c SKIP old.c)`, 'kiln.c old.c', 'old.c>attic/old.c'],
    ['a Windows library', `${app('kiln.c')}\nif(WIN32)\ntarget_link_libraries(app Ws2_32)\nendif()`, 'kiln.c'],
    ['a package that may be absent', 'find_package(threads)', ''],
  ],
  fixed: [
    ['a variable set in each branch', `if(UNIX)\nset(S Posix.c)\nelse()\nset(S win.c)\nendif()\n${app('${S}')}`, 'posix.c win.c'],
    ['a loop', `foreach(f IN ITEMS a.c B.c)\nlist(APPEND S src/\${f})\nendforeach()\n${app('${S}')}`, 'src/a.c src/b.c'],
    ['the argument of a function', `function(demo f)\n${app('${f}')}\nendfunction()\ndemo(Kiln.c)`, 'kiln.c'],
    ['a numbered argument', `macro(demo)\n${app('${ARGV0}')}\nendmacro()\ndemo(kiln.c)`, 'kiln.c', 'kiln.c>oven.c'],
    ['parsed arguments', `${PARSES}demo(FAST NAME app FILES a.c kiln.c)`, 'a.c kiln.c', 'kiln.c>oven.c'],
    ['a list in a quoted string', `set(S "a.c;Kiln.c")\n${app('${S}')}`, 'a.c kiln.c'],
    ['a source for one platform', app('a.c $<$<PLATFORM_ID:Linux>:Kiln.c>'), 'a.c kiln.c'],
    ['a backslash', app('src\\\\kiln.c'), 'src/kiln.c'],
    ['a glob', `file(GLOB S Src/*.c)\n${app('${S}')}`, 'src/kiln.c'],
    ['a folder that is copied', 'file(COPY Assets DESTINATION .)', 'assets/a.png'],
    ['the module path', 'list(APPEND CMAKE_MODULE_PATH ${CMAKE_SOURCE_DIR}/CMake)\ninclude(Flags)', 'cmake/Flags.cmake'],
    ['a module, from a list beneath', 'set(CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)\nadd_subdirectory(sub)', { 'sub/CMakeLists.txt': 'include(flags)', 'cmake/Flags.cmake': '' }],
    ['a module that is renamed', 'list(APPEND CMAKE_MODULE_PATH ${CMAKE_SOURCE_DIR}/cmake)\ninclude(Flags)', 'cmake/Flags.cmake', 'cmake/Flags.cmake>cmake/Options.cmake'],
    ["the tree's Find module", 'list(APPEND CMAKE_MODULE_PATH ${CMAKE_SOURCE_DIR}/cmake)\nfind_package(Glaze REQUIRED)', 'cmake/Findglaze.cmake'],
    ["one of CMake's modules", 'include(CheckIncludefile)\nfind_package(git REQUIRED)', ''],
    ['the true root', 'add_subdirectory(sub)', { 'sub/CMakeLists.txt': app('${CMAKE_SOURCE_DIR}/core/a.c'), 'Core/a.c': undefined, 'sub/core/a.c': undefined }],
    ['a folder that a list above names', 'set(CORE ${CMAKE_CURRENT_SOURCE_DIR}/core)\nadd_subdirectory(sub)', { 'sub/CMakeLists.txt': app('${CORE}/Kiln.c'), 'core/kiln.c': undefined }],
    ['a source in an included file', `include(cmake/files.cmake)\n${app('${S}')}`, { 'cmake/files.cmake': 'set(S Kiln.c)', 'kiln.c': undefined }],
    ['a source in a module', 'set(CMAKE_MODULE_PATH ${CMAKE_SOURCE_DIR}/cmake)\ninclude(Files)', { 'cmake/Files.cmake': app('src/Kiln.c'), 'src/kiln.c': undefined }],
    ['a folder that moves', 'add_subdirectory(sub)', SUB, 'sub/CMakeLists.txt>tools/sub/CMakeLists.txt'],
    ['a list that moves from its sources', 'add_subdirectory(sub)', { 'sub/CMakeLists.txt': app('../kiln.c'), 'kiln.c': undefined }, 'sub/CMakeLists.txt>tools/sub/CMakeLists.txt'],
    ['a move out of a folder that a variable names', `set(D src)\n${app('${D}/kiln.c ${D}/a.c')}`, 'src/kiln.c src/a.c', 'src/kiln.c>lib/kiln.c'],
  ],
  blocked: [
    ['a folder in a variable', `if(UNIX)\nset(OS Posix)\nelse()\nset(OS win)\nendif()\n${app('${OS}/io.c')}`, 'posix/io.c win/io.c'],
    ['a name that is a target too', 'foreach(n kiln)\nadd_executable(${n} ${n}.c)\nendforeach()', 'kiln.c', 'kiln.c>oven.c'],
    ['a folder that moves out of reach', 'add_subdirectory(apps)', { 'apps/CMakeLists.txt': 'add_subdirectory(sub)', 'apps/sub/CMakeLists.txt': 'add_custom_target(probe)\n' }, 'apps/sub/CMakeLists.txt>sub/CMakeLists.txt'],
  ],
  warned: [
    ['a module that leaves the path', 'list(APPEND CMAKE_MODULE_PATH ${CMAKE_SOURCE_DIR}/a)\ninclude(Flags)', 'a/Flags.cmake a/x', 'a/Flags.cmake>b/Flags.cmake'],
  ],
};

const PRO = 'CONFIG -= qt\nTARGET = app\n';
const SUBDIRS = 'TEMPLATE = subdirs\nSUBDIRS = ';
const FLUE = { 'flue/flue.pro': `${PRO}DESTDIR = ..\nSOURCES = a.c\n`, 'flue/a.c': undefined };

// prettier-ignore
const qmake = {
  builds: [
    ['a list that gets a prefix', 'S = Kiln.c\nfor(f, S): SOURCES += src/$$f', 'kiln.c src/Kiln.c'],
    ['a source along VPATH', 'VPATH += src\nSOURCES = Kiln.c', 'kiln.c src/Kiln.c'],
    ['a subproject with a name of its own', `${SUBDIRS}Flue\nFlue.subdir = flue`, FLUE],
    ['a backslash for Windows', 'SOURCES = a.c\nwin32: SOURCES += src\\kiln.c', 'a.c src/kiln.c'],
  ],
  passes: [
    ['a source that is taken out again', 'SOURCES = kiln.c Old.c\nSOURCES -= Old.c', 'kiln.c old.c'],
    ['a bare name, which qmake finds in any case', 'SOURCES = Kiln.c', 'kiln.c'],
    ['the last name of an absolute path', 'SOURCES = $$PWD/src/Kiln.c', 'src/kiln.c'],
    ['a file that is only shown', 'SOURCES = kiln.c\nDISTFILES = Notes.txt', 'kiln.c notes.txt'],
    ['a Windows library', 'SOURCES = kiln.c\nwin32: LIBS += -lWs2_32', 'kiln.c'],
  ],
  fixed: [
    ['a source in a scope', 'unix {\n  SOURCES += ./Kiln.c\n} else { SOURCES += win.c }', 'kiln.c win.c'],
    ['a source in a variable', 'D = $$PWD/src\nS = $$D/Usb/kiln.c\nSOURCES = $$S', 'src/usb/kiln.c'],
    ['a backslash', 'SOURCES = src\\kiln.c', 'src/kiln.c'],
    ['a source in a loop', 'S = Kiln.c\nfor(f, S) {\n  SOURCES += src/$$f\n}', 'src/kiln.c'],
    ['a source in the wrong case along VPATH', 'VPATH += src\nSOURCES = Kiln.c', 'src/kiln.c'],
    ['a wildcard', 'SOURCES = $$files(Src/*.c)', 'src/kiln.c'],
    ['a bare name in SUBDIRS', `${SUBDIRS}Flue`, FLUE],
    ['the file of a subproject', `${SUBDIRS}f\nf.file = flue/Flue.pro`, FLUE],
    ['a subproject whose file is renamed', `${SUBDIRS}flue`, FLUE, 'flue/flue.pro>flue/vent.pro'],
    ['a .pri beside its project', 'include(a.pri)', { 'a.pri': 'SOURCES += ./Kiln.c', 'kiln.c': undefined }],
    ['a .pri beneath its project', 'include(pri/a.pri)', { 'pri/a.pri': 'SOURCES += src/Kiln.c', 'src/kiln.c': undefined }],
    ['a .pri that includes another', 'include(pri/a.pri)', { 'pri/a.pri': 'include(B.pri)', 'pri/b.pri': 'SOURCES += $$PWD/../kiln.c', 'kiln.c': undefined }],
    ['a move that a .pri does not follow', 'include(pri/a.pri)', { 'pri/a.pri': 'SOURCES += kiln.c', 'kiln.c': undefined }, 'kiln.c>src/kiln.c'],
  ],
};

// prettier-ignore
const windres = {
  builds: [['a string', 'STRINGTABLE\nBEGIN\n1 "Logo.bin"\nEND', 'logo.bin']],
  fixed: [
    ['a file', '1 RCDATA "res/Logo.bin"', 'res/logo.bin'],
    ['a move into a folder', '1 RCDATA "logo.bin"', 'logo.bin', 'logo.bin>res/logo.bin'],
    ['a path in an included script', '#include "res/a.rc2"', { 'res/a.rc2': '1 RCDATA "res/Logo.bin"\n', 'res/logo.bin': 'x' }],
    ['a move that an included script does not follow', '#include "res/a.rc2"', { 'res/a.rc2': '1 RCDATA "res/logo.bin"\n', 'res/logo.bin': 'x' }, 'res/logo.bin>art/logo.bin'],
  ],
};

const TOOLS = [
  ['make', 'Makefile', '', make],
  ['cmake', 'CMakeLists.txt', 'cmake_minimum_required(VERSION 3.16)\nproject(p C)\n', cmake],
  ['qmake', 'app.pro', PRO, qmake],
  ['windres', 'app.rc', '', windres],
];

const contentOf = (path) =>
  /\.(c|h)(\.in)?$/.test(path) ? `/* ${path} */ __attribute__((weak)) int main(void) { return 0; }\n` : `# ${path}\n`;

function caseOf(main, [title, text, others, change]) {
  const named =
    typeof others === 'string' ? (others.match(/\S+/g) ?? []).map((path) => [path]) : Object.entries(others);
  const files = Object.fromEntries([main(text), ...named.map(([path, content]) => [path, content ?? contentOf(path)])]);
  if (!change) return { title, files };
  const [from, to] = change.split('>');
  const { [from]: moved, ...kept } = files;
  return { title, base: files, files: { ...kept, [to]: moved } };
}

export const BUILD_CASES = TOOLS.flatMap(([tool, name, head, verdicts]) =>
  Object.entries(verdicts).flatMap(([verdict, rows]) =>
    rows.map((row) => ({ tool, verdict, ...caseOf((text) => [name, `${head}${text}\n`], row) })),
  ),
);

export async function findingsOf({ base, files }) {
  const findings = await introduced(base && treeOf(base), treeOf(files));
  return findings.filter(({ rule }) => rule !== 'case-only-rename');
}

/** The files with every fix in its place. */
export function fixed(files, findings) {
  const result = { ...files };
  for (const { path, line, column, written, expected } of findings.toReversed()) {
    if (expected === undefined) continue;
    const lines = result[path].split('\n');
    lines[line - 1] =
      lines[line - 1].slice(0, column - 1) + expected + lines[line - 1].slice(column - 1 + written.length);
    result[path] = lines.join('\n');
  }
  return result;
}

export async function verdictOn({ base, files }) {
  const findings = await findingsOf({ base, files });
  const blocks = (list) => list.some(({ severity }) => severity === 'error');
  if (!blocks(findings)) return findings.length > 0 ? 'warns' : 'silent';
  return blocks(await findingsOf({ base, files: fixed(files, findings) })) ? 'blocked' : 'fixed';
}
