import { readdirSync } from 'node:fs';
import * as nodePath from 'node:path';
import { groupBy, remember } from '../collections.js';
import { forDisk, withLongNames } from '../platform/files.js';
import { decodePath } from '../text/path-bytes.js';
import { fold } from '../tree/fold.js';

/** What is needed of a file system, so that Git's index or a test can replace the disk. */
export interface FileSystem {
  path: { sep: string; parse(path: string): { root: string }; resolve(...paths: string[]): string };
  /** The names in a folder, or undefined if it cannot be listed. */
  list(folder: string): readonly string[] | undefined;
}

export type TruePath =
  | { status: 'found'; path: string }
  | { status: 'missing' }
  /** Several spellings exist, and none is the one given. */
  | { status: 'ambiguous'; candidates: string[] };

const MAX_CANDIDATES = 256;

export const realDisk: FileSystem = {
  path: nodePath,
  list(folder) {
    try {
      const names = readdirSync(forDisk(folder));
      // Node replaces the bytes of a name that are not UTF-8.
      return names.join().includes('\ufffd') ? readdirSync(forDisk(folder), 'buffer').map(decodePath) : names;
    } catch {
      return undefined;
    }
  },
};

/**
 * Finds real spellings by listing folders, each one once. `realpath` would not do: it follows links, and on some
 * case-insensitive disks it hands back the spelling that it was given.
 */
export class Speller {
  private readonly listings = new Map<string, Map<string, string[]> | undefined>();

  constructor(
    private readonly cwd: string,
    private readonly system: FileSystem = realDisk,
  ) {}

  /** A relative path stays relative. Separators come out as the system's own. */
  truePath(given: string): TruePath {
    const { sep } = this.system.path;
    // Outside Windows a backslash can be part of a name, and that reading comes first.
    const literal = this.search(sep === '/' ? given : given.replaceAll('/', sep));
    return literal.status === 'missing' && sep === '/' && given.includes('\\')
      ? this.search(given.replaceAll('\\', sep))
      : literal;
  }

  private search(given: string): TruePath {
    const { sep } = this.system.path;
    if (given === '') return { status: 'missing' };
    const root = this.rootOf(given);
    const parts = given.slice(root.length).split(sep).filter(Boolean);
    const shownRoot = root.replace(/^(\\\\[?.]\\)?[a-z]:/, (drive) => drive.toUpperCase());
    // Node takes \\?\C:\ for a share, and cannot list it. It adds that prefix itself.
    const plainRoot = shownRoot.replace(/^\\\\[?.]\\(?=[A-Z]:)/, '');
    const start = plainRoot.startsWith('\\\\') ? plainRoot : this.system.path.resolve(this.cwd, plainRoot);
    const within = (folder: string, names: readonly string[]): string =>
      names.length === 0 ? folder : folder + (folder.endsWith(sep) ? '' : sep) + names.join(sep);

    let matches: string[][] = [[]];
    for (const part of parts) {
      const exactFirst = (match: string[]): string[][] => {
        return this.namesFor(part, within(start, match))
          .toSorted((left, right) => +(right === part) - +(left === part))
          .map((name) => [...match, name]);
      };
      matches = matches.flatMap(exactFirst).slice(0, MAX_CANDIDATES);
    }
    if (parts.length === 0 && !this.listing(start)) return { status: 'missing' };
    const spellings = matches.map((match) => shownRoot + match.join(sep));
    const found =
      spellings.length === 1 ? spellings[0] : spellings.find((path) => path === shownRoot + parts.join(sep));
    if (found !== undefined) return { status: 'found', path: found };
    return spellings.length === 0 ? { status: 'missing' } : { status: 'ambiguous', candidates: spellings.sort() };
  }

  /** The names in a folder that one component of a path may mean. */
  private namesFor(part: string, folder: string): string[] {
    const listing = this.listing(folder);
    if (!listing) return [];
    if (part === '.' || part === '..') return [part];
    const names = listing.get(fold(part));
    if (names || this.system.path.sep === '/') return names ?? [];
    // Windows PowerShell pipes a question mark for each character beyond ASCII.
    const asPiped = (name: string): string => fold(name.replace(/[^\0-\x7f]/g, '?'));
    if (part.includes('?')) return [...listing.values()].flat().filter((name) => asPiped(name) === fold(part));
    return listing.get(fold(nodePath.basename(withLongNames(nodePath.join(folder, part))))) ?? [];
  }

  /** A share is part of the root: servers and shares cannot be listed. */
  private rootOf(given: string): string {
    const isWindows = this.system.path.sep === '\\';
    const longForm = isWindows ? /^\\\\[?.]\\(UNC\\[^\\]+\\[^\\]+|[^\\]+)\\?/i.exec(given)?.[0] : undefined;
    return longForm ?? this.system.path.parse(given).root;
  }

  private listing(folder: string): Map<string, string[]> | undefined {
    return remember(this.listings, folder, () => {
      const names = this.system.list(folder);
      return names && groupBy(names, fold);
    });
  }
}

/** How each path of a work tree is spelled on disk. */
export function diskSpellings(workTree: string): (path: string) => { path: string } | undefined {
  const speller = new Speller(workTree);
  return (path) => {
    const result = speller.truePath(path);
    return result.status === 'found' ? { path: result.path.replaceAll(nodePath.sep, '/') } : undefined;
  };
}
