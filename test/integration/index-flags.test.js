import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { mayAssumeUnchanged } from '../../src/incremental/index-flags.ts';
import { Repo } from '../support/repo.js';

/** Every length of padding, a folder named like an extension, and a path that shares little with the next one. */
const PATHS = [...Array.from({ length: 9 }, (_, at) => `a${'b'.repeat(at)}.c`), `link/${'x'.repeat(130)}.c`, 'z.c'];
const FILES = Object.fromEntries(PATHS.map((path) => [path, 'int a;\n']));

const answerIn = (repo, idLength = 20) => mayAssumeUnchanged(repo.path('.git', 'index'), idLength);

describe.each([
  ['sha1', 20],
  ['sha256', 32],
])('with %s', (format, idLength) => {
  test.each([2, 3, 4])('an index flag is found in an index of version %i, and only where it is set', (version) => {
    const repo = Repo.create(FILES, { args: [`--object-format=${format}`] });
    // This flag needs version 3, and makes its entry longer.
    if (version > 2) repo.git('update-index', '--skip-worktree', PATHS[2]);
    repo.git('update-index', `--index-version=${version}`);
    expect([fs.readFileSync(repo.path('.git', 'index'))[7], answerIn(repo, idLength)]).toEqual([version, false]);
    for (const path of [PATHS[0], PATHS.at(-1)]) {
      repo.git('update-index', '--assume-unchanged', path);
      expect(answerIn(repo, idLength)).toBe(true);
      repo.git('update-index', '--no-assume-unchanged', path);
      expect(answerIn(repo, idLength)).toBe(false);
    }
  });
});

test('a split index is left to Git, since its flags may be in the shared file', () => {
  const repo = Repo.create(FILES);
  repo.git('update-index', '--assume-unchanged', 'z.c');
  repo.git('update-index', '--split-index');
  expect(answerIn(repo)).toBe(true);
});

test('an index that is cut short or missing is left to Git', () => {
  const repo = Repo.create(FILES);
  const file = repo.path('.git', 'index');
  const whole = fs.readFileSync(file);
  for (const length of [0, 10, 12, 100, whole.length - 1]) {
    fs.writeFileSync(file, whole.subarray(0, length));
    expect(answerIn(repo)).toBe(true);
  }
  fs.rmSync(file);
  expect(answerIn(repo)).toBe(true);
});
