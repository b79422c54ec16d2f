import { describe, expect, test } from 'vitest';
import { recipe } from '../support/docs.js';
import { Workspace } from '../support/p4.js';
import { BAD, BIN, GOOD, HEADER, needs, Repo, run, tempFolder, withProgram } from '../support/repo.js';

const PERFORCE = { '.casegate.json': '{ "perforce": true }' };

describe('with the real git-p4', () => {
  /** A guarded clone of a new depot, and ways to submit from it and to see what got in. */
  function cloned(files) {
    needs('git-p4');
    const workspace = Workspace.create(files, { real: true });
    const repo = new Repo(tempFolder());
    const gitP4 = (...args) => repo.tryGit(['p4', ...args], { env: { ...workspace.env, PWD: repo.root } });
    expect(gitP4('clone', '//depot/main', repo.root).status).toBe(0);
    repo.install().git('config', 'git-p4.skipSubmitEdit', 'true');
    const submit = (...args) => gitP4('submit', '--conflict=quit', '--disable-rebase', ...args).output;
    const inDepot = () => workspace.pipeToP4('', 'files', '-e', '//...').match(/(?<=main\/).*(?=#)/g);
    return { workspace, repo, submit, inDepot };
  }

  test('each commit is judged as it is submitted, from any branch and whatever its message', () => {
    const { workspace, repo, submit, inDepot } = cloned({ 'Gauge.h': HEADER, 'old.c': BAD });
    repo.git('checkout', '-qb', 'side');
    repo.commit({ 'good.c': GOOD }).commit({ 'bad.c': BAD });
    repo.git('commit', '-q', '--amend', '--no-verify', '-m', 'As in [git-p4: depot-paths = "//depot/main/"] above');
    repo.commit({ 'bad.c': GOOD }).git('checkout', '-q', '-');
    expect(submit('side')).toMatch(/bad\.c:1:11 .*reference-case[^]*amending or rebasing/);
    expect(inDepot()).toEqual(['Gauge.h', 'good.c', 'old.c']);
    expect(workspace.pipeToP4('', 'opened')).toBe('');
  });

  test("a folder moves with its old findings, by the connection in Git's settings", () => {
    const old = { 'Gauge.h': HEADER, 'old.c': BAD, 'aux.dat': '\0a' };
    const within = (folder, content) =>
      Object.fromEntries(Object.entries(old).map(([name, text]) => [`${folder}/${name}`, content(text)]));
    const { workspace, repo, submit, inDepot } = cloned({ ...within('a', String), top: '' });
    repo.git('config', 'git-p4.client', 'ws');
    workspace.env.P4CLIENT = 'another';
    repo.commit({ ...within('a', () => null), ...within('c', String) });
    expect(submit()).not.toContain('error');
    expect(inDepot()).toEqual(['c/Gauge.h', 'c/aux.dat', 'c/old.c', 'top']);
  });

  test("the manual's change of case gets through every hook, and into the depot", () => {
    const { repo, submit, inDepot } = cloned({ ...PERFORCE, 'src/gauge.h': HEADER, 'src/a.c': BAD });
    const env = withProgram('casegate', `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n`);
    const { status, output } = run('sh', ['-ec', recipe('perforce.md', 'gauge_moving')], { cwd: repo.root, env });
    expect(status, output).toBe(0);
    expect(submit()).not.toContain('error');
    expect([inDepot(), repo.read('src/a.c')]).toEqual([['.casegate.json', 'src/Gauge.h', 'src/a.c'], GOOD]);
  });
});

test('p4-changelist judges the files that are open in the workspace, as for a mirror', () => {
  const workspace = Workspace.create({ 'Gauge.h': HEADER, 'notes.txt': 'x' }).add({ 'a.c': BAD });
  workspace.move('notes.txt', 'Notes.txt').write({ form: 'Change:\tnew\r\n' });
  const env = { GIT_DIR: Repo.create().path('.git') };
  const { status, stdout } = workspace.casegate(['hook', 'p4-changelist', 'form'], { env });
  expect([status, stdout]).toEqual([1, expect.stringMatching(/error .*case-only-rename[^]*error .*reference-case/)]);
});

test('p4-pre-submit takes a commit for an import only if its message ends as one does', () => {
  const mark = '[git-p4: depot-paths = "//depot/main/": change = 1]';
  const repo = Repo.create({ 'Gauge.h': HEADER }).stage({ 'a.c': BAD });
  const statusWith = (message, ...more) => {
    repo.git('commit', '-qm', message, ...more);
    return repo.casegate(['hook', 'p4-pre-submit']).status;
  };
  expect([statusWith(`See\n\n${mark}\n\nfor more`), statusWith(`Import\n\n${mark}`, '--amend')]).toEqual([1, 0]);
});

test('a change of case can be amended away, until the commit has been sent', () => {
  const repo = Repo.create({ ...PERFORCE, 'notes.txt': 'x' });
  const respell = (from, to) =>
    repo
      .stage({ [from]: null })
      .stage({ [to]: 'x' })
      .briefs();
  expect(respell('notes.txt', 'Notes.txt')).toEqual(['error case-only-rename Notes.txt']);
  repo.commit();
  expect(respell('Notes.txt', 'notes.txt')).toEqual(['warning case-only-rename notes.txt']);

  repo.commit().git('update-ref', 'refs/remotes/p4/master', 'HEAD');
  repo.commit({ 'new.txt': 'x' });
  expect(respell('new.txt', 'New.txt')).toEqual(['warning case-only-rename New.txt']);
  repo.git('update-ref', 'refs/remotes/p4/master', 'HEAD');
  expect(repo.briefs()).toEqual(['error case-only-rename New.txt']);
});

test('a mirror takes no submodule', () => {
  const repo = Repo.create(PERFORCE);
  repo.git('update-index', '--add', '--cacheinfo', `160000,${repo.head()},lib`);
  expect(repo.briefs()).toEqual(['error perforce-name lib']);
});
