// Usage: npm run bench:scale
// Huge and hostile jobs, each under a cap on time and on Node's heap, with its answer checked.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { refusedSubmitJob } from '../lib/depot.js';
import { treeBomb } from '../lib/hostile.js';
import { BIN, commitStream, git, scratchFolder } from '../lib/sandbox.js';
import { casegateJob, measure, printRow, showMemory, showTime } from './measure.js';

const CAPS = { timeout: 120_000, extraEnv: { NODE_OPTIONS: '--max-old-space-size=1536' } };
const BAD = '#include "gauge.h"\n';
const HEADER = ['Gauge.h', '#pragma once\n'];
const MEGABYTES_60 = 60_000_000;

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const folderOf = (index) => `m${index % 97}/p${Math.floor(index / 97) % 211}`;

/** A repository with one commit for each list of files. */
function repositoryOf(...commits) {
  const repository = scratchFolder('scale');
  git(repository, ['init', '-q', '-b', 'main']);
  git(repository, ['fast-import', '--quiet'], commits.map((files) => commitStream('refs/heads/main', files)).join(''));
  return repository;
}

/** Leaves the last commit staged instead. */
function staged(repository) {
  git(repository, ['read-tree', 'HEAD']);
  git(repository, ['reset', '--soft', 'HEAD^']);
  return repository;
}

function show(work, job) {
  const result = measure({ ...job, ...CAPS, extraEnv: { ...job.extraEnv, ...CAPS.extraEnv } });
  printRow(work, showTime(result), showMemory(result));
}

const check = (work, repository, args, count) =>
  show(
    work,
    casegateJob(repository, [...args, '--no-cache'], ({ length }) => length === count),
  );

const refuses = (work, cwd, args, message) =>
  show(work, {
    cwd,
    command: [process.execPath, BIN, ...args],
    verify: ({ status, stderr }) => status === 2 && message.test(stderr),
  });

printRow('Work', 'Time', 'Peak memory');
printRow('---', '---', '---');

for (const count of [80_000, 800_000]) {
  const tree = many(count, (index) => [
    `${folderOf(index)}/u${index}.${index % 2 ? 'c' : 'txt'}`,
    `#include "Gauge.h"\nint u${index % 5000};\n`,
  ]);
  const repository = repositoryOf([HEADER, ...tree], [['new.c', BAD]]);
  check(`\`check\` of ${count.toLocaleString('en')} paths`, repository, ['check'], 1);
  check('One file added to that tree', staged(repository), ['check-staged'], 1);
}

const units = (rootDir, text) =>
  many(50_000, (index) => [`${rootDir}/${folderOf(index)}/u${index}.c`, text(`${BAD}int unit_${index};\n`)]);
const moved = [...units('old', () => null), ...units('new', (text) => `${text}int b;\n`), ['new.c', BAD]];
check(
  '50,000 renames, each edited and with an old finding',
  staged(repositoryOf([HEADER, ...units('old', String)], moved)),
  ['check-staged'],
  1,
);

const namesakes = many(20_000, (index) => [
  [`${folderOf(index)}/d${index}/Common.h`, ''],
  [`app/${folderOf(index)}/u${index}.c`, `#include "d${index}/Common.h"\n#include "common.h"\n`],
]);
check('20,000 files that share a name, with 20,000 includers', repositoryOf(namesakes.flat()), ['check'], 20_000);
check(
  '100,000 findings through a pipe',
  repositoryOf([HEADER, ...many(10_000, (index) => [`${folderOf(index)}/u${index}.c`, BAD.repeat(10)])]),
  ['check'],
  100_000,
);

for (const count of [3_000, 30_000]) {
  const sketch = [
    ['lamp/lamp.ino', ''],
    ...many(count, (index) => [`lamp/u${index}.cpp`, `#include <wire.h>\nint u${index};\n`]),
  ];
  check(
    `${count.toLocaleString('en')} files in one folder that include \`<wire.h>\``,
    repositoryOf(sketch),
    ['check'],
    count,
  );
}

const targets = many(1_000, (index) => [
  [
    `t${index}/CMakeLists.txt`,
    `add_library(t${index} a.c)\ntarget_include_directories(t${index} PRIVATE inc ../core)\n`,
  ],
  [`t${index}/a.c`, `#include "api${index}.h"\n`],
  [`t${index}/inc/api${index}.h`, BAD],
]);
const topList = ['CMakeLists.txt', many(1_000, (index) => `add_subdirectory(t${index})\n`).join('')];
check(
  '1,000 targets, each with a header that must choose between twins',
  repositoryOf([topList, ['core/Gauge.h', ''], ['addon/gauge.h', ''], ...targets.flat()]),
  ['check'],
  1_000,
);

