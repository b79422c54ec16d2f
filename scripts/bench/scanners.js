// Usage: npm run bench:scanners [-- FILE_NAME...]
// Looks for input on which a scanner is not linear: each seed, with one or two fragments repeated in it.
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';
import { FRAGMENTS, SEEDS } from '../lib/hostile.js';
import { seededRandom } from '../lib/sandbox.js';

const SMALL = 16_000;
const FACTOR = 4;
/** Linear growth is FACTOR, and quadratic its square. */
const MAX_GROWTH = 10;

const root = fileURLToPath(new URL('../..', import.meta.url));
const outfile = join(root, 'node_modules', '.cache', 'casegate-scanners.cjs');
const contents = ['languages/index', 'language/scan', 'tree/entry']
  .map((name) => `export * from './src/${name}.ts';`)
  .join('');
buildSync({
  stdin: { contents, resolveDir: root },
  bundle: true,
  platform: 'node',
  mainFields: ['module', 'main'],
  outfile,
});
const { Entry, FILE_MODE, languageOf, scanContent } = createRequire(pathToFileURL(outfile))(outfile);

const random = seededRandom(1);
const any = (list) => list[Math.floor(random() * list.length)];

/** Each fragment alone and at some places in the seed, pairs of fragments, and white space before each token. */
function patternsFor(seed) {
  const inSeed = (unit) => {
    const at = random() * seed.length;
    return [seed.slice(0, at), unit, any(['', seed.slice(at)])];
  };
  return [
    ...FRAGMENTS.flatMap((unit) => [['', unit, seed], ...Array.from({ length: 5 }, () => inSeed(unit))]),
    ...Array.from({ length: 300 }, () => inSeed(any(FRAGMENTS) + any(FRAGMENTS))),
    ...[...seed.matchAll(/\w+|\S/g)].flatMap(({ index }) =>
      [' ', '\n'].map((unit) => [seed.slice(0, index), unit, seed.slice(index)]),
    ),
  ];
}

function time(language, [head, unit, tail], length, rounds) {
  const bytes = Buffer.from(head + unit.repeat(length / unit.length) + tail);
  const once = () => {
    const started = process.cpuUsage();
    scanContent(language, bytes);
    return process.cpuUsage(started).user / 1000;
  };
  return Math.min(...Array.from({ length: rounds }, once));
}

const chosen = process.argv.slice(2);
const seeds = SEEDS.filter(([name]) => chosen.length === 0 || chosen.includes(name));
let failures = 0;
for (const [name, seed] of seeds) {
  const language = languageOf(new Entry(name, FILE_MODE, ''));
  let shown = 0;
  for (const pattern of patternsFor(seed)) {
    // What is this quick at this size cannot be quadratic. A slow run gets a second try, as the first may be cold.
    if (shown >= 5 || time(language, pattern, SMALL, 1) < 15 || time(language, pattern, SMALL, 1) < 15) continue;
    if (time(language, pattern, SMALL * FACTOR, 1) < 150) continue;
    // At these sizes the collector and the compiler no longer pass for growth.
    const grow = (rounds) => [FACTOR, FACTOR ** 2].map((factor) => time(language, pattern, SMALL * factor, rounds));
    const isLinear = ([small, large]) => large / small < MAX_GROWTH;
    if (isLinear(grow(1))) continue;
    const [small, large] = grow(2);
    if (isLinear([small, large])) continue;
    console.log(
      `${name}: ${small.toFixed(0)} ms, then ${large.toFixed(0)} ms: ${JSON.stringify([pattern[0].slice(-30), pattern[1]])}`,
    );
    shown++;
  }
  failures += shown;
}
console.log(`Over ${patternsFor('').length} patterns in each of ${seeds.length} files: ${failures} not linear`);
process.exitCode = failures > 0 ? 1 : 0;
