import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { triggerWords } from '../../scripts/lib/depot.js';
import { Workspace } from '../support/p4.js';
import { BAD, expectCouldNotCheck, GOOD, HEADER, Repo, run, tempFolder } from '../support/repo.js';

const real = { real: true };
const PROJECT = { 'src/Gauge.h': HEADER, 'src/a.c': GOOD, 'secret/b.c': '' };

/** The trigger runs as a user of its own, with these lines in the protections. */
function deployed(...protections) {
  const workspace = Workspace.create(PROJECT, real);
  workspace.pipeToP4('User: robot\nEmail: robot@example.com\nFullName: robot\n', 'user', '-f', '-i');
  const lines = ['super user casegate * //...', ...protections].map((line) => `\t${line}\n`);
  workspace.pipeToP4(`Protections:\n${lines.join('')}`, 'protect', '-i');
  return workspace.trigger(['P4USER=robot', ...triggerWords('//depot/main')]);
}
const READS_ALL = 'read user robot * //depot/...';
const asRobot = { env: { P4USER: 'robot' } };
const submit = (workspace) => workspace.tryP4(['submit', '-d', 'change']);

test('a trial run logs who submitted what', () => {
  const log = join(tempFolder(), 'log');
  const workspace = Workspace.create(PROJECT).guard('//depot/main', '--report-only', '--log', log);
  workspace.add({ 'src/b.c': GOOD }).submit().add({ 'src/c.c': BAD }).submit().add({ '.casegate.json': '{' }).submit();
  expect(readFileSync(log, 'utf8').trim().split('\n').map(JSON.parse)).toMatchObject([
    { user: 'casegate', changelist: '3', accepted: true, findings: [{ path: 'src/c.c', written: 'gauge.h' }] },
    { user: 'casegate', changelist: '4', accepted: true, failure: expect.stringContaining('.casegate.json') },
  ]);
});

describe('protections', () => {
  test.each(['//depot/main/secret/...', '//.../secret/...', '//depot/*/secret/*.c'])(
    'that hide %s from the trigger do not let it pass unseen',
    (pattern) => {
      const workspace = deployed(READS_ALL, `list user robot * -${pattern}`);
      expect(workspace.add({ 'secret/c.c': '#include <Stdio.h>\n' }).refusal()).toContain(
        'may read no file of changelist 2',
      );
      const { status, output } = submit(workspace.add({ 'src/b.c': GOOD }));
      expect([status, output]).toEqual([0, expect.stringContaining('a part of //depot/main is hidden')]);
      expect(workspace.casegate(['check', '//depot/main'], asRobot).stderr).toMatch(/not checked: .*\/secret\//);
    },
  );

  test('are not mentioned if they hide nothing that is checked', () => {
    const workspace = deployed(
      'list user robot * -//...',
      READS_ALL,
      'list user robot * -//depot/other/...',
      '=write user robot * -//depot/main/src/...',
      'list user robot * -//depot/main/secret/...',
    );
    expect(submit(workspace.add({ '.casegate.json': '{ "ignore": ["secret"] }' }))).toMatchObject({
      status: 0,
      output: expect.not.stringContaining('hidden'),
    });
  });

  test('that hide the root, or allow only names, refuse the submit', () => {
    expect(deployed('read user robot * //depot/other/...').add({ 'b.c': BAD }).refusal()).toContain('sees no files');
    expect(deployed('list user robot * //depot/...').add({ 'b.c': BAD }).refusal()).toMatch(
      /casegate: .*(permission|protected)/,
    );
  });

  test('that hide one of several roots refuse a submit to it', () => {
    const workspace = deployed('read user robot * //depot/main/src/...');
    workspace.trigger(['P4USER=robot', ...triggerWords('//depot/main/src', '//depot/main/secret')]);
    expect(workspace.add({ 'secret/c.c': '' }).refusal()).toContain('not all of //depot/main/secret');
  });
});

test.each(['MaxResults', 'MaxScanRows'])("a group's %s refuses the submit, until another group lifts it", (limit) => {
  const workspace = deployed(READS_ALL);
  const group = (name, value) =>
    workspace.pipeToP4(`Group: ${name}\n${limit}: ${value}\nUsers:\n\trobot\n`, 'group', '-i');
  // The server lets a command go a few rows over the limit.
  workspace.add(Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`${index}.txt`, '']))).submit();
  group('everyone', 10);
  expect(workspace.add({ 'src/b.c': GOOD }).refusal()).toMatch(/validation failed: casegate: .*"unlimited"/);
  expectCouldNotCheck(workspace.casegate(['check', '//depot/main'], asRobot), /"unlimited"/);
  group('robots', 'unlimited');
  workspace.p4('submit', '-c', '3');
});

