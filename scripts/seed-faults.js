// Usage: node scripts/seed-faults.js REPOSITORY [COUNT] [SEED]
// Flips one letter in each of COUNT in-tree includes of HEAD, in a clone, and counts how many check-staged blocks.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { BIN, env, git, scratchFolder, seededRandom } from './lib/sandbox.js';

const [source, count = 300, seed = 1] = process.argv.slice(2);
if (!source) throw new Error('Usage: node scripts/seed-faults.js REPOSITORY [COUNT] [SEED]');
const random = seededRandom(Number(seed));
const takeAny = (list) => list.splice(Math.floor(random() * list.length), 1)[0];

const clone = scratchFolder('seeded');
git(clone, ['clone', '-q', '--shared', '--no-checkout', resolve(source), '.']);
git(clone, ['read-tree', 'HEAD']);

// The choice does not use casegate: an include is in-tree if some path ends with it, or it leads there with "..".
const paths = git(clone, ['ls-files', '-z']).split('\0').filter(Boolean);
const endings = new Set(
  paths.flatMap((path) => path.split('/').map((_, index, parts) => parts.slice(index).join('/'))),
);
const sources = paths.filter((path) => /\.(c|h|cc|cpp|cxx|hpp|m|mm)$/i.test(path));

const seeded = [];
const rows = [];
// One fault in each file, so that no fault hides the evidence for another.
while (seeded.length < Number(count) && sources.length > 0) {
  const path = takeAny(sources);
  const { stdout: text } = spawnSync('git', ['cat-file', 'blob', `HEAD:${path}`], {
    cwd: clone,
    env,
    encoding: 'latin1',
    maxBuffer: Infinity,
  });
  const code = text.replace(/\/\*[^]*?\*\//g, (comment) => ' '.repeat(comment.length));
  const includes = [...code.matchAll(/^[ \t]*#[ \t]*include[ \t]*["<]([^">\r\n]+)/gm)];
  const include = takeAny(
    includes.filter(([, name]) => endings.has(name.replace(/^(\.\.?\/)+/, '')) && /[a-z]/i.test(name)),
  );
  if (!include) continue;
  const { 0: letter, index } = takeAny([...include[1].matchAll(/[a-z]/gi)]);
  const flipped = letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();
  const written = include[1].slice(0, index) + flipped + include[1].slice(index + 1);
  const end = include.index + include[0].length;
  const changed = Buffer.from(text.slice(0, end - written.length) + written + text.slice(end), 'latin1');
  rows.push(`100644 ${git(clone, ['hash-object', '-w', '--stdin'], changed)}\t${path}\0`);
  seeded.push({ path, written });
}
git(clone, ['update-index', '-z', '--index-info'], rows.join(''));

const { stdout } = spawnSync(process.execPath, [BIN, 'check-staged', '--format', 'json'], {
  cwd: clone,
  env,
  maxBuffer: Infinity,
  stdio: ['ignore', 'pipe', 'inherit'],
});
const { findings } = JSON.parse(stdout);
const tally = { error: 0, warning: 0, missed: 0 };
for (const { path, written } of seeded) {
  const outcome =
    findings.find((finding) => finding.path === path && finding.written === written)?.severity ?? 'missed';
  tally[outcome]++;
  if (outcome !== 'error') console.log(`${outcome}: ${path}: ${written}`);
}
const share = ((100 * tally.error) / seeded.length).toFixed(1);
console.log(
  `${seeded.length} seeded: ${tally.error} blocked (${share}%), ${tally.warning} warned, ${tally.missed} missed`,
);
