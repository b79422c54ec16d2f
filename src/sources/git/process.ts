import { existsSync } from 'node:fs';
import { CasegateError, codeOf } from '../../errors.js';
import { startProgram, type Program } from '../../platform/programs.js';
import { progress } from '../../progress.js';
import { decodePath } from '../../text/path-bytes.js';

const MAX_STDERR = 4000;
const UNWANTED_VARIABLES = /^GIT_((LITERAL|GLOB|NOGLOB|ICASE)_PATHSPECS|FLUSH)$/;

/** For reading many objects once each. The pack windows count as Git's memory. */
export const SMALL_PACK_WINDOWS = ['-c', 'core.packedGitWindowSize=8m', '-c', 'core.packedGitLimit=64m'];

const running = new Set<Program>();

/** Where Git runs. Hooks depend on the inherited GIT_* variables: they name the index and the quarantined objects. */
export interface GitPlace {
  cwd: string;
  env: NodeJS.ProcessEnv;
}

export function gitPlace(cwd: string): GitPlace {
  const inherited = Object.entries(process.env).filter(([name]) => !UNWANTED_VARIABLES.test(name));
  // A replace ref could hide a pushed commit, and optional locks would let a check rewrite the index.
  return { cwd, env: { ...Object.fromEntries(inherited), GIT_NO_REPLACE_OBJECTS: '1', GIT_OPTIONAL_LOCKS: '0' } };
}

export class GitFailure extends CasegateError {
  constructor(
    command: string,
    readonly status: number | string,
    readonly stderr: string,
  ) {
    const reason = stderr.trim().replace(/^(fatal|error): /, '');
    super(`git ${command} failed: ${reason || `it ended with ${status}`}`);
  }
}

export interface GitProcess {
  child: Program;
  /** Settles once all output is delivered. Rejects unless Git exits with 0. */
  finished: Promise<void>;
}

/** Starts Git. If `onOutput` throws, Git is stopped and `finished` rejects with that error. */
export function startGit(
  place: GitPlace,
  args: readonly string[],
  onOutput: (chunk: Buffer) => void,
  { takesInput = false } = {},
): GitProcess {
  const child = startProgram('git', args, place, { takesInput });
  running.add(child);
  progress('waiting for Git');
  const finished = new Promise<void>((resolve, reject) => {
    let stderr = '';
    child.stderr.on('data', (chunk: Buffer) => (stderr = (stderr + chunk.toString()).slice(-MAX_STDERR)));
    child.stdout.on('data', (chunk: Buffer) => {
      try {
        onOutput(chunk);
      } catch (error) {
        stop(child);
        reject(error);
      }
    });
    // A broken pipe means that Git has ended, and its exit status says more.
    child.stdin?.on('error', () => {});
    child.on('error', (error) => reject(startFailure(error, place.cwd)));
    child.on('close', (status, signal) => {
      running.delete(child);
      if (status === 0) resolve();
      else
        reject(
          new GitFailure(
            args.find((arg) => /^[a-z-]+$/.test(arg) && arg[0] !== '-')!,
            status ?? signal!,
            stderr,
          ),
        );
    });
  });
  return { child, finished };
}

function startFailure(error: Error, cwd: string): CasegateError {
  if (!existsSync(cwd)) return new CasegateError(`the folder ${cwd} does not exist`);
  if (codeOf(error) === 'ENOENT') return new CasegateError('git was not found. Install Git, or add its folder to PATH');
  return new CasegateError(`git could not be started: ${error.message}`);
}

function stop(child: Program): void {
  child.stdout.destroy();
  child.kill();
}

/** For a process that is about to exit. */
export function stopAllGit(): void {
  running.forEach(stop);
}

export async function gitBytes(place: GitPlace, args: readonly string[], input?: string | Buffer): Promise<Buffer> {
  const chunks: Buffer[] = [];
  const { child, finished } = startGit(place, args, (chunk) => chunks.push(chunk), { takesInput: input !== undefined });
  child.stdin?.end(input);
  await finished;
  return Buffer.concat(chunks);
}

export async function gitLines(place: GitPlace, args: readonly string[], input?: string | Buffer): Promise<string[]> {
  const lines = decodePath(await gitBytes(place, args, input)).split('\n');
  if (lines.pop() !== '') throw cutShort(args[0]!);
  return lines;
}

/** The NUL-terminated records of a `-z` command. Decoded in batches, since the whole may not fit in one string. */
export async function allRecords(place: GitPlace, args: readonly string[]): Promise<string[]> {
  const batches: string[][] = [];
  let partial: Buffer[] = [];
  const { finished } = startGit(place, args, (chunk) => {
    const end = chunk.lastIndexOf(0);
    if (end >= 0) {
      batches.push(decodePath(Buffer.concat([...partial, chunk.subarray(0, end)])).split('\0'));
      partial = [];
    }
    if (end + 1 < chunk.length) partial.push(chunk.subarray(end + 1));
  });
  await finished;
  if (partial.length > 0) throw cutShort(args[0]!);
  return batches.flat();
}

export function cutShort(command: string): CasegateError {
  return new CasegateError(`the output of git ${command} was cut short`);
}

/** For work that is started early and awaited later, or never if something else fails first. */
export function inBackground<Value>(promise: Promise<Value>): Promise<Value> {
  promise.catch(() => {});
  return promise;
}

export const asLines = (values: readonly string[]): string => values.map((value) => `${value}\n`).join('');
