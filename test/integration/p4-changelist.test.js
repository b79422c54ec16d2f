import { expect, test } from 'vitest';
import { Workspace } from '../support/p4.js';
import { BAD, expectCouldNotCheck, GOOD, HEADER } from '../support/repo.js';

const pending = (workspace, change = 'default') => workspace.briefs('check', '--changelist', change);

test('a changelist is blamed for its own adds and edits alone', () => {
  const workspace = Workspace.create({ 'Gauge.h': HEADER, 'old.c': BAD, 'a.c': GOOD, 'b.c': GOOD });
  expect(pending(workspace)).toEqual([]);
  const other = workspace.newChangelist();
  workspace
    .edit({ 'b.c': BAD }, '-c', other)
    .edit({ 'a.c': BAD, 'old.c': `${BAD}int more;\n` })
    .add({ 'at@2x.c': BAD });
  expect(pending(workspace)).toEqual([
    'error reference-case a.c -> Gauge.h',
    'error reference-case at@2x.c -> Gauge.h',
  ]);
  expect(pending(workspace, other)).toEqual(['error reference-case b.c -> Gauge.h']);
});

test('a move breaks untouched files as the depot has them, and carries its old findings along', () => {
  const workspace = Workspace.create({
    'Gauge.h': HEADER,
    'a.c': GOOD,
    'old.c': '#include <STDIO.h>\n',
    'aux.dat': '\0',
  });
  workspace.edit({ 'a.c': '#include "Meter.h"\n' }, '-c', workspace.newChangelist());
  workspace.move('Gauge.h', 'Meter.h').move('old.c', 'src/new.c').move('aux.dat', 'nul.dat');
  expect(pending(workspace)).toEqual(['error reference-broken a.c -> Meter.h']);
});

test('a delete can leave an include with only a misspelled file', () => {
  const workspace = Workspace.create({ 'a/gauge.h': 'int a;\n', 'b/Gauge.h': HEADER, 'a.c': BAD }).p4(
    'delete',
    'a/gauge.h',
  );
  expect(pending(workspace)).toEqual([expect.stringMatching(/reference-\w+ a.c/)]);
});

test('each branch of a workspace goes by its own configuration', () => {
  const branch = (name, config) => ({
    [`${name}/.casegate.json`]: JSON.stringify(config),
    [`${name}/Gauge.h`]: HEADER,
  });
  const workspace = Workspace.create({ ...branch('dev', { ignore: ['lib'] }), ...branch('rel', {}) });
  workspace.add({ 'dev/lib/a.c': BAD, 'rel/lib/b.c': BAD, 'Dev/notes.txt': '' });
  expect(pending(workspace)).toEqual(['error path-collision Dev', 'error reference-case lib/b.c -> Gauge.h']);
  expect(workspace.casegate(['check', '--changelist', 'default', '--format', 'msvc']).stdout).toContain('b.c(1,11)');
});

test("paths are those of the client's view", () => {
  const view = ['//depot/main/... //ws/...', '//depot/sdk/v2/... //ws/sdk/...'];
  const workspace = Workspace.create({ 'sdk/Gauge.h': HEADER }, { real: true, view });
  expect(pending(workspace.add({ 'a.c': '#include "sdk/gauge.h"\n' }))).toEqual([
    'error reference-case a.c -> sdk/Gauge.h',
  ]);
});

test('the base is what was synced, not the head', () => {
  const workspace = Workspace.create({ 'Gauge.h': HEADER, 'a.c': GOOD }, { real: true });
  workspace.edit({ 'a.c': '' }).submit().p4('sync', '@1');
  expect(pending(workspace.move('Gauge.h', 'Meter.h'))).toEqual(['error reference-broken a.c -> Meter.h']);
});

test('what is no changelist does not pass', () => {
  const workspace = Workspace.create({ 'a.c': '' });
  const check = (...args) => workspace.casegate(['check', '--changelist', ...args]);
  expectCouldNotCheck(check('99'), /Change 99 unknown/);
  expectCouldNotCheck(workspace.casegate(['fix', '--changelist', '1']), /has been submitted/);
  expectCouldNotCheck(check('new'), /a number or "default"/);
  expectCouldNotCheck(check('default', '--worktree'), /neither/);
  expect(check(workspace.newChangelist()).status).toBe(0);
});
