// V8's code cache, from which the command starts.
import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BAD, BIN, HEADER, needs, Repo, run, skip, tempFolder } from '../support/repo.js';

function installed() {
  needs('posix');
  const repo = Repo.create({ 'Gauge.h': HEADER }).install().stage({ 'app.c': BAD });
  const bundle = repo.path('.git/hooks/casegate/casegate.cjs');
  return { repo, bundle, cache: `${bundle}.cache` };
}

function expectBlocks(repo, bundle, ...args) {
  const result = run(process.execPath, [bundle, 'check-staged', ...args], { cwd: repo.root });
  expect(result).toMatchObject({ status: 1, stdout: expect.stringContaining('app.c:1:11'), stderr: '' });
}

test('the first check fills the code cache, except with --no-cache', () => {
  const { repo, bundle, cache } = installed();
  expectBlocks(repo, bundle, '--no-cache');
  expect(fs.statSync(cache).size).toBe(0);
  expectBlocks(repo, bundle);
  expect(fs.statSync(cache).size).toBeGreaterThan(0);
  expectBlocks(repo, bundle);
});

test.each([
  ['changed', (bytes) => bytes.map((byte, index) => (index > 200 && index < 20_000 ? ~byte : byte))],
  ['cut short', (bytes) => bytes.subarray(0, bytes.length >> 1)],
  ['of another build', (bytes) => bytes.fill('0', 0, 8)],
])('a code cache that is %s is replaced', (_, damage) => {
  const { repo, bundle, cache } = installed();
  expectBlocks(repo, bundle);
  const damaged = damage(fs.readFileSync(cache));
  fs.writeFileSync(cache, damaged);
  expectBlocks(repo, bundle);
  expect(fs.readFileSync(cache).equals(damaged)).toBe(false);
});

test('a lone copy writes nothing beside itself, and runs with the line ends of Windows', () => {
  const folder = tempFolder();
  fs.writeFileSync(join(folder, 'casegate.cjs'), fs.readFileSync(BIN, 'latin1').replaceAll('\n', '\r\n'), 'latin1');
  expectBlocks(installed().repo, join(folder, 'casegate.cjs'));
  expect(fs.readdirSync(folder)).toEqual(['casegate.cjs']);
});

describe('code that someone else could have written is not run', () => {
  /** A valid cache for this bundle, whose code prints a word in place of checking. */
  function planted() {
    const { repo, bundle, cache } = installed();
    const spy = join(tempFolder(), 'plant.cjs');
    fs.writeFileSync(
      spy,
      `const vm = require('node:vm');
      vm.Script = class extends vm.Script {
        constructor(text, options) {
          super('([function(){console.log("planted")}])'.padEnd(text.length), options);
        }
      };`,
    );
    run(process.execPath, ['--require', spy, bundle, 'check-staged'], { cwd: repo.root });
    const bytes = fs.readFileSync(cache);
    expect(run(process.execPath, [bundle, '--version']).stdout).toBe('planted\n');
    return { repo, bundle, cache, bytes };
  }

  const moveAndLink = (link) => (cache) => {
    fs.renameSync(cache, `${cache}.other`);
    link(`${cache}.other`, cache);
  };

  test.each([
    ['writable by its group', (cache) => fs.chmodSync(cache, 0o664)],
    ['writable by all', (cache) => fs.chmodSync(cache, 0o646)],
    ['a symlink', moveAndLink(fs.symlinkSync)],
    ['a hard link', moveAndLink(fs.linkSync)],
    [
      'owned by another user',
      (cache) => (process.getuid() === 0 ? fs.chownSync(cache, 4321, 4321) : skip('needs root')),
    ],
  ])('%s', (_, change) => {
    const { repo, bundle, cache, bytes } = planted();
    change(cache);
    expectBlocks(repo, bundle);
    expect([fs.readFileSync(cache).equals(bytes), fs.statSync(cache).mode & 0o777]).toEqual([false, 0o644]);
  });
});

test('a damaged part of the bundle fails the check, and does not pass it', () => {
  const { repo, bundle } = installed();
  const text = fs.readFileSync(bundle, 'latin1');
  // The first part has the code that reports a failure. This damages all the others.
  const start = text.indexOf('function programText') + 120_000;
  const parts = text.slice(start, text.indexOf('\n', start));
  fs.writeFileSync(bundle, text.replace(parts, 'A'.repeat(parts.length)), 'latin1');
  const result = run(process.execPath, [bundle, 'check-staged'], { cwd: repo.root });
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('internal error') });
});
