import { scanEach, type Contents } from '../check/contents.js';
import { sortedHas } from '../collections.js';
import type { Scan } from '../language/language.js';
import { progress } from '../progress.js';
import type { Entry } from '../tree/entry.js';
import { nameKey } from '../tree/fold.js';
import { patchOf } from '../tree/patch.js';
import type { Tree } from '../tree/tree.js';
import type { ByteSearch } from './byte-search.js';
import { hasRecord, type NameRecords } from './name-records.js';
import { THRESHOLDS } from './thresholds.js';

/**
 * The files whose references may depend on one of these names. A folder is not entered if its record has none of the
 * names. Only files with no record are read, and they and their folders get one.
 */
export async function referrersOf(
  names: readonly string[],
  tree: Tree,
  contents: Contents,
  cache: NameRecords,
  search?: ByteSearch,
): Promise<Entry[]> {
  const keys = new Set(names.map(nameKey));
  const keyList = [...keys];
  const isWanted = (key: number): boolean => keys.has(key);
  const refersToAny = (entry: Entry): boolean | undefined => {
    const record = cache.recordOf(entry);
    if (!record) return undefined;
    const isLong = entry.kind === 'folder' && record.length > keyList.length;
    return isLong ? keyList.some((key) => sortedHas(record, key)) : record.some(isWanted);
  };

  const referrers: Entry[] = [];
  const unread: Entry[] = [];
  const unknownFolders: Entry[] = [];
  let entered = 0;
  const take = (file: Entry, scan: Scan): void => {
    if (!cache.addFile(file, scan).some(isWanted)) return;
    referrers.push(file);
    // The other scans are dropped, since those of a large tree would take much memory.
    contents.add(file, { scan });
  };
  const visit = (entry: Entry): void => {
    if (!hasRecord(entry)) return;
    const refers = refersToAny(entry);
    if (refers === false) return;
    if (entry.kind === 'folder') {
      progress('looking through folders', ++entered);
      // If the base version of this folder refers to none of the names, visit only the added children.
      const { base, added } = patchOf(entry);
      if (base !== entry && refersToAny(base) === false) return added.forEach(visit);
      entry.children.forEach(visit);
      if (!refers && entry.id) unknownFolders.push(entry);
    } else if (refers) referrers.push(entry);
    else if (contents.scanIfLoaded(entry)) take(entry, contents.scanIfLoaded(entry)!);
    else unread.push(entry);
  };
  visit(tree.root);

  const scan = (files: readonly Entry[]): Promise<void> => contents.scanOnly(files, take);
  const division = await search?.divide(unread, names);
  if (division) {
    // So the cache fills up over several runs, and no run waits for all of it.
    const further = new Set(division.covered.slice(0, cache.hasOutlivedARun ? THRESHOLDS.scannedBesideSearch : 0));
    cache.mustSave = true;
    // In most CI jobs no later run finds the cache, so the time to store whole scans would be lost.
    await (cache.hasOutlivedARun
      ? scan([...division.uncovered, ...further])
      : scanEach(division.uncovered, contents.read, take));
    for (const matching of division.matching) await scan((await matching).filter((file) => !further.has(file)));
  } else await scan(unread);
  // Inner folders come first, so the children of each have their records.
  for (const folder of unknownFolders) cache.addFolder(folder);
  cache.currentTree = tree;
  return referrers;
}
