import { compareText, pushTo, remember } from '../collections.js';
import { languageOf } from '../languages/index.js';
import { progress } from '../progress.js';
import type { Language, Scan } from '../language/language.js';
import { scanContent } from '../language/scan.js';
import { decode } from '../text/decode.js';
import type { Entry } from '../tree/entry.js';
import { fold } from '../tree/fold.js';
import { nameOf } from '../tree/paths.js';
import type { ReadFiles } from '../tree/snapshot.js';
import type { Tree } from '../tree/tree.js';

type Unloaded = { scans: readonly Entry[] } | { texts: readonly Entry[] } | { tree: Tree; names: readonly string[] };

/** Thrown by work that needs files which have not been read yet. Not an Error: it is routine, and needs no stack. */
export class NotLoaded {
  constructor(readonly needs: readonly Unloaded[]) {}
}

/**
 * Lists at least the files that have a reference whose last component is one of the names, in any case. With
 * `otherThan`, it may leave out a file unless such a reference differs by case from one of those paths.
 */
export type FindReferrers = (
  tree: Tree,
  names: readonly string[],
  contents: Contents,
  otherThan?: readonly string[],
) => Promise<readonly Entry[]>;

/** Gives the scan of each file, in any order. */
export type ScanFiles = (
  files: readonly Entry[],
  read: ReadFiles,
  visit: (file: Entry, scan: Scan) => void,
) => Promise<void>;

export const scanEach: ScanFiles = (files, read, visit) => {
  let done = 0;
  return read(files, (file, content) => {
    progress('reading files', ++done, files.length);
    visit(file, scanContent(languageOf(file)!, content));
  });
};

/** How `Contents` gets what it lacks. */
export interface Loaders {
  referrers: FindReferrers;
  scan: ScanFiles;
}

/** What has been read of one file, as plain JSON. */
export interface Loaded {
  scan?: Scan;
  text?: string;
}

/** The files of one tree, by the folded names that they refer to. It is complete only for the `searched` names. */
interface ReferrerIndex {
  searched: Set<string>;
  indexed: Set<Entry>;
  byName: Map<string, Entry[]>;
}

const MAX_REPEATS = 3;
/** Each round may cost a request to a server, so the later ones always try every item. */
const ROUNDS_ENDED_EARLY = 2;

const contentKey = (file: Entry): string => file.id || `/${file.path}`;

/** What has been read in this run. It is stored by content id, so all snapshots share it. */
export class Contents {
  private readonly scans = new Map<Language, Map<string, Scan>>();
  private readonly texts = new Map<string, string | undefined>();
  private readonly referrers = new WeakMap<Tree, ReferrerIndex>();

  constructor(
    readonly read: ReadFiles,
    private readonly loaders: Loaders,
  ) {}

  // These three throw `NotLoaded`, so call them inside `map`.

  scansOf(files: readonly Entry[]): Scan[] {
    const scans = files.filter((file) => !this.scanIfLoaded(file));
    if (scans.length > 0) throw new NotLoaded([{ scans }]);
    return files.map((file) => this.scanIfLoaded(file)!);
  }

  textsOf(files: readonly Entry[]): (string | undefined)[] {
    const texts = files.filter((file) => !this.texts.has(contentKey(file)));
    if (texts.length > 0) throw new NotLoaded([{ texts }]);
    return files.map((file) => this.texts.get(contentKey(file)));
  }

  /**
   * Exactly the files of the tree that have a reference whose last component is one of these names, in any case.
   * They are in path order, and their scans are loaded.
   */
  referrersOf(tree: Tree, names: readonly string[]): Entry[] {
    const { searched, byName } = this.referrerIndex(tree);
    const folded = names.map(fold);
    const missing = folded.filter((name) => !searched.has(name));
    if (missing.length > 0) throw new NotLoaded([{ tree, names: missing }]);
    const files = new Set(folded.flatMap((name) => byName.get(name) ?? []));
    return [...files].sort((left, right) => compareText(left.path, right.path));
  }

