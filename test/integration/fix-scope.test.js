import { chmodSync } from 'node:fs';
import { expect, test } from 'vitest';
import { follow } from '../support/advice.js';
import { BAD, expectCouldNotCheck, GOOD, HEADER, Repo, tempFolder } from '../support/repo.js';

const withOldFinding = () => Repo.create({ 'Gauge.h': HEADER, 'old.c': BAD });
const changed = (repo) => repo.git('status', '--porcelain').split('\n');

test('PATHs limit what is rewritten, from any folder', () => {
  const up = '#include "../gauge.h"\n';
  const repo = withOldFinding().commit({ 'src/a.c': up, 'src/b.c': up });
  expect(repo.casegate(['fix', '--all', 'a.c'], { cwd: repo.path('src') }).status).toBe(0);
  expect(changed(repo)).toEqual(['M  src/a.c']);
  expect(repo.casegate(['fix', '--all', 'Gauge.h']).stdout).toBe('Nothing to fix.\n');
  expectCouldNotCheck(repo.casegate(['fix', 'typo.c']), /typo\.c/);
});

test('--since fixes what the commits introduced, and no older finding', () => {
  const repo = withOldFinding().commit({ 'Dial.h': 'int dial;\n', 'user.c': '#include "Dial.h"\n' });
  const base = repo.head();
  repo.git('mv', 'Dial.h', 'Knob.h');
  repo.commit().commit({ 'new.c': BAD });
  expect(repo.casegate(['fix', '--since', base]).status).toBe(0);
  expect([changed(repo), repo.read('user.c')]).toEqual([['M  new.c', 'M  user.c'], '#include "Knob.h"\n']);
});

test('--worktree fixes the disk, untracked files too, and leaves the index', () => {
  const repo = withOldFinding().write({ 'new.c': BAD });
  expect(repo.casegate(['fix', '--worktree']).status).toBe(0);
  expect([repo.read('old.c'), repo.read('new.c'), repo.git('diff', '--cached')]).toEqual([GOOD, GOOD, '']);
});

test('--accept adds the files that references name, the files that those name, and no other', () => {
  const repo = withOldFinding().stage({ 'a.c': '#include "new.h"\n' });
  repo.write({ 'new.h': `${BAD}#include "inner.h"\n`, 'inner.h': '', 'notes.h': '' });
  expect([repo.casegate('fix').status, repo.casegate(['fix', '--accept']).status]).toEqual([1, 0]);
  expect([changed(repo), repo.briefs()]).toEqual([['A  a.c', 'A  inner.h', 'A  new.h', '?? notes.h'], []]);
});

test('two scopes are refused', () => {
  expectCouldNotCheck(withOldFinding().casegate(['fix', '--all', '--since', 'HEAD']), /--all or --since, not both/);
});

test('a line that a comment excuses is left, unless the configuration refuses such comments', () => {
  const excused = (line) => line.replace('\n', ' // casegate-ignore\n');
  const repo = withOldFinding().stage({ 'a.c': BAD + excused(BAD) });
  expect([repo.casegate('fix').status, repo.read('a.c')]).toEqual([0, GOOD + excused(BAD)]);
  repo.stage({ '.casegate.json': '{ "ignoreComments": false }' });
  expect(repo.briefs()).toEqual(['error reference-case a.c -> Gauge.h']);
  expect([repo.casegate('fix').status, repo.read('a.c')]).toEqual([0, GOOD + excused(GOOD)]);
});

test('a string that only looks like a path is never rewritten', () => {
  const line = 'load("art/Logo.png")\n';
  const repo = Repo.create({ 'art/logo.png': '' }).stage({ 'game.lua': line });
  expect(repo.findings()).toMatchObject([{ rule: 'string-path-case' }]);
  expect([repo.casegate('fix').status, repo.read('game.lua')]).toEqual([0, line]);
});

test('--unsafe applies the guesses too, and lists them apart', () => {
  const text = (header, math, logo) => `#include "${header}"\n#include "${math}"\nchar *logo = "${logo}";\n`;
  const repo = Repo.create({ 'Gauge.h': HEADER, 'art/Logo.png': '', 'a.c': text('gauge.h', 'Math.h', 'art/logo.png') });
  expect(repo.casegate(['fix', '--all']).stdout).toContain('With the option --unsafe, fix also applies 2 suggestions.');
  expect(repo.read('a.c')).toBe(text('Gauge.h', 'Math.h', 'art/logo.png'));

  repo.git('reset', '-q', '--hard');
  const { status, stdout } = repo.casegate(['fix', '--all', '--unsafe']);
  expect([status, `${repo.staged('a.c')}`, changed(repo)]).toEqual([
    0,
    text('Gauge.h', 'math.h', 'art/Logo.png'),
    ['M  a.c'],
  ]);
  expect(stdout.split('\n')).toEqual([
    'a.c:1  gauge.h -> Gauge.h',
    'These are guesses. Check each one:',
    '  a.c:2  Math.h -> math.h',
    '  a.c:3  art/logo.png -> art/Logo.png',
    'Fixed 1 reference in 1 file and applied 2 suggestions, in the index and on disk.',
    '',
  ]);
});

test('--unsafe exits with 1 if it cannot apply a guess', () => {
  const repo = Repo.create({ 'a.c': '#include "Math.h"\n' });
  chmodSync(repo.path('a.c'), 0o444);
  expect(repo.casegate(['fix', '--all', '--unsafe'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('read-only'),
  });
});

test.each(['with Git', 'with no Git'])('check --worktree takes PATHs, and its advice keeps to them, %s', (way) => {
  const files = { 'Gauge.h': HEADER, 'old.c': BAD, 'src/new.c': '#include "../gauge.h"\n', 'good.c': GOOD };
  const repo = (way === 'with Git' ? Repo.create() : new Repo(tempFolder())).write({
    ...files,
    '.gitignore': '*.tmp\n',
    'a.tmp': '',
  });
  const pathsIn = (...paths) => repo.findings('check', '--worktree', ...paths).map(({ path }) => path);
  expect([pathsIn('src'), pathsIn('good.c'), pathsIn('Gauge.h'), pathsIn('good.c', 'old.c')]).toEqual([
    ['src/new.c'],
    [],
    ['old.c', 'src/new.c'],
    ['old.c'],
  ]);
  expectCouldNotCheck(repo.casegate(['check', '--worktree', 'typo.c']), /typo\.c/);
  expect(repo.casegate(['check', '--worktree', 'a.tmp']).stderr).toContain('a.tmp is ignored');

  follow(repo.casegate(['check', '--worktree', 'src']), { cwd: repo.root });
  expect(pathsIn()).toEqual(['old.c']);
});
