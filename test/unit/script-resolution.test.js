import { createRequire } from 'node:module';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { findingsAfter, findingsOf } from '../support/memory.js';
import { needs, Repo, tempFolder } from '../support/repo.js';

const CODE = 'export const valve = 1;\n';
const files = (...names) => Object.fromEntries(names.map((name) => [name, `${CODE}// ${name}\n`]));
const tsconfig = (compilerOptions, more) => JSON.stringify({ compilerOptions, ...more });
const blocks = async (tree) => (await findingsOf(tree)).some((finding) => finding.startsWith('error'));
const moved = (tree, from, to) => findingsAfter(tree, { [from]: null, [to]: tree[from] });

test.each([
  ['./valve', ['Valve.js', 'valve.cjs']],
  ['./valve', ['Valve.js', 'valve.d.ts']],
  ['./valve', ['Valve.json']],
  ['./valve', ['Valve.js', 'valve/index.js']],
  ['./valve/', ['Valve/index.js', 'valve.js']],
  ['./Pipes/../valve', ['valve.js', 'pipes/a.js']],
  ['./none/../valve', ['Valve.js']],
  ['./\\u0076alve', ['Valve.js']],
  ['./\\x56alve', ['Valve.js']],
])('require("%s") among %j is blocked exactly when Node cannot find it', async (specifier, names) => {
  needs('twins');
  const repo = new Repo(tempFolder()).write(files(...names));
  const fails = () => {
    try {
      return !createRequire(repo.path('main.js')).resolve(eval(`"${specifier}"`));
    } catch {
      return true;
    }
  };
  expect(await blocks({ ...files(...names), 'main.js': `require("${specifier}");` })).toBe(fails());
});

test.each([
  ['./valve', ['src/Valve.d.ts'], {}],
  ['./valve', ['src/Valve.ts', 'src/valve.mts'], {}],
  ['./valve.cjs', ['src/Valve.d.cts'], {}],
  ['./valve.css', ['src/Valve.d.css.ts'], { allowArbitraryExtensions: true }],
  ['./valve', ['made/Valve.ts'], { rootDirs: ['src', 'made'] }],
  ['./valve', ['src/Valve.ts', 'made/valve.ts'], { rootDirs: ['src', 'made'] }],
  ['../valve', ['made/Valve.ts', 'valve.ts'], { rootDirs: ['src', 'made'] }],
  ['./valve', ['src/Valve.tv.ts'], { moduleSuffixes: ['.tv', ''] }],
  ['./valve.js', ['src/Valve.ts', 'src/valve_tv.ts'], { moduleSuffixes: ['_tv', ''] }],
  ['~/Pipes/../valve', ['src/valve.ts', 'src/pipes/a.ts'], { paths: { '~/*': ['./src/*'] } }],
])(
  'import "%s" among %j with %j is blocked exactly when TypeScript cannot find it',
  async (specifier, names, options) => {
    const tree = { ...files(...names), 'tsconfig.json': tsconfig(options), 'src/main.ts': `import "${specifier}";` };
    const host = { fileExists: (path) => path.slice('/top/'.length) in tree, readFile: () => undefined };
    const settings = ts.convertCompilerOptionsFromJson({ moduleResolution: 'bundler', ...options }, '/top').options;
    const found = ts.resolveModuleName(specifier, '/top/src/main.ts', { ...settings, pathsBasePath: '/top' }, host);
    expect(await blocks(tree)).toBe(!found.resolvedModule);
  },
);

test.each([
  ['main.js', "require('./valve')", 'valve.js', 'valve.cjs', ['error reference-broken main.js -> ./valve.cjs']],
  ['main.js', "require('./valve')", 'valve.js', 'valve.ts', ['warning reference-broken main.js']],
  ['main.js', "require('./valve')", 'valve.js', 'valve/index.js', []],
  ['main.ts', "import './valve'", 'valve.ts', 'valve.mts', ['error reference-broken main.ts -> ./valve.mjs']],
  ['main.ts', "import './valve'", 'valve.ts', 'valve.web.ts', []],
  ['main.ts', "import './valve'", 'valve.d.ts', 'tap.d.ts', ['error reference-broken main.ts -> ./tap']],
  [
    'main.js',
    "import './o\\'ring.js'",
    "o'ring.js",
    "a/o'ring.js",
    ["error reference-broken main.js -> ./a/o\\'ring.js"],
  ],
  ['main.js', "jest.mock('./valve', make)", 'valve.js', 'tap.js', ['warning reference-broken main.js -> ./tap']],
  ['main.ts', '/// <reference path="a.d.ts"/>', 'a.d.ts', 'b/c.d.ts', ['error reference-broken main.ts -> b/c.d.ts']],
])('%s with %s, when %s becomes %s', async (name, text, from, to, expected) =>
  expect(await moved({ ...files(from), [name]: text }, from, to)).toEqual(expected),
);

test('a move among rootDirs is written as if they were one folder', async () => {
  const tree = { ...files('made/valve.ts', 'made/pump.ts'), 'tsconfig.json': tsconfig({ rootDirs: ['src', 'made'] }) };
  tree['src/main.ts'] = "import './valve';";
  expect(await moved(tree, 'made/valve.ts', 'src/valve.ts')).toEqual([]);
  expect(await moved(tree, 'made/valve.ts', 'made/a/tap.ts')).toEqual([
    'error reference-broken src/main.ts -> ./a/tap',
  ]);
});

