import type { Repository } from '../sources/git/repository.js';
import type { Listing } from '../tree/listing.js';
import type { Tree } from '../tree/tree.js';
import type { CacheStore } from './cache-files.js';
import { readItem, writeItem } from './listings.js';
import { THRESHOLDS } from './thresholds.js';

const FILE_NAME = 'listing';

/** The first tree of a run, worked out from the listing that an earlier run saved. */
export class GitListing {
  private unsaved: { store: CacheStore; listing: Listing } | undefined;

  async treeOf(repository: Repository, commit: string, store: CacheStore | undefined): Promise<Tree> {
    const cached = store && readItem(store, FILE_NAME)?.listing;
    if (cached) {
      const { tree, changedFolders } = await repository.treeNear(cached.toTree(), commit);
      if (changedFolders > THRESHOLDS.maxChangedFolders) store.remove(FILE_NAME);
      return tree;
    }
    const { listing, tree } = await repository.list(commit);
    if (store && listing.count >= THRESHOLDS.minCachedPaths) this.unsaved = { store, listing };
    return tree;
  }

  save(): void {
    if (this.unsaved) writeItem(this.unsaved.store, FILE_NAME, { data: null, listing: this.unsaved.listing });
    this.unsaved = undefined;
  }
}
