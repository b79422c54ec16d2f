import type { Scan } from '../language/language.js';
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

  override resolveAll(file: Entry): Resolved[] {
    this.subject = file;
    return super.resolveAll(file);
  }

  override scanOf(file: Entry): Scan {
    // What a resolver works out from a build file may be reused for other files.
    if (file !== this.subject || this.mayDeclareRoots(file)) this.seen.add(file);
    return super.scanOf(file);
  }

  override scansOf(files: readonly Entry[]): Scan[] {
    for (const file of files) this.seen.add(file);
    return super.scansOf(files);
  }

  override textOf(file: Entry): string | undefined {
    this.seen.add(file);
    return super.textOf(file);
  }
}
