import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodePath, encodePath } from '../../src/text/path-bytes.ts';
import { fold, nameKey } from '../../src/tree/fold.ts';
import { findingsAfter, findingsOf } from '../support/memory.js';

const files = (...paths) => Object.fromEntries(paths.map((path) => [path, path]));

test.each([
  ['\u00e9', '\u00c9', true],
  ['\u00e9', 'e\u0301', true],
  ['\u00df', 'SS', true],
  ['\u212a', 'k', true],
  ['a\u03c2', 'a\u03c3', true],
  ['\ufb01', 'FI', true],
  ['\u{10400}', '\u{10428}', true],
  ['a\u200cb', 'AB', true],
  ['\u0131', 'I', false],
  ['\u0130', 'i', false],
])('%j and %j are one name: %s', (left, right, alike) => {
  expect([fold(left) === fold(right), nameKey(left) === nameKey(right)]).toEqual([alike, alike]);
});

test('any bytes survive as a path', () => {
  const survives = (bytes) => encodePath(decodePath(Buffer.from(bytes))).equals(bytes);
  fc.assert(fc.property(fc.uint8Array({ maxLength: 12 }), survives), { seed: 1, numRuns: 3000 });
});

test.each([
  ['aux.c', ['windows-name']],
  ['LPT0 .txt', ['windows-name']],
  ['conin$', ['windows-name']],
  ['com0', []],
  ['console.c', []],
  ['a?b', ['windows-name']],
  ['a\\b', ['windows-name']],
  ['end ', ['windows-name']],
  ['a...b', ['perforce-name']],
  ['a\nb', ['perforce-name', 'windows-name']],
  ['a\x7fb', ['perforce-name']],
  ['[[...slug]].txt', [], ['perforce-name']],
  ['caf\udce9', [], ['perforce-name']],
  ['a@2x.png', [], ['perforce-wildcard']],
  ['-x', []],
  ['x'.repeat(253), []],
  ['x'.repeat(254), [], ['perforce-name']],
  ['x'.repeat(255), [], ['perforce-name']],
  [`@${'x'.repeat(251)}`, [], ['perforce-name', 'perforce-wildcard']],
  [`${'x'.repeat(255)}/a`, []],
  ['\u8a9e'.repeat(86), ['name-too-long']],
])('the name %j', async (name, rules, withPerforce = rules) => {
  const rulesOf = async (config) =>
    (await findingsOf(files(`docs/${name}`), config)).map((finding) => finding.split(' ')[1]);
  expect(await rulesOf({})).toEqual(rules);
  expect(await rulesOf({ perforce: true })).toEqual(withPerforce);
});

test('with perforce, what git-p4 and the server cannot take', async () => {
  const deep = `${'x'.repeat(200)}/`.repeat(5);
  const tree = files('-a.txt', '-b/c.txt', `${deep}11-bytes.ok`, `${deep}12-bytes.bad/a`);
  expect(await findingsOf(tree)).toEqual([]);
  expect(await findingsOf(tree, { perforce: true })).toEqual(
    ['-a.txt', '-b', `${deep}12-bytes.bad`].map((path) => `error perforce-name ${path}`),
  );
});

test('a bad folder is one finding, and an old one excuses what is added to it', async () => {
  expect(await findingsOf(files('aux/a.txt', 'aux/b/c.txt'))).toEqual(['error windows-name aux']);
  expect(await findingsAfter(files('aux/a.txt'), files('aux/b.txt'))).toEqual([]);
});

test('a collision is reported at its outermost folder, and on the new name', async () => {
  expect(await findingsAfter(files('Src/a/x.txt'), files('src/a/x.txt', 'src/b.txt'))).toEqual([
    'error path-collision src',
  ]);
  expect(await findingsAfter(files('src/x.txt'), files('SRC'))).toEqual(['error path-collision SRC']);
  expect(await findingsAfter(files('a', 'A'), files('\uff41', 'b'))).toEqual([]);
});

test('an old collision may move', async () => {
  const move = { 'old/a': null, 'old/A': null, 'new/a': 'old/a', 'new/A': 'old/A' };
  expect(await findingsAfter(files('old/a', 'old/A'), move)).toEqual([]);
});

test('a folder that changes its case is one finding', async () => {
  const move = { 'Docs/A.txt': null, 'Docs/b.txt': null, 'docs/a.txt': '1', 'docs/b.txt': '2' };
  expect(await findingsAfter(files('Docs/A.txt', 'Docs/b.txt'), move, { perforce: true })).toEqual([
    'error case-only-rename docs',
  ]);
});

test('a bad name that leaves an ignored folder is new', async () => {
  const move = { 'vendor/aux.txt': null, 'aux.txt': 'vendor/aux.txt' };
  expect(await findingsAfter(files('vendor/aux.txt'), move)).toEqual([]);
  expect(await findingsAfter(files('vendor/aux.txt'), move, { ignore: ['vendor'] })).toEqual([
    'error windows-name aux.txt',
  ]);
});
