import fs from 'node:fs';
import { expect, test } from 'vitest';
import { commitStream } from '../../scripts/lib/sandbox.js';
import { Session } from '../../src/run/session.ts';
import { stagedReads } from '../support/reads.js';
import { BAD, BIN, GOOD, HEADER, Repo, run, runAsync } from '../support/repo.js';

const FILES = ['listing', 'names'];
const WITH_SCANS = [...FILES, 'scans'];
const broken = (...paths) => paths.map((path) => `error reference-broken ${path} -> Meter.h`);
const ANSWER = broken('d0/u0.c', 'd0/u5000.c');

/** Large enough for every file of the cache, with a rename staged that only the cache's names can trace. */
function renamed() {
  const repo = Repo.create();
  const sources = Array.from({ length: 5100 }, (_, index) => [
    `d${index % 50}/u${index}.c`,
    index % 5000 ? `#include <x${index % 99}.h>\n` : GOOD,
  ]);
  repo.pipe(commitStream('refs/heads/main', [['Gauge.h', HEADER], ...sources]), 'fast-import', '--quiet');
  repo.git('read-tree', 'HEAD');
  return repo.install().stage({ 'Gauge.h': null, 'Meter.h': HEADER });
}

const cacheOf = (repo, ...name) => repo.path('.git', 'casegate', ...name);
const dropCache = (repo) => fs.rmSync(cacheOf(repo), { recursive: true });

async function warmed(files) {
  const repo = Repo.create(files);
  await Session.use({ cwd: repo.root }, (session) => session.warmCache());
  return repo;
}

test('install warms the cache, and the cache follows later commits', () => {
  const repo = renamed();
  expect(fs.readdirSync(cacheOf(repo))).toEqual(WITH_SCANS);
  expect(repo.briefs()).toEqual(ANSWER);
  repo.stage({ 'Gauge.h': HEADER, 'Meter.h': null }).commit({ 'd7/u7.c': GOOD, 'd0/u0.c': '', 'new/a.c': GOOD });
  expect(repo.stage({ 'Gauge.h': null, 'Meter.h': HEADER }).briefs()).toEqual(
    broken('d0/u5000.c', 'd7/u7.c', 'new/a.c'),
  );
});

test('with the cache, files that have nothing to do with the change are not read', () => {
  const repo = renamed();
  const reads = (...args) => {
    const log = repo.path('.git', 'packs.log');
    fs.rmSync(log, { force: true });
    repo.casegate(['check-staged', ...args], { env: { GIT_TRACE_PACK_ACCESS: log } });
    return fs.readFileSync(log, 'utf8').split('\n').length;
  };
  expect(reads()).toBeLessThan(reads('--no-cache') - 99);
});

test('damage never changes the answer, and is repaired', () => {
  const repo = renamed();
  const flip = (at) => (bytes) =>
    bytes.map((byte, index) => (index === (at < 0 ? bytes.length + at : at) ? ~byte : byte));
  const damages = {
    'wrong length': flip(0),
    corrupt: flip(40),
    'corrupt at the end': flip(-9),
    'from another version': flip(-1),
    truncated: (bytes) => bytes.subarray(0, bytes.length >> 1),
    empty: () => '',
    zeroed: (bytes) => Buffer.from(bytes).fill(0, 8),
  };
  for (const [name, damage] of Object.entries(damages)) {
    const damaged = FILES.map((file) => {
      fs.writeFileSync(cacheOf(repo, file), damage(fs.readFileSync(cacheOf(repo, file))));
      return fs.readFileSync(cacheOf(repo, file));
    });
    expect(repo.briefs(), name).toEqual(ANSWER);
    expect(FILES.filter((file, index) => fs.readFileSync(cacheOf(repo, file)).equals(damaged[index]))).toEqual([]);
  }
});

test('--no-cache, a read-only cache and a full disk', () => {
  const repo = renamed();
  dropCache(repo);
  expect([repo.briefs('check-staged', '--no-cache'), fs.existsSync(cacheOf(repo))]).toEqual([ANSWER, false]);

  // A file in the folder's place stops root too, which a mode does not.
  fs.writeFileSync(cacheOf(repo), '');
  expect(repo.briefs()).toEqual(ANSWER);
  dropCache(repo);
  fs.mkdirSync(cacheOf(repo), 0o555);
  expect(repo.briefs()).toEqual(ANSWER);
  dropCache(repo);

  const limited = run(
    'sh',
    ['-c', 'ulimit -f 1; exec "$@"', 'sh', process.execPath, BIN, 'check-staged', '--format=json'],
    { cwd: repo.root },
  );
  // Only the few records of a cold run fit. No part of the listing is left behind.
  expect([limited.stderr, JSON.parse(limited.stdout).findings.length, fs.readdirSync(cacheOf(repo))]).toEqual([
    '',
    2,
    ['names'],
  ]);
});

test('eight writers at once', async () => {
  const repo = renamed();
  const alone = repo.casegate('check-staged');
  dropCache(repo);
  const results = await Promise.all(
    Array.from({ length: 8 }, () => runAsync(process.execPath, [BIN, 'check-staged'], { cwd: repo.root })),
  );
  expect(results).toEqual(Array(8).fill({ status: 1, stdout: alone.stdout, stderr: '' }));
  // Only a run that starts after another has ended stores scans.
  const left = fs.readdirSync(cacheOf(repo)).filter((name) => name !== 'scans');
  expect([left, repo.briefs()]).toEqual([FILES, ANSWER]);
});

