import { readFileSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { CONFIG_NAME, type ConfigData } from '../config/config.js';
import { MAX_CONFIG_SIZE, parseConfig } from '../config/parse.js';
import { writeAtomically } from '../disk/atomic-write.js';
import { statIfThere } from '../disk/files.js';
import { CasegateError } from '../errors.js';
import { decode, encode, type DecodedText } from '../text/decode.js';

/** The configuration on disk, which need not exist yet. */
export class ConfigFile {
  readonly data: ConfigData;
  readonly path: string;
  private readonly stats: Stats | undefined;
  private readonly bytes: Buffer;
  private readonly decoded: DecodedText;

  constructor(rootDir: string) {
    this.path = join(rootDir, CONFIG_NAME);
    this.stats = statIfThere(this.path);
    if (this.stats && !this.stats.isFile()) throw new CasegateError(`${CONFIG_NAME} must be a plain file`);
    this.bytes = this.stats ? readFileSync(this.path) : Buffer.alloc(0);
    this.data = parseConfig(this.bytes, CONFIG_NAME);
    this.decoded = decode(this.bytes);
  }

  get isNew(): boolean {
    return this.stats === undefined;
  }

  get text(): string {
    return this.decoded.text;
  }

  /** In the file's own encoding. Throws if no check could read the result. */
  encoded(text: string): Buffer {
    const body = encode(text, this.decoded.encoding);
    if (!body) throw new CasegateError(`the encoding of ${CONFIG_NAME} cannot hold some names. Save it as UTF-8`);
    const bytes = Buffer.concat([this.bytes.subarray(0, this.decoded.bomLength), body]);
    if (bytes.length > MAX_CONFIG_SIZE)
      throw new CasegateError(
        `the overrides would make ${CONFIG_NAME} larger than 1 MiB. Give a database of fewer targets`,
      );
    parseConfig(bytes, `the new ${CONFIG_NAME}`);
    return bytes;
  }

  write(bytes: Buffer): void {
    // By the mode, not by trying: an administrator could write to it, but Perforce would not know.
    if (this.stats && (this.stats.mode & 0o200) === 0)
      throw new CasegateError(`${CONFIG_NAME} is read-only. Make it writable or, in Perforce, open it with p4 edit`);
    writeAtomically(this.path, bytes, { like: this.stats, durable: true });
  }
}