test('a declaration is enough for types, but a wrong case in the file that runs is a warning', async () => {
  const tree = files('Valve.js', 'valve.d.ts');
  expect(await findingsOf({ ...tree, 'a.ts': "import type { A } from './valve';" })).toEqual([]);
  expect(await findingsOf({ ...tree, 'a.ts': "import { a } from './valve';" })).toEqual([
    'warning reference-ambiguous a.ts',
  ]);
});

test('a triple-slash reference counts only before the code', async () => {
  const line = "/// <reference path='Valve.ts' />\r\n";
  const tree = { ...files('valve.ts'), 'a.ts': `/* a */\n${line}`, 'b.ts': `let b;\n${line}`, 'c.js': line };
  expect(await findingsOf(tree)).toEqual(['error reference-case a.ts -> valve.ts', 'warning reference-ambiguous c.js']);
});

test.each([
  ['tsconfig.json', { extends: ['@kit/Base', './Conf/base'] }, ['error reference-case tsconfig.json -> ./conf/base']],
  [
    'tsconfig.app.json',
    { extends: '.\\conf\\Base.json' },
    ['error reference-case tsconfig.app.json -> .\\\\conf\\\\base.json'],
  ],
  ['tsconfig.json', { references: [{ path: 'Core' }] }, ['error reference-case tsconfig.json -> core']],
  ['tsconfig.json', { files: ['core/Valve.ts'] }, ['error reference-case tsconfig.json -> core/valve.ts']],
  ['tsconfig.json', { include: ['Core/**/*'], exclude: ['Conf'] }, ['warning reference-case tsconfig.json -> core']],
  [
    'tsconfig.json',
    { compilerOptions: { types: ['Core', './core/Valve'] } },
    ['error reference-case tsconfig.json -> ./core/valve'],
  ],
  ['data.json', { title: 'a', extends: 'Core', references: [{ path: 'Core' }] }, []],
])('%s: %j', async (name, json, expected) => {
  const tree = { ...files('core/valve.ts'), 'conf/base.json': '{}', 'core/tsconfig.json': '{}' };
  expect(await findingsOf({ ...tree, [name]: JSON.stringify(json) })).toEqual(expected);
});

test('the aliases of a referenced project apply only to the files that it includes', async () => {
  const tree = {
    ...files('src/valve.ts'),
    'tsconfig.json': tsconfig({}, { references: [{ path: 'conf/app.json' }] }),
    'conf/app.json': tsconfig({ paths: { '@/*': ['../src/*'] } }, { include: ['../src/**/*.ts'] }),
    'src/a.ts': "import '@/Valve';",
    'tools/a.ts': "import '@/Valve';",
  };
  expect(await findingsOf(tree)).toEqual(['error reference-case src/a.ts -> @/valve']);
});

test.each(['base.jsonc', 'base', 'shared.conf'])(
  'an edit to the base %s is followed to untouched scripts',
  async (base) => {
    const tree = { ...files('src/valve.ts'), 'tsconfig.json': tsconfig({}, { extends: `./${base}` }), [base]: '{}' };
    const change = { [base]: tsconfig({ paths: { '@/*': ['./src/*'] } }) };
    expect(await findingsAfter({ ...tree, 'a.ts': "import '@/Valve';" }, change)).toEqual([
      'error reference-case a.ts -> @/valve',
    ]);
  },
);

test('when the folder of an alias moves, the alias has the fix', async () => {
  const tree = { ...files('lib/valve.ts'), 'tsconfig.json': tsconfig({ paths: { '@/*': ['./lib/*'] } }) };
  expect(await moved({ ...tree, 'a.ts': "import '@/valve';" }, 'lib/valve.ts', 'core/valve.ts')).toEqual([
    'error reference-broken a.ts',
    'warning reference-broken tsconfig.json -> ./core',
  ]);
});

test('a package of the same name may supply what an alias does not', async () => {
  const tree = {
    ...files('src/valve.ts', 'src/index.ts'),
    'tsconfig.json': tsconfig({ paths: { 'kit/*': ['./src/*'] } }),
    'a.ts': "import 'kit/valve';",
  };
  const depending = (version) => ({ ...tree, 'package.json': JSON.stringify({ devDependencies: { kit: version } }) });
  expect(await moved(depending('^1.0.0'), 'src/valve.ts', 'src/tap.ts')).toEqual(['warning reference-broken a.ts']);
  const misspelled = { 'a.ts': "import 'kit/Valve';" };
  expect(await findingsAfter(depending('^1.0.0'), misspelled)).toEqual(['warning reference-ambiguous a.ts']);
  expect(await findingsAfter(depending('workspace:*'), misspelled)).toEqual(['error reference-case a.ts -> kit/valve']);
});

test('a module that .gitignore names may be the one that is meant', async () => {
  const tree = { ...files('src/Config.vue'), 'src/a.js': "import './config';", '.gitignore': '/src/config.js\r\n' };
  expect(await findingsOf(tree)).toEqual(['warning reference-ambiguous src/a.js']);
  expect(await findingsAfter(tree, { '.gitignore': '*.js\n# src/config.js\n' })).toEqual([
    'error reference-case src/a.js -> ./Config',
  ]);
});

test('a backslash is reported only in an import that remains after compilation', async () => {
  const tree = {
    ...files('valve.ts'),
    'a.ts': "import type A from '.\\\\valve';",
    'b.ts': "import B from '.\\\\valve';",
  };
  expect(await findingsOf(tree)).toEqual(['error reference-backslash b.ts -> ./valve']);
});
