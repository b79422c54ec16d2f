import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Globs } from '../../src/config/globs.ts';
import { Config } from '../../src/config/config.ts';
import { CONFIG_KEYS, OVERRIDE_KEYS, parseConfig } from '../../src/config/parse.ts';
import { RULES } from '../../src/config/catalog.ts';

const parse = (text, encoding) => parseConfig(Buffer.from(text, encoding), 'config');
const projectFile = (name) => readFileSync(new URL(`../../${name}`, import.meta.url), 'utf8');

test.each(['utf8', 'utf16le'])('comments, trailing commas and a BOM, in %s', (encoding) => {
  const text =
    '\ufeff{\r\n// why\r\n"$schema": "x", "ignore": ["a/**",], "perforce": true, "rules": { "windows-name": "off" },}';
  expect(parse(text, encoding)).toEqual({ ignore: ['a/**'], perforce: true, rules: { 'windows-name': 'off' } });
});

test.each(
  [
    ['{\n"ignores": []}', 'config:2: unknown key "ignores". Did you mean "ignore"?'],
    [
      '{"rules": {\n\n"reference_case": "off"}}',
      'config:3: unknown rule "reference_case". Did you mean "reference-case"?',
    ],
    ['{"rules": {"__proto__": "off"}}', 'unknown rule'],
    ['{"rules": {"windows-name": false}}', 'must be "error", "warning" or "off"'],
    ['{"ignore": "a"}', 'must be a list'],
    ['{"perforce": "yes"}', 'must be true or false'],
    ['{"ignore": ["a\\d"]}', 'Write a backslash as'],
    ['{"overrides": {}}', '"overrides" must be a list'],
    ['{"overrides": ["a"]}', 'each entry of "overrides" must be an object'],
    ['{"overrides": [\n{"includeDirs": ["a"]}]}', 'config:2: an override needs "files"'],
    ['{"overrides": [{"files": ["!a"]}]}', 'an override needs "files"'],
    ['{"overrides": [{"files": "a"}]}', '"files" must be a list'],
    ['{"overrides": [{"file": ["a"]}]}', 'unknown key of an override "file". Did you mean "files"?'],
    ['{"overrides": [{"files": ["a"], "rules": {"x": "off"}}]}', 'unknown rule "x"'],
    ['[]', 'must be an object'],
    ['{', 'not valid JSON'],
    ['['.repeat(500_000), 'nested too deeply'],
    [' '.repeat(2 ** 20 + 1), 'larger than 1 MiB'],
  ].map(([text, message]) => [message, text]),
)('refused: %s', (message, text) => expect(() => parse(text)).toThrow(message));

test('the schema and the manual name every key and rule', () => {
  const { properties } = JSON.parse(projectFile('casegate.schema.json'));
  expect(Object.keys(properties)).toEqual(CONFIG_KEYS);
  expect(Object.keys(properties.overrides.items.properties)).toEqual(OVERRIDE_KEYS);
  expect(Object.keys(properties.rules.properties)).toEqual(Object.keys(RULES));
  expect(Object.keys(RULES).filter((rule) => !projectFile('docs/rules.md').includes(`| \`${rule}\``))).toEqual([]);
});

test('a glob takes parentheses, brackets and line breaks as parts of names', () => {
  expect(new Globs(['a (x86)/**']).covers('a (x86)/b\nc')).toBe(true);
  expect(new Globs(['pages/[id].ts']).covers('pages/[id].ts')).toBe(true);
  expect(new Globs(['c++/*.{h,c}']).covers('c++/a.h')).toBe(true);
  expect(new Globs(['*.h']).covers('a/b.h')).toBe(false);
});

test('a glob that backtracks is given up on', () => {
  expect(() => new Globs([`${'*a'.repeat(30)}b`]).covers('a'.repeat(200))).toThrow('takes too long');
});

test('a long list of globs answers as a short one does', () => {
  const globs = ['a/**', '!a/b', 'a/b/*.h', '**/x.c', '!a/x.c', 'p/[id].ts', 'q{1,2}/z', 'r\\s\\'];
  const long = new Globs([...globs, 'unused/1', 'unused/2']);
  const paths = ['a', 'a/c.c', 'a/b/c.c', 'a/b/c.h', 'a/x.c', 'k/x.c', 'p/[id].ts', 'q2/z/f', 'r/s/t', 'ab/c'];
  expect(paths.filter((path) => long.covers(path))).toEqual(paths.filter((path) => new Globs(globs).covers(path)));
  expect(paths.filter((path) => !long.covers(path))).toEqual(['a/x.c', 'ab/c']);
});

test('every override that matches a file applies, in order', () => {
  const config = new Config({
    includeDirs: ['top'],
    external: ['gen/**'],
    rules: { 'reference-case': 'warning' },
    overrides: [
      { files: ['engine/gfx', 'tools/one.c'], includeDirs: ['gfx'], rules: { 'reference-case': 'off' } },
      { files: ['engine/**', '!engine/old/**'], includeDirs: ['math', 'libs/*'], external: ['sdk.h', '!gen/ours.h'] },
      { files: ['**/*.mm'], rules: { 'reference-case': 'error' } },
    ],
  });
  expect(config.includeDirsFor('engine/gfx/a.c')).toEqual(['gfx', 'math', 'libs/*']);
  expect(config.includeDirsFor('engine/gfx/deep/b.c')).toBe(config.includeDirsFor('engine/gfx/a.c'));
  expect(config.includeDirsFor('tools/one.c')).toEqual(['gfx']);
  expect(config.includeDirsFor('engine/old/a.c')).toEqual([]);
  expect(config.includeDirsFor('engine/old/a.c')).toBe(config.includeDirsFor('tools/two.c'));
  const externals = (path) =>
    ['sdk.h', 'gen/a.h', 'gen/ours.h'].filter((name) => config.externalFor(path).covers(name));
  expect(externals('engine/a.c')).toEqual(['sdk.h', 'gen/a.h']);
  expect(externals('a.c')).toEqual(['gen/a.h', 'gen/ours.h']);
  const levels = ['a.c', 'engine/gfx/a.c', 'engine/gfx/a.mm'].map((path) =>
    config.levelOf('reference-case', true, path),
  );
  expect(levels).toEqual(['warning', 'off', 'error']);
});

test('an override for "." applies to every file', () => {
  expect(new Config({ overrides: [{ files: ['.'], includeDirs: ['x'] }] }).includeDirsFor('a/b.c')).toEqual(['x']);
});

test.each(['**/gfx/*.c', '*/gfx', '**/a.c', '{x/y/z,engine}/gfx/**', '**/{gfx,ui}/*', '**/*.c'])(
  'an override for %s is found',
  (glob) => {
    const config = new Config({ overrides: [{ files: [glob], includeDirs: ['x'] }] });
    expect(['engine/gfx/a.c', 'engine/b.h'].map((path) => config.includeDirsFor(path))).toEqual([['x'], []]);
  },
);
