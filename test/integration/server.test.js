import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { describe, expect, onTestFinished, test } from 'vitest';
import { BAD, BIN, GOOD, HEADER, Repo, run, runAsync } from '../support/repo.js';

const BASE = { 'Gauge.h': HEADER, 'app.c': GOOD, 'old.c': BAD };

function setUp({ format = 'sha1', prepare = (server) => server.install('--server') } = {}) {
  const server = Repo.create(BASE, { args: [`--object-format=${format}`] }).clone('--bare');
  prepare(server);
  const repo = server.clone();
  const push = (...args) => repo.tryGit(['push', '-q', 'origin', ...(args.length > 0 ? args : ['HEAD'])]);
  return { server, repo, push };
}

const expectAccepted = (result) => expect([result.status, result.output]).toEqual([0, '']);

function expectRefused(result, ...texts) {
  for (const text of texts) expect(result.output).toContain(text);
  expect(result.output).toContain('hook declined');
}

describe.each(['sha1', 'sha256'])('in %s', (format) => {
  test('a finding is refused with its ref and commit, until a later commit fixes it', () => {
    const { repo, push } = setUp({ format });
    const culprit = repo
      .commit({ a: '' })
      .commit({ 'new.c': BAD + HEADER })
      .head();
    repo.commit({ b: '' }).commit({ 'new.c': null, 'moved.c': BAD + HEADER });
    const refusal = push();
    expectRefused(
      refusal,
      'moved.c:1:11',
      `In refs/heads/main, introduced by commit ${culprit.slice(0, 12)}`,
      '`casegate fix --since ',
    );
    expect(refusal.output).not.toContain('old.c');
    repo.commit({ 'moved.c': GOOD });
    expectAccepted(push());
  });

  test('the first push', () => {
    const server = Repo.create(undefined, { args: ['--bare', `--object-format=${format}`] }).install('--server');
    const repo = Repo.create(BASE, { args: [`--object-format=${format}`] });
    expectRefused(repo.tryGit(['push', server.root, 'main']), 'old.c:1:11');
    expectAccepted(repo.commit({ 'old.c': GOOD }).tryGit(['push', '-q', server.root, 'main']));
  });
});

test('branches, tags of every kind, deletions, and many refs at once', () => {
  const { repo, push } = setUp();
  repo.git('tag', 'blob', 'HEAD:old.c');
  repo.git('tag', '-am', 'tree', 'tree', 'HEAD^{tree}');
  repo.git('tag', '-am', 'good', 'good');
  expectAccepted(push('--tags', 'HEAD:refs/heads/a', 'HEAD:refs/heads/b'));
  repo.commit({ fine: '' }).git('branch', 'fine');
  repo.commit({ 'new.c': BAD }).git('tag', '-am', 'bad', 'bad');
  const refusal = push('fine', 'bad', ':a');
  expectRefused(refusal, 'In refs/tags/bad');
  expect(refusal.output).not.toContain('In refs/heads/fine');
  expectAccepted(push(':a', 'fine'));
});

test('a ref that is not checked excuses no finding, and neither does a replace ref', () => {
  const { repo, push } = setUp();
  repo.commit({ 'new.c': BAD });
  expectAccepted(push('HEAD:refs/review/1', `HEAD^:refs/replace/${repo.head()}`));
  expectRefused(push(), 'new.c:1:11');
});

test('accepted findings stay old when merged, or when their branch is rewritten', () => {
  const { server, repo, push } = setUp({ prepare: () => {} });
  repo.git('checkout', '-qb', 'side');
  repo.commit({ 'side.c': BAD, 'aux.txt': '' });
  expectAccepted(push());
  server.install('--server');
  repo.git('commit', '-q', '--amend', '-m', 'reworded');
  expectAccepted(push('+side'));
  repo.git('checkout', '-q', 'main');
  repo.commit({ a: '' }).git('merge', '-q', '--no-edit', 'side');
  expectAccepted(push());
  repo.git('reset', '-q', '--hard', 'HEAD^');
  repo.commit({ 'new.c': BAD + HEADER });
  expectRefused(push('+main'), 'new.c:1:11');
});

