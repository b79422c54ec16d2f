// What Node runs first. It starts the rest from V8's code cache, which spares most of the parsing and compiling.
import { accessSync, constants, readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import { writeAtomically } from '../disk/atomic-write.js';

// scripts/build.js supplies these: main.ts with all that it imports, and a digest of that.
declare const programText: () => string;
declare const PROGRAM_ID: string;

/** Used only where the build or `install` has left one, so a lone copy of casegate writes nothing beside itself. */
const FILE = `${__filename}.cache`;
/** V8 tells one source from another only by its length. */
const STAMP = `${PROGRAM_ID} ${process.version} ${process.arch}`;
const HEADER_LENGTH = 64;

interface Kept {
  code?: Buffer;
  /** How many runs have added to it. */
  lessons: number;
}

/** V8 runs damaged code as it is. So the file holds it twice, which is quicker to verify than a checksum. */
function load(): Kept | undefined {
  try {
    const bytes = readFileSync(FILE);
    const [stamp, lessons] = bytes.toString('latin1', 0, HEADER_LENGTH).split('\n');
    const middle = (bytes.length + HEADER_LENGTH) >> 1;
    const code = bytes.subarray(HEADER_LENGTH, middle);
    const isWhole = stamp === STAMP && code.equals(bytes.subarray(middle));
    return isWhole ? { code, lessons: Number(lessons) || 0 } : { lessons: 0 };
  } catch {
    return undefined;
  }
}

function save(script: Script, lessons: number): void {
  try {
    accessSync(__dirname, constants.W_OK);
    const code = script.createCachedData();
    writeAtomically(FILE, [`${STAMP}\n${lessons}`.padEnd(HEADER_LENGTH), code, code]);
  } catch {
    // Read-only or full: casegate only starts more slowly.
  }
}

const kept = process.argv.includes('--no-cache') ? undefined : load();
const script = new Script(programText(), { filename: __filename, cachedData: kept?.code });
const lessons = script.cachedDataRejected === false ? kept!.lessons : 0;
// Only what has run is compiled, and code that is not needed slows the start. So checks add to it, ever more rarely.
const isCheck = process.argv.some((word) => /^(hook|check|check-staged)$/.test(word));
if (kept && isCheck && Math.random() * (lessons + 1) < 1) process.on('exit', () => save(script, lessons + 1));
(script.runInThisContext() as (...scope: unknown[]) => void)(require, __filename, __dirname);
