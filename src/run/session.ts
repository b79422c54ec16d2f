import { CACHE_ON_DISK, Incremental, type ResumableSource } from '../incremental/index.js';
import { Checker } from '../check/checker.js';
import { differenceOnDisk } from '../check/disk-findings.js';
import { remember } from '../collections.js';
import { CONFIG_NAME } from '../config/config.js';
import { allowingAmend } from './amend.js';
import { loadConfig, type ConfigChoice } from './load-config.js';
import { statIfThere } from '../disk/files.js';
import { CasegateError } from '../errors.js';
import { folderSource } from '../sources/folder/source.js';
import { isUnderGit, rootOfFolder } from '../sources/folder/root.js';
import { Repository } from '../sources/git/repository.js';
import { workTreeSpellings } from '../sources/git/spellings.js';
import { revisionSource, stagedSource, workTreeSource } from '../sources/git/sources.js';
import type { Finding } from '../rules/finding.js';
import { FILE_MODE } from '../tree/entry.js';
import type { ReadFiles, Snapshot } from '../tree/snapshot.js';
import type { KnownEdit, Source, Store } from '../sources/source.js';
import { Tree } from '../tree/tree.js';
import { nestedConfigsIn, nestedConfigsOf } from './nested-config.js';
import { findingsAbout } from './path-filter.js';

export interface SessionOptions extends ConfigChoice {
  cwd: string;
  cache?: boolean;
  /** For what the user should know, and is no finding. */
  notice?(message: string): void;
}

export interface Outcome {
  findings: Finding[];
  /** Where the findings are. */
  tip: Snapshot;
  /** The folder on disk that their paths start from. */
  rootDir?: Source['rootDir'];
  /** For a push, a commit or a range: the commits of its Change. */
  tipId?: string;
  baseIds?: readonly string[];
  replacedIds?: readonly string[];
  /** Why `fix` may not end the block, as a sentence for the report. */
  obstacle?: string;
  /** For a staged check: nothing is staged, or its PATHs left findings out. */
  isEmpty?: boolean;
  isFiltered?: boolean;
}

/** The tables of the languages are needed next, so they load while Git works. */
async function withLanguagesLoaded<Result>(work: Promise<Result>): Promise<Result> {
  const [result] = await Promise.all([work, import('../languages/index.js')]);
  return result;
}

/** Joins sources, the cache and the checker, for a command, a hook or the API. */
export class Session {
  private readonly checkers = new Map<ReadFiles, Checker>();

  private constructor(
    /** It starts no Git until it is asked something, so a folder with no Git will do. */
    readonly repository: Repository,
    readonly options: SessionOptions,
    readonly incremental: Incremental,
  ) {}

  static use<Result>(options: SessionOptions, job: (session: Session) => Promise<Result>): Promise<Result> {
    const incremental = new Incremental(options.cache === false ? undefined : CACHE_ON_DISK);
    return Repository.use({ cwd: options.cwd, firstTree: incremental.firstTree }, async (repository) => {
      const result = await job(new Session(repository, options, incremental));
      incremental.save();
      return result;
    });
  }

  checker(store: Store = this.repository): Checker {
    const { read, where } = store;
    return remember(this.checkers, read, () => new Checker(read, this.incremental.shortcutsFor(store), where));
  }

  /** What the source's change introduces or, with `all`, its old findings too. */
  async check(
    source: ResumableSource,
    { all = false, choice = this.options as ConfigChoice, namesNested = false } = {},
  ): Promise<Outcome> {
    const change = await source.change();
    const { tip } = change;
    const config = await loadConfig(tip, choice);
    if (namesNested) this.noticeNested(nestedConfigsOf(tip.tree, config));
    const findings =
      (await this.incremental.allFindings(source, tip.tree, config)) ??
      (await this.checker(source).judge(change, config, { all, disk: source.disk?.(tip.tree) }));
    return { findings, tip, rootDir: source.rootDir };
  }

  /** With `--config`, no configuration of the tree is read. */
  private noticeNested(message: string | undefined): void {
    if (message && this.options.config === undefined) this.options.notice?.(message);
  }

  async staged(all = false, paths: readonly string[] = []): Promise<Outcome> {
    const source = await withLanguagesLoaded(stagedSource(this.repository));
    const isEmpty = source.edits.length === 0;
    this.noticeNested(nestedConfigsIn(source.edits));
    if (!all && paths.length === 0 && (await this.isHarmless(source.edits)))
      return { findings: [], tip: this.repository.snapshot(), isEmpty };
    const checked = await this.check(source, { all });
    const outcome = { ...checked, findings: await allowingAmend(this.repository, checked.findings), isEmpty };
    if (paths.length === 0) return outcome;
    const { cwd: workTree } = await this.repository.rootDir();
    const trees = [outcome.tip, ...(await source.change()).bases].map(({ tree }) => tree);
    const findings = findingsAbout(outcome.findings, paths, { ...this.options, workTree, trees });
    return { ...outcome, findings, isFiltered: findings.length < outcome.findings.length };
  }

  /** A broken configuration and a limit that the user set are reported even if there is nothing to check. */
  private async isHarmless(edits: readonly KnownEdit[]): Promise<boolean> {
    const { repository, options } = this;
    if ((await repository.settings()).get('casegate.maxPaths') !== undefined) return false;
    if (!(await this.incremental.changesNoScan(edits, this.checker().contents))) return false;
    const spellingOf = await workTreeSpellings(repository);
    if (edits.some(({ path }) => differenceOnDisk(path, spellingOf))) return false;
    const [stored] = await repository.lookUp([`HEAD:${CONFIG_NAME}`]);
    if (stored!.type !== 'blob' && stored!.type !== 'missing') return false;
    const onlyConfig = Tree.empty().edited(stored!.id ? [{ path: CONFIG_NAME, mode: FILE_MODE, id: stored!.id }] : []);
    const read: ReadFiles = async (files, visit) => files.forEach((file) => visit(file, stored!.content));
    await loadConfig({ tree: onlyConfig, read }, options);
    return true;
  }

  /** A revision, or `BASE..TIP`. */
  async revision(revision: string): Promise<Outcome> {
    const source = await revisionSource(this.repository, revision);
    const { tipId, baseIds } = source;
    const checked = baseIds.length > 0 ? source : this.incremental.commitSource(source, this.repository, tipId);
    return { ...(await this.check(checked, { namesNested: true })), tipId, baseIds };
  }

  /** The files on disk, with Git or without. */
  async diskSource(): Promise<Source> {
    const { cwd } = this.options;
    if (!statIfThere(cwd)) throw new CasegateError(`the folder ${cwd} does not exist`);
    return isUnderGit(cwd) ? workTreeSource(this.repository) : folderSource(rootOfFolder(cwd));
  }

  /** The same files. Those that Git knows to be unchanged are read from Git. */
  async quickDiskSource(): Promise<ResumableSource> {
    const { cwd, cache } = this.options;
    if (cache === false || !statIfThere(cwd)) return this.diskSource();
    if (isUnderGit(cwd)) return this.incremental.workTreeSource(this.repository);
    return this.incremental.folderSource(await this.diskSource());
  }

  async workTree(): Promise<Outcome> {
    return this.check(await withLanguagesLoaded(this.quickDiskSource()), { namesNested: true });
  }

  /** Reads HEAD into the cache, so that the first commit or push is as quick as the rest. */
  async warmCache(): Promise<void> {
    const head = await this.repository.findCommit('HEAD');
    if (!head) return;
    await this.incremental.warm(this.repository, (await this.repository.commit(head)).tree, this.checker().contents);
  }
}
