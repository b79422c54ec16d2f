import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { realLocation } from '../disk/files.js';
import { markedRoot } from '../sources/folder/root.js';
import { fileOf, pathInside } from './uris.js';

/** The folders that are open in the editor. */
export class WorkspaceFolders {
  /** Maps each folder's path in the editor to its path with links resolved. */
  private readonly folders = new Map<string, string>();

  add(uri: string): void {
    const folder = fileOf(uri);
    if (folder !== undefined) this.folders.set(folder, realLocation(folder));
  }

  delete(uri: string): void {
    this.folders.delete(fileOf(uri) ?? '');
  }

  /**
   * The root of a file's project, as `check --worktree` finds it. A file from elsewhere, such as a system header, has
   * none. If the editor has no folder open, any file in a marked project has one.
   */
  rootOf(file: string): string | undefined {
    const marked = markedRoot(dirname(file));
    const folders = [...this.folders.values()];
    if (marked !== undefined) return folders.length === 0 || this.overlaps(marked) ? marked : undefined;
    return folders.filter((folder) => pathInside(folder, file)).sort((left, right) => left.length - right.length)[0];
  }

  /** Whether an open folder is in this one, or holds it. */
  overlaps(root: string): boolean {
    return [...this.folders.values()].some((each) => (pathInside(each, root) ?? pathInside(root, each)) !== undefined);
  }

  /** An editor takes a file that it reaches through a link for another file, so the URI uses the editor's way. */
  uriOf(file: string): string {
    for (const [known, real] of this.folders) {
      const path = pathInside(real, file);
      if (path !== undefined) return pathToFileURL(join(known, path)).href;
    }
    return pathToFileURL(file).href;
  }
}
