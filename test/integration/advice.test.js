// The last backticked command of a blocking report runs as printed, and ends the block.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { defaultLevel, RULES } from '../../src/config/catalog.ts';
import { adviceIn, follow, onPath } from '../support/advice.js';
import { Workspace } from '../support/p4.js';
import { BAD, GOOD, HEADER, needs, Repo, tempFolder } from '../support/repo.js';

const HERE = "it's a folder";
const within = (files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`${HERE}/${name}`, text]));
const include = (name) => `#include ${name}\n`;
const EDITED = ['case.c', 'slash.c', 'system.c', 'library.c', 'untracked.c'];
const BASE = within({
  ...Object.fromEntries(EDITED.map((name) => [name, ''])),
  'Gauge.h': HEADER,
  'old.c': BAD,
  'lib/Dial.h': 'int dial;\n',
  'lib/Pump.h': 'int pump;\n',
  'user.c': include('"lib/Dial.h"'),
  'notes.txt': 'notes\n',
  'logo.txt': 'logo\n',
});

/** `only` lists the gates that the rule can block at, where that is not all of them. */
const FINDINGS = [
  { rule: 'reference-case', files: { 'case.c': BAD } },
  { rule: 'reference-backslash', files: { 'slash.c': include('"lib\\Pump.h"') } },
  { rule: 'system-header-case', files: { 'system.c': include('<Stdio.h>') } },
  { rule: 'library-header-case', files: { 'library.c': include('<QCheckbox>') } },
  { rule: 'string-path-case', files: { 'open.c': 'FILE *file = fopen("lib/pump.h", "r");\n' } },
  { rule: 'reference-broken', files: { 'lib/Dial.h': null, 'lib/Knob.h': 'int dial;\n' } },
  { rule: 'reference-untracked', files: { 'untracked.c': include('"new.h"') }, only: /commit/ },
  { rule: 'path-collision', files: { 'Notes.txt': 'other\n' } },
  { rule: 'path-collision', files: { 'Lib/more.txt': '' } },
  { rule: 'tool-name-case', files: { 'cmakelists.txt': '' } },
  { rule: 'windows-name', files: { 'aux.tar.gz': '', 'what?/a.txt': '' } },
  { rule: 'perforce-name', files: { 'and...so.txt': '' } },
  { rule: 'name-too-long', files: { [`${'\u00e9'.repeat(130)}.txt`]: '' } },
  { rule: 'case-only-rename', files: { 'logo.txt': null, 'Logo.txt': 'logo\n' }, only: /commit/ },
];

/** Linux cannot hold a name that is too long, so that one is as if it were left out of a sparse checkout. */
function stage(repo, findings) {
  const files = Object.entries(within(Object.assign({}, ...findings.map((finding) => finding.files))));
  const isLong = ([name]) => name.length > 130;
  repo.stage(Object.fromEntries(files.filter((file) => !isLong(file)))).write(within({ 'new.h': '' }));
  for (const [name] of files.filter(isLong)) {
    repo.git('update-index', '--add', '--cacheinfo', `100644,${repo.pipe('', 'hash-object', '-w', '--stdin')},${name}`);
    repo.git('update-index', '--skip-worktree', name);
  }
  return repo;
}

const guarded = () => Repo.create({ ...BASE, '.casegate.json': '{ "perforce": true }' }).install();

function pushing(installHook) {
  const [server, repo] = [Repo.create(undefined, { args: ['--bare'] }), Repo.create(BASE)];
  repo.git('remote', 'add', 'origin', server.url);
  repo.git('push', '-qu', 'origin', 'main');
  installHook(server, repo);
  return repo;
}

/** Each leaves the findings ready, and gives the arguments of the Git command that they block. */
const GATES = {
  commit: (findings) => [stage(guarded(), findings), ['commit', '-m', 'x']],
  'commit -a'(findings) {
    const repo = stage(guarded(), findings);
    repo.git('reset', '-q', '--', ...EDITED.map((name) => `${HERE}/${name}`));
    return [repo, ['commit', '-am', 'x']];
  },
  'commit of a merge'(findings) {
    const repo = guarded();
    repo.git('checkout', '-qb', 'side');
    repo.commit(within({ 'side.c': BAD })).git('checkout', '-q', 'main');
    repo.git('merge', '-q', '--no-ff', '--no-commit', 'side');
    return [stage(repo, findings), ['commit', '-m', 'x']];
  },
  'pre-push': (findings) => [
    stage(
      pushing((_, repo) => repo.install()),
      findings,
    ).commit(),
    ['push'],
  ],
  'pre-receive': (findings) => [
    stage(
      pushing((server) => server.install('--server')),
      findings,
    ).commit(),
    ['push'],
  ],
  update(findings) {
    const hook = { 'hooks/update': '#!/bin/sh\nexec casegate hook update "$@"\n' };
    return [
      stage(
        pushing((server) => server.write(hook, 0o755)),
        findings,
      ).commit(),
      ['push'],
    ];
  },
};

