import { expect, test } from 'vitest';
import { prekBinary } from '../../scripts/lib/prek.js';
import { BAD, BIN, GOOD, HEADER, PROJECT, Repo, run, tempFolder } from '../support/repo.js';

const BASE = { 'Gauge.h': HEADER, 'app.c': GOOD, 'package.json': '{}' };
const tool = (repo, name, args) => run(`${PROJECT}node_modules/.bin/${name}`, args, { cwd: repo.root });

test.each([
  ['no script', {}],
  ['a script with no final newline', { '.husky/pre-commit': 'echo theirs' }],
  [
    'scripts that exit, and read the refs',
    { '.husky/pre-commit': '#!/bin/sh\necho theirs\nexit 0\n', '.husky/pre-push': 'cat > .git/seen\n' },
  ],
])('husky with %s', (_, scripts) => {
  const repo = Repo.create({ ...BASE, ...scripts })
    .clone('--bare')
    .clone();
  tool(repo, 'husky', []);
  const before = repo.snapshot('.husky');
  repo.install().install();
  expect(repo.read('.husky/pre-commit').match(/launcher/g)).toHaveLength(1);

  expect(repo.stage({ 'a.c': GOOD }).tryGit(['commit', '-qm', 'x'])).toMatchObject({
    status: 0,
    output: '.husky/pre-commit' in scripts ? 'theirs\n' : '',
  });
  expect(repo.tryGit(['push', '-q']).status).toBe(0);
  if ('.husky/pre-push' in scripts) expect(repo.read('.git/seen')).toContain(repo.head());
  expect(repo.stage({ 'b.c': BAD }).tryGit(['commit', '-qm', 'x'])).toMatchObject({
    status: 1,
    output: expect.stringContaining('b.c:1:11'),
  });
  expect(repo.commit().tryGit(['push', '-q'])).toMatchObject({
    status: 1,
    output: expect.stringContaining('b.c:1:11'),
  });
  repo.casegate('uninstall');
  expect(repo.snapshot('.husky')).toEqual(before);
});

test('lint-staged, in parallel chunks, and what it cannot see', () => {
  const repo = Repo.create({
    ...BASE,
    'gauge.h': HEADER,
    'low.c': BAD,
    '.lintstagedrc': JSON.stringify({ '*': `node "${BIN}" check-staged` }),
  });
  const lintStaged = () => tool(repo, 'lint-staged', ['--max-arg-length', '200']);
  repo.stage({ 'gauge.h': null });
  expect([lintStaged().status, repo.casegate('check-staged').status]).toEqual([0, 1]);

  repo
    .commit({ 'low.c': GOOD })
    .stage(Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`u${index}.c`, GOOD])));
  expect(lintStaged().status).toBe(0);
  repo.stage({ 'u7.c': BAD });
  const { status, output } = lintStaged();
  expect([status, output.match(/u7\.c:1:11/g)]).toEqual([1, ['u7.c:1:11']]);
});

test('installing after the pre-commit framework has moved the hook aside makes no loop', () => {
  const repo = Repo.create({ ...BASE, '.pre-commit-config.yaml': 'repos: []\n' }).install();
  const env = { PREK_HOME: tempFolder() };
  expect(run(prekBinary(), ['install'], { cwd: repo.root, env }).status).toBe(0);
  const { output } = repo.install().stage({ 'b.c': BAD }).tryGit(['commit', '-qm', 'x'], { env });
  expect(output.match(/b\.c:1:11/g)).toHaveLength(1);
});
