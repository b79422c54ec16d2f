import { mkdirSync, readFileSync, readlinkSync, renameSync, rmdirSync, rmSync, symlinkSync, type Stats } from 'node:fs';
import { join, sep } from 'node:path';
import { writeAtomically } from '../disk/atomic-write.js';
import { diskPath, statIfThere } from '../disk/files.js';
import { diskSpellings, realDisk } from '../disk/true-path.js';
import { retrying } from '../platform/files.js';
import { renameSteps } from '../rules/clashes.js';
import type { Entry } from '../tree/entry.js';
import { fold, nameKey } from '../tree/fold.js';
import { ancestorsOf, joinPath, nameOf, parentOf } from '../tree/paths.js';
import { MAX_FILE_SIZE } from '../tree/snapshot.js';
import type { SpellingOf } from '../tree/snapshot.js';

/** The work tree, for the commands that write to it. It never follows a link, and so never leaves the repository. */
export class WorkFiles {
  private spellingOf: SpellingOf;

  constructor(readonly root: string) {
    this.spellingOf = diskSpellings(root);
  }

  private at(path: string): string | Buffer {
    return diskPath(this.root, path);
  }

  /** Whether every folder above the path is a real one, or is yet to be made. */
  isReachable(path: string): boolean {
    if (path.split(sep === '/' ? '/' : /[\\/]/).some((name) => /^(\.\.?|\.git)$/i.test(name))) return false;
    return ancestorsOf(path).every((folder) => folder === '' || (statIfThere(this.at(folder))?.isDirectory() ?? true));
  }

  stat(path: string): Stats | undefined {
    return this.isReachable(path) ? statIfThere(this.at(path)) : undefined;
  }

  /** By the mode, not by trying: an administrator could write to it, but Perforce would not know. */
  isReadOnly(path: string): boolean {
    const stats = this.stat(path);
    return stats !== undefined && stats.isFile() && (stats.mode & 0o200) === 0;
  }

  /** Whether both paths name the same file or folder on this disk. */
  areOne(left: string, right: string): boolean {
    if (fold(left) !== fold(right) || !this.stat(left) || !this.stat(right)) return false;
    return this.spellingOf(left)?.path === this.spellingOf(right)?.path;
  }

  /** The disk's version of an entry. Undefined if it is gone, or has become something else. */
  read(file: Entry | undefined, path: string): Buffer | undefined {
    const stats = this.stat(path);
    if (stats?.isSymbolicLink() && file?.kind === 'symlink') return readlinkSync(this.at(path), 'buffer');
    return stats?.isFile() && stats.size <= MAX_FILE_SIZE ? readFileSync(this.at(path)) : undefined;
  }

  write(given: string, content: Buffer): void {
    // On a case-insensitive disk the rename also sets the name's case, which must stay as it is.
    const path = this.spellingOf(given)?.path ?? given;
    const stats = this.stat(path)!;
    const temporary = joinPath(parentOf(path), `.casegate-${nameKey(nameOf(path))}.tmp`);
    if (!stats.isSymbolicLink()) {
      const options = { like: stats, durable: true, temporary: join(this.root, temporary) };
      return writeAtomically(join(this.root, path), content, options);
    }
    rmSync(this.at(temporary), { force: true });
    symlinkSync(content, this.at(temporary));
    this.rename(temporary, path);
  }

  /** The existing paths that prevent a move. Two folders merge. */
  takenPlaces(from: string, to: string): string[] {
    if (!this.isReachable(to)) return [to];
    if (!this.stat(from) || !this.stat(to) || this.areOne(from, to)) return [];
    if (![from, to].every((path) => this.stat(path)!.isDirectory())) return [to];
    return this.list(from).flatMap((name) => this.takenPlaces(`${from}/${name}`, `${to}/${name}`));
  }

  /** A folder goes with all that is in it, tracked or not. Check `takenPlaces` first. */
  move(from: string, to: string): void {
    if (!this.stat(from)) return;
    if (this.areOne(from, to)) return this.respell(to);
    if (this.stat(to)) for (const name of this.list(from)) this.move(`${from}/${name}`, `${to}/${name}`);
    else {
      // On Windows, making the root of a drive fails.
      if (!this.stat(parentOf(to))) mkdirSync(this.at(parentOf(to)), { recursive: true });
      this.rename(from, to);
    }
    try {
      for (const folder of [from, ...ancestorsOf(from).slice(0, -1)]) if (this.stat(folder)) rmdirSync(this.at(folder));
    } catch {
      // The first folder that is not empty stays, with those above it.
    }
  }

  /** On a case-insensitive disk, renames each part of the path to exactly this spelling. */
  respell(path: string): void {
    for (const { from, to } of renameSteps(this.spellingOf(path)?.path ?? path, path)) {
      this.rename(from, to);
      if (this.spellingOf(to)?.path !== from) continue;
      // Some disks take that for a rename of a file to itself.
      this.rename(from, `${from}.casegate`);
      this.rename(`${from}.casegate`, to);
    }
  }

  private list(folder: string): readonly string[] {
    return realDisk.list(join(this.root, folder)) ?? [];
  }

  private rename(from: string, to: string): void {
    retrying(() => renameSync(this.at(from), this.at(to)));
    this.spellingOf = diskSpellings(this.root);
  }
}
