import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findingsIn, triggerWords } from '../../scripts/lib/depot.js';
import { scratchFolder } from '../../scripts/lib/sandbox.js';
import { recipe } from '../support/docs.js';
import { Workspace } from '../support/p4.js';
import { BAD, BIN, brief, GOOD, HEADER, needs, Repo, run, symlink, tempFolder } from '../support/repo.js';

const PROJECT = { 'src/Gauge.h': HEADER, 'src/a.c': GOOD, 'src/old.c': '#include <STDIO.h>\n' };
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

/** The findings for which the default changelist is refused. */
const refused = (workspace, root = '//depot/main') => workspace.refused(root);

test('a good changelist is accepted silently, despite old findings', () => {
  const workspace = Workspace.create(PROJECT).guard();
  workspace
    .add({ 'src/b.c': GOOD })
    .move('src/old.c', 'lib/moved.c')
    .edit({ 'src/a.c': `${GOOD}int a;\n` });
  const { status, output } = workspace.tryP4(['submit', '-d', 'good']);
  expect([status, output]).toEqual([0, expect.not.stringContaining('casegate')]);
});

test('the report reaches the user, with the source line', () => {
  const output = Workspace.create(PROJECT).guard().edit({ 'src/a.c': BAD }).refusal();
  expect(output).toMatch(/validation failed: src\/a\.c:1:11 .*reference-case\s+1 \| #include "gauge\.h"/);
});

test('a second spelling of a folder, and a bad name', () => {
  const workspace = Workspace.create(PROJECT).add({ 'Src/b.c': '', 'aux.txt': '' });
  expect(refused(workspace)).toEqual(['error path-collision Src', 'error windows-name aux.txt']);
});

test('a move breaks untouched files, and the includes of a file that moves unchanged', () => {
  const workspace = Workspace.create({ ...PROJECT, 'src/Up.h': '#include "../top.h"\n', 'top.h': '' });
  workspace.move('src/Gauge.h', 'src/Meter.h').move('src/Up.h', 'src/deep/Up.h');
  expect(refused(workspace)).toEqual([
    'error reference-broken src/a.c -> Meter.h',
    expect.stringMatching(/reference-broken src\/deep\/Up.h -> \.\.\/\.\.\/top\.h/),
  ]);
});

test('escaped names, UTF-16 and symlinks', () => {
  const workspace = Workspace.create({ ...PROJECT, 'src/At@2x#%40.h': '' }).guard();
  workspace.add({ 'src/good@.c': '#include "At@2x#%40.h"\n', 'src/Good.h': symlink('Gauge.h') }).submit();
  workspace.add({ 'src/b#.c': '#include "at@2x#%40.h"\n', 'src/app.rc': utf16(BAD), 'src/link.h': symlink('gauge.h') });
  expect(refused(workspace)).toEqual([
    'error reference-case src/app.rc -> Gauge.h',
    'error reference-case src/b#.c -> At@2x#%40.h',
    'error reference-case src/link.h -> Gauge.h',
  ]);
});

test("the depot's configuration counts, unless one is pinned", () => {
  const workspace = Workspace.create(PROJECT)
    .guard()
    .add({ '.casegate.json': '{ "ignore": ["lib"] }' }, '-t', 'binary');
  workspace.submit().add({ 'lib/a.c': BAD }).submit();
  const pinned = new Repo(tempFolder()).write({ 'policy.json': '{}' }).path('policy.json');
  expect(workspace.guard('//depot/main/...', '--config', pinned).add({ 'lib/b.c': BAD }).refusal()).toContain(
    'lib/b.c:1',
  );
});

test('only what is below the root is judged, and a star stands for each branch', () => {
  const workspace = Workspace.create({ 'dev/Gauge.h': HEADER, 'rel/gauge.h': HEADER }).guard('//depot/main/dev');
  workspace.add({ 'rel/a.c': GOOD }).submit().add({ 'dev/a.c': GOOD, 'rel/b.c': GOOD }).submit();
  workspace.add({ 'dev/c.c': BAD, 'rel/d.c': GOOD });
  expect(refused(workspace, '//depot/main/*')).toEqual([
    'error reference-case c.c -> Gauge.h',
    'error reference-case d.c -> gauge.h',
  ]);
  expect(workspace.guard('//depot/main/*').refusal('4')).toMatch(/^d\.c.* \(in \/\/depot\/main\/rel\)/m);
});

test.each(['//depot/main/dev', '//depot/main/*'])('a second spelling of the root %s', (root) => {
  const workspace = Workspace.create({ 'dev/a.c': '' }).add({ 'Dev/b.c': '', 'other/c.c': '', 'DEV.txt': '' });
  expect(refused(workspace, root)).toEqual(['error path-collision depot/main/Dev']);
});

test('--report-only reports everything, and refuses nothing', () => {
  const workspace = Workspace.create(PROJECT).guard('//depot/main', '--report-only').add({ 'src/b.c': BAD });
  const submit = () => workspace.tryP4(['submit', '-d', 'change']);
  expect(submit()).toMatchObject({ status: 0, stdout: expect.stringMatching(/reference-case[^]*goes ahead/) });
  workspace.add({ '.casegate.json': '{' });
  expect(submit()).toMatchObject({ status: 0, stdout: expect.stringMatching(/\.casegate\.json[^]*goes ahead/) });
});

test('what cannot be checked is refused, with the cause on stdout', () => {
  const workspace = Workspace.create(PROJECT);
  const pending = workspace.newChangelist();
  workspace.add({ 'b.c': '' }, '-c', pending);
  for (const [args, cause] of [
    [['99', '//depot/main'], /Change 99 unknown/],
    [['1', '//depot/mian'], /sees no files/],
    [[pending, '//depot/main'], /must be change-content/],
    [['%change%', '//depot/main'], /number/],
    [['1', 'main'], /such as/],
    [['1'], /one folder/],
    [['1', '//depot/main', '--stirct'], /stirct/],
  ]) {
    const result = workspace.casegate(['hook', 'p4-change-content', ...args]);
    expect(result).toMatchObject({ status: 2, stdout: expect.stringMatching(cause), stderr: '' });
  }
});

test('p4 is called a few times, for no binary file, and not for what the cache knows', () => {
  const units = Array.from({ length: 150 }, (_, index) => [`src/u${index}.c`, `int u${index};\n`]);
  const workspace = Workspace.create({
    ...PROJECT,
    ...Object.fromEntries(units),
    'src/blob.h': '\0',
    'logo.png': '\0',
  });
  workspace.move('src/Gauge.h', 'src/Meter.h').guard();
  const [cold, warm] = [workspace.callsToRefuse(), workspace.callsToRefuse('2')];
  expect(cold.length).toBeLessThan(16);
  expect(cold.join()).toContain('u149.c');
  expect(cold.join()).not.toMatch(/blob|logo/);
  expect(warm.join()).not.toContain('u149.c');
});

test('digests are asked for once, and a cached one does not stand for a later revision', () => {
  const units = Array.from({ length: 150 }, (_, index) => [`src/u${index}.c`, `int u${index};\n`]);
  const workspace = Workspace.create({ ...PROJECT, ...Object.fromEntries(units) }).guard();
  workspace.move('src/Gauge.h', 'src/Meter.h');
  const askedOfHeads = (calls) =>
    calls
      .filter((call) => call.startsWith('fstat') && !call.includes('Gauge.h'))
      .flatMap((call) => call.match(/\S+#\w+/g) ?? []);
  expect(askedOfHeads(workspace.callsToRefuse())).toEqual(['//depot/main/...#head']);
  expect(askedOfHeads(workspace.callsToRefuse('2'))).toEqual([]);
  expect(workspace.refusal('2')).not.toContain('u7.c');

  workspace.edit({ 'src/u7.c': GOOD }).submit();
  expect(askedOfHeads(workspace.callsToRefuse('2'))).toEqual(['//depot/main/src/u7.c#2']);
  expect(workspace.refusal('2')).toContain('u7.c');
});

test('the many files of a large changelist are printed by pattern, unless one of their kind is binary or not sent', () => {
  needs('p4', 'p4d');
  const many = (ending) =>
    Array.from({ length: 60 }, (_, index) => [`src/u${index}.${ending}`, `${BAD}int ${ending}${index};\n`]);
  const workspace = Workspace.create({ ...PROJECT, 'src/gone.cc': 'int gone;\n' }).guard(
    '//depot/main',
    '--format',
    'json',
  );
  workspace
    .add({ ...Object.fromEntries(['cc', 'cpp', 'c'].flatMap(many)), 'blob.cpp': '\0' })
    .move('src/a.c', 'src/b.c');
  workspace.p4('delete', 'src/gone.cc');
  const calls = workspace.callsToRefuse().join();
  expect([calls.includes('....cc@='), calls.includes('u7.cc'), /\.{4}(cpp|c)@/.test(calls)]).toEqual([
    true,
    false,
    false,
  ]);
  expect(findingsIn(workspace.refusal('2')).filter(({ rule }) => rule === 'reference-case')).toHaveLength(180);
});

describe('on the real server', () => {
  const real = { real: true };

  test('a branch, and an integration that brings a finding', () => {
    const workspace = Workspace.create({ 'dev/Gauge.h': HEADER, 'dev/a.c': GOOD }, real).guard('//depot/main/rel');
    workspace.p4('integrate', 'dev/...', 'rel/...').submit().edit({ 'dev/a.c': BAD }).add({ 'dev/b.c': BAD }).submit();
    workspace.p4('integrate', 'dev/...', 'rel/...').p4('resolve', '-at');
    expect(refused(workspace, '//depot/main/rel')).toEqual([
      'error reference-case a.c -> Gauge.h',
      'error reference-case b.c -> Gauge.h',
    ]);
  });

  test('a new branch among many keeps its old findings', () => {
    const old = { 'dev/.casegate.json': '{}', 'dev/Gauge.h': HEADER, 'dev/a.c': BAD, 'dev/aux.txt': '' };
    const workspace = Workspace.create(old, real).guard('//depot/main/*');
    workspace.p4('populate', '//depot/main/dev/...', '//depot/main/v1/...');
    workspace.p4('integrate', 'dev/...', 'v2/...').add({ 'v2/b.c': BAD });
    expect(workspace.briefs('check', '--changelist', 'default')).toEqual(['error reference-case b.c -> Gauge.h']);
    expect(refused(workspace, '//depot/main/*')).toEqual(['error reference-case b.c -> Gauge.h']);
  });

  test("the manual's set-up, whose user may only read, sees a restricted changelist too", () => {
    needs('posix');
    const workspace = Workspace.create(PROJECT, real);
    workspace.pipeToP4('User: robot\nEmail: robot@example.com\nFullName: robot\n', 'user', '-f', '-i');
    workspace.pipeToP4('Group: robots\nTimeout: unlimited\nUsers:\n\trobot\n', 'group', '-i');
    workspace.pipeToP4(
      'Protections:\n\tsuper user casegate * //...\n\tread user robot * //depot/...\n',
      'protect',
      '-i',
    );
    workspace.pipeToP4('Long-secret-1\nLong-secret-1\n', 'passwd', 'robot');
    // A trigger's line takes no spaces in a path.
    const home = new Repo(scratchFolder('trigger'));
    const here = (words) => recipe('perforce.md', words).replaceAll('/p4/casegate', home.root);
    const script = here('exec ').replace(/P4PORT=\S+ P4USER=\S+/, 'P4USER=robot');
    expect(script).not.toContain('P4PORT');
    const executable = `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n`;
    home.write({ 'trigger.sh': script, 'casegate-linux-x64': executable }, 0o755);
    const asRobot = (command, input) =>
      expect(
        workspace.tryP4(['-u', 'robot', command], { input, env: { P4TICKETS: home.path('tickets') } }).status,
      ).toBe(0);
    asRobot('login', 'Long-secret-1\n');
    workspace.pipeToP4(
      `Triggers:\n\t${here('%change%').replace('/main', '/main/src').replace('"', '"env -uP4CLIENT ')}`,
      'triggers',
      '-i',
    );
    workspace.add({ 'src/b.c': GOOD }).submit().add({ 'outside.c': BAD }).submit();
    workspace.pipeToP4('Change: new\nType: restricted\nDescription: secret\n', 'change', '-i');
    expect(workspace.add({ 'src/c.c': BAD }, '-c', '4').refusal('4')).toContain('reference-case');
    asRobot('logout');
    expect(workspace.refusal('4')).toMatch(/validation failed: casegate: p4 \w+ failed: .*password/);
  });

  test('a file that moves in from outside the root, unchanged', () => {
    const workspace = Workspace.create({ 'dev/Gauge.h': HEADER, 'attic/a.c': BAD }, real).move('attic/a.c', 'dev/a.c');
    expect(refused(workspace, '//depot/main/dev')).toEqual(['error reference-case a.c -> Gauge.h']);
  });

  test('a case-insensitive server', () => {
    const workspace = Workspace.create({ ...PROJECT, 'lib/x.c': '' }, { ...real, flags: ['-C1'] }).guard(
      '//DEPOT/Main',
    );
    workspace.p4('edit', 'SRC/OLD.C').p4('delete', 'LIB/X.C').submit();
    workspace.add({ 'SRC/b.c': '' }).move('src/gauge.H', 'src/Meter.h');
    expect(workspace.briefs('check', '--changelist', 'default')).toEqual(refused(workspace));
    expect(workspace.briefs('check', '--changelist', '3')).toEqual([
      'error path-collision SRC',
      'error reference-broken src/a.c -> Meter.h',
    ]);
  });

  test('a case-insensitive server has one branch, however it is spelled', () => {
    const workspace = Workspace.create({ 'dev/Gauge.h': HEADER }, { ...real, flags: ['-C1'] });
    workspace.add({ 'DEV/Meter.h': '', 'Dev/a.c': '#include "meter.h"\n' });
    expect(refused(workspace, '//depot/main/*')).toEqual(['error reference-case a.c -> Meter.h']);
  });

  test('a unicode server, whatever character set the trigger has', () => {
    const workspace = Workspace.create(undefined, real);
    expect(run('p4d', ['-r', join(workspace.server, 'root'), '-J', 'off', '-xi']).status).toBe(0);
    workspace.env.P4CHARSET = 'utf8';
    workspace.add({ 'Caf\u00e9.h': '' }).submit().add({ '\u00e0.c': '#include "caf\u00e9.h"\n' }, '-t', 'unicode');
    const findings = ['error reference-case \u00e0.c -> Caf\u00e9.h'];
    expect(refused(workspace)).toEqual(findings);
    for (const setting of ['-uP4CHARSET', 'P4CHARSET=iso8859-1', 'P4CHARSET=utf16']) {
      workspace.trigger(['env', setting, ...triggerWords('//depot/main', '--format', 'json', '--no-cache')]);
      expect(findingsIn(workspace.refusal('2')).map(brief), setting).toEqual(findings);
    }
  });

  test('a stream', () => {
    const workspace = Workspace.create(undefined, real);
    workspace.pipeToP4('Depot: game\nType: stream\nMap: game/...\n', 'depot', '-i');
    workspace.pipeToP4(workspace.pipeToP4('', 'stream', '-o', '-t', 'mainline', '//game/main'), 'stream', '-i');
    workspace.p4('client', '-s', '-f', '-S', '//game/main').guard('//game/*').add(PROJECT).refusal();
    workspace.edit({ 'src/old.c': '' }).p4('submit', '-c', '1').add({ 'src/b.c': BAD });
    expect(workspace.briefs('check', '--changelist', 'default')).toEqual(['error reference-case src/b.c -> Gauge.h']);
    expect(refused(workspace, '//game/*')).toEqual(['error reference-case src/b.c -> Gauge.h']);
  });

  test('a file that the server cannot print refuses the submit', () => {
    const workspace = Workspace.create(PROJECT, real).guard().move('src/Gauge.h', 'src/Meter.h');
    const archives = join(workspace.server, 'root/depot/main/src');
    for (const name of readdirSync(archives))
      if (name.startsWith('a.c')) rmSync(join(archives, name), { recursive: true });
    expect(workspace.refusal()).toMatch(/validation failed: casegate: p4 print failed: .*a\.c/);
  });
});

test('a cached listing follows what later submits add, delete and move', () => {
  const units = Array.from({ length: 150 }, (_, index) => [`src/u${index}.c`, `int u${index};\n`]);
  const workspace = Workspace.create({
    ...PROJECT,
    ...Object.fromEntries(units),
    'src/old.c': GOOD,
    'src/was.c': GOOD,
  });
  workspace.guard().move('src/Gauge.h', 'src/Meter.h');
  expect(workspace.refusal()).toMatch(/old\.c[^]*was\.c/);

  const inner = '#include "../Gauge.h"\n';
  workspace.p4('delete', 'src/old.c');
  workspace.move('src/was.c', 'src/is.c').add({ 'src/part/50%.c': inner }).submit();
  const afterFew = workspace.refusal('2');
  expect(afterFew).toMatch(/is\.c[^]*50%\.c/);
  expect(afterFew).not.toMatch(/old\.c|was\.c/);
  workspace.edit(Object.fromEntries(units.map(([path, text]) => [path, `${text}\n`]))).submit();
  for (let run = 0; run < 2; run++) expect(workspace.refusal('2')).toBe(afterFew);
});

test('a cached listing takes a folder that has the name of a file', () => {
  needs('p4', 'p4d');
  const units = Array.from({ length: 150 }, (_, index) => [`src/u${index}.c`, `int u${index};\n`]);
  const workspace = Workspace.create({ ...PROJECT, ...Object.fromEntries(units), 'src/both.c': GOOD }).guard();
  expect(workspace.move('src/Gauge.h', 'src/Meter.h').refusal()).toContain('src/both.c:1');
  workspace.guard('//depot/main', '--report-only').p4('sync', 'src/both.c#none');
  workspace.add({ 'src/both.c/inner.c': '#include "../Gauge.h"\n' }).submit();
  expect(workspace.guard().refusal('2')).toMatch(/src\/both\.c:1[^]*src\/both\.c\/inner\.c:1/);
});

test('a good edit passes in a folder that has the name of a file', () => {
  needs('p4', 'p4d');
  const inner = { 'src/both.c/inner.c': '#include "near.h"\n', 'src/both.c/near.h': '' };
  const workspace = Workspace.create({ ...PROJECT, 'src/both.c': GOOD });
  workspace.p4('sync', 'src/both.c#none').add(inner).submit();
  workspace.guard().edit({ 'src/both.c/inner.c': '#include "near.h"\nint more;\n' }).submit();
  workspace.edit({ 'src/both.c/inner.c': '#include "Near.h"\n' });
  expect(workspace.refusal()).toMatch(/src\/both\.c\/inner\.c:1[^]*1 error/);
});

test.each([
  ['a folder beside a file', { 'src/both.h': HEADER }, { 'src/both.h/inner.h': HEADER }],
  ['a file beside a folder', { 'src/both.h/inner.h': HEADER }, { 'src/both.h': HEADER }],
])('%s of its name is refused as a collision, and as nothing else', (_, old, added) => {
  needs('p4', 'p4d');
  const [path] = Object.keys(old);
  const workspace = Workspace.create({ ...PROJECT, ...old, 'user.c': `#include "${path}"\n` }).guard();
  workspace.p4('sync', `${path}#none`);
  rmSync(join(workspace.root, 'src/both.h'), { recursive: true, force: true });
  expect(workspace.add(added).refusal()).toMatch(/"both\.h" is both a file and a folder[^]*1 error/);
});

test('an old file and folder of one name block nothing beside them, and the file may go', () => {
  needs('p4', 'p4d');
  const workspace = Workspace.create({ ...PROJECT, 'src/both.h': HEADER });
  const inner = { 'src/both.h/inner.h': HEADER, 'user.c': '#include "src/both.h/inner.h"\n' };
  workspace.p4('sync', 'src/both.h#none').add(inner).submit();
  workspace.guard().add({ 'src/other.c': GOOD }).submit();
  workspace.p4('delete', '-v', 'src/both.h').edit({ 'src/both.h/inner.h': `${HEADER}int more;\n` });
  const { status, output } = workspace.tryP4(['submit', '-d', 'change']);
  expect([status, output]).toEqual([0, expect.not.stringContaining('warning')]);
});
