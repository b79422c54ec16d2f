import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unsharedRows } from '../../src/sources/git/tree-rows.ts';

// Ids that hold zeros and spaces, as the rest of a row does.
const IDS = ['00'.repeat(20), '20'.repeat(20), `${'00'.repeat(19)}01`, `${'3130'.repeat(9)}2000`];
const row = fc.record({
  mode: fc.constantFrom('100644', '100755', '040000'),
  name: fc.constantFrom('a', 'a b', 'a.h', 'ab', 'b', 'é'),
  id: fc.constantFrom(...IDS),
});
const textOf = ({ mode, name, id }) => `${mode} ${name} ${id}`;
const objectOf = (rows) => ({
  id: IDS[0],
  type: 'tree',
  content: Buffer.concat(
    rows.flatMap(({ mode, name, id }) => [Buffer.from(`${+mode} ${name}\0`), Buffer.from(id, 'hex')]),
  ),
});

test('the removed and added rows turn one tree object into the other, even if they are out of order or repeated', () => {
  const holds = (before, after) => {
    const [olds, news] = unsharedRows(objectOf(before), objectOf(after));
    expect([...before, ...news].map(textOf).sort()).toEqual([...after, ...olds].map(textOf).sort());
  };
  fc.assert(fc.property(fc.array(row), fc.array(row), holds), { seed: 1, numRuns: 500 });
});

test('if the rows are sorted, a row that both trees have is not listed', () => {
  const sortName = ({ mode, name }) => (mode === '040000' ? `${name}/` : name);
  const sorted = fc
    .uniqueArray(row, { selector: ({ name }) => name })
    .map((rows) => rows.toSorted((left, right) => (sortName(left) < sortName(right) ? -1 : 1)));
  const less = (rows, others) => rows.map(textOf).filter((text) => !others.map(textOf).includes(text));
  const holds = (before, after) => {
    const found = unsharedRows(objectOf(before), objectOf(after)).map((rows) => rows.map(textOf));
    expect(found).toEqual([less(before, after), less(after, before)]);
  };
  fc.assert(fc.property(sorted, sorted, holds), { seed: 2, numRuns: 1000 });
});

test('an object that stops inside a row is damaged', () => {
  const whole = objectOf([{ mode: '100644', name: 'a', id: IDS[1] }]);
  for (let length = 1; length < whole.content.length; length++)
    expect(() => unsharedRows(whole, { ...whole, content: whole.content.subarray(0, length) })).toThrow('damaged');
});
