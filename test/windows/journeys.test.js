// What a user of Windows does, from installing to uninstalling: with the bundle on Node, and with the executable alone.
import fs from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { recipe } from '../support/docs.js';
import { BAD, BIN, GOOD, HEADER, locate, PROJECT, Repo, run, runLine, skip, tempFolder } from '../support/repo.js';

const EXE = process.env.CASEGATE_EXE ?? '';
const BASE = { 'Src/Gauge.h': HEADER, 'Src/App.c': GOOD };
const PASSED = { status: 0, output: '' };

const crlf = (text) => text.replaceAll('\n', '\r\n');
const refusal = (text) => ({ status: 1, output: expect.stringContaining(text) });
const adviceIn = ({ output }) => output.split('`').at(-2);

/** Someone with no casegate on PATH, who keeps work under a name that needs quotes. */
function userOf([program, ...first], path) {
  if (!fs.existsSync(program)) skip('needs the executable, which `npm run test:windows` builds');
  const env = { PATH: path, LOCALAPPDATA: tempFolder() };
  const user = {
    casegate: (repo, ...args) => run(program, [...first, ...args], { cwd: repo.root, env }),
    git: (repo, ...args) => repo.tryGit(args, { env }),
    commit: (repo) => user.git(repo, 'commit', '-qm', 'x'),
    type: (repo, line) => runLine(line, { cwd: repo.root, env }),
    guarded(files = BASE) {
      const root = join(tempFolder(), 'R&D (Zoë)');
      fs.mkdirSync(root);
      const repo = Repo.create(files, { root });
      expect(user.casegate(repo, 'install')).toMatchObject({ status: 0, stderr: '' });
      return repo;
    },
  };
  return user;
}

const withoutNode = () => [dirname(locate('git')), join(process.env.SystemRoot, 'System32')].join(delimiter);

describe.each([
  ['the bundle', () => userOf([process.execPath, BIN], process.env.PATH)],
  ['the executable', () => userOf([EXE], withoutNode())],
])('%s', (_, newUser) => {
  test('blocks a commit, with advice that ends the block in cmd.exe, until it is uninstalled', () => {
    const user = newUser();
    const repo = user.guarded().stage({ 'Src/Zoë.c': BAD });
    expect(user.casegate(repo, 'status')).toMatchObject({ status: 0 });
    const blocked = user.commit(repo);
    expect(blocked).toMatchObject(refusal('Src/Zoë.c:1:11'));
    expect(user.type(repo, adviceIn(blocked))).toMatchObject({ status: 0 });
    expect(user.commit(repo)).toMatchObject(PASSED);
    expect(repo.read('Src/Zoë.c')).toBe(GOOD);

    expect(user.casegate(repo, 'uninstall').status).toBe(0);
    expect(fs.readdirSync(repo.path('.git/hooks')).filter((name) => !name.endsWith('.sample'))).toEqual([]);
    expect(user.commit(repo.stage({ 'Src/App.c': BAD }))).toMatchObject(PASSED);
  });

  test('with autocrlf, fix keeps CRLF on disk, LF in Git, and unstaged work unstaged', () => {
    const user = newUser();
    const repo = Repo.create(BASE);
    repo.git('config', 'core.autocrlf', 'true');
    repo.stage({ 'Src/New.c': crlf(`${BAD}int a;\n`) }).write({ 'Src/New.c': crlf(`${BAD}int a;\nint b;\n`) });
    expect(user.casegate(repo, 'fix')).toMatchObject({ status: 0 });
    expect(`${repo.staged('Src/New.c')}`).toBe(`${GOOD}int a;\n`);
    expect(repo.read('Src/New.c')).toBe(crlf(`${GOOD}int a;\nint b;\n`));
  });

  test('mv changes only the case of a file and a folder, in Git and on disk', () => {
    const user = newUser();
    const repo = Repo.create({ ...BASE, 'main.c': '#include "Src/Gauge.h"\n' });
    expect(user.casegate(repo, 'mv', 'Src\\Gauge.h', 'Src\\gauge.h')).toMatchObject({ status: 0 });
    expect(user.casegate(repo, 'mv', 'Src', 'src')).toMatchObject({ status: 0 });
    expect(repo.git('ls-files').split('\n')).toEqual(['main.c', 'src/App.c', 'src/gauge.h']);
    expect([repo.root, repo.path('src')].map((folder) => fs.readdirSync(folder))).toEqual([
      ['.git', 'main.c', 'src'],
      ['App.c', 'gauge.h'],
    ]);
    expect([repo.read('main.c'), repo.read('src/App.c')]).toEqual(['#include "src/gauge.h"\n', BAD]);
    expect(user.git(repo, 'diff', '--exit-code')).toMatchObject(PASSED);
  });

  test('a guarded bare repository refuses a push, and takes the fixed one', () => {
    const user = newUser();
    const repo = Repo.create(BASE);
    const server = repo.clone('--bare');
    expect(user.casegate(server, 'install', '--server')).toMatchObject({ status: 0, stderr: '' });
    const push = () => user.git(repo, 'push', '-q', server.root, 'main');
    repo.commit({ 'Src/App.c': BAD });
    expect(push()).toMatchObject(refusal('Src/App.c:1:11'));
    repo.commit({ 'Src/App.c': GOOD });
    expect(push()).toMatchObject({ status: 0 });
    expect(server.head()).toBe(repo.head());
  });

  test('true-path takes drive letters, and either slash', () => {
    const folder = new Repo(tempFolder()).write(BASE);
    const path = folder.path('Src/Gauge.h');
    const given = [path.toLowerCase(), path.toUpperCase().replaceAll('\\', '/'), `\\\\?\\${path.toLowerCase()}`];
    expect(newUser().casegate(folder, 'true-path', ...given)).toMatchObject({
      status: 0,
      stdout: `${path}\n${path}\n\\\\?\\${path}\n`,
    });
  });

  test('the msvc format gives the path that Visual Studio opens', () => {
    const repo = Repo.create(BASE).write({ 'Src/App.c': BAD });
    expect(newUser().casegate(repo, 'check', '--worktree', '--format', 'msvc')).toMatchObject(
      refusal(`${repo.path('Src/App.c')}(1,11): error`),
    );
  });
});

