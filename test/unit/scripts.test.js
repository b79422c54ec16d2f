import { expect, test } from 'vitest';
import { findingsAfter, findingsOf } from '../support/memory.js';

const MODULE = 'export default 1;\n';
const TREE = { 'src/NavBar.tsx': MODULE, 'src/Deck/index.js': '', 'src/Logo.svg': '', 'src/lib/Util.mts': '' };
const fixes = async (name, text, more) =>
  (await findingsOf({ ...TREE, ...more, [`src/${name}`]: text })).map((finding) =>
    finding.replace(`error reference-case src/${name} -> `, ''),
  );

test.each([
  [
    'a.ts',
    "import './navbar'; export { a } from './deck'; import b = require('./navbar.js');",
    ['./NavBar', './Deck', './NavBar.js'],
  ],
  ['a.ts', "import('./lib/util.mjs', { with: {} }); type A = typeof import('./deck/');", ['./lib/Util.mjs', './Deck/']],
  [
    'a.js',
    "new URL('logo.svg', import.meta.url); new URL('./logo.svg', base); import u from './logo.svg?raw';",
    ['Logo.svg', './Logo.svg?raw', 'warning string-path-case src/a.js -> ./Logo.svg'],
  ],
  ['a.js', "x.require('./navbar'); require('./navbar' + y); import(`./navbar${z}`); Array.from('./navbar');", []],
  ['a.js', "const r = /import '.\\/navbar'/; const d = a / b; require.resolve('./navbar');", ['./NavBar']],
  ['a.ts', "declare module './navbar' {} declare module 'navbar' {} export {};", ['./NavBar']],
  ['a.ts', Buffer.from('<?xml version="1.0"?><TS>it\'s from "./navbar"</TS>', 'utf16le').swap16(), []],
  ['a.tsx', '<?xml version="1.0"?><tileset name="from"><image source="a.png"></tileset>', []],
  ['a.jsx', "const a = <p>import './navbar' isn't code</p>; require('./deck');", ['./Deck']],
  ['a.tsx', 'interface A { f: <T>(x: T) => T }\nconst b = () => import(`./navbar`);', ['./NavBar']],
  ['a.ts', "const a = <Foo>b; @dec class C {}\nimport './navbar';", ['./NavBar']],
  [
    'a.svelte',
    '<!-- <script>import "./deck"</script> --><script lang="ts">import "./navbar"</script>{#if a < b}',
    ['./NavBar'],
  ],
  ['a.astro', "---\nimport './navbar';\n---\n<p>it's</p><script>import './deck'</script>", ['./NavBar', './Deck']],
  ['a.vue', '<script src="./navbar.tsx"></script>', ['./NavBar.tsx']],
  ['a.ts', '<?xml version="1.0"?><TS>it\'s from "./navbar"</TS>', []],
])('%s: %s', async (name, text, expected) => expect(await fixes(name, text)).toEqual(expected));

const FILLER = 'let a = [1, 2, 3, 4, 5, 6, 7, 8, 9];\n'.repeat(3);

test.each([
  "import/**/'./navbar'",
  "export * from // here\n'./navbar'",
  "import /* a */ ( /* b */ './navbar' )",
  'require\n(`./navbar`)',
  "require /**/ . resolve ( './navbar' )",
  "declare/**/module './navbar' {}",
  "vi\n  .mock('./navbar', () => 1)",
  "jest.requireActual /**/ ('./navbar')",
  "new URL('./navbar.tsx', import . meta . url)",
])('a specifier far below the other imports is found: %j', async (code) => {
  const found = await fixes('a.ts', `import './Deck';\n${FILLER}${code};\n${FILLER}`);
  expect(found).toEqual([expect.stringMatching(/^\.\/NavBar(\.tsx)?$/)]);
});

test('broken code makes a script unreadable only if it may hide a specifier', async () => {
  const start = `import './navbar';\n${FILLER}f('unclosed;\n`;
  expect(await fixes('a.ts', start)).toEqual(['./NavBar']);
  expect(await fixes('a.ts', `${start}import './Deck';\n`)).toContainEqual(expect.stringContaining('file-unreadable'));
});

