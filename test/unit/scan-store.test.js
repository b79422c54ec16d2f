import { expect, test } from 'vitest';
import { ScanStore } from '../../src/incremental/scan-store.ts';
import { Entry, FILE_MODE } from '../../src/tree/entry.ts';

/** Its scan takes about 400,000 characters. */
const LARGE = Buffer.from(`#include "${'a'.repeat(4000)}.h"\n`.repeat(100));

test('one run adds a limited amount to the cache, and a long session adds more after each save', async () => {
  const stored = new Map();
  const scans = new ScanStore({
    get: (keys) => keys.map((key) => stored.get(key)),
    add: (items) => items.forEach((json, key) => stored.set(key, json)),
  });
  const files = Array.from({ length: 40 }, (_, at) => new Entry(`${at}.c`, FILE_MODE, `${at}`.padStart(40, '0')));
  const read = async (some, visit) => some.forEach((file) => visit(file, LARGE));
  const storedAfterRun = async () => {
    await scans.scan(files, read, () => {});
    scans.save();
    return stored.size;
  };
  expect(await storedAfterRun()).toBeLessThan(files.length);
  expect(await storedAfterRun()).toBe(files.length);
});
