// The server hook on a real Gitea, set up as docs/server.md says.
import fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { Gitea } from '../support/gitea.js';
import { BASE } from '../support/hooks.js';
import { BAD, GOOD, has, HEADER, needs, Repo } from '../support/repo.js';

const RENAME = { 'Gauge.h': null, 'Meter.h': HEADER, 'app.c': '#include "Meter.h"\n' };
const STYLES = ['merge', 'rebase', 'rebase-merge', 'squash'];

let gitea;
let count = 0;

beforeAll(async () => {
  if (!has('posix') || !has('gitea')) return;
  gitea = new Gitea();
  await gitea.start(['owner', 'guest']);
}, 180_000);
afterAll(() => gitea?.stop());
beforeEach(() => needs('posix', 'gitea'));

const refusedFor = (pattern) => ({ status: 1, output: expect.stringMatching(pattern) });

/** Gitea does some of its work in queues, and answers with one of these statuses meanwhile. */
async function whenReady(request, ...notReady) {
  for (let attempt = 0; ; attempt++) {
    const response = await request();
    if (!notReady.includes(response.status) || attempt === 150) return response;
    await sleep(200);
  }
}

/** A repository on the server with one commit, and its owner's clone. */
async function project(files = BASE) {
  const name = `project${++count}`;
  expect(await gitea.api('owner', 'POST', 'user/repos', { name, default_branch: 'main' })).toMatchObject({
    status: 201,
  });
  const repo = Repo.create(files);
  const post = (path, body, user = 'owner') => gitea.api(user, 'POST', `repos/owner/${name}/${path}`, body);
  const push = (refspec = 'HEAD', user = 'owner') => repo.tryGit(['push', '-q', gitea.remote(user, name), refspec]);
  expect(push().status).toBe(0);
  return {
    name,
    repo,
    post,
    push,
    install: () => gitea.casegate('install', '--server', gitea.gitDir('owner', name)),
    /** Pushes a branch of two commits from `start`, and opens its pull request. Returns the request's number. */
    async propose(branch, files, { user = 'owner', start = 'main' } = {}) {
      repo.git('checkout', '-qb', branch, start);
      for (const step of [files, { [`${branch}.txt`]: '' }]) repo.stage(step).git('commit', '-qm', `Work on ${branch}`);
      expect(push(branch, user).status).toBe(0);
      repo.git('checkout', '-q', 'main');
      const request = { title: `Add ${branch}`, base: 'main', head: user === 'owner' ? branch : `${user}:${branch}` };
      const opened = await whenReady(() => post('pulls', request, user), 404);
      expect(opened).toMatchObject({ status: 201 });
      return JSON.parse(opened.text).number;
    },
    merge: (number, style) => whenReady(() => post(`pulls/${number}/merge`, { Do: style }), 405),
    fork: async () => expect(await whenReady(() => post('forks', {}, 'guest'), 404)).toMatchObject({ status: 202 }),
  };
}

test('a push and an edit through the API are checked, and the log names the user', async () => {
  const { name, repo, post, push, install } = await project();
  install();
  const log = join(gitea.folder, 'casegate.log');
  gitea.run('git', '-C', gitea.gitDir('owner', name), 'config', 'casegate.log', log);
  repo.commit({ 'bad.c': BAD });
  expect(push()).toMatchObject(refusedFor(/bad\.c:1:11/));
  repo.commit({ 'bad.c': GOOD });
  expect(push()).toMatchObject({ status: 0 });
  expect(push('HEAD:refs/heads/Main')).toMatchObject(refusedFor(/ref-collision/));

  const edit = (text) => post('contents/edited.c', { content: Buffer.from(text).toString('base64') });
  expect((await edit(BAD)).status).toBeGreaterThanOrEqual(400);
  expect(await edit(GOOD)).toMatchObject({ status: 201 });
  const entries = fs.readFileSync(log, 'utf8').trimEnd().split('\n').map(JSON.parse);
  expect(entries.map(({ user, findings }) => `${user} ${findings[0].path}`)).toEqual([
    'owner bad.c',
    'owner refs/heads/Main',
    'owner edited.c',
  ]);
});

test.each(['owner', 'guest'])("no merge style lets the %s's branch in over a header's rename", async (user) => {
  const { repo, push, install, propose, merge, fork } = await project();
  if (user === 'guest') await fork();
  install();
  const start = repo.head();
  repo.commit(RENAME);
  expect(push().status).toBe(0);
  const number = await propose('dial', { 'dial.c': GOOD }, { user, start });
  for (const style of STYLES) {
    expect(await merge(number, style), style).toMatchObject({
      status: 409,
      text: expect.stringMatching(/dial\.c:1:11.*reference-broken.*first merge the target/),
    });
  }
});

test("every merge style accepts a branch's old finding", async () => {
  const { install, propose, merge } = await project();
  const styles = ['fast-forward-only', ...STYLES];
  const numbers = [];
  for (const style of styles) numbers.push(await propose(style, { [`${style}.c`]: `${BAD}// ${style}\n` }));
  install();
  for (const [index, style] of styles.entries())
    expect(await merge(numbers[index], style), style).toMatchObject({ status: 200 });
});

test("a fork's finding is refused in every style, also once the API has tagged it", async () => {
  const { repo, post, install, propose, merge, fork } = await project();
  await fork();
  install();
  const number = await propose('dial', { 'dial.c': BAD }, { user: 'guest' });
  expect(await post('tags', { tag_name: 'rc1', target: repo.git('rev-parse', 'dial') })).toMatchObject({ status: 201 });
  // A branch that the API makes does go through the hook.
  expect(await post('tags', { tag_name: 'v1', target: 'main' })).toMatchObject({ status: 201 });
  const branchFrom = (tag) => post('branches', { new_branch_name: `from-${tag}`, old_ref_name: tag });
  expect([(await branchFrom('v1')).status, (await branchFrom('rc1')).status >= 400]).toEqual([201, true]);
  for (const style of ['fast-forward-only', ...STYLES])
    expect(await merge(number, style), style).toMatchObject({
      status: 409,
      text: expect.stringContaining('dial.c:1:11'),
    });
});

test('a template guards a new repository after its first push, and a fork of it', async ({ onTestFinished }) => {
  const template = join(gitea.folder, 'template');
  gitea.casegate('install', '--server', '--template', template);
  gitea.configure('init.templateDir', template);
  gitea.configure('casegate.trustFirstPush', 'true');
  onTestFinished(() =>
    ['init.templateDir', 'casegate.trustFirstPush'].forEach((key) => gitea.configure('--unset', key)),
  );

  const { name, repo, push, fork } = await project({ ...BASE, 'old.c': BAD });
  await fork();
  repo.commit({ 'bad.c': BAD });
  for (const user of ['owner', 'guest']) {
    expect(push('HEAD', user).output.match(/\w+\.c:1:11/g)).toEqual(['bad.c:1:11']);
    expect(gitea.casegate('status', '--server', gitea.gitDir(user, name))).toContain(template);
  }
});
