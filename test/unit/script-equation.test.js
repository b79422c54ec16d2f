// The incremental layer must notice every file that can change what a specifier means.
import { expect, test } from 'vitest';
import { seededRandom } from '../../scripts/lib/sandbox.js';
import { introduced, treeOf } from '../support/memory.js';
import { subtract } from '../support/projects.js';

const RUNS = Number(process.env.CASEGATE_RUNS ?? 400);
const json = JSON.stringify;

const STARTS = ['./', '../', '@/', '$lib/', '#x/', 'kit/', '', './lib/', './Lib/', './lib/../'];
const SPECIFIERS = [
  ...STARTS.flatMap((start) => ['tap', 'Tap', 'tap.js'].map((name) => start + name)),
  ...['.', '..', './lib', './Lib/', '@', 'kit', 'main'],
];
const SCRIPT = SPECIFIERS.map((specifier) => `require('${specifier}');\n`).join('');
const MODULES = ['tap', 'Tap', 'index', 'Index', 'lib', 'kit', 'Kit'].flatMap((stem) =>
  ['.js', '.ts', '.d.ts', '.cjs', '.vue', '.ios.ts', '_tv.ts'].map((ending) => stem + ending),
);
const COMPILER_OPTIONS = [
  {},
  { baseUrl: '.' },
  { baseUrl: 'lib', paths: { '@/*': ['*'], main: ['tap'] } },
  { paths: { '@/*': ['./src/*', './lib/*'], 'kit/*': ['./lib/*'], kit: ['./Lib'] } },
  { paths: { '@/*': ['./*/index'], '*': ['../lib/*'] } },
  { rootDirs: ['src', 'lib'] },
  { rootDirs: ['.', 'lib'], moduleSuffixes: ['_tv', ''] },
];
const CONFIGS = [
  ...COMPILER_OPTIONS.map((compilerOptions) => json({ compilerOptions })),
  ...['./base.jsonc', '../base.jsonc', './Base.jsonc', './lib/tsconfig'].map((path) => json({ extends: path })),
  ...['./lib', './base.jsonc', './src'].map((path) => json({ references: [{ path }] })),
  json({ include: ['../src'], compilerOptions: { baseUrl: '.' } }),
];
const SETTINGS = {
  'tsconfig.json': CONFIGS,
  'base.jsonc': CONFIGS,
  'package.json': [
    {},
    { main: 'tap' },
    { imports: { '#x/*': './lib/*.js' } },
    { dependencies: { kit: '1', tap: '1' } },
    { dependencies: { kit: 'workspace:*', '@sveltejs/kit': '1' } },
  ].map((manifest) => json(manifest)),
  'vite.config.js': ['{}', "{ '@': '/src' }", "{ '@': resolve(__dirname, 'lib'), main: './lib/tap' }"].map(
    (alias) => `export default { alias: ${alias} };`,
  ),
  '.gitignore': ['', 'tap.js\n'],
};
const FOLDERS = ['', '', 'src/', 'lib/', 'src/lib/', 'build/', 'src/tap/'];

test('a change to modules or their settings introduces all that the tip has, less what the base had', async () => {
  let inUntouchedFiles = 0;
  for (let seed = 1; seed <= RUNS; seed++) {
    const random = seededRandom(Math.imul(seed, 0x9e3779b1));
    const any = (list) => list[Math.floor(random() * list.length)];
    const anyFile = () => {
      const name = any(random() < 0.5 ? MODULES : Object.keys(SETTINGS));
      return [any(FOLDERS) + name, any(SETTINGS[name] ?? [''])];
    };
    const files = Object.fromEntries(Array.from({ length: 16 }, anyFile));
    const scripts = { 'a.ts': SCRIPT, 'src/a.ts': SCRIPT, 'src/b.js': SCRIPT };
    const old = any(Object.keys(files));
    const edited = any(SETTINGS[old.split('/').at(-1)] ?? [null]);
    const change = Object.fromEntries([any([anyFile(), [old, null], [old, edited]])]);

    const base = treeOf({ ...files, ...scripts });
    const tip = treeOf(change, base);
    const aboutReferences = (findings) => findings.filter(({ rule }) => rule.startsWith('reference-'));
    const found = aboutReferences(subtract(await introduced(base, tip)));
    const all = aboutReferences(subtract(await introduced(undefined, tip), await introduced(undefined, base)));
    expect(found, `${json(change)} over ${json(files)}`).toEqual(all);
    inUntouchedFiles += found.filter(({ path }) => path in scripts).length;
  }
  expect(inUntouchedFiles).toBeGreaterThan(RUNS / 10);
});
