import fs from 'node:fs';
import { join } from 'node:path';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { scratchFolder } from '../../scripts/lib/sandbox.js';
import { BASE, commitBad, expectBlocked, expectGuarded, lastCommand } from '../support/hooks.js';
import { Workspace } from '../support/p4.js';
import {
  BAD,
  expectCouldNotCheck,
  has,
  locate,
  needs,
  PROJECT,
  Repo,
  run,
  runLine,
  tempFolder,
} from '../support/repo.js';

describe('the executable for Linux x64', () => {
  let out;
  beforeEach(() => needs('linux-x64'));
  beforeAll(() => {
    if (!has('linux-x64')) return;
    out = scratchFolder('built');
    const built = run(process.execPath, ['scripts/build-exe.js', '--target', 'linux-x64', '--out', out], {
      cwd: PROJECT,
    });
    expect(built.status, built.output).toBe(0);
    return () => fs.rmSync(out, { recursive: true });
  });

  /** A machine with Git and a download of the executable. */
  function machine() {
    const [bin, home] = [tempFolder(), tempFolder()];
    fs.symlinkSync(locate('git'), join(bin, 'git'));
    const download = join(home, 'casegate-linux-x64');
    fs.linkSync(join(out, 'casegate-linux-x64'), download);
    const env = { PATH: bin, HOME: home, XDG_DATA_HOME: '' };
    return { env, home, download, casegate: (repo, ...args) => run(download, args, { cwd: repo.root, env }) };
  }

  /** The launcher would find a Node in its usual places, so remove the bundle that Node would run. */
  const withoutBundle = (repo, hooks) => repo.write({ [`${hooks}/casegate/casegate.cjs`]: null });

  test('each command answers as the bundle does', () => {
    const { casegate } = machine();
    const repo = Repo.create({ ...BASE, 'a.ts': 'import "./B";\n', 'b.ts': '', '.casegate.json': '{}' });
    repo.stage({ 'bad.c': BAD });
    const commands = ['--version', 'check-staged', 'check HEAD', 'check --worktree', 'refs', 'true-path gauge.h'];
    for (const args of [...commands, 'hook pre-commit', 'p4-edit --help'].map((line) => line.split(' '))) {
      const [got, wanted] = [casegate(repo, ...args), repo.casegate(args)].map(({ status, output }) => [
        status,
        output.replace(/`.*`/g, ''),
      ]);
      expect(got).toEqual(wanted);
    }
    expect(casegate(repo, 'fix').status).toBe(0);
    expect(casegate(repo, 'mv', 'Gauge.h', 'Meter.h').status).toBe(0);
    expect(repo.read('bad.c')).toBe('#include "Meter.h"\n');
  });

  test('its hooks need no Node, outlive the download, and give advice that runs', () => {
    const { env, download, casegate } = machine();
    const repo = Repo.create(BASE);
    const before = repo.snapshot('.git/hooks');
    expect(casegate(repo, 'install').status).toBe(0);
    expect(casegate(repo, 'install')).toMatchObject({ status: 0, output: '' });
    const { status, stdout } = casegate(repo, 'status');
    expect(status).toBe(0);
    const kept = /runtime +casegate [\d.]+: (.*)/.exec(stdout)[1];
    fs.rmSync(download);

    const blocked = commitBad(withoutBundle(repo, '.git/hooks'), { env });
    expectBlocked(blocked);
    expect(runLine(lastCommand(blocked.output), { cwd: repo.root, env }).status).toBe(0);
    expect(repo.tryGit(['commit', '-qm', 'x'], { env })).toMatchObject({ status: 0, output: '' });
    expect(run(kept, ['uninstall'], { cwd: repo.root, env }).status).toBe(0);
    expect(repo.snapshot('.git/hooks')).toEqual(before);
  });

  test("a server's repositories share one copy", () => {
    const { env, home, download, casegate } = machine();
    const repo = Repo.create(BASE);
    const servers = [repo.clone('--bare'), repo.clone('--bare')];
    expect(casegate(repo, 'install', '--server', ...servers.map(({ root }) => root)).status).toBe(0);
    fs.rmSync(download);
    const large = (folder) =>
      fs.readdirSync(folder, { recursive: true }).filter((name) => fs.statSync(join(folder, name)).size > 1e7);
    expect([home, ...servers.map(({ root }) => root)].map((folder) => large(folder).length)).toEqual([1, 0, 0]);
    repo.commit({ 'bad.c': BAD });
    for (const server of servers)
      expectBlocked(repo.tryGit(['push', '-q', withoutBundle(server, 'hooks').root, 'main'], { env }));
  });

  test('as a Perforce trigger', () => {
    const workspace = Workspace.create(BASE).add({ 'bad.c': BAD });
    workspace.trigger([machine().download, 'hook', 'p4-change-content', '%change%', '//depot/main']);
    expect(workspace.refusal()).toContain('bad.c:1:11');
  });

  test('a copy that other users could not reach is refused', () => {
    const server = Repo.create(undefined, { args: ['--bare', '--shared'] });
    const before = server.snapshot('hooks');
    expectCouldNotCheck(machine().casegate(server, 'install', '--server'), /XDG_DATA_HOME/);
    expect(server.snapshot('hooks')).toEqual(before);
  });

  test('if the copy is deleted, the hook falls back to Node', () => {
    const { home, casegate } = machine();
    const repo = Repo.create(BASE);
    casegate(repo, 'install');
    fs.rmSync(join(home, '.local'), { recursive: true });
    expectGuarded(repo);
  });

  test("it holds Node's licence, which is also beside it", () => {
    const licence = fs.readFileSync(join(out, 'casegate-node-LICENSE.txt'));
    expect(licence.toString()).toMatch(/^Node\.js is licensed/);
    expect(fs.readFileSync(join(out, 'casegate-linux-x64')).includes(licence)).toBe(true);
  });
});
