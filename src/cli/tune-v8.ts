/* eslint-disable @typescript-eslint/no-require-imports */
// Most runs end within half a second, and Node 20 optimizes functions sooner than that pays. Later versions lack the flag.
import { setFlagsFromString } from 'node:v8';

const SHORT_RUN_MS = 600;
const [FOR_SHORT_RUNS, DEFAULT] = ['--interrupt-budget=1000000', '--interrupt-budget=67584'];

let isLongRun = false;

export function tuneV8(): void {
  if (!process.versions.v8.startsWith('11.3.')) return;
  // Once a flag is set, Node cannot use the code cache of its own modules. So those that every run needs load first.
  require('node:child_process');
  require('node:util').parseArgs({ args: [] });
  setFlagsFromString(FOR_SHORT_RUNS);
  setTimeout(() => {
    isLongRun = true;
    setFlagsFromString(DEFAULT);
  }, SHORT_RUN_MS).unref();
}

/** V8 accepts cached code only under the flags that it was made with. */
export function withFirstFlags<Result>(work: () => Result): Result {
  if (!isLongRun) return work();
  setFlagsFromString(FOR_SHORT_RUNS);
  try {
    return work();
  } finally {
    setFlagsFromString(DEFAULT);
  }
}
