import { spawn } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { treeBomb } from '../../scripts/lib/hostile.js';
import { BAD, BIN, expectCouldNotCheck, GOOD, HEADER, locate, Repo, tempFolder, withProgram } from '../support/repo.js';

const BASE = { 'Gauge.h': HEADER, 'app.c': GOOD, 'z/last.c': '' };
const GIT = locate('git');

/** A git that runs `script` in place of one command. */
const gitThat = (command, script) =>
  withProgram(
    'git',
    `#!/bin/sh\ngit() { '${GIT}' "$@"; }\ncase " $* " in *' ${command} '*) ${script};; *) git "$@";; esac\n`,
  );

test('no repository, no git, and no such folder', () => {
  const outside = new Repo(tempFolder());
  for (const command of ['check-staged', 'check', 'fix', 'install', 'refs'])
    expectCouldNotCheck(outside.casegate(command), /not in a Git repository/);
  expectCouldNotCheck(Repo.create(BASE).casegate('check-staged', { env: { PATH: outside.root } }), /git was not found/);
  expectCouldNotCheck(outside.casegate(['-C', 'none', 'check']), /does not exist/);
});

test.each([
  [['check', 'nope'], /"nope" is not a commit/],
  [['check', 'HEAD..nope'], /"nope" is not a commit/],
  [['check', 'HEAD:app.c'], /is not a commit/],
  [['check', 'a', 'b'], /unexpected argument "b"/],
  [['check', '--fromat', 'json'], /Did you mean "--format"/],
  [['check', '--format', 'xml'], /unknown format/],
  [['check', '--config'], /needs a FILE/],
  [['check-staged', '--config', 'none.json'], /does not exist/],
  [['chek'], /Did you mean "check"/],
  [['hook', 'post-commit'], /unknown hook/],
  [['hook', 'update', 'refs/heads/x'], /needs a ref/],
  [[], /name a command/],
])('%j', (args, message) => expectCouldNotCheck(Repo.create(BASE).casegate(args), message));