const spellings = many(20_000, (index) => [
  `${folderOf(index)}/u${index}.c`,
  `#include <${index % 100 ? 'Sdk' : 'sdk'}/Core.h>\n`,
]);
check('20,000 files that decide the majority spelling of an outside header', repositoryOf(spellings), ['check'], 200);

/** Each of these files names Gauge.h, from its own folder, in the wrong case. */
const FORMATS = {
  'a.qrc': '<RCC><qresource><file>gauge.h</file></qresource></RCC>',
  'meson.build': "files('gauge.h')",
  BUILD: 'cc_library(name = "a", hdrs = ["gauge.h"])',
  'premake5.lua': 'files { "gauge.h" }',
  'a.css': '@import "gauge.h";',
  'a.html': '<img src="gauge.h">',
  Dockerfile: 'FROM scratch\nCOPY gauge.h /\n',
  'compose.yaml': 'services:\n  a:\n    env_file: gauge.h\n',
  'a.md': '[a](gauge.h)',
  'a.py': 'open("gauge.h")',
};
const formatted = many(5000, (index) =>
  [HEADER, ...Object.entries(FORMATS)].map(([name, text]) => [`${folderOf(index)}/d${index}/${name}`, `${text}\n`]),
);
check('50,000 files of ten other formats, each with a finding', repositoryOf(formatted.flat()), ['check'], 50_000);

const library = repositoryOf([HEADER, ...many(2000, (index) => [`${folderOf(index)}/h${index}.h`, ''])]);
const parent = repositoryOf(many(100, (index) => [`u${index}.c`, `#include "libs/kit${index}/gauge.h"\n`]));
git(parent, ['checkout', '-q', 'main', '.']);
for (let index = 0; index < 100; index++) {
  git(parent, ['clone', '-q', '--shared', '--no-checkout', library, `libs/kit${index}`]);
  git(parent, ['config', '-f', '.gitmodules', `submodule.kit${index}.path`, `libs/kit${index}`]);
}
git(parent, ['add', '.gitmodules', 'libs']);
git(parent, ['commit', '-qm', 'submodules']);
check('100 submodules of 2,000 files', parent, ['check'], 100);

const sources = (rootDir, text) =>
  many(20_000, (index) => [`${rootDir}/${folderOf(index)}/u${index}.c`, `${text}int u${index};\n`]);
const submit = refusedSubmitJob([HEADER, ...sources('old', '#include "Gauge.h"\n')], sources('new', BAD), 20_000);
if (submit) show('A submit of 20,000 faulty files to a depot of 20,000', submit);
else printRow('A submit', 'skipped: it needs p4 and p4d', '');

const hostile = {
  'a line of C': ['a.c', `${'x; '.repeat(MEGABYTES_60 / 3)}\n${BAD}`],
  'an unclosed comment': ['a.c', `/*${' x'.repeat(MEGABYTES_60 / 2)}\n${BAD}`],
  'a line of JavaScript': ['a.js', `${'x = y; '.repeat(MEGABYTES_60 / 7)}import './gauge.h';`],
  'a line of CMake': ['CMakeLists.txt', `${'x(a b c) '.repeat(MEGABYTES_60 / 9)}add_library(a gauge.h)`],
  'a line of a Makefile': ['Makefile', `A = ${'x.o '.repeat(MEGABYTES_60 / 4)}gauge.h`],
  'nested XML': [
    'a.vcxproj',
    `${'<ItemGroup>'.repeat(MEGABYTES_60 / 23)}<None Include="gauge.h"/>${'</ItemGroup>'.repeat(MEGABYTES_60 / 23)}`,
  ],
  'nothing but includes': ['a.c', BAD.repeat(MEGABYTES_60 / BAD.length)],
  'a line of CSS': ['a.css', `${'a{b:c} '.repeat(MEGABYTES_60 / 7)}@import "gauge.h";`],
  'a line of HTML': ['a.html', `${'<p a=b>'.repeat(MEGABYTES_60 / 7)}<img src="gauge.h">`],
  'a line of Meson': ['meson.build', `${'x(a, b) '.repeat(MEGABYTES_60 / 8)}files('gauge.h')`],
  'a binary named .h': ['a.h', '\0'.repeat(MEGABYTES_60)],
};
for (const [what, file] of Object.entries(hostile)) check(`60 MB: ${what}`, repositoryOf([HEADER, file]), ['check'], 1);

