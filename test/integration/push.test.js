import { expect, test } from 'vitest';
import { BAD, GOOD, HEADER, Repo, tempFolder } from '../support/repo.js';

function setUp(files = {}) {
  const server = Repo.create({ 'Gauge.h': HEADER, 'app.c': GOOD, ...files }).clone('--bare');
  return { server, repo: server.clone() };
}

const push = (repo, ...args) => repo.tryGit(['push', '-q', 'origin', ...args]);
const verdict = ({ status, output }) => (status === 0 ? 'accepted' : (/\S+:\d+:\d+/.exec(output)?.[0] ?? output));

/** Commits at a set hour, since a rebase is recognised by its dates. */
function commitAt(repo, hour, files) {
  const date = `2024-03-01T${hour}:00:00Z`;
  const env = { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date };
  expect(repo.stage(files).tryGit(['commit', '-qm', `work at ${hour}`, '--no-verify'], { env }).status).toBe(0);
}

test("Git's warnings and traces are no failure", () => {
  const { server, repo } = setUp();
  push(repo.commit({ a: '' }), 'main');
  server.install('--server').git('config', 'core.fsyncObjectFiles', 'true');
  repo.install().git('commit', '-q', '--amend', '-m', 'reworded');
  expect(repo.tryGit(['push', '-qf'], { env: { GIT_TRACE: '1' } }).status).toBe(0);
});

test('pre-push reports no old finding in a clone that tracks nothing', () => {
  const { server } = setUp({ 'old.c': BAD });
  server.git('tag', 'v1');
  const ofTag = server.clone('--depth=1', '--branch=v1');
  const ofBare = new Repo(tempFolder());
  server.clone('--bare').git('worktree', 'add', '-q', '--detach', ofBare.root);
  for (const [name, repo] of Object.entries({ ofTag, ofBare })) {
    repo.install().commit({ [name]: '' });
    expect(verdict(push(repo, `HEAD:refs/heads/${name}`))).toBe('accepted');
    expect(verdict(push(repo.commit({ 'new.c': BAD }), `HEAD:refs/heads/${name}`))).toBe('new.c:1:11');
  }
});

test('a namespace has accepted commits too, and is checked by either name', () => {
  const server = Repo.create(undefined, { args: ['--bare'] });
  const repo = Repo.create({ 'Gauge.h': HEADER, 'old.c': BAD });
  repo.git('remote', 'add', 'origin', server.root);
  const inside = () => verdict(push(repo, '--receive-pack=git --namespace=a/b receive-pack', 'main'));
  inside();
  server.install('--server');
  expect([repo.commit({ a: '' }) && inside(), repo.commit({ 'new.c': BAD }) && inside()]).toEqual([
    'accepted',
    'new.c:1:11',
  ]);
  expect(verdict(push(repo, 'main:refs/namespaces/c/refs/heads/main'))).toBe('new.c:1:11');
});

test.each(['client', 'server'])("an accepted branch's finding stays old through a rebase, for the %s", (side) => {
  const { server, repo } = setUp();
  repo.git('checkout', '-qb', 'topic');
  commitAt(repo, '09', { 'topic.c': BAD });
  push(repo, 'topic');
  repo.git('checkout', '-q', 'main');
  push(repo.commit({ a: '' }), 'main');
  void (side === 'server' ? server.install('--server') : repo.install());
  repo.git('rebase', '-q', 'main', 'topic');
  expect(verdict(push(repo.commit({ 'new.c': BAD + HEADER }), 'topic:main'))).toBe('new.c:1:11');
  expect(verdict(push(repo, 'topic^:main'))).toBe('accepted');
});

test.each([
  ['server', 'pushed before', '09'],
  ['server', 'never pushed', '11'],
  ['client', 'never pushed', '09'],
])('the %s catches a rebase over a rename, of a branch that was %s', (side, history, renamedAt) => {
  const { server, repo } = setUp();
  repo.git('checkout', '-qb', 'topic');
  commitAt(repo, '10', { 'topic.c': GOOD });
  if (history === 'pushed before') push(repo, 'topic');
  repo.git('checkout', '-q', 'main');
  commitAt(repo, renamedAt, { 'Gauge.h': null, 'Meter.h': HEADER, 'app.c': '#include "Meter.h"\n' });
  push(repo, 'main');
  void (side === 'server' ? server.install('--server') : repo.install());
  repo.git('rebase', '-q', 'main', 'topic');
  expect(push(repo, '+topic')).toMatchObject({ status: 1, output: expect.stringContaining('renamed to "Meter.h"') });
});

test('a name that left the tree before a commit was written may mean a library', () => {
  const { server, repo } = setUp();
  commitAt(repo, '09', { 'Gauge.h': null, 'Meter.h': HEADER, 'app.c': '' });
  push(repo, 'main');
  server.install('--server');
  commitAt(repo.install(), '10', { 'new.c': GOOD });
  expect(push(repo, 'main')).toMatchObject({ status: 0, output: '' });
});

test('everyCommit refuses a finding that a later commit fixes, and names its commit', () => {
  const { server, repo } = setUp({ 'old.c': BAD });
  server.install('--server').git('config', 'casegate.everyCommit', 'true');
  expect(verdict(push(repo.commit({ a: '' }).commit({ b: '' }), 'main'))).toBe('accepted');
  const culprit = repo.commit({ 'new.c': BAD + HEADER }).head();
  const refusal = push(repo.commit({ 'new.c': null }), 'main');
  expect([verdict(refusal), refusal.output]).toEqual(['new.c:1:11', expect.stringContaining(culprit.slice(0, 12))]);
});
