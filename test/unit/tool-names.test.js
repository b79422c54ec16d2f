import { expect, test } from 'vitest';
import { introduced, treeOf } from '../support/memory.js';

const filesAt = (paths) => paths.map((path) => [path, `# ${path.toLowerCase().split('/').at(-1)}\n`]);

async function found(old, added, removed = []) {
  const base = treeOf(Object.fromEntries(filesAt(old)));
  const tip = treeOf(Object.fromEntries([...removed.map((path) => [path, null]), ...filesAt(added)]), base);
  return (await introduced(base, tip))
    .filter(({ rule }) => rule === 'tool-name-case')
    .map(({ severity, path, rename }) => [severity, path, rename?.to].join(' ').trim());
}

test.each([
  ['engine/cmakelists.txt', 'engine/CMakeLists.txt'],
  ['MAKEFILE', 'Makefile'],
  ['Package.json', 'package.json'],
  ['crates/pump/cargo.toml', 'crates/pump/Cargo.toml'],
  ['src/Directory.build.props', 'src/Directory.Build.props'],
])('%s is an error, fixed by a rename', async (path, right) => {
  expect(await found([], [path])).toEqual([`error ${path} ${right}`]);
});

test.each(['DockerFile', 'schemas/Package.json', 'zlib/msdos/MAKEFILE'])('%s may be meant', async (path) => {
  expect(await found([], [path])).toEqual([`warning ${path}`]);
});

test('every spelling that the tool takes is right, and a folder is no file', async () => {
  expect(await found([], ['a/makefile', 'b/nuget.config', 'c/dockerfile', 'MakeFile/rules.txt'])).toEqual([]);
});

test("GitHub's folders", async () => {
  expect(await found([], ['.github/Workflows/a.yml'])).toEqual(['error .github/Workflows .github/workflows']);
  expect(await found([], ['.GitHub/workflows/a.yml'])).toEqual(['error .GitHub .github']);
});

test('an old finding is not reported, even when its file moves', async () => {
  expect(await found(['a/cargo.toml'], ['a/lib.rs'])).toEqual([]);
  expect(await found(['a/cargo.toml'], ['b/cargo.toml'], ['a/cargo.toml'])).toEqual([]);
});

test('removing the right one of two has the wrong one reported', async () => {
  expect(await found(['Makefile', 'MakeFile'], [], ['Makefile'])).toEqual(['error MakeFile Makefile']);
});

test("Unity's twins, whichever of the two is respelled", async () => {
  const pair = ['Assets/Hero.cs', 'Assets/Hero.cs.meta'];
  expect(await found([], pair)).toEqual([]);
  expect(await found(pair, ['Assets/hero.cs'], [pair[0]])).toEqual(['error Assets/Hero.cs.meta Assets/hero.cs.meta']);
  expect(await found(pair, ['Assets/hero.cs.meta'], [pair[1]])).toEqual([`error Assets/hero.cs.meta ${pair[1]}`]);
  expect(await found(['Assets/ui.meta'], ['Assets/UI/a.png'])).toEqual(['error Assets/ui.meta Assets/UI.meta']);
});

test("a .meta file is Unity's only under Assets, or beside others that match their files", async () => {
  expect(await found(['Data.bin'], ['data.bin.meta'])).toEqual([]);
  expect(await found(['Runtime/A.cs', 'Runtime/A.cs.meta', 'Runtime/B.cs'], ['Runtime/b.cs.meta'])).toEqual([
    'error Runtime/b.cs.meta Runtime/B.cs.meta',
  ]);
});
