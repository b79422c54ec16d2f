import { codeOf } from '../errors.js';
import { printable, printableLine } from '../text/printable.js';
import { clearProgress } from './progress-line.js';

const CHUNK_LENGTH = 1 << 16;

let linePrefix = '';
let complaints: 'stdout' | 'stderr' = 'stderr';

/** Starts every later line with this. */
export function prefixLines(prefix: string): void {
  linePrefix = prefix;
}

/** Perforce shows a trigger's stdout to the user, and drops its stderr. */
export function complainOnStdout(): void {
  complaints = 'stdout';
}

function prefixed(text: string): string {
  return linePrefix ? text.replace(/^(?=.)/gm, linePrefix) : text;
}

function write(stream: NodeJS.WriteStream, data: string | Buffer): Promise<void> {
  clearProgress();
  if (stream.listenerCount('error') === 0) stream.on('error', () => {});
  return new Promise((resolve, reject) => {
    // A reader that has seen enough, such as `head`, does not change the verdict.
    stream.write(data, (error) =>
      !error || /EPIPE|EOF|DESTROYED/.test(codeOf(error) ?? '') ? resolve() : reject(error),
    );
  });
}

/** Waits for the reader, so that a long report is not cut short in a pipe. */
export async function print(pieces: Iterable<string> | Buffer): Promise<void> {
  if (Buffer.isBuffer(pieces)) return write(process.stdout, pieces);
  let pending = '';
  for (const piece of typeof pieces === 'string' ? [pieces] : pieces) {
    pending += piece;
    if (pending.length < CHUNK_LENGTH) continue;
    await write(process.stdout, prefixed(pending));
    pending = '';
  }
  if (pending) await write(process.stdout, prefixed(pending));
}

/** One line on stdout. The text may come from a repository. */
export function say(line: string): Promise<void> {
  return print(printableLine(line));
}

/** One message on stderr. */
export function complain(message: string): Promise<void> {
  return write(process[complaints], prefixed(`casegate: ${printable(message.replace(/\s*\n\s*/g, ' '))}\n`)).catch(
    () => {},
  );
}

export function wantsColour(): boolean {
  return process.stdout.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

export async function readStdin(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}
