import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BAD, brief, GOOD, HEADER, Repo, tempFolder } from '../support/repo.js';

const FILES = { 'src/Gauge.h': HEADER, 'src/main.c': BAD };

/** A work tree with no `.git` of its own, and the folder of its repository. */
function detached(parent) {
  const root = join(parent, 'tree');
  fs.mkdirSync(root);
  const repo = Repo.create(FILES, { root });
  const gitDir = join(tempFolder(), 'store');
  fs.renameSync(repo.path('.git'), gitDir);
  return { repo, store: new Repo(gitDir) };
}

describe.each([
  ['in no repository', () => tempFolder()],
  ['in another repository, which ignores its files', () => Repo.create({ '.gitignore': '*.c\n' }).root],
])('a work tree %s', (_, parent) => {
  test.each(['core.worktree', 'GIT_WORK_TREE'])('is checked and fixed from the Git directory, by %s', (setting) => {
    const { repo, store } = detached(parent());
    const env = setting === 'GIT_WORK_TREE' ? { GIT_WORK_TREE: repo.root } : {};
    if (setting === 'core.worktree') store.git('config', setting, repo.root);
    for (const cache of [[], ['--no-cache']]) {
      const { stdout } = store.casegate(['check', '--worktree', '--format', 'json', ...cache], { env });
      expect(JSON.parse(stdout).findings.map(brief)).toEqual(['error reference-case src/main.c -> Gauge.h']);
    }
    expect(store.casegate(['fix', '--all'], { env })).toMatchObject({ status: 0 });
    expect([repo.read('src/main.c'), store.git('show', ':src/main.c')]).toEqual([GOOD, GOOD.trim()]);
  });
});
