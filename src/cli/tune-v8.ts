/* eslint-disable @typescript-eslint/no-require-imports */
// Most commits are checked within half a second, and Node 20 optimizes functions sooner than that pays.
import { setFlagsFromString } from 'node:v8';

const SHORT_RUN_MS = 600;
const [FOR_SHORT_RUNS, DEFAULT] = ['--interrupt-budget=1000000', '--interrupt-budget=67584'];
/** Later versions of Node lack the flag. */
const HAS_FLAG = process.versions.v8.startsWith('11.3.');

let isShortRun = false;

export function expectShortRun(): void {
  if (!HAS_FLAG) return;
  // While a flag is set, Node cannot use the code cache of its own modules. So those that every run needs load first.
  require('node:child_process');
  require('node:util').parseArgs({ args: [] });
  isShortRun = true;
  setFlagsFromString(FOR_SHORT_RUNS);
  setTimeout(() => {
    isShortRun = false;
    setFlagsFromString(DEFAULT);
  }, SHORT_RUN_MS).unref();
}

/** V8 accepts cached code only under the flags that it was made with, so every run uses these for the code cache. */
export function withShortRunFlags<Result>(work: () => Result): Result {
  if (isShortRun || !HAS_FLAG) return work();
  setFlagsFromString(FOR_SHORT_RUNS);
  try {
    return work();
  } finally {
    setFlagsFromString(DEFAULT);
  }
}
