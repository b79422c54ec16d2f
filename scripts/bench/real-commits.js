// Replays the last commits of real repositories through the commit hook, with a cache that follows them.
import { cpSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { git, scratchFolder } from '../lib/sandbox.js';
import { percentile } from './measure.js';
import { NODE } from './table.js';

const [COMMITS, ROUNDS] = [40, 3];

/** For each commit, the times of Node and of each build. */
function replay(table, origin) {
  const cwd = scratchFolder('replay');
  git(cwd, ['clone', '-q', '--shared', '--no-checkout', origin, '.']);
  const log = ['log', '--no-merges', '--min-parents=1', '--reverse', `--max-count=${COMMITS}`, '--format=%H %P %s'];
  const commits = git(cwd, log).split('\n');
  const saved = scratchFolder('saved');
  const copy = (from, to) => (rmSync(to, { recursive: true, force: true }), cpSync(from, to, { recursive: true }));
  return commits.map((line, index) => {
    const [id, parent, ...subject] = line.split(' ');
    git(cwd, ['read-tree', '-u', '--reset', id]);
    git(cwd, ['update-ref', '--no-deref', 'HEAD', parent]);
    if (index === 0) table.prepare({ cwd, args: ['check'] });
    // Each round finds the cache as the previous commit left it.
    for (const build of table.builds) copy(build.cacheOf(cwd), `${saved}/${build.number}`);
    const before = (build) => copy(`${saved}/${build.number}`, build.cacheOf(cwd));
    const verify = ({ status }) => status < 2;
    const times = table.time({ cwd, args: ['hook', 'pre-commit'], before, verify }, NODE, ROUNDS);
    return { times, commit: `${id.slice(0, 10)} ${subject.join(' ').slice(0, 70)}` };
  });
}

export function realCommits(table, origins) {
  const all = origins.flatMap((origin) => {
    const samples = replay(table, origin);
    const slowest = samples.toSorted((left, right) => right.times[1].cpu - left.times[1].cpu).slice(0, 4);
    console.error(`The slowest commits of ${basename(origin)}, by CPU time:`);
    for (const { times, commit } of slowest) console.error(`  ${times[1].cpu.toFixed(0)} ms  ${commit}`);
    return samples.map(({ times }) => times);
  });
  const summary = (column, share) => {
    const of = (field, at) =>
      percentile(
        all.map((times) => times[column][field]),
        at,
      );
    // Node does the same work each time, so it is always given by its median.
    return {
      ms: of('ms', column ? share : 0.5),
      cpu: of('cpu', column ? share : 0.5),
      megabytes: of('megabytes', share),
    };
  };
  for (const [name, share] of Object.entries({ median: 0.5, '95th percentile': 0.95 }))
    table.add(
      `${all.length} real commits: the ${name}`,
      NODE.name,
      all[0].map((_, column) => summary(column, share)),
    );
}
