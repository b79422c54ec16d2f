import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allFindings } from '../../src/incremental/cached-result.ts';
import { Incremental } from '../../src/incremental/index.ts';
import { THRESHOLDS } from '../../src/incremental/thresholds.ts';
import { graded } from '../../src/check/checker.ts';
import { Config } from '../../src/config/config.ts';
import { Entry } from '../../src/tree/entry.ts';
import { Tree } from '../../src/tree/tree.ts';
import { introduced, read, treeOf } from '../support/memory.js';
import { histories } from '../support/projects.js';

const CONFIGS = [
  {},
  {},
  {},
  { includeDirs: ['*/lib'] },
  { ignore: ['lib/**'], perforce: true },
  { external: ['Sdk.h'] },
];
const numRuns = Number(process.env.CASEGATE_RUNS ?? 1000) / 10;

/** Runs of casegate that share a cache. `onDisk`, a file has a stamp, and what it held before is lost. */
function runs(onDisk) {
  const files = new Map();
  const scans = new Map();
  const cacheStore = {
    read: (name) => files.get(name),
    write: (name, words) => files.set(name, words),
    keyed: () => ({
      get: (keys) => keys.map((key) => scans.get(key)),
      add: (items) => items.forEach((text, key) => scans.set(key, text)),
    }),
  };
  const trees = [];
  const stampOf = ({ path, id }) =>
    createHash('sha1')
      .update(path + id)
      .digest('hex')
      .concat('-on-disk');
  const stamped = (file) => (file.kind === 'submodule' ? file : new Entry(file.path, file.mode, stampOf(file)));
  return async (stored, config, isSaved) => {
    const tree = onDisk ? Tree.empty().edited(stored.root.leaves().map(stamped)) : stored;
    let readCount = 0;
    const readNow = (wanted, visit) => {
      readCount += wanted.length;
      if (!onDisk) return read(wanted, visit);
      const held = new Map(stored.root.leaves().map((file) => [stampOf(file), file]));
      return Promise.all(wanted.map((file) => read([held.get(file.id)], (_, content) => visit(file, content))));
    };
    const incremental = new Incremental(() => cacheStore);
    const checkpoints = {
      name: 'test',
      save: () => ({ data: trees.push(tree) - 1 }),
      restore: async ({ data }) => trees[data],
    };
    THRESHOLDS.unsavedChecks = isSaved ? 0 : Infinity;
    const question = {
      tree,
      config: new Config(config),
      checkpoints,
      cacheStore,
      read: readNow,
      shortcuts: incremental.shortcutsFor({ cacheFolder: async () => 'cache' }),
    };
    const findings = graded(await allFindings(question), question.config);
    incremental.save({ evenIfSmall: true });
    const cacheText = () => [...files.values()].map((words) => Buffer.from(words.buffer).toString()).join();
    return { findings, readCount, cacheText };
  };
}

test.each([false, true])('a result worked out from a cached one equals a fresh one (on disk: %s)', async (onDisk) => {
  const reads = { first: 0, later: 0 };
  const holds = async ({ base, changes }, configs, unsaved) => {
    const fullResult = runs(onDisk);
    let tree = treeOf(base);
    reads.first += (await fullResult(tree, configs[0], true)).readCount;
    for (const [at, { change }] of changes.entries()) {
      tree = treeOf(change, tree);
      const config = configs[at === 2 ? 1 : 0];
      const { findings, readCount } = await fullResult(tree, config, at !== unsaved);
      expect(findings).toEqual(await introduced(undefined, tree, config));
      reads.later += readCount / changes.length;
    }
  };
  const config = fc.constantFrom(...CONFIGS);
  const history = histories({ twins: true, submodules: true }, 5);
  await fc.assert(fc.asyncProperty(history, fc.tuple(config, config), fc.nat(5), holds), {
    seed: 14,
    numRuns,
    endOnFailure: true,
  });
  expect(reads.later).toBeLessThan(reads.first * 0.8);
});

test('the cached result of files on disk holds no content but that which other files depend on', async () => {
  const sources = { 'a.c': '#include "lib/a.h"\n', 'lib/a.h': '', 'notes.md': '[a](a.c)\n', 'b.py': 'import os\n' };
  const { cacheText } = await runs(true)(treeOf(sources), {}, true);
  expect(cacheText()).toContain('"contentByStamp":{}');
});

test('a header on disk stays a dependency of the result after an edit that changes nothing', async () => {
  const fullResult = runs(true);
  const wrapper = '#include <dial.h>\nint wraps;\n';
  let tree = treeOf({ Makefile: 'CFLAGS = -Ilib\n', 'lib/Dial.h': wrapper, 'a.c': '#include <dial.h>\n' });
  const rules = [];
  for (const change of [{}, { 'lib/Dial.h': `${wrapper}int more;\n`, 'new.c': '' }, { 'lib/Dial.h': 'int own;\n' }]) {
    tree = treeOf(change, tree);
    const { findings } = await fullResult(tree, {}, true);
    expect(findings).toEqual(await introduced(undefined, tree, {}));
    rules.push(findings.find(({ path }) => path === 'a.c').rule);
  }
  expect(rules).toEqual(['reference-ambiguous', 'reference-ambiguous', 'reference-case']);
});

test('a package.json on disk that only its own references depended on is cached for other files too', async () => {
  const fullResult = runs(true);
  const manifest = (dependencies) => JSON.stringify({ main: 'node_modules/dial/a.js', dependencies });
  let tree = treeOf({ 'package.json': manifest({ dial: '1' }), 'z.js': "import 'Dial';\n" });
  const counts = [];
  for (const change of [{}, { 'package.json': manifest({}) }]) {
    tree = treeOf(change, tree);
    const { findings } = await fullResult(tree, {}, true);
    expect(findings).toEqual(await introduced(undefined, tree, {}));
    counts.push(findings.length);
  }
  expect(counts).toEqual([1, 0]);
});

test.each([false, true])('a Pascal unit is judged again when another file uses it (on disk: %s)', async (onDisk) => {
  const fullResult = runs(onDisk);
  let tree = treeOf({ 'Dial.pas': '', 'view.pas': 'uses dIAL;\n', 'main.pas': 'uses view;\n' });
  const severities = [];
  for (const change of [{}, { 'main.pas': 'uses Dial, view;\n' }, { 'main.pas': 'begin end.\n' }]) {
    tree = treeOf(change, tree);
    severities.push(...(await fullResult(tree, {}, true)).findings.map(({ severity }) => severity));
  }
  expect(severities).toEqual(['error', 'warning', 'error']);
});
