import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SAMPLES, TARGETS } from '../../scripts/lib/format-samples.js';
import { languageOf } from '../../src/languages/index.ts';
import { findingsAfter, findingsOf, introduced, treeOf } from '../support/memory.js';

const filesNamed = (word) =>
  Object.fromEntries(TARGETS.map((path) => [path.replace('Kiln', word), `# ${path.replace('Kiln', '')}\n`]));
const TREE = filesNamed('Kiln');
const LEVELS = {
  E: 'error reference-case',
  W: 'warning reference-case',
  S: 'warning string-path-case',
  P: 'error string-path-case',
};

const utf16 = (text) => Buffer.from(text, 'utf16le');
const ENCODINGS = {
  'UTF-8': (text) => text,
  'a byte order mark and CRLF': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  'UTF-16LE': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE with no mark': (text) => utf16(text).swap16(),
  'a code page': (text) =>
    Buffer.from(text.startsWith('{\n') ? text.replace('{', '{ "caf\xe9": 1,') : `${text}# caf\xe9\n`, 'latin1'),
  'CR alone': (text) => text.replaceAll('\n', '\r'),
};

/** The text with each finding's `expected` in its place. */
function fixed(text, findings) {
  const lines = text.split('\n');
  for (const { line, column, written, expected } of findings.toReversed()) {
    const old = lines[line - 1];
    lines[line - 1] = old.slice(0, column - 1) + expected + old.slice(column - 1 + written.length);
  }
  return lines.join('\n');
}

describe.each(SAMPLES)('%s', (name, levels, text) => {
  const wrong = text.replaceAll('Kiln', 'kiln');

  test('passes when it is right', async () => {
    expect(await findingsOf({ ...TREE, [name]: text })).toEqual([]);
  });

  test('has each wrong case found and fixed, however it was saved', async () => {
    for (const [encoding, saved] of Object.entries(ENCODINGS)) {
      const findings = await introduced(undefined, treeOf({ ...TREE, [name]: saved(wrong) }));
      expect(fixed(wrong, findings), encoding).toBe(text);
      expect(findings.map(({ severity, rule }) => `${severity} ${rule}`)).toEqual(
        [...levels].map((key) => LEVELS[key]),
      );
    }
  });

  // A string may mean anything, so a move does not report it.
  const isFollowed = !/[SP]/.test(levels);
  test(isFollowed ? 'follows a rename' : 'is left alone by a rename', async () => {
    const base = treeOf({ ...TREE, [name]: text });
    const tip = treeOf({ ...filesNamed('Oven'), [name]: text });
    expect(fixed(text, await introduced(base, tip))).toBe(isFollowed ? text.replaceAll('Kiln', 'Oven') : text);
  });
});

test('a moved file has its own paths fixed', async () => {
  const page = '<link href="style/Kiln.css">\n';
  expect(await findingsAfter({ ...TREE, 'a.html': page }, { 'a.html': null, 'docs/a.html': page })).toEqual([
    'warning reference-broken docs/a.html -> ../style/Kiln.css',
  ]);
});

test("a pattern's folder is fixed, and not its namesake in the pattern", async () => {
  const text = 'files { "kiln/kiln*.c" }';
  const findings = await introduced(undefined, treeOf({ ...TREE, 'premake5.lua': text }));
  expect(fixed(text, findings)).toBe('files { "Kiln/kiln*.c" }');
});

test('res:// starts from the nearest project, also when that is new', async () => {
  const files = { 'game/art/A.png': '', 'game/x/a.gd': 'preload("res://art/a.png")' };
  expect(await findingsOf(files)).toEqual([]);
  expect(await findingsAfter(files, { 'game/project.godot': '' })).toEqual([
    'error reference-case game/x/a.gd -> res://art/A.png',
  ]);
});

test('in a page with a base, a URL is a string like any other', async () => {
  expect(await findingsOf({ ...TREE, 'a.html': '<base href="/x/"><img src="art/kiln.png">' })).toEqual([
    'warning string-path-case a.html -> art/Kiln.png',
  ]);
});