test('blame names the commit that introduced each finding, wherever its file was last edited', () => {
  const { repo, push } = setUp();
  const steps = [
    { 'first.c': BAD },
    { 'edited.c': BAD },
    { 'Dial.h': 'int dial;\n', 'user.c': '#include "Dial.h"\n' },
    { 'edited.c': `${BAD}int one;\n` },
    { 'added.c': `${BAD}int added;\n` },
    { 'Dial.h': null, 'dial.h': 'int dial;\n' },
    { 'edited.c': `${BAD}int two;\n` },
    { 'other.txt': '' },
    { 'last.c': `${BAD}int last;\n` },
  ];
  const old = repo.head();
  const ids = steps.map((files) => repo.commit(files).head());
  expectRefused(push());
  const input = `${old} ${ids.at(-1)} refs/heads/main\n`;
  repo.git('checkout', '-q', '-B', 'main', old);
  const { findings } = JSON.parse(repo.casegate(['hook', 'pre-receive', '--format', 'json'], { input }).stdout);
  expect(Object.fromEntries(findings.map(({ path, commit }) => [path, ids.indexOf(commit)]))).toEqual({
    'first.c': 0,
    'edited.c': 1,
    'added.c': 4,
    'user.c': 5,
    'last.c': 8,
  });
});

test('blame goes into a merged branch, or stays at the merge that introduced the finding', () => {
  const { repo, push } = setUp();
  repo.git('checkout', '-qb', 'side');
  const inside = repo.commit({ 'side.c': BAD }).head();
  repo.commit({ 'Doc/a': '' }).git('checkout', '-q', 'main');
  repo.commit({ 'doc/b': '' }).git('merge', '-q', '--no-edit', 'side');
  const merge = repo.head();
  repo.commit({ later: '' });
  const { output } = push();
  expect(output).toMatch(
    new RegExp(`path-collision[^=]*=.*${merge.slice(0, 12)}[^]*side\\.c[^=]*=.*${inside.slice(0, 12)}`),
  );
});

test('with perforce, a later commit cannot fix a path', () => {
  const { repo, push } = setUp();
  repo.commit({ 'a...b': '' }).commit({ 'a...b': null });
  expectAccepted(push());
  const culprit = repo.commit({ '.casegate.json': '{ "perforce": true }', 'c...d': '' }).head();
  repo.commit({ 'c...d': null });
  expectRefused(push(), 'perforce-name', culprit.slice(0, 12), 'git rebase -i');
});

test('with perforce, a change of case passes only by way of another name', () => {
  const { repo, push } = setUp();
  repo.commit({ '.casegate.json': '{ "perforce": true }', 'notes.txt': 'x' });
  expectAccepted(push());
  repo.commit({ 'notes.txt': null, moving: 'x' }).commit({ moving: null, 'Notes.txt': 'x' });
  expectAccepted(push());
  repo.commit({ 'Notes.txt': null, 'NOTES.txt': 'x' });
  expectRefused(push(), 'case-only-rename');
});

test('the update hook', () => {
  const prepare = (server) =>
    server.write({ 'hooks/update': `#!/bin/sh\nexec node '${BIN}' hook update "$@"\n` }, 0o755);
  const { server, repo, push } = setUp({ prepare });
  repo.commit({ a: '' }).git('branch', 'fine');
  repo.commit({ 'new.c': BAD });
  expectRefused(push('main', 'fine'), 'new.c:1:11');
  expect(server.git('rev-parse', 'fine')).toBe(repo.git('rev-parse', 'fine'));
});

describe('policy', () => {
  test('a pinned configuration cannot be overridden, and a broken one refuses', () => {
    const { server, repo, push } = setUp();
    repo.commit({ '.casegate.json': '{ "ignore": ', 'new.c': BAD });
    expectRefused(push(), 'refs/heads/main: .casegate.json:1');
    repo.commit({ '.casegate.json': '{ "ignore": ["**"] }' });
    server.git('config', 'casegate.config', 'policy.json');
    expectRefused(push(), 'policy.json: it does not exist');
    server.write({ 'policy.json': '{}' });
    expectRefused(push(), 'new.c:1:11');
    server.git('config', '--unset', 'casegate.config');
    expectAccepted(push());
  });

  test('the refs to check', () => {
    const { server, repo, push } = setUp();
    server.git('config', 'casegate.refs', 'main');
    repo.commit({ 'new.c': BAD });
    expectRefused(push(), 'must name whole refs');
    server.git('config', 'casegate.refs', 'refs/heads/main refs/heads/release/*');
    expectAccepted(push('HEAD:refs/heads/topic'));
    expectRefused(push('HEAD:refs/heads/release/1'), 'new.c:1:11');
  });

  test('report-only', () => {
    const { server, repo, push } = setUp();
    server.git('config', 'casegate.reportOnly', 'true');
    repo.commit({ 'new.c': BAD });
    expect(push()).toMatchObject({ status: 0, output: expect.stringMatching(/new\.c:1:11[^]*only reports/) });
  });

  test('the bypass is off until it is allowed', () => {
    const { server, repo, push } = setUp();
    server.git('config', 'receive.advertisePushOptions', 'true');
    repo.commit({ 'new.c': BAD });
    expectRefused(push('-o', 'casegate.skip', 'HEAD'), 'does not allow');
    server.git('config', 'casegate.allowBypass', 'true');
    expectRefused(push(), 'new.c:1:11');
    expect(push('-o', 'casegate.skip', 'HEAD')).toMatchObject({
      status: 0,
      output: expect.stringContaining('not checked'),
    });
  });
});

