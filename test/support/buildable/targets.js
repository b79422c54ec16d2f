// C projects with several targets, each with its own include path, for make, CMake and Meson.
import { posix } from 'node:path';
import { run } from '../programs.js';
import { between, folderOf, isInside, text } from './sketch.js';

const ROOT = { path: '.' };
const swapCase = (name) => name.replace(/^./, (first) => (first < 'a' ? first.toLowerCase() : first.toUpperCase()));
const list = (nodes, write, before = ' ', after = '') => nodes.map((node) => [before, () => write(node), after]);

/**
 * A game that links an engine, and a tool that does not. All three use `base`. The tool has files with the names of the engine's
 * headers, and one of its sources lies outside its folder. Both programs include one shared header.
 */
function layout(sketch) {
  const { any, chance } = sketch;
  const [engineHome, gameHome, toolHome] = ['engine', any(['game', 'apps/Game']), 'tools'].map((path) =>
    sketch.folder(path),
  );
  const [base, api, detail, plugin] = [
    any(['base', 'deps/base/include']),
    'engine/Api',
    'engine/detail',
    'tools/plugin',
  ].map((path) => sketch.folder(path));
  const [baseHeader, ...engineHeaders] = sketch.filesIn([base.path, api.path, `${api.path}/math`, detail.path], '.h');
  const twins = engineHeaders.slice(0, 2).map((header) => {
    const name = posix.basename(header.path);
    return sketch.file(posix.join(plugin.path, between(api, folderOf(header)), chance(0.7) ? swapCase(name) : name));
  });
  const [shared] = sketch.filesIn(['common'], '.h');
  const engine = {
    home: engineHome,
    path: [api, detail, base],
    sources: sketch.filesIn(['engine', 'engine/gfx'], '.c'),
    headers: engineHeaders,
  };
  const game = {
    home: gameHome,
    path: [api, base],
    sources: sketch.filesIn([gameHome.path], '.c'),
    headers: [...engineHeaders.slice(0, 2), shared],
  };
  const tool = {
    home: toolHome,
    path: [plugin, base],
    sources: sketch.filesIn(['tools', 'extras'], '.c'),
    headers: [...twins, shared],
  };

  const include = (file, header, path) => {
    const start = () => path.find((folder) => isInside(header, folder)) ?? folderOf(file);
    const [open, close] = path.some((folder) => isInside(header, folder)) ? any(['""', '""', '<>']) : '""';
    return text`#include ${open}${() => between(start(), header)}${close}\n`;
  };
  const body = (file, ending) =>
    ['open', 'read', 'tune', 'reset', 'close'].map(
      (verb) => `int ${file.path.replace(/\W/g, '_')}_${verb}(void)${ending}\n`,
    );
  for (const file of [baseHeader, ...engineHeaders, ...twins, shared]) {
    const usesBase = file === shared || (file !== baseHeader && chance(0.3));
    file.parts = text`#pragma once\n${usesBase ? include(file, baseHeader, [base]) : ''}${body(file, ';')}`;
  }
  for (const { sources, headers, path } of [engine, game, tool]) {
    const includers = headers.map(() => any(sources));
    for (const file of sources) {
      const wanted = headers.filter((_, at) => includers[at] === file || chance(0.3));
      file.parts = text`${wanted.map((header) => include(file, header, path))}${body(file, ' { return 0; }')}`;
    }
  }
  for (const { sources } of [game, tool]) sources[0].parts.push('int main(void) { return 0; }\n');
  return { engine, game, tool, base, api, detail, plugin };
}

const fromRoot = (nodes, before, after) => list(nodes, ({ path }) => path, before, after);
const objects = (nodes) => list(nodes, ({ path }) => path.replace(/c$/, 'o'));

/** Each gives the rule for one target, which is `name.out`. */
const MAKE_STYLES = [
  (name, { path, sources }) => text`${name}.out:${fromRoot(sources)}\n\t$(CC)${fromRoot(path, ' -I')} -r -o $@ $^\n`,
  (name, { path, sources }) =>
    text`${name}.out: CPPFLAGS +=${fromRoot(path, ' -I')}\n${name}.out:${objects(sources)}\n\t$(CC) -r -o $@ $^\n`,
  (name, { path, sources }) => text`${name}_FLAGS =${fromRoot(path, ' -I')}
${name}_OBJS =${objects(sources)}
$(${name}_OBJS): %.o: %.c\n\t$(CC) $(${name}_FLAGS) -c $< -o $@
${name}.out: $(${name}_OBJS)\n\t$(CC) -r -o $@ $^\n`,
  (name, { path, sources }) => text`${name}_DIRS =${fromRoot(path)}
${name}.out:${fromRoot(sources)}\n\t$(CC) $(addprefix -I,$(${name}_DIRS)) -r -o $@ $^\n`,
];

