/* eslint-disable @typescript-eslint/no-require-imports */
import { setFlagsFromString } from 'node:v8';

/** Most runs end within half a second, and Node 20 optimizes functions sooner than that pays. Later versions lack the flag. */
export function tuneV8(): void {
  if (!process.versions.v8.startsWith('11.3.')) return;
  // Once a flag is set, Node cannot use the code cache of its own modules. So those that every run needs load first.
  require('node:child_process');
  require('node:util').parseArgs({ args: [] });
  setFlagsFromString('--interrupt-budget=1000000');
}
