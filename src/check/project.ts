import { compareText, remember } from '../collections.js';
import type { Config } from '../config/config.js';
import { ignoreRules, isIgnoredBy, type IgnoreRules } from '../language/ignore-files.js';
import { languageOf } from '../languages/index.js';
import { ROOT_ROLES } from '../languages/build/mentions.js';
import type { Project, Reference, Resolution, Scan } from '../language/language.js';
import type { Entry } from '../tree/entry.js';
import { ancestorsOf, isWithin } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import type { Contents } from './contents.js';

export interface Resolved {
  reference: Reference;
  resolution: Resolution;
}

/** One tree under one configuration. Its methods throw `NotLoaded`, so call them inside `Contents.map`. */
export class TreeProject implements Project {
  private readonly roots = new Map<string, readonly string[]>();
  /** The steps towards the roots. Until the last build file is read, every source takes them again. */
  private readonly entryLists = new Map<string, Entry[]>();
  private readonly loadedFolders = new Set<string>();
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
    const rules = ancestorsOf(path).flatMap((folder) =>
      remember(this.ignoreRules, folder, () => {
        const file = this.tree.folder(folder)?.child('.gitignore');
        return file?.kind === 'file' ? [ignoreRules(folder, this.textOf(file) ?? '')] : [];
      }),
    );
    return isIgnoredBy(rules, path);
  }

  mayDeclareRoots(file: Entry): boolean {
    return !file.isInSubmodule && (languageOf(file)?.declaresRoots ?? false);
  }

  private mayBearOnRoots(file: Entry): boolean {
    return this.mayDeclareRoots(file) && !this.contents.hasNoRoots(file);
  }

  rootsDeclaredIn(folder: string): readonly string[] {
    return remember(this.roots, folder, () => {
      this.loadBuildFiles(folder);
      // What a build file includes from beneath its folder is a part of it.
      const files = new Set(this.buildFilesIn(folder));
      for (const file of files) {
        const parts = this.targetsOf(file, 'parts').filter(
          (part) => this.mayBearOnRoots(part) && isWithin(part.path, folder),
        );
        this.scansOf(parts);
        for (const part of parts) files.add(part);
      }
      const roots = [...files].flatMap((file) => this.targetsOf(file, 'roots'));
      return [...new Set(roots.filter(({ kind }) => kind !== 'file').map(({ path }) => path))];
    });
  }

  /** Whoever asks about a folder asks about those above it too, so they are read in one batch. */
  private loadBuildFiles(folder: string): void {
    if (this.loadedFolders.has(folder)) return;
    const folders = [folder, ...ancestorsOf(folder)].filter((each) => !this.loadedFolders.has(each));
    this.contents.scansOf(folders.flatMap((each) => this.buildFilesIn(each)));
    for (const each of folders) this.loadedFolders.add(each);
  }

  private targetsOf(file: Entry, role: keyof typeof ROOT_ROLES): Entry[] {
    return remember(this.entryLists, `${role} ${file.path}`, () => {
      const { references } = this.scanOf(file);
      const resolutions = references.filter(ROOT_ROLES[role]).map(languageOf(file)!.resolver(this, file, references));
      return resolutions.flatMap((resolution) => ('target' in resolution ? resolution.target : []));
    });
  }

  private buildFilesIn(folder: string): Entry[] {
    return remember(this.entryLists, `/${folder}`, () =>
      (this.tree.folder(folder)?.children ?? [])
        .filter((child) => this.mayBearOnRoots(child))
        .sort((left, right) => compareText(left.name, right.name)),
    );
  }

  /** The references of a file that are neither silenced nor declared external. */
  resolveAll(file: Entry): Resolved[] {
    const { references } = this.scanOf(file);
    if (references.length === 0) return [];
    const resolve = languageOf(file)!.resolver(this, file, references);
    const external = this.config.externalFor(file.path);
    return references
      .filter(({ silenced, excused }) => !silenced && !(excused && this.config.ignoreComments))
      .filter(({ path }) => !external.covers(path.replace(/^\.\//, '')))
      .map((reference) => ({ reference, resolution: resolve(reference) }));
  }
}
