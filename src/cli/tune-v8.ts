import 'node:child_process';
import { setFlagsFromString } from 'node:v8';

/**
 * Most runs end within half a second, and Node 20 optimizes functions sooner than that pays. Later versions lack this flag.
 * Node's own modules load more slowly once a flag is set, so the largest one that casegate uses is imported first.
 */
export function tuneV8(): void {
  if (process.versions.v8.startsWith('11.3.')) setFlagsFromString('--interrupt-budget=1000000');
}
