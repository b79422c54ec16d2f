import type { Reference, Scan } from '../language/language.js';
import { isIncludable } from '../language/source-names.js';
import { languageOf } from '../languages/index.js';
import { isBuildFile } from '../languages/targets/index.js';
import type { Entry } from '../tree/entry.js';
import { TreeProject, type Resolved } from '../check/project.js';

/** Collects the files whose content may have decided how another file resolves. */
export class WatchedProject extends TreeProject {
  private subject: Entry | undefined;

  constructor(
    private readonly seen: Set<Entry>,
    ...rest: ConstructorParameters<typeof TreeProject>
  ) {
    super(...rest);
  }

  override activeReferences(file: Entry): Reference[] {
    this.subject = file;
    return super.activeReferences(file);
  }

  override resolveAll(file: Entry, references?: Reference[]): Resolved[] {
    this.subject = file;
    return super.resolveAll(file, references);
  }

  override scanOf(file: Entry): Scan {
    const scan = super.scanOf(file);
    // What a resolver works out from a build file, or from the facts of a scan, may be reused for other files.
    if (file !== this.subject || scan.facts || this.isBuildScript(file)) this.watch(file);
    return scan;
  }

  override scansOf(files: readonly Entry[]): Scan[] {
    for (const file of files) this.watch(file);
    return super.scansOf(files);
  }

  override textOf(file: Entry): string | undefined {
    this.watch(file);
    return super.textOf(file);
  }

  /** An include that reads other sources or build files `dependsOnTree`, and needs no old version of them. */
  private watch(file: Entry): void {
    const isForInclude = this.subject && languageOf(this.subject)?.dependsOnTree;
    if (!isForInclude || !(isIncludable(file.name) || isBuildFile(file))) this.seen.add(file);
  }
}
