import { expect, test } from 'vitest';
import { gistOf } from '../../src/change/name-keys.ts';
import { c } from '../../src/languages/c/index.ts';
import { scanContent } from '../../src/toolkit/scan.ts';
import { faultsOf } from '../support/memory.js';

test('a stray zero byte does not make a source binary', async () => {
  const withComment = (text) => faultsOf({ 'Pump.h': '', 'main.c': `/* ${text} */\n#include "pump.h"\n` });
  expect(await withComment('\0')).toEqual([expect.stringContaining('reference-case')]);
  expect(await withComment('\0\x01\x02\0\x03')).toEqual([expect.stringContaining('file-unreadable')]);
});

test('a casegate-ignore comment counts unless the configuration forbids it', async () => {
  const files = { 'Pump.h': '', 'main.c': '#include "pump.h" // casegate-ignore\n' };
  expect(await faultsOf(files)).toEqual([]);
  expect(await faultsOf(files, { ignoreComments: false })).toEqual([expect.stringContaining('reference-case')]);
});

test("a scan's gist tells every field but the positions, also after a trip through JSON", () => {
  const scan = scanContent(c, Buffer.from('#include "a.h" // casegate-ignore\n'));
  const reference = { ...scan.references[0], excused: false };
  const gistWith = (change) => gistOf({ references: [{ ...reference, ...change }] }).join();
  const positions = ['start', 'end', 'line', 'column'];
  const texts = ['path', 'written', 'form', 'wanted', 'implied', 'detail'];
  const fields = Object.keys(reference).filter((field) => !positions.includes(field));
  const gists = fields.map((field) => gistWith({ [field]: texts.includes(field) ? 'other' : true }));
  expect(new Set([gistWith({}), ...gists]).size).toBe(fields.length + 1);
  for (const field of positions) expect(gistWith({ [field]: 99 })).toBe(gistWith({}));
  const flagged = { references: [{ ...reference, silenced: true }] };
  expect(gistOf(JSON.parse(JSON.stringify(flagged)))).toEqual(gistOf(flagged));
});
