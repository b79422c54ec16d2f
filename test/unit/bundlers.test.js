import { expect, test } from 'vitest';
import { findingsAfter, findingsOf } from '../support/memory.js';

const TREE = { 'web/package.json': '{}', 'web/src/parts/Valve.vue': '<template/>' };
const vite = (alias) => ({ 'web/vite.config.ts': `export default defineConfig({ resolve: { alias: ${alias} } });` });
const importing = (specifier) => ({ 'web/main.js': `import '${specifier}';` });
const BLOCKED = ['error reference-case web/main.js -> @/parts/Valve'];

test.each([
  vite("{ '@': fileURLToPath(new URL('./src', import.meta.url)) }"),
  vite("{ '@/': `${path.resolve(import.meta.dirname, 'src')}/` }"),
  vite("{ '@': '/src' }"),
  vite("[{ find: '@', replacement: resolve('src') }]"),
  vite("[{ find: /^@\\//, replacement: __dirname + '/src/' }]"),
  {
    'web/build/webpack.base.js':
      "function at(d) { return join(__dirname, '..', d) }\nx = { alias: { '@': at('src') } };",
  },
  { 'web/vue.config.js': "const top = process.cwd(); c.resolve.alias.set('a', 'b').set('@', path.join(top, 'src'));" },
])('%j', async (config) =>
  expect(await findingsOf({ ...TREE, ...config, ...importing('@/parts/valve') })).toEqual(BLOCKED),
);

test.each([
  vite("{ '@': 'src' }"),
  vite("{ '@$': '/src' }"),
  vite("{ '@': path.resolve(elsewhere, 'src') }"),
  { 'web/options.js': "parse({ alias: { '@': './Src' } });" },
  { 'vite.config.js': "export default { alias: { '@': './web/src' } };" },
])('an alias that is not followed: %j', async (config) =>
  expect(await findingsOf({ ...TREE, ...config, ...importing('@/parts/valve') })).toEqual([]),
);

test('a new alias reveals a wrong case in an untouched file', async () =>
  expect(
    await findingsAfter({ ...TREE, ...vite('{}'), ...importing('@/parts/valve') }, vite("{ '@': '/src' }")),
  ).toEqual(BLOCKED));

test('an import follows its file, and an alias its folder', async () => {
  const tree = { ...TREE, ...vite("{ '@': resolve(__dirname, 'src') }"), ...importing('@/parts/Valve.vue') };
  const moved = (to) => findingsAfter(tree, { 'web/src/parts/Valve.vue': null, [to]: '<template/>' });
  expect(await moved('web/src/Tap.vue')).toEqual(['error reference-broken web/main.js -> @/Tap.vue']);
  expect(await moved('web/app/parts/Valve.vue')).toEqual([
    'error reference-broken web/main.js',
    'warning reference-broken web/vite.config.ts -> app',
  ]);
});

test.each([
  ['@sveltejs/kit', 'src/lib', '$lib'],
  ['@vue/cli-service', 'src', '@'],
])('%s needs no configuration to call %s %s', async (name, folder, alias) => {
  const tree = { [`web/${folder}/Tap.js`]: '', 'web/package.json': '{}', ...importing(`${alias}/tap`) };
  const change = { 'web/package.json': JSON.stringify({ devDependencies: { [name]: '*' } }) };
  expect(await findingsOf(tree)).toEqual([]);
  expect(await findingsAfter(tree, change)).toEqual([`error reference-case web/main.js -> ${alias}/Tap`]);
});

const withPage = (text) => ({
  ...TREE,
  ...vite("{ '@': '/src' }"),
  'web/src/Logo.svg': '<svg/>',
  'web/Page.vue': text,
});

test.each([
  ['<template><img src="@/logo.svg"></template>', ['@/Logo.svg']],
  ['<template><use xlink:href="~@/logo.svg#top"/></template>', ['@/Logo.svg#top']],
  [`<template><Card :icon="big ? require('@/logo.svg') : none"/></template>`, ['@/Logo.svg']],
  ["<style>a { background: url('~@/logo.svg') } /* url(@/logo.svg) */</style>", ['@/Logo.svg']],
  ['<script src="@/parts/valve.vue"></script>', ['@/parts/Valve.vue']],
  [`<template><!-- <img src="@/logo.svg"> --><p title="require('@/logo.svg')"/></template>`, []],
])('%s', async (text, fixes) =>
  expect(await findingsOf(withPage(text))).toEqual(fixes.map((fix) => `error reference-case web/Page.vue -> ${fix}`)),
);

test('a picture in a template is followed through its alias', async () => {
  const change = { 'web/src/Logo.svg': null, 'web/src/art/Mark.svg': '<svg/>' };
  expect(await findingsAfter(withPage('<img src="~@/Logo.svg">'), change)).toEqual([
    'error reference-broken web/Page.vue -> @/art/Mark.svg',
  ]);
});
