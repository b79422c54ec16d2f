import fs from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { projects, subtract } from '../support/projects.js';
import { BAD, BIN, GOOD, HEADER, Repo, run, symlink, tempFolder } from '../support/repo.js';

const BASE = { 'Gauge.h': HEADER };
const unstaged = (repo) => repo.git('diff-files', '--name-only');
const state = (repo) => [repo.git('ls-files', '--stage'), repo.snapshot().filter(([name]) => !name.startsWith('.git'))];

function expectFixed(repo, ...args) {
  expect(repo.casegate(['fix', ...args])).toMatchObject({ status: 0, stderr: '' });
  expect(repo.findings('check-staged', ...args).filter(({ severity }) => severity === 'error')).toEqual([]);
}

test.each(['sha1', 'sha256'])('only the bytes of the path change, in %s', (format) => {
  const saved = (line) => ({
    'bom.c': `\ufeff${line.trim()} // \u00e9\r\n\r`,
    'le.c': Buffer.from(`\ufeff// \u00e9\r\n${line}`, 'utf16le'),
    'be.c': Buffer.from(`\ufeff${line}`, 'utf16le').swap16(),
    'legacy.c': Buffer.from(`/* \xe9\x81 */ ${line}// \xff`, 'latin1'),
    'kept.c': `${line}${BAD.trim()} // casegate-ignore\n// ${BAD}`,
  });
  const repo = Repo.create(BASE, { args: [`--object-format=${format}`] }).write(saved(BAD), 0o750);
  repo.git('add', '.');
  expectFixed(repo);
  for (const [name, content] of Object.entries(saved(GOOD))) {
    expect([fs.readFileSync(repo.path(name)), repo.staged(name)]).toEqual([Buffer.from(content), Buffer.from(content)]);
    expect(fs.statSync(repo.path(name)).mode & 0o777).toBe(0o750);
  }
  expect(unstaged(repo)).toBe('');
});

test('unstaged work stays, and stays unstaged', () => {
  const repo = Repo.create(BASE)
    .stage({ 'app.c': `${BAD}int staged;\n` })
    .write({ 'app.c': `// draft\n${BAD}int staged;\nint draft;\n` });
  expectFixed(repo);
  expect([`${repo.staged('app.c')}`, repo.read('app.c')]).toEqual([
    `${GOOD}int staged;\n`,
    `// draft\n${GOOD}int staged;\nint draft;\n`,
  ]);
});

test('with core.autocrlf and working-tree-encoding', () => {
  const repo = Repo.create({ ...BASE, '.gitattributes': '*.rc text working-tree-encoding=UTF-16LE-BOM eol=crlf\n' });
  repo.git('config', 'core.autocrlf', 'true');
  const saved = (line) => ({
    'a.c': line.replace('\n', '\r\n'),
    'a.rc': Buffer.from(`\ufeff${line.replace('\n', '\r\n')}`, 'utf16le'),
  });
  expectFixed(repo.stage(saved(BAD)));
  for (const [name, content] of Object.entries(saved(GOOD)))
    expect([fs.readFileSync(repo.path(name)), `${repo.staged(name)}`]).toEqual([Buffer.from(content), GOOD]);
  expect(unstaged(repo)).toBe('');
});

test('a rename is carried to every language, links and files outside a sparse checkout too', () => {
  const users = (name) => ({
    'a.c': `#include "${name}"\n`,
    'a.vcxproj': `<Project><ClInclude Include="${name}"/></Project>`,
    'CMakeLists.txt': `add_library(a ${name})`,
    'a.js': `import './${name}';`,
    'far/b.c': `#include "../${name}"\n`,
  });
  const repo = Repo.create({ ...BASE, ...users('Gauge.h'), link: symlink('Gauge.h') });
  repo.git('sparse-checkout', 'init', '--cone');
  repo.git('mv', 'Gauge.h', 'Meter.h');
  expectFixed(repo);
  for (const [name, content] of Object.entries(users('Meter.h'))) expect(`${repo.staged(name)}`).toBe(content);
  expect([fs.readlinkSync(repo.path('link')), fs.existsSync(repo.path('far')), unstaged(repo)]).toEqual([
    'Meter.h',
    false,
    '',
  ]);
});

test('a rename that Git missed is recorded', () => {
  const repo = Repo.create({ "it's $a/Gauge.h": HEADER }).stage({ "it's $a/app.c": BAD });
  expectFixed(repo.write({ "it's $a/Gauge.h": null, "it's $a/gauge.h": HEADER }));
  expect([repo.git('ls-files'), repo.read("it's $a/app.c"), repo.git('diff')]).toEqual([
    "it's $a/app.c\nit's $a/gauge.h",
    BAD,
    '',
  ]);
});

test.each([
  ['error', /fix records that rename/, 'a.c\ngauge.h'],
  ['warning', /fix records that rename/, 'a.c\ngauge.h'],
  ['off', /If you renamed it/, 'Gauge.h\na.c'],
])('the advice for disk-case says what fix does, with reference-case at %s', (level, advice, files) => {
  const repo = Repo.create({ '.casegate.json': JSON.stringify({ rules: { 'reference-case': level } }), ...BASE });
  repo.stage({ 'Gauge.h': `${HEADER}int more;\n`, 'a.c': BAD });
  fs.renameSync(repo.path('Gauge.h'), repo.path('gauge.h'));
  expect(repo.findings().find(({ rule }) => rule === 'disk-case').advice).toMatch(advice);
  expectFixed(repo);
  expect(repo.git('ls-files', '*.[ch]')).toBe(files);
});

