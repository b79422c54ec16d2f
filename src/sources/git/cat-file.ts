import { CasegateError } from '../../errors.js';
import { contentId, type ContentId } from '../../tree/content-id.js';
import { MAX_FILE_SIZE, type Content } from '../../tree/snapshot.js';
import { asLines, cutShort, SMALL_PACK_WINDOWS, startGit, type GitPlace, type GitProcess } from './process.js';

const LF = 10;

export interface GitObject {
  id: ContentId;
  /** `missing` if the name stands for no object. */
  type: string;
  content: Content;
}

interface PendingRead {
  count: number;
  answered: number;
  visit: (index: number, object: GitObject) => void;
  resolve: () => void;
  reject: (error: unknown) => void;
}

interface Body {
  id: ContentId;
  type: string;
  size: number;
  /** Counts the line feed after the content. */
  received: number;
  bytes?: Buffer;
}

/** One `git cat-file --batch`. Each answer is "<id> <type> <size>\n<content>\n", or "<name> missing\n". */
export class CatFile {
  private readonly process: GitProcess;
  private readonly requests: PendingRead[] = [];
  private header = '';
  private body: Body | undefined;
  private failure: unknown;
  private scratch = Buffer.of();

  /** A `bulk` reader is faster, but answers in full only after `close`, and reuses the memory of each answer. */
  constructor(
    place: GitPlace,
    private readonly bulk = false,
  ) {
    const args = bulk ? [...SMALL_PACK_WINDOWS, 'cat-file', '--batch', '--buffer'] : ['cat-file', '--batch'];
    this.process = startGit(place, args, (chunk) => this.take(chunk), { takesInput: true });
    this.process.finished.then(
      () => this.fail(cutShort('cat-file')),
      (error: unknown) => this.fail(error),
    );
  }

  read(names: readonly string[], visit: PendingRead['visit']): Promise<void> {
    if (names.length === 0) return Promise.resolve();
    if (this.failure) return Promise.reject(this.failure);
    return new Promise((resolve, reject) => {
      this.requests.push({ count: names.length, answered: 0, visit, resolve, reject });
      this.process.child.stdin!.write(asLines(names));
    });
  }

  close(): void {
    this.process.child.stdin!.end();
  }

  private fail(error: unknown): void {
    this.failure = error;
    for (const request of this.requests.splice(0)) request.reject(error);
  }

  private take(chunk: Buffer): void {
    for (let at = 0; at < chunk.length;)
      at = this.body ? this.takeBody(this.body, chunk, at) : this.takeHeader(chunk, at);
  }

  private takeHeader(chunk: Buffer, at: number): number {
    const end = chunk.indexOf(LF, at);
    this.header += chunk.toString('latin1', at, end < 0 ? chunk.length : end);
    if (end < 0) return chunk.length;
    const fields = /^([0-9a-f]+) (\w+) (\d+)$/.exec(this.header);
    if (fields) this.body = { id: contentId(fields[1]!), type: fields[2]!, size: Number(fields[3]), received: 0 };
    else if (/ (missing|ambiguous)$/.test(this.header)) this.answer({ id: '', type: 'missing', content: 'absent' });
    else throw new CasegateError('git cat-file gave an answer that casegate cannot read');
    this.header = '';
    return end + 1;
  }

  private takeBody(body: Body, chunk: Buffer, at: number): number {
    const end = Math.min(chunk.length, at + body.size + 1 - body.received);
    if (body.size <= MAX_FILE_SIZE) {
      if (end - at > body.size) body.bytes = chunk.subarray(at, at + body.size);
      else chunk.copy((body.bytes ??= this.allocate(body.size)), body.received, at, end);
    }
    body.received += end - at;
    if (body.received > body.size) {
      if (chunk[end - 1] !== LF) throw cutShort('cat-file');
      this.body = undefined;
      this.answer({ id: body.id, type: body.type, content: body.bytes ?? 'too-large' });
    }
    return end;
  }

  private allocate(size: number): Buffer {
    if (!this.bulk) return Buffer.allocUnsafe(size);
    if (this.scratch.length < size) this.scratch = Buffer.allocUnsafe(Math.min(size * 2, MAX_FILE_SIZE));
    return this.scratch.subarray(0, size);
  }

  private answer(object: GitObject): void {
    const request = this.requests[0];
    if (!request) throw new CasegateError('git cat-file gave an answer that was not asked for');
    request.visit(request.answered++, object);
    if (request.answered === request.count) this.requests.shift()!.resolve();
  }
}
