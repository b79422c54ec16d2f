import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Config } from '../../src/config/config.ts';
import { Globs } from '../../src/config/globs.ts';
import { parseConfig } from '../../src/config/parse.ts';
import { includeFolders, splitCommand } from '../../src/init/command-line.ts';
import { updateOverrides } from '../../src/init/update.ts';
import { treeOf } from '../support/memory.js';

const parse = (text) => parseConfig(Buffer.from(text), 'config');

/** `paths` has each file's include directories, or null for a file that the build does not compile. */
function update(text, paths) {
  const { root } = treeOf(Object.fromEntries(Object.keys(paths).map((path) => [path, ''])));
  const built = new Map(Object.entries(paths).filter(([, dirs]) => dirs));
  return updateOverrides(text, parse(text).overrides ?? [], root, built)?.text ?? text;
}

test.each([
  [
    String.raw`cc -isystem s -Ia -I "b c" -I'd"' -iquote q -Ie\ f -idirafter z -c /Inc/x.c`,
    false,
    'q|a|b c|d"|e f|s|z',
  ],
  ['clang -Xclang -isystem -Xclang s --include-directory=a -include x.h', false, 'a|s'],
  ['clang-cl /Ia /imsvc s', false, 'a|s'],
  [
    String.raw`"C:\VS 17\cl.exe" /I"C:\a b\\" -I..\c /DX=\"y\" /external:I s /I d /link /INCREMENTAL`,
    true,
    'C:\\a b\\|..\\c|d|s',
  ],
])('the folders of %s', (command, isWindows, expected) => {
  expect(includeFolders(splitCommand(command, isWindows), isWindows).join('|')).toBe(expected);
});

test('one entry for each path, by folder, and none for what the build leaves out', () => {
  const [engine, tool] = [['inc', ''], ['plugin']];
  const text = update('', {
    'engine/a.c': engine,
    'engine/b.c': engine,
    'engine/unlisted.c': null,
    'engine/odd.c': tool,
    'engine/gfx/c.c': engine,
    'engine/old/d.c': null,
    'tools/one/e.c': tool,
    'tools/two/f.c': tool,
    'vendor/g.c': null,
  });
  expect(JSON.parse(text).overrides).toEqual([
    { files: ['engine/**', '!engine/odd.c', '!engine/old/**'], includeDirs: ['inc', '.'] },
    { files: ['engine/odd.c', 'tools/**'], includeDirs: ['plugin'] },
  ]);
});

test('an old entry is rewritten, and what it said of other folders is kept', () => {
  const old =
    '{ "overrides": [{ "files": ["a", "b"], "includeDirs": ["old"] }, { "files": ["c"], "includeDirs": ["x"] }] }';
  expect(JSON.parse(update(old, { 'a/a.c': ['new'], 'b/b.c': null })).overrides).toEqual([
    { files: ['a/**'], includeDirs: ['new'] },
    { files: ['b/**'], includeDirs: ['old'] },
    { files: ['c'], includeDirs: ['x'] },
  ]);
});

test('an entry with a comment is not written a second time', () => {
  const text = '{ "overrides": [\n// ours\n{ "files": ["a"], "includeDirs": ["x"] }] }';
  expect(update(text, { 'a/a.c': ['x'] })).toBe(text);
});

const PLAIN = '{ "files": ["**"], "includeDirs": ["old"] }';
const RULES = '{ "files": ["**"], "rules": { "disk-case": "off" } }';
const TEXTS = [
  '',
  '// one',
  '{}',
  '{ // one\n}',
  '{\r\n\t"ignore": ["v"] // one\r\n}\r\n// two\r\n',
  '{ "ignore": ["v"], /* one */ }',
  '{ "overrides": [] }',
  '{ "overrides": [ // one\n], "perforce": true }',
  `{ "overrides": [${PLAIN}] }`,
  `{ "overrides": [${PLAIN}, ${RULES}, ${PLAIN},] }`,
  `{ "overrides": [ // one\n${PLAIN},\n${RULES}, // two\n${PLAIN}\n// three\n] }`,
];

test('every source gets its path, nothing else is lost, and a second run changes nothing', () => {
  const name = fc.constantFrom('a', 'b', 'c d', '[id]', '!x', '{y,z}', 'w*', '(p)');
  const file = fc
    .tuple(fc.array(name, { maxLength: 3 }), name)
    .map(([folders, stem]) => [...folders, `${stem}.c`].join('/'));
  const dirs = fc.option(fc.constantFrom([], ['a'], ['a', 'b'], ['b', 'a'], ['', '[id]', '!x']));
  const paths = fc.dictionary(file, dirs, { maxKeys: 25, size: 'max' });
  const holds = (before, wanted) => {
    const text = update(before, wanted);
    const data = parse(text);
    const config = new Config(data);
    for (const [path, folders] of Object.entries(wanted).filter(([, each]) => each)) {
      const globs = config.includeDirsFor(path);
      expect(globs.map((glob, at) => new Globs([glob]).matches(folders[at]))).toEqual(folders.map(() => true));
    }
    const others = ({ overrides = [], ...rest }) => ({ ...rest, kept: overrides.filter(({ rules }) => rules) });
    expect(others(data)).toEqual(others(parse(before)));
    expect(text.match(/one|two|three/g)).toEqual(before.match(/one|two|three/g));
    if (before.includes('\r')) expect(text).not.toMatch(/[^\r]\n/);
    if (!/\/[/*] |,\s*[\]}]|^$/.test(before)) expect(() => JSON.parse(text)).not.toThrow();
    expect(update(text, wanted)).toBe(text);
  };
  fc.assert(fc.property(fc.constantFrom(...TEXTS), paths, holds), { seed: 21, numRuns: 300 });
});