test('a spelling on disk that Git once had may be stale, so it does not undo a rename', () => {
  const repo = Repo.create({ 'net/Gauge.h': HEADER }).commit({ 'net/Gauge.h': null });
  repo.commit({ 'Net/Gauge.h': HEADER }).stage({ 'a.c': '#include "net/Gauge.h"\n' });
  fs.renameSync(repo.path('Net'), repo.path('net'));
  expectFixed(repo);
  expect([repo.git('ls-files'), repo.read('a.c')]).toEqual(['Net/Gauge.h\na.c', '#include "Net/Gauge.h"\n']);
});

test('a new folder that collides moves into the old one, unless something is in the way', () => {
  const base = { 'src/deep/a.h': '' };
  const change = { 'Src/Deep/b.h': HEADER, 'main.c': '#include "Src/Deep/b.h"\n' };
  const repo = Repo.create(base).stage(change).write({ 'Src/Deep/b.h': 'draft' });
  expectFixed(repo);
  expect([repo.git('ls-files'), repo.read('main.c'), repo.read('src/deep/b.h')]).toEqual([
    'main.c\nsrc/deep/a.h\nsrc/deep/b.h',
    '#include "src/deep/b.h"\n',
    'draft',
  ]);
  expect(fs.existsSync(repo.path('Src'))).toBe(false);

  const blocked = Repo.create(base).stage({ 'Src/b.h': 'staged' }).write({ 'src/b.h': 'untracked' });
  const before = state(blocked);
  expect(blocked.casegate('fix')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('src/b.h already exists'),
  });
  expect(state(blocked)).toEqual(before);
});

test('it leaves guesses, old findings and read-only files, and lists what is left', () => {
  const repo = Repo.create({ ...BASE, 'Time.h': '', 'old.c': BAD }).stage({
    'guess.c': '#include "time.h"\n',
    'aux.c': '',
    'locked.c': BAD,
  });
  fs.chmodSync(repo.path('locked.c'), 0o444);
  const before = state(repo);
  expect(repo.casegate('fix')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/windows-name[^]*reference-ambiguous[^]*read-only/),
  });
  expect(state(repo)).toEqual(before);
  repo.casegate(['fix', '--all']);
  expect([repo.read('old.c'), repo.read('guess.c')]).toEqual([GOOD, '#include "time.h"\n']);
});

test('it never writes through a symlink', () => {
  const outside = new Repo(tempFolder()).write({ 'a.c': BAD });
  const repo = Repo.create(BASE).stage({ 'a.c': BAD, 'dir/a.c': BAD });
  fs.rmSync(repo.path('dir'), { recursive: true });
  repo.write({ 'a.c': symlink(outside.path('a.c')), dir: symlink(outside.root) });
  expect([repo.casegate('fix').status, outside.read('a.c'), fs.lstatSync(repo.path('a.c')).isSymbolicLink()]).toEqual([
    1,
    BAD,
    true,
  ]);
});

test('--dry-run prints a diff that Git can apply, and changes nothing', () => {
  const repo = Repo.create(BASE).stage({ 'app.c': `int a;\n${BAD}` });
  const before = repo.snapshot();
  const { stdout, status } = repo.casegate(['fix', '--dry-run']);
  expect([status, repo.snapshot()]).toEqual([0, before]);
  repo.pipe(stdout, 'apply');
  expect(repo.read('app.c')).toBe(`int a;\n${GOOD}`);
});

test.each([1, 2, 3, 4])('killed at rename %i, every file is whole and a second run finishes', (count) => {
  const repo = Repo.create({ ...BASE, 'src/x': '' }).stage({ 'a.c': BAD, 'Src/b.c': BAD, 'Src/c.txt': 'c' });
  const preload = join(tempFolder(), 'kill.cjs');
  const dying = `let left = ${count}; fs.renameSync = (...args) => (--left ? renameSync(...args) : process.kill(process.pid, 'SIGKILL'));`;
  fs.writeFileSync(preload, `const fs = require('fs'); const { renameSync } = fs; ${dying}`);
  expect(run(process.execPath, ['--require', preload, BIN, 'fix'], { cwd: repo.root }).signal).toBe('SIGKILL');
  expect([GOOD, BAD]).toContain(repo.read('a.c'));
  expectFixed(repo);
  expect([repo.git('status', '--porcelain'), repo.read('a.c'), repo.read('src/b.c')]).toEqual([
    'A  a.c\nA  src/b.c\nA  src/c.txt',
    GOOD,
    GOOD,
  ]);
});

test('after fix no fixable finding is left, none but a guess is new, and a second run changes nothing', () => {
  let fixed = 0;
  const holds = ({ base, change }, args) => {
    const repo = Repo.create(base);
    if (Object.keys(change).length > 0) repo.stage(change);
    const before = repo.findings('check-staged', ...args);
    repo.casegate(['fix', ...args]);
    const after = repo.findings('check-staged', ...args);
    expect(after.filter(({ expected }) => expected !== undefined)).toEqual([]);
    // A corrected include is evidence for a directory, and so may bring a guess about another include to light.
    const isGuess = ({ severity, suggestion }) => severity === 'warning' && suggestion !== undefined;
    expect(subtract(after, before).filter((finding) => !isGuess(finding))).toEqual([]);
    const once = state(repo);
    repo.casegate(['fix', ...args]);
    expect([state(repo), unstaged(repo)]).toEqual([once, '']);
    fixed += before.length - after.length;
  };
  const numRuns = Number(process.env.CASEGATE_RUNS ?? 20);
  fc.assert(fc.property(projects({ twins: false }), fc.constantFrom([], ['--all']), holds), {
    seed: 3,
    numRuns,
    endOnFailure: true,
  });
  expect(fixed).toBeGreaterThan(10);
});
