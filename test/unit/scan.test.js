import { expect, test } from 'vitest';
import { isSameScan } from '../../src/incremental/same-scan.ts';
import { c } from '../../src/languages/c/index.ts';
import { scanContent } from '../../src/language/scan.ts';
import { findingsOf } from '../support/memory.js';

test('a stray zero byte does not make a source binary', async () => {
  const withComment = (text) => findingsOf({ 'Pump.h': '', 'main.c': `/* ${text} */\n#include "pump.h"\n` });
  expect(await withComment('\0')).toEqual([expect.stringContaining('reference-case')]);
  expect(await withComment('\0\x01\x02\0\x03')).toEqual([expect.stringContaining('file-unreadable')]);
});

test('a casegate-ignore comment counts unless the configuration forbids it', async () => {
  const files = { 'Pump.h': '', 'main.c': '#include "pump.h" // casegate-ignore\n' };
  expect(await findingsOf(files)).toEqual([]);
  expect(await findingsOf(files, { ignoreComments: false })).toEqual([expect.stringContaining('reference-case')]);
});

test('scans are compared in every field but the positions, also after a trip through JSON', () => {
  const scan = scanContent(c, Buffer.from('#include "a.h" // casegate-ignore\n'));
  const reference = { ...scan.references[0], excused: false };
  const plain = JSON.parse(JSON.stringify({ references: [{ ...reference, excused: undefined }] }));
  const isSameWith = (change) => {
    const changed = { references: [{ ...reference, ...change }] };
    expect(isSameScan(changed, plain)).toBe(isSameScan(plain, changed));
    return isSameScan(plain, changed);
  };
  const positions = ['start', 'end', 'line', 'column'];
  expect(Object.keys(reference).filter((field) => isSameWith({ [field]: 99 }))).toEqual(positions);
  expect(isSameWith({})).toBe(true);
  for (const change of [{ problem: 'unclosed' }, { facts: { outputs: [] } }, { references: [reference, reference] }])
    expect(isSameScan(plain, { ...plain, ...change })).toBe(false);
});
