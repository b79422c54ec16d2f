import { describe, expect, test } from 'vitest';
import { Workspace } from '../support/p4.js';
import { BAD, expectCouldNotCheck, GOOD, HEADER } from '../support/repo.js';

const real = { real: true };
const WRONG_CASE = 'error reference-case a.c -> Gauge.h';

describe('with no workspace', () => {
  const history = (options) =>
    Workspace.create({ 'Gauge.h': HEADER }, options).add({ 'a.c': BAD }).submit().add({ 'b.c': GOOD }).submit();

  test('a folder of the depot, now and at a changelist', () => {
    const admin = history().asAdmin();
    expect(admin.briefs('check', '//depot/main')).toEqual([WRONG_CASE]);
    expect(admin.briefs('check', '//depot/main/...@1')).toEqual([]);
    expect(admin.casegate(['check', '//depot/main@2'])).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/1 \| #include "gauge\.h"[^]*fix --worktree --p4-edit/),
    });
  });

  test('a past submit is blamed for what it introduced then', () => {
    const workspace = history().move('Gauge.h', 'Meter.h').submit();
    const check = (change) => workspace.asAdmin().briefs('check', '//depot/main', '--changelist', change);
    expect([check('2'), check('3')]).toEqual([[WRONG_CASE], []]);
    expect(check('4')).toContain('error reference-broken b.c -> Meter.h');
  });

  test('a star stands for each branch, by its own configuration', () => {
    const branch = (name) => ({ [`${name}/Gauge.h`]: HEADER, [`${name}/a.c`]: BAD });
    const files = { ...branch('dev'), ...branch('rel'), 'rel/.casegate.json': '{ "ignore": ["a.c"] }' };
    const findings = Workspace.create(files).asAdmin().findings('check', '//depot/main/*');
    expect(findings).toMatchObject([{ path: 'a.c', message: expect.stringContaining('(in //depot/main/dev)') }]);
  });

  test('what names nothing does not pass', () => {
    const workspace = history(real);
    const pending = workspace.newChangelist();
    workspace.add({ 'c.c': BAD }, '-c', pending);
    for (const [args, cause] of [
      [['//depot/Main'], /no files/],
      [['//depot/main/a.c'], /no files/],
      [['//depot/rel/*'], /no folder/],
      [['//depot/main@label'], /number/],
      [['//depot/.../src'], /such as/],
      [['//depot/mian', '--changelist', '2'], /sees no files/],
      [['//depot/main', '--changelist', pending], /belongs to the workspace ws/],
      [['//depot/main', '--changelist', 'default'], /no workspace/],
      [['--changelist', '2'], /Name its folder/],
    ])
      expectCouldNotCheck(workspace.asAdmin().casegate(['check', ...args]), cause);
  });

  test('the configuration tells the project of a changelist', () => {
    const workspace = Workspace.create({ 'dev/.casegate.json': '{}', 'dev/Gauge.h': HEADER, 'rel/gauge.h': '' });
    workspace.add({ 'dev/a.c': BAD }).submit();
    expect(workspace.asAdmin().briefs('check', '--changelist', '2')).toEqual([WRONG_CASE]);
  });
});

test("in a workspace, the view tells a past submit's project", () => {
  const workspace = Workspace.create({ 'include/Gauge.h': HEADER }).add({
    'src/a.c': '#include "../include/gauge.h"\n',
  });
  expect(workspace.submit().briefs('check', '--changelist', '2')).toEqual([
    'error reference-case src/a.c -> ../include/Gauge.h',
  ]);
});

