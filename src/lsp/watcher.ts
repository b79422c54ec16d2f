import { readFileSync, watch, type FSWatcher, type WatchEventType, type WatchListener } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { codeOf } from '../errors.js';
import { isWithin, joinPath } from '../tree/paths.js';
import { statIfThere } from '../disk/files.js';

/** Elsewhere each folder needs a watch of its own. */
const WATCHES_WHOLE_TREES = ['win32', 'darwin'].includes(process.platform);
/** What changes Git's listing without changing the work tree. */
const GIT_FILES = /^(HEAD|index|exclude)$/;
/** A folder that is not listed is either empty, and then small, or ignored, like node_modules. */
const MAX_UNLISTED_FOLDERS = 16;

/** Linux limits the watches of all the user's programs together, so most are left to the others. */
function watchBudget(): number {
  try {
    return Number(readFileSync('/proc/sys/fs/inotify/max_user_watches', 'utf8')) / 4;
  } catch {
    return 1000;
  }
}

export interface DiskListener {
  isListed(path: string): boolean;
  /** With no path, anything may have changed. */
  changed(path?: string): void;
}

/**
 * Reports changes beneath a folder. The editor's own watching is not enough: Neovim has none on Linux, Helix reports
 * only its own changes, and a repository may be larger than the folder that the editor has open.
 */
export class Watcher {
  /** False once a folder could not be watched. */
  isComplete = true;
  private readonly folders = new Map<string, FSWatcher>();
  private readonly gitFolders = new Map<string, FSWatcher | undefined>();
  private readonly budget = WATCHES_WHOLE_TREES ? Infinity : watchBudget();
  private isClosed = false;

  constructor(
    private readonly root: string,
    private readonly listener: DiskListener,
  ) {
    if (WATCHES_WHOLE_TREES) this.watchFolder('');
  }

  watchGit(folder: string): void {
    if (this.gitFolders.has(folder)) return;
    const watcher = this.start(folder, false, (_, name) => GIT_FILES.test(name ?? 'HEAD') && this.listener.changed());
    this.gitFolders.set(folder, watcher);
  }

  /** Watches these folders and what is beneath them, unless they are watched already. */
  async add(folders: readonly string[]): Promise<void> {
    if (WATCHES_WHOLE_TREES) return;
    const queue = folders.map((path) => ({ path, allowance: { left: MAX_UNLISTED_FOLDERS } }));
    let hasAdded = false;
    for (const { path, allowance } of queue) {
      const isListed = this.listener.isListed(path);
      if (this.folders.has(path) || (!isListed && allowance.left-- <= 0) || !this.watchFolder(path)) continue;
      hasAdded = true;
      for (const child of await readdir(join(this.root, path), { withFileTypes: true }).catch(() => [])) {
        if (!child.isDirectory() || child.name === '.git') continue;
        queue.push({
          path: joinPath(path, child.name),
          allowance: isListed ? { left: MAX_UNLISTED_FOLDERS } : allowance,
        });
      }
    }
    // Something may have happened there between the listing and the watch.
    if (hasAdded && !this.isClosed) for (const path of folders) this.listener.changed(path);
  }

  close(): void {
    this.isClosed = true;
    for (const watcher of [...this.folders.values(), ...this.gitFolders.values()]) watcher?.close();
  }

  private watchFolder(path: string): boolean {
    const watcher = this.start(join(this.root, path), WATCHES_WHOLE_TREES, (...event) => this.report(path, ...event));
    if (watcher) this.folders.set(path, watcher);
    return watcher !== undefined;
  }

  private report(folder: string, event: WatchEventType, name: string | null): void {
    if (name === null) return this.listener.changed();
    const path = joinPath(folder, name.split(sep).join('/'));
    if (path.split('/').slice(0, -1).includes('.git')) return;
    // Windows reports a folder whenever something in it changes.
    if (event === 'change' && isFolder(join(this.root, path))) return;
    if (!WATCHES_WHOLE_TREES && name !== '.git') this.followFolder(path);
    this.listener.changed(path);
  }

  /** A watch stays with its folder when that is moved or removed, so the path needs a new one. */
  private followFolder(path: string): void {
    if (this.folders.has(path)) {
      for (const [folder, watcher] of this.folders) {
        if (isWithin(folder, path) && this.folders.delete(folder)) watcher.close();
      }
    }
    if (isFolder(join(this.root, path))) void this.add([path]);
  }

  private start(folder: string, recursive: boolean, report: WatchListener<string>): FSWatcher | undefined {
    if (this.isClosed) return undefined;
    try {
      if (this.folders.size >= this.budget) throw new Error('too many watches');
      const watcher = watch(folder, { recursive }, report);
      return watcher.on('error', () => (this.isComplete = false));
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') this.isComplete = false;
      return undefined;
    }
  }
}

function isFolder(path: string): boolean {
  try {
    return statIfThere(path)?.isDirectory() ?? false;
  } catch {
    return false;
  }
}
