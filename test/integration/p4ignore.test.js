import { expect, test } from 'vitest';
import { serverVariables } from '../../scripts/lib/depot.js';
import { seededRandom } from '../../scripts/lib/sandbox.js';
import { walkFolder } from '../../src/sources/folder/walk.ts';
import { BAD, HEADER, needs, Repo, run, tempFolder } from '../support/repo.js';

/** The files that are checked, of those given. Each has a finding. */
function checked(ignoreFiles, paths, { cwd = '.', env } = {}) {
  const sources = Object.fromEntries(paths.map((path) => [path, '#include <Stdio.h>\n']));
  const folder = new Repo(tempFolder()).write({ ...sources, ...ignoreFiles });
  const variables = { XDG_CACHE_HOME: tempFolder(), P4IGNORE: undefined, P4CONFIG: undefined, P4ENVIRO: 'none' };
  const options = { cwd: folder.path(cwd), env: { ...variables, ...env?.(folder) } };
  return JSON.parse(folder.casegate(['check', '--worktree', '--format=json'], options).stdout).findings.map(
    ({ path }) => path,
  );
}

test.each([
  ['a file is kept inside an ignored folder', '*\n!*.c\n', ['src/a.c'], ['src/b.cpp']],
  ['a leading star crosses folders', '*/Intermediate/*\n', ['Intermediate/a.c'], ['Game/X/Intermediate/b/b.c']],
  ['only a leading slash anchors', 'out/x64\n/tmp\n', ['lib/tmp/a.c'], ['lib/out/x64/b.c', 'tmp/c.c']],
  ['blanks are trimmed', '  gen  \r\n', ['a.c'], ['gen/b.c']],
  ['brackets are literal', '[ab].c\n', ['a.c'], ['[ab].c']],
  ['a line with three dots is void', 'gen/...\n', ['gen/a.c'], []],
])('%s', (_, text, kept, ignored) => {
  expect(checked({ '.p4ignore': text }, [...kept, ...ignored])).toEqual(kept);
});

test('P4IGNORE names the files, and a P4CONFIG file comes before the environment', () => {
  const files = { '.p4ignore': 'a.c\n', 'skip.txt': 'b.c\n', 'home/all': 'c.c\n' };
  const paths = ['a.c', 'b.c', 'c.c'];
  const env = (folder) => ({ P4IGNORE: `skip.txt;${folder.path('home/all')}` });
  expect(checked(files, paths, { env })).toEqual(['a.c']);
  expect(checked({ ...files, '.p4config': 'P4IGNORE=.p4ignore\r\n' }, paths, { env })).toEqual(['b.c', 'c.c']);
});

test('a file above the project counts, unless it ignores the whole project', () => {
  const paths = ['game/a.c', 'game/out/b.c'];
  expect(checked({ '.p4ignore': '/game/out\n' }, paths, { cwd: 'game' })).toEqual(['a.c']);
  expect(checked({ '.p4ignore': 'game\n' }, paths, { cwd: 'game' })).toEqual(['a.c', 'out/b.c']);
});

test('fix leaves an ignored file alone', () => {
  const folder = new Repo(tempFolder()).write({
    '.p4ignore': '*\n!*.c\n!*.h\n',
    's/Gauge.h': HEADER,
    's/a.c': BAD,
    's/b.cc': BAD,
  });
  const env = { XDG_CACHE_HOME: tempFolder(), P4IGNORE: '.p4ignore' };
  expect(folder.casegate(['fix', '--worktree'], { env }).status).toBe(0);
  expect([folder.read('s/a.c') === BAD, folder.read('s/b.cc') === BAD]).toEqual([false, true]);
});

test('random files are read as p4 ignores reads them', () => {
  needs('p4', 'p4d', 'posix');
  const random = seededRandom(1);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const some = (most, make) => Array.from({ length: 1 + Math.floor(random() * most) }, make);
  const PARTS = ['a', 'b', 'ab', 'A', 'x.c', 'y.h', '*', '*', '**', '*.c', 'a*', '*b', 'x.*', '[a]', '?', '#x', 'a b'];
  const line = () =>
    pick(['', '', '', ' ']) +
    pick(['', '', '!']) +
    pick(['', '', '/']) +
    some(3, () => pick(PARTS)).join('/') +
    pick(['', '', '', '/', ' ']);
  const text = () => `${some(4, line).join(pick(['\n', '\r\n']))}\n`;

  const folders = ['', 'a/', 'b/', 'ab/', 'A/', '[a]/', 'a/a/', 'a/b/', 'b/a/', 'a/a b/', 'a/b/ab/', 'b/b/a/'];
  const paths = [...folders.flatMap((folder) => ['x.c', 'y.h', 'bb'].map((name) => folder + name)), 'ab/a', 'A/b'];
  const folder = new Repo(tempFolder()).write(Object.fromEntries(paths.map((path) => [path, ''])));
  const env = { ...serverVariables(tempFolder()), PWD: folder.root, P4IGNORE: 'first;second' };
  const ignoredByP4 = (names) => {
    const { stdout } = run('p4', ['ignores', '-i', ...names], { cwd: folder.root, env });
    return names.filter((name) => stdout.includes(`${folder.path(name)} ignored`));
  };

  let ignoredCount = 0;
  for (let round = 0; round < 100; round++) {
    const files = {
      '.p4config': 'P4IGNORE=first;second\n',
      first: text(),
      second: text(),
      'a/first': '',
      'a/second': '',
    };
    // Like `p4 reconcile`, casegate does not look for ignore files in an ignored folder.
    folder.write(files);
    if (ignoredByP4(['a/other']).length === 0)
      folder.write(Object.assign(files, { [pick(['a/first', 'a/second'])]: text() }));
    const listed = new Set(
      walkFolder(folder.root)
        .leaves()
        .map(({ path }) => path),
    );
    const ignored = ignoredByP4(paths);
    expect(
      paths.filter((path) => !listed.has(path)),
      JSON.stringify(files),
    ).toEqual(ignored);
    ignoredCount += ignored.length;
  }
  expect(ignoredCount).toBeGreaterThan(200);
});
