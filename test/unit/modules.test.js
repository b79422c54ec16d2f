import { describe, expect, test } from 'vitest';
import { findingsAfter, findingsOf, introduced, treeOf } from '../support/memory.js';
import { MODULE_CASES, withFixes } from '../support/module-cases.js';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const ENCODINGS = {
  'a byte order mark and CRLF': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  'UTF-16LE': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'a code page': (text, path) => Buffer.from(path.endsWith('.json') ? text : `${text}\n\xe9\n`, 'latin1'),
};
const json = JSON.stringify;

describe.each(MODULE_CASES)('$tool, $verdict: $title', ({ verdict, files }) => {
  test('has that verdict, and an error is gone once fixed', async () => {
    const findings = await introduced(undefined, treeOf(files));
    expect([...new Set(findings.map(({ severity }) => severity))]).toEqual(verdict === 'silent' ? [] : [verdict]);
    if (verdict === 'error') expect(await findingsOf(withFixes(files, findings))).toEqual([]);
  });

  test('has the same findings however it was saved', async () => {
    const findings = await introduced(undefined, treeOf(files));
    for (const [encoding, saved] of Object.entries(ENCODINGS)) {
      const tree = treeOf(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, saved(text, path)])));
      expect(await introduced(undefined, tree), encoding).toEqual(findings);
    }
  });

  test('is found whichever file comes last, or is edited last', async () => {
    const whole = await findingsOf(files);
    for (const path of Object.keys(files)) {
      for (const earlier of [null, '\n']) {
        const before = { '.keep': '', ...files, [path]: earlier };
        const old = await findingsOf(before);
        const isOld = (finding) =>
          old.some((each) => each.split(' ', 3).slice(1).join() === finding.split(' ', 3).slice(1).join());
        const added = await findingsAfter(before, { [path]: files[path] });
        expect(added, path).toEqual(expect.arrayContaining(whole.filter((finding) => !isOld(finding))));
      }
    }
  });
});

test('a change of case breaks an untouched importer, and a real rename is not reported', async () => {
  const files = { 'pkg/__init__.py': '', 'pkg/Util.py': 'y = 1\n', 'pkg/a.py': 'from .Util import y\n' };
  const renamed = (name) => findingsAfter(files, { 'pkg/Util.py': null, [name]: 'y = 1\n' });
  expect(await renamed('pkg/util.py')).toContain('error reference-case pkg/a.py -> .util');
  expect(await renamed('pkg/tools.py')).toEqual([]);
});

// prettier-ignore
describe.each([
  ['requirements.txt', 'Glaze>=1.0 # a\n', { 'Glaze.py': '', 'a.py': 'import glaze' }],
  ['requirements/base.txt', 'python-glaze\n', { 'Glaze.py': '', 'a.py': 'import glaze' }],
  ['pyproject.toml', '[project]\ndependencies = ["PyGlaze"]\n', { 'Glaze.py': '', 'a.py': 'import glaze' }],
  ['Pipfile', '[packages]\nglaze = "*"\n', { 'Glaze.py': '', 'a.py': 'import glaze' }],
  ['.gitignore', 'glaze.py\n', { 'Glaze.py': '', 'a.py': 'import glaze' }],
  ['.gitignore', '/data/\n', { 'Data/a.txt': '', 'a.c': 'fopen("data/a.txt", "r");' }],
  ['pkg/__init__.py', 'Glaze = 1\n', { 'pkg/glaze.py': '', 'x/a.py': 'from pkg import Glaze' }],
  ['Gemfile', 'gem "glaze-core"\n', { 'lib/Glaze.rb': '', 'a.rb': 'require "glaze"' }],
  ['a.rockspec', 'dependencies = { "lua-glaze >= 1" }\n', { 'Glaze.lua': '', 'a.lua': 'require "glaze"' }],
  ['go.mod', 'module a.b/c\nrequire a.b/c/api v1.0.0\n', { 'API/a.go': '', 'a.go': 'import "a.b/c/api"' }, 'module a.b/c\n'],
  ['package.json', json({ dependencies: { glaze: '1', Glaze: '1' } }), { 'x/a.js': 'import "Glaze"' }, json({ dependencies: { glaze: '1' } })],
  ['webpack.config.js', 'module.exports = { externals: { jQuery: "$" } }', { 'package.json': json({ dependencies: { jquery: '1' } }), 'a.js': 'import "jQuery"' }],
])('%s with %j', (name, text, files, without = '\n') => {
  test('says that the name is no file of the tree, until it is edited', async () => {
    expect(await findingsOf({ ...files, [name]: text })).toEqual([]);
    expect(await findingsAfter({ ...files, [name]: text }, { [name]: without })).toEqual([expect.stringMatching(/^error/)]);
  });
});

