// `--worktree --changed`, which lets a tree with old findings check each build.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Workspace } from '../support/p4.js';
import { BAD, expectCouldNotCheck, GOOD, HEADER, Repo, runLine, tempFolder } from '../support/repo.js';

const CHANGED = ['check', '--worktree', '--changed'];
const OLD = {
  'Gauge.h': HEADER,
  'Dial.h': 'int dial(void);\n',
  'old.c': BAD,
  'good.c': GOOD,
  'dial.c': '#include "Dial.h"\n',
};
const wrong = (path) => `error reference-case ${path} -> Gauge.h`;

/** Runs the command that the report names. */
function followAdvice(repo) {
  const advice = repo.casegate(CHANGED).stdout.split('`').at(-2);
  expect(advice).toContain('fix --worktree --changed');
  expect(runLine(advice, repo.options?.() ?? { cwd: repo.root })).toMatchObject({ status: 0 });
  expect(repo.briefs(...CHANGED)).toEqual([]);
}

describe('in Git', () => {
  test.each([[[]], [['--no-cache']]])('only what differs from HEAD is reported, staged or not (%j)', (flags) => {
    const repo = Repo.create(OLD);
    expect(repo.briefs(...CHANGED, ...flags)).toEqual([]);
    repo.stage({ 'staged.c': BAD }).write({ 'old.c': `// moved down\r\n${BAD}`, 'good.c': BAD, 'new.c': BAD });
    expect(repo.briefs(...CHANGED, ...flags)).toEqual(['good.c', 'new.c', 'staged.c'].map(wrong));
  });

  test('a rename on disk is seen to break a file that was not touched, and the advice fixes only that', () => {
    const repo = Repo.create(OLD);
    fs.renameSync(repo.path('Dial.h'), repo.path('Knob.h'));
    expect(repo.briefs(...CHANGED)).toEqual(['error reference-broken dial.c -> Knob.h']);
    followAdvice(repo);
    expect([repo.read('dial.c'), repo.read('old.c')]).toEqual(['#include "Knob.h"\n', BAD]);
  });

  test('before the first commit, everything is new', () => {
    expect(
      Repo.create()
        .write(OLD)
        .briefs(...CHANGED),
    ).toEqual([wrong('old.c')]);
  });
});

describe('in Perforce', () => {
  const create = (files = OLD) => Workspace.create({ ...files, '.casegate.json': '{}' }, { real: true });

  test('what differs from the synced files is reported: in any changelist, made writable, or not added yet', () => {
    const workspace = create({ ...OLD, 'sub/a@b.c': GOOD, 'same.c': BAD, 'offline.c': GOOD });
    expect(workspace.briefs(...CHANGED)).toEqual([]);
    workspace.edit({ 'good.c': BAD }, '-c', workspace.newChangelist()).edit({ 'old.c': `// moved down\n${BAD}` });
    workspace.add({ 'added.c': BAD }).p4('delete', 'dial.c');
    workspace.write({
      'offline.c': BAD,
      'new.c': BAD,
      'same.c': BAD.replace('\n', '\r\n'),
      'sub/a@b.c': '#include "../gauge.h"\n',
    });
    expect(workspace.briefs('-C', 'sub', ...CHANGED)).toEqual([
      ...['added.c', 'good.c', 'new.c', 'offline.c'].map(wrong),
      'error reference-case sub/a@b.c -> ../Gauge.h',
    ]);
  });

  test.each(['Knob.h', 'dial.h'])('a move to %s is seen to break a file that is not open', (name) => {
    const workspace = create().move('Dial.h', name);
    workspace.env.P4CONFIG = '.p4config';
    expect(workspace.briefs(...CHANGED)).toContainEqual(expect.stringMatching(`^error reference-.* dial.c -> ${name}`));
    if (name === 'Knob.h') followAdvice(workspace);
    expect(workspace.read('old.c')).toBe(BAD);
  });

  test('where every file is writable, the open ones count', () => {
    const workspace = create();
    workspace.pipeToP4(
      workspace.pipeToP4(undefined, 'client', '-o').replace(/^Options:\s+noallwrite/m, 'Options: allwrite'),
      'client',
      '-i',
    );
    workspace.p4('sync', '-f').edit({ 'good.c': BAD }).write({ 'dial.c': BAD });
    expect(workspace.briefs(...CHANGED)).toEqual([wrong('good.c')]);
  });

  test('an open file that .p4ignore covers is not taken for a removed one', () => {
    const workspace = create().edit({ 'Dial.h': 'int dial(int);\n' }).write({ '.p4ignore': 'Dial.h\n' });
    expect(workspace.briefs(...CHANGED)).toEqual([]);
  });

  test('the synced revision counts, not a newer one', () => {
    const workspace = create().edit({ 'old.c': GOOD }).submit().p4('sync', 'old.c#1');
    expect(workspace.edit({ 'old.c': `\n${BAD}` }).briefs(...CHANGED)).toEqual([]);
  });
});

test('with nothing to compare with, or without --worktree, it cannot check', () => {
  const folder = new Repo(tempFolder()).write(OLD);
  expectCouldNotCheck(
    folder.casegate(CHANGED, { env: { PATH: '' } }),
    /--changed compares with Perforce: p4 was not found/,
  );
  for (const command of ['check', 'fix'])
    expectCouldNotCheck(folder.casegate([command, '--changed']), /only with --worktree/);
});
