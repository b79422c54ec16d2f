import { expect, test } from 'vitest';
import { onPath } from '../support/advice.js';
import { BAD, BIN, GOOD, HEADER, locate, needs, Repo, run, withProgram } from '../support/repo.js';

const withFinding = (files = { 'src/app.c': `\n${BAD}` }) => Repo.create({ 'src/Gauge.h': HEADER }).stage(files);
const as = (repo, format) => repo.casegate(['check-staged', '--format', format]).stdout;
const MESSAGE = '"gauge.h" is spelled "Gauge.h" in Git';

test('text', () => {
  expect(withFinding().casegate('check-staged', { env: onPath() }).stdout.split('\n')).toEqual([
    `src/app.c:2:11  error  ${MESSAGE}  reference-case`,
    '   2 | #include "gauge.h"',
    '     |           ^^^^^^^ Gauge.h',
    '',
    '1 error. Run `casegate fix` to fix it.',
    '',
  ]);
});

test('colour only on a terminal, and not with NO_COLOR', ({ skip }) => {
  if (process.platform !== 'linux' || !locate('script')) skip("needs util-linux's script for a terminal");
  const repo = withFinding();
  const onTerminal = (env) =>
    run('script', ['-qec', `node '${BIN}' check-staged`, '/dev/null'], {
      cwd: repo.root,
      env: { TERM: 'xterm', ...env },
    }).stdout;
  expect(onTerminal({ NO_COLOR: '' })).toContain('\x1b[31merror');
  expect(onTerminal({ NO_COLOR: '1' })).toContain(':11  error  "');
});

test('a long report is summarised by cause, and other formats go whole through a pipe', () => {
  const repo = withFinding({
    ...Object.fromEntries(Array.from({ length: 400 }, (_, index) => [`src/u${index}.c`, BAD.repeat(5)])),
    'aux.txt': '',
  });
  const text = as(repo, 'text');
  expect(text).toMatch(/windows-name[^]*1999 more with this cause[^]*2001 errors/);
  expect(text.split('\n').length).toBeLessThan(25);
  expect(
    run('sh', ['-c', `node '${BIN}' check-staged --format gcc | (sleep 1; wc -l)`], { cwd: repo.root }).stdout.trim(),
  ).toBe('2001');
});

test('one cause is one entry, whichever files and names it touches', () => {
  const names = ['a', 'b', 'c'];
  const each = (make) => Object.fromEntries(names.map(make));
  const entries = (repo) => as(repo, 'text').match(/^\S.* {2}reference-.*/gm);
  const headers = each((name) => [`gen/${name}/${name}.h`, `int ${name};\n`]);
  const users = (folder) => each((name) => [`${name}.c`, `#include "${folder}/${name}/${name}.h"\n`]);
  const repo = Repo.create({ ...headers, ...users('gen') });
  expect(entries(repo.stage(users('Gen')))).toEqual([expect.stringContaining('reference-case')]);
  repo.stage({ ...users('gen'), ...each((name) => [`gen/${name}/${name}.h`, null]) });
  expect([repo.findings().length, entries(repo)]).toEqual([3, [expect.stringContaining('which this change removes')]]);
});

test('a check by hand says what it checked, and a hook does not', () => {
  needs('posix', 'script');
  const repo = Repo.create({ 'a.c': '' }).install();
  const onTerminal = (line) => run('script', ['-qec', line, '/dev/null'], { cwd: repo.root }).stdout.trim();
  expect(onTerminal(`node '${BIN}' check-staged`)).toContain('nothing is staged');
  expect(onTerminal(`node '${BIN}' check`)).toContain('casegate: checked every file in HEAD: 0 findings');
  repo.stage({ 'b.c': '' });
  expect([repo.casegate('check').output, onTerminal('git commit -qm x')]).toEqual(['', '']);
});

test('sarif gives a finding about a path a region', () => {
  const [{ locations }] = JSON.parse(as(withFinding({ 'aux.txt': '' }), 'sarif')).runs[0].results;
  expect(locations[0].physicalLocation.region).toEqual({ startLine: 1, startColumn: 1, endLine: 1, endColumn: 1 });
});

test('gcc and msvc', () => {
  const repo = withFinding();
  expect(as(repo, 'gcc')).toBe(`src/app.c:2:11: error: ${MESSAGE} [reference-case]\n`);
  expect(as(repo, 'msvc')).toBe(`${repo.path('src/app.c')}(2,11): error reference-case: ${MESSAGE}\n`);
});

