// Where the build files declare every path, a change introduces exactly the includes that Linux no longer finds.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Checker } from '../../src/check/checker.ts';
import { Config } from '../../src/config/config.ts';
import { introduced, read, treeOf } from '../support/memory.js';

const numRuns = Number(process.env.CASEGATE_RUNS ?? 1000) / 4;
const pick = fc.constantFrom;
const DIRS = ['engine', 'plugin', 'kit', 'spare'];
const SOURCES = ['game/a.c', 'game/b.c', 'tool/c.c'];
const NAMES = ['Dial.h', 'dial.h', 'Knob.h', 'knob.h'];

const includes = fc.uniqueArray(pick(...NAMES, 'shared.h'), { minLength: 1, maxLength: 2 });
const target = fc.record({
  dirs: fc.shuffledSubarray(DIRS, { minLength: 1 }),
  sources: fc.subarray(SOURCES, { minLength: 1 }),
});
const targets = fc.tuple(target, target);
const project = fc.record({
  headers: fc.tuple(...DIRS.map(() => fc.tuple(pick('Dial.h', 'dial.h', 'x.h'), pick('Knob.h', 'knob.h', 'y.h')))),
  sources: fc.tuple(...SOURCES.map(() => includes)),
  shared: pick(...NAMES),
  before: targets,
  after: targets,
  onlySources: fc.boolean(),
});

const BUILDS = {
  cmake: (list) => ({
    'CMakeLists.txt': list
      .map(
        ({ dirs, sources }, at) =>
          `add_library(t${at} ${sources.join(' ')})\ntarget_include_directories(t${at} PRIVATE common ${dirs.join(' ')})\n`,
      )
      .join(''),
  }),
  'msbuild with sheets': (list) =>
    Object.fromEntries(
      list.flatMap(({ dirs, sources }, at) => [
        [
          `vs/t${at}.props`,
          `<Project><ItemDefinitionGroup><ClCompile><AdditionalIncludeDirectories>${['common', ...dirs].map((dir) => `..\\${dir}`).join(';')}</AdditionalIncludeDirectories></ClCompile></ItemDefinitionGroup></Project>`,
        ],
        [
          `vs/t${at}.vcxproj`,
          `<Project><Import Project="t${at}.props" /><ItemGroup>\n${sources.map((source) => `<ClCompile Include="../${source}" />\n`).join('')}</ItemGroup></Project>`,
        ],
      ]),
    ),
};

const textOf = (names) => names.map((name) => `#include "${name}"\n`).join('');

/** Each "file name" that some target opens on Windows and not on Linux, and each that every target opens on both. */
function compile({ headers, sources, shared }, list) {
  const [broken, fine, unsure] = [new Set(), new Set(), new Set()];
  for (const { dirs, sources: listed } of list) {
    const names = dirs.flatMap((dir) => headers[DIRS.indexOf(dir)]);
    const uses = listed.flatMap((path) =>
      sources[SOURCES.indexOf(path)].map((name) => (name === 'shared.h' ? ['common/shared.h', shared] : [path, name])),
    );
    const opened = (name) => names.find((each) => each.toLowerCase() === name.toLowerCase());
    // A target that does not build on Windows shows that its declared path is not the whole truth.
    const builds = uses.every(([, name]) => opened(name));
    for (const [path, name] of uses) {
      const onWindows = opened(name);
      if (!builds) unsure.add(`${path} ${name}`);
      if (onWindows === name) fine.add(`${path} ${name}`);
      else if (builds && !names.includes(name)) broken.add(`${path} ${name}`);
    }
  }
  return { broken, fine: new Set([...fine].filter((each) => !broken.has(each) && !unsure.has(each))) };
}

const errorsIn = (findings) =>
  findings.filter(({ severity }) => severity === 'error').map(({ path, written }) => `${path} ${written}`);

test.each(Object.keys(BUILDS))('an edit to the build files is judged on the new paths: %s', async (system) => {
  let newlyBroken = 0;
  const holds = async (made) => {
    const after = made.after.map((each, at) => (made.onlySources ? { ...each, dirs: made.before[at].dirs } : each));
    const files = {
      ...Object.fromEntries(DIRS.flatMap((dir, at) => made.headers[at].map((name) => [`${dir}/${name}`, '']))),
      ...Object.fromEntries(SOURCES.map((path, at) => [path, textOf(made.sources[at])])),
      'common/shared.h': textOf([made.shared]),
    };
    const base = treeOf({ ...files, ...BUILDS[system](made.before) });
    const tip = treeOf(BUILDS[system](after), base);
    const [then, now] = [compile(made, made.before), compile(made, after)];

    const all = errorsIn(await introduced(undefined, tip));
    expect(all).toEqual(expect.arrayContaining([...now.broken]));
    expect(all.filter((each) => now.fine.has(each))).toEqual([]);

    const ofChange = await introduced(base, tip);
    const change = { tip: { tree: tip, read }, bases: [{ tree: base, read }] };
    expect(ofChange).toEqual(await new Checker(read).introduced(change, new Config()));
    const old = errorsIn(await introduced(undefined, base));
    const due = [...now.broken].filter((each) => then.fine.has(each) && !old.includes(each));
    expect(errorsIn(ofChange)).toEqual(expect.arrayContaining(due));
    expect(errorsIn(ofChange).filter((each) => then.broken.has(each) || !all.includes(each))).toEqual([]);
    newlyBroken += due.length;
  };
  await fc.assert(fc.asyncProperty(project, holds), { seed: 31, numRuns });
  expect(newlyBroken).toBeGreaterThan(numRuns / 20);
});