test.each([
  ['a.lua', 'require("NAME.lua")', 'lua'],
  ['a.rb', 'require_relative "NAME.rb"', 'rb'],
  ['a.tex', '\\input{NAME.tex}', 'tex'],
])('%s: %s names a file with its ending', async (name, text, ending) => {
  const findings = (written) => findingsOf({ [`api/Nebula.${ending}`]: '', [name]: text.replace('NAME', written) });
  expect(await findings('api/Nebula')).toEqual([]);
  expect(await findings('Api/Nebula')).toEqual([expect.stringMatching(/^(error|warning)/)]);
});

test.each([
  { 'setup.cfg': '[metadata]\nversion = 1\n', 'Version.py': '', 'a.py': 'import version as v' },
  { 'requirements.txt': 'kiln\n', 'kiln/__init__.py': '', 'kiln/Oven.py': '', 'a.py': 'from kiln.oven import a' },
  { Gemfile: 'gem "kiln"\n', 'lib/kiln/Oven.rb': '', 'a.rb': 'require "kiln/oven"' },
])("a manifest does not excuse the project's own modules: %j", async (files) => {
  expect(await findingsOf(files)).toEqual([expect.stringMatching(/^error reference-case/)]);
});

describe('the name of an npm dependency', () => {
  const manifest = { 'package.json': json({ dependencies: { leftpad: '1', redux: '1', '@kiln/ui': '1' } }) };

  test.each([
    ['src/a.js', 'import a from "leftPad/lib/x";', 'reference-case src/a.js -> leftpad/lib/x'],
    ['a.ts', 'import "@Kiln/UI";', 'reference-case a.ts -> @kiln/ui'],
    ['a.js', 'require("./node_modules/LeftPad")', 'reference-case a.js -> ./node_modules/leftpad'],
    ['a.html', '<script src="node_modules/Redux/a.js"></script>', 'reference-case a.html -> node_modules/redux/a.js'],
    ['a.sh', 'node node_modules/Redux/a.js', 'string-path-case a.sh -> node_modules/redux/a.js'],
  ])('is checked in %s: %s', async (name, text, finding) => {
    expect(await findingsOf({ ...manifest, [name]: text })).toEqual([`error ${finding}`]);
    expect(await findingsAfter({ 'package.json': '{}', [name]: text }, manifest)).toEqual([`error ${finding}`]);
  });

  test('may be a folder of the tree that some setting leads to', async () => {
    expect(await findingsOf({ ...manifest, 'src/Redux/a.js': '', 'b.js': 'import "Redux/a";' })).toEqual([]);
  });
});