const entities = many(30, (index) => `<!ENTITY e${index + 1} "&e${index};&e${index};">`).join('');
const laughs = `<!DOCTYPE p [<!ENTITY e0 "ha">${entities}]><Project><None Include="&e30;;gauge.h"/></Project>`;
const small = repositoryOf([HEADER, ['a.vcxproj', laughs], ['a'.repeat(200), '']]);
check('XML entities that expand to gigabytes', small, ['check'], 1);
refuses('Nested trees of ten billion paths', small, ['check', treeBomb(small)], /maxPaths/);
writeFileSync(join(small, 'config.json'), JSON.stringify({ includeDirs: [`${'*a'.repeat(30)}b`] }));
// The glob is only matched for an include that has a folded match.
const longName = repositoryOf([
  ['lib/Gauge.h', ''],
  [`${'a'.repeat(200)}/a.c`, BAD],
]);
refuses('A glob that backtracks', longName, ['check', '--config', join(small, 'config.json')], /takes too long/);
const deep = repositoryOf([HEADER], [[`${'d/'.repeat(2000)}a.c`, BAD]], [[`${'e/'.repeat(3000)}a.c`, BAD]]);
check('Folders nested 2,000 deep', deep, ['check', 'HEAD^'], 1);
refuses('Folders nested 3,000 deep', deep, ['check'], /nested more than/);

/** A `pre-receive` hook that is asked to move main to `tip`. */
function push(work, repository, tip, { args = [], status, message }) {
  show(work, {
    cwd: repository,
    command: [process.execPath, BIN, 'hook', 'pre-receive', '--no-cache', ...args],
    input: `${git(repository, ['rev-parse', 'main'])} ${tip} refs/heads/main\n`,
    verify: (result) => result.status === status && message.test(result.stdout + result.stderr),
  });
}

/** A commit over main, which no ref reaches. It adds 10^levels paths that share one blob. */
function copiesOf(repository, text, levels) {
  let row = `100644 blob ${git(repository, ['hash-object', '-w', '--stdin'], text)}`;
  for (let level = 0; level < levels; level++) {
    const rows = many(10, (index) => `${row}\t${level === 0 ? `f${index}.c` : `d${index}`}\n`);
    row = `040000 tree ${git(repository, ['mktree'], rows.join(''))}`;
  }
  const root = git(repository, ['mktree'], `${git(repository, ['ls-tree', 'main'])}\n${row}\tcopies\n`);
  return git(repository, ['commit-tree', '-p', 'main', '-m', 'copies', root]);
}

/** A commit over main with these files, which only a review ref reaches. */
function proposed(repository, files) {
  git(repository, ['fast-import', '--quiet', '--force'], commitStream('refs/pull/1/head', files, 'refs/heads/main^0'));
  return git(repository, ['rev-parse', 'refs/pull/1/head']);
}

const server = repositoryOf([HEADER]);
for (const [work, line, count, levels, status, message] of [
  ['A tiny push of a million findings', '#include <Stdio.h>\n', 1000, 3, 2, /maxFindings/],
  ['A tiny push of ten million references', '#include <stdio.h>\n', 1000, 4, 2, /maxReferences/],
  ['A tiny push of 200,000 findings, the limit', '#include <Stdio.h>\n', 200, 3, 1, /200,?000 errors/],
  ['A tiny push of two million references, the limit', '#include <outside.h>\n', 200, 4, 0, /^$/],
])
  push(work, server, copiesOf(server, line.repeat(count), levels), { status, message });

writeFileSync(join(server, 'policy.json'), '{}');
const globs = [
  ['.casegate.json', JSON.stringify({ ignore: many(100, (index) => `${'*a'.repeat(30)}b${index}`) })],
  ['.gitignore', `${'**/a/'.repeat(20)}b\n`],
  [`${'a'.repeat(200)}.c`, BAD],
  ['a.js', `import './${'a/'.repeat(60)}X.js';\n`],
  [`${'a/'.repeat(60)}x.js`, ''],
];
const pinned = { args: ['--config', 'policy.json'], status: 1, message: /2 errors/ };
push('Pushed globs that backtrack, under a pinned policy', server, proposed(server, globs), pinned);

git(server, ['update-ref', 'refs/pull/2/head', treeBomb(server)]);
const besideBomb = proposed(server, [['b.c', '#include "outside.h"\n']]);
push('A good push beside a review ref of ten billion paths', server, besideBomb, { status: 0, message: /^$/ });
