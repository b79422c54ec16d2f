import { groupBy } from '../collections.js';
import { isStamp, type ContentId } from './content-id.js';
import { fold, nameKey } from './fold.js';
import { nameOf } from './paths.js';

export type Kind = 'file' | 'folder' | 'symlink' | 'submodule';

export const FOLDER_MODE = '040000';
export const FILE_MODE = '100644';
export const SYMLINK_MODE = '120000';
export const SUBMODULE_MODE = '160000';

const NONE: readonly Entry[] = [];
const SMALL_FOLDER = 8;
/** A folder that is searched more often than this is worth an index. */
const FEW_SEARCHES = 48;

/** A folder's content, made only on demand. */
export interface LazyChildren {
  all(): readonly Entry[];
  withKey?(key: number): readonly Entry[];
}

function kindOf(mode: string): Kind {
  if (mode === FOLDER_MODE) return 'folder';
  return mode === SYMLINK_MODE ? 'symlink' : mode === SUBMODULE_MODE ? 'submodule' : 'file';
}

/** A file or folder. Entries never change once listed, so that trees share whatever they have in common. */
export class Entry {
  readonly name: string;
  readonly key: number;
  readonly kind: Kind;
  private childrenByKey: Map<number, Entry[]> | undefined;
  private searches = 0;

  constructor(
    readonly path: string,
    readonly mode: string,
    readonly id: ContentId,
    private content: readonly Entry[] | LazyChildren = NONE,
    private knownSize?: number,
  ) {
    this.name = nameOf(path);
    this.key = nameKey(this.name);
    this.kind = kindOf(mode);
  }

  /** It lies in a submodule: references may reach it, but its content is never read and it has no findings. */
  get isInSubmodule(): boolean {
    return false;
  }

  /** Its content is unknown, as in a submodule that cannot be read. */
  get isOpaque(): boolean {
    return this.kind === 'submodule';
  }

  get children(): readonly Entry[] {
    if ('all' in this.content) this.content = this.content.all();
    return this.content;
  }

  /** How many files and folders are beneath it. */
  get size(): number {
    return (this.knownSize ??= sizeOf(this.children));
  }

  /** The children that a case-insensitive disk would take for `name`. */
  childrenLike(name: string): readonly Entry[] {
    return this.childrenWithKey(nameKey(name)).filter(
      (child) => child.name === name || fold(child.name) === fold(name),
    );
  }

  childrenWithKey(key: number): readonly Entry[] {
    if (this.childrenByKey) return this.childrenByKey.get(key) ?? NONE;
    if ('all' in this.content && this.content.withKey && this.searches++ < FEW_SEARCHES)
      return this.content.withKey(key);
    if (this.children.length <= SMALL_FOLDER) return this.children.filter((child) => child.key === key);
    this.childrenByKey = groupBy(this.children, (child) => child.key);
    return this.childrenWithKey(key);
  }

  /** A depot may hold a file and a folder of one name. */
  childrenNamed(name: string): Entry[] {
    return this.childrenWithKey(nameKey(name)).filter((child) => child.name === name);
  }

  /** `asFolder` says which is meant, if there are both. */
  child(name: string, asFolder = false): Entry | undefined {
    const named = this.childrenNamed(name);
    return named.find(({ kind }) => (kind === 'folder') === asFolder) ?? named[0];
  }

  /** What Git's index holds for this entry: itself, or all that is beneath it but the folders. */
  leaves(): Entry[] {
    return this.kind === 'folder' ? this.descendants().filter(({ kind }) => kind !== 'folder') : [this];
  }

  /** Everything beneath this folder, each folder before its content. No submodule is entered. */
  descendants(into: Entry[] = []): Entry[] {
    for (const child of this.children) {
      into.push(child);
      if (child.kind === 'folder') child.descendants(into);
    }
    return into;
  }
}

/** The number of these entries and of all their descendants. */
export function sizeOf(entries: Iterable<Entry>): number {
  let sum = 0;
  for (const { size } of entries) sum += 1 + size;
  return sum;
}

export const isStamped = ({ id }: Entry): boolean => isStamp(id);

export class SubmoduleEntry extends Entry {
  override get isInSubmodule(): boolean {
    return true;
  }

  /** Where a link leads is in its content. */
  override get isOpaque(): boolean {
    return this.kind === 'submodule' || this.kind === 'symlink';
  }
}

/** A submodule whose objects are available, at the commit that its gitlink names. */
export class ListedSubmodule extends Entry {
  constructor(
    path: string,
    id: ContentId,
    children: readonly Entry[],
    /** Its own submodules that are listed too. */
    readonly nested: readonly ListedSubmodule[],
    /** The entries at any depth whose names have this key. */
    readonly withKey: (key: number) => Entry[],
  ) {
    super(path, SUBMODULE_MODE, id, children, 0);
  }

  override get isOpaque(): boolean {
    return false;
  }
}

/** What a path into an opaque entry is taken to name. */
export function unseenEntry(path: string): Entry {
  return new SubmoduleEntry(path, SUBMODULE_MODE, '');
}
