import { isDeepStrictEqual } from 'node:util';
import { Checker, graded } from '../check/checker.js';
import { minoritySpellings } from '../check/majority-spelling.js';
import { pathFindingsIn } from '../check/path-findings.js';
import { TreeProject } from '../check/project.js';
import { newFindingsIn } from '../check/reference-findings.js';
import { isScannable } from '../check/shortcuts.js';
import { remember } from '../collections.js';
import { Config, CONFIG_NAME } from '../config/config.js';
import { CasegateError } from '../errors.js';
import { CACHE_ON_DISK, Incremental } from '../incremental/index.js';
import { carryOver } from '../language/language.js';
import { scanContent } from '../language/scan.js';
import { languageOf } from '../languages/index.js';
import type { Finding, RawFinding } from '../rules/finding.js';
import { loadConfig } from '../run/load-config.js';
import { diffFolders } from '../tree/diff.js';
import { FILE_MODE, type Entry } from '../tree/entry.js';
import { parentOf } from '../tree/paths.js';
import { MAX_FILE_SIZE, type Content, type ReadFiles, type Snapshot } from '../tree/snapshot.js';
import type { Tree } from '../tree/tree.js';
import type { DiskListing } from './listing.js';

/** A tree remembers every name that was looked up in it, half-typed ones too. A new tree frees that memory. */
const EDITS_PER_TREE = 500;

const contentOf = (text: string): Content => (text.length > MAX_FILE_SIZE ? 'too-large' : Buffer.from(text));

/**
 * Checks single files of a project again and again, while the editor's texts stand in for the files on disk. It
 * remembers what it has read. Its methods must not run at the same time.
 */
export class LiveSession {
  /** The last configuration that was valid. */
  config = new Config({});
  configProblem: string | undefined;

  private readonly incremental = new Incremental(CACHE_ON_DISK);
  private readonly checker: Checker;
  texts: ReadonlyMap<string, string> = new Map();
  /** Undefined until the first update. An open file has no id in its tree, so no cache holds unsaved text. */
  private project: TreeProject | undefined;
  private editCount = 0;
  private readonly findingsByFile = new Map<string, Finding[]>();
  private readonly pathFindingsByFolder = new Map<string, RawFinding[]>();

  private readonly read: ReadFiles = (files, visit) => {
    const isOpen = ({ id, path }: Entry): boolean => id === '' && this.texts.has(path);
    for (const file of files) if (isOpen(file)) visit(file, contentOf(this.texts.get(file.path)!));
    return this.listing.read(
      files.filter((file) => !isOpen(file)),
      visit,
    );
  };

  constructor(private listing: DiskListing) {
    this.checker = this.newChecker(this.read);
  }

  /** The files as they would be if every open one were saved. */
  get snapshot(): Snapshot {
    return { tree: this.project!.tree, read: this.read };
  }

  newChecker(read: ReadFiles): Checker {
    return new Checker(read, this.incremental.shortcutsFor(this.listing), this.listing.where);
  }

  /** `texts` has the open files by path. A path that is not listed is added. */
  async update(listing: DiskListing, texts: ReadonlyMap<string, string>): Promise<void> {
    const [old, oldTexts] = [this.project?.tree, this.texts];
    const isSameTree = listing === this.listing && texts.size === oldTexts.size && hasKeysOf(oldTexts, texts);
    const edited = [...texts].flatMap(([path, text]) => {
      const file = oldTexts.has(path) && oldTexts.get(path) !== text && old!.get(path);
      return file && this.isOutdatedBy(text, file) ? file : [];
    });
    [this.listing, this.texts] = [listing, texts];
    const { contents } = this.checker;
    if (old && isSameTree && edited.length === 0) return;
    if (old && isSameTree && ++this.editCount % EDITS_PER_TREE !== 0) {
      for (const file of edited) await contents.reload(old, file);
      return this.moveTo(old, { changed: edited, hasOtherNames: false });
    }

    const tree = listing.tree.edited(
      [...texts.keys()].map((path) => ({ path, mode: listing.tree.get(path)?.mode ?? FILE_MODE })),
    );
    const { changed, hasOtherNames } = old ? compare(old, tree, texts) : { changed: [], hasOtherNames: true };
    changed.push(...edited);
    for (const file of changed) contents.forget(file);
    if (changed.length > 0 || hasOtherNames) await this.moveTo(tree, { changed, hasOtherNames });
  }

