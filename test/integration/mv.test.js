import fs from 'node:fs';
import { expect, test } from 'vitest';
import { expectCouldNotCheck, GOOD, HEADER, Repo, tempFolder } from '../support/repo.js';

const include = (name) => `#include "${name}"\n`;
const UP = include('../inc/Gauge.h');
const start = () => Repo.create({ 'inc/Gauge.h': HEADER, 'src/a.c': UP, 'src/b.c': '', '.gitignore': '*.o\n' });
const status = (repo) => repo.git('status', '--porcelain', '--no-renames').split('\n');

test('references follow, staged or not, and stay as they were staged', () => {
  const repo = start().write({ 'src/b.c': UP, 'src/new.c': UP });
  const result = repo.casegate(['mv', 'gauge.h', '../lib/Meter.h'], { cwd: repo.path('inc') });
  expect(result).toMatchObject({ status: 0, stdout: expect.stringContaining('3 references in 3 files') });
  for (const name of ['a', 'b', 'new']) expect(repo.read(`src/${name}.c`)).toBe(include('../lib/Meter.h'));
  expect(status(repo)).toEqual(['D  inc/Gauge.h', 'A  lib/Meter.h', 'M  src/a.c', ' M src/b.c', '?? src/new.c']);
});

test('an empty file is followed to another name in another folder, although no content shows the move', () => {
  const repo = Repo.create({ 'a/Old.h': '', 'a/Other.h': '', 'm.c': include('a/Old.h') });
  expect(repo.casegate(['mv', 'a/Old.h', 'b/New.h']).status).toBe(0);
  expect([repo.git('show', ':m.c'), repo.read('m.c')]).toEqual([include('b/New.h').trim(), include('b/New.h')]);
});

test('a folder goes into another with what is ignored, and its own references are fixed', () => {
  const repo = start().write({ 'src/a.o': 'built' });
  expect(repo.casegate(['mv', 'src', 'inc']).status).toBe(0);
  expect([repo.read('inc/src/a.o'), repo.read('inc/src/a.c'), repo.briefs()]).toEqual([
    'built',
    expect.stringMatching(/"\.\.\/(\.\.\/inc\/)?Gauge.h"/),
    [],
  ]);
});

test('a rename that the disk has already is recorded', () => {
  const repo = start();
  fs.renameSync(repo.path('inc/Gauge.h'), repo.path('inc/Meter.h'));
  expect(repo.casegate(['mv', 'inc/Gauge.h', 'inc/Meter.h']).status).toBe(0);
  expect(status(repo)).toEqual(['D  inc/Gauge.h', 'A  inc/Meter.h', 'M  src/a.c']);
});

test('it names a reference that it could not fix', () => {
  const repo = start().write({ 'src/new.c': UP });
  fs.chmodSync(repo.path('src/new.c'), 0o444);
  const result = repo.casegate(['mv', 'inc/Gauge.h', 'inc/Meter.h']);
  expect(result).toMatchObject({ status: 1, stdout: expect.stringMatching(/src\/new\.c:1[^]*read-only/) });
});

test('it needs no Git', () => {
  const folder = new Repo(tempFolder()).write({ 'Gauge.h': HEADER, 'a.c': GOOD });
  expect(folder.casegate(['mv', 'Gauge.h', 'Meter.h']).status).toBe(0);
  expect([folder.read('Meter.h'), folder.read('a.c')]).toEqual([HEADER, include('Meter.h')]);
});

test('it overwrites nothing, makes no collision and stays inside the work tree', () => {
  const repo = start().write({ 'src/new.c': 'mine' });
  const before = repo.snapshot('src');
  for (const [args, message] of [
    [['src/a.c', 'src/b.c'], /already exists/],
    [['src/a.c', 'src/new.c'], /already exists/],
    [['src/a.c', '.git/a.c'], /in \.git/],
    [['src/a.c', 'INC/a.c'], /would collide with inc/],
    [['src/a.c', '../a.c'], /outside/],
    [['src', 'src/deep'], /into itself/],
    [['none.c', 'a.c'], /does not exist/],
    [['src/a.c'], /Usage/],
  ])
    expectCouldNotCheck(repo.casegate(['mv', ...args]), message);
  expect([repo.snapshot('src'), status(repo)]).toEqual([before, ['?? src/new.c']]);
});
