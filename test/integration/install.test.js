import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BASE, commit, commitBad, expectBlocked, expectGuarded, push, serverAndClone } from '../support/hooks.js';
import {
  BAD,
  BIN,
  expectCouldNotCheck,
  GOOD,
  locate,
  needs,
  Repo,
  run,
  tempFolder,
  withProgram,
} from '../support/repo.js';

test('a second install says and writes nothing, and uninstall leaves nothing', () => {
  const repo = Repo.create(BASE);
  const before = repo.snapshot('.git/hooks');
  const written = () =>
    ['pre-commit', 'casegate/casegate.cjs'].map((name) => fs.statSync(repo.path('.git/hooks', name)).mtimeMs);
  repo.install();
  const first = written();
  expect(repo.casegate('install')).toMatchObject({ status: 0, output: '' });
  expect(written()).toEqual(first);
  expect(repo.casegate('uninstall').stdout).toContain('pre-commit, pre-merge-commit, pre-push');
  expect(repo.casegate('uninstall')).toMatchObject({ status: 0, stdout: expect.stringContaining('No client hook') });
  expect(repo.snapshot('.git/hooks')).toEqual(before);
});

test('from a linked worktree, by a lone copy that is then deleted', () => {
  const repo = Repo.create(BASE);
  const [linked, copy] = [tempFolder(), join(tempFolder(), 'casegate')];
  repo.git('worktree', 'add', '-q', '--detach', linked);
  fs.copyFileSync(BIN, copy);
  expect(run(process.execPath, [copy, 'install'], { cwd: linked }).status).toBe(0);
  fs.rmSync(copy);
  expectGuarded(repo);
});

test('the hook finds Node with a minimal PATH, and a missing Node is explained', () => {
  needs('posix');
  const repo = Repo.create(BASE).install();
  const env = { PATH: tempFolder() };
  fs.symlinkSync(locate('git'), join(env.PATH, 'git'));
  expectGuarded(repo, { env });
  repo.git('config', 'casegate.node', join(env.PATH, 'node'));
  expect(commit(repo, { env })).toMatchObject({
    status: 1,
    output: expect.stringContaining('git config casegate.node'),
  });
  expect(repo.casegate('status')).toMatchObject({ status: 1, stdout: expect.stringMatching(/runtime +cannot run/) });
});

test('the hook finds casegate with backslashes in its name, or under another name', () => {
  const repo = Repo.create(BASE).install().stage({ 'bad.c': BAD });
  const call = (name) => run('sh', ['-c', '. .git/hooks/pre-commit', name], { cwd: repo.root });
  fs.copyFileSync(repo.path('.git/hooks/pre-commit'), repo.path('.git/hooks\\pre-commit.legacy'));
  expectBlocked(call('.git/hooks\\pre-commit.legacy'));
  fs.copyFileSync(repo.path('.git/hooks/pre-commit'), repo.path('.git/hooks/50-names'));
  expectBlocked(call('.git/hooks/50-names'));
});

test('pre-push stops what pre-commit missed, and only that', () => {
  const { repo } = serverAndClone({ 'old.c': BAD });
  repo.install().commit({ 'a.c': GOOD });
  expect(repo.tryGit(['push', '-q', 'origin', 'HEAD:refs/heads/topic'])).toMatchObject({ status: 0, output: '' });
  expectBlocked(push(repo.commit({ 'bad.c': BAD })));
  expect(repo.tryGit(['push', '-q', 'origin', ':topic']).status).toBe(0);
});

test('with git-p4, its hook for each changelist is installed too', () => {
  const repo = Repo.create(BASE);
  expect(fs.existsSync(repo.install().path('.git/hooks/p4-changelist'))).toBe(false);
  repo.git('update-ref', 'refs/remotes/p4/master', 'HEAD');
  expect(repo.casegate('install').stdout).toContain('"perforce": true');
  expect(repo.casegate('status').stdout).toMatch(/p4-changelist +\S.*p4-changelist\n/);
});

test('an old Git is refused by name', () => {
  const repo = Repo.create(BASE);
  const env = withProgram('git', '#!/bin/sh\n[ "$1" = version ] && echo git version 2.28.1.windows.1\n');
  expectCouldNotCheck(repo.casegate('install', { env }), /Git 2\.28\.1, and casegate needs Git 2\.29 or later/);
});