function walk(gate, findings) {
  needs('twins', 'any-name');
  const [repo, args] = GATES[gate](findings);
  const options = { cwd: repo.path(HERE), env: /receive|update/.test(gate) ? onPath() : {} };
  const blocked = repo.tryGit(args, options);
  for (const { rule } of findings) expect(blocked.output).toMatch(RegExp(`  error  .*  ${rule}`));
  expect(blocked.status).toBe(1);
  follow(blocked, options);
  for (const again of args[0] === 'push' ? [['commit', '-m', 'fix'], args] : [args]) {
    const { status, output } = repo.tryGit(again, options);
    expect(status, output).toBe(0);
  }
  expect([repo.read(`${HERE}/old.c`), repo.git('status', '--porcelain', '-uno')]).toEqual([BAD, '']);
}

const findingsAt = (gate) => FINDINGS.filter(({ only }) => only?.test(gate) ?? true);
const gatesOf = (finding) => Object.keys(GATES).filter((gate) => findingsAt(gate).includes(finding));

test('the advice of every rule that can block is tested', () => {
  // No command fixes the name of a ref, or chooses a shorter path. conventions.test.js has `name-not-lower-case`.
  const others = ['ref-collision', 'path-too-long', 'name-not-lower-case'];
  const blocking = Object.keys(RULES).filter((rule) => defaultLevel(rule, true) === 'error' && !others.includes(rule));
  expect(new Set(FINDINGS.map(({ rule }) => rule))).toEqual(new Set(blocking));
});

test.each(Object.keys(GATES))('every rule at once, at %s', (gate) => walk(gate, findingsAt(gate)));

// Alone, a finding may get another command. CASEGATE_RUNS takes each through every gate.
test.each(
  FINDINGS.flatMap((finding, index) =>
    gatesOf(finding)
      .filter((_, at, gates) => process.env.CASEGATE_RUNS || at === index % gates.length)
      .map((gate) => [finding.rule, gate, finding]),
  ),
)('%s alone, at %s', (_, gate, finding) => walk(gate, [finding]));

describe('a commit with paths', () => {
  const start = () => Repo.create({ 'Gauge.h': HEADER, 'a.c': GOOD, 'b.c': GOOD }).install();

  test('is fixed, and what it does not name is left', () => {
    const repo = start()
      .stage({ 'b.c': BAD })
      .write({ 'a.c': `${BAD}int more;\n` });
    const commit = () => repo.tryGit(['commit', '-m', 'x', 'a.c']);
    follow(commit(), { cwd: repo.root });
    expect([commit().status, repo.git('show', 'HEAD:a.c'), repo.read('b.c')]).toEqual([0, `${GOOD}int more;`, BAD]);
  });

  test('is promised nothing if the fix lies in other files', () => {
    const repo = start().stage({ 'Gauge.h': null, 'Meter.h': HEADER });
    const blocked = repo.tryGit(['commit', '-m', 'x', 'Gauge.h', 'Meter.h']);
    expect([adviceIn(blocked), blocked.output]).toEqual([undefined, expect.stringContaining('commit without paths')]);
  });
});

test('a merge that Git made by itself', () => {
  const repo = Repo.create({ 'Gauge.h': HEADER }).install();
  repo.git('checkout', '-qb', 'side');
  repo.commit({ 'a.c': GOOD }).git('checkout', '-q', 'main');
  repo.commit({ 'Gauge.h': null, 'Meter.h': HEADER });
  follow(repo.tryGit(['merge', '-m', 'x', 'side']), { cwd: repo.root });
  expect([repo.tryGit(['commit', '-m', 'x']).status, repo.read('a.c')]).toEqual([0, include('"Meter.h"')]);
});

