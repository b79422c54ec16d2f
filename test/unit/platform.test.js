import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { wordsMeant } from '../../src/platform/arguments.js';
import { forDisk, retrying } from '../../src/platform/files.js';
import { commandLine } from '../../src/platform/shell.js';
import { encodePath } from '../../src/text/path-bytes.js';
import { needs, run } from '../support/repo.js';

describe('a command line', () => {
  test.for([
    [['casegate', 'fix', '--since', 'HEAD~2'], 'casegate fix --since HEAD~2'],
    [['casegate', 'mv', "it's a.h", 'R&D/b.h'], `casegate mv "it's a.h" "R&D/b.h"`],
    [['casegate', 'fix', '@x', 'a,b', 'HEAD^', '50%.h'], 'casegate fix "@x" "a,b" "HEAD^" "50%.h"'],
    [['node', 'C:\\My Work\\casegate.cjs'], 'node "C:/My Work/casegate.cjs"'],
    [
      ['C:\\Program Files (x86)\\node.exe', '\\\\host\\share\\c.cjs'],
      'C:/"Program Files (x86)"/node.exe //host/share/c.cjs',
    ],
  ])('for the shells of Windows: %j', ([words, line]) => {
    expect(commandLine(words, true)).toBe(line);
  });

  test.for(['$a', '%PATH%', 'a`b', 'a"b', 'a!b', 'a\u201db', 'a\tb', 'a\\', ''])(
    'has no form of %j that works in every shell of Windows',
    (word) => {
      expect(commandLine(['casegate', word], true)).toBeUndefined();
    },
  );

  test('gives sh every word as it is', () => {
    needs('posix');
    const unit = fc.constantFrom(...'a -\'"`$\\%!*~#=;\n\t\u00e9', '\udce9');
    const words = fc.sample(fc.string({ unit }), { seed: 1, numRuns: 300 }).filter((word) => !word.endsWith('\n'));
    const line = commandLine(['printf', '%s\\0', ...words]);
    expect(line).not.toMatch(/[`\n\t]/);
    expect(run('sh', ['-c', line], { encoding: 'buffer' }).stdout).toEqual(encodePath(`${words.join('\0')}\0`));
  });
});

test('a path goes to node:fs as a string, which may be long on Windows', () => {
  expect(forDisk('src/\u00e9.h')).toBe('src/\u00e9.h');
});

test('a write is tried again while the file is held, and for no other reason', () => {
  const failingWith = (codes) => () => {
    if (codes.length > 0) throw Object.assign(new Error(codes[0]), { code: codes.shift() });
    return 'written';
  };
  expect(retrying(failingWith(['EBUSY', 'EBUSY']))).toBe('written');
  expect(() => retrying(failingWith(['ENOSPC']))).toThrow('ENOSPC');
});

describe('a backslash before a closing quote', () => {
  test.for([
    [
      ['true-path', '.\\My Work"'],
      ['true-path', '.\\My Work\\'],
    ],
    [
      ['-C', 'C:\\My Work" check --worktree '],
      ['-C', 'C:\\My Work\\', 'check', '--worktree'],
    ],
    [
      ['check', ':/say "hi"'],
      ['check', ':/say "hi"'],
    ],
  ])('is restored on Windows: %j', ([given, meant]) => {
    expect([wordsMeant(given, true), wordsMeant(given, false)]).toEqual([meant, given]);
  });

  test('is an error where the later words cannot be recovered', () => {
    expect(() => wordsMeant(['-C', 'C:\\Work" check --config my', 'rules.json'], true)).toThrow('"C:\\Work\\"');
  });
});
