// What shows that a part of the cache is whole, and from this build.
import { BUILD_ID } from '../build-info.js';
import { once } from '../collections.js';
import { nameKey } from '../tree/fold.js';

/** Another build may scan differently, and another Unicode version may fold differently. */
export const cacheVersion = once((): number => BUILD_ID ^ nameKey(process.versions.unicode ?? ''));

export function checksumOf(content: Int32Array): number {
  // Node has both from 20.16 on. For a small file, node:zlib takes longer to load than it saves.
  const crc32 = content.length > 100_000 && process.getBuiltinModule?.('node:zlib').crc32;
  if (crc32) return crc32(new Uint8Array(content.buffer, content.byteOffset, content.byteLength)) | 0;
  // A loop with no calls in it, since it is over before V8 could optimize any.
  let [sum, sumOfSums] = [content.length, 0];
  for (let at = 0, { length } = content; at < length; at++) {
    sum = (((sum << 5) | (sum >>> 27)) + content[at]!) | 0;
    sumOfSums = (sumOfSums + sum) | 0;
  }
  return sum ^ Math.imul(sumOfSums, 0x9e3779b1);
}