test.each(['first', 'forced'])('a %s push after a rebase over a rename', (kind) => {
  const repo = pushing((server) => server.install('--server'));
  repo.git('checkout', '-qb', 'topic');
  repo.commit(within({ 'mine.c': include('"lib/Dial.h"') }));
  if (kind === 'forced') repo.git('push', '-q', 'origin', 'topic');
  repo.git('checkout', '-q', 'main');
  repo.commit(within({ 'lib/Dial.h': null, 'lib/Knob.h': 'int dial;\n', 'user.c': '' })).git('push', '-q');
  repo.git('rebase', '-q', 'main', 'topic');
  const push = () => repo.tryGit(['push', '-f', 'origin', 'topic']);
  follow(push(), { cwd: repo.root, env: onPath() });
  expect([repo.commit().read(`${HERE}/mine.c`), push().status]).toEqual([include('"lib/Knob.h"'), 0]);
});

describe('no command is promised', () => {
  const expectNone = (result, text) =>
    expect([result.status, adviceIn(result), result.output]).toEqual([1, undefined, expect.stringContaining(text)]);

  test("where only the server's configuration gives the finding", () => {
    const repo = pushing((server) => {
      server.write({ 'policy.json': '{ "ignoreComments": false }' }).install('--server');
      server.git('config', 'casegate.config', 'policy.json');
    });
    expect(adviceIn(repo.commit(within({ 'case.c': BAD })).tryGit(['push']))).toMatch(/^casegate fix --since/);
    repo.commit(within({ 'case.c': `${BAD.trim()} // casegate-ignore\n` }));
    expectNone(repo.tryGit(['push']), 'a configuration of its own');
  });

  test('for a branch that is not checked out', () => {
    const repo = pushing((_, clone) => clone.install());
    repo.commit(within({ 'case.c': BAD })).git('checkout', '-q', '--detach', 'HEAD^');
    expectNone(repo.tryGit(['push', 'origin', 'main']), 'not checked out');
  });

  test('for a read-only file', () => {
    const repo = Repo.create({ 'Gauge.h': HEADER }).stage({ 'a.c': BAD });
    fs.chmodSync(repo.path('a.c'), 0o444);
    expectNone(repo.casegate('check-staged'), 'Make the read-only files writable');
  });
});

test.each([
  [['check'], true],
  [['check', 'HEAD^..HEAD'], true],
  [['check', '--worktree'], false],
  [['check-staged', '--all', 'case.c'], false],
])('%j by hand, with -C and a configuration', (args, needsCommit) => {
  const repo = Repo.create(BASE).commit(within({ 'case.c': BAD }));
  const elsewhere = new Repo(tempFolder()).write({ 'own.json': '{ "ignore": ["**/old.c"] }' });
  const check = () => elsewhere.casegate(['-C', repo.path(HERE), ...args, '--config', elsewhere.path('own.json')]);
  follow(check(), { cwd: elsewhere.root });
  if (needsCommit) repo.git('commit', '-q', '--amend', '--no-edit');
  expect([check().status, repo.read(`${HERE}/old.c`)]).toEqual([0, BAD]);
});

describe('in Perforce', () => {
  const start = () => Workspace.create({ 'Gauge.h': HEADER, 'a.c': GOOD, 'old.c': include('"GAUGE.h"') });

  test('a pending changelist gets the includers that its rename breaks', () => {
    const workspace = start().move('Gauge.h', 'Meter.h');
    const check = () => workspace.casegate(['check', '--changelist', 'default']);
    follow(check(), workspace.options());
    expect([check().status, workspace.read('a.c')]).toEqual([0, include('"Meter.h"')]);
  });

  test('a submit that the trigger refuses', () => {
    const workspace = start().guard().add({ 'b.c': BAD });
    const output = workspace.refusal();
    const PATH = onPath().PATH.replace(process.env.PATH, () => workspace.env.PATH ?? process.env.PATH);
    follow({ output }, workspace.options({ env: { PATH } }));
    workspace.p4('submit', '-c', /--changelist (\d+)/.exec(output)[1]);
    expect([workspace.read('b.c'), workspace.read('old.c')]).toEqual([GOOD, include('"GAUGE.h"')]);
  });

  test('a check of the disk, whose files are read-only', () => {
    const workspace = start();
    follow(workspace.casegate(['check', '--worktree']), workspace.options());
    const opened = workspace.tryP4(['-ztag', '-F', '%depotFile%', 'opened', '-c', 'default', '//ws/...']);
    expect([workspace.read('old.c'), opened.stdout.trim()]).toEqual([GOOD, '//depot/main/old.c']);
  });
});
