import { expect, test } from 'vitest';
import { scanHashOf } from '../../src/incremental/same-scan.ts';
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

test('a scan hash covers every field but the positions, also after a trip through JSON', () => {
  const scan = scanContent(c, Buffer.from('#include "a.h" // casegate-ignore\n'));
  const reference = { ...scan.references[0], excused: false };
  const scanHashWith = (change) => scanHashOf({ references: [{ ...reference, ...change }] });
  const positions = ['start', 'end', 'line', 'column'];
  const texts = ['path', 'written', 'form', 'wanted', 'implied', 'platform', 'prefix', 'startFolder'];
  const fields = Object.keys(reference).filter((field) => !positions.includes(field));
  const scanHashes = fields.map((field) => scanHashWith({ [field]: texts.includes(field) ? 'other' : true }));
  expect(new Set([scanHashWith({}), ...scanHashes]).size).toBe(fields.length + 1);
  for (const field of positions) expect(scanHashWith({ [field]: 99 })).toBe(scanHashWith({}));
  const flagged = { references: [{ ...reference, silenced: true }] };
  expect(scanHashOf(JSON.parse(JSON.stringify(flagged)))).toEqual(scanHashOf(flagged));
});
