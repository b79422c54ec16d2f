// `lowerCase` and `maxPathLength`.
import { describe, expect, test } from 'vitest';
import { follow } from '../support/advice.js';
import { findingsAfter, findingsOf } from '../support/memory.js';
import { HEADER, needs, Repo } from '../support/repo.js';

const filesNamed = (names) => Object.fromEntries(names.split(' ').map((name) => [name, `${name}\n`]));
const pathsIn = (briefs) => briefs.map((line) => line.replace(/^error (name-not-lower-case|path-too-long) /, ''));

describe('lowerCase', () => {
  test.each([
    [['Art/**'], 'Art/Fx/SPARK.ani Art/ok.txt Other/A.txt', ['Art/Fx', 'Art/Fx/SPARK.ani']],
    [['Art'], 'Art/A.txt Artist/B.txt', ['Art/A.txt']],
    [['.'], 'A.txt b/\u00c9.txt', ['A.txt', 'b/\u00c9.txt']],
    [['**/*.png'], 'Docs/A.txt Img/LOGO.PNG', ['Img', 'Img/LOGO.PNG']],
    [['**', '!**/README.md', '!Vendor/**'], 'README.md Vendor/A.txt B.txt', ['B.txt']],
    [['**'], 'CMakeLists.txt Makefile a/BUILD Build/x a/start.S a/Boot.S', ['Build', 'a/Boot.S']],
    [[], 'A.txt', []],
  ])('%j in %s', async (lowerCase, names, paths) => {
    expect(pathsIn(await findingsOf(filesNamed(names), { lowerCase }))).toEqual(paths);
  });

  test.each([
    ['a file beside an old name', { 'Old/new.png': '' }, []],
    ['an old name that moves', { 'Old/A.png': null, 'new/A.png': 'Old/A.png\n' }, []],
    ['an old name that becomes another', { 'Old/A.png': null, 'Old/C.png': 'Old/A.png\n' }, ['Old/C.png']],
    ['the first such file in a folder', { 'Docs/deep/a.png': '' }, ['Docs']],
  ])('only what is new counts: %s', async (_, change, paths) => {
    const base = filesNamed('Old/A.png Old/b.png Docs/deep/a.txt');
    expect(pathsIn(await findingsAfter(base, change, { lowerCase: ['**/*.png'] }))).toEqual(paths);
  });

  test('a cached full check sees a folder that a new file brings under the rule', () => {
    const padding = Object.fromEntries(
      Array.from({ length: 250 }, (_, index) => [`pad/p${index}.c`, `int p${index};\n`]),
    );
    const repo = Repo.create({ ...padding, '.casegate.json': '{"lowerCase":["**/*.png"]}', 'Docs/deep/a.txt': '' });
    expect(repo.briefs('check')).toEqual([]);
    expect(repo.commit({ 'Docs/deep/a.png': '' }).briefs('check')).toEqual(['error name-not-lower-case Docs']);
  });

  test.each([['One.h'], ['Dir/One.h Two.h']])('the advice ends the block on %s', (names) => {
    const repo = Repo.create({ '.casegate.json': '{"lowerCase":["**"],"perforce":true}' }).install();
    repo.stage(filesNamed(names));
    follow(repo.tryGit(['commit', '-m', 'x']), { cwd: repo.root });
    expect(repo.tryGit(['commit', '-qm', 'x'])).toMatchObject({ status: 0, output: '' });
    expect(repo.git('ls-files').split('\n').slice(1)).toEqual(names.toLowerCase().split(' '));
  });

  const TREE = {
    'CMakeLists.txt': 'include_directories(Inc)\nadd_executable(app Src/Main.c)\n',
    'Inc/Net/Gauge.h': HEADER,
    'Inc/ZLib.h': 'int ours;\n',
    'Data/Level.map': 'walls\n',
    'Src/Main.c': '#include <Net/Gauge.h>\n#include "NET\\gauge.h"\n#include <ZLib.h>\nchar *map = "Data/Level.map";\n',
  };

  test('fix --all --accept renames a whole tree, fixes its references, and says so once', () => {
    const repo = Repo.create(TREE).stage({ '.casegate.json': '{"lowerCase":["**"]}' });
    expect([repo.casegate(['fix', '--all']).status, repo.git('ls-files')]).toEqual([
      1,
      expect.stringContaining('Src/Main.c'),
    ]);
    const { status, stdout } = repo.casegate(['fix', '--all', '--accept']);
    expect([status, stdout.match(/.*lower case.*/g)?.length, stdout]).toEqual([
      0,
      2,
      expect.stringContaining('8 names are now in lower case.'),
    ]);
    expect([repo.read('CMakeLists.txt'), repo.read('src/main.c')]).toEqual([
      'include_directories(inc)\nadd_executable(app src/main.c)\n',
      '#include <net/gauge.h>\n#include "net/gauge.h"\n#include <zlib.h>\nchar *map = "data/level.map";\n',
    ]);
    expect([repo.git('diff'), repo.briefs(), repo.commit().briefs('check')]).toEqual([
      '',
      ['warning case-only-rename data'],
      [],
    ]);
  });

  test('names that collide are separated first', () => {
    needs('twins');
    const repo = Repo.create({
      '.casegate.json': '{"lowerCase":["**"]}',
      ...filesNamed('A.txt a.txt Lib/B.txt lib/c.txt'),
    });
    expect(repo.casegate(['fix', '--all', '--accept']).status).toBe(0);
    expect(repo.git('ls-files').split('\n').slice(1)).toEqual(['a.txt', 'a_2.txt', 'lib/b.txt', 'lib/c.txt']);
  });

  test('with Perforce, a committed name keeps its case, and the report says why', () => {
    const repo = Repo.create({ ...filesNamed('Old.txt'), '.casegate.json': '{"lowerCase":["**"],"perforce":true}' });
    expect(repo.casegate(['fix', '--all', '--accept'])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('two commits'),
    });
    expect(repo.git('status', '--porcelain')).toBe('');
  });
});

describe('maxPathLength', () => {
  const config = { maxPathLength: 8 };

  test('counts UTF-16 units', async () => {
    const files = filesNamed('abc/defg abc/defgh \u00e9\u00e9\u00e9\u00e9\u00e9\u00e9\u00e9\u00e9 abcdefg\u{1f525}');
    expect(pathsIn(await findingsOf(files, config))).toEqual(['abc/defgh', 'abcdefg\u{1f525}']);
  });

  test.each([
    ['abc/shorter', []],
    ['abc/even-longer', ['abc/even-longer']],
  ])('an old long path becomes %s', async (path, paths) => {
    const change = { 'abc/too-long': null, [path]: 'abc/too-long\n' };
    expect(pathsIn(await findingsAfter(filesNamed('abc/too-long'), change, config))).toEqual(paths);
  });

  test.each(['0', '1.5', '"200"'])('%s is refused', (value) => {
    const repo = Repo.create({ '.casegate.json': `{"maxPathLength":${value}}` });
    expect(repo.casegate('check')).toMatchObject({ status: 2, stderr: expect.stringContaining('whole number') });
  });
});