describe('other hooks and servers', () => {
  test('an existing hook gets all of stdin too, and uninstall restores it', () => {
    const { server, repo, push } = setUp({
      prepare: (bare) => bare.write({ 'hooks/pre-receive': '#!/bin/sh\ncat > seen\n' }, 0o755),
    });
    const before = server.snapshot('hooks');
    server.install('--server').install('--server');
    repo.commit({ 'new.c': BAD });
    expectRefused(push('HEAD^:refs/heads/a', 'HEAD:refs/heads/z'), 'In refs/heads/z');
    expect(server.read('seen')).toMatch(/^\w+ \w+ refs\/heads\/a\n\w+ \w+ refs\/heads\/z\n$/);
    server.casegate(['uninstall', '--server']);
    expect(server.snapshot('hooks')).toEqual(before);
  });

  test('pre-receive is left alone only if it runs pre-receive.d', () => {
    const dispatcher = '#!/bin/sh\ninput=$(cat)\nfor hook in "$0".d/*; do echo "$input" | "$hook" || exit; done\n';
    for (const files of [{ 'hooks/pre-receive': dispatcher }, {}]) {
      const prepare = (bare) =>
        bare.write({ 'hooks/pre-receive.d/other': '#!/bin/sh\n', ...files }, 0o755).install('--server');
      const { server, repo, push } = setUp({ prepare });
      repo.commit({ 'new.c': BAD });
      expectRefused(push(), 'new.c:1:11');
      expect(server.read('hooks/pre-receive') === dispatcher).toBe('hooks/pre-receive' in files);
    }
  });

  test("under GitLab's variables, every line has its prefix", () => {
    const repo = Repo.create(BASE).write({ '.git/custom_hooks/keep': '' }).install('--server');
    const [old, tip] = [repo.head(), repo.commit({ 'new.c': BAD }).head()];
    repo.git('reset', '-q', '--hard', old);
    const options = { cwd: repo.path('.git'), input: `${old} ${tip} refs/heads/main\n`, env: { GL_ID: 'user-1' } };
    const { status, output } = run(repo.path('.git/custom_hooks/pre-receive.d/casegate'), [], options);
    expect([status, output]).toEqual([1, expect.stringMatching(/^(GL-HOOK-ERR: .+\n+){4,}$/)]);
  });
});

test('through git daemon, with escapes shown as text', async () => {
  const { server, repo } = setUp();
  const daemon = createServer((socket) => {
    const args = ['daemon', '--inetd', '--export-all', '--enable=receive-pack', `--base-path=${server.root}`];
    const child = spawn('git', args, { stdio: ['pipe', 'pipe', 'ignore'] });
    socket.on('error', () => child.kill()).pipe(child.stdin.on('error', () => {}));
    child.stdout.pipe(socket);
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void daemon.close());
  await once(daemon, 'listening');
  repo.commit({ 'a\x1b[2J.c': '#include "gauge.h" // \x1b]0;title\x07\n' });
  const { status, stderr } = await runAsync('git', ['push', `git://127.0.0.1:${daemon.address().port}/`, 'main'], {
    cwd: repo.root,
  });
  expect(stderr).toContain('a\\x1b[2J.c:1:11');
  expect(stderr).toContain('\\x1b]0;title\\x07');
  expect([status, /[\x07\x1b]/.test(stderr)]).toEqual([1, false]);
});

test('eight pushes at once get the verdicts that they would get one by one', async () => {
  const { repo } = setUp();
  const isBad = [true, false, false, true, true, false, true, false];
  const tips = isBad.map((bad, index) => {
    repo.git('checkout', '-q', '--detach', 'main');
    return repo.commit({ [`new${index}.c`]: bad ? BAD : GOOD }).head();
  });
  const pushes = tips.map((tip, index) =>
    runAsync('git', ['push', 'origin', `${tip}:refs/heads/b${index}`], { cwd: repo.root }),
  );
  const results = await Promise.all(pushes);
  expect(results.map(({ status, stderr }) => [status, stderr.includes('reference-case')])).toEqual(
    isBad.map((bad) => [+bad, bad]),
  );
});