describe('strings', () => {
  const ART = { 'art/Logo.png': '' };

  test.each([
    ['a.c', 'IMG_LoadTexture(renderer, "PATH");'],
    ['a.c', 'stbi_load("PATH", &w, &h, 0, 4);'],
    ['a.c', 'Texture2D a = LoadTexture("PATH");'],
    ['a.c', 'fopen_s(&file, "PATH", "rb");'],
    ['a.cpp', 'std::ifstream in{"PATH"};'],
    ['a.cpp', 'std::ifstream in(dirname(__FILE__) + "/PATH");'],
    ['a.cpp', 'std::ifstream in(\r\n\trealpath( join(u8".", "PATH")));'],
    ['a.cpp', `std::ifstream in(\n${' '.repeat(100)}"PATH");`],
    ['a.cpp', 'std::ifstream in;\nin.open("PATH");'],
    ['a.cpp', 'if (!texture.loadFromFile("PATH")) return 1;'],
    ['a.cs', 'var a = new StreamReader(@"PATH");'],
    ['a.cs', 'File.ReadAllBytes(Path.Combine(".", "PATH"));'],
    ['a.cs', 'GD.Load<Texture>("res://PATH");'],
    ['a.py', 'pygame.image.load("PATH").convert()'],
    ['a.lua', 'love.graphics.newImage("PATH")'],
    ['a.go', 'os.ReadFile("PATH")'],
    ['a.rs', 'include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/PATH"));'],
    ['a.kt', 'javaClass.getResource("/PATH")'],
    ['a.gd', 'FileAccess.open("res://PATH", FileAccess.READ)'],
    ['a.js', 'const template = path.resolve(__dirname, "PATH");'],
    ['a.ps1', '. "$PSScriptRoot/PATH"'],
    ['a.html', '<p>import "./a"</p><script type="module">await import("./PATH")</script>'],
    ['a.html', `<script type="module">import${' '.repeat(100)}"./PATH"</script>`],
    ['a.html', '<a href="PATH">a</a>'],
  ])('%s: %s is an error with a fix', async (name, text) => {
    const files = { ...ART, [name]: text.replace('PATH', 'art/logo.png') };
    const findings = await introduced(undefined, treeOf(files));
    expect(findings).toMatchObject([{ severity: 'error' }]);
    expect(withFixes(files, findings)[name]).toBe(text.replace('PATH', 'art/Logo.png'));
  });

  test.each([
    ['a.c', 'fopen("art/logo.png", "wb");'],
    ['a.c', 'if (!access("art/logo.png", 0))\n  fopen("art/logo.png", "r");'],
    ['a.c', 'sprintf(name, "Art/%s.png", kind);'],
    ['a.cpp', 'std::ofstream out;\nout.open("art/logo.png");'],
    ['a.py', 'a = os.path.join(os.path.dirname(__file__), "Art")'],
    ['a.py', 'open("Art/" + name)'],
    ['a.py', 'os.chdir(folder)\nopen("art/logo.png")'],
    ['art/x/a.py', 'open("logo.png")'],
    ['a.sh', 'cp Art/*.png "$1"'],
  ])('%s: %s is only a warning', async (name, text) => {
    const findings = new Set(await findingsOf({ ...ART, [name]: text }));
    expect([...findings]).toEqual([expect.stringMatching(/^warning string-path-case/)]);
  });

  test.each([
    ['a.cs', '[Route("Art/{id}")] string a = "Art/*";'],
    ['art/a.svg', '<svg sodipodi:docname="logo.png"/>'],
    ['package.json', '{ "description": "art/logo.png and more" }'],
    ['a.html', '<pre>import a from "./Art/a"</pre>'],
    ['a.py', 'open("art/" + name)\nopen("art\\nothing.png")'],
  ])('%s: %s is not reported', async (name, text) => {
    expect(await findingsOf({ ...ART, [name]: text })).toEqual([]);
  });

  test('an opened path that only some other folder has is a warning', async () => {
    const files = { 'bin/art/Logo.png': '', 'src/a.c': 'IMG_Load("art/logo.png");' };
    expect(await findingsOf(files)).toEqual(['warning string-path-case src/a.c -> art/Logo.png']);
  });

  test("a team's level for the rule holds for those that are surely paths", async () => {
    const files = { ...ART, 'a.py': 'open("art/logo.png")' };
    expect(await findingsOf(files, { rules: { 'string-path-case': 'off' } })).toEqual([]);
  });
});
