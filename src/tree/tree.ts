import { compareText, groupBy, once, remember } from '../collections.js';
import type { ContentId } from './content-id.js';
import { diffFolders } from './diff.js';
import { Entry, FOLDER_MODE, ListedSubmodule } from './entry.js';
import { fold, nameKey } from './fold.js';
import { indexOfEntries, type Finder } from './name-index.js';
import { changedFolder } from './patch.js';
import { ancestorsOf, joinPath } from './paths.js';

/** A path and what is there from now on: no mode removes it. */
export interface Edit {
  path: string;
  mode?: string;
  id?: ContentId;
}

/** The edits that move a file, or a folder with all that is in it. */
export function moveEdits(entry: Entry, to: string): Edit[] {
  return entry
    .leaves()
    .flatMap(({ path, mode, id }) => [{ path }, { path: to + path.slice(entry.path.length), mode, id }]);
}

/** The entries whose paths end alike, split by the next folder up on demand. */
interface SuffixGroup {
  entries: readonly Entry[];
  byFolder?: Map<string, SuffixGroup>;
}

/** A case-sensitive listing that also answers as a case-insensitive disk would. */
export class Tree {
  private readonly folders = new Map<string, Entry | undefined>();
  private readonly suffixes = new Map<string, SuffixGroup>();
  /** Every file and folder. */
  readonly entries = once((): readonly Entry[] => this.root.descendants());
  /** The submodules whose objects are available. */
  submodules: readonly ListedSubmodule[] = [];
  private readonly finder = once(() => this.ownFinder ?? this.makeFinder());

  private constructor(
    readonly root: Entry,
    /** The tree that this one was derived from, whose name index it reuses. */
    private readonly origin?: Tree,
    private readonly ownFinder?: Finder,
  ) {}

  static of(root: Entry, finder?: Finder): Tree {
    return new Tree(root, undefined, finder);
  }

  static empty(): Tree {
    return new Tree(new Entry('', FOLDER_MODE, ''));
  }

  /** A tree that shares most of its entries with this one. */
  derive(root: Entry): Tree {
    const origin = this.origin ?? this;
    return new Tree(root, origin.root.children.length > 0 ? origin : undefined);
  }

  /** A file takes the place of a folder of its name, and the reverse, unless the tree `holdsBoth`, as a depot can. */
  edited(edits: readonly Edit[], { holdsBoth = false } = {}): Tree {
    if (edits.length === 0) return this;
    const tree = this.derive(editFolder(this.root, '', edits, holdsBoth));
    const listed = new Set([...this.submodules, ...edits.filter((edit) => edit instanceof ListedSubmodule)]);
    tree.submodules = [...listed].filter((submodule) => tree.get(submodule.path) === submodule);
    return tree;
  }

  /** The submodules that cannot be read. */
  readonly unseenSubmodules = once((): Entry[] =>
    this.finder()
      .links()
      .filter(({ kind }) => kind === 'submodule')
      .map(({ path }) => this.get(path)!)
      .filter(({ isOpaque }) => isOpaque),
  );

  private readonly linkKeys = once(
    () =>
      new Set(
        this.finder()
          .links()
          .map(({ key }) => key),
      ),
  );

  /** Whether a symlink, or a submodule that cannot be read, has this name in any case. */
  hasLinkNamed(name: string): boolean {
    if (this.submodules.length === 0 && !this.linkKeys().has(nameKey(name))) return false;
    return this.named(name).some(({ kind, isOpaque }) => kind === 'symlink' || isOpaque);
  }

  /** Whether the path is, or lies in, a submodule that cannot be read. */
  isOpaque(path: string): boolean {
    return [path, ...ancestorsOf(path)].some((place) => this.folder(place)?.isOpaque);
  }

  get(path: string, asFolder = false): Entry | undefined {
    if (path === '') return this.root;
    const slash = path.lastIndexOf('/');
    return (slash < 0 ? this.root : this.folder(path.slice(0, slash)))?.child(path.slice(slash + 1), asFolder);
  }

  folder(path: string): Entry | undefined {
    return remember(this.folders, path, () => this.get(path, true));
  }

  /** The entries anywhere in the tree or its listed submodules with this name in any case, in path order. */
  named(name: string): readonly Entry[] {
    return this.groupNamed(name).entries;
  }

  /** The entries whose paths end in these components in any case, in path order. */
  endingWith(parts: readonly string[]): readonly Entry[] {
    let group: SuffixGroup | undefined = this.groupNamed(parts.at(-1)!);
    for (let depth = 2; group && depth <= parts.length; depth++) {
      group.byFolder ??= splitByFolder(group.entries, depth);
      group = group.byFolder.get(fold(parts.at(-depth)!));
    }
    return group?.entries ?? [];
  }

  private groupNamed(name: string): SuffixGroup {
    const folded = fold(name);
    return remember(this.suffixes, folded, () => ({
      entries: [this.finder(), ...this.submodules]
        .flatMap(({ withKey }) => withKey(nameKey(name)))
        .filter((entry) => fold(entry.name) === folded)
        .sort((left, right) => compareText(left.path, right.path)),
    }));
  }

  private makeFinder(): Finder {
    const { origin } = this;
    if (!origin) return indexOfEntries(this.entries());
    const { added, removed, modified } = diffFolders(origin.root, this.root);
    const outdated = new Set([...removed, ...modified].map((entry) => entry.path));
    const fresh = indexOfEntries([...added, ...modified]);
    const found = (find: (finder: Finder) => Entry[]): Entry[] => [
      ...find(origin.finder()).filter((entry) => !outdated.has(entry.path)),
      ...find(fresh),
    ];
    return {
      withKey: (key) => found((each) => each.withKey(key)),
      links: () => found((each) => each.links()),
    };
  }
}

function splitByFolder(entries: readonly Entry[], depth: number): Map<string, SuffixGroup> {
  const groups = groupBy(entries, (entry) => fold(entry.path.split('/').at(-depth) ?? '/'));
  return new Map([...groups].map(([name, members]) => [name, { entries: members }]));
}

function editFolder(folder: Entry | undefined, path: string, edits: readonly Edit[], holdsBoth: boolean): Entry {
  const [removed, added]: [Entry[], Entry[]] = [[], []];
  const start = path === '' ? 0 : path.length + 1;
  const byChild = groupBy(edits, (edit) => {
    const slash = edit.path.indexOf('/', start);
    return edit.path.slice(start, slash < 0 ? undefined : slash);
  });
  for (const [name, group] of byChild) {
    const childPath = joinPath(path, name);
    const own = group.findLast((edit) => edit.path.length === childPath.length);
    const inside = group.filter((edit) => edit.path.length > childPath.length);
    const olds = folder?.childrenNamed(name) ?? [];
    const [oldFolder, oldLeaf] = [true, false].map((wanted) => olds.find(({ kind }) => (kind === 'folder') === wanted));
    const edited = inside.length > 0 ? editFolder(oldFolder, childPath, inside, holdsBoth) : undefined;
    const folderDisplaces = !holdsBoth && !!edited?.size;
    if (oldFolder && (edited || !holdsBoth)) removed.push(oldFolder);
    if (oldLeaf && (own || folderDisplaces)) removed.push(oldLeaf);
    if (edited?.size) added.push(edited);
    if (own?.mode && !folderDisplaces)
      added.push(own instanceof Entry ? own : new Entry(childPath, own.mode, own.id ?? ''));
  }
  return changedFolder(path, '', folder, removed, added);
}
