// The incremental layer's rules are derived from each language's row. This compares them with a check of the whole tree.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { introduced, treeOf } from '../support/memory.js';
import { MODULE_CASES } from '../support/module-cases.js';

const RUNS = Number(process.env.CASEGATE_RUNS ?? 60);
const FAMILIES = ['python setuptools', 'javac', 'rustc', 'go', 'lua', 'php composer', 'ruby', 'fpc', 'pdflatex'];
/** Manifests, and files that satisfy a name in the case in which it is written. */
const OTHERS = [
  ['.gitignore', 'data/\nshapes.py\nutil\n'],
  ['requirements.txt', 'shapes\npkg\nkiln\n'],
  ['__init__.py', ''],
  ['pkg.py', ''],
  ['y/shapes.pyx', ''],
  ['y/data/font.txt', ''],
  ['y/Htmlbits.pas', ''],
  ['pom.xml', ''],
  ['Gemfile', 'gem "kiln"\n'],
  ['a.rockspec', 'dependencies = { "util" }\n'],
  ['go.mod', 'module example.com/other\n'],
];

const wrongCases = async (base, tip) =>
  (await introduced(base, tip))
    .filter(({ written }) => written)
    .map(({ path, rule, written }) => [path, rule, written].join(' '));

test.each(FAMILIES)('%s: a change introduces what the tip has and the base had not', async (family) => {
  const cases = MODULE_CASES.filter(({ tool }) => family.includes(tool.split(' ')[0]));
  const files = [...cases.flatMap(({ files }) => Object.entries(files)), ...OTHERS];
  const placed = fc.tuple(fc.constantFrom('', '', '', 'x/'), fc.constantFrom(...files), fc.boolean());
  const changes = fc
    .array(placed, { minLength: 1, maxLength: 3 })
    .map((list) =>
      Object.fromEntries(list.map(([folder, [path, text], stays]) => [folder + path, stays ? text : null])),
    );
  let total = 0;
  const holds = async (cases, first, second) => {
    const one = treeOf(first, treeOf(Object.assign({ '.keep': '' }, ...cases.map(({ files }) => files))));
    const other = treeOf(second, one);
    const [inOne, inOther] = [await wrongCases(undefined, one), await wrongCases(undefined, other)];
    for (const [base, tip, old, now] of [
      [one, other, inOne, inOther],
      [other, one, inOther, inOne],
    ]) {
      // A file that moves takes its old findings along.
      const isMoved = (item) => !base.get(item.split(' ')[0]);
      const expected = now.filter((item) => !old.includes(item) && !isMoved(item));
      expect(await wrongCases(base, tip)).toEqual(expect.arrayContaining(expected));
      total += expected.length;
    }
  };
  const some = fc.array(fc.constantFrom(...cases), { minLength: 1, maxLength: 3 });
  await fc.assert(fc.asyncProperty(some, changes, changes, holds), { seed: 22, numRuns: RUNS });
  expect(total).toBeGreaterThan(0);
});
