import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sortedHas, unshared } from '../../src/collections.ts';

test('unshared gives the differences of two lists, whatever their order', () => {
  const list = fc.uniqueArray(fc.nat(12));
  const less = (one, other) => one.filter((value) => !other.includes(value));
  const holds = (olds, news) => void expect(unshared(olds, news)).toEqual([less(olds, news), less(news, olds)]);
  fc.assert(fc.property(list, list, holds), { seed: 1, numRuns: 2000 });
});

test('a sorted list is searched as any other', () => {
  const holds = (list, value) => sortedHas(Int32Array.from(list).sort(), value) === list.includes(value);
  fc.assert(fc.property(fc.array(fc.nat(20)), fc.nat(20), holds), { seed: 2 });
});
