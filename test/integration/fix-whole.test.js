// Exit status 0 means that the index and the disk both hold the whole fix.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { BAD, GOOD, HEADER, needs, Repo } from '../support/repo.js';

const BASE = { 'Gauge.h': HEADER };
const fix = (repo, ...args) => repo.casegate(['fix', ...args]);

test('a sparse index stays whole', () => {
  const repo = Repo.create({ 'inc/Gauge.h': HEADER, 'far/b.c': '#include "../inc/Gauge.h"\n', 'far/other.c': '' });
  repo.git('sparse-checkout', 'set', '--sparse-index', 'inc');
  repo.git('mv', 'inc/Gauge.h', 'inc/Meter.h');
  expect(fix(repo).status).toBe(0);
  repo.commit().git('fsck');
  expect([repo.git('ls-tree', '-r', '--name-only', 'HEAD'), repo.git('status', '--porcelain')]).toEqual([
    'far/b.c\nfar/other.c\ninc/Meter.h',
    '',
  ]);
  expect(repo.git('show', 'HEAD:far/b.c')).toContain('Meter.h');
});

test('an encoding that only Git can read, with unstaged work', () => {
  const utf32 = (text) => Buffer.from([...text].flatMap((letter) => [letter.charCodeAt(0), 0, 0, 0]));
  const repo = Repo.create({ ...BASE, '.gitattributes': 'a.c working-tree-encoding=UTF-32LE\n' });
  repo.stage({ 'a.c': utf32(BAD) }).write({ 'a.c': utf32(`${BAD}int draft;\n`) });
  expect(fix(repo).status).toBe(0);
  expect([`${repo.staged('a.c')}`, fs.readFileSync(repo.path('a.c'))]).toEqual([GOOD, utf32(`${GOOD}int draft;\n`)]);
});

function filtered(clean, smudge) {
  needs('posix');
  const repo = Repo.create({ ...BASE, '.gitattributes': '*.c filter=own\n' });
  repo.git('config', 'filter.own.clean', clean);
  repo.git('config', 'filter.own.smudge', smudge);
  return repo;
}

test('a filter that hides the reference on disk', () => {
  const repo = filtered('sed s/USE/#include/', 'sed s/#include/USE/').stage({ 'a.c': 'USE "gauge.h"\n' });
  expect(fix(repo).status).toBe(0);
  expect([`${repo.staged('a.c')}`, repo.read('a.c')]).toEqual([GOOD, 'USE "Gauge.h"\n']);
});

test('what a filter strips is never lost', () => {
  const repo = filtered('sed -e s/USE/#include/ -e /secret/d', 'sed s/#include/USE/');
  repo.stage({ 'plain.c': `${BAD}secret\n`, 'hidden.c': 'USE "gauge.h"\nsecret\n' });
  expect(fix(repo)).toMatchObject({ status: 1, stdout: expect.stringMatching(/hidden\.c[^]*its filter/) });
  expect([repo.read('plain.c'), repo.read('hidden.c'), `${repo.staged('hidden.c')}`]).toEqual([
    `${GOOD}secret\n`,
    'USE "gauge.h"\nsecret\n',
    BAD,
  ]);
});

test('ignored and intent-to-add files move with their folder, unless their new path exists', () => {
  needs('twins');
  const start = () =>
    Repo.create({ 'lib/a.h': '', '.gitignore': 'gen.h\n' })
      .stage({ 'Lib/c.c': '' })
      .write({ 'Lib/out/gen.h': 'made', 'Lib/soon.c': 'soon' });
  const repo = start();
  repo.git('add', '--intent-to-add', 'Lib/soon.c');
  expect(fix(repo).status).toBe(0);
  expect([repo.read('lib/out/gen.h'), fs.existsSync(repo.path('Lib')), repo.git('status', '--porcelain')]).toEqual([
    'made',
    false,
    'A  lib/c.c\n A lib/soon.c',
  ]);

  const blocked = start().write({ 'lib/out/gen.h': 'other' });
  expect(fix(blocked)).toMatchObject({ status: 1, stdout: expect.stringContaining('lib/out/gen.h already exists') });
  expect(blocked.read('Lib/out/gen.h')).toBe('made');
});

test('it does not stage a rename that the hook would block, and fixes the reference instead', () => {
  const repo = Repo.create({ ...BASE, '.casegate.json': '{"perforce":true}' }).stage({ 'a.c': BAD });
  fs.renameSync(repo.path('Gauge.h'), repo.path('gauge.h'));
  expect([fix(repo).status, repo.git('diff', '--cached', '--name-only'), repo.read('a.c')]).toEqual([0, 'a.c', GOOD]);
});

test('it does not move a folder whose includer it may not rewrite', () => {
  needs('twins');
  const repo = Repo.create({ 'lib/a.h': '' }).stage({ 'Lib/b.h': HEADER, 'main.c': '#include "Lib/b.h"\n' });
  fs.chmodSync(repo.path('main.c'), 0o444);
  expect(fix(repo)).toMatchObject({ status: 1, stdout: expect.stringContaining('would then be blocked in main.c') });
  expect(repo.git('ls-files')).toBe('Lib/b.h\nlib/a.h\nmain.c');
});
