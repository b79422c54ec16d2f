import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../scripts/lib/sandbox.js';
import { TARGETS } from '../../scripts/lib/format-samples.js';
import { FRAGMENTS, SEEDS } from '../../scripts/lib/hostile.js';
import { isSameScan } from '../../src/incremental/same-scan.ts';
import { parseScan, stringifyScan } from '../../src/incremental/scan-json.ts';
import { MAX_ITEMS } from '../../src/language/limits.ts';
import { languageOf, LANGUAGES } from '../../src/languages/index.ts';
import { scanContent, scanSource } from '../../src/language/scan.ts';
import { decode } from '../../src/text/decode.ts';
import { introduced, treeOf } from '../support/memory.js';

const ROUNDS = Number(process.env.CASEGATE_RUNS ?? 250);
const TREE = treeOf(Object.fromEntries(TARGETS.map((path) => [path, ''])));

const languageNamed = (name) => languageOf(treeOf({ [name]: '' }).get(name));

/** Damaged copies of `own` and of the other seeds, heaps of fragments, and random bytes. */
function* inputs(own, seed, rounds = ROUNDS) {
  const random = seededRandom(seed);
  const below = (limit) => Math.floor(random() * limit);
  const any = (list) => list[below(list.length)];
  for (let round = 0; round < rounds; round++) {
    let text = round % 4 === 3 ? any(SEEDS)[1] : own;
    for (let edits = 1 + below(6); edits > 0; edits--) {
      const at = below(text.length);
      text = text.slice(0, at) + any(FRAGMENTS) + text.slice(at + below(4));
    }
    yield Buffer.from(text, any(['utf8', 'utf8', 'latin1', 'utf16le']));
    yield Buffer.from(Array.from({ length: below(25) }, () => any(FRAGMENTS)).join(''));
    if (round % 10 === 0) yield Buffer.from(Array.from({ length: below(200) }, () => 1 + below(255)));
  }
}

test('every kind of file has a seed', () => {
  const seeded = new Set(SEEDS.map(([name]) => languageNamed(name)));
  expect(LANGUAGES.filter((language) => language.files && !seeded.has(language)).map(({ name }) => name)).toEqual([]);
});

describe.each(SEEDS.map((seed, index) => [...seed, index]))('%s', (name, text, seed) => {
  const language = languageNamed(name);

  test('is scanned without a throw, and points only into the text', () => {
    for (const bytes of inputs(text, seed)) {
      const { length } = decode(bytes).text;
      const stray = scanContent(language, bytes).references.find(
        ({ start, end }) => !(start >= 0 && start < end && end <= length),
      );
      expect(stray, bytes.toString()).toBeUndefined();
    }
  });

  test('is judged without a throw, and no fix leaves the text as it is', async () => {
    for (const bytes of inputs(text.replaceAll('Kiln', 'kiln'), seed, ROUNDS / 10)) {
      const findings = await introduced(undefined, treeOf({ [name]: bytes }, TREE));
      expect(findings.filter(({ written, expected }) => expected && expected === written)).toEqual([]);
    }
  });
});

test.each(SEEDS.filter(([name]) => /\.(c|cpp)$/.test(name)))('skipping the tail of %s loses nothing', (name, text) => {
  const language = languageNamed(name);
  const found = ({ references }) =>
    references.map(({ line, written, silenced, excused }) => [line, written, silenced, excused]);
  for (const bytes of [...inputs(text, 100, 3 * ROUNDS)].filter((input) => !input.includes(0))) {
    const whole = scanSource(language, decode(bytes));
    expect(found(scanContent(language, bytes)), JSON.stringify(bytes.toString())).toEqual(found(whole));
  }
});

test.each([
  ['c', '#include "a.h"\n'],
  ['msbuild', '<a>'],
  ['makefile', 'SOURCES += a.c\n'],
  ['javascript', 'import "./a";\n'],
])('%s: a file with too many items is unreadable, not half checked', (name, item) => {
  const language = LANGUAGES.find((each) => each.name === name);
  expect(scanContent(language, Buffer.from(item.repeat(MAX_ITEMS + 2)))).toEqual({
    references: [],
    problem: expect.stringContaining('more than 500,000'),
  });
});

test.each(SEEDS)('a cached scan of %s says what the scan said', (name, text) => {
  const meaningOf = (scan) =>
    JSON.parse(JSON.stringify(scan.references, (_, value) => (value === false ? undefined : value)));
  for (const bytes of [Buffer.from(text), ...inputs(text, 3, 10)]) {
    const scan = scanContent(languageNamed(name), bytes);
    const cached = parseScan(stringifyScan(scan));
    expect([meaningOf(cached), cached.facts, isSameScan(cached, scan)]).toEqual([meaningOf(scan), scan.facts, true]);
  }
});
