import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { push, serverAndClone } from '../support/hooks.js';
import { BAD, BIN, expectCouldNotCheck, GOOD } from '../support/repo.js';

const entriesOf = (server, name = 'log') => server.read(name).trimEnd().split('\n').map(JSON.parse);

function withHook(name, ...options) {
  const { server, repo } = serverAndClone();
  const script = `#!/bin/sh\nexec node '${BIN}' hook ${name} "$@" ${options.join(' ')}\n`;
  server.write({ [`hooks/${name}`]: script }, 0o755);
  return { server, repo };
}

test('the log has a line for each push with findings or a failure, and none for a clean push', () => {
  const { server, repo } = withHook('pre-receive');
  server.git('config', 'casegate.log', 'log');
  expect(push(repo.commit({ 'good.c': GOOD })).status).toBe(0);
  expect(existsSync(server.path('log'))).toBe(false);
  expect(push(repo.commit({ 'bad.c': BAD }), { env: { GITEA_PUSHER_NAME: 'tester' } }).status).toBe(1);
  expect(push(repo.commit({ '.casegate.json': '{' })).status).toBe(1);
  const common = { time: expect.stringMatching(/^\d{4}-.*Z$/), refs: ['refs/heads/main'], accepted: false };
  expect(entriesOf(server)).toEqual([
    { ...common, user: 'tester', findings: [expect.objectContaining({ path: 'bad.c', expected: 'Gauge.h' })] },
    { ...common, failure: expect.stringContaining('.casegate.json'), findings: [] },
  ]);
});

test.each(['pre-receive', 'update'])('%s --report-only accepts findings and failures, and logs both', (name) => {
  const { server, repo } = withHook(name, '--report-only', '--log', 'log');
  const accepted = { status: 0, output: expect.stringContaining('only reports') };
  expect(push(repo.commit({ 'bad.c': BAD }))).toMatchObject(accepted);
  server.git('config', 'casegate.everyCommit', 'perhaps');
  expect(push(repo.commit({ 'good.c': GOOD }))).toMatchObject(accepted);
  expect(entriesOf(server)).toMatchObject([
    { accepted: true, findings: [{ path: 'bad.c' }] },
    { accepted: true, failure: expect.stringContaining('everyCommit') },
  ]);
});

test('a log that cannot be written changes no verdict', () => {
  const { server, repo } = withHook('pre-receive', '--log', 'absent/log');
  const output = expect.stringContaining('cannot write the log');
  expect(push(repo.commit({ 'bad.c': BAD }))).toMatchObject({ status: 1, output });
  server.git('config', 'casegate.reportOnly', 'true');
  expect(push(repo)).toMatchObject({ status: 0, output });
});

test('a line of the log holds 1,000 findings, and counts the rest', () => {
  const { server, repo } = withHook('pre-receive', '--log', 'log');
  push(repo.commit({ 'bad.c': BAD.repeat(1005) }));
  const [{ findings, omitted }] = entriesOf(server);
  expect([findings.length, omitted]).toEqual([1000, 5]);
});

test('a client hook takes neither option', () => {
  const { repo } = serverAndClone();
  for (const option of [['--report-only'], ['--log', 'log']])
    expectCouldNotCheck(repo.casegate(['hook', 'pre-commit', ...option]), /only for the hooks of a server/);
});
