import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { seededRandom } from '../../scripts/lib/sandbox.js';
import { KeyedFile } from '../../src/incremental/keyed-file.ts';
import { needs, tempFolder } from '../support/repo.js';

const textOf = (key) => `${key} \u00e9\n\u{1f600}`.repeat(key.length);
const keysFrom = (first, count) => Array.from({ length: count }, (_, at) => `key ${first + at}`);
const itemsOf = (keys) => new Map(keys.map((key) => [key, textOf(key)]));

function filled(keys) {
  const path = join(tempFolder(), 'new folder', 'scans');
  const file = new KeyedFile(path);
  file.add(itemsOf(keys));
  return { path, file };
}

test('it gives back what each run added, and tells keys apart by case', () => {
  const { path } = filled(keysFrom(0, 9000));
  new KeyedFile(path).add(itemsOf(keysFrom(9000, 50)));
  const keys = keysFrom(0, 9050);
  expect(new KeyedFile(path).get([...keys, 'KEY 1', 'key'])).toEqual([...keys.map(textOf), undefined, undefined]);
});

test('damage loses items, but never changes one, and the file can be extended again', () => {
  const keys = keysFrom(0, 300);
  const { path, file } = filled(keys);
  const whole = fs.readFileSync(path);
  const random = seededRandom(1);
  const below = (limit) => Math.floor(random() * limit);
  let lost = 0;
  for (let round = 0; round < 60; round++) {
    const bytes = Buffer.from(whole.subarray(0, round % 4 ? whole.length : below(whole.length)));
    for (let flips = 0; flips < 200; flips++) bytes[below(bytes.length)] = below(256);
    fs.writeFileSync(path, bytes);
    file.add(itemsOf(['later']));
    const texts = file.get(keys);
    expect(keys.filter((key, at) => texts[at] !== undefined && texts[at] !== textOf(key))).toEqual([]);
    expect(file.get(['later'])).toEqual([textOf('later')]);
    lost += keys.filter((_, at) => texts[at] === undefined).length;
  }
  expect(lost).toBeGreaterThan(1000);
});

test('of two runs that write at the same place, neither gives a wrong text', () => {
  const { path, file } = filled(['old']);
  const before = fs.readFileSync(path);
  file.add(itemsOf(['first']));
  const firstHead = fs.readFileSync(path).subarray(0, 4097 * 4);
  fs.writeFileSync(path, before);
  file.add(itemsOf(['other']));
  fs.writeFileSync(path, firstHead, { flag: 'r+' });
  expect(file.get(['old', 'first', 'other'])).toEqual([textOf('old'), undefined, undefined]);
});

test('a full file is started anew', () => {
  const { path, file } = filled(['old']);
  const large = 'x'.repeat(17 * 1024 * 1024);
  for (const key of ['first', 'second']) file.add(new Map([[key, large]]));
  expect(file.get(['old', 'first', 'second']).map((text) => text?.length)).toEqual([
    undefined,
    undefined,
    large.length,
  ]);
  expect(fs.statSync(path).size).toBeLessThan(18 * 1024 * 1024);
});

test.each(['linkSync', 'symlinkSync'])('a file that it shares through %s is not changed', (link) => {
  needs('symlinks');
  const { path: other } = filled(['old']);
  const [path, before] = [`${other} link`, fs.readFileSync(other)];
  fs[link](other, path);
  new KeyedFile(path).add(itemsOf(['new']));
  expect(fs.readFileSync(other).equals(before)).toBe(true);
  expect(new KeyedFile(path).get(['new'])).toEqual([textOf('new')]);
});
