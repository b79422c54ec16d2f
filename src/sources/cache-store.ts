import type { CacheStore } from './source.js';

export function readJson(cacheStore: CacheStore, name: string): unknown {
  const words = cacheStore.read(name);
  return words && JSON.parse(Buffer.from(words.buffer, words.byteOffset, words.byteLength).toString());
}

export function writeJson(cacheStore: CacheStore, name: string, value: unknown): void {
  const text = JSON.stringify(value);
  const words = new Int32Array(Math.ceil(Buffer.byteLength(text) / 4));
  Buffer.from(words.buffer).fill(' ').write(text);
  cacheStore.write(name, words);
}
