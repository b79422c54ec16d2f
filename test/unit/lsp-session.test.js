import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LiveSession } from '../../src/lsp/live-session.ts';
import { scratchFolder } from '../../scripts/lib/sandbox.js';
import { introduced, read, treeOf } from '../support/memory.js';
import { histories } from '../support/projects.js';

const CONFIGS = [{}, {}, { includeDirs: ['*/lib'] }, { ignore: ['lib/**'], perforce: true }, { external: ['Sdk.h'] }];
const numRuns = Number(process.env.CASEGATE_RUNS ?? 1000) / 50;

const cacheFolder = scratchFolder('cache');
const listingOf = (tree) => ({ tree, read, cacheFolder: async () => cacheFolder, gitFolders: [] });

/** What the user does to one open file, besides the changes of the history. */
const TYPING = {
  nothing: (text) => text,
  'a line above': (text) => `\n${text}`,
  'a line below': (text) => `${text}\n`,
  'another case': (text) =>
    text.replace(/gauge|dial|sdk/i, (name) => (/^[a-z]/.test(name) ? name.toUpperCase() : name.toLowerCase())),
  'a line less': (text) => text.replace(/.*\n/, ''),
};

test('after any edits, opening, closing and changes on disk, each open file has the findings of a whole check', async () => {
  let compared = 0;
  const holds = async ({ base, changes }, configs, choices) => {
    const choose = (count) => choices.next().value % count;
    let listing = listingOf(treeOf({ ...base, '.casegate.json': JSON.stringify(configs[0]) }));
    let config = configs[0];
    const disk = { ...base };
    const open = new Map();
    const session = new LiveSession(listing);
    const compare = async () => {
      await session.update(listing, new Map(open));
      const all = await introduced(undefined, treeOf(Object.fromEntries(open), listing.tree), config);
      for (const path of open.keys()) {
        const wanted = all.filter((finding) => finding.path === path);
        expect(await session.findingsIn(path), path).toEqual(wanted);
        compared += wanted.length;
      }
    };

    for (const [at, { change }] of changes.entries()) {
      for (const [path, content] of Object.entries(disk)) {
        if (typeof content !== 'string' || choose(at === 0 ? 2 : 8) > 0) continue;
        if (!open.delete(path)) open.set(path, content);
      }
      await compare();

      const typed = Object.keys(change).filter((path) => open.has(path) && typeof change[path] === 'string');
      const saved = Object.fromEntries(Object.entries(change).filter(([path]) => !typed.includes(path)));
      for (const path of typed) open.set(path, change[path]);
      for (const path of Object.keys(saved)) open.delete(path);
      Object.assign(disk, saved);
      if (Object.keys(saved).length > 0) listing = listingOf(treeOf(saved, listing.tree));
      if (at === 2) open.set('.casegate.json', JSON.stringify((config = configs[1])));
      await compare();

      const paths = [...open.keys()].filter((path) => path !== '.casegate.json');
      for (const type of paths.length > 0 ? Object.values(TYPING) : []) {
        const path = paths[choose(paths.length)];
        open.set(path, type(open.get(path)));
        if (choose(2) === 0) await compare();
      }
    }
  };
  const config = fc.constantFrom(...CONFIGS);
  const choices = fc.infiniteStream(fc.noBias(fc.nat(9999)));
  const history = histories({ twins: true, submodules: true }, 4);
  await fc.assert(fc.asyncProperty(history, fc.tuple(config, config), choices, holds), {
    seed: 23,
    numRuns,
    endOnFailure: true,
  });
  expect(compared).toBeGreaterThan(numRuns * 10);
});

test("a header's findings follow edits of itself, of a source that reaches it, and of the build file", async () => {
  const build = (dir) => `add_library(x main.c)\ntarget_include_directories(x PRIVATE ${dir} parts)\n`;
  const open = { 'CMakeLists.txt': build('upper'), 'main.c': '#include "part.h"\n', 'parts/part.h': '' };
  const listing = listingOf(treeOf({ ...open, 'upper/Gauge.h': '', 'lower/gauge.h': '' }));
  const session = new LiveSession(listing);
  const seen = [];
  for (const edit of [
    { 'parts/part.h': '#include "gauge.h"\n' },
    { 'parts/part.h': '\n#include "GAUGE.h"\n' },
    { 'CMakeLists.txt': build('lower') },
    { 'CMakeLists.txt': `${build('upper')}add_library(y other.c)\n` },
    { 'main.c': '' },
    { 'main.c': '#include "part.h"\n' },
  ]) {
    Object.assign(open, edit);
    await session.update(listing, new Map(Object.entries(open)));
    const findings = await session.findingsIn('parts/part.h');
    const all = await introduced(undefined, treeOf(open, listing.tree));
    expect(findings).toEqual(all.filter(({ path }) => path === 'parts/part.h'));
    seen.push(findings[0].expected);
  }
  expect(seen.slice(0, 4)).toEqual(['Gauge.h', 'Gauge.h', 'gauge.h', 'Gauge.h']);
});

test('memory stays flat over 10,000 edits', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const listing = listingOf(
    treeOf({
      'Gauge.h': '',
      'CMakeLists.txt': 'add_library(x main.c)\n',
      'main.c': '',
      'other.c': '#include <sdk/Api.h>\n',
    }),
  );
  const session = new LiveSession(listing);
  const heapAfter = async (edits) => {
    for (let edit = 0; edit < edits; edit++) {
      const text = `${'\n'.repeat(edit % 7)}#include "gauge.h"\n#include <sdk/part${Math.floor(edit / 5)}.h>\n// ${`${Math.random()}`.repeat(50)}\n`;
      await session.update(listing, new Map([['main.c', text]]));
      if ((await session.findingsIn('main.c')).length !== 1) throw new Error(`wrong findings for ${text}`);
    }
    collect();
    return process.memoryUsage().heapUsed;
  };
  const before = await heapAfter(1000);
  // To hold on to one scan for each edit would take several times this.
  expect((await heapAfter(10_000)) - before).toBeLessThan(1_000_000);
});
