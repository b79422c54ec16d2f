import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { packagedFile } from '../../scripts/lib/on-demand.js';
import { prekBinary } from '../../scripts/lib/prek.js';
import { recipe } from '../support/docs.js';
import { BAD, GOOD, HEADER, needs, PROJECT, Repo, run, tempFolder } from '../support/repo.js';

const BASE = { 'Gauge.h': HEADER, 'app.c': GOOD, 'package.json': '{ "type": "module" }', '.gitignore': 'node_modules' };
const NPM = {
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
};

function succeed(program, args, cwd, env) {
  const result = run(program, args, { cwd, env: { ...NPM, ...env } });
  expect(result.status, result.output).toBe(0);
  return result.stdout;
}

const expectBlocks = (repo, env) =>
  expect(repo.stage({ 'bad.c': BAD }).tryGit(['commit', '-qm', 'x'], { env })).toMatchObject({
    status: 1,
    output: expect.stringContaining('bad.c:1:11'),
  });

// A copy of the project, since packing rebuilds dist/, which the other tests are running.
let source;
beforeAll(() => {
  source = Repo.create(undefined, { root: fs.mkdtempSync(join(tmpdir(), 'casegate-source-')) });
  for (const name of fs
    .readdirSync(PROJECT)
    .filter((each) => !['.git', '.husky', 'node_modules', 'dist'].includes(each))) {
    fs.cpSync(join(PROJECT, name), source.path(name), { recursive: true });
  }
  source.git('add', '.');
  source.commit();
});
afterAll(() => fs.rmSync(source.root, { recursive: true }));

test('from npm pack: the command, the recipe for npm, husky, and the typed API', () => {
  const checkout = source.clone();
  fs.symlinkSync(join(PROJECT, 'node_modules'), checkout.path('node_modules'));
  const archive = checkout.path(succeed('npm', ['pack'], checkout.root).trim());
  const origin = Repo.create({ ...BASE, 'package.json': recipe('install.md', '"prepare"') });
  succeed('npm', ['pkg', 'set', 'type=module'], origin.root);
  succeed('npm', ['install', '--save-dev', archive], origin.root);
  origin.git('add', '.');
  const repo = origin.commit().clone();
  succeed('npm', ['ci'], repo.root);
  expectBlocks(repo);

  succeed(`${PROJECT}node_modules/.bin/husky`, [], repo.root);
  succeed(repo.path('node_modules/.bin/casegate'), ['install'], repo.root);
  expect(repo.read('.husky/pre-commit')).toContain('node_modules/casegate/');
  expectBlocks(repo);

  const program = `import { CasegateError, check, truePath, type Finding } from 'casegate';
    const findings: Finding[] = (await check()).findings;
    const failure = await check({ revision: 'nope' }).catch((error: unknown) => error instanceof CasegateError);
    // @ts-expect-error The types are real.
    findings[0].rule satisfies number;
    console.log(JSON.stringify([findings[0].expected, (await check({ revision: 'HEAD' })).passed, await truePath('GAUGE.H'), failure]));`;
  repo.write({ 'use.ts': program });
  succeed(
    `${PROJECT}node_modules/.bin/tsc`,
    ['--strict', '--module', 'nodenext', '--target', 'es2022', 'use.ts'],
    repo.root,
  );
  expect(JSON.parse(succeed(process.execPath, ['use.js'], repo.root))).toEqual([
    'Gauge.h',
    true,
    { status: 'found', path: 'Gauge.h' },
    true,
  ]);
});

test('from a Git URL', () => {
  const repo = Repo.create(BASE);
  succeed('npm', ['install', '--save-dev', `git+file://${source.root}`], repo.root);
  succeed(repo.path('node_modules/.bin/casegate'), ['install'], repo.root);
  expectBlocks(repo);
});

test('from a Git URL, with pnpm', () => {
  const url = `git+${source.url}#${source.head()}`;
  const settings = recipe('install.md', 'allowBuilds').replace('git+URL#COMMIT', url);
  const repo = Repo.create({ ...BASE, 'pnpm-workspace.yaml': settings });
  const pnpm = packagedFile('pnpm@10.34.10', /pnpm\/bin\/pnpm\.cjs$/);
  succeed(process.execPath, [pnpm, 'add', '-D', url, '--store-dir', tempFolder()], repo.root);
  succeed(process.execPath, [pnpm, 'exec', 'casegate', 'install'], repo.root);
  expectBlocks(repo);
});

test('the executables stay out of the package', () => {
  const files = ['dist/casegate.cjs', 'dist/casegate-linux-x64', 'dist/casegate-win-x64.exe'];
  const { scripts, ...manifest } = JSON.parse(source.read('package.json'));
  expect(scripts).toHaveProperty('build:exe');
  const folder = new Repo(tempFolder()).write({ 'package.json': JSON.stringify(manifest) });
  folder.write(Object.fromEntries(files.map((name) => [name, ''])));
  const [packed] = JSON.parse(succeed('npm', ['pack', '--dry-run', '--json'], folder.root));
  expect(packed.files.map(({ path }) => path)).toEqual([files[0], 'package.json']);
});

test.each([
  ['pre-commit', () => (needs('pre-commit'), 'pre-commit')],
  ['prek', prekBinary],
])('as a hook that %s builds', (_, program) => {
  needs('sh-children');
  const config = `repos:\n  - repo: ${source.root}\n    rev: ${source.head()}\n    hooks:\n      - id: casegate\n        language_version: system\n`;
  const repo = Repo.create({ ...BASE, '.pre-commit-config.yaml': config });
  // The scripts that pre-commit's nodeenv writes do not quote its folder, so that one has no space.
  const home = fs.mkdtempSync(join(tmpdir(), 'casegate-home-'));
  onTestFinished(() => fs.rmSync(home, { recursive: true }));
  const env = { ...NPM, PRE_COMMIT_HOME: home, PREK_HOME: tempFolder() };
  succeed(program(), ['install'], repo.root, env);
  expectBlocks(repo, env);
  repo.stage({ 'bad.c': GOOD });
  succeed('git', ['commit', '-qm', 'x'], repo.root, env);
});

test('the demo is blocked, fixes, and passes', () => {
  expect(succeed(process.execPath, ['scripts/demo.js'], PROJECT)).toMatch(
    /reference-case[^]*casegate fix[^]*1 file changed/,
  );
});
