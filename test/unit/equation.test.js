import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Base } from '../../src/check/base.ts';
import { asReadableAs } from '../../src/check/submodules.ts';
import { introduced, read, treeOf } from '../support/memory.js';
import { projects, subtract } from '../support/projects.js';

const CONFIGS = [{}, { includeDirs: ['*/lib'] }, { ignore: ['lib/**'] }];
const numRuns = Number(process.env.CASEGATE_RUNS ?? 1000);
const anyChange = projects({ twins: true, submodules: true });

async function trees({ base: files, change }) {
  const tip = treeOf(change, treeOf(files));
  const base = asReadableAs(tip, treeOf(files));
  const renames = new Base(base, tip, read);
  await renames.followRenames();
  return { base, tip, originOf: (path) => renames.formerOf(tip.get(path))?.path };
}

/** Whether the file had this include before, and the change adds or removes no file of its name. */
function isOldInclude({ base, change }, { path, written, rule }, originOf) {
  const former = base[originOf(path)];
  if (!/\.[ch]$/.test(path) || !(former?.includes?.(`"${written}"`) || former?.includes?.(`<${written}>`)))
    return false;
  const stemOf = (each) => each.split('/').at(-1).toLowerCase();
  const cameOrWent = Object.keys(change).filter((each) => change[each] === null || !(each in base));
  const wasGuess = rule === 'reference-case' && cameOrWent.some((each) => change[each] === null);
  return wasGuess || !cameOrWent.some((each) => stemOf(each) === stemOf(written));
}

test('what a change introduces is all that the tip has, less what the base had', async () => {
  let inUntouchedFiles = 0;
  const holds = async (project, config) => {
    const { base, tip, originOf } = await trees(project);
    const [all, old] = [await introduced(undefined, tip, config), await introduced(undefined, base, config)];
    const ofChange = await introduced(base, tip, config);
    // A reference that the change broke is reported as that, and not also as a wrong spelling.
    const placeOf = ({ path, line, column }) => `${path}:${line}:${column}`;
    const broken = new Set(ofChange.filter(({ rule }) => rule === 'reference-broken').map(placeOf));
    // Which of two names is reported depends on the base, and the majority spelling applies only to new uses.
    const counts = (finding) =>
      !['path-collision', 'library-header-case'].includes(finding.rule) && !broken.has(placeOf(finding));
    const found = subtract(ofChange).filter(counts);
    const expected = subtract(all, old, originOf).filter(counts);
    // The evidence about an old include can change when no build does. target-equation.test.js covers declared paths.
    const isDue = (finding) =>
      found.some((each) => placeOf(each) === placeOf(finding)) || !isOldInclude(project, finding, originOf);
    expect(found).toEqual(expected.filter(isDue));
    inUntouchedFiles += found.filter(({ path }) => !(path in project.change)).length;
  };
  await fc.assert(fc.asyncProperty(anyChange, fc.constantFrom(...CONFIGS), holds), { seed: 20, numRuns });
  expect(inUntouchedFiles).toBeGreaterThan(numRuns / 10);
});

test('a change introduces a collision where two names clash that did not', async () => {
  let collisions = 0;
  const holds = async (project) => {
    const { base, tip, originOf } = await trees(project);
    const clash = (left, right) =>
      left &&
      right &&
      left !== right &&
      left.toLowerCase() === right.toLowerCase() &&
      besideOf(left) === besideOf(right);
    const besideOf = (path) => path.replace(/[^/]*$/, '');
    const paths = tip.entries().map(({ path }) => path);
    const isNew = (path) => paths.some((other) => clash(path, other) && !clash(originOf(path), originOf(other)));
    const slots = (some) => new Set(some.map((path) => besideOf(path) + path.toLowerCase()));
    const found = (await introduced(base, tip)).filter(({ rule }) => rule === 'path-collision');
    expect(slots(found.map(({ path }) => path))).toEqual(slots(paths.filter(isNew)));
    collisions += found.length;
  };
  await fc.assert(fc.asyncProperty(anyChange, holds), { seed: 21, numRuns: numRuns / 2 });
  expect(collisions).toBeGreaterThan(numRuns / 100);
});
