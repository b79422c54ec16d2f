import { readdirSync, renameSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { follow } from '../support/advice.js';
import { caseInsensitiveFolder } from '../support/exfat.js';
import { BAD, GOOD, HEADER, Repo } from '../support/repo.js';

test('everyday work on a case-insensitive disk', async ({ skip }) => {
  const repo = Repo.create(
    { 'Parts/Gauge.h': HEADER, 'Parts/old.c': GOOD },
    { root: caseInsensitiveFolder(skip) },
  ).install();
  const commit = () => repo.tryGit(['commit', '-qm', 'x']);
  const expectCommitted = (...paths) => {
    expect(commit().status).toBe(0);
    expect([repo.git('status', '--porcelain'), repo.git('ls-files').split('\n'), repo.briefs('check')]).toEqual([
      '',
      paths,
      [],
    ]);
  };
  expect(repo.git('config', 'core.ignorecase')).toBe('true');
  expect(repo.casegate(['true-path', 'parts/GAUGE.H']).stdout).toBe('Parts/Gauge.h\n');

  // A wrong case that this disk accepts.
  repo.stage({ 'Parts/app.c': BAD });
  expect(commit()).toMatchObject({ status: 1, output: expect.stringContaining('is spelled "Gauge.h"') });
  expect(repo.casegate('fix').status).toBe(0);
  expectCommitted('Parts/Gauge.h', 'Parts/app.c', 'Parts/old.c');

  // A rename that Git does not see, which `fix` records.
  renameSync(repo.path('Parts/Gauge.h'), repo.path('Parts/gauge.h'));
  repo.stage({ 'Parts/app.c': BAD });
  expect(commit().output).toContain('On disk it is already Parts/gauge.h');
  expect(repo.casegate('fix').status).toBe(0);
  expect(repo.read('Parts/old.c')).toBe(BAD);
  expectCommitted('Parts/app.c', 'Parts/gauge.h', 'Parts/old.c');

  // The same for a folder, fixed by pasting the advice.
  renameSync(repo.path('Parts'), repo.path('parts'));
  repo.stage({ 'main.c': '#include "parts/gauge.h"\n' });
  // For a second, FUSE would still find the folder by its other spelling after the first move.
  await setTimeout(1500);
  follow(commit(), { cwd: repo.root });
  expectCommitted('main.c', 'parts/app.c', 'parts/gauge.h', 'parts/old.c');

  // A second spelling of a folder, which on disk is the same folder.
  repo.write({ 'parts/new.c': BAD });
  repo.git(
    'update-index',
    '--add',
    '--cacheinfo',
    `100644,${repo.git('hash-object', '-w', 'parts/new.c')},PARTS/new.c`,
  );
  expect(repo.casegate('fix').status).toBe(0);
  expectCommitted('main.c', 'parts/app.c', 'parts/gauge.h', 'parts/new.c', 'parts/old.c');
  expect(readdirSync(repo.root).sort()).toEqual(['.git', 'main.c', 'parts']);
});

test('mv changes the case alone, and separates or merges names that collide', async ({ skip }) => {
  const origin = Repo.create({
    'Foo.h': 'int upper;\n',
    'foo.h': 'int lower;\n',
    'Lib/u.h': 'int u;\n',
    'lib/v.h': 'int v;\n',
    'net/s.h': 'int s;\n',
    'a.c': ['Foo.h', 'Lib/u.h', 'net/s.h'].map((name) => `#include "${name}"\n`).join(''),
  });
  const repo = new Repo(caseInsensitiveFolder(skip));
  repo.git('clone', '-q', origin.url, '.');
  const mv = (from, to) => repo.casegate(['mv', from, to]);

  // They are one file, but FUSE keeps a page cache for each spelling.
  const edit = (text) => ['foo.h', 'Foo.h'].forEach((name) => writeFileSync(repo.path(name), text));

  const shared = repo.read('foo.h');
  expect(mv('net', 'Net').status).toBe(0);
  edit('int whose;\n');
  expect(mv('Foo.h', 'Upper.h')).toMatchObject({ status: 2, stderr: expect.stringContaining('may belong to either') });
  edit(shared);
  expect([mv('Foo.h', 'Upper.h').status, mv('Lib', 'lib').status]).toEqual([0, 0]);

  expect(readdirSync(repo.root).sort()).toEqual(['.git', 'Net', 'Upper.h', 'a.c', 'foo.h', 'lib']);
  expect([repo.read('Upper.h'), repo.read('foo.h'), repo.read('a.c').match(/(?<= ").*(?=")/g)]).toEqual([
    'int upper;\n',
    'int lower;\n',
    ['Upper.h', 'lib/u.h', 'Net/s.h'],
  ]);
  expect([repo.git('diff'), repo.commit().briefs('check')]).toEqual(['', []]);
});

test("fix gives a stale folder Git's spelling, and leaves a name that the user may have changed", async ({ skip }) => {
  const origin = Repo.create({ 'Art/Maps/a.txt': 'a\n', 'Net/b.txt': 'b\n', 'doc/c.txt': 'c\n' });
  const repo = new Repo(caseInsensitiveFolder(skip));
  repo.git('clone', '-q', origin.url, '.');
  // The build's output keeps each folder from being removed and made again.
  repo.write({ 'Art/Maps/a.o': 'built', 'Net/b.o': 'built' });
  origin.commit({ 'Art/Maps/a.txt': null, 'art/maps/a.txt': 'a\n', 'Net/b.txt': null, 'net/b.txt': 'b\n' });
  repo.git('fetch', '-q');
  repo.git('reset', '-q', '--hard', 'origin/main');
  renameSync(repo.path('doc'), repo.path('Doc'));
  const onDisk = () => readdirSync(repo.root).sort().slice(1);
  expect(onDisk()).toEqual(['Art', 'Doc', 'Net']);

  repo.stage({ 'net/b.txt': 'edited\n', 'doc/c.txt': 'edited\n' });
  const staged = repo.git('ls-files', '--stage');
  expect(repo.casegate(['fix', '--dry-run']).stdout).toContain('On disk only: rename Net to net');
  expect(repo.casegate('fix')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Net is now spelled net[^]*never had/),
  });
  expect(onDisk()).toEqual(['Art', 'Doc', 'net']);
  expect(repo.casegate(['fix', '--all']).status).toBe(0);
  expect([onDisk(), readdirSync(repo.path('art'))]).toEqual([['Doc', 'art', 'net'], ['maps']]);
  expect([repo.git('ls-files', '--stage'), repo.read('art/maps/a.o')]).toEqual([staged, 'built']);
});
