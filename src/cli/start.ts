// What Node runs first. It starts the rest from V8's code cache, which spares most of the parsing and compiling.
import { existsSync } from 'node:fs';
import { Script } from 'node:vm';
import { brotliDecompressSync } from 'node:zlib';
import { CodeCache, MODULES_PER_PART } from './code-cache.js';
import { expectShortRun, withShortRunFlags } from './tune-v8.js';

// scripts/build.js supplies these: main.ts with all that it imports, where each part of that ends, and a digest.
declare const programText: () => string;
declare const PART_ENDS: number[];
declare const PROGRAM_ID: string;

interface CompiledPart {
  source: string;
  script: Script;
  modules: ((...scope: unknown[]) => object)[];
  /** As in `CachedCode`, with this run counted. */
  updates: Uint8Array;
}

const version = `${PROGRAM_ID} ${process.version} ${process.arch}`;
const cache = process.argv.includes('--no-cache') ? undefined : CodeCache.of(__filename, version);
const parts = new Map<number, CompiledPart>();
const loaded = new Map<number, object>();
let fewestUpdates = Infinity;

/** Node reads the whole command at each start, so its parts are compressed. */
function decompress(number: number): string {
  const base64 = programText().slice(PART_ENDS[number - 1] ?? 0, PART_ENDS[number]);
  return brotliDecompressSync(Buffer.from(base64, 'base64')).toString('latin1');
}

function compile(number: number): CompiledPart {
  const cached = cache?.read(number);
  const source = cached?.source ?? decompress(number);
  const script = withShortRunFlags(() => new Script(source, { filename: __filename, cachedData: cached?.code }));
  const updates = script.cachedDataRejected === false ? cached!.updates : new Uint8Array(MODULES_PER_PART);
  return { source, script, updates, modules: script.runInThisContext() };
}

/** The cache holds only code that has run. A module's first run adds to it, and later runs do so less and less often. */
function updateCache(): void {
  if (Math.random() * fewestUpdates ** 2 >= 1) return;
  cache?.write(PART_ENDS.length, (number) => {
    const part = parts.get(number);
    return part ? { ...part, code: part.script.createCachedData() } : cache.read(number);
  });
}

/** Runs a module when one of its exports is first used. Most runs need a third of them. */
function load(id: number): object {
  if (loaded.has(id)) return loaded.get(id)!;
  const [number, index] = [Math.floor(id / MODULES_PER_PART), id % MODULES_PER_PART];
  if (!parts.has(number)) parts.set(number, compile(number));
  const { modules, updates } = parts.get(number)!;
  fewestUpdates = Math.min(fewestUpdates, (updates[index] = Math.min(255, updates[index]! + 1)));
  loaded.set(id, modules[index]!(load, require, __filename, __dirname));
  return loaded.get(id)!;
}

// Unused code slows the start, so only checks update the cache.
if (process.argv.some((word) => /^(hook|check|check-staged)$/.test(word)))
  process.on('exit', () => withShortRunFlags(updateCache));
const checksCommit = process.argv.some((word) => /^(pre-commit|pre-merge-commit|check-staged)$/.test(word));
// With a cache, a whole check is as short as a commit's.
if (checksCommit || (process.argv.includes('check') && existsSync('.git/casegate'))) expectShortRun();
load(0);
