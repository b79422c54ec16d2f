// `fix` and `mv` change the index in one step, and exit with 0 only if it holds the whole fix.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { BAD, expectCouldNotCheck, GOOD, HEADER, locate, needs, Repo, withProgram } from '../support/repo.js';

const include = (name) => `#include "${name}"\n`;
const rows = (repo) => repo.git('ls-files', '--stage', '-v');
const status = (repo) => repo.git('status', '--porcelain', '--no-renames').split('\n');

/** An environment whose Git runs this shell code before each command that matches the pattern. */
function withGitThat(pattern, code) {
  needs('posix');
  const git = `'${locate('git')}'`;
  return withProgram(
    'git',
    `#!/bin/sh\ncase "$*" in ${pattern}) ${code.replaceAll('GIT ', `${git} `)};; esac\nexec ${git} "$@"\n`,
  );
}

function withFlaggedEntries() {
  const repo = Repo.create({
    'inc/Gauge.h': HEADER,
    'far.c': include('inc/Gauge.h'),
    'local.c': include('inc/Gauge.h'),
  });
  repo.git('update-index', '--skip-worktree', 'far.c');
  repo.git('update-index', '--assume-unchanged', 'local.c');
  repo.write({ 'far.c': null, 'inc/soon.h': 'soon\n' }).git('add', '--intent-to-add', 'inc/soon.h');
  return repo;
}

test.each(['--skip-worktree', '--assume-unchanged', '--intent-to-add', '--refresh'])(
  'a kill at git %s leaves the index as it was, and a second run keeps every flag',
  (option) => {
    const repo = withFlaggedEntries();
    const before = rows(repo);
    const env = withGitThat(`*${option}*`, 'kill -9 $PPID; exit 1');
    expect(repo.casegate(['mv', 'inc', 'lib'], { env }).signal).toBe('SIGKILL');
    expect(rows(repo)).toBe(before);

    expect(repo.casegate(['mv', 'inc', 'lib']).status).toBe(0);
    expect(repo.git('ls-files', '-v').split('\n')).toEqual(['S far.c', 'H lib/Gauge.h', 'H lib/soon.h', 'h local.c']);
    expect([`${repo.staged('far.c')}`, status(repo)]).toEqual([
      include('lib/Gauge.h'),
      expect.arrayContaining([' A lib/soon.h']),
    ]);
  },
);

test('what another program stages meanwhile is kept', () => {
  const repo = Repo.create({ 'Gauge.h': HEADER }).stage({ 'a.c': BAD }).write({ 'other.txt': 'new\n' });
  const env = withGitThat('*--refresh*', '[ -e once ] || (unset GIT_INDEX_FILE; GIT add other.txt); touch once');
  expect(repo.casegate('fix', { env }).status).toBe(0);
  expect([`${repo.staged('a.c')}`, `${repo.staged('other.txt')}`]).toEqual([GOOD, 'new\n']);
});

test('a newer staged version of a fixed file is not overwritten', () => {
  const repo = Repo.create({ 'Gauge.h': HEADER }).stage({ 'a.c': BAD });
  const env = withGitThat('*fast-import*', 'echo "int more;" >> a.c; GIT add a.c');
  expectCouldNotCheck(repo.casegate('fix', { env }), /changed a\.c in the index/);
  expect(`${repo.staged('a.c')}`).toBe(`${GOOD}int more;\n`);
});

test("another program's lock is left alone, and no copy of the index stays behind", () => {
  const repo = Repo.create({ 'Gauge.h': HEADER }).stage({ 'a.c': BAD }).write({ '.git/index.lock': 'theirs' });
  expectCouldNotCheck(repo.casegate('fix'), /index\.lock exists/);
  expect(repo.read('.git/index.lock')).toBe('theirs');
  expect(fs.readdirSync(repo.path('.git')).filter((name) => name.startsWith('index'))).toEqual(['index', 'index.lock']);
});

test('an edit that is as new as the index is still seen afterwards', () => {
  const repo = Repo.create({ 'Gauge.h': HEADER }).write({ 'notes.txt': 'one\n' });
  repo.git('config', 'core.trustCtime', 'false');
  const backdate = (name) => fs.utimesSync(repo.path(name), 1e9, 1e9);
  backdate('notes.txt');
  repo.stage({ 'a.c': BAD }).git('add', 'notes.txt');
  fs.writeFileSync(repo.path('notes.txt'), 'two\n');
  ['notes.txt', '.git/index'].forEach(backdate);
  expect([repo.casegate('fix').status, repo.git('diff', '--name-only')]).toEqual([0, 'notes.txt']);
});

test('a split index, in a linked work tree', () => {
  const main = Repo.create({ 'Gauge.h': HEADER });
  main.git('config', 'core.splitIndex', 'true');
  main.git('worktree', 'add', '-q', 'linked');
  const repo = new Repo(main.path('linked')).stage({ 'a.c': BAD });
  expect([repo.casegate('fix').status, `${repo.staged('a.c')}`, status(repo)]).toEqual([0, GOOD, ['A  a.c']]);
});

test('a name that Git does not allow changes nothing', () => {
  const repo = Repo.create({ 'inc/Gauge.h': HEADER });
  repo.git('config', 'core.protectNTFS', 'true');
  const result = repo.casegate(['mv', 'inc', 'GIT~1']);
  expect(result).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Git does not allow the name GIT~1/Gauge.h'),
  });
  expect(status(repo)).toEqual(['']);
});

test('mv fixes the index where only the disk had the right case', () => {
  const repo = Repo.create({ 'Gauge.h': HEADER, 'a.c': BAD }).write({ 'a.c': GOOD });
  expect(repo.casegate(['mv', 'Gauge.h', 'Meter.h']).status).toBe(0);
  expect([`${repo.staged('a.c')}`, repo.read('a.c')]).toEqual([include('Meter.h'), include('Meter.h')]);
});

test.each([
  ['with its folder', 'inc', 'lib'],
  ['alone', 'inc/new.h', 'lib/new.h'],
])('mv fixes staged references to a file that is only an intent to add, and moves %s', (_, from, to) => {
  const repo = Repo.create({ 'inc/Gauge.h': HEADER }).stage({ 'a.c': include('inc/new.h') });
  repo.write({ 'inc/new.h': 'int fresh;\n' }).git('add', '--intent-to-add', 'inc/new.h');
  expect(repo.casegate(['mv', from, to]).status).toBe(0);
  expect(`${repo.staged('a.c')}`).toBe(include('lib/new.h'));
  expect(status(repo).filter((line) => line.includes('new.h'))).toEqual([' A lib/new.h']);
});
