import fc from 'fast-check';
import { expect, test } from 'vitest';
import { projects, subtract } from '../support/projects.js';
import { BAD, brief, expectCouldNotCheck, GOOD, HEADER, Repo, symlink } from '../support/repo.js';

const BASE = { 'src/Gauge.h': HEADER, 'src/app.c': GOOD };
const seeded = (path) => `error reference-case ${path} -> Gauge.h`;

test('a finding has the fields of the contract', () => {
  const { stdout } = Repo.create(BASE)
    .stage({ 'src/app.c': `\n${BAD}` })
    .casegate(['check-staged', '--format=json']);
  const place = { path: 'src/app.c', line: 2, column: 11 };
  const finding = {
    rule: 'reference-case',
    severity: 'error',
    ...place,
    written: 'gauge.h',
    expected: 'Gauge.h',
    target: 'src/Gauge.h',
  };
  expect(JSON.parse(stdout)).toEqual({ version: 1, findings: [{ ...finding, message: expect.any(String) }] });
});

test('check-staged equals check-staged --all minus check HEAD', () => {
  let found = 0;
  const holds = ({ base, change, origins }) => {
    const repo = Repo.create(base);
    const old = repo.findings('check');
    if (Object.keys(change).length > 0) repo.stage(change);
    // The majority spelling applies only to new uses.
    const counts = ({ rule }) => rule !== 'library-header-case';
    const fast = subtract(repo.findings()).filter(counts);
    const all = repo.findings('check-staged', '--all');
    expect(fast).toEqual(subtract(all, old, (path) => origins[path] ?? path).filter(counts));
    found += fast.length;
  };
  fc.assert(fc.property(projects({ twins: false }), holds), { seed: 7, numRuns: 20, endOnFailure: true });
  expect(found).toBeGreaterThan(0);
});

test('--all blames the same side of a collision as the staged check', () => {
  for (const [old, added] of [
    ['a', 'A'],
    ['A', 'a'],
  ]) {
    const repo = Repo.create({ [old]: '' }).stage({ [added]: '' });
    expect([repo.briefs(), repo.briefs('check-staged', '--all')]).toEqual(
      Array(2).fill([`error path-collision ${added}`]),
    );
  }
});

test('a check changes neither the index nor the work tree', () => {
  const repo = Repo.create(BASE)
    .stage({ 'src/new.c': `${BAD}#include "New.h"\n` })
    .write({ 'src/New.h': '', 'src/app.c': GOOD });
  const before = repo.snapshot();
  for (const args of [['check-staged'], ['check-staged', '--all'], ['check', '--worktree']])
    expect(repo.casegate(args).status).toBe(1);
  expect(repo.snapshot()).toEqual(before);
});

test('PATHs keep the findings in, or pointing at, those files', () => {
  const repo = Repo.create({ ...BASE, 'other.txt': '' }).stage({ 'src/a.c': BAD, 'src/b.c': BAD });
  expect(repo.briefs('-C', 'src', 'check-staged', 'a.c')).toEqual([seeded('src/a.c')]);
  expect(repo.briefs('check-staged', 'SRC\\b.c')).toEqual([seeded('src/b.c')]);
  expect(repo.briefs('check-staged', repo.path('src/Gauge.h'))).toHaveLength(2);
  expect(repo.briefs('check-staged', '.')).toHaveLength(2);
  expect(repo.briefs('check-staged', 'other.txt')).toEqual([]);
  expectCouldNotCheck(repo.casegate(['check-staged', 'typo.c']), /neither in Git nor on disk/);
  expectCouldNotCheck(repo.casegate(['check-staged', '']), /PATH is empty/);
});

test('a PATH may lead through a link', () => {
  const repo = Repo.create(BASE)
    .stage({ 'src/a.c': BAD })
    .write({ link: symlink('src') });
  for (const path of ['link', 'link/a.c']) expect(repo.briefs('check-staged', path)).toEqual([seeded('src/a.c')]);
});

test('a range is judged over its merge base, in a bare repository too', () => {
  const repo = Repo.create({ ...BASE, 'src/old.c': BAD });
  repo.git('branch', 'topic');
  repo.commit({ 'src/old.c': GOOD }).git('checkout', '-q', 'topic');
  const bare = repo.commit({ 'src/new.c': BAD }).clone('--bare');
  for (const range of ['main..topic', 'main...topic', 'main..'])
    expect(bare.briefs('check', range)).toEqual([seeded('src/new.c')]);
  expect(bare.briefs('check', 'topic')).toEqual([seeded('src/new.c'), seeded('src/old.c')]);
  expectCouldNotCheck(bare.casegate('check-staged'), /needs a work tree/);

  const shallow = repo.clone('--depth=1', '--no-single-branch');
  expectCouldNotCheck(shallow.casegate(['check', 'origin/main..HEAD']), /git fetch --unshallow/);
  shallow.git('fetch', '-q', '--unshallow');
  expect(shallow.briefs('check', 'origin/main..HEAD')).toEqual([seeded('src/new.c')]);
});

test('--worktree reads the disk, without what is ignored or gone', () => {
  const repo = Repo.create({ ...BASE, '.gitignore': 'out/', 'src/gone.c': BAD });
  repo.write({ 'src/app.c': BAD, 'src/new.c': BAD, 'out/x.c': BAD, 'src/gone.c': null });
  expect(repo.briefs('-C', 'src', 'check', '--worktree')).toEqual([seeded('src/app.c'), seeded('src/new.c')]);
});

test('the configuration comes from the snapshot, or from --config', () => {
  const off = '{ "rules": { "reference-case": "off" } }';
  const repo = Repo.create(BASE).stage({ 'src/app.c': BAD, 'a@b': '' }).write({ '.casegate.json': off });
  expect(repo.briefs()).toEqual([seeded('src/app.c')]);
  expect(repo.briefs('check-staged', '--config', '.casegate.json', '--perforce')).toEqual([
    'warning perforce-wildcard a@b',
  ]);
  expect(repo.stage({ '.casegate.json': off }).casegate(['check-staged', '--perforce', '--strict']).status).toBe(1);
  expect(repo.commit().stage({ '.casegate.json': null }).briefs()).toEqual([]);
});

test('a file that was never added, unless it is ignored or was referred to before', () => {
  const repo = Repo.create({ '.gitignore': 'Made.h', 'old.c': '#include "New.h"\n' });
  repo.write({ 'New.h': '', 'Made.h': '', 'util.ts': '' });
  repo.stage({
    'old.c': '#include "New.h"\n#include "Made.h"\n',
    'new.c': '#include "New.h"\n',
    'a.ts': "import './util';",
  });
  expect(repo.findings().map(brief)).toEqual(['error reference-untracked a.ts', 'error reference-untracked new.c']);
});
