import { setImmediate as nextTurn } from 'node:timers/promises';
import { WorkFiles } from '../fix/work-files.js';
import { diffFolders } from '../tree/diff.js';
import { walk, withoutLinks } from '../tree/walk.js';
import type { Document } from './document.js';
import { listFiles, type DiskListing } from './listing.js';
import { LiveSession } from './live-session.js';
import { pathInside } from './uris.js';
import { Watcher } from './watcher.js';

/** Just long enough for the edits that are already on their way. */
const EDIT_DELAY_MS = 1;
/** The other open files are checked once the typing pauses. */
const PAUSE_MS = 150;
const DISK_DELAY_MS = 50;
/** While a build writes files, the server rests this many times as long as a listing takes. */
const REST_FACTOR = 4;
const MAX_CHANGED_PATHS = 10_000;

export interface WorkspaceListener {
  /** The session is up to date, and `document` is the latest version. */
  check(document: Document, session: LiveSession): Promise<void>;
  /** Every open file has been checked. */
  settled(session: LiveSession): Promise<void>;
  listed(): void;
  failed(error: unknown): void;
}

/** One project with its open files. It decides when the disk is listed and when a file is checked. */
export class EditorWorkspace {
  /** The open documents, by their paths on disk. */
  readonly documents = new Map<string, Document>();
  private readonly watcher: Watcher;
  private readonly edited = new Set<string>();
  private readonly timers = new Map<string, NodeJS.Timeout>();
  private listing: DiskListing | undefined;
  private session: LiveSession | undefined;
  private jobs: Promise<unknown> = Promise.resolve();
  private listings: Promise<unknown> = Promise.resolve();
  /** What changed on disk since the last listing. The empty path is the root, and so stands for everything. */
  private changedPaths = new Set(['']);
  private restsUntil = 0;
  private isClosed = false;

  constructor(
    readonly root: string,
    private readonly listener: WorkspaceListener,
  ) {
    this.watcher = new Watcher(root, {
      isListed: (path) => this.listing?.tree.folder(path)?.kind === 'folder',
      changed: (path) => this.diskChanged(path),
    });
  }

  get isUnderGit(): boolean {
    return !!this.listing?.gitFolders.length;
  }

  set(document: Document): void {
    const isOpening = !this.documents.has(document.file);
    this.documents.set(document.file, document);
    this.edited.add(document.file);
    // A file that was made a moment ago may not be listed yet.
    if (isOpening && (this.changedPaths.size > 0 || this.pathOf(document) === undefined)) this.saved(document.file);
    this.after('edit', EDIT_DELAY_MS, () => this.check([...this.edited]));
    this.checkAllSoon();
  }

  delete({ file }: Document): void {
    this.documents.delete(file);
    this.checkAllSoon();
  }

  /** The editor has written, made or removed a file. Where watching fails, this is the time to look at everything. */
  saved(file: string): void {
    const path = pathInside(this.root, file);
    if (path !== undefined) this.diskChanged(this.watcher.isComplete ? path : '');
  }

  /** The document's path in the project. Undefined if `check --worktree` would not check it. */
  pathOf({ file, isNew }: Document): string | undefined {
    const path = pathInside(this.root, file)!;
    const tree = this.listing?.tree;
    const found = tree && walk(withoutLinks(tree), '', path.split('/'), 'any')?.entry;
    // On a case-insensitive disk, Git's spelling may not be the disk's.
    const isListed = found && (found.path === path || new WorkFiles(this.root).areOne(found.path, path));
    if (isListed) return found.isInSubmodule || !/file|symlink/.test(found.kind) ? undefined : found.path;
    return isNew && !/(^|\/)\.git\//.test(path) ? path : undefined;
  }

  /** Runs jobs one after the other, each with the latest texts. */
  use<Result>(job: (session: LiveSession) => Promise<Result>): Promise<Result> {
    const result = this.jobs.then(async () => {
      if (!this.listing) await this.list();
      const texts = new Map<string, string>();
      for (const document of this.documents.values()) {
        const path = this.pathOf(document);
        if (path !== undefined) texts.set(path, document.content.text);
      }
      const session = (this.session ??= new LiveSession(this.listing!));
      await session.update(this.listing!, texts);
      return job(session);
    });
    this.jobs = result.catch(() => {});
    return result;
  }

  /** Lists what has changed on disk. Edits are checked meanwhile, against the last listing. */
  list(): Promise<void> {
    const result = this.listings.then(() => this.listNow());
    this.listings = result.catch(() => {});
    return result;
  }

  close(): void {
    this.isClosed = true;
    this.watcher.close();
    this.timers.forEach(clearTimeout);
  }

  private async listNow(): Promise<void> {
    const [changed, last, started] = [this.changedPaths, this.listing, Date.now()];
    if (changed.size === 0) return;
    this.changedPaths = new Set();
    try {
      this.listing = await listFiles(this.root, last, changed);
    } catch (error) {
      this.changedPaths.add('');
      throw error;
    } finally {
      this.restsUntil = Date.now() + REST_FACTOR * (Date.now() - started);
    }
    // The user is waiting for the first listing, and it is the slowest.
    if (!last) this.restsUntil = 0;
    for (const folder of this.listing.gitFolders) this.watcher.watchGit(folder);
    const added = last ? diffFolders(last.tree.root, this.listing.tree.root).added : [this.listing.tree.root];
    void this.watcher.add(added.filter(({ kind }) => kind === 'folder').map(({ path }) => path));
    // Whether Git is there decides the messages and the cache.
    if (last?.where !== this.listing.where) this.session = undefined;
    this.listener.listed();
  }

  diskChanged(path = ''): void {
    if (this.changedPaths.size > MAX_CHANGED_PATHS) this.changedPaths = new Set(['']);
    this.changedPaths.add(path);
    // With no file open, nobody needs the answer yet.
    if (this.timers.has('disk') || this.documents.size === 0) return;
    this.after('disk', Math.max(DISK_DELAY_MS, this.restsUntil - Date.now()), async () => {
      await this.list();
      await this.checkAll();
    });
  }

  private checkAllSoon(): void {
    this.after('pause', PAUSE_MS, () => this.checkAll());
  }

  private async checkAll(): Promise<void> {
    for (const file of [...this.documents.keys()]) {
      // Stop if the user has typed again. The next pause restarts this loop.
      if (this.timers.has('pause')) return;
      await this.check([file]);
      await nextTurn();
    }
    await this.use((session) => this.listener.settled(session));
  }

  private async check(files: readonly string[]): Promise<void> {
    for (const file of files) {
      this.edited.delete(file);
      const document = this.documents.get(file);
      const isLatest = (): boolean => this.documents.get(file) === document && !this.isClosed;
      if (document) await this.use(async (session) => isLatest() && this.listener.check(document, session));
    }
  }

  /** Runs `work` after a delay. It replaces any waiting timer of the same name. */
  private after(name: string, delay: number, work: () => Promise<void>): void {
    if (this.isClosed) return;
    clearTimeout(this.timers.get(name));
    const run = (): void => {
      this.timers.delete(name);
      work().catch((error: unknown) => this.isClosed || this.listener.failed(error));
    };
    this.timers.set(name, setTimeout(run, delay));
  }
}
