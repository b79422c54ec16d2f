import { expect, test } from 'vitest';
import { IDE_READERS } from '../../src/languages/targets/ide-readers.ts';
import { isBuildFile } from '../../src/languages/targets/index.ts';
import { SCRIPT_READERS } from '../../src/languages/targets/script-readers.ts';
import { Entry, FILE_MODE } from '../../src/tree/entry.ts';

test('a file is a build file exactly if a reader takes it, even with a name like a source', () => {
  const stems = ['Makefile', 'make', 'CMakeLists', 'premake5', 'meson', 'platformio', 'configure', 'Game.Build', 'a'];
  const endings = ['', '.c', '.cc', '.cpp', '.h', '.inc', '.txt', '.cs', '.mk', '.vcxproj'];
  const files = stems.flatMap((stem) => endings.map((ending) => new Entry(stem + ending, FILE_MODE, '')));
  const taken = files.filter((file) => [...SCRIPT_READERS, ...IDE_READERS].some((reader) => reader.reads(file)));
  expect(taken.length).toBeGreaterThan(stems.length);
  expect(files.filter(isBuildFile)).toEqual(taken);
});
