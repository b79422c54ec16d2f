// Usage: npm run bench:perforce [-- FILES]
// Needs p4 and p4d on PATH. A changelist can be read only while it is being submitted, so this script is its own trigger:
// there it times casegate and its peers in turn, and then refuses the submit.
import { rmSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { depotOf, hasPerforce, triggerForm } from '../lib/depot.js';
import { casegateJob, measure, measureInTurn, printRow, showMemory, showTime } from './measure.js';

const ROOT = '//depot/main';
const [ROUNDS, INCLUDERS] = [7, 100];
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Prints the times of the trigger with an empty cache and a full one, of `p4 files` and of Node's start. */
function timeInTrigger(change, findings) {
  const job = casegateJob('.', ['hook', 'p4-change-content', change, ROOT], ({ length }) => length === findings);
  const cold = measure({ ...job, before: () => rmSync(process.env.XDG_CACHE_HOME, { recursive: true, force: true }) });
  const listing = { command: ['p4', 'files', `${ROOT}/...`] };
  const times = measureInTurn([job, listing, { command: [process.execPath, '-e', '0'] }], ROUNDS);
  console.log(JSON.stringify([cold, ...times]));
}

function generatedFiles(count) {
  const nameOf = (index) =>
    `Part${index % 41}/Piece${Math.floor(index / 41) % 97}/Unit${index}.${index % 2 ? 'cpp' : 'h'}`;
  const unit = (index) => {
    const includes = many(4, (step) => `#include "${nameOf((2 * (index + step * 499)) % (count - (count % 2)))}"\n`);
    return `#include <vector>\n${includes.join('')}${many(20, (line) => `int unit_${index}_${line}(void);\n`).join('')}`;
  };
  return [
    ...many(count, (index) => [`Source/${nameOf(index)}`, unit(index)]),
    ['bench/Gauge.h', '#pragma once\nint gauge_read(void);\n'],
    ...many(INCLUDERS, (index) => [`bench/user${index}.c`, `#include "Gauge.h"\nint user${index};\n`]),
  ];
}

function compare({ p4 }, work, findings) {
  p4(
    ['triggers', '-i'],
    triggerForm([process.execPath, fileURLToPath(import.meta.url), 'trigger', '%change%', `${findings}`]),
  );
  let said = '';
  try {
    p4(['submit', '-d', work]);
  } catch (error) {
    said = error.stderr;
  }
  const [answer] = /\[\{"ms".*\]/.exec(said) ?? [];
  if (!answer) throw new Error(`the trigger gave no times:\n${said}`);
  const [cold, warm, listing, start] = JSON.parse(answer);
  const ratio = warm.ms / (listing.ms + start.ms);
  const beside = `${showTime(listing)} + ${showTime(start)}`;
  printRow(work, showTime(cold), showTime(warm), showMemory(warm), beside, ratio.toFixed(2));
  p4(['revert', '//...']);
}

function run(count) {
  if (!hasPerforce()) throw new Error('This benchmark needs p4 and p4d on PATH');
  const files = generatedFiles(count - INCLUDERS - 1);
  const depot = depotOf(files);
  const server = /Server version: (\S+)/.exec(depot.p4(['info']))[1];
  console.log(
    `${count.toLocaleString('en')} files, ${server}, Node ${process.version}, ${cpus().length} x ${cpus()[0].model}\n`,
  );
  printRow('Changelist', 'Empty cache', 'Warm', 'Peak memory', '`p4 files` + Node', 'Ratio');
  printRow(...many(6, () => '---'));

  depot.open(
    'edit',
    files.slice(0, 2).map(([path, text]) => [path, `#include "bench/gauge.h"\n${text}`]),
  );
  compare(depot, 'Two files edited, each with a new finding', 2);
  depot.p4(['edit', 'bench/Gauge.h']);
  depot.p4(['move', 'bench/Gauge.h', 'bench/Meter.h']);
  compare(depot, `A header moved, which breaks ${INCLUDERS} files`, INCLUDERS);
}

const [first = '100000', change, findings] = process.argv.slice(2);
if (first === 'trigger') {
  process.exitCode = 1;
  timeInTrigger(change, Number(findings));
} else run(Number(first));
