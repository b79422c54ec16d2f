// Merges, squashes and rebases of a branch that is already on the server.
import { describe, expect, test } from 'vitest';
import { lastCommand, push, serverAndClone } from '../support/hooks.js';
import { BAD, BIN, GOOD, HEADER, run } from '../support/repo.js';

const FILLER = Array.from({ length: 8 }, (_, index) => `int filler_${index};\n`).join('');
const RENAME = { 'Gauge.h': null, 'Meter.h': HEADER, 'app.c': '#include "Meter.h"\n' };
const HOST = { env: { GIT_AUTHOR_NAME: 'Host', GIT_AUTHOR_EMAIL: 'host@example.com' } };

/** The server gets `topic` at `ref` and `main` before its hook is installed. The clone is left on main. */
function diverged({ base, topic, main, ref = 'refs/heads/topic' }) {
  const { server, repo } = serverAndClone(base);
  repo.commit(main).git('push', '-q');
  repo.git('checkout', '-qb', 'topic', 'HEAD^');
  for (const files of [topic].flat()) repo.commit(files);
  repo.git('push', '-q', 'origin', `topic:${ref}`);
  repo.git('checkout', '-q', 'main');
  server.install('--server');
  return { server, repo };
}

const STYLES = {
  merge: (repo) => repo.git('merge', '-q', '--no-edit', 'topic'),
  squash(repo) {
    repo.git('merge', '-q', '--squash', 'topic');
    repo.tryGit(['commit', '-qm', 'Add a dial (#1)'], HOST);
  },
  rebase: (repo) => repo.git('cherry-pick', 'main..topic'),
  'rebase and merge'(repo) {
    repo.git('checkout', '-qb', 'rebased');
    STYLES.rebase(repo);
    repo.git('checkout', '-q', 'main');
    repo.git('merge', '-q', '--no-ff', '--no-edit', 'rebased');
  },
};

function merged(style, histories) {
  const { repo } = diverged(histories);
  STYLES[style](repo);
  return { repo, ...push(repo) };
}

describe.each(Object.keys(STYLES))('a %s', (style) => {
  test.each(['refs/heads/topic', 'refs/pull/1/head'])("of %s over a header's rename is refused", (ref) => {
    const { status, output } = merged(style, { topic: [{ 'dial.c': GOOD }, { notes: '' }], main: RENAME, ref });
    expect([status, output]).toEqual([
      1,
      expect.stringMatching(/dial\.c:1:11.*reference-broken[^]*first merge the target/),
    ]);
  });

  test("keeps the old finding of an accepted branch old, but not that of a fork's branch", () => {
    const histories = { topic: { 'dial.c': BAD }, main: { notes: '' } };
    expect(merged(style, histories)).toMatchObject({ status: 0, output: '' });
    const { status, output } = merged(style, { ...histories, ref: 'refs/pull/1/head' });
    expect([status, output]).toEqual([1, expect.stringContaining('dial.c:1:11')]);
    expect(output).not.toContain('first merge');
  });
});

describe('a squash is found', () => {
  test('where both sides edited its only file', () => {
    const base = { 'dial.c': FILLER };
    const edit = { 'dial.c': `${FILLER}int last;\n` };
    expect(merged('squash', { base, topic: { 'dial.c': BAD + FILLER }, main: edit }).status).toBe(0);
    const refused = merged('squash', { base, topic: { 'dial.c': GOOD + FILLER }, main: { ...edit, ...RENAME } });
    expect(refused.output).toContain('reference-broken');
  });

  test('where the target has moved its only file', () => {
    const main = { ...RENAME, 'old/dial.c': null, 'new/dial.c': FILLER };
    const topic = { 'old/dial.c': `#include "../Gauge.h"\n${FILLER}` };
    expect(merged('squash', { base: { 'old/dial.c': FILLER }, topic, main }).output).toMatch(
      /new\/dial\.c.*reference-broken/,
    );
  });

  test('by pre-push and by the fix that it advises, from a local branch', () => {
    const { repo } = diverged({ topic: { 'dial.c': GOOD }, main: RENAME, ref: 'refs/pull/1/head' });
    STYLES.squash(repo.install());
    expect(run('sh', ['-c', lastCommand(push(repo).output)], { cwd: repo.root }).status).toBe(0);
    expect([repo.read('dial.c'), push(repo.commit()).status]).toEqual([RENAME['app.c'], 0]);
  });
});

describe('a branch excuses nothing', () => {
  /** With a subject of its own, or the commit would count as a rebased copy. */
  function pushFinding(repo) {
    repo.stage({ 'dial.c': BAD }).git('commit', '-qm', 'Add a finding');
    return push(repo);
  }

  test('in a commit that has only a part of it', () => {
    const { repo } = diverged({ topic: { 'dial.c': BAD, 'knob.c': GOOD }, main: { notes: '' } });
    expect(pushFinding(repo).output).toContain('dial.c:1:11');
  });

  test('once it has been squashed and corrected', () => {
    const { repo } = merged('squash', { topic: { 'dial.c': BAD }, main: { notes: '' } });
    expect(push(repo.commit({ 'dial.c': GOOD })).status).toBe(0);
    expect(pushFinding(repo).output).toContain('dial.c:1:11');
  });
});

describe('fix --since, on a branch that is not merged yet', () => {
  const fix = (repo) => run(process.execPath, [BIN, 'fix', '--since', 'main'], { cwd: repo.root });

  test.each(['merge', 'rebase'])('asks for a merge or a rebase, and works after a %s', (command) => {
    const { repo } = diverged({ topic: { 'dial.c': GOOD }, main: RENAME });
    repo.git('checkout', '-q', 'topic');
    const { status, stdout } = fix(repo);
    expect(stdout).toMatch(/Merge main or rebase onto it first/);
    // Git before 2.38 cannot try the merge.
    if (!stdout.includes('cannot try')) expect([status, stdout.includes('Nothing to fix')]).toEqual([1, false]);
    repo.git(command, '-q', ...(command === 'merge' ? ['--no-edit'] : []), 'main');
    expect([fix(repo).status, repo.read('dial.c')]).toEqual([0, RENAME['app.c']]);
  });

  test('passes if the merge would be correct', () => {
    const { repo } = diverged({ topic: { 'dial.c': BAD }, main: { notes: '' } });
    repo.git('checkout', '-q', 'topic');
    expect([fix(repo).status, repo.read('dial.c')]).toEqual([0, GOOD]);
  });
});
