import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BAD, expectCouldNotCheck, HEADER, Repo, tempFolder } from '../support/repo.js';

const plainFolder = (files) => new Repo(tempFolder()).write({ 'Gauge.h': HEADER, ...files });

function pathsWithFindings(folder, { cwd = '.', env } = {}) {
  const options = { cwd: folder.path(cwd), env: { XDG_CACHE_HOME: tempFolder(), PATH: '', ...env } };
  const { stdout, stderr } = folder.casegate(['check', '--worktree', '--format=json'], options);
  expect(stderr).toBe('');
  return JSON.parse(stdout).findings.map(({ path }) => path);
}

test('a folder is checked with no Git in it or on PATH', () => {
  const folder = plainFolder({ 'a.c': BAD });
  expect([pathsWithFindings(folder), existsSync(folder.path('.git'))]).toEqual([['a.c'], false]);
});

test('its root is where the configuration is, else the P4CONFIG file, else the current folder', () => {
  const folder = plainFolder({ 'game/src/a.c': '#include "gauge.h"\n', 'game/src/Gauge.h': '', 'game/ws.txt': '' });
  const options = { cwd: 'game/src', env: { P4CONFIG: 'ws.txt' } };
  expect(pathsWithFindings(folder, { cwd: 'game/src' })).toEqual(['a.c']);
  expect(pathsWithFindings(folder, options)).toEqual(['src/a.c']);
  expect(pathsWithFindings(folder.write({ '.casegate.json': '{}' }), options)).toEqual(['game/src/a.c']);
});

test('.p4ignore and .gitignore are honoured at any depth', () => {
  const paths = ['out/x64/a.c', 'out/b.c', 'lib/c.gen.c', 'lib/keep.gen.c', 'lib/tmp/d.c', 'tmp/e.c'];
  const folder = plainFolder({
    ...Object.fromEntries(paths.map((path) => [path, BAD])),
    '.p4ignore': '# built\r\nout\\x64\\\r\n*.gen.c\r\n',
    'lib/.gitignore': '!keep.gen.c\n/tmp\n',
  });
  expect(pathsWithFindings(folder)).toEqual(['lib/keep.gen.c', 'out/b.c', 'tmp/e.c']);
});

test('neither a bare repository nor a missing folder passes for an empty project', () => {
  const bare = Repo.create(undefined, { args: ['--bare'] });
  expectCouldNotCheck(bare.casegate(['check', '--worktree']), /needs a work tree/);
  expectCouldNotCheck(
    plainFolder({ '.casegate.json': '{}' }).casegate(['-C', 'nowhere', 'check', '--worktree']),
    /does not exist/,
  );
});
