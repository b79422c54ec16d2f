import { graded } from '../check/checker.js';
import type { Contents } from '../check/contents.js';
import type { Shortcuts } from '../check/shortcuts.js';
import { once, remember } from '../collections.js';
import type { Config } from '../config/config.js';
import type { Finding } from '../rules/finding.js';
import type { CacheStoreIn, Source, Store } from '../sources/source.js';
import { nameKey } from '../tree/fold.js';
import type { Tree } from '../tree/tree.js';
import { allFindings } from './cached-result.js';
import { candidateFiles } from './candidates.js';
import { NameCache } from './name-cache.js';
import { referrersOf } from './referrers.js';

/** The short cuts and the caches of one session. Without `cacheStoreIn`, no cache is read or written. */
export class Incremental {
  private readonly caches = new Map<string | undefined, NameCache>();

  constructor(private readonly cacheStoreIn?: CacheStoreIn) {}

  get isInUse(): boolean {
    return this.caches.size > 0;
  }

  shortcutsFor(store: Pick<Store, 'cacheFolder'>): Shortcuts {
    const cache = once(() => this.cacheOf(store));
    return {
      candidates: (step) => candidateFiles(step, cache),
      referrers: async (tree, names, contents) =>
        referrersOf(new Set(names.map(nameKey)), tree, contents, await cache()),
    };
  }

  /** Every finding of the source's tree, worked out from the last result. Undefined if no result can be cached. */
  async allFindings(source: Source, tree: Tree, config: Config): Promise<Finding[] | undefined> {
    const { checkpoints, read, where } = source;
    const cacheStore = checkpoints && (await this.cacheOf(source)).files;
    if (!cacheStore) return undefined;
    const shortcuts = this.shortcutsFor(source);
    return graded(await allFindings({ tree, config, checkpoints, cacheStore, read, shortcuts, where }), config);
  }

  /** Reads every file of the tree into the cache. */
  async warm(store: Store, tree: Tree, contents: Contents): Promise<void> {
    const cache = await this.cacheOf(store);
    await referrersOf(new Set(), tree, contents, cache);
    cache.save({ evenIfSmall: true });
  }

  save({ evenIfSmall = false } = {}): void {
    for (const cache of this.caches.values()) cache.save({ evenIfSmall });
  }

  private async cacheOf(store: Pick<Store, 'cacheFolder'>): Promise<NameCache> {
    const folder = this.cacheStoreIn && (await store.cacheFolder());
    return remember(this.caches, folder, () => new NameCache(folder ? this.cacheStoreIn!(folder) : undefined));
  }
}
