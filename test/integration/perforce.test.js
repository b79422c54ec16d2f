import { chmodSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fakePerforce } from '../support/p4.js';
import { BAD, expectCouldNotCheck, GOOD, HEADER, Repo, tempFolder, withProgram } from '../support/repo.js';

const folderWith = (...paths) => new Repo(tempFolder()).write(Object.fromEntries(paths.map((path) => [path, ''])));

describe('true-path', () => {
  test('outside a repository, with either slash, brackets and stars', () => {
    const folder = folderWith('Src/[Id]*.h', 'Src/Ui/View.h');
    const { stdout, status } = folder.casegate([
      'true-path',
      'src/[id]*.H',
      'SRC\\ui',
      folder.path('src/ui/../UI/view.h').toUpperCase(),
    ]);
    expect([status, stdout]).toEqual([0, `Src/[Id]*.h\nSrc/Ui\n${folder.path('Src/Ui/View.h')}\n`]);
  });

  test('a missing or doubtful path is named, and the others are printed', () => {
    const result = folderWith('a/Foo', 'a/foo', 'A/Only').casegate(['true-path', 'a/FOO', 'none', 'a/Foo', 'a/only']);
    expect(result).toMatchObject({
      status: 1,
      stdout: 'a/Foo\nA/Only\n',
      stderr: expect.stringMatching(/a\/FOO: .*a\/Foo, a\/foo\n.*none: not found/),
    });
  });

  test('from stdin', () => {
    const folder = folderWith('A b', 'C\nd');
    expect(folder.casegate(['true-path', '-'], { input: 'a B\r\n' }).stdout).toBe('A b\n');
    expect(folder.casegate(['true-path', '-z', '-'], { input: 'a b\0c\nD\0' }).stdout).toBe('A b\0C\nd\0');
  });

  test('--tracked answers from the index', () => {
    const repo = Repo.create({ 'Src/Gauge.h': '', Top: '' }).write({
      'Src/Gauge.h': null,
      'Src/gauge.h': '',
      'Src/Loose': '',
    });
    const result = repo.casegate([
      '-C',
      'Src',
      'true-path',
      '--tracked',
      'GAUGE.H',
      '../top',
      repo.path('src'),
      'loose',
    ]);
    expect(result).toMatchObject({ status: 1, stdout: `Gauge.h\n../Top\n${repo.path('Src')}\n` });
  });
});

describe('p4-edit, against a stand-in for p4', () => {
  test('corrects and escapes each path, and opens all in one call', () => {
    const folder = folderWith('Img/Logo@2x#%*.png', '-Dash.h');
    const p4 = fakePerforce(folder.root, { 'Img/Logo@2x#%*.png': 'free', '-Dash.h': 'open' });
    expect(folder.casegate(['p4-edit', '-c', '12', '--', 'img\\logo@2X#%*.png', '-dash.h'], p4)).toMatchObject({
      status: 0,
      stderr: '',
    });
    const names = [folder.path('Img/Logo%402x%23%25%2A.png'), folder.path('-Dash.h')];
    expect(p4.calls()).toEqual([{ args: ['-ztag', '-G', '-x', '-', 'edit', '-c', '12'], names }]);
  });

  test('names each file that was not opened, although p4 exits with 0', () => {
    const folder = folderWith('Ok', 'New', 'Locked', 'Silent', 'a...b');
    const p4 = fakePerforce(folder.root, { Ok: 'free', Locked: 'locked', Silent: 'silent' });
    const { status, stdout, stderr } = folder.casegate(
      ['p4-edit', 'ok', 'new', 'locked', 'silent', 'a...b', 'none'],
      p4,
    );
    expect([status, stdout]).toEqual([1, `${folder.path('Ok')} - opened for edit\n`]);
    for (const line of [
      /New .*not on client/,
      /Locked .*exclusive/,
      /Silent was not opened/,
      /a\.\.\.b .*wildcard/,
      /none: not found/,
    ])
      expect(stderr).toMatch(line);
  });

  test('--dry-run needs no p4, and a missing or failing p4 is a clear message', () => {
    const folder = folderWith('A@b');
    const env = { PATH: tempFolder() };
    expect(folder.casegate(['p4-edit', '--dry-run', 'a@b'], { env })).toMatchObject({
      status: 0,
      stdout: `p4 edit '${folder.path('A%40b')}'\n`,
    });
    expectCouldNotCheck(folder.casegate(['p4-edit', 'a@b'], { env }), /p4 was not found/);
    const failing = withProgram('p4', '#!/bin/sh\necho "Connect to server failed" >&2; exit 1\n');
    expectCouldNotCheck(folder.casegate(['p4-edit', 'a@b'], { env: failing }), /Connect to server failed/);
  });

  test('fix --p4-edit opens read-only files first, and leaves those that it cannot', () => {
    const repo = Repo.create({ 'Gauge.h': HEADER }).stage({ 'a.c': BAD, 'b.c': BAD });
    for (const name of ['a.c', 'b.c']) chmodSync(repo.path(name), 0o444);
    const result = repo.casegate(['fix', '--p4-edit'], fakePerforce(repo.root, { 'a.c': 'free', 'b.c': 'locked' }));
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('b.c was not opened') });
    expect([repo.read('a.c'), repo.read('b.c'), `${repo.staged('b.c')}`]).toEqual([GOOD, BAD, BAD]);
  });
});
