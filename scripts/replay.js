// Usage: node scripts/replay.js REPOSITORY [COUNT] [TIP]
// Checks each of the last COUNT commits that rename, add or delete a file, and prints the findings of each.
import { git } from './lib/sandbox.js';
import casegate from '../dist/index.cjs';

const WARNINGS_SHOWN = 5;

const [cwd, count = 300, tip = 'HEAD'] = process.argv.slice(2);
if (!cwd) throw new Error('Usage: node scripts/replay.js REPOSITORY [COUNT] [TIP]');
const choice = ['--no-merges', '--min-parents=1', '--no-renames', '--diff-filter=AD', `--max-count=${count}`];
const commits = git(cwd, ['log', ...choice, '--no-patch', '--format=%H %s', tip]).split('\n');

let blocked = 0;
let warnings = 0;
for (const commit of commits) {
  const [id] = commit.split(' ');
  const { findings } = await casegate.check({ cwd, revision: `${id}^..${id}` });
  const errors = findings.filter(({ severity }) => severity === 'error');
  warnings += findings.length - errors.length;
  if (findings.length === 0) continue;
  if (errors.length > 0) blocked++;
  console.log(`${errors.length > 0 ? 'blocked' : 'warned'} ${commit}`);
  const shown = errors.length > 0 ? errors : findings;
  for (const { path, line, rule, message, expected } of shown.slice(0, errors.length || WARNINGS_SHOWN))
    console.log(`  ${path}${line ? `:${line}` : ''}  ${rule}  ${message}${expected ? `  fix: ${expected}` : ''}`);
  if (errors.length === 0 && shown.length > WARNINGS_SHOWN) console.log(`  and ${shown.length - WARNINGS_SHOWN} more`);
}
const last = git(cwd, ['rev-parse', '--short=10', tip]);
console.log(`${commits.length} commits up to ${last}: ${blocked} blocked, ${warnings} warnings`);
