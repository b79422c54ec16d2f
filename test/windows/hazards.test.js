// What Windows does differently, and casegate has to get round.
import { once } from 'node:events';
import fs from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startProgram } from '../../src/platform/programs.ts';
import { commandLine } from '../../src/platform/shell.ts';
import {
  BAD,
  BIN,
  GOOD,
  HEADER,
  locate,
  Repo,
  run,
  runAsync,
  runLine,
  skip,
  tempFolder,
  withProgram,
} from '../support/repo.js';

const BASE = { 'Gauge.h': HEADER, 'app.c': GOOD };
const PRINT_WORDS = '#!/usr/bin/env node\nconsole.log(JSON.stringify(process.argv.slice(2)))';

test('a git.exe or git.cmd in the repository is not run by the hook', () => {
  const repo = Repo.create(BASE).install().stage({ 'app.c': BAD });
  repo.write({ 'git.exe': fs.readFileSync(locate('hostname')), 'git.cmd': '@exit 0' });
  const { status, output } = run('git', ['-C', repo.root, 'commit', '-qm', 'x']);
  expect([status, output]).toEqual([1, expect.stringContaining('app.c:1:11')]);
});

async function throughWrapper(words, cwd, env) {
  const child = startProgram('p4', words, { cwd, env: { ...process.env, ...env } }, { takesInput: true });
  child.stdin.end();
  return (await Promise.all([text(child.stdout), once(child, 'close')]))[0];
}

test('a p4.cmd gets each word as it is, and cmd.exe acts on none', async () => {
  const words = ['-x', '', 'a b', 'a&echo>b', '%PATH%', '//depot/a%40b%23c@=1', '(a)^|', '!PATH!', 'C:\\a b\\', 'ë'];
  const [folder, env] = [tempFolder(), withProgram('p4', PRINT_WORDS)];
  expect(JSON.parse(await throughWrapper(words, folder, env))).toEqual(words);
  expect(fs.readdirSync(folder)).toEqual([]);
  await expect(throughWrapper(['a"&echo b'], folder, env)).rejects.toThrow('cannot be given a quote');
});

test('what a p4.cmd starts does not come from the current folder', async () => {
  const tools = new Repo(tempFolder()).write({ 'p4.cmd': '@inner\r\n', 'inner.cmd': '@echo ours\r\n' });
  const work = new Repo(tempFolder()).write({ 'p4.cmd': '@echo theirs\r\n', 'inner.cmd': '@echo theirs\r\n' });
  const env = { NoDefaultCurrentDirectoryInExePath: '1' };
  if (runLine('inner', { cwd: work.root, env }).status === 0)
    skip("needs a cmd.exe that can be told to pass over the current folder, as Wine's cannot");
  expect(await throughWrapper([], work.root, { PATH: `.;${tools.root}` })).toBe('ours\r\n');
});

test("a printed command gives the same words in cmd.exe and in Git's sh", () => {
  const script = new Repo(tempFolder()).write({ 'words.js': PRINT_WORDS }).path('words.js');
  const words = ["it's", 'R&D (old)/a.h', 'HEAD^', 'HEAD~1', '@a', 'a,b;c=d', '#1', '50%', 'Zoë'];
  const line = commandLine([process.execPath, script, ...words]);
  const file = new Repo(tempFolder()).write({ line: `exec ${line}` }).path('line');
  for (const { stdout } of [runLine(line), run('sh', [file])]) expect(JSON.parse(stdout)).toEqual(words);
});

test('8.3 names', () => {
  const repo = Repo.create(BASE).stage({ 'Long Folder/Long Name.c': '#include "../gauge.h"\n' });
  const shortName = (folder) => /\S+~\S+(?= +Long)/.exec(runLine('dir /x', { cwd: repo.path(folder) }).stdout)?.[0];
  if (!shortName('.')) skip('needs a disk that makes 8.3 names');
  const short = join(shortName('.'), shortName('Long Folder'));
  for (const path of [short, repo.path(short)]) expect(repo.findings('check-staged', path)).toHaveLength(1);
  for (const flags of [[], ['--tracked']])
    expect(repo.casegate(['true-path', ...flags, short]).stdout).toBe('Long Folder\\Long Name.c\n');
});

test('paths piped in by cmd.exe', () => {
  const folder = new Repo(tempFolder()).write({ 'Zoë B.h': '' });
  const reader = commandLine([process.execPath, BIN, 'true-path', '-']);
  for (const source of ['echo "zoë b.h" ', 'dir /b', 'cmd /u /c dir /b'])
    expect(runLine(`${source}| ${reader}`, { cwd: folder.root }).output, source).toBe('Zoë B.h\n');
});