test('outside the configuration of a bundler, the value of an alias is a string like any other', async () => {
  const text = "build({ alias: { logo: path.resolve(__dirname, './logo.svg') } });";
  expect(await fixes('build.js', text)).toEqual([
    expect.stringMatching(/string-path-case src\/build.js -> .\/Logo.svg/),
  ]);
});

const tsconfig = (compilerOptions, more) => JSON.stringify({ compilerOptions, ...more });

test.each([
  ['paths', { 'tsconfig.json': tsconfig({ paths: { '@/*': ['./none/*', './src/*'] } }) }, '@/navbar', ['@/NavBar']],
  ['baseUrl', { 'jsconfig.json': tsconfig({ baseUrl: 'src' }) }, 'lib/util', ['lib/Util']],
  [
    'a package named like a file',
    { 'jsconfig.json': tsconfig({ baseUrl: 'src' }) },
    'navbar',
    ['warning reference-ambiguous src/a.ts'],
  ],
  [
    'extends',
    {
      'tsconfig.json': tsconfig({}, { extends: ['pkg', './c/base'] }),
      'c/base.json': tsconfig({ baseUrl: '../src', paths: { '~*': ['*'] } }),
    },
    '~deck',
    ['~Deck'],
  ],
  [
    'configDir',
    {
      'tsconfig.json': tsconfig({}, { extends: './c/base' }),
      'c/base.json': tsconfig({ paths: { '@/*': ['${configDir}/src/*'] } }),
    },
    '@/deck',
    ['@/Deck'],
  ],
  [
    'references',
    {
      'tsconfig.json': tsconfig({}, { references: [{ path: './tsconfig.app.json' }] }),
      'tsconfig.app.json': tsconfig({ paths: { '@/*': ['src/*'] } }),
    },
    '@/deck',
    ['@/Deck'],
  ],
  ['a cycle of extends', { 'tsconfig.json': tsconfig({}, { extends: ['./tsconfig', './tsconfig'] }) }, '@/deck', []],
  [
    'imports',
    { 'package.json': JSON.stringify({ imports: { '#ui/*': { default: './src/*.tsx' } } }) },
    '#ui/navbar',
    ['#ui/NavBar'],
  ],
  [
    'a finding in the alias itself',
    { 'tsconfig.json': tsconfig({ paths: { '@/*': ['Src/*'] } }) },
    '@/NavBar',
    ['error reference-case src/a.ts', 'warning reference-case tsconfig.json -> src'],
  ],
])('%s', async (_, files, specifier, expected) =>
  expect(await fixes('a.ts', `import '${specifier}';`, files)).toEqual(expected),
);

test.each([
  ['./NavBar', 'src/ui/Menu.tsx', './ui/Menu'],
  ['./NavBar.js', 'src/Menu.tsx', './Menu.js'],
  ['./NavBar.tsx?x', 'Menu.tsx', '../Menu.tsx?x'],
  ['@/NavBar', 'src/menu/index.tsx', '@/menu'],
  ['@/NavBar', 'other/Menu.tsx', '../other/Menu'],
])('%s follows a move to %s', async (specifier, path, expected) => {
  const files = {
    ...TREE,
    'tsconfig.json': tsconfig({ paths: { '@/*': ['src/*'] } }),
    'src/a.ts': `import '${specifier}';`,
  };
  expect(await findingsAfter(files, { 'src/NavBar.tsx': null, [path]: MODULE })).toEqual([
    `error reference-broken src/a.ts -> ${expected}`,
  ]);
});

test('a new alias reveals a wrong case in an untouched file', async () => {
  const files = {
    ...TREE,
    'tsconfig.json': tsconfig({}, { extends: './base.json' }),
    'base.json': '{}',
    'src/a.ts': "import '@/navbar';",
  };
  const change = { 'base.json': tsconfig({ paths: { '@/*': ['src/*'] } }) };
  expect(await findingsAfter(files, change)).toEqual(['error reference-case src/a.ts -> @/NavBar']);
});