describe('a shelf', () => {
  const shelved = (files, base = { 'Gauge.h': HEADER }) => {
    const workspace = Workspace.create(base, real);
    const change = workspace.newChangelist();
    return { change, workspace: workspace.add(files, '-c', change).p4('shelve', '-c', change) };
  };

  test('is checked after its files are reverted, by its owner and by anyone', () => {
    const { workspace, change } = shelved({ 'a.c': BAD });
    workspace.p4('revert', '//...').write({ 'a.c': GOOD });
    expect(workspace.briefs('check', '--changelist', change)).toEqual([WRONG_CASE]);
    expect(workspace.asAdmin().briefs('check', '//depot/main', '--changelist', change)).toEqual([WRONG_CASE]);
    expect(workspace.casegate(['fix', '--changelist', change])).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^a\.c:1[^]*p4 unshelve/),
    });
    workspace.p4('unshelve', '-f', '-s', change, '-c', change);
    expect(workspace.casegate(['fix', '--changelist', change]).status).toBe(0);
  });

  test('is checked together with the files that are open, and the disk is the newer', () => {
    const { workspace, change } = shelved({ 'a.c': BAD, 'b.c': BAD });
    workspace.write({ 'a.c': GOOD, 'b.c': GOOD });
    expect(workspace.casegate(['check', '--changelist', change])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('To check the shelf'),
    });
    expect(workspace.briefs('check', '//depot/main', '--changelist', change)).toHaveLength(2);
    expect(workspace.p4('revert', 'a.c').briefs('check', '--changelist', change)).toEqual([WRONG_CASE]);
  });

  test('is not blamed for a finding that was fixed after it was made', () => {
    const workspace = Workspace.create({ 'Gauge.h': HEADER, 'a.c': BAD, 'b.c': GOOD }, real);
    const change = workspace.newChangelist();
    workspace.edit({ 'a.c': `${BAD}int a;\n`, 'b.c': BAD }, '-c', change).p4('shelve', '-c', change);
    workspace.p4('revert', '//...').edit({ 'a.c': GOOD }).submit();
    expect(workspace.briefs('check', '--changelist', change)).toEqual(['error reference-case b.c -> Gauge.h']);
  });

  test('with a move breaks untouched files', () => {
    const workspace = Workspace.create({ 'Gauge.h': HEADER, 'a.c': GOOD }, real);
    const change = workspace.newChangelist();
    workspace.move('Gauge.h', 'Meter.h', '-c', change).p4('shelve', '-c', change).p4('revert', '//...');
    expect(workspace.briefs('check', '--changelist', change)).toEqual(['error reference-broken a.c -> Meter.h']);
  });
});

describe('a file that is open, but not on disk', () => {
  const branched = () =>
    Workspace.create({ 'rel/Gauge.h': HEADER, 'rel/a.c': GOOD }, real).p4('integrate', 'rel/...', 'dev/...').submit();
  const check = (workspace) => workspace.casegate(['check', '--changelist', 'default']);

  test('after copy -v is read from where it is copied', () => {
    const workspace = branched().edit({ 'dev/a.c': BAD }).add({ 'dev/b.c': BAD }).submit();
    expect(workspace.p4('copy', '-v', 'dev/...', 'rel/...').briefs('check', '--changelist', 'default')).toEqual([
      'error reference-case rel/a.c -> Gauge.h',
      'error reference-case rel/b.c -> Gauge.h',
    ]);
    expect(workspace.casegate(['fix', '--changelist', 'default']).status).toBe(1);
    workspace.p4('revert', '//...').p4('copy', 'dev/...', 'rel/...');
    expect(workspace.casegate(['fix', '--changelist', 'default']).status).toBe(0);
    expect([workspace.read('rel/b.c'), check(workspace).status]).toEqual([GOOD, 0]);
  });

  test('is not opened for edit by fix, which would submit the old content', () => {
    const workspace = branched()
      .edit({ 'dev/a.c': `${GOOD}int more;\n` })
      .submit();
    workspace
      .p4('copy', '-v', 'dev/...', 'rel/...')
      .move('rel/Gauge.h', 'rel/Meter.h')
      .add({ 'rel/.casegate.json': '{}' });
    expect(workspace.casegate(['fix', '--changelist', 'default'])).toMatchObject({
      status: 1,
      output: expect.stringContaining('without -v'),
    });
    expect(workspace.pipeToP4('', 'opened', 'rel/a.c')).toContain('integrate');
  });

  test('is read from the disk if it may differ from what was copied', () => {
    const workspace = branched()
      .edit({ 'dev/a.c': `${GOOD}int more;\n` })
      .submit();
    workspace.p4('sync', 'dev/a.c#1').move('dev/a.c', 'dev/b.c').p4('sync').p4('resolve', '-at');
    expect(workspace.write({ 'dev/b.c': `${BAD}int more;\n` }).briefs('check', '--changelist', 'default')).toEqual([
      'error reference-case dev/b.c -> Gauge.h',
    ]);
  });

  test('does not pass while it is unresolved or missing', () => {
    const workspace = branched().edit({ 'dev/a.c': BAD }).submit().p4('integrate', 'dev/...', 'rel/...');
    expectCouldNotCheck(check(workspace), /rel\/a\.c .*p4 resolve/);
    expect(check(workspace.p4('resolve', '-ay')).status).toBe(0);
    expectCouldNotCheck(check(workspace.add({ 'b.c': BAD }).write({ 'b.c': null })), /b\.c is open for add/);
  });
});
