// The language server: from an edit being sent to its diagnostics arriving, in a server that is warm.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { LspClient, uriOf } from '../lib/lsp-client.js';
import { scratchFolder } from '../lib/sandbox.js';
import { measure, percentile } from './measure.js';
import { NODE } from './table.js';

const ROUNDS = 41;
const LONG_SESSION = 10_000;
const median = (values) => percentile(values, 0.5);

/** Linux alone tells the peak memory of a running process this simply. */
function peakMegabytes(pid) {
  const file = `/proc/${pid}/status`;
  return existsSync(file) ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(file, 'utf8'))[1]) / 1024 : NaN;
}

/** `source` is one of the repository's own files. Git writes to its trace whenever it starts. */
export async function editor(table, { cwd: path, source }) {
  const trace = join(scratchFolder('trace'), 'git');
  const client = await LspClient.start([uriOf(path)], { extraEnv: { GIT_TRACE2: trace } });
  const [uri, text] = [uriOf(join(path, source)), readFileSync(join(path, source), 'utf8')];
  await client.open(uri, text);
  const old = (await client.diagnostics(uri)).length;
  const lines = text.split('\n').length - 1;
  const tail = { start: { line: lines, character: 0 }, end: { line: lines + 1000, character: 0 } };
  const edit = async (added, count) => {
    const started = performance.now();
    await client.change(uri, added, tail);
    if ((await client.diagnostics(uri)).length !== old + count) throw new Error(`wrong diagnostics for ${added}`);
    return performance.now() - started;
  };
  const wrongCase = `#include "${'../'.repeat(source.split('/').length - 1)}bench/gauge.h"\n`;
  const EDITS = {
    'an edit of code': (round) => edit(`int edited${round};\n`, 0),
    'an include in the wrong case': (round) => edit(`${'\n'.repeat(round)}${wrongCase}`, 1),
    'an include that is half typed': (round) => edit(`#include <sdk/unknown${round}.h>\n`, 0),
  };

  for (const run of Object.values(EDITS)) await run(ROUNDS);
  // On Linux the server lists the files once more when it has begun to watch them.
  const listings = () => readFileSync(trace, 'utf8').match(/ start .* status /g).length;
  while (process.platform === 'linux' && listings() < 2) await sleep(500);
  for (let last; last !== (last = readFileSync(trace, 'utf8'));) await sleep(5000);
  const started = readFileSync(trace, 'utf8');
  const row = (work, times, nodeTimes) => {
    if (readFileSync(trace, 'utf8') !== started) throw new Error('an edit started Git');
    const [ours, node] = [{ ms: median(times), megabytes: peakMegabytes(client.child.pid) }, { ms: median(nodeTimes) }];
    table.add(`\`lsp\`: ${work}`, NODE.name, [node, ours]);
  };
  const timeRounds = async (work, run) => {
    const [times, nodeTimes] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      times.push(await run(round));
      nodeTimes.push(measure(NODE).ms);
    }
    row(work, times, nodeTimes);
  };
  for (const [work, run] of Object.entries(EDITS)) await timeRounds(work, run);

  const runs = Object.values(EDITS);
  for (let round = 0; round < LONG_SESSION; round++) await runs[round % runs.length](round % 100);
  await timeRounds('the wrong include, after 10,000 more edits', runs[1]);
  await client.stop();
}