test.each([
  ['a sheet imports a package of its own name', { 'Grid.scss': '@use "grid";' }],
  ['a change log tells of old names', { 'CHANGELOG.md': '[a](docs/kiln.md)' }],
  ['a string is right from another start', { 'game/art/kiln.png': '', 'game/a.py': 'load("art/kiln.png")' }],
  ['Meson uses a list further up', { 'x/meson.build': "sources = ['a.c']", 'x/A.c': '', 'a.c': '' }],
  ['a string is a product', { 'vue.js': '', 'a.py': 'print("Vue.js")' }],
  ['a string is left behind by a template', { 'a.js': 'a(`${b}art/kiln.png`)' }],
  ['a bare name is right in another folder', { 'lib/Page.txt': '', 'x/page.txt': '', 'lib/a.py': 'a = "page.txt"' }],
  ['a link would be right from a folder above', { 'a/b/c.md': '[a](../docs/kiln.md)' }],
  ['MkDocs looks under docs', { 'History.md': '', 'mkdocs.yml': 'nav:\n  - A: history.md' }],
  ['Svelte leaves a URL to the browser', { 'a.svelte': '<img src="./art/kiln.png">' }],
  [
    'a here-document only looks like COPY',
    { Dockerfile: 'RUN <<-"E" cat\nCOPY art/kiln.png /\n\tE\nCOPY <<F /a\nADD art/kiln.png /\nF' },
  ],
  ['a word of a Dockerfile goes on in the next line', { Dockerfile: 'COPY art/kiln.png\\\n.gz /' }],
  ['YAML aliases expand without end', { 'compose.yml': `services: &a { <<: *a, b: [${'*a, '.repeat(50)}] }` }],
  ['a comment excuses it', { 'a.lua': 'a("art/kiln.png") -- casegate-ignore' }],
  ['data is binary', { 'a.json': '\0\x01\x02\0\x03' }],
  ['data is in Git LFS', { 'a.svg': 'version https://git-lfs.github.com/spec/v1\n' }],
  ['XML is not well-formed', { 'a.xml': '<a b="' }],
])('nothing is said if %s', async (_, files) => {
  expect(await findingsOf({ ...TREE, ...files })).toEqual([]);
});

describe('what the build may make', () => {
  test.each([
    ['Dockerfile', 'COPY build/app.jar .', 'Build/app.jar', '/build/'],
    ['a.html', '<script src="app.js"></script>', 'App.js', 'app.js'],
    ['a.qrc', '<RCC><file>de.qm</file></RCC>', 'DE.qm', '**/de.qm'],
  ])('%s may mean an ignored file', async (name, text, target, pattern) => {
    const files = { [name]: text, [target]: '', '.gitignore': `${pattern}\n` };
    expect(await findingsOf(files)).toEqual([`warning reference-ambiguous ${name}`]);
    expect(await findingsAfter(files, { '.gitignore': '*.o\n' })).toEqual([
      `error reference-case ${name} -> ${target}`,
    ]);
  });

  test('a style sheet that becomes a source is still imported by its old name', async () => {
    const files = { 'a.css': '@import "b.css";', 'b.css': 'b { c: d }' };
    const renamed = (name) => findingsAfter(files, { 'b.css': null, [name]: files['b.css'] });
    expect(await renamed('b.scss')).toEqual(['warning reference-broken a.css']);
    expect(await renamed('c.css')).toEqual(['error reference-broken a.css -> c.css']);
  });

  test.each(['genrule(name = "g", outs = ["version.h"])', 'filegroup(name = "version.h")'])(
    'Bazel has %s',
    async (rule) => {
      const files = { 'Version.h': '', BUILD: 'cc_library(hdrs = [":version.h"])\n' };
      expect(await findingsOf(files)).toEqual(['error reference-case BUILD -> Version.h']);
      expect(await findingsOf({ ...files, BUILD: files.BUILD + rule })).toEqual([]);
    },
  );
});

