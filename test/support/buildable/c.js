// C projects for make and for CMake, in the styles that such files are written in.
import { posix } from 'node:path';
import { run } from '../programs.js';
import { between, folderOf, isInside, text } from './sketch.js';

const ROOT = { path: '.' };
const stemOf = ({ path }) => posix.parse(path).name;
const each = (list, write) => list.map((item) => write(item));

/** A program and its library. Every header is included, and `main` needs every source. */
function sources(sketch) {
  const { any, some, chance } = sketch;
  const roots = [sketch.folder(any(['include', 'inc', 'Headers'])), sketch.folder(any(['deps/kit', 'lib/api']))];
  const [src, lib] = [sketch.folder(any(['src', 'Source'])), sketch.folder('lib')];
  const places = [roots[0].path, `${roots[0].path}/Net`, roots[1].path, src.path, any([`${src.path}/ui`, 'lib'])];
  const headers = sketch.filesIn(places, '.h');
  const program = sketch.filesIn([src.path, src.path, any([src.path, `${src.path}/ui`])], '.c');
  const library = sketch.filesIn(['lib', any(['lib', 'lib/io'])], '.c');
  if (chance(0.3)) sketch.file(`attic/${posix.basename(any(headers).path)}`, { parts: ['/* Not in use. */\n'] });

  const include = (file, header) => {
    const root = roots.find((folder) => isInside(header, folder));
    if (!root || (isInside(file, root) && chance(0.5)))
      return text`#include "${() => between(folderOf(file), header)}"\n`;
    const [open, close] = any(['""', '<>']);
    const start = () => roots.find((folder) => isInside(header, folder)) ?? (open === '<' ? root : folderOf(file));
    return text`#include ${open}${() => between(start(), header)}${close}\n`;
  };
  const units = [...program, ...library];
  const includers = headers.map(() => any(units));
  const body = (file, line) =>
    each(['open', 'read', 'tune', 'reset', 'close'], (verb) => line(`${stemOf(file)}_${verb}`));
  headers.forEach((file, index) => {
    const includes = each(some(headers.slice(0, index), 0.3), (header) => include(file, header));
    file.parts = text`#pragma once\n${includes}${body(file, (name) => `int ${name}(void);\n`)}`;
  });
  for (const file of units) {
    const wanted = headers.filter((_, index) => includers[index] === file || chance(0.2));
    const functions = body(file, (name) => `int ${name}(void) { return 0; }\n`);
    file.parts = text`${each(wanted, (header) => include(file, header))}${functions}`;
  }
  const calls = units.map((file) => `int ${stemOf(file)}_open(void); ${stemOf(file)}_open();\n`);
  program[0].parts.push(...text`int main(void) {\n${calls}}\n`);
  return { roots, src, lib, headers, program, library, units };
}

const list = (nodes, write, separator = ' ') => nodes.map((node) => [separator, () => write(node)]);
const pathOf = ({ path }) => path;
const objectOf = (path) => path.replace(/c$/, 'o');
const LINK = '\t$(CC) -o $@ $^\n';

/** Each gives the rules that make `app`. */
const MAKE_STYLES = [
  ({ units }) => text`SRCS =${list(units, pathOf, ' \\\n  ')}\nOBJS = $(SRCS:.c=.o)\napp: $(OBJS)\n${LINK}`,
  ({ units, headers }) =>
    text`OBJS =${list(units, ({ path }) => objectOf(path))}\napp: $(OBJS)\n${LINK}$(OBJS):${list(headers.slice(3), pathOf)}\n`,
  ({ units }) => text`app:\n\t$(CC) $(CPPFLAGS) -o app${list(units, pathOf)}\n`,
  ({ units, src, lib }) => {
    const isFound = (file) => [src.path, lib.path].includes(folderOf(file).path);
    const objects = list(units, (file) => objectOf(isFound(file) ? posix.basename(file.path) : file.path));
    return text`VPATH =${list([src, lib], pathOf)}\napp:${objects}\n${LINK}`;
  },
  ({ src, program, library }) =>
    text`SRC_DIR := ${() => src.path}
SOURCES :=${list(program, (file) => between(src, file), ' $(SRC_DIR)/')}
SOURCES +=${list(library, pathOf)}
app: $(SOURCES)\n\t$(CC) $(CPPFLAGS) -o $@ $^\n`,
  ({ roots, lib, program, library }, sketch) => {
    const fromLib = (node) => between(lib, node);
    const parts = text`SRCS =${list(library, fromLib)}
all: $(SRCS)\n\t$(CC)${list(roots, fromLib, ' -I')} -r -o "$(OUT)" $(SRCS)\n`;
    sketch.file('lib/Makefile', { parts, fixed: true });
    return text`app:${list(program, pathOf)}
\t$(MAKE) -C ${() => lib.path} OUT="$(CURDIR)/parts"
\t$(CC) $(CPPFLAGS) -o $@ $^ parts\n`;
  },
];