test.each([
  ['a case-insensitive server', ['-C1'], '//DEPOT/Main/*'],
  ['a unicode server', [], '//depot/main/*'],
])('%s takes a move and a merge, and shows an admin its depot', (_, flags, root) => {
  const workspace = Workspace.create(undefined, { ...real, flags });
  const name = flags.length > 0 ? 'b.c' : '\u00e0.c';
  if (flags.length === 0) {
    expect(run('p4d', ['-r', join(workspace.server, 'root'), '-J', 'off', '-xi']).status).toBe(0);
    workspace.env.P4CHARSET = 'utf8';
  }
  workspace.add({ 'dev/Gauge.h': HEADER }).submit().p4('integrate', 'dev/...', 'rel/...').submit();
  workspace
    .add({ 'dev/a.c': BAD })
    .submit()
    .trigger(['-uP4CHARSET', ...triggerWords(root)]);
  workspace.move('dev/a.c', `dev/${name}`).submit();
  workspace.p4('integrate', flags.length > 0 ? 'DEV/...' : 'dev/...', 'rel/...').submit();
  const admin = workspace.asAdmin({ P4CHARSET: undefined });
  expect(admin.briefs('check', root)).toEqual(Array(2).fill(`error reference-case ${name} -> Gauge.h`));
  expect(admin.briefs('check', root, '--changelist', '5')).toEqual([]);
});

describe('fix after a refusal', () => {
  const INCLUDER = { 'src/a.c': '#include "../include/gauge.h"\n' };
  const expectOutOfReach = ({ status, stdout }) =>
    expect([status, stdout]).toEqual([1, expect.stringMatching(/^(?![^]*Nothing to fix)[^]*\.c:1[^]*cannot reach/)]);

  test.each([
    ['//depot/main/... //ws/...', '-//depot/main/include/... //ws/include/...'],
    ['//depot/main/src/... //ws/src/...'],
  ])('says that a header is outside the view %s', (...view) => {
    const workspace = Workspace.create({ 'include/Gauge.h': HEADER }, real).setView(view).guard();
    expect(workspace.add(INCLUDER).refusal()).toContain('`casegate fix --changelist 2 //depot/main`');
    for (const more of [['//depot/main'], [], ['--dry-run']])
      expectOutOfReach(workspace.casegate(['fix', '--changelist', '2', ...more]));
    workspace.setView();
    expect(workspace.casegate(['fix', '--changelist', '2', '//depot/main']).status).toBe(0);
    workspace.p4('submit', '-c', '2');
    expect(workspace.casegate(['fix', '--changelist', 'default'])).toMatchObject({
      status: 0,
      stdout: 'Nothing to fix.\n',
    });
  });

  test('says so where the view starts below the root', () => {
    const workspace = Workspace.create({ 'include/Gauge.h': HEADER }, real).setView(['//depot/main/src/... //ws/...']);
    workspace.guard().add({ 'a.c': INCLUDER['src/a.c'] }).refusal();
    expectOutOfReach(workspace.casegate(['fix', '--changelist', '2']));
  });

  test('fixes what it can, and says that an includer is not synced', () => {
    const workspace = Workspace.create({ 'Gauge.h': HEADER, 'a.c': GOOD, 'b.c': GOOD }, real).p4('sync', 'b.c#none');
    workspace.guard().move('Gauge.h', 'Meter.h').refusal();
    expectOutOfReach(workspace.casegate(['fix', '--changelist', '2']));
    expect(workspace.read('a.c')).toContain('Meter.h');
    workspace.p4('sync').followAdvice(workspace.refusal('2')).p4('submit', '-c', '2');
  });

  test("is not advised for what only the server's configuration finds", () => {
    const policy = new Repo(tempFolder()).write({ 'policy.json': '{}' }).path('policy.json');
    const workspace = Workspace.create({ ...PROJECT, '.casegate.json': '{ "ignore": ["src"] }' });
    const output = workspace.guard('//depot/main', '--config', policy).add({ 'src/b.c': BAD }).refusal();
    expect(output).toContain('a configuration of its own');
    expect(output).not.toContain('`casegate fix');
  });
});