export const makeTargets = {
  needs: ['make', 'cc'],
  draw(sketch) {
    const { engine, game, tool } = layout(sketch);
    const rules = Object.entries({ engine, game, tool }).map(([name, target]) => sketch.any(MAKE_STYLES)(name, target));
    sketch.file('Makefile', { parts: text`all: engine.out game.out tool.out\n${rules}`, fixed: true });
  },
  build: (cwd) => run('make', ['all'], { cwd }),
};

/** The text of each target's build file goes into a file in its own folder, or else into the root's build file. */
function placer(sketch, name, enter) {
  return ({ home }, write) => {
    if (sketch.chance(0.3)) return write(ROOT);
    sketch.file(`${home.path}/${name}`, { parts: write(home), fixed: true });
    return enter(() => home.path);
  };
}

const configureCMake = (cwd) =>
  // Trying the compiler would take longer than the build.
  run(
    'cmake',
    ['-B', '.out', '-G', 'Unix Makefiles', '-DCMAKE_C_COMPILER_FORCED=1', '-DCMAKE_EXPORT_COMPILE_COMMANDS=1', '.'],
    { cwd },
  );

export const cmakeTargets = {
  needs: ['cmake', 'make', 'cc'],
  draw(sketch) {
    const { any, chance } = sketch;
    const { engine, game, tool, base, api, detail, plugin } = layout(sketch);
    const place = placer(sketch, 'CMakeLists.txt', (path) => text`add_subdirectory(${path})\n`);
    const files = (from, nodes) => list(nodes, (node) => between(from, node));
    const folder = (from, node) =>
      any([
        () => files(from, [node]),
        () => fromRoot([node], ' ${PROJECT_SOURCE_DIR}/'),
        () => list([node], () => between(from, node), ' $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/', '>'),
      ])();
    const isGlobal = chance(0.3);
    const useBase = isGlobal ? '' : ' kiln::base';
    const start = isGlobal
      ? text`include_directories(${files(ROOT, [base])})\n`
      : text`add_library(base INTERFACE)\nadd_library(kiln::base ALIAS base)\ntarget_include_directories(base INTERFACE${folder(ROOT, base)})\n`;
    const parts = [
      place(
        game,
        (from) => text`add_executable(game${files(from, game.sources)})\ntarget_link_libraries(game engine)\n`,
      ),
      place(
        engine,
        (from) => text`add_library(engine${files(from, engine.sources)})
target_include_directories(engine PUBLIC${folder(from, api)} PRIVATE${folder(from, detail)})
target_link_libraries(engine PUBLIC m${useBase})\n`,
      ),
      place(
        tool,
        (from) => text`program(tool${files(from, tool.sources)})
target_include_directories(tool PRIVATE${folder(from, plugin)})\n`,
      ),
    ];
    const program = `function(program name)\n  add_executable(\${name} \${ARGN})\n  target_link_libraries(\${name} PRIVATE m${useBase})\nendfunction()\n`;
    sketch.file('CMakeLists.txt', {
      parts: text`cmake_minimum_required(VERSION 3.13)\nproject(kiln C)\n${program}${start}${parts}`,
      fixed: true,
    });
  },
  configure: configureCMake,
  build(cwd) {
    const configured = configureCMake(cwd);
    return configured.status === 0 ? run('make', ['-s', '-C', '.out'], { cwd }) : configured;
  },
};

const configureMeson = (cwd) => run('meson', ['setup', '.out'], { cwd });

export const mesonTargets = {
  needs: ['meson', 'ninja', 'cc'],
  draw(sketch) {
    const { engine, game, tool, base, api, detail, plugin } = layout(sketch);
    const place = placer(sketch, 'meson.build', (path) => text`subdir('${path}')\n`);
    const strings = (from, nodes) => list(nodes, (node) => between(from, node), "'", "', ");
    const folders = (from, nodes) => text`include_directories(${strings(from, nodes)})`;
    const parts = text`project('kiln', 'c')
base = declare_dependency(include_directories: ${folders(ROOT, [base])})
${place(
  engine,
  (from) => text`api = ${folders(from, [api])}
lib = static_library('engine', ${strings(from, engine.sources)}include_directories: [api, ${folders(from, [detail])}], dependencies: base)
engine = declare_dependency(link_with: lib, include_directories: api, dependencies: base)\n`,
)}${place(game, (from) => text`executable('game.out', files(${strings(from, game.sources)}), dependencies: engine)\n`)}${place(
      tool,
      (from) => text`sources = files(${strings(from, tool.sources)})
executable('tool.out', sources, include_directories: ${folders(from, [plugin])}, dependencies: [base])\n`,
    )}`;
    sketch.file('meson.build', { parts, fixed: true });
  },
  configure: configureMeson,
  build(cwd) {
    const configured = configureMeson(cwd);
    return configured.status === 0 ? run('ninja', ['-C', '.out'], { cwd }) : configured;
  },
};
