import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ignoreRules, isIgnoredBy, nameSieve } from '../../src/language/ignore-files.ts';
import { findingsOf } from '../support/memory.js';

const textOf = (...pieces) => fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 4 });

test('the name filter passes every name that a pattern matches', () => {
  const patterns = textOf('a', 'b', '.', '+', '*', '**', '?', '[ab]', '[!a]', '!', '/', '\\*', '\\!', '\\ ', ' ', '#');
  const names = textOf('a', 'b', '.', '+', '*', '!', ' ').filter((name) => !/^\.+$/.test(name));
  let matches = 0;
  const holds = (pattern, some) => {
    const { patterns: rules } = ignoreRules('', pattern);
    for (const name of some) {
      const { ignored, unignored } = rules.test(`${name}/`);
      if (!ignored && !unignored) continue;
      matches++;
      expect(nameSieve(pattern).test(name), `${pattern} on ${name}`).toBe(true);
    }
  };
  fc.assert(fc.property(patterns, fc.array(names, { minLength: 20 }), holds), { seed: 1, numRuns: 3000 });
  expect(matches).toBeGreaterThan(1000);
  expect(nameSieve('*.o\n/build/\n').test('main.c')).toBe(false);
});

test.each([
  ['Dockerfile', 'COPY art/logo.png .\n', 'art/Logo.png', 'logo.png'],
  ['CMakeLists.txt', 'add_library(x table.c)\n', 'Table.c', 'table.c'],
  ['a.js', "import './config';\n", 'Config.js', 'config.js'],
])('%s reads a .gitignore as Git does', async (name, text, target, written) => {
  const isError = async (patterns) =>
    (await findingsOf({ [name]: text, [target]: '', '.gitignore': patterns }))[0].startsWith('error');
  for (const patterns of [written, `**/${written}  \r\n`, `!${written}\n${written}`])
    expect(await isError(patterns), patterns).toBe(false);
  for (const patterns of [`#${written}`, `${written}\n!${written}`, ` ${written}`, '*.*'])
    expect(await isError(patterns), patterns).toBe(true);
});

test('a pattern that would backtrack or is too long is not run, and the others are', () => {
  const rules = [ignoreRules('', `${'**/a/'.repeat(20)}b\na${' '.repeat(200_000)}b\n**/a/**/*.o\n`)];
  const paths = [`${'a/'.repeat(60)}c`, `${'a/'.repeat(60)}c.o`, `${'a/'.repeat(2000)}c`];
  expect(paths.map((path) => isIgnoredBy(rules, path))).toEqual([false, true, false]);
});
