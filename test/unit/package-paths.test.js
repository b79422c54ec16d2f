import { expect, test } from 'vitest';
import { findingsAfter, findingsOf } from '../support/memory.js';

const TREE = { 'lib/valve.js': 'valve();\n', 'lib/valve.d.ts': 'type A = 1;\n', 'index.js': 'start();\n' };
const withPackage = (json) => ({ ...TREE, 'package.json': JSON.stringify(json) });
const short = (findings) => findings.map((finding) => finding.replace(/reference-\w+ package.json /, ''));

test.each([
  [{ name: 'Lib', description: 'Index', main: 'lib/Valve' }, ['error -> lib/valve']],
  [{ main: 'Index.js' }, ['warning -> index.js']],
  [{ main: 'lib\\valve.js' }, ['error -> lib/valve.js']],
  [{ main: 'dist/Valve.js', browser: { Lib: false } }, []],
  [{ types: './Lib/valve.d.ts', bin: { Tap: 'INDEX.js' } }, ['error -> ./lib/valve.d.ts', 'error -> index.js']],
  [
    { exports: { './Lib': { node: ['./lib/Valve.js'] }, './*': './Lib/*.js' } },
    ['error -> ./lib/valve.js', 'error -> ./lib'],
  ],
  [{ dependencies: { a: 'file:./Lib', b: 'Lib' }, workspaces: ['LIB/*'] }, ['error -> ./lib', 'warning -> lib']],
])('%j', async (json, expected) => expect(short(await findingsOf(withPackage(json)))).toEqual(expected));

test.each([
  [{ main: 'lib/valve' }, 'lib/valve.js', 'src/tap.js', ['error -> src/tap']],
  [{ exports: './lib/valve.js' }, 'lib/valve.js', 'tap.js', ['error -> ./tap.js']],
  [{ bin: 'lib/valve.js' }, 'lib/valve.js', 'src/valve.ts', ['warning reference-broken package.json']],
  [{ main: 'index.js' }, 'index.js', 'app.js', ['error -> app.js']],
  [{ main: 'index.js', private: true }, 'index.js', 'app.js', ['warning -> app.js']],
  [{ main: 'index.js', scripts: { 'start:web': 'node app.js' } }, 'index.js', 'app.js', ['warning -> app.js']],
])('%j, when %s becomes %s', async (json, from, to, expected) =>
  expect(short(await findingsAfter(withPackage(json), { [from]: null, [to]: TREE[from] }))).toEqual(expected),
);
