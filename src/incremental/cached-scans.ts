import { once } from '../collections.js';
import type { CacheStore } from '../sources/source.js';
import { readJson, writeJson } from '../sources/cache-store.js';

const FILE_NAME = 'scans';
/** Of all together. Most commits load them. */
const MAX_LENGTH = 256 * 1024;

/** The latest few scans that are worth keeping whole. Each stays in JSON until it is asked for. */
export class CachedScans {
  private readonly texts = once(() => new Map(this.files && (readJson(this.files, FILE_NAME) as [string, string][])));
  private hasGrown = false;

  constructor(private readonly files?: CacheStore) {}

  get(key: string): unknown {
    const text = this.texts().get(key);
    // What is in use is the last to be dropped.
    if (text && this.texts().delete(key)) this.texts().set(key, text);
    return text && JSON.parse(text);
  }

  add(key: string, scan: unknown): void {
    const text = this.files && JSON.stringify(scan, (_, value: unknown) => (value === false ? undefined : value));
    if (!text || text.length > MAX_LENGTH / 2) return;
    this.texts().set(key, text);
    this.hasGrown = true;
  }

  save(): void {
    if (!this.hasGrown) return;
    this.hasGrown = false;
    let room = MAX_LENGTH;
    const latest = [...this.texts()].reverse().filter(([key, text]) => (room -= key.length + text.length) >= 0);
    writeJson(this.files!, FILE_NAME, latest.reverse());
  }
}
