import { once } from '../collections.js';
import { progress } from '../progress.js';
import { diffFolders, type TreeDiff } from '../tree/diff.js';
import type { Entry } from '../tree/entry.js';
import type { Change, ReadFiles } from '../tree/snapshot.js';
import type { Tree } from '../tree/tree.js';
import { findRenames, type Renames } from './renames/renames.js';

/** An earlier tree, as seen from the tip. Nothing is compared until it is asked for. */
export class Base {
  readonly diff: () => TreeDiff;
  private renames: Renames | undefined;

  constructor(
    readonly tree: Tree,
    private readonly tip: Tree,
    private readonly read: ReadFiles,
    private readonly knownRenames?: Change['knownRenames'],
  ) {
    this.diff = once(() => {
      progress('comparing');
      return diffFolders(tree.root, tip.root);
    });
  }

  /** Needed before `formerOf` and `successorOf`. */
  async followRenames(): Promise<void> {
    progress('following renames');
    this.renames ??= await findRenames(this.diff(), this.read, this.knownRenames);
  }

  /** What an entry of the tip was here. */
  formerOf(entry: Entry): Entry | undefined {
    return counterpart(entry, this.tree, this.renames!.oldPaths);
  }

  /** What an entry of this tree has become in the tip. */
  successorOf(entry: Entry): Entry | undefined {
    return counterpart(entry, this.tip, this.renames!.newPaths);
  }

  /** Whether its rename is a guess from similar content. */
  isGuess(entry: Entry): boolean {
    return this.renames!.guesses.has(entry.path) && this.tip.get(entry.path)?.kind !== entry.kind;
  }
}

function counterpart(entry: Entry, tree: Tree, renamed: Map<string, string>): Entry | undefined {
  const same = tree.get(entry.path, entry.kind === 'folder');
  if (same?.kind === entry.kind) return same;
  const path = renamed.get(entry.path);
  return path === undefined ? undefined : tree.get(path, entry.kind === 'folder');
}
