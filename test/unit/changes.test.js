import { expect, test } from 'vitest';
import { findingsAfter, findingsOf, introduced, treeOf } from '../support/memory.js';

test.each([
  ['\ufe0f', false],
  ['\u{e0067}', false],
  ['\u00ad', false],
  ['\u200b', false],
  ['\u200d', true],
  ['\ufeff', true],
])('a name with %j in it is the name without: %s', async (mark, alike) => {
  expect(await findingsOf({ 'flag.svg': 'a', [`flag${mark}.svg`]: 'b' })).toHaveLength(+alike);
});

const BODY = 'int first;\nint second;\nint third;\n';
const USED = { 'gen/Table.h': BODY, 'a.c': '#include "gen/Table.h"\n' };

test.each([
  ['untracked and ignored', {}, { '.gitignore': '/gen\n' }, []],
  ['ignored by a nearer file', {}, { 'gen/.gitignore': '*.h\r\n' }, []],
  ['ignored long ago', { '.gitignore': 'gen/\n' }, {}, []],
  ['moved, and generated at its old path', {}, { '.gitignore': 'gen/\n', 'src/Table.h': BODY }, []],
  ['taken back', {}, { '.gitignore': '*.h\n!Table.h\n' }, ['warning reference-broken a.c']],
  ['ignored in another case', {}, { '.gitignore': 'table.h\n' }, ['warning reference-broken a.c']],
  [
    'added by force, and renamed',
    { '.gitignore': '*.h\n' },
    { 'gen/Rows.h': BODY },
    ['error reference-broken a.c -> gen/Rows.h'],
  ],
])('a file that is deleted or renamed: %s', async (_, base, change, found) => {
  expect(await findingsAfter({ ...USED, ...base }, { 'gen/Table.h': null, ...change })).toEqual(found);
});

test('a renamed header is followed, although another now folds onto its old name', async () => {
  const files = { 'Dial.h': BODY, 'dial.h': '', 'a.c': '#include "Dial.h"\n' };
  expect(await findingsAfter(files, { 'Dial.h': null, 'Knob.h': BODY })).toEqual([
    'error reference-broken a.c -> Knob.h',
  ]);
});

test.each([
  ['above', (bad) => bad + BODY + bad + BODY, 1],
  ['below', (bad) => BODY + bad + BODY + 'int last;\n' + bad, 9],
])('a second copy of an old finding is reported where it is new: %s', async (_, write, line) => {
  const bad = '#include "dial.h"\n';
  const base = treeOf({ 'Dial.h': '', 'a.c': BODY + bad + BODY });
  expect(await introduced(base, treeOf({ 'a.c': write(bad) }, base))).toMatchObject([{ line }]);
});

test('a new include of a header that the same change renames is broken too', async () => {
  const change = { 'Dial.h': null, 'Knob.h': BODY, 'a.c': '#include "Dial.h"\n', 'b.c': '#include "Other.h"\n' };
  expect(await findingsAfter({ 'Dial.h': BODY, 'a.c': '' }, change)).toEqual(['error reference-broken a.c -> Knob.h']);
});