test('edits with the same scan are skipped, and no others', () => {
  const repo = renamed().stage({ 'Gauge.h': HEADER, 'Meter.h': null });
  const moved = (index) => [`d${index}/u${index}.c`, `// moved down\n#include <x${index}.h>\n`];
  const edits = Object.fromEntries(Array.from({ length: 20 }, (_, index) => moved(index + 1)));
  repo.stage({ ...edits, 'd3/u3.c': '#include "gauge.h"\n' });
  expect(repo.briefs()).toEqual(repo.briefs('check-staged', '--no-cache'));
  expect(repo.briefs()).toHaveLength(1);
});

test('an edit past the last include keeps the file a referrer, and one that adds an include there is judged', () => {
  const repo = Repo.create({
    'Gauge.h': HEADER,
    'a.c': `${GOOD}int a;\n`,
    'b.c': '#include <x.h>\nint b;\n',
  }).install();
  repo.stage({ 'a.c': `${GOOD}int a, more;\n`, 'b.c': '#include <x.h>\nint b;\n#include "meter.h"\n' });
  repo.stage({ 'Gauge.h': null, 'Meter.h': HEADER });
  expect(repo.briefs()).toEqual([...broken('a.c'), 'error reference-case b.c -> Meter.h']);
  expect(repo.briefs('check-staged', '--no-cache')).toEqual(repo.briefs());
});

test('a listing whose commit has been pruned still gives the answer, and is then replaced', () => {
  const repo = renamed().stage({ 'Gauge.h': HEADER, 'Meter.h': null, 'd7/u7.c': GOOD });
  repo.git('update-ref', 'HEAD', repo.git('commit-tree', '-m', 'anew', repo.git('write-tree').trim()).trim());
  repo.git('reflog', 'expire', '--expire=now', '--all');
  repo.git('gc', '--quiet', '--prune=now');
  repo.stage({ 'Gauge.h': null, 'Meter.h': HEADER });
  for (const files of [['names', 'scans'], WITH_SCANS]) {
    expect(repo.briefs()).toEqual([...ANSWER, ...broken('d7/u7.c')]);
    expect(fs.readdirSync(cacheOf(repo))).toEqual(files);
  }
});

test('a new include of an outside header reads other files only if one spells it otherwise', async () => {
  const users = (name, ...stems) =>
    Object.fromEntries(stems.map((stem) => [`${stem}.c`, `#include <${name}> // ${stem}\n`]));
  const repo = await warmed({ ...users('Sdk/kit.h', 'a', 'b'), ...users('pak/box.h', 'c', 'd') });
  const read = async (name) => {
    // A file whose scan is cached would not be read either way.
    fs.rmSync(cacheOf(repo, 'scans'), { force: true });
    return (await stagedReads(repo.stage(users(name, 'new')).root)).paths;
  };
  expect(await read('Sdk/kit.h')).toEqual(['new.c']);
  expect(await read('sdk/kit.h')).toEqual(['a.c', 'b.c', 'new.c']);
  expect(await read('pak/Box.h')).toEqual(['c.c', 'd.c', 'new.c']);
});

test('an edit of a build file reads the other build files only if some include has the wrong case', async () => {
  const files = { Makefile: 'a.o: a.c\n', 'other/CMakeLists.txt': 'project(x)\n', 'lib/Gauge.h': HEADER };
  const readsOthers = async (source) => {
    const repo = (await warmed({ ...files, 'a.c': source })).stage({ Makefile: 'CFLAGS = -Ilib\na.o: a.c\n' });
    return (await stagedReads(repo.root)).paths.includes('other/CMakeLists.txt');
  };
  expect([await readsOthers(GOOD), await readsOthers(BAD)]).toEqual([false, true]);
});

test('only new content is read: neither the old version of a file, nor the files that refer to a name', async () => {
  const repo = await warmed({
    'package.json': '{ "dependencies": { "left": "1" } }',
    'vite.config.js': "export default { resolve: { alias: { '@': './lib' } } };\n",
    'lib/dial.js': 'export default 1;\n',
    'a.js': "import '@/dial';\n",
    'b.js': "import './a.js';\n",
  });
  repo.stage({ 'lib/Dial.js': 'export default 1;\n', 'lib/dial.js': null, 'b.js': "import './A.js';\n" });
  const [first, second] = [await stagedReads(repo.root), await stagedReads(repo.root)];
  expect(first.findings).toEqual((await stagedReads(repo.root, false)).findings);
  expect(first.findings.filter(({ rule }) => rule.startsWith('reference')).map(({ path }) => path)).toEqual([
    'a.js',
    'b.js',
  ]);
  expect([first.paths, second.paths, second.findings]).toEqual([['b.js'], [], first.findings]);
});

test('a new version of a dependency lists no tree, and a new dependency does', async () => {
  const manifest = (dependencies) => ({ 'package.json': JSON.stringify({ files: [], dependencies }) });
  const repo = await warmed({ ...manifest({ left: '1' }), 'a.js': "import 'Right';\n" });
  const check = (dependencies) =>
    Session.use({ cwd: repo.stage(manifest(dependencies)).root }, (session) => session.staged());
  expect((await check({ left: '2' })).tip.tree.root.size).toBe(0);
  expect((await check({ left: '1', right: '1' })).findings.map(({ expected }) => expected)).toEqual(['right']);
});
