import { describe, expect, test } from 'vitest';
import { pathsOf, pathsOfFolder, targetsIn, touch } from '../support/script-targets.js';

const TREE = touch('main.c a/a.h b/b.h c/c.h lib/lib.c lib/inc/l.h lib/own/o.h');
const pathOf = (Makefile, more) => pathsOf('main.c', { ...TREE, Makefile, ...more }).join(' | ');
/** The path that `$(CFLAGS)` gives after the statements. */
const flagsOf = (text, more) => pathOf(`${text}\napp: main.c\n\t$(CC) $(CFLAGS) $< -o $@\n`, more);

describe('the targets of a Makefile', () => {
  test('an include directory has the origin of its assignment', () => {
    const Makefile = 'X = -O2\nINC = -ILib\\inc\nCFLAGS = $(X) $(INC)\napp: main.o\n\t$(CC) $^ -o $@\n';
    expect(targetsIn({ ...TREE, Makefile })).toEqual([
      {
        name: 'app',
        origin: { path: 'Makefile', line: 1 },
        sources: ['main.c'],
        folder: '',
        includeDirs: [{ path: 'lib/inc', origin: { path: 'Makefile', line: 2 } }],
        gaps: [],
      },
    ]);
  });

  test.each([
    ['CFLAGS = -Ia -I b -isystem c -iquote lib -include x.h', '"lib" a b c'],
    ['CFLAGS = $(addprefix -I,$(D))\nD = a\nD += b', 'a b'],
    ['D := a\nCFLAGS := $(D:%=-I%)\nD := b', 'a'],
    ['CFLAGS = $(foreach d,inc own,-I$(CURDIR)/lib/$d)', 'lib/inc lib/own'],
    ['CFLAGS = ${patsubst %,-I%,${shell find ./lib -type d -print}}', 'lib lib/inc lib/own'],
    ["CFLAGS = $(addprefix -I,$(sort $(dir $(shell find lib -name '*.h' -not -path '*/own/*'))))", 'lib/inc'],
    ['CFLAGS = $(addprefix -I,$(filter-out %/own/,$(wildcard lib/*/)))', 'lib/inc'],
    [
      'ifeq ($(OS),Windows_NT)\nP = inc\nelse\nP = own\nendif\nD = lib/$(P)\nCFLAGS = -I $(D) -I$(D)/..',
      'lib/inc lib/own lib',
    ],
    ['X = 0\nCFLAGS = -Ia\nifeq ($(X),1)\nCFLAGS += -I b -I c\nendif', 'a b c'],
    ['inc = -I$(1)$(if $(2),/$(2))\nCFLAGS = $(call inc,a) $(call inc,lib,inc)', 'a lib/inc'],
    ['CFLAGS = $(shell pkg-config --cflags x) `sdl2-config --cflags` -I/usr/include -Ibuild', '+'],
    ['CFLAGS = -Ia $(shell ./flags.sh)', 'a ?'],
    ['CFLAGS = -I$(SDK)/inc', '?'],
    ['CFLAGS = -DV=$(VERSION) $(EXTRA_CFLAGS)', ''],
    ['include gone.mk', '?'],
    ['!IF "$(CFG)" == "x"\nCFLAGS = /Ia\n!ELSE\nCFLAGS = /I b\n!ENDIF', 'a b'],
    ['CFLAGS = -isystem a -Ib -I$$HOME/x', 'b a ?'],
    ['f = -I$(d)\nd = c\nCFLAGS = $(f) $(foreach d,a b,$(f))', 'c a b'],
    ['-include local.mk main.d', ''],
  ])('%s', (text, expected) => expect(flagsOf(text)).toBe(expected));

  test('an included file finds its own folder', () => {
    const more = { 'lib/lib.mk': 'HERE := $(dir $(lastword $(MAKEFILE_LIST)))\nCFLAGS += -I$(HERE)inc' };
    expect(flagsOf('include lib/lib.mk', more)).toBe('lib/inc');
  });

  test.each([
    ['variables of a target', 'all: app tool\napp: CFLAGS += -Ia\ntool: CFLAGS += -Ib\napp: main.o\ntool: lib/lib.o'],
    ['variables of a pattern', 'app: main.o lib/lib.o\nma%.o: CPPFLAGS = -Ia\nlib/%.o: CPPFLAGS = -Ib'],
    [
      'pattern rules',
      'app: o/main.o p/lib.o\no/%.o: %.c\n\tgcc -Ia -c $<\np/%.o: lib/%.c\n\t@echo cc $<\n\t@gcc -Ib -c $<',
    ],
    [
      'a static pattern and a suffix rule',
      'app: main.o lib/lib.o\nmain.o: %.o: %.c\n\tcc -Ia -c $<\n.c.o:\n\tcc -Ib -c $<',
    ],
    ['VPATH', 'VPATH = c:lib\napp: main.o lib.o\nlib.o: I = b\nI = a\n%.o: %.c\n\tcc -I$I -c $<'],
    [
      'eval',
      'define rule\n$(1): $(2)\n\t$$(CC) -I$(3) $$^\nendef\n$(eval $(call rule,x,main.c,a))\n$(eval $(call rule,y,lib/lib.c,b))',
    ],
    ['cd', 'all:\n\tcc -Ia main.c\n\tcd lib && cc -I../b *.c'],
  ])('two targets by %s', (_, Makefile) => {
    expect(['main.c', 'lib/lib.c'].map((source) => pathsOf(source, { ...TREE, Makefile }))).toEqual([['a'], ['b']]);
  });

  test('a Makefile away from its sources, run in its own folder or from above', () => {
    expect(pathsOf('main.c', { ...TREE, 'mk/Makefile': 'x: ../main.c\n\t$(CC) -I../a $^' })).toEqual(['a']);
    expect(pathsOf('main.c', { ...TREE, 'mk/Makefile': 'x: main.c\n\t$(CC) -Ia $^' })).toEqual(['a']);
  });

  test('flags that a Makefile above exports make the path partial', () => {
    const files = { ...TREE, Makefile: 'export CFLAGS = -I../a', 'lib/Makefile': 'CFLAGS += -Iinc\nall: lib.o' };
    expect(pathsOf('lib/lib.c', files)).toEqual(['lib/inc ?']);
  });

  test.each([
    ['app: $(shell ./objects)\n%.o: %.c\n\t$(CC) -Ia -c $<', ['a']],
    ['INCDIRS = a b\ninclude $(SDK)/rules.mk', ['a b ?']],
    ['LOCAL_PATH := $(call my-dir)\nLOCAL_C_INCLUDES := $(LOCAL_PATH)/a\ninclude $(BUILD_SHARED_LIBRARY)', ['a ?']],
    ['html:\n\tsphinx-build . out', []],
  ])('the folder of %s', (Makefile, expected) => expect(pathsOfFolder('', { ...TREE, Makefile })).toEqual(expected));

  test("Automake has default folders, and a program's flags replace the common ones", () => {
    const files = {
      ...TREE,
      'configure.ac': 'AC_CONFIG_HEADERS([c/config.h])',
      'Makefile.am':
        'bin_PROGRAMS = my-app\nmy_app_SOURCES = main.c\nAM_CPPFLAGS = -I$(top_srcdir)/a @X_CFLAGS@\ninclude lib/local.am',
      'lib/local.am':
        'if X\nnoinst_LIBRARIES = l.a\nendif\nl_a_SOURCES = %D%/lib.c\nl_a_CPPFLAGS = -I$(srcdir)/%D%/inc',
    };
    expect(pathsOf('main.c', files)).toEqual(['. c a +']);
    expect(pathsOf('lib/lib.c', files)).toEqual(['. c lib/inc +']);
    expect(pathsOf('main.c', { ...files, 'configure.ac': 'CPPFLAGS="-I$srcdir/b"' })).toEqual(['. a ?']);
  });

  test('Kbuild passes subdir-ccflags-y to subfolders', () => {
    const files = {
      ...TREE,
      Kbuild: 'obj-m += lib/\nsubdir-ccflags-y += -I$(src)/a\nccflags-y += -I$(src)/b',
      'lib/Makefile': 'obj-$(CONFIG_LIB) += lib.o\nccflags-$(CONFIG_X) += -I $(src)/inc',
    };
    expect(['', 'lib'].map((folder) => pathsOfFolder(folder, files))).toEqual([['a b +'], ['a lib/inc +']]);
  });

  test.each([
    ['recursion', 'f = $(call f)$(call f)\nX := $(call f)'],
    ['a value that doubles', `X := ab\n${'X := $(X)$(X)\n'.repeat(60)}`],
    ['deep nesting', `X := ${'$(strip '.repeat(5000)}${')'.repeat(5000)}`],
  ])('%s ends the include path with an unknown part', (_, Makefile) =>
    expect(pathsOfFolder('', { ...TREE, Makefile })).toEqual(['?']),
  );
});