test.each([
  ['a load path', 's/a.scss', '@import "vars";', 's/_vars.scss', 'shared/_vars.scss'],
  ['a build context', 'Dockerfile', 'COPY src/a.py .', 'src/a.py', 'app/src/a.py'],
  ['a build context', 'src/Dockerfile', 'COPY a.py .', 'src/Dockerfile', 'docker/Dockerfile'],
  ['the first Compose file', 'prod.yml', 'services:\n  a:\n    env_file: ./src/a.py', 'prod.yml', 'deploy/prod.yml'],
])('a move only warns where %s may supply the file: %s, %j, %s', async (_, name, text, from, to) => {
  const files = { 'src/a.py': 'a()', 's/_vars.scss': '$a: 1;', [name]: text };
  expect(await findingsAfter(files, { [from]: null, [to]: files[from] })).toEqual([
    `warning reference-broken ${from === name ? to : name}`,
  ]);
});

test.each([
  [
    'a page whose files stay in public/',
    'public/index.html',
    '<img src="a.png">',
    'public/a.png',
    'public/index.html',
    'index.html',
  ],
  [
    'a URL that starts from the compiled sheet',
    'less/a.less',
    'a { b: url(../f/a.woff) }',
    'f/a.woff',
    'f/a.woff',
    'out/f/a.woff',
  ],
])('a move breaks nothing in %s', async (_, name, text, target, from, to) => {
  const files = { [name]: text, [target]: 'bytes' };
  expect(await findingsAfter(files, { [from]: null, [to]: files[from] })).toEqual([]);
});

test.each([
  ['Dockerfile.php', 'dockerfile'],
  ['Containerfile.dev.go', 'dockerfile'],
  ['dockerfile.go', 'go'],
  ['Dockerfile.md', 'markdown'],
])('%s is read as %s', (name, language) => {
  expect(languageOf(treeOf({ [name]: '' }).get(name)).name).toBe(language);
});

test.each(['notes.txt', '.gitignore', 'manual.rst'])('%s is not read', (name) => {
  expect(languageOf(treeOf({ [name]: '' }).get(name))).toBeUndefined();
});

test('the incremental layer misses nothing when the files that a format depends on are added and removed', async () => {
  const under = (names) => fc.tuple(fc.constantFrom('', '', 'game/'), names).map((parts) => parts.join(''));
  const others = [...TARGETS, ...TARGETS.map((path) => path.replace('Kiln', 'kiln')), 'WORKSPACE', 'project.godot'];
  const paths = (maxLength) => fc.uniqueArray(under(fc.constantFrom(...others)), { maxLength, size: 'max' });
  const readers = fc.array(fc.tuple(fc.constantFrom('', 'game/'), fc.constantFrom(...SAMPLES)), { minLength: 6 });
  const placeOf = ({ path, line, column }) => `${path}:${line}:${column}`;
  const wrongCases = async (base, tip) =>
    (await introduced(base, tip))
      .filter(({ rule }) => rule === 'reference-case' || rule === 'string-path-case')
      .map((finding) => `${placeOf(finding)} ${finding.rule} ${finding.written}`);
  const withoutLine = (item) => item.replace(/:\d+:\d+/, '');
  let total = 0;
  const holds = async (samples, present, toggled) => {
    const texts = Object.fromEntries(samples.map(([folder, [name, , text]]) => [folder + name, text]));
    const treeWith = (names) => treeOf({ ...Object.fromEntries(names.map((name) => [name, `# ${name}`])), ...texts });
    const after = [...new Set([...present, ...toggled])].filter(
      (name) => present.includes(name) !== toggled.includes(name),
    );
    const [base, tip] = [treeWith(present), treeWith(after)];
    const old = await wrongCases(undefined, base);
    const found = await wrongCases(base, tip);
    const broken = (await introduced(base, tip)).filter(({ rule }) => rule === 'reference-broken');
    const isExplained = (item) => old.includes(item) || broken.some((each) => item.startsWith(`${placeOf(each)} `));
    const now = await wrongCases(undefined, tip);
    const expected = now.filter((item) => !isExplained(item));
    // A finding that only changes its line in a file counts as old.
    const gone = old.filter((item) => !now.includes(item)).map(withoutLine);
    fc.pre(!expected.some((item) => gone.includes(withoutLine(item))));
    expect(found).toEqual(expected);
    total += found.length;
  };
  const numRuns = Number(process.env.CASEGATE_RUNS ?? 200);
  await fc.assert(fc.asyncProperty(readers, paths(30), paths(6), holds), { seed: 13, numRuns });
  expect(total).toBeGreaterThan(numRuns / 4);
});
