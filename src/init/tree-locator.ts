import { isAbsolute } from 'node:path';
import { remember } from '../collections.js';
import { realLocation } from '../disk/files.js';
import { locate } from '../languages/targets/target.js';
import type { Entry } from '../tree/entry.js';
import { fold } from '../tree/fold.js';
import type { Tree } from '../tree/tree.js';
import type { Wanted } from '../tree/walk.js';

const partsOf = (path: string): string[] => path.split(/[\\/]/).filter(Boolean);

/** Finds the absolute paths of a build in the tree, in any case and through links. */
export class TreeLocator {
  private readonly found = new Map<string, Entry | undefined>();
  private readonly roots: string[][];

  constructor(
    private readonly tree: Tree,
    rootDir: string,
  ) {
    this.roots = [rootDir, realLocation(rootDir)].map(partsOf);
  }

  find(path: string, wanted: Wanted): Entry | undefined {
    return remember(
      this.found,
      `${wanted} ${path}`,
      () =>
        this.beneathRoot(path, wanted) ?? (isAbsolute(path) ? this.beneathRoot(realLocation(path), wanted) : undefined),
    );
  }

  /**
   * For a build of another copy of the tree, as on another machine: finds the folder that held that copy, and takes it
   * for the root from now on. Most of the files beneath that folder must be in this tree.
   */
  adoptRootOf(files: readonly string[]): string | undefined {
    const counts = new Map<string, { found: number; all: number }>();
    for (const file of new Set(files)) {
      const names = file.split('/');
      for (let length = 1; length < names.length; length++) {
        const count = remember(counts, names.slice(0, length).join('/'), () => ({ found: 0, all: 0 }));
        count.all++;
        if (locate(this.tree, '', names.slice(length).join('/'), 'file')?.kind === 'file') count.found++;
      }
    }
    const likely = [...counts].filter(([, { found, all }]) => found * 2 > all);
    const [root] = likely.sort(([, left], [, right]) => right.found - left.found)[0] ?? [];
    if (root === undefined) return undefined;
    this.roots.push(partsOf(root));
    this.found.clear();
    return root || '/';
  }

  private beneathRoot(path: string, wanted: Wanted): Entry | undefined {
    const parts = partsOf(path);
    const root = this.roots.find((each) => each.every((name, at) => fold(name) === fold(parts[at] ?? '')));
    return root && locate(this.tree, '', parts.slice(root.length).join('/'), wanted);
  }
}
