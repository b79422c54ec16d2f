import { join } from 'node:path';
import { groupBy, once } from '../../collections.js';
import { CasegateError } from '../../errors.js';
import type { Listing } from '../../tree/listing.js';
import type { ReadFiles, Snapshot } from '../../tree/snapshot.js';
import type { Store } from '../source.js';
import { Tree } from '../../tree/tree.js';
import { CatFile, type GitObject } from './cat-file.js';
import { readLayout, type Layout } from './layout.js';
import { listTree } from './ls-tree.js';
import { fetchMissing } from './partial-clone.js';
import { cutShort, GitFailure, gitPlace, inBackground, type GitPlace } from './process.js';
import { GitSettings } from './settings.js';
import { Submodules } from './submodules.js';
import { deriveTree, type Derived } from './tree-objects.js';
import { unsharedRows } from './tree-rows.js';
import { supportedGit } from './version.js';

/** From this many files on, two more readers pay for their start-up. */
const BULK_READ = 1500;
const LONGEST_RUN = 128;

/** Gives the first tree of a run. The later ones are derived from it. */
export type FirstTree = (repository: Repository, commit: string) => Promise<Tree>;

const LIST_WHOLE: FirstTree = async (repository, commit) => (await repository.list(commit)).tree;

/** One repository for the length of a run. */
export class Repository implements Store {
  readonly place: GitPlace;
  // Starting a process costs as much as checking a file, so none is started before it is needed.
  readonly layout: () => Promise<Layout> = once(() => inBackground(readLayout(this.place, this.settings)));
  readonly settings = once(() => inBackground(this.readSettings()));
  readonly cacheFolder = async (): Promise<string> => join((await this.layout()).commonDir, 'casegate');
  private readonly submodules = new Submodules(this);
  private reader: CatFile | undefined;
  private maxPaths = Infinity;
  private latestTree: Promise<Tree> | undefined;

  private constructor(
    cwd: string,
    private readonly firstTree: FirstTree,
  ) {
    this.place = gitPlace(cwd);
  }

  /** Runs `job` on the repository around `cwd`, and leaves no Git waiting for input. */
  static async use<Result>(
    { cwd, firstTree = LIST_WHOLE }: { cwd: string; firstTree?: FirstTree },
    job: (repository: Repository) => Promise<Result>,
  ): Promise<Result> {
    const repository = new Repository(cwd, firstTree);
    try {
      return await job(repository);
    } catch (error) {
      if (error instanceof GitFailure) await supportedGit(repository.place);
      // Outside a repository every call fails, and this one says so best.
      if (repository.reader || error instanceof GitFailure) await repository.layout();
      throw error;
    } finally {
      repository.reader?.close();
    }
  }

  private get objects(): CatFile {
    return (this.reader ??= new CatFile(this.place));
  }

  private async readSettings(): Promise<GitSettings> {
    const settings = await GitSettings.read(this.place);
    this.maxPaths = settings.maxPaths();
    return settings;
  }

  /** Git's view from the root of the work tree, where paths are those of the repository. */
  async rootDir(): Promise<GitPlace> {
    const { workTree, gitDir } = await this.layout();
    if (workTree === undefined) throw new CasegateError('this command needs a work tree, and there is none here');
    if (workTree === this.place.cwd) return this.place;
    // Left to search from there, Git could find another repository, or none.
    return { cwd: workTree, env: { ...this.place.env, GIT_DIR: gitDir, GIT_WORK_TREE: workTree } };
  }

  async lookUp(names: readonly string[]): Promise<GitObject[]> {
    const found: GitObject[] = [];
    await this.objects.read(names, (_, object) => found.push(object));
    return found;
  }

  /** The commit that a revision stands for, if any. */
  async findCommit(revision: string): Promise<string | undefined> {
    if (/[\r\n]/.test(revision)) return undefined;
    const [named] = await this.lookUp([revision]);
    const [object] = named!.type === 'tag' ? await this.lookUp([`${named!.id}^{}`]) : [named];
    return object!.type === 'commit' ? object!.id : undefined;
  }

