import { expect, test } from 'vitest';
import { pathFindingsIn } from '../../src/check/path-findings.ts';
import { Config } from '../../src/config/config.ts';
import { introduced, treeOf } from '../support/memory.js';

test('the path findings of each folder add up to those of the tree', async () => {
  const names = [
    'CMakelists.txt',
    'aux.c',
    'a/x.h',
    'a/X.h',
    'A/Assets/c?d',
    'A/Assets/Gui.cs',
    'A/Assets/GUI.cs.meta',
  ];
  const tree = treeOf(Object.fromEntries(names.map((name) => [name, ''])));
  const inShort = (findings) => findings.map(({ rule, path }) => `${rule} ${path}`).sort();
  const findingsIn = (...folders) => inShort(pathFindingsIn(tree, folders, new Config({})));
  expect(findingsIn('', 'a', 'A', 'A/Assets', 'gone')).toEqual(inShort(await introduced(undefined, tree)));
  expect(findingsIn('A/Assets')).toEqual(['tool-name-case A/Assets/GUI.cs.meta', 'windows-name A/Assets/c?d']);
});
