import { renameSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BAD, GOOD, HEADER, Repo, tempFolder } from '../support/repo.js';

const BASE = { 'src/Gauge.h': HEADER, 'src/app.c': GOOD };
const guarded = (options) => Repo.create(BASE, options).install();

function expectBlocked(result, text = '"gauge.h" is spelled "Gauge.h" in Git') {
  expect(result.output).toContain(text);
  expect(result.status).not.toBe(0);
}

const commit = (repo, args = [], options = {}) => repo.tryGit(['commit', '-qm', 'x', ...args], options);
const expectSilentPass = (result) => expect([result.status, result.output]).toEqual([0, '']);

describe('every way to commit', () => {
  test('plain: the index counts, not the disk', () => {
    const repo = guarded().stage({ 'src/app.c': BAD }).write({ 'src/app.c': GOOD });
    expectBlocked(commit(repo));
    expectSilentPass(commit(repo.stage({ 'src/app.c': `${GOOD}int a;\n` }).write({ 'src/app.c': BAD })));
  });

  test.each([[['-a']], [['src/app.c']], [['-i', 'src/app.c']], [['-a', '--amend']]])('commit %j', (args) => {
    expectBlocked(commit(guarded().write({ 'src/app.c': BAD }), args));
  });

  test('with a path, what else is staged does not count', () => {
    expectSilentPass(commit(guarded().stage({ 'src/app.c': BAD, 'note.txt': '' }), ['note.txt']));
  });

  test.each(['sha1', 'sha256'])('the first commit, in %s', (format) => {
    const repo = Repo.create(undefined, { args: [`--object-format=${format}`] }).install();
    expectBlocked(commit(repo.stage({ ...BASE, 'src/app.c': BAD })));
    expectSilentPass(commit(repo.stage(BASE)));
    expectBlocked(commit(repo.stage({ 'src/new.c': BAD })));
  });

  test('delete-only', () => {
    const repo = Repo.create({ ...BASE, 'src/gauge.h': HEADER, 'src/app.c': BAD }).install();
    expectBlocked(commit(repo.stage({ 'src/gauge.h': null })));
  });

  test('from a subfolder', () => {
    const repo = guarded().write({ 'src/app.c': BAD });
    expectBlocked(commit(repo, ['app.c'], { cwd: repo.path('src') }), 'src/app.c:1:11');
  });

  test('in a linked worktree', () => {
    const linked = new Repo(tempFolder());
    guarded().git('worktree', 'add', '-q', '--detach', linked.root);
    expectBlocked(commit(linked.write({ 'src/app.c': BAD }), ['-a']));
  });

  test('with --git-dir and --work-tree', () => {
    const repo = guarded().stage({ 'src/new.c': '#include "New.h"\n' }).write({ 'src/New.h': '' });
    const args = [`--git-dir=${repo.path('.git')}`, `--work-tree=${repo.root}`, 'commit', '-m', 'x'];
    expectBlocked(repo.tryGit(args, { cwd: repo.path('src') }), 'names src/New.h, which is on disk');
  });

  test('intent-to-add is not in the commit', () => {
    const repo = guarded().write({ 'src/GAUGE.h': '', 'src/New.h': '' });
    repo.git('add', '-N', '.');
    expectSilentPass(commit(repo.stage({ 'note.txt': '' })));
    expectBlocked(commit(repo.stage({ 'src/app.c': '#include "New.h"\n' })), 'reference-untracked');
  });

  test('a sparse index', () => {
    const repo = Repo.create({ 'lib/Gauge.h': HEADER, 'far/app.c': '#include "../lib/Gauge.h"\n' }).install();
    repo.git('sparse-checkout', 'set', '--sparse-index', 'lib');
    repo.git('mv', 'lib/Gauge.h', 'lib/Meter.h');
    expectBlocked(commit(repo), 'far/app.c:1:11');
  });

  test('submodules, even if Git is told to ignore them', () => {
    const repo = guarded();
    repo.git('config', 'diff.ignoreSubmodules', 'all');
    repo.git('update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},deps/kit`);
    expectSilentPass(commit(repo.stage({ 'main.c': '#include "deps/kit/Any.h"\n' })));
    repo.git('update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},SRC`);
    expectBlocked(commit(repo), 'path-collision');
  });

  test("under settings that change Git's output", () => {
    const repo = guarded().stage({ 'src/caf\u00e9 "1".c': BAD });
    const settings =
      'color.ui=always core.quotePath=true diff.renames=copies diff.relative=true diff.noprefix=true core.abbrev=4 core.ignoreCase=true diff.external=false';
    for (const setting of settings.split(' ')) repo.git('config', ...setting.split('='));
    expectBlocked(commit(repo, [], { cwd: repo.path('src'), env: { GIT_ICASE_PATHSPECS: '1' } }));
  });
});

describe('merges', () => {
  function diverged(side, main) {
    const repo = Repo.create({ ...BASE, 'note.txt': 'base' });
    repo.git('checkout', '-qb', 'side');
    repo.commit(side).git('checkout', '-q', 'main');
    return repo.commit(main).install();
  }
  const merge = (repo) => repo.tryGit(['merge', '-q', '--no-edit', 'side']);

  test('a clean merge with a finding that neither parent has', () => {
    const repo = diverged({ 'src/new.c': GOOD }, { 'src/Gauge.h': null, 'src/gauge.h': HEADER, 'src/app.c': BAD });
    expectBlocked(merge(repo), 'src/new.c:1:11');
  });

  test('two names that collide only once merged', () => {
    expectBlocked(merge(diverged({ 'Doc/a': '' }, { 'doc/b': '' })), 'path-collision');
  });

  test("a parent's own findings and renames are no new findings", () => {
    expectSilentPass(
      merge(diverged({ 'src/new.c': BAD, 'aux.txt': '', 'note.txt': null, 'NOTE.txt': 'base' }, { other: '' })),
    );
  });

  test('concluding a conflicted merge', () => {
    const repo = diverged({ 'src/new.c': BAD, 'note.txt': 'side' }, { 'note.txt': 'main' });
    merge(repo);
    expect(repo.casegate('check-staged')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('note.txt is unmerged'),
    });
    expect(repo.stage({ 'note.txt': 'both', 'src/app.c': BAD }).briefs()).toEqual([
      'error reference-case src/app.c -> Gauge.h',
    ]);
    expectSilentPass(commit(repo.stage({ 'src/app.c': GOOD })));
  });
});

test('a rename that Git missed gets a warning, also where no reference changes', () => {
  const repo = Repo.create({ 'art/logo.txt': 'old', 'art/other.txt': '' }).stage({ 'art/logo.txt': 'new' });
  expect(repo.briefs()).toEqual([]);
  renameSync(repo.path('art'), repo.path('Art'));
  expect(repo.briefs()).toEqual(['warning disk-case art/logo.txt']);
  expect(repo.stage({ 'added.txt': '' }).briefs()).toEqual(['warning disk-case art/logo.txt']);
  expect([repo.casegate('fix').status, repo.git('ls-files', 'art')]).toEqual([0, 'art/logo.txt\nart/other.txt']);
});