  async commitId(revision: string): Promise<string> {
    const id = await this.findCommit(revision);
    if (id) return id;
    const hint = (await this.layout()).isShallow ? '. This clone is shallow: fetch that commit or branch first' : '';
    throw new CasegateError(`"${revision}" is not a commit of this repository${hint}`);
  }

  /** The first commit is listed whole. Later ones share its entries, which makes them cheap to load and to compare. */
  tree(id: string): Promise<Tree> {
    const near = this.latestTree;
    this.latestTree = near?.then(async (tree) => (await this.treeNear(tree, id)).tree) ?? this.firstTree(this, id);
    return this.latestTree;
  }

  async commit(id: string): Promise<Snapshot> {
    return this.withSubmodules(await this.tree(id));
  }

  /** For a commit that may have been pruned since, in whole or in part. */
  async treeIfThere(id: string): Promise<Tree | undefined> {
    try {
      return (await this.treeNear((await this.latestTree) ?? Tree.empty(), id)).tree;
    } catch (error) {
      if (error instanceof CasegateError) return undefined;
      throw error;
    }
  }

  /** Asks Git for every path of a commit. */
  async list(commit: string): Promise<{ listing: Listing; tree: Tree }> {
    await this.settings();
    const listing = await listTree(this.place, commit, this.maxPaths);
    const tree = listing.toTree();
    await this.verifyListing(tree, commit);
    return { listing, tree };
  }

  /** A listing that stops between two records looks whole. Its last folders are then not the ones that Git has. */
  private async verifyListing(tree: Tree, commit: string): Promise<void> {
    const lastFolders = [tree.root];
    for (let last = tree.root.children.at(-1); last?.kind === 'folder'; last = last.children.at(-1))
      lastFolders.push(last);
    const stored = await this.lookUp(lastFolders.map((folder) => folder.id || `${commit}^{tree}`));
    const counts = stored.map((object) => unsharedRows(undefined, object)[1].length);
    if (counts.some((count, index) => count !== lastFolders[index]!.children.length)) throw cutShort('ls-tree');
  }

  /** Reads only the folders in which a commit differs from `near`. */
  async treeNear(near: Tree, commit: string): Promise<Derived> {
    const [[root]] = await Promise.all([this.lookUp([`${commit}^{tree}`]), this.settings()]);
    if (root!.type !== 'tree') throw new CasegateError(`cannot read the tree of commit ${commit}`);
    return deriveTree(this.objects, near, root!.id, this.maxPaths);
  }

  async withSubmodules(tree: Tree, read: ReadFiles = this.read): Promise<Snapshot> {
    return { tree: await this.submodules.listedIn(tree, read), read, limits: (await this.settings()).limits() };
  }

  snapshot(tree: Tree = Tree.empty()): Snapshot {
    return { tree, read: this.read };
  }

  readonly read: ReadFiles = async (files, visit) => {
    const byId = groupBy(files, (file): string => file.id);
    // A file that is only on disk has no content that counts.
    for (const file of byId.get('') ?? []) visit(file, 'absent');
    const ids = [...byId.keys()].filter(Boolean);
    const promisor = (await this.settings()).promisorRemote();
    if (promisor && ids.length > 0) await fetchMissing(this.place, promisor, ids);
    const readFrom = (reader: CatFile, share: string[]): Promise<void> =>
      reader.read(share, (index, { content }) => {
        for (const file of byId.get(share[index]!)!) visit(file, content);
      });
    if (ids.length < BULK_READ) return readFrom(this.objects, ids);

    // The files are divided in runs: neighbours are often deltas of one another, and big files come in clusters.
    // The readers start at opposite ends, so that while one inflates a cluster, the other keeps the scanner busy.
    const run = Math.min(LONGEST_RUN, ids.length / LONGEST_RUN);
    const shares = [0, 1].map((side) => ids.filter((_, index) => Math.floor(index / run) % 2 === side));
    const reads = [shares[0]!, shares[1]!.reverse()].map((share) => {
      const reader = new CatFile(this.place, true);
      const done = readFrom(reader, share);
      reader.close();
      return done;
    });
    await Promise.all(reads);
  };
}
