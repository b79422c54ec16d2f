// V8's code cache. It is code that runs with the user's rights, so only a file that others cannot have written is loaded.
//   head   the version, then for each part of the program its offset, its length, that of its source, and a checksum
//   parts  the counts of updates, the source and the code
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fstatSync,
  mkdirSync,
  openSync,
  readSync,
  statSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { writeAtomically } from '../disk/atomic-write.js';
import { userCacheFolder } from '../disk/user-cache.js';
import { checksumOf } from '../platform/checksum.js';
import { IS_WINDOWS } from '../platform/system.js';

const VERSION_LENGTH = 64;
const ROW_WORDS = 4;
const WRITABLE_BY_OTHERS = 0o022;

/** A module's id is the number of its part times this, plus its place in the part. scripts/lib/parts.js gives the ids. */
export const MODULES_PER_PART = 256;

export interface CachedCode {
  /** The part's source. The bundle has it too, but compressed. */
  source: string;
  code: Buffer;
  /** For each module, how many runs that used it have added to the code. */
  updates: Uint8Array;
}

export class CodeCache {
  private constructor(
    private readonly file: string,
    private readonly bundle: string,
    /** V8 tells one source from another only by its length, so the file starts with this. */
    private readonly version: string,
  ) {}

  /** Undefined unless the build or `install` has left a file beside the bundle. So a lone copy writes nothing. */
  static of(bundle: string, version: string): CodeCache | undefined {
    const beside = `${bundle}.cache`;
    if (!existsSync(beside)) return undefined;
    // On Windows, Node cannot see who owns a file or may write it. So there the code is in the user's own profile.
    const file = IS_WINDOWS ? userCacheFolder(version)?.concat('.code') : beside;
    return file ? new CodeCache(file, bundle, version.padEnd(VERSION_LENGTH)) : undefined;
  }

  /** Undefined if the file lacks the part, or is damaged, of another version or not trusted. */
  read(part: number): CachedCode | undefined {
    // The file is not kept open, since Windows would then let no other run replace it.
    let descriptor: number | undefined;
    try {
      // Another user could make a link to a file of ours whose content they chose, or a pipe that never ends.
      descriptor = openSync(this.file, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
      const { uid, mode, nlink, size } = fstatSync(descriptor);
      const isOwned = (): boolean => uid === process.geteuid!() || uid === statSync(this.bundle).uid;
      const isPlainFile = (mode & constants.S_IFMT) === constants.S_IFREG && nlink === 1;
      if (!IS_WINDOWS && !(isPlainFile && (mode & WRITABLE_BY_OTHERS) === 0 && isOwned())) return undefined;

      const head = Buffer.alloc(VERSION_LENGTH + (part + 1) * ROW_WORDS * 4);
      readSync(descriptor, head, 0, head.length, 0);
      const row = new Int32Array(head.buffer, head.length - ROW_WORDS * 4);
      const [offset = 0, length = 0, sourceLength = 0, checksum] = row;
      const isThere = length > 0 && offset + length <= size;
      if (!isThere || head.toString('latin1', 0, VERSION_LENGTH) !== this.version) return undefined;
      const bytes = Buffer.allocUnsafeSlow(length);
      readSync(descriptor, bytes, 0, length, offset);
      // V8 runs damaged code as it is.
      if ((checksumOf(bytes) ^ sourceLength) !== checksum) return undefined;
      const codeStart = MODULES_PER_PART + sourceLength;
      return {
        updates: bytes.subarray(0, MODULES_PER_PART),
        source: bytes.toString('latin1', MODULES_PER_PART, codeStart),
        code: bytes.subarray(codeStart),
      };
    } catch {
      return undefined;
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }

  write(partCount: number, codeOf: (part: number) => CachedCode | undefined): void {
    try {
      if (IS_WINDOWS) mkdirSync(dirname(this.file), { recursive: true });
      else if (!this.isWorthWriting()) return;
      accessSync(dirname(this.file), constants.W_OK);
      const rows = new Int32Array(partCount * ROW_WORDS);
      const pieces: Buffer[] = [];
      for (let part = 0, offset = VERSION_LENGTH + rows.byteLength; part < partCount; part++) {
        const cached = codeOf(part);
        if (!cached) continue;
        const { updates, source, code } = cached;
        const bytes = Buffer.concat([updates, Buffer.from(source, 'latin1'), code]);
        rows.set([offset, bytes.length, source.length, checksumOf(bytes) ^ source.length], part * ROW_WORDS);
        pieces.push(bytes);
        offset += bytes.length;
      }
      writeAtomically(this.file, [this.version, rows, ...pieces], { like: { mode: 0o644 } });
    } catch {
      // Read-only or full: casegate only starts more slowly.
    }
  }

  /** Only the owner of the bundle or of the cache file writes the cache, and only on a disk with file modes. */
  private isWorthWriting(): boolean {
    const { uid, mode } = statSync(this.bundle);
    const diskHasModes = (mode & 0o002) === 0;
    return diskHasModes && [uid, statSync(this.file).uid].includes(process.geteuid!());
  }
}
