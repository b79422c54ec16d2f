// Most of what a commit needs was scanned before: the old version of each edited file, the files that refer to a new
// name, and the settings of the project. With their scans cached, only new content is read and scanned.
import { scanEach } from '../check/contents.js';
import type { Language, Scan } from '../language/language.js';
import { languageOf } from '../languages/index.js';
import type { Entry } from '../tree/entry.js';
import type { ReadFiles } from '../tree/snapshot.js';
import type { KeyedStore } from './keyed-file.js';
import { parseScan, stringifyScan } from './scan-json.js';
import { THRESHOLDS } from './thresholds.js';

/** What may be added between two saves, in characters of JSON. A command saves once, and a language server often. */
const MAX_ADDED_LENGTH = 12 * 1024 * 1024;
/** A check of a large tree writes as it goes, which spares memory. */
const MAX_UNSAVED_LENGTH = 256 * 1024;
const MAX_REFERENCES = 20_000;

/** In milliseconds. Node takes three of them to load `performance`. */
const now = (): number => process.uptime() * 1000;

const keyOf = (file: Entry): string => `${file.id} ${languageOf(file)!.name}`;

/** Whole scans, by content id and language. */
export class ScanStore {
  private readonly added = new Map<string, string>();
  private addedLength = 0;
  private unsavedLength = 0;

  constructor(private readonly store: KeyedStore) {}

  async scan(files: readonly Entry[], read: ReadFiles, visit: (file: Entry, scan: Scan) => void): Promise<void> {
    const cached = this.store.get(files.map(keyOf));
    const unread = files.filter((file, index) => {
      const json = cached[index];
      if (json) visit(file, parseScan(json));
      return !json;
    });
    if (unread.length === 0) return;
    const counts = new Map<Language, number>();
    let started = 0;
    const timed: ReadFiles = (some, take) =>
      read(some, (file, content) => {
        started = now();
        take(file, content);
      });
    await scanEach(unread, timed, (file, scan) => {
      const count = (counts.get(languageOf(file)!) ?? 0) + 1;
      counts.set(languageOf(file)!, count);
      if (count <= THRESHOLDS.quickScansSaved || now() - started > THRESHOLDS.slowScanMs) this.add(file, scan);
      visit(file, scan);
    });
  }

  private add(file: Entry, scan: Scan): void {
    // A file that could not be read may be fetched later.
    if (file.id === '' || scan.problem || scan.references.length > MAX_REFERENCES) return;
    if (this.addedLength > MAX_ADDED_LENGTH) return;
    const json = stringifyScan(scan);
    this.added.set(keyOf(file), json);
    this.addedLength += json.length;
    if ((this.unsavedLength += json.length) > MAX_UNSAVED_LENGTH) this.write();
  }

  save({ evenIfSmall = false } = {}): void {
    this.write(evenIfSmall);
    this.addedLength = 0;
  }

  private write(evenIfSmall = false): void {
    const onlyIfThere = !evenIfSmall && this.addedLength < THRESHOLDS.minNewScanStore;
    if (this.added.size > 0) this.store.add(this.added, { onlyIfThere });
    this.added.clear();
    this.unsavedLength = 0;
  }
}