test('a path of more than 260 characters', () => {
  const folder = `${'d'.repeat(100)}/`.repeat(3);
  const repo = Repo.create();
  repo.git('config', 'core.longpaths', 'true');
  repo.stage({ [`${folder}Gauge.h`]: HEADER, [`${folder}a.c`]: BAD }).casegate('fix');
  expect(repo.read(`${folder}a.c`)).toBe(GOOD);
});

test('fix waits for a file that is held for a moment', async () => {
  const repo = Repo.create(BASE).stage({ 'app.c': BAD });
  const held = fs.openSync(repo.path('app.c'));
  const fixing = runAsync(process.execPath, [BIN, 'fix'], { cwd: repo.root });
  const written = () => fs.readdirSync(repo.root).filter((name) => name.endsWith('.tmp'));
  await vi.waitUntil(() => written().length > 0, { timeout: 60_000 }).finally(() => fs.closeSync(held));
  expect(await fixing).toMatchObject({ status: 0 });
  expect([repo.read('app.c'), written()]).toEqual([GOOD, []]);
});

test('fix names a file that stays held, or is read-only, and a second run fixes it', () => {
  const repo = Repo.create(BASE).stage({ 'app.c': BAD });
  const held = fs.openSync(repo.path('app.c'));
  const whileHeld = repo.casegate('fix');
  fs.closeSync(held);
  expect(whileHeld.output).toMatch(/app\.c.*another program/s);
  expect(whileHeld.status).not.toBe(0);

  fs.chmodSync(repo.path('app.c'), 0o444);
  expect(repo.casegate('fix')).toMatchObject({ status: 1, output: expect.stringMatching(/app\.c.*read-only/s) });
  fs.chmodSync(repo.path('app.c'), 0o644);
  expect([repo.casegate('fix').status, repo.read('app.c')]).toEqual([0, GOOD]);
});

test('a folder that ends with a backslash, between quotes', () => {
  const repo = Repo.create().stage({ 'Gauge.h': HEADER, 'app.c': BAD });
  const { status, stdout } = runLine(`${commandLine([process.execPath, BIN])} -C "${repo.root}\\" check --worktree`);
  expect([status, stdout]).toEqual([1, expect.stringContaining('app.c:1:11')]);
});

function emptyRoot(variable) {
  const root = process.env[variable];
  if (!root || fs.readdirSync(root).length > 0) skip(`needs an empty one, named by ${variable}`);
  onTestFinished(() => fs.readdirSync(root).forEach((name) => fs.rmSync(join(root, name), { recursive: true })));
  return root;
}

test('a folder on a share', () => {
  const share = new Repo(emptyRoot('CASEGATE_EMPTY_SHARE')).write({ 'Src/Gauge.h': HEADER, 'Src/app.c': BAD });
  const casegate = (...args) => run(process.execPath, [BIN, '-C', share.root, ...args]);
  expect(casegate('true-path', share.path('src/gauge.h')).output).toBe(`${share.path('Src/Gauge.h')}\n`);
  expect(casegate('fix', '--worktree')).toMatchObject({ status: 0, stderr: '' });
  expect(share.read('Src/app.c')).toBe(GOOD);
});

test('a work tree at the root of a drive', () => {
  const repo = Repo.create(null, { root: emptyRoot('CASEGATE_EMPTY_DRIVE') });
  repo.stage({ 'src/Gauge.h': HEADER, 'src/app.c': BAD });
  expect(repo.casegate(['fix', repo.path('src')])).toMatchObject({ status: 0, stderr: '' });
  expect(repo.casegate(['mv', 'src/app.c', 'app.c'])).toMatchObject({ status: 0, stderr: '' });
  expect(repo.read('app.c')).toMatch(/"(src\/)?Gauge\.h"/);
});

test('a file that an editor keeps to itself is named, not passed', () => {
  const SHARE_NOTHING = 0x10000000;
  const folder = new Repo(tempFolder()).write(BASE);
  const held = fs.openSync(folder.path('app.c'), SHARE_NOTHING);
  const whileHeld = folder.casegate(['check', '--worktree']);
  fs.closeSync(held);
  expect(whileHeld.output).toContain('app.c');
  expect(folder.findings('check', '--worktree')).toEqual([]);
});

test('a hook that is called with backslashes in its name finds casegate', () => {
  const repo = Repo.create().install().stage({ 'Gauge.h': HEADER, 'app.c': BAD });
  const { status, output } = run('sh', [repo.path('.git/hooks/pre-commit')], { cwd: repo.root });
  expect([status, output]).toEqual([1, expect.stringContaining('app.c:1:11')]);
});
