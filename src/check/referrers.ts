import type { NameCache } from '../cache/name-cache.js';
import { languageOf, LANGUAGES } from '../languages/index.js';
import type { Scan } from '../languages/language.js';
import type { Entry } from '../tree/entry.js';
import type { Tree } from '../tree/tree.js';
import type { Contents } from './contents.js';
import { keysAwaited } from './name-keys.js';

const languageNumbers = new Map(LANGUAGES.map((language, index) => [language, index]));

/** The files that await any of these keys. Only the files that the cache does not know are read, and it learns those. */
export async function referrersOf(
  keys: ReadonlySet<number>,
  tree: Tree,
  contents: Contents,
  cache: NameCache,
): Promise<Entry[]> {
  const referrers: Entry[] = [];
  const take = (file: Entry, scan: Scan): boolean => {
    const language = languageOf(file)!;
    const awaited = keysAwaited(language, scan.references);
    // What is unreadable now may be readable another time.
    if (file.id && !scan.problem) cache.add(file.id, languageNumbers.get(language)!, awaited);
    const refers = awaited.some((key) => keys.has(key));
    if (refers) referrers.push(file);
    return refers;
  };

  const unread: Entry[] = [];
  const ask = cache.search(keys);
  for (const file of tree.entries()) {
    const language = languageOf(file);
    if (!language) continue;
    const refers = ask(file.id, languageNumbers.get(language)!);
    if (refers) referrers.push(file);
    if (refers !== undefined) continue;
    const scan = contents.scanIfLoaded(file);
    if (scan) take(file, scan);
    else unread.push(file);
  }
  await contents.scan(unread, take);
  return referrers;
}
