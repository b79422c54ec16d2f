import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { HEADER, Repo } from '../support/repo.js';

const include = (path) => `#include "${path}"\n`;
const withFiles = (repo, ...args) => repo.git('-c', 'protocol.file.allow=always', ...args);

function withLibrary(
  files = {},
  library = Repo.create({ 'inc/Gauge.h': HEADER, 'bad.c': include('inc/gauge.h'), 'aux.c': '' }),
) {
  const repo = Repo.create();
  withFiles(repo, 'submodule', 'add', '-q', library.root, 'libs/meter kit');
  return { repo: repo.commit({ notes: '', ...files }), library };
}

function bump(repo, library, files) {
  library.commit(files);
  repo.git('-C', 'libs/meter kit', 'pull', '-q');
  repo.git('add', 'libs/meter kit');
  return repo;
}

test('a wrong case into a submodule is found by each check, and its own findings by none', () => {
  const { repo } = withLibrary();
  expect(repo.briefs('check')).toEqual([]);
  repo.install().stage({ 'a.c': include('libs/meter kit/INC/Gauge.h') });
  const found = ['error reference-case a.c -> libs/meter kit/inc/Gauge.h'];
  expect([repo.briefs(), repo.briefs('check', '--worktree')]).toEqual([found, found]);
  expect(repo.tryGit(['commit', '-am', 'x']).output).toContain('reference-case');
  expect(repo.commit().briefs('check', 'HEAD^..HEAD')).toEqual(found);
});

test.each([
  ['inc/gauge.h', 'reference-case'],
  ['api/Meter.h', 'reference-broken'],
])('a bump that renames a header to %s', (path, rule) => {
  const { repo, library } = withLibrary({ 'a.c': include('libs/meter kit/inc/Gauge.h') });
  bump(repo, library, { 'inc/Gauge.h': null, [path]: HEADER });
  expect(repo.briefs()).toEqual([`error ${rule} a.c -> libs/meter kit/${path}`]);
});

test('the commit that the gitlink names counts, not the one that is checked out', () => {
  const { repo, library } = withLibrary();
  bump(repo, library, { 'inc/Gauge.h': null, 'inc/gauge.h': HEADER }).git('reset', '-q');
  expect(repo.stage({ 'a.c': include('libs/meter kit/inc/Gauge.h') }).briefs()).toEqual([]);
});

test('a submodule of a submodule', () => {
  const { repo } = withLibrary({}, withLibrary().repo);
  withFiles(repo, 'submodule', 'update', '-q', '--init', '--recursive');
  repo.stage({ 'a.c': include('libs/meter kit/libs/meter kit/inc/gauge.h') });
  expect(repo.briefs()).toEqual(['error reference-case a.c -> libs/meter kit/libs/meter kit/inc/Gauge.h']);
});

test.each([true, false])('a move keeps the part of a path that lies inside, readable or not (%s)', (isReadable) => {
  const { repo } = withLibrary({ 'a.c': include('libs/meter kit/inc/Gauge.h') });
  const mover = isReadable ? repo : repo.clone();
  mover.git('mv', 'libs/meter kit', 'kit');
  expect(mover.briefs()).toEqual(['error reference-broken a.c -> kit/inc/Gauge.h']);
});

test('a submodule that is not available may hold any file, and is not fetched', () => {
  const clone = withLibrary().repo.clone();
  expect(clone.stage({ 'a.c': include('libs/meter kit/inc/gauge.h') }).briefs()).toEqual([]);
  expect(clone.git('submodule', 'status')).toMatch(/^-/);
});

test('an old finding is not new because only the new commit of a submodule is available', () => {
  const { repo, library } = withLibrary({ 'a.c': include('libs/meter kit/inc/gauge.h') });
  const clone = repo.clone();
  rmSync(clone.path('libs/meter kit'), { recursive: true });
  library.git('commit', '-q', '--amend', '-m', 'rewritten');
  clone.git('clone', '-q', '--no-local', library.root, 'libs/meter kit');
  clone.git('add', 'libs/meter kit');
  expect([clone.briefs(), clone.briefs('check-staged', '--all').length]).toEqual([[], 1]);
});