export const make = {
  needs: ['make', 'cc'],
  draw(sketch) {
    const project = sources(sketch);
    let flags = text`CFLAGS = -O0 -pipe\nCPPFLAGS =${list(project.roots, pathOf, ' -I')}\n`;
    if (sketch.chance(0.3)) {
      const fragment = sketch.file('mk/flags.mk', { parts: flags });
      flags = text`include ${() => fragment.path}\n`;
    }
    sketch.file('Makefile', { parts: text`${flags}${sketch.any(MAKE_STYLES)(project, sketch)}`, fixed: true });
  },
  build: (cwd) => run('make', ['app'], { cwd }),
};

/** Each makes a target of the paths that `paths` writes. */
const CMAKE_STYLES = [
  (call, paths) => text`${call}${paths('\n  ')})\n`,
  (call, paths) => text`set(FILES${paths(' ')})\n${call} \${FILES})\n`,
  (call, paths) => text`set(FILES)\nlist(APPEND FILES${paths(' ${CMAKE_CURRENT_SOURCE_DIR}/')})\n${call} \${FILES})\n`,
  (call, paths) => text`${call})\ntarget_sources(${/\((\w+)/.exec(call)[1]} PRIVATE${paths(' ')})\n`,
  (call, paths) => text`if(WIN32)\n  set(FILES)\nelse()\n  set(FILES${paths(' ')})\nendif()\n${call} \${FILES})\n`,
  (call, paths) => text`function(make_target)\n  ${call} \${ARGN})\nendfunction()\nmake_target(${paths(' ')})\n`,
];

export const cmake = {
  needs: ['cmake', 'make', 'cc'],
  draw(sketch) {
    const { any, chance } = sketch;
    const { roots, lib, headers, program, library } = sources(sketch);
    const target = (call, folder, files) =>
      any(CMAKE_STYLES)(call, (separator) => list(files, (file) => between(folder, file), separator));
    const rootDir = any([' ', ' ${CMAKE_SOURCE_DIR}/', ' ${PROJECT_SOURCE_DIR}/']);
    const rootsFrom = (folder) => list(roots, (root) => between(rootDir === ' ' ? folder : ROOT, root), rootDir);

    const modules = sketch.folder('cmake');
    const options = sketch.file('cmake/Options.cmake', {
      parts: ['option(FAST "Go fast" ON)\noption(SAFE "Check bounds" OFF)\nset(CMAKE_C_STANDARD 11)\n'],
    });
    const moduleName = () => (folderOf(options).path === modules.path ? stemOf(options) : options.path);
    const inclusion = chance(0.5)
      ? text`include(${() => options.path})\n`
      : text`list(APPEND CMAKE_MODULE_PATH \${CMAKE_SOURCE_DIR}/${() => modules.path})\ninclude(${moduleName})\n`;

    const isGlobal = chance(0.4);
    const own = isGlobal ? '' : text`target_include_directories(parts PUBLIC${rootsFrom(lib)})\n`;
    sketch.file('lib/CMakeLists.txt', { parts: text`${target('add_library(parts', lib, library)}${own}`, fixed: true });
    const parts = text`cmake_minimum_required(VERSION 3.13)\nproject(app C)
${inclusion}${isGlobal ? text`include_directories(${rootsFrom(ROOT)})\n` : ''}add_subdirectory(${() => lib.path})
${target('add_executable(app', ROOT, [...program, ...sketch.some(headers, 0.3)])}target_link_libraries(app parts)\n`;
    sketch.file('CMakeLists.txt', { parts, fixed: true });
  },
  build(cwd) {
    // Trying the compiler would take longer than the build.
    const configured = run('cmake', ['-B', '.out', '-G', 'Unix Makefiles', '-DCMAKE_C_COMPILER_FORCED=1', '.'], {
      cwd,
    });
    return configured.status === 0 ? run('make', ['-s', '-C', '.out'], { cwd }) : configured;
  },
};
