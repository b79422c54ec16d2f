import { crc32 } from 'node:zlib';
import { Hash } from '../hash.js';

/** Shows that a cached file is whole. It is a signed 32-bit number. */
export function checksumOf({ buffer, byteOffset, byteLength }: Uint8Array | Int32Array): number {
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  // Node has CRC-32 from 20.15 on.
  return (typeof crc32 === 'function' ? crc32(bytes) : new Hash().addBytes(bytes, byteLength).toNumber()) | 0;
}
