import type { NameCache } from './name-cache.js';
import { sortedHas } from '../collections.js';
import { languageOf } from '../languages/index.js';
import { progress } from '../progress.js';
import type { Scan } from '../language/language.js';
import { CONTENT_MISSING, scanContent } from '../language/scan.js';
import type { Entry } from '../tree/entry.js';
import { patchOf } from '../tree/patch.js';
import type { Tree } from '../tree/tree.js';
import type { Contents } from '../check/contents.js';
import { referencedKeys } from './name-keys.js';
import { FOLDER, recordOf, readingOf } from './cache-records.js';

/**
 * The files that await any of these keys. A folder that the cache knows to await none is not even entered.
 * Only the files that it does not know are read, and it learns those and their folders.
 */
export async function referrersOf(
  keys: ReadonlySet<number>,
  tree: Tree,
  contents: Contents,
  cache: NameCache,
): Promise<Entry[]> {
  const referrers: Entry[] = [];
  const unread: Entry[] = [];
  const unknownFolders: Entry[] = [];
  let entered = 0;
  const isAsked = (key: number): boolean => keys.has(key);
  const asked = [...keys];
  const refersToAny = ({ id }: Entry, reading: number): boolean | undefined => {
    const referenced = cache.recordOf(id, reading);
    if (!referenced) return undefined;
    const isLong = reading === FOLDER && referenced.length > asked.length;
    return isLong ? asked.some((key) => sortedHas(referenced, key)) : referenced.some(isAsked);
  };

  const take = (file: Entry, scan: Scan): boolean => {
    const referenced = referencedKeys(languageOf(file)!, scan.references);
    // What is missing now may be fetched later.
    if (scan.problem !== CONTENT_MISSING) cache.add(file.id, readingOf(file)!, recordOf(scan, referenced));
    const refers = referenced.some(isAsked);
    if (refers) referrers.push(file);
    return refers;
  };
  const visit = (entry: Entry): void => {
    const reading = readingOf(entry);
    if (reading === undefined) return;
    const refers = refersToAny(entry, reading);
    if (refers === false) return;
    if (reading === FOLDER) {
      progress('looking through folders', ++entered);
      // What it shares with another version of itself that awaits none of the keys needs no look.
      const { base, added } = patchOf(entry);
      if (base !== entry && refersToAny(base, FOLDER) === false) return added.forEach(visit);
      entry.children.forEach(visit);
      if (!refers && entry.id) unknownFolders.push(entry);
    } else if (refers) referrers.push(entry);
    else if (contents.scanIfLoaded(entry)) take(entry, contents.scanIfLoaded(entry)!);
    else unread.push(entry);
  };
  visit(tree.root);
  let done = 0;
  await contents.read(unread, (file, content) => {
    progress('reading files', ++done, unread.length);
    const scan = scanContent(languageOf(file)!, content);
    // The other scans are dropped, since those of a large tree would take much memory.
    if (take(file, scan)) contents.add(file, { scan });
  });

  // Inner folders come first, so each finds its children known.
  for (const folder of unknownFolders) learnFolder(folder, cache);
  cache.serves(tree.root.size, function* () {
    for (const entry of tree.entries()) if (readingOf(entry) !== undefined) yield [entry.id, readingOf(entry)!];
  });
  return referrers;
}

function learnFolder(folder: Entry, cache: NameCache): void {
  const keys = new Set<number>();
  for (const child of folder.children) {
    const reading = readingOf(child);
    const referenced = reading === undefined ? [] : cache.recordOf(child.id, reading);
    if (!referenced) return;
    for (const key of referenced) if (key >= 0) keys.add(key);
  }
  cache.add(folder.id, FOLDER, Int32Array.from(keys).sort());
}