test('hooks need no Node, and outlive the executable that installed them', () => {
  const user = userOf([EXE], withoutNode());
  const download = join(tempFolder(), 'casegate (1).exe');
  fs.copyFileSync(EXE, download);
  const repo = Repo.create(BASE);
  expect(user.type(repo, `"${download}" install`)).toMatchObject({ status: 0 });
  fs.rmSync(download);
  // The launcher would find Node in its usual place, and run this.
  repo.write({ '.git/hooks/casegate/casegate.cjs': 'throw 1' }).stage({ 'Src/App.c': BAD });
  const blocked = user.commit(repo);
  expect(blocked).toMatchObject(refusal('Src/App.c:1:11'));
  expect(user.type(repo, adviceIn(blocked))).toMatchObject({ status: 0 });
  expect(repo.read('Src/App.c')).toBe(GOOD);
});

test("the manual's build step for Visual Studio, in a folder with no Git", () => {
  const user = userOf([EXE], join(process.env.SystemRoot, 'System32'));
  const solution = new Repo(tempFolder()).write({ ...BASE, 'Src/App.c': BAD, 'tools/casegate-win-x64.exe': '' });
  fs.copyFileSync(EXE, solution.path('tools/casegate-win-x64.exe'));
  const step = recipe('visual-studio.md', 'msvc').trim().replaceAll('$(SolutionDir)', `${solution.root}\\`);
  const build = () => user.type(new Repo(solution.path('Src')), step);
  expect(build()).toMatchObject(refusal(`${solution.path('Src/App.c')}(1,11): error`));
  expect(user.casegate(solution, 'fix', '--worktree')).toMatchObject({ status: 0 });
  expect(build()).toMatchObject(PASSED);
});

test("the manual's line for a batch file installs from any folder", () => {
  const [, line] = /`(node "%~dp0.*?)`/.exec(fs.readFileSync(join(PROJECT, 'docs/install.md'), 'utf8'));
  const repo = Repo.create({ ...BASE, 'setup.cmd': crlf(`@${line}\n`), 'tools/casegate.cjs': fs.readFileSync(BIN) });
  expect(runLine(`"${repo.path('setup.cmd')}"`, { cwd: tempFolder() })).toMatchObject({ status: 0 });
  expect(repo.stage({ 'Src/App.c': BAD }).tryGit(['commit', '-qm', 'x'])).toMatchObject(refusal('Src/App.c:1:11'));
});
