// The limits on references and findings.
import { expect, test } from 'vitest';
import { push, serverAndClone } from '../support/hooks.js';
import { BAD, expectCouldNotCheck, GOOD, HEADER, Repo, tempFolder } from '../support/repo.js';

/** Commits 10^levels paths that share one blob, with one tree object for each level. */
function commitCopies(repo, text, levels) {
  const tree = (row) => repo.pipe(Array.from({ length: 10 }, (_, index) => `${row(index)}\n`).join(''), 'mktree');
  const blob = repo.pipe(text, 'hash-object', '-w', '--stdin');
  let id = tree((index) => `100644 blob ${blob}\tf${index}.c`);
  for (let level = 1; level < levels; level++) id = tree((index) => `040000 tree ${id}\td${index}`);
  const root = repo.pipe(`${repo.git('ls-tree', 'HEAD')}\n040000 tree ${id}\tcopies\n`, 'mktree');
  repo.git('update-ref', 'HEAD', repo.git('commit-tree', '-p', 'HEAD', '-m', 'copies', root));
  return repo;
}

test.each([
  ['findings', '#include <Stdio.h>\n', 3],
  ['references', '#include <stdio.h>\n', 4],
])('a tiny push with millions of %s is refused within a small heap', (what, line, levels) => {
  const { server, repo } = serverAndClone();
  server.install('--server');
  const env = { NODE_OPTIONS: '--max-old-space-size=400' };
  const { status, output } = push(commitCopies(repo, line.repeat(1000), levels), { env });
  expect([status, output]).toEqual([1, expect.stringMatching(`more than \\d+ ${what}.* casegate.max`)]);
});

test("Git's configuration sets each limit, and an option comes before it", () => {
  const repo = Repo.create({ 'Gauge.h': HEADER, 'a.c': BAD.repeat(3), 'b.c': GOOD });
  repo.git('config', 'casegate.maxFindings', '2');
  for (const args of [[], ['--no-cache'], ['--worktree']])
    expectCouldNotCheck(repo.casegate(['check', ...args]), /more than 2 findings/);
  expect(repo.findings('check', '--max-findings', '3')).toHaveLength(3);
  repo.git('config', 'casegate.maxReferences', '3');
  expectCouldNotCheck(repo.casegate(['check', '--no-cache']), /more than 3 references/);
  repo.git('config', 'casegate.maxFindings', 'many');
  expectCouldNotCheck(repo.casegate('check'), /casegate.maxFindings must be a number/);
});

test('old findings do not count, and the findings of paths do', () => {
  const repo = Repo.create({ 'Gauge.h': HEADER, 'a.c': BAD.repeat(3) }).stage({ 'a.c': BAD.repeat(4) });
  expect(repo.findings('check-staged', '--max-findings', '1')).toHaveLength(1);
  repo.stage({ 'a...b': '' });
  expectCouldNotCheck(repo.casegate(['check-staged', '--max-findings', '1']), /more than 1 findings/);
});

test('a folder with no Git takes the options', () => {
  const folder = new Repo(tempFolder()).write({ 'Gauge.h': HEADER, 'a.c': BAD.repeat(3) });
  expectCouldNotCheck(folder.casegate(['check', '--worktree', '--max-references', '2']), /more than 2 references/);
});