describe('core.hooksPath', () => {
  test('relative, from a link to a subfolder', () => {
    needs('symlinks');
    const repo = Repo.create({ ...BASE, 'sub/a': '' });
    const link = join(tempFolder(), 'link');
    fs.symlinkSync(repo.path('sub'), link);
    repo.git('config', 'core.hooksPath', 'my hooks');
    expect(repo.casegate(['-C', link, 'install']).stdout).toContain(repo.path('my hooks'));
    expectGuarded(repo);
  });

  test('global: install and uninstall say that they affect other repositories', () => {
    const [first, second, home] = [Repo.create(BASE), Repo.create(BASE), tempFolder()];
    const env = { HOME: home, GIT_CONFIG_GLOBAL: join(home, '.gitconfig') };
    fs.writeFileSync(env.GIT_CONFIG_GLOBAL, '[core]\nhooksPath = ~/hooks\n');
    expect(first.casegate('install', { env }).stdout).toContain('every repository whose core.hooksPath');
    expectGuarded(second, { env });
    expect(second.casegate('uninstall', { env }).stdout).toContain('every repository whose core.hooksPath');
    expect(commitBad(first, { env }).status).toBe(0);
  });

  test('that switches hooks off is refused', () => {
    const repo = Repo.create(BASE);
    repo.git('config', 'core.hooksPath', 'app.c');
    expectCouldNotCheck(repo.casegate('install'), /hooks are switched off/);
  });

  test('hooks that are committed from a disk with no executable bit guard a clone that has one', () => {
    const repo = Repo.create(BASE);
    repo.git('config', 'core.hooksPath', '.githooks');
    repo.git('config', 'core.fileMode', 'false');
    expect(repo.casegate('install').stdout).toContain('Staged');
    expect(commit(repo).status).toBe(0);
    expect(repo.git('status', '--porcelain')).toBe('');
    expect(repo.git('ls-tree', 'HEAD', '.githooks/pre-push')).toMatch(/^100755/);
    expectGuarded(repo.clone('-c', 'core.hooksPath=.githooks', '-c', 'core.autocrlf=false'));
  });
});

describe('a server', () => {
  const expectRefuses = (server, repo, options) =>
    expectBlocked(repo.tryGit(['push', '-q', server.root, 'main'], options));

  test('many repositories at once, under safe.bareRepository, and a failure does not stop the others', () => {
    const repo = Repo.create(BASE);
    const servers = [repo.clone('--bare'), repo.clone('--bare')];
    const env = { GIT_CONFIG_GLOBAL: join(tempFolder(), 'config') };
    fs.writeFileSync(env.GIT_CONFIG_GLOBAL, '[safe]\nbareRepository = explicit\n');
    const roots = servers.map(({ root }) => root);
    const all = (command, ...more) => repo.casegate([command, '--server', ...more, ...roots], { env });
    expect(all('status').status).toBe(1);
    fs.mkdirSync(repo.path('stray'));
    expectCouldNotCheck(all('install', 'stray'), /stray: this is not a repository/);
    expect(fs.existsSync(repo.path('.git/hooks/pre-receive'))).toBe(false);
    expect(all('status').status).toBe(0);
    repo.commit({ 'bad.c': BAD });
    for (const server of servers) expectRefuses(server, repo, { env });
    expect(all('uninstall').stdout.match(/Removed/g)).toHaveLength(2);
    expect(repo.tryGit(['push', '-q', roots[1], 'main'], { env }).status).toBe(0);
  });

  test('with a work tree and a relative core.hooksPath, and also a client', () => {
    const server = Repo.create(BASE);
    server.git('config', 'receive.denyCurrentBranch', 'updateInstead');
    server.git('config', 'core.hooksPath', '.githooks');
    server.install('--server').install().casegate('uninstall');
    expectRefuses(server, server.clone().commit({ 'bad.c': BAD }));
  });
});

describe('status', () => {
  test('names the hooks, the runtime and the configuration', () => {
    const repo = Repo.create({ ...BASE, '.casegate.json': '{ "perforce": true }' });
    expect(repo.casegate('status')).toMatchObject({ status: 1, stdout: expect.stringMatching(/pre-push +missing/) });
    const { status, stdout } = repo.install().casegate('status');
    expect(stdout).toMatch(
      /pre-commit .*\n.*pre-merge-commit .*\n.*pre-push .*\n +runtime +casegate \d.*\n.*"perforce":true/,
    );
    expect(status).toBe(0);
  });

  test.each([
    [/pre-commit +displaced/, (repo) => repo.write({ '.git/hooks/pre-commit': '#!/bin/sh\n' }, 0o755)],
    [/displaced: core.hooksPath/, (repo) => repo.git('config', 'core.hooksPath', 'other')],
    [/not executable/, (repo) => (needs('modes'), fs.chmodSync(repo.path('.git/hooks/pre-commit'), 0o644))],
    [/hook.sh is missing/, (repo) => repo.write({ '.git/hooks/casegate/hook.sh': null })],
    [/runtime +cannot run/, (repo) => repo.write({ '.git/hooks/casegate/casegate.cjs': '(' })],
  ])('sees %s, and install fixes it', (message, damage) => {
    const repo = Repo.create(BASE).install();
    damage(repo);
    expect(repo.casegate('status')).toMatchObject({ status: 1, stdout: expect.stringMatching(message) });
    expect(repo.install().casegate('status').status).toBe(0);
  });
});
