// A script is read again when it is edited, and when an include beneath it has the wrong case. A root Makefile can take
// longer to scan than the rest of the check, so the whole scans of the latest few scripts are cached.
import type { Contents } from '../check/contents.js';
import { once } from '../collections.js';
import type { Scan } from '../language/language.js';
import { languageOf } from '../languages/index.js';
import type { Entry } from '../tree/entry.js';
import { ancestorsOf } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import type { CacheStore } from './cache-files.js';
import { readItem, writeItem } from './listings.js';

const FILE_NAME = 'scripts';
/** Of all the scans together, in characters of JSON. */
const MAX_LENGTH = 1024 * 1024;

const keyOf = (file: Entry): string => `${file.id} ${languageOf(file)!.name}`;

export class BuildScripts {
  /** The latest come last. Each scan stays in JSON until it is needed. */
  private readonly scans = once(() => new Map(readItem<[string, string][]>(this.store, FILE_NAME)?.data));
  private readonly uncached = new Map<Entry, Contents>();

  constructor(private readonly store: CacheStore) {}

  /** Loads the cached scans of the scripts above these files. Any other that the run goes on to scan is saved. */
  loadAbove(files: readonly Entry[], tree: Tree, contents: Contents): void {
    const includers = files.filter((file) => languageOf(file)?.dependsOnTree);
    for (const folder of new Set(includers.flatMap(({ path }) => ancestorsOf(path))))
      this.load(tree.folder(folder)?.children ?? [], contents);
  }

  /** The same for those of these files that are build scripts. */
  load(files: readonly Entry[], contents: Contents): void {
    for (const script of files) {
      if (!languageOf(script)?.listsOutputs || script.id === '' || contents.scanIfLoaded(script)) continue;
      const json = this.scans().get(keyOf(script));
      if (json) contents.add(script, { scan: JSON.parse(json) as Scan });
      else this.uncached.set(script, contents);
    }
  }

  save(): void {
    // A script that could not be read may be fetched later.
    const added = [...this.uncached].flatMap(([script, contents]): [string, string][] => {
      const scan = contents.scanIfLoaded(script);
      const json = scan && !scan.problem && JSON.stringify(scan);
      return json && json.length < MAX_LENGTH / 2 ? [[keyOf(script), json]] : [];
    });
    this.uncached.clear();
    if (added.length === 0) return;
    // Of those that one run adds, the longest were the slowest to scan.
    added.sort(([, left], [, right]) => left.length - right.length);
    let space = MAX_LENGTH;
    const latest = [...this.scans(), ...added]
      .reverse()
      .filter(([key, json]) => (space -= key.length + json.length) >= 0);
    writeItem(this.store, FILE_NAME, { data: latest.reverse() });
  }
}