  /** Runs `work` on each item. What it finds unread is read in batches, and those items are tried again. */
  async map<Item, Result>(items: readonly Item[], work: (item: Item) => Result): Promise<Result[]> {
    const results = new Array<Result>(items.length);
    for (let waiting = [...items.keys()], round = 0; waiting.length > 0; round++) {
      const [scans, texts, names] = [new Set<Entry>(), new Set<Entry>(), new Map<Tree, Set<string>>()];
      let repeats = 0;
      waiting = waiting.filter((index) => {
        // When item after item waits for the same files, the rest would too.
        if (repeats >= MAX_REPEATS && round < ROUNDS_ENDED_EARLY) return true;
        if (index % 64 === 0) progress('checking', index, items.length);
        try {
          results[index] = work(items[index]!);
          repeats = 0;
          return false;
        } catch (thrown) {
          if (!(thrown instanceof NotLoaded)) throw thrown;
          const known = scans.size + texts.size;
          for (const need of thrown.needs) {
            if ('scans' in need) for (const file of need.scans) scans.add(file);
            else if ('texts' in need) for (const file of need.texts) texts.add(file);
            else for (const name of need.names) remember(names, need.tree, () => new Set()).add(name);
          }
          repeats = names.size === 0 && scans.size + texts.size === known ? repeats + 1 : 0;
          return true;
        }
      });
      await this.scan([...scans]);
      await this.readTexts([...texts]);
      for (const [tree, wanted] of names) await this.searchFor(tree, [...wanted]);
    }
    return results;
  }

  /** At least the files with a reference that differs only by case from one of these paths. Their scans are loaded. */
  async otherSpellersOf(tree: Tree, paths: readonly string[]): Promise<readonly Entry[]> {
    const files = await this.loaders.referrers(tree, paths.map(nameOf), this, paths);
    await this.scan(files);
    return files;
  }

  /** Scans the files that are not scanned yet. A scan that `keeps` refuses is made again if it is needed later. */
  async scan(files: readonly Entry[], keeps: (file: Entry, scan: Scan) => boolean = () => true): Promise<void> {
    // Many paths may share one content, which is scanned once.
    const asked = new Map<Language, Set<string>>();
    const missing = files.filter((file) => {
      const keys = remember(asked, languageOf(file)!, () => new Set());
      return !this.scanIfLoaded(file) && !keys.has(contentKey(file)) && keys.add(contentKey(file));
    });
    await this.scanOnly(missing, (file, scan) => {
      if (keeps(file, scan)) remember(this.scansLike(file), contentKey(file), () => scan);
    });
  }

  /** Gives the scans of these files, and keeps none. */
  async scanOnly(files: readonly Entry[], visit: (file: Entry, scan: Scan) => void): Promise<void> {
    if (files.length > 0) await this.loaders.scan(files, this.read, visit);
  }

  scanIfLoaded(file: Entry): Scan | undefined {
    return this.scansLike(file).get(contentKey(file));
  }

  loadedOf(file: Entry): Loaded {
    const [scan, text] = [this.scanIfLoaded(file), this.texts.get(contentKey(file))];
    return { ...(scan && { scan }), ...(text !== undefined && { text }) };
  }

  /** Takes what was read of a file elsewhere. */
  add(file: Entry, { scan, text }: Loaded): void {
    if (scan) this.scansLike(file).set(contentKey(file), scan);
    if (text !== undefined) this.texts.set(contentKey(file), text);
  }

  /** For a file of this tree that has new content under the same key, as an editor's unsaved text has. */
  async reload(tree: Tree, file: Entry): Promise<void> {
    const { indexed, byName } = this.referrerIndex(tree);
    for (const { path } of indexed.delete(file) ? this.scanIfLoaded(file)!.references : []) {
      const name = fold(nameOf(path));
      byName.set(
        name,
        byName.get(name)!.filter((each) => each !== file),
      );
    }
    this.forget(file);
    if (languageOf(file)) await this.addReferrers(tree, [file]);
  }

  /** For a file that will not be needed again, or only in another tree. */
  forget(file: Entry): void {
    for (const scans of this.scans.values()) scans.delete(contentKey(file));
    this.texts.delete(contentKey(file));
  }

  /** The same content has another scan in another language. */
  private scansLike(file: Entry): Map<string, Scan> {
    return remember(this.scans, languageOf(file)!, () => new Map());
  }

  private async readTexts(files: readonly Entry[]): Promise<void> {
    if (files.length === 0) return;
    await this.read(files, (file, content) => {
      this.texts.set(contentKey(file), typeof content === 'string' ? undefined : decode(content).text);
    });
  }

  private referrerIndex(tree: Tree): ReferrerIndex {
    return remember(this.referrers, tree, () => ({ searched: new Set(), indexed: new Set(), byName: new Map() }));
  }

  private async searchFor(tree: Tree, names: readonly string[]): Promise<void> {
    await this.addReferrers(tree, await this.loaders.referrers(tree, names, this));
    for (const name of names) this.referrerIndex(tree).searched.add(name);
  }

  private async addReferrers(tree: Tree, found: readonly Entry[]): Promise<void> {
    const { indexed, byName } = this.referrerIndex(tree);
    const files = found.filter((file) => !indexed.has(file));
    await this.scan(files);
    for (const file of files) {
      indexed.add(file);
      for (const { path } of this.scanIfLoaded(file)!.references) pushTo(byName, fold(nameOf(path)), file);
    }
  }
}
