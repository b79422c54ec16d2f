// All that exists only to avoid work is behind this class. See README.md in this folder.
import { graded } from '../check/checker.js';
import { scanEach, type Contents } from '../check/contents.js';
import type { Shortcuts } from '../check/shortcuts.js';
import { once, remember } from '../collections.js';
import type { Config } from '../config/config.js';
import type { Finding } from '../rules/finding.js';
import type { Repository } from '../sources/git/repository.js';
import type { ListHeads } from '../sources/perforce/branches.js';
import type { KnownEdit, Source, Store } from '../sources/source.js';
import { Entry } from '../tree/entry.js';
import type { Tree } from '../tree/tree.js';
import { ByteSearch } from './byte-search.js';
import { CacheFiles, type CacheStore, type CacheStoreIn } from './cache-files.js';
import { allFindings } from './cached-result.js';
import { candidateFiles } from './candidates.js';
import { FOLDER_CHECKPOINTS, gitCheckpoints, type Checkpoints } from './checkpoints.js';
import { GitListing } from './git-listing.js';
import { quickWorkTreeSource } from './git-status.js';
import { referrersOf } from './referrers.js';
import { editsWithSameScan } from './same-scan.js';
import { NameRecords } from './name-records.js';
import { ScanStore } from './scan-store.js';

/** With checkpoints, a check of the whole tree starts from the last result. */
export type ResumableSource = Source & { checkpoints?: Checkpoints };

type HasCache = Pick<Store, 'cacheFolder'>;

export const CACHE_ON_DISK: CacheStoreIn = (folder) => new CacheFiles(folder);

/** The short cuts and the caches of one session. Without `cacheStoreIn`, no cache is read or written. */
export class Incremental {
  private readonly nameRecords = new Map<string | undefined, NameRecords>();
  private readonly scanStores = new Map<string, ScanStore>();
  private readonly gitListing = new GitListing();
  private byteSearch: ByteSearch | undefined;

  constructor(private readonly cacheStoreIn?: CacheStoreIn) {}

  /** For the checker. */
  shortcutsFor(store: HasCache): Shortcuts {
    const cache = once(() => this.nameRecordsOf(store));
    const referrers: Shortcuts['referrers'] = async (tree, names, contents, otherThan) => {
      const files = await referrersOf(names, tree, contents, await cache(), this.byteSearch);
      return otherThan
        ? (await cache()).withOtherSpelling(
            files,
            otherThan.flatMap((path) => path.split('/')),
          )
        : files;
    };
    return {
      referrers,
      candidates: (step) => candidateFiles(step, referrers, cache),
      scan: async (...args) => ((await this.scanStoreOf(store)) ?? { scan: scanEach }).scan(...args),
    };
  }

  /** Whether a commit only edits files, and leaves each scan as it was. Then no tree need be listed. */
  async changesNoScan(edits: readonly KnownEdit[], contents: Contents): Promise<boolean> {
    if (edits.some(({ mode, old }) => mode === undefined || old === undefined)) return false;
    const versions = edits.map(({ path, mode, id, old }) => ({
      old: new Entry(path, old!.mode, old!.id),
      file: new Entry(path, mode!, id!),
    }));
    return (await editsWithSameScan(versions, contents)).length === edits.length;
  }

  /** For a repository: the first tree of its run. */
  readonly firstTree = async (repository: Repository, commit: string): Promise<Tree> => {
    const tree = await this.gitListing.treeOf(repository, commit, await this.storeOf(repository));
    this.byteSearch = new ByteSearch(repository, commit, tree);
    return tree;
  };

  /** For the branches of a depot. It is loaded on demand, since a Git hook has no use for it. */
  readonly listHeads: ListHeads = async (p4, folder) =>
    (await import('./depot-listing.js')).listHeads(p4, folder, this.cacheStoreIn);

  commitSource(source: Source, repository: Repository, commit: string): ResumableSource {
    return { ...source, checkpoints: gitCheckpoints(repository, 'commit', { commit, edits: [] }) };
  }

  workTreeSource(repository: Repository): Promise<ResumableSource> {
    return quickWorkTreeSource(repository);
  }

  folderSource(source: Source): ResumableSource {
    return { ...source, checkpoints: FOLDER_CHECKPOINTS };
  }

  /** Every finding of the source's tree, worked out from the last result. Undefined if no result can be cached. */
  async allFindings(source: ResumableSource, tree: Tree, config: Config): Promise<Finding[] | undefined> {
    const { checkpoints, read, where } = source;
    const cacheStore = checkpoints && (await this.nameRecordsOf(source)).store;
    if (!cacheStore) return undefined;
    const shortcuts = this.shortcutsFor(source);
    return graded(await allFindings({ tree, config, checkpoints, cacheStore, read, shortcuts, where }), config);
  }

  /** Reads every file of the tree into the cache. */
  async warm(store: HasCache, tree: Tree, contents: Contents): Promise<void> {
    await referrersOf([], tree, contents, await this.nameRecordsOf(store));
    this.save({ evenIfSmall: true });
  }

  save({ evenIfSmall = false } = {}): void {
    for (const cache of this.nameRecords.values()) cache.save({ evenIfSmall });
    for (const scans of this.scanStores.values()) scans.save({ evenIfSmall });
    // A run that needed no name records is short, and saving the listing would slow it noticeably.
    if (this.nameRecords.size > 0) this.gitListing.save();
  }

  private async storeOf(store: HasCache): Promise<CacheStore | undefined> {
    const folder = this.cacheStoreIn && (await store.cacheFolder());
    return folder ? this.cacheStoreIn!(folder) : undefined;
  }

  private async scanStoreOf(store: HasCache): Promise<ScanStore | undefined> {
    const folder = this.cacheStoreIn && (await store.cacheFolder());
    if (!folder) return undefined;
    return remember(this.scanStores, folder, () => new ScanStore(this.cacheStoreIn!(folder).keyed('scans')));
  }

  private async nameRecordsOf(store: HasCache): Promise<NameRecords> {
    const folder = this.cacheStoreIn && (await store.cacheFolder());
    return remember(this.nameRecords, folder, () => new NameRecords(folder ? this.cacheStoreIn!(folder) : undefined));
  }
}