  /** What `check --worktree` reports for this path. */
  async findingsIn(path: string): Promise<Finding[]> {
    const project = this.project!;
    const { tree, config } = project;
    const file = tree.get(path);
    if (!file || file.isInSubmodule || config.ignore.covers(path)) return [];
    if (!this.findingsByFile.has(path)) {
      const folder = parentOf(path);
      const ofPaths = remember(this.pathFindingsByFolder, folder, () => pathFindingsIn(tree, [folder], config));
      const ofReferences = isScannable(file) ? await this.referenceFindings(project, file) : [];
      this.findingsByFile.set(path, graded([...ofPaths.filter((each) => each.path === path), ...ofReferences], config));
    }
    return this.findingsByFile.get(path)!;
  }

  /** Writes only if much has been read that the cache did not know. */
  saveCache(): void {
    this.incremental.save();
  }

  private async moveTo(tree: Tree, { changed, hasOtherNames }: ListingChange): Promise<void> {
    const before = this.project;
    const isOnlyEdited = before && !hasOtherNames && !changed.some(({ path }) => path === CONFIG_NAME);
    if (!isOnlyEdited) await this.loadConfig(tree);
    this.project = new TreeProject(tree, this.config, this.checker.contents, this.listing.where);
    this.findingsByFile.clear();
    if (isOnlyEdited) carryOver({ before, after: this.project, files: changed });
    else this.pathFindingsByFolder.clear();
  }

  private async referenceFindings(project: TreeProject, file: Entry): Promise<RawFinding[]> {
    const { contents } = this.checker;
    const [outcome] = await contents.map([file], (each) => newFindingsIn(project, each, []));
    return [...outcome!.findings, ...(await minoritySpellings(project, contents, outcome!.newUnresolved))];
  }

  /** Most typing leaves every reference as it is and where it is. Nothing is checked again then. */
  private isOutdatedBy(text: string, file: Entry): boolean {
    const loaded = this.checker.contents.loadedOf(file);
    if (loaded.text !== undefined || file.path === CONFIG_NAME) return true;
    if (!isScannable(file)) return false;
    if (!loaded.scan) return true;
    const [before, after] = [loaded.scan, scanContent(languageOf(file)!, contentOf(text))].map(
      ({ references, problem, facts }) => ({ references, problem, facts }),
    );
    return !isDeepStrictEqual(before, after);
  }

  private async loadConfig(tree: Tree): Promise<void> {
    try {
      this.config = await loadConfig({ tree, read: this.read, limits: this.listing.limits }, {});
      this.configProblem = undefined;
    } catch (error) {
      if (!(error instanceof CasegateError)) throw error;
      this.configProblem = error.message;
    }
  }
}

const hasKeysOf = (left: ReadonlyMap<string, unknown>, right: ReadonlyMap<string, unknown>): boolean =>
  [...right.keys()].every((key) => left.has(key));

interface ListingChange {
  /** The old entries of the files that changed or went. */
  changed: Entry[];
  hasOtherNames: boolean;
}

/** A file that is open in both trees has no id in either, and does not count as changed here. */
function compare(before: Tree, after: Tree, open: ReadonlyMap<string, string>): ListingChange {
  const { added, removed, modified } = diffFolders(before.root, after.root);
  const olds = modified.map(({ path }) => before.get(path)!).filter(({ id, path }) => id !== '' || !open.has(path));
  const changed = [...removed, ...olds].filter(({ kind }) => kind !== 'folder');
  const submodules = (tree: Tree): string => tree.submodules.map(({ path, id }) => `${id} ${path}`).join('\0');
  return { changed, hasOtherNames: added.length + removed.length > 0 || submodules(before) !== submodules(after) };
}
