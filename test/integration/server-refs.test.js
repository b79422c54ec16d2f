// Which refs excuse a finding, the first push, and the names of refs.
import { describe, expect, test } from 'vitest';
import { BASE, push, serverAndClone } from '../support/hooks.js';
import { BAD, needs, Repo } from '../support/repo.js';

const pushRefs = (repo, ...refspecs) => repo.tryGit(['push', '-q', 'origin', ...refspecs]);
const refusedFor = (text) => ({ status: 1, output: expect.stringContaining(text) });

describe('a tag', () => {
  /** The commit with the finding is on the server, with a tag that no hook has seen. */
  function tagBehindHook({ server, repo }) {
    repo.commit({ 'bad.c': BAD }).git('push', '-q', 'origin', 'HEAD:refs/pull/1/head');
    server.git('tag', '-am', 'made by the host', 'rc1', 'refs/pull/1/head');
  }

  test('that the host made excuses nothing: in a branch, in another tag, in itself, or after an upgrade', () => {
    const { server, repo } = serverAndClone();
    server.install('--server');
    tagBehindHook({ server, repo });
    server.install('--server');
    expect(push(repo)).toMatchObject(refusedFor('bad.c:1:11'));
    expect(pushRefs(repo, 'HEAD:refs/tags/rc2')).toMatchObject(refusedFor('bad.c:1:11'));
    repo.git('commit', '-q', '--amend', '-m', 'reworded');
    expect(pushRefs(repo, '+HEAD:refs/tags/rc1')).toMatchObject(refusedFor('bad.c:1:11'));
  });

  test('that is older than the hook keeps its findings old', () => {
    const { server, repo } = serverAndClone();
    tagBehindHook({ server, repo });
    server.install('--server');
    expect(pushRefs(repo.commit({ notes: '' }), 'HEAD:refs/heads/hotfix').status).toBe(0);
  });

  test('that the hook accepted keeps its findings old when their branch is gone', () => {
    const { server, repo } = serverAndClone();
    repo.commit({ 'bad.c': BAD }).git('push', '-q', 'origin', 'HEAD:refs/heads/release');
    server.install('--server');
    repo.git('tag', '-am', 'release', 'v1');
    for (const refspec of ['v1', ':release', 'HEAD:refs/heads/hotfix']) expect(pushRefs(repo, refspec).status).toBe(0);
  });
});

test('a review ref excuses nothing, even if casegate.refs covers it', () => {
  const { server, repo } = serverAndClone();
  repo.commit({ 'bad.c': BAD }).git('push', '-q', 'origin', 'HEAD:refs/pull/1/head');
  server.install('--server').git('config', 'casegate.refs', 'refs');
  expect(push(repo)).toMatchObject(refusedFor('bad.c:1:11'));
});

test('casegate.trustFirstPush accepts the first push, with its tags, and no other', () => {
  const server = Repo.create(undefined, { args: ['--bare'] }).install('--server');
  server.git('config', 'casegate.trustFirstPush', 'true');
  const repo = Repo.create({ ...BASE, 'old.c': BAD });
  repo.git('remote', 'add', 'origin', server.url);
  repo.commit({ 'tagged.c': BAD });
  expect(pushRefs(repo, 'HEAD^:refs/heads/main', 'HEAD:refs/tags/v1')).toMatchObject({
    status: 0,
    output: expect.stringContaining('baseline'),
  });
  expect(pushRefs(repo, 'main').status).toBe(0);
  expect(pushRefs(repo.commit({ 'bad.c': BAD }), 'main')).toMatchObject(refusedFor('bad.c:1:11'));
});

describe.each(['pre-receive', 'pre-push'])('ref-collision, in %s', (hook) => {
  function withRefs(names, files) {
    needs('twins');
    const { server, repo } = serverAndClone(files);
    for (const name of names) server.git('update-ref', `refs/${name}`, 'HEAD');
    repo.git('fetch', '-q', '--tags');
    if (hook === 'pre-push') repo.install();
    else server.install('--server');
    return { server, repo, create: (...names) => pushRefs(repo, ...names.map((name) => `HEAD:refs/${name}`)) };
  }

  test('refuses a second spelling of a branch, a tag or a folder', () => {
    const { create } = withRefs(['heads/feature/x', 'tags/v1', 'heads/caf\u00e9']);
    for (const names of [
      'heads/Main',
      'heads/Feature/y',
      'heads/FEATURE',
      'heads/MAIN/x',
      'tags/V1',
      'heads/cafe\u0301',
      'heads/new heads/NEW',
    ])
      expect(create(...names.split(' ')), names).toMatchObject({
        status: 1,
        output: expect.stringMatching(/ref-collision[^]*another name/),
      });
  });

  test('accepts old collisions, a tag named like a branch, and a rename', () => {
    const { server, repo, create } = withRefs([
      'heads/fix/a',
      'heads/Fix/b',
      'heads/Main',
      'heads/topic',
      'heads/gone',
    ]);
    server.git('branch', '-D', 'gone');
    repo.commit({ notes: '' });
    expect(create('heads/Fix/c', 'heads/Main', 'tags/MAIN', 'heads/Gone')).toMatchObject({ status: 0, output: '' });
    expect(pushRefs(repo, ':topic', 'HEAD:refs/heads/Topic').status).toBe(0);
  });

  test('has the level that the configuration gives it', () => {
    const { create } = withRefs([], { '.casegate.json': '{ "rules": { "ref-collision": "warning" } }' });
    expect(create('heads/Main')).toMatchObject({ status: 0, output: expect.stringContaining('ref-collision') });
  });
});

test("under a pinned configuration, none of the pusher's globs is run", () => {
  const { server, repo } = serverAndClone();
  server.write({ 'policy.json': '{}' }).install('--server').git('config', 'casegate.config', 'policy.json');
  // The first glob backtracks. Only by running the second could the server say for sure that fix sees nothing.
  const ignore = [`${'*a'.repeat(30)}b`, 'bad.c'];
  repo.commit({ '.casegate.json': JSON.stringify({ ignore }), 'bad.c': BAD, [`${'a'.repeat(100)}.c`]: BAD });
  expect(push(repo)).toMatchObject({
    status: 1,
    output: expect.stringMatching(/bad\.c:1:11[^]*may not see all[^]*casegate fix --since/),
  });
});
