// Usage: npm run bench:scale
// Huge and hostile jobs, each under a cap on time and on Node's heap, with its answer checked.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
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
  const result = measure({ ...job, ...CAPS });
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

const units = (top, text) =>
  many(50_000, (index) => [`${top}/${folderOf(index)}/u${index}.c`, text(`${BAD}int unit_${index};\n`)]);
const moved = [...units('old', () => null), ...units('new', (text) => `${text}int b;\n`), ['new.c', BAD]];
check(
  '50,000 renames, each edited and with an old fault',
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
  'a binary named .h': ['a.h', '\0'.repeat(MEGABYTES_60)],
};
for (const [what, file] of Object.entries(hostile)) check(`60 MB: ${what}`, repositoryOf([HEADER, file]), ['check'], 1);

const entities = many(30, (index) => `<!ENTITY e${index + 1} "&e${index};&e${index};">`).join('');
const laughs = `<!DOCTYPE p [<!ENTITY e0 "ha">${entities}]><Project><None Include="&e30;;gauge.h"/></Project>`;
const small = repositoryOf([HEADER, ['a.vcxproj', laughs], ['a'.repeat(200), '']]);
check('XML entities that expand to gigabytes', small, ['check'], 1);
refuses('Nested trees of ten billion paths', small, ['check', treeBomb(small)], /maxPaths/);
writeFileSync(join(small, 'config.json'), JSON.stringify({ includeDirs: [`${'*a'.repeat(30)}b`] }));
const deep = repositoryOf(
  [HEADER, [`${'a'.repeat(200)}/a.c`, '#include <x.h>\n']],
  [[`${'d/'.repeat(2000)}a.c`, BAD]],
  [[`${'e/'.repeat(3000)}a.c`, BAD]],
);
refuses('A glob that backtracks', deep, ['check', 'HEAD~2', '--config', join(small, 'config.json')], /takes too long/);
check('Folders nested 2,000 deep', deep, ['check', 'HEAD^'], 1);
refuses('Folders nested 3,000 deep', deep, ['check'], /nested more than/);
