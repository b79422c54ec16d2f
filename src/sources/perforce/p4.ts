import { once } from '../../collections.js';
import { CasegateError, codeOf } from '../../errors.js';
import { startProgram, type Program } from '../../platform/programs.js';
import { progress } from '../../progress.js';
import { IS_WINDOWS } from '../../platform/system.js';
import { decodePath, encodePath } from '../../text/path-bytes.js';
import { identityOf } from './local-paths.js';
import { RecordReader, type P4Record, type VisitRecord } from './marshal.js';

const FAILED = 3;
/** By default p4 would send them 128 at a time, and wait for the server in between. */
const NAMES_IN_A_BATCH = '10000';
const NEEDS_CHARACTER_SET = /^Unicode server permits only/;
const OVER_A_LIMIT = /p4 help max(results|scanrows|locktime)/;
const RAISE_THE_LIMIT = ' casegate lists whole branches, so its user needs a group in which that limit is "unlimited"';

/** The server takes a depot that does not exist for another user's workspace. */
export const isUnknownDepot = (message: string): boolean => / - must refer to client /.test(message);

export interface Request {
  /** The command and its options. */
  args: readonly string[];
  /** They go in on stdin, so that no list is too long for one call. With none, nothing is asked. */
  files?: readonly string[];
  /** Which failures to pass on as records. Any other is thrown. A warning, such as "no such file", is no failure. */
  tolerates?: (message: string) => boolean;
}

/** The user's own `p4`, with the settings that it has in a folder. */
export class Perforce {
  private characterSet: string[] = [];

  constructor(
    private readonly cwd: string,
    /** Options that go before the command. */
    private readonly connection: readonly string[] = [],
  ) {}

  /** What `p4 info` says of the server, the user and the workspace. */
  readonly info = once(async (): Promise<P4Record> => (await this.stats({ args: ['info'] }))[0] ?? {});

  /** The same user in another workspace, for the commands that describe only the current one. */
  inWorkspace(name: string): Perforce {
    return new Perforce(this.cwd, [...this.connection, '-c', name]);
  }

  async records(request: Request): Promise<P4Record[]> {
    const records: P4Record[] = [];
    await this.each(request, (record) => records.push(record));
    return records;
  }

  /** The records that hold fields, and not a message. */
  async stats(request: Request): Promise<P4Record[]> {
    return (await this.records(request)).filter(({ code }) => code === 'stat');
  }

  async each(request: Request, visit: VisitRecord): Promise<void> {
    if (request.files?.length === 0) return;
    const isFirstTry = this.characterSet.length === 0;
    const failure = await this.run(request, visit);
    if (failure === undefined) return;
    if (!isFirstTry || !NEEDS_CHARACTER_SET.test(failure))
      throw new CasegateError(
        `p4 ${request.args[0]} failed: ${failure}${OVER_A_LIMIT.test(failure) ? RAISE_THE_LIMIT : ''}`,
      );
    // A trigger seldom has P4CHARSET. It cannot be given from the start, since every other server refuses it.
    this.characterSet = ['-C', 'utf8'];
    return this.each(request, visit);
  }

  /**
   * Each record as a line in which p4 has filled in the `%fields%` of `format`. That is several times quicker to read
   * than records are, but has no messages: if anything goes wrong, it resolves to undefined.
   */
  lines(request: Request, format: string): Promise<string[] | undefined> {
    const child = this.start(request, ['-F', format]);
    let rest: Buffer = Buffer.alloc(0);
    let isQuiet = true;
    const lines: string[] = [];
    child.stdout.on('data', (chunk: Buffer) => {
      const bytes = Buffer.concat([rest, chunk]);
      const end = bytes.lastIndexOf('\n') + 1;
      rest = bytes.subarray(end);
      if (end > 0) lines.push(...decodePath(bytes.subarray(0, end - 1)).split('\n'));
    });
    child.stderr.on('data', () => (isQuiet = false));
    return new Promise((resolve) => {
      child.on('error', () => resolve(undefined));
      child.on('close', (status) => resolve(status === 0 && isQuiet && rest.length === 0 ? lines : undefined));
    });
  }

  private start({ args, files }: Request, output: readonly string[]): Program {
    const { cwd } = this;
    const input = files ? ['-b', NAMES_IN_A_BATCH, '-x', '-'] : [];
    const options = [...this.connection, ...this.characterSet, '-Q', 'utf8', '-ztag', ...output, ...input];
    const child = startProgram(
      'p4',
      [...options, ...args],
      { cwd, env: { ...process.env, PWD: logicalPath(cwd) } },
      { takesInput: true },
    );
    progress('waiting for Perforce');
    // A broken pipe means that p4 has ended, and its exit status says more.
    child.stdin!.on('error', () => {}).end(files && encodePath(`${files.join('\n')}\n`));
    return child;
  }

  /** Resolves to what went wrong, in p4's own words. */
  private run(request: Request, visit: VisitRecord): Promise<string | undefined> {
    const { tolerates } = request;
    const child = this.start(request, ['-G']);
    let failure: string | undefined;
    let hasToleratedFailure = false;
    let stderr = '';
    const reader = new RecordReader((record, content) => {
      if (record.code === 'error' && Number(record.severity) >= FAILED) {
        const message = record.data!.trim();
        if (!NEEDS_CHARACTER_SET.test(message) && tolerates?.(message)) hasToleratedFailure = true;
        else failure ??= message;
      }
      if (failure === undefined) visit(record, content);
    });
    return new Promise((resolve, reject) => {
      const attempt = (step: () => void): void => {
        try {
          step();
        } catch (error) {
          child.stdout.destroy();
          child.kill();
          reject(error);
        }
      };
      child.stdout.on('data', (chunk: Buffer) => attempt(() => reader.take(chunk)));
      child.stderr.on('data', (chunk: Buffer) => (stderr += chunk.toString()));
      child.on('error', (error) => reject(startFailure(error)));
      child.on('close', (status, signal) => {
        // After a failure that was tolerated the status is 1 anyway, and only stderr tells of a lost connection.
        const isComplete = status === 0 || (status === 1 && hasToleratedFailure && stderr.trim() === '');
        if (isComplete) attempt(() => reader.finish());
        resolve(failure ?? (isComplete ? undefined : stderr.trim() || `it ended with ${status ?? signal}`));
      });
    });
  }
}

/** p4 trusts PWD when it looks for P4CONFIG. The shell's is kept if it is right, as it may lead through a symlink. */
function logicalPath(cwd: string): string {
  const { PWD } = process.env;
  return PWD && !IS_WINDOWS && identityOf(PWD) === identityOf(cwd) ? PWD : cwd;
}

function startFailure(error: Error): CasegateError {
  return new CasegateError(
    codeOf(error) === 'ENOENT'
      ? "p4 was not found. Install Perforce's command-line client, or add its folder to PATH"
      : `p4 could not be run: ${error.message}`,
  );
}