test('no path can start a line or a workflow command of its own', () => {
  const repo = withFinding({ 'src/a,100%\n::error::x.c': BAD });
  expect(as(repo, 'github').split('\n')[2]).toBe(
    `::error file=src/a%2C100%25%0A%3A%3Aerror%3A%3Ax.c,line=1,col=11,endColumn=18,title=reference-case::${MESSAGE}`,
  );
  for (const format of ['gcc', 'msvc', 'github']) expect(as(repo, format).trim().split('\n')).toHaveLength(3);
});

test('no CI server finds a command in a path, a reference or a source line', () => {
  const names = [
    '::error::a.c',
    ' \u00a0::add-mask::b.c',
    '##[error]c.c',
    'x###vso[task.complete]d.c',
    "##TeamCity[a='b']e.c",
  ];
  const files = names.map((name, index) => [name, `#include "src/h${index}.H" // ##vso[task.x]\n::error::y\n`]);
  const headers = names.map((_, index) => [`src/h${index}.h`, '']);
  const repo = withFinding(Object.fromEntries([...files, ...headers]));
  const outputs = [
    ...['text', 'gcc', 'msvc', 'json', 'sarif'].map((format) => as(repo, format)),
    as(repo, 'github').replace(/^::error file=/gm, ''),
    repo.casegate(['fix', '--dry-run']).output,
    repo.casegate('fix').output,
    repo.commit().casegate('refs').output,
  ];
  for (const output of outputs) {
    expect(output).toContain('d.c');
    expect(output).not.toMatch(/^\s*::|##\w*\[/m);
  }
  expect(repo.findings('check').map(({ path }) => path)).toContain(names[0]);
  expect(JSON.parse(outputs[3]).findings.map(({ path }) => path)).toContain(names[3]);
});

test('sarif gives fixes as fixes, and none for a guess', () => {
  const { version, runs } = JSON.parse(as(withFinding({ 'src/a b.c': `${BAD}#include "Math.h"\n` }), 'sarif'));
  const [fix, guess] = runs[0].results;
  const region = { startLine: 1, startColumn: 11, endLine: 1, endColumn: 18 };
  expect([version, runs[0].tool.driver.rules[fix.ruleIndex].id, guess.level, guess.fixes]).toEqual([
    '2.1.0',
    'reference-case',
    'warning',
    undefined,
  ]);
  expect(fix.locations[0].physicalLocation).toMatchObject({ artifactLocation: { uri: 'src/a%20b.c' }, region });
  expect(fix.fixes[0].artifactChanges[0].replacements).toEqual([
    { deletedRegion: region, insertedContent: { text: 'Gauge.h' } },
  ]);
});

test('refs', () => {
  const repo = withFinding({ 'src/a.c': BAD, 'src/b.c': `${GOOD}#include <stdio.h>\n#include "=cmd,x"\n` }).commit();
  const refs = (format) => repo.casegate(['refs', '--format', format]).stdout;
  expect(JSON.parse(refs('json')).references).toEqual([
    { name: '=cmd,x', spellings: ['=cmd,x'], status: 'external', files: ['src/b.c'] },
    {
      name: 'Gauge.h',
      spellings: ['gauge.h', 'Gauge.h'],
      status: 'wrong-case',
      target: 'src/Gauge.h',
      root: 'src',
      files: ['src/a.c', 'src/b.c'],
    },
    { name: 'stdio.h', spellings: ['stdio.h'], status: 'system', files: ['src/b.c'] },
  ]);
  expect(refs('csv').split('\r\n')[1]).toBe(`"'=cmd,x","'=cmd,x",external,,,src/b.c`);
  expect(refs('text')).toContain(
    'Gauge.h  wrong-case  -> src/Gauge.h  (root src)  written gauge.h, Gauge.h  in src/a.c, src/b.c\n',
  );
});

test('a slow phase is named on a terminal, and erased before the report', () => {
  needs('posix', 'script');
  const env = withProgram('git', `#!/bin/sh\n[ "$1" != ls-tree ] || sleep 2\nexec '${locate('git')}' "$@"\n`);
  const options = { cwd: withFinding().root, env: { ...env, TERM: 'xterm' } };
  const { stdout } = run('script', ['-qec', `node '${BIN}' check-staged --no-cache`, '/dev/null'], options);
  expect(stdout).toContain('casegate: waiting for Git\r\x1b[K');
  expect(stdout.split('\r\x1b[K').at(-1)).toMatch(/^casegate: checked [^]*app.c:2:11/);
});
