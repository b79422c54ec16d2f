// What Node runs first. It starts the rest from V8's code cache, which spares most of the parsing and compiling.
import { Script } from 'node:vm';
import { loadCodeCache, saveCodeCache } from './code-cache.js';

// scripts/build.js supplies these: main.ts with all that it imports, and a digest of that.
declare const programText: () => string;
declare const PROGRAM_ID: string;

const version = `${PROGRAM_ID} ${process.version} ${process.arch}`;
const cache = process.argv.includes('--no-cache') ? undefined : loadCodeCache(__filename, version);
const script = new Script(programText(), { filename: __filename, cachedData: cache?.code });
const updates = script.cachedDataRejected === false ? cache!.updates : 0;
// The cache holds only code that has run, and unused code slows the start. So only checks update it, less and less often.
const isCheck = process.argv.some((word) => /^(hook|check|check-staged)$/.test(word));
if (cache && isCheck && Math.random() * (updates + 1) < 1)
  process.on('exit', () =>
    saveCodeCache({ ...cache, updates: updates + 1 }, __filename, () => script.createCachedData()),
  );
(script.runInThisContext() as (...scope: unknown[]) => void)(require, __filename, __dirname);
