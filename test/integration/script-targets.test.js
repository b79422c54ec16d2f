// Each build tool says which include path it compiles a source with, and casegate's targets must say the same.
import { readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Sketch } from '../support/buildable/sketch.js';
import { cmakeTargets, makeTargets, mesonTargets } from '../support/buildable/targets.js';
import { needs, Repo, run, tempFolder } from '../support/repo.js';
import { targetsIn, touch } from '../support/script-targets.js';

const FIRST = Number(process.env.CASEGATE_SEED ?? 1);
const SEEDS = Array.from({ length: Number(process.env.CASEGATE_PROJECTS ?? 3) }, (_, index) => FIRST + index);

const wordsOf = (command) => command.match(/(?:"[^"]*"|'[^']*'|\S)+/g)?.map((word) => word.replace(/["']/g, '')) ?? [];

/** By source, the folders of the tree that the commands search. */
function pathsIn(root, commands) {
  const paths = {};
  for (const { directory, command } of commands) {
    const inTree = (path) => relative(root, resolve(directory, path));
    const words = wordsOf(command);
    const folders = words.flatMap((word) => (word.startsWith('-I') ? inTree(word.slice(2)) : []));
    for (const source of words.filter((word) => /^[^-].*\.c$/.test(word)))
      paths[inTree(source)] = [...new Set(folders.filter((folder) => !/^(\.out|\.\.|\/)/.test(folder)))];
  }
  return paths;
}

function ownPaths(files) {
  const targets = targetsIn(files);
  expect(targets.flatMap(({ gaps }) => gaps.filter(({ kind }) => kind === 'unknown'))).toEqual([]);
  const pairs = targets.flatMap(({ sources, includeDirs }) =>
    sources.map((source) => [source, includeDirs.map(({ path }) => path)]),
  );
  expect(new Set(pairs.map(([source]) => source)).size).toBe(pairs.length);
  return Object.fromEntries(pairs);
}

function succeed({ status, output, stdout }) {
  expect(status, output).toBe(0);
  return stdout;
}

const dryRun = (directory) =>
  succeed(run('make', ['-n'], { cwd: directory }))
    .split('\n')
    .map((command) => ({ directory, command }));

function database(tool, root) {
  succeed(tool.configure(root));
  return JSON.parse(readFileSync(join(root, '.out/compile_commands.json'), 'utf8'));
}

describe.each([
  ['make -n', makeTargets, dryRun],
  ["CMake's compile_commands.json", cmakeTargets, (root) => database(cmakeTargets, root)],
  ["Meson's compile_commands.json", mesonTargets, (root) => database(mesonTargets, root)],
])('%s', (_, tool, commandsOf) => {
  test.each(SEEDS)('has the same include paths as the targets of project %i', (seed) => {
    needs('posix', 'twins', ...tool.needs);
    const sketch = new Sketch(seed);
    tool.draw(sketch);
    const files = sketch.settle().render();
    const { root } = new Repo(tempFolder()).write(files);
    const expected = pathsIn(root, commandsOf(root));
    expect(Object.keys(expected)).toHaveLength(5);
    expect(ownPaths(files)).toEqual(expected);
  });
});

test('Premake gives the same include paths as its targets', () => {
  needs('posix', 'premake4', 'make');
  const files = {
    ...touch('app/main.c lib/src/io/lib.c lib/inc/l.h base/b.h'),
    'premake4.lua':
      'solution "s"\nconfigurations "Debug"\nlanguage "C"\nkind "ConsoleApp"\nincludedirs "base"\nroot = os.getcwd()\nproject "game"\nfiles "app/*.c"\ninclude "lib"\n',
    'lib/premake4.lua':
      'project "parts"\nfiles "**.c"\nfor _, each in ipairs { "inc", root .. "/app" } do includedirs(each) end\n',
  };
  const { root } = new Repo(tempFolder()).write(files);
  succeed(run('premake4', ['gmake'], { cwd: root }));
  const commands = [root, join(root, 'lib')].flatMap((directory, at) =>
    succeed(run('make', ['-n', '-f', ['game.make', 'Makefile'][at]], { cwd: directory }))
      .split('\n')
      .filter((line) => line.includes(' -c '))
      .map((command) => ({ directory, command })),
  );
  expect(ownPaths(files)).toEqual(pathsIn(root, commands));
});

test('fix keeps the includes of a source that moves into the folder of another target', () => {
  const body = (name) => [1, 2, 3, 4, 5].map((at) => `int ${name}${at};\n`).join('');
  const source = `#include "gauge.h"\n${body('relay')}`;
  const repo = Repo.create({
    'CMakeLists.txt':
      'project(kiln C)\nadd_subdirectory(engine)\nadd_executable(tool extras/relay.c)\ntarget_include_directories(tool PRIVATE plugin)\n',
    'engine/CMakeLists.txt': 'add_library(engine core.c)\ntarget_include_directories(engine PRIVATE api)\n',
    'engine/core.c': body('core'),
    'engine/api/Gauge.h': body('engine'),
    'plugin/gauge.h': body('plugin'),
    'extras/relay.c': source,
  });
  repo.git('mv', 'extras/relay.c', 'engine/relay.c');
  expect(repo.casegate('fix').status).toBe(0);
  expect(repo.git('show', ':CMakeLists.txt')).toContain('tool engine/relay.c');
  expect(readFileSync(repo.path('engine/relay.c'), 'utf8')).toBe(source);
  expect(repo.git('diff')).toBe('');
});
