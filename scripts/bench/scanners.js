// Usage: npm run bench:scanners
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
const contents = "export * from './src/languages/index.ts'; export * from './src/languages/scan.ts';";
buildSync({
  stdin: { contents, resolveDir: root },
  bundle: true,
  platform: 'node',
  mainFields: ['module', 'main'],
  outfile,
});
const { LANGUAGES, scanContent } = createRequire(pathToFileURL(outfile))(outfile);

const random = seededRandom(1);
const any = (list) => list[Math.floor(random() * list.length)];
const patterns = [
  ...FRAGMENTS.flatMap((unit) =>
    ['', ...SEEDS.map((seed) => seed.slice(0, random() * seed.length))].map((head) => [head, unit, any(SEEDS)]),
  ),
  ...Array.from({ length: 1000 }, () => [any(FRAGMENTS), any(FRAGMENTS) + any(FRAGMENTS), any(FRAGMENTS) + any(SEEDS)]),
];

function time(language, [head, unit, tail], length, rounds) {
  const bytes = Buffer.from(head + unit.repeat(length / unit.length) + tail);
  const once = () => {
    const started = performance.now();
    scanContent(language, bytes);
    return performance.now() - started;
  };
  return Math.min(...Array.from({ length: rounds }, once));
}

// Scripts are read by libraries. Babel's parser is not linear, and runs under a time limit instead.
const languages = LANGUAGES.filter(({ name }) => !['javascript', 'typescript', 'tsx', 'component'].includes(name));
let failures = 0;
for (const language of languages) {
  let shown = 0;
  for (const pattern of patterns) {
    // What is this quick at this size cannot be quadratic.
    if (shown >= 5 || time(language, pattern, SMALL, 1) < 15) continue;
    const [small, large] = [SMALL, SMALL * FACTOR].map((length) => time(language, pattern, length, 3));
    if (large < 150 || large / small < MAX_GROWTH) continue;
    console.log(
      `${language.name}: ${small.toFixed(0)} ms, then ${large.toFixed(0)} ms: ${JSON.stringify([pattern[0].slice(-30), pattern[1]])}`,
    );
    shown++;
  }
  failures += shown;
}
console.log(`${patterns.length} patterns for each of ${languages.length} kinds of file: ${failures} not linear`);
process.exitCode = failures > 0 ? 1 : 0;