test('every command has help with an example', () => {
  const outside = new Repo(tempFolder());
  const commands = [...outside.casegate('--help').stdout.matchAll(/^ {2}([\w-]+) {2}/gm)].map(([, name]) => name);
  expect(commands).toEqual(expect.arrayContaining(['check', 'mv', 'status', 'p4-edit']));
  for (const name of commands)
    expect(outside.casegate([name, '--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(`Example:\n.*${name}`),
    });
});

test('a broken configuration stops even a commit that changes no reference, but not one that fixes it', () => {
  const repo = Repo.create({ ...BASE, '.casegate.json': '{\n"perfroce": true }' }).stage({
    'app.c': `${GOOD}int a;\n`,
  });
  expectCouldNotCheck(
    repo.casegate('check-staged'),
    /\.casegate\.json:2: unknown key "perfroce". Did you mean "perforce"/,
  );
  expect(repo.stage({ '.casegate.json': '{}' }).briefs()).toEqual([]);
});

test.each([
  ['ls-tree', 'kill -9 $$'],
  ['ls-tree', 'git "$@" | head -c 90'],
  ['ls-tree', 'git "$@" | head -z -n 3'],
  ['ls-tree', 'true'],
  ['diff-index', 'git "$@"; exit 3'],
  ['diff-index', 'git "$@" | head -z -n 1'],
  ['cat-file', 'true'],
  ['cat-file', 'head -n 1 | git "$@" | head -c 70'],
  ['config', 'kill -9 $$'],
])('git %s that does `%s` is no pass', (command, script) => {
  const repo = Repo.create(BASE).stage({ 'app.c': BAD });
  expectCouldNotCheck(repo.casegate('check-staged', { env: gitThat(command, script) }), new RegExp(`git ${command}`));
});

test('Ctrl-C leaves no child behind', async () => {
  const pidFile = join(tempFolder(), 'pid');
  const env = { ...process.env, ...gitThat('ls-tree', `echo $$ > '${pidFile}'; exec sleep 600`) };
  const child = spawn(process.execPath, [BIN, 'check'], { cwd: Repo.create(BASE).root, env });
  const patience = { timeout: 60_000 };
  await vi.waitFor(() => expect(readFileSync(pidFile, 'utf8')).toMatch(/\n/), patience);
  child.kill('SIGINT');
  const status = `/proc/${Number(readFileSync(pidFile, 'utf8'))}/status`;
  await vi.waitFor(
    () => expect(!existsSync(status) || /zombie/.test(readFileSync(status, 'utf8'))).toBe(true),
    patience,
  );
  await vi.waitFor(() => expect(child.exitCode).toBe(130), patience);
});

test('the limit on paths holds for a commit, the index and a tree of billions', () => {
  const repo = Repo.create(BASE);
  const bomb = treeBomb(repo.root);
  const pushed = repo.casegate(['hook', 'pre-receive'], { input: `${repo.head()} ${bomb} refs/heads/main\n` });
  expectCouldNotCheck(pushed, /more than 2000000 paths/);
  repo.git('config', 'casegate.maxPaths', '4');
  expect(repo.briefs('check')).toEqual([]);
  expectCouldNotCheck(repo.casegate(['check', bomb]), /more than 4 paths.*casegate\.maxPaths/);
  expectCouldNotCheck(repo.stage({ more: '' }).casegate('check-staged'), /more than 4 paths/);
});

test('a file that is too large or absent is named, and the rest is checked', () => {
  const repo = Repo.create(BASE).stage({
    'huge.h': Buffer.alloc(64 * 2 ** 20 + 1, 'x'),
    'lost.c': 'lost',
    'app.c': BAD,
  });
  const id = repo.git('rev-parse', ':lost.c');
  rmSync(repo.path('.git/objects', id.slice(0, 2), id.slice(2)));
  expect(repo.briefs()).toEqual([
    'error reference-case app.c -> Gauge.h',
    'warning file-unreadable huge.h',
    'warning file-unreadable lost.c',
  ]);
});

test('names that are not UTF-8 or hold a newline stay apart, and can be fixed', () => {
  const repo = Repo.create(BASE);
  const id = repo.pipe(BAD, 'hash-object', '-w', '--stdin');
  const rows = ['caf\xe9.c', 'caf\xe8.c', 'a\nb.c'].map((name) => `100644 ${id}\t${name}\0`);
  repo.pipe(Buffer.from(rows.join(''), 'latin1'), 'update-index', '-z', '--index-info');
  const wrong = () =>
    repo
      .findings()
      .filter(({ rule }) => rule === 'reference-case')
      .map(({ path }) => path);
  expect(wrong()).toEqual(['a\nb.c', 'caf\udce8.c', 'caf\udce9.c']);
  repo.casegate('fix');
  expect([wrong(), repo.git('ls-files').split('\n').length]).toEqual([[], 6]);
});

test('a partial clone fetches what it lacks in one batch', () => {
  const sources = Array.from({ length: 30 }, (_, index) => [`d${index}/a.c`, `${BAD}int a${index};\n`]);
  const origin = Repo.create({ ...BASE, ...Object.fromEntries(sources) });
  origin.git('config', 'uploadpack.allowFilter', 'true');
  const [clone, offline] = [0, 1].map(() => origin.clone('--filter=blob:none', '--no-checkout'));
  const trace = join(tempFolder(), 'trace');
  const { stdout } = clone.casegate(['check', '--format', 'json'], {
    env: { GIT_TRACE: trace, GIT_NO_LAZY_FETCH: '0' },
  });
  expect(JSON.parse(stdout).findings).toHaveLength(30);
  expect(readFileSync(trace, 'utf8').match(/built-in: git fetch/g)).toHaveLength(1);
  offline.git('remote', 'set-url', 'origin', join(origin.root, 'gone'));
  expectCouldNotCheck(offline.casegate('check'), /partial clone/);
});
