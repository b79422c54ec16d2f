import fc from 'fast-check';
import { expect, test } from 'vitest';
import { commitStream } from '../../scripts/lib/sandbox.js';
import { Repository } from '../../src/sources/git/repository.ts';
import { diffFolders } from '../../src/tree/diff.ts';
import { Repo } from '../support/repo.js';

const name = fc.constantFrom('a', 'A', 'a.h', 'a-b', 'b', 'é');
const path = fc.array(name, { minLength: 1, maxLength: 3 }).map((names) => names.join('/'));
const commit = fc.array(fc.tuple(path, fc.constantFrom('1', '2', '3', null, null)), { minLength: 1, maxLength: 6 });
const COUNT = 60;

test('trees that are derived from one another, in any order, list and differ as Git says', async () => {
  const repo = Repo.create();
  repo.git('config', 'core.ignoreCase', 'false');
  const commits = fc.sample(commit, { seed: 1, numRuns: COUNT });
  repo.pipe(commits.map((files) => commitStream('refs/heads/main', files)).join(''), 'fast-import', '--quiet');
  const ids = repo.git('rev-list', 'main').trim().split('\n');
  const records = (...args) =>
    repo
      .git(...args)
      .split('\0')
      .filter(Boolean);
  const order = fc.sample(fc.nat(COUNT - 1), { seed: 2, numRuns: COUNT }).map((index) => ids[index]);

  await Repository.use({ cwd: repo.root }, async (repository) => {
    const trees = [];
    for (const id of order) trees.push(await repository.tree(id));
    for (const [at, id] of order.entries()) {
      const [tree, other] = [trees[at], at >> 1];
      const { added, removed, modified } = diffFolders(trees[other].root, tree.root);
      const files = [...added, ...removed, ...modified].filter(({ kind }) => kind === 'file');
      expect(files.map(({ path }) => path).sort()).toEqual(
        records('diff-tree', '-r', '-z', '--name-only', order[other], id).sort(),
      );
      const listed = records('ls-tree', '-r', '-t', '-z', id).map((record) => record.split(/\s/).slice(2));
      expect(listed.map(([, path]) => [tree.get(path)?.id, path])).toEqual(listed);
      expect(tree.root.size).toBe(listed.length);
      expect(tree.entries().map(({ id, path }) => [id, path])).toEqual(listed);
    }
  });
});
