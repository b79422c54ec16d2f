// Hosts with hooks of their own, and templates for new repositories.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BASE, expectPushGuarded, serverAndClone } from '../support/hooks.js';
import { expectCouldNotCheck, needs, Repo, tempFolder } from '../support/repo.js';

const statusOf = (server) => server.casegate(['status', '--server']);

/** As on Forgejo, only the host's own Git knows of its hooks, and they run a repository's pre-receive.d. */
function pushThroughCentralHooks(repo) {
  const script =
    '#!/bin/sh\ninput=$(cat)\nfor each in ./hooks/pre-receive.d/*; do echo "$input" | "$each" || exit; done\n';
  const central = new Repo(tempFolder()).write({ 'pre-receive': script }, 0o755);
  repo.git('config', 'remote.origin.receivepack', `git -c 'core.hooksPath=${central.root}' receive-pack`);
}

test.each([
  ['no hook', {}],
  ['a hook that Forgejo never runs', { 'hooks/pre-receive': '#!/usr/bin/env perl\n' }],
])('a repository with %s is guarded once, with central hooks or without, and is restored', (_, files) => {
  const { server, repo } = serverAndClone();
  if (files['hooks/pre-receive']) needs('perl');
  const before = server.write(files, 0o755).snapshot('hooks');
  server.install('--server');
  expectPushGuarded(repo);
  pushThroughCentralHooks(repo);
  expectPushGuarded(repo);
  server.casegate(['uninstall', '--server']);
  expect([server.snapshot('hooks'), fs.existsSync(server.path('casegate-tags'))]).toEqual([before, false]);
});

test('a hook that runs everything named pre-receive.* gets no folder of that name', () => {
  needs('sh-children');
  const { server, repo } = serverAndClone();
  const hook = '#!/bin/sh\nfor each in "$0".*; do [ ! -x "$each" ] || "$each" || exit; done\n';
  server.write({ 'hooks/pre-receive': hook }, 0o755).install('--server');
  expect(repo.commit({ notes: '' }).tryGit(['push', '-q'])).toMatchObject({ status: 0, output: '' });
});

test('status says when the file for Forgejo is missing, and install adds it', () => {
  const { server } = serverAndClone();
  server.install('--server').write({ 'hooks/pre-receive.d/casegate': null });
  expect(statusOf(server)).toMatchObject({ status: 0, stdout: expect.stringContaining('Forgejo') });
  expect(statusOf(server.install('--server')).stdout).not.toContain('Forgejo');
});

test('status calls a hook displaced only if it was installed', () => {
  const { server, repo } = serverAndClone();
  const other = '#!/bin/sh\n';
  expect(statusOf(server.write({ 'hooks/pre-receive': other }, 0o755)).stdout).toMatch(/pre-receive +missing/);
  repo.write({ '.git/hooks/pre-commit': other }, 0o755).install('--server');
  expect(repo.casegate('status').stdout).toMatch(/pre-commit +missing/);
  server.install('--server').write({ 'hooks/pre-receive': other }, 0o755);
  expect(statusOf(server)).toMatchObject({ status: 1, stdout: expect.stringMatching(/pre-receive +displaced/) });
});

describe('a template', () => {
  const install = (template) => template.casegate(['install', '--server', '--template', "it's here"]);

  function forkWith(files = {}) {
    const template = new Repo(tempFolder()).write(files, 0o755);
    expect(install(template)).toMatchObject({ status: 0, stdout: expect.stringContaining('init.templateDir') });
    const server = Repo.create(BASE).clone('--bare', '--template', template.path("it's here"));
    return { template, server, repo: server.clone() };
  }

  test('guards a fork with one shared copy of casegate, also under central hooks', () => {
    const { template, server, repo } = forkWith();
    expect(server.snapshot().filter(([name]) => name.endsWith('casegate.cjs'))).toEqual([]);
    expect(statusOf(server)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(template.path("it's here").slice(-9)),
    });
    expectPushGuarded(repo);
    pushThroughCentralHooks(repo);
    expectPushGuarded(repo);
    expect(install(template)).toMatchObject({ status: 0, output: '' });
  });

  test('keeps its own hook running, and a repository can leave it', () => {
    needs('sh-children');
    const hook = '#!/bin/sh\ncat > seen\n';
    const { template, server, repo } = forkWith({ "it's here/hooks/pre-receive": hook });
    expectPushGuarded(repo);
    expect(server.read('seen')).toContain('refs/heads/main');
    const before = template.snapshot();
    server.casegate(['uninstall', '--server']);
    expect([server.read('hooks/pre-receive'), template.snapshot()]).toEqual([hook, before]);
  });

  test('is not written over a hook in another language, or without --server', () => {
    const template = new Repo(tempFolder()).write({ "it's here/hooks/pre-receive": '#!/usr/bin/env perl\n' }, 0o755);
    const before = template.snapshot();
    expectCouldNotCheck(install(template), /nothing was changed/);
    expectCouldNotCheck(template.casegate(['install', '--template', 'x']), /needs --server/);
    expect(template.snapshot()).toEqual(before);
  });
});
