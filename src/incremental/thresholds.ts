/** When a cache or a short cut is worth its own cost. No value can change an answer, so tests may set any. */
export const THRESHOLDS = {
  /** Up to this many objects, or this share of the tree, are quicker to scan again than the name records are to rewrite. */
  unsavedScans: 40,
  unsavedShareOfScans: 1 / 400,
  /** A read caches this many scans of each language. After those, it caches only the scans that took longer than this. */
  quickScansSaved: 1500,
  slowScanMs: 1,
  /** Fewer characters of scans than this do not start a store, so a tiny repository gets no cache. */
  minNewScanStore: 8000,
  /** Fewer unread files than this, or than this share of what Git would search, are quicker to scan than to search. */
  minSearchedFiles: 1000,
  minSearchedShare: 1 / 3,
  /** A run that searches also scans this many further files into a cache that has outlived an earlier run. */
  scannedBesideSearch: 2000,
  /** Up to this many sources with no record are quicker to scan than the targets of two trees are to work out. */
  maxUnknownFiles: 3000,
  /** A whole check of more files than this drops the scans of those that are surely right, and may read some again. */
  maxKeptScans: 10_000,
  /** Up to this many files are quicker to check again than a full result is to write. */
  unsavedChecks: 40,
  /** A smaller tree is listed about as quickly as its listing is loaded. */
  minCachedPaths: 200,
  /** With more changed folders than this, a cached listing no longer saves time. */
  maxChangedFolders: 200,
  /** Fewer changed lines than this, or than this share of a depot, are quicker to ask about again than to save. */
  unsavedHeads: 100,
  unsavedShareOfHeads: 1 / 200,
};
