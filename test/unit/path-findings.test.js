import { expect, test } from 'vitest';
import { pathFindingsIn } from '../../src/check/path-findings.ts';
import { Config } from '../../src/config/config.ts';
import { introduced, treeOf } from '../support/memory.js';

test('the path findings of each folder add up to those of the tree', async () => {
  const names = ['CMakelists.txt', 'aux.c', 'a/x.h', 'a/X.h', 'A/b/c?d', 'A/b/Gui.cs', 'A/b/GUI.cs.meta'];
  const tree = treeOf(Object.fromEntries(names.map((name) => [name, ''])));
  const inShort = (findings) => findings.map(({ rule, path }) => `${rule} ${path}`).sort();
  const findingsIn = (...folders) => inShort(pathFindingsIn(tree, folders, new Config({})));
  expect(findingsIn('', 'a', 'A', 'A/b', 'gone')).toEqual(inShort(await introduced(undefined, tree)));
  expect(findingsIn('A/b')).toEqual(['tool-name-case A/b/GUI.cs.meta', 'windows-name A/b/c?d']);
});
