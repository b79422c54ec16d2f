import { remember } from '../collections.js';
import type { Config } from '../config/config.js';
import { ignoreRules, isIgnoredBy, type IgnoreRules } from '../language/ignore-files.js';
import { languageOf } from '../languages/index.js';
import type { Project, Reference, Resolution, Scan } from '../language/language.js';
import type { Entry } from '../tree/entry.js';
import { ancestorsOf } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import { NotLoaded, type Contents } from './contents.js';

export interface Resolved {
  reference: Reference;
  resolution: Resolution;
}

/** One tree under one configuration. Its methods throw `NotLoaded`, so call them inside `Contents.map`. */
export class TreeProject implements Project {
  private readonly ignoreRules = new Map<string, IgnoreRules[]>();

  constructor(
    readonly tree: Tree,
    readonly config: Config,
    private readonly contents: Contents,
    /** For messages. */
    readonly where = 'in Git',
  ) {}

  scanOf(file: Entry): Scan {
    if (file.isInSubmodule) return { references: [] };
    return this.contents.scanIfLoaded(file) ?? this.contents.scansOf([file])[0]!;
  }

  scansOf(files: readonly Entry[]): Scan[] {
    return this.contents.scansOf(files);
  }

  textOf(file: Entry): string | undefined {
    return file.isInSubmodule ? undefined : this.contents.textsOf([file])[0];
  }

  preload(files: readonly Entry[]): void {
    this.contents.textsOf(files.filter((file) => !file.isInSubmodule));
  }

  linkTarget(link: Entry): string | undefined {
    return this.scanOf(link).references[0]?.path;
  }

  isIgnored(path: string): boolean {
    const rules = this.mapTogether(ancestorsOf(path), (folder) =>
      remember(this.ignoreRules, folder, () => {
        const file = this.tree.folder(folder)?.child('.gitignore');
        return file?.kind === 'file' ? [ignoreRules(folder, this.textOf(file) ?? '')] : [];
      }),
    );
    return isIgnoredBy(rules.flat(), path);
  }

  referrersOf(names: readonly string[]): Entry[] {
    return this.contents.referrersOf(this.tree, names);
  }

  mapTogether<Item, Result>(items: readonly Item[], work: (item: Item) => Result): Result[] {
    const missing: NotLoaded[] = [];
    const results = items.flatMap((item) => {
      try {
        return [work(item)];
      } catch (thrown) {
        if (!(thrown instanceof NotLoaded)) throw thrown;
        missing.push(thrown);
        return [];
      }
    });
    if (missing.length > 0) throw new NotLoaded(missing.flatMap(({ needs }) => needs));
    return results;
  }

  isBuildScript(file: Entry): boolean {
    return !file.isInSubmodule && !!languageOf(file)?.listsOutputs;
  }

  /** The references of a file that are neither silenced nor declared external. */
  activeReferences(file: Entry): Reference[] {
    const external = this.config.externalFor(file.path);
    const { references } = this.scanOf(file);
    const active = references.filter(({ silenced, excused }) => !silenced && !(excused && this.config.ignoreComments));
    return external.isEmpty ? active : active.filter(({ path }) => !external.covers(path.replace(/^\.\//, '')));
  }

  resolveAll(file: Entry, references = this.activeReferences(file)): Resolved[] {
    if (references.length === 0) return [];
    const resolve = languageOf(file)!.resolver(this, file, this.scanOf(file).references);
    return references.map((reference) => ({ reference, resolution: resolve(reference) }));
  }
}
