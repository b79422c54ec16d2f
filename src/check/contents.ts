import { remember } from '../collections.js';
import { languageOf } from '../languages/index.js';
import { progress } from '../progress.js';
import { bearsOnRoots } from '../languages/build/mentions.js';
import type { Language, Scan } from '../language/language.js';
import { scanContent } from '../language/scan.js';
import { decode } from '../text/decode.js';
import type { Entry } from '../tree/entry.js';
import type { Content, ReadFiles } from '../tree/snapshot.js';

/** Thrown by work that needs files which have not been read yet. Not an Error: it is routine, and needs no stack. */
export class NotLoaded {
  constructor(
    readonly need: 'scan' | 'text',
    readonly files: readonly Entry[],
  ) {}
}

/** What is known of one file, as plain JSON. */
export interface Remembered {
  scan?: Scan;
  text?: string;
}

/** Keeps scans from one run to the next. */
export interface ScanStore {
  get(key: string): unknown;
  add(key: string, scan: Scan): void;
}

interface ScanChoices {
  /** Sees each content that is read, and may leave it unscanned. */
  skip?(file: Entry, content: Content): boolean;
  /** Sees each scan, and may let it be forgotten. */
  keep?(file: Entry, scan: Scan): boolean;
}

/** Nearly every new include asks the build files above it for their roots. */
const isOftenRead = (file: Entry): boolean => !!languageOf(file)!.declaresRoots && file.id !== '';
/** More files than this are not those of one commit. Of them, only those that most sources will ask for are kept. */
const FEW_FILES = 32;
const depthOf = ({ path }: Entry): number => path.split('/').length - 1;
const isProminent = (file: Entry, scan: Scan): boolean => depthOf(file) <= (bearsOnRoots(scan) ? 2 : 0);
const cacheKey = (file: Entry): string => `${file.id} ${languageOf(file)!.name}`;

const contentKey = (file: Entry): string => file.id || `/${file.path}`;

/** What has been read in this run. It is kept by object id, so all snapshots share it. */
export class Contents {
  private readonly scans = new Map<Language, Map<string, Scan>>();
  private readonly texts = new Map<string, string | undefined>();
  readCount = 0;
  /** A file that is listed could not be read. */
  lacksSome = false;

  constructor(
    private readonly readFiles: ReadFiles,
    private readonly scanStore?: () => Promise<ScanStore>,
    /** Whether a build file is known, unread, neither to declare an include root nor to include another. */
    readonly hasNoRoots: (file: Entry) => boolean = () => false,
  ) {}

  private readonly read: ReadFiles = (files, visit) =>
    this.readFiles(files, (file, content) => {
      this.readCount++;
      this.lacksSome ||= content === 'absent';
      visit(file, content);
    });

  knownOf(file: Entry): Remembered {
    const [scan, text] = [this.scanIfLoaded(file), this.texts.get(contentKey(file))];
    return { ...(scan && { scan }), ...(text !== undefined && { text }) };
  }

  /** For a file that can no longer be read. */
  adopt(file: Entry, { scan, text }: Remembered): void {
    if (scan) this.scansIn(file).set(contentKey(file), scan);
    this.texts.set(contentKey(file), text);
  }

  private scansIn(file: Entry): Map<string, Scan> {
    return remember(this.scans, languageOf(file)!, () => new Map());
  }

  scanIfLoaded(file: Entry): Scan | undefined {
    return this.scansIn(file).get(contentKey(file));
  }

  scansOf(files: readonly Entry[]): Scan[] {
    const missing = files.filter((file) => !this.scanIfLoaded(file));
    if (missing.length > 0) throw new NotLoaded('scan', missing);
    return files.map((file) => this.scanIfLoaded(file)!);
  }

  textsOf(files: readonly Entry[]): (string | undefined)[] {
    const missing = files.filter((file) => !this.texts.has(contentKey(file)));
    if (missing.length > 0) throw new NotLoaded('text', missing);
    return files.map((file) => this.texts.get(contentKey(file)));
  }

  /** Scans the files that are not scanned yet. */
  async scan(files: readonly Entry[], { skip, keep }: ScanChoices = {}): Promise<void> {
    const unscanned = files.filter((file) => !this.scanIfLoaded(file));
    const scanStore = unscanned.some(isOftenRead) ? await this.scanStore?.() : undefined;
    const missing = unscanned.filter((file) => {
      const scan = scanStore && isOftenRead(file) && (scanStore.get(cacheKey(file)) as Scan | undefined);
      if (scan && (keep?.(file, scan) ?? true)) this.scansIn(file).set(contentKey(file), scan);
      return !scan;
    });
    let done = 0;
    const worthKeeping: { file: Entry; scan: Scan }[] = [];
    await this.read(missing, (file, content) => {
      progress('reading files', ++done, missing.length);
      if (skip?.(file, content)) return;
      const scan = this.scanIfLoaded(file) ?? scanContent(languageOf(file)!, content);
      if (typeof content !== 'string' && isOftenRead(file) && (missing.length <= FEW_FILES || isProminent(file, scan)))
        worthKeeping.push({ file, scan });
      if (keep?.(file, scan) ?? true) this.scansIn(file).set(contentKey(file), scan);
    });
    // The last to be added is the last to be dropped: the highest, and of those the shortest.
    worthKeeping.sort(
      (left, right) =>
        depthOf(right.file) - depthOf(left.file) || right.scan.references.length - left.scan.references.length,
    );
    for (const { file, scan } of worthKeeping) scanStore?.add(cacheKey(file), scan);
  }

  /** Runs `work` on each item. What it finds unread is read in batches, and those items are tried again. */
  async map<Item, Result>(items: readonly Item[], work: (item: Item) => Result): Promise<Result[]> {
    const results = new Array<Result>(items.length);
    for (let waiting = [...items.keys()]; waiting.length > 0;) {
      const needed = { scan: new Set<Entry>(), text: new Set<Entry>() };
      waiting = waiting.filter((index) => {
        if (index % 64 === 0) progress('checking', index, items.length);
        try {
          results[index] = work(items[index]!);
          return false;
        } catch (thrown) {
          if (!(thrown instanceof NotLoaded)) throw thrown;
          for (const file of thrown.files) needed[thrown.need].add(file);
          return true;
        }
      });
      if (needed.scan.size > 0) await this.scan([...needed.scan]);
      if (needed.text.size > 0) await this.readTexts([...needed.text]);
    }
    return results;
  }

  private readTexts(files: readonly Entry[]): Promise<void> {
    return this.read(files, (file, content) => {
      this.texts.set(contentKey(file), typeof content === 'string' ? undefined : decode(content).text);
    });
  }
}
