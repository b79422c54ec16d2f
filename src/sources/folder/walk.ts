import { readdirSync, type Dirent, type Stats } from 'node:fs';
import { join, sep } from 'node:path';
import { ignoreRules, isIgnoredBy, nameSieve, type IgnoreRules } from '../../language/ignore-files.js';
import { diskPath, statIfThere } from '../../disk/files.js';
import { stamper } from '../../disk/stamps.js';
import { Hash } from '../../hash.js';
import { CasegateError, messageOf } from '../../errors.js';
import { forDisk } from '../../platform/files.js';
import { progress } from '../../progress.js';
import { decodePath } from '../../text/path-bytes.js';
import { contentId } from '../../tree/content-id.js';
import { Entry, FILE_MODE, FOLDER_MODE, SYMLINK_MODE } from '../../tree/entry.js';
import { checkDepth, checkPathCount, DEFAULT_MAX_PATHS } from '../../tree/limits.js';
import { joinPath } from '../../tree/paths.js';
import { p4IgnoreNames, readText } from './p4-settings.js';
import { P4Ignore } from './p4ignore.js';

/** Testing each pattern on each path would take longer than the walk. */
type SievedRules = IgnoreRules & { sieve: RegExp };

/** Gives the earlier listing of a folder, if it is known that nothing in that folder has changed since. */
export type UnchangedFolders = (folder: string) => Entry | undefined;

export interface WalkOptions {
  unchanged?: UnchangedFolders;
  /** Sees each file that is listed. */
  onFile?(path: string, stats: Stats): void;
}

/** Lists everything beneath `rootDir` that is not ignored. An entry's id changes when its content does. */
export function walkFolder(rootDir: string, { unchanged, onFile }: WalkOptions = {}): Entry {
  const stampOf = stamper();
  const p4Names = p4IgnoreNames(rootDir);
  let count = 0;

  const visit = (folder: string, above: readonly SievedRules[], p4Above: P4Ignore, depth: number): Entry => {
    checkDepth(depth);
    const listed = listFolder(rootDir, folder);
    checkPathCount((count += listed.length), DEFAULT_MAX_PATHS);
    progress('listing files', count);
    const textOf = (wanted: string): string => {
      const file = listed.find(
        ({ name }) => name.length === wanted.length && name.toLowerCase() === wanted.toLowerCase(),
      );
      return file ? readText(diskPath(rootDir, joinPath(folder, file.name))) : '';
    };
    const p4Ignore = p4Above.with(textOf);
    const patterns = p4Names.includes('.gitignore') ? '' : textOf('.gitignore');
    const rules = patterns ? [{ ...ignoreRules(folder, patterns), sieve: nameSieve(patterns) }, ...above] : above;
    const start = join(rootDir, folder, sep);

    const children: Entry[] = [];
    for (const listing of listed) {
      const path = joinPath(folder, listing.name);
      // A listing on Windows calls every reparse point a link, the folders of OneDrive too.
      const item = (listing.isSymbolicLink() && statIfThere(forDisk(start + listing.name))) || listing;
      const likely = rules.filter(({ sieve }) => sieve.test(listing.name));
      if (listing.name === '.git' || isIgnoredBy(likely, item.isDirectory() ? `${path}/` : path)) continue;
      if (item.isDirectory()) {
        const p4Inside = p4Ignore.inside(listing.name);
        if (p4Inside.ignoresAll) continue;
        const inner = unchanged?.(path) ?? visit(path, rules, p4Inside, depth + 1);
        // Neither Git nor Perforce records an empty folder.
        if (inner.children.length > 0) children.push(inner);
      } else if (item.isFile() || item.isSymbolicLink()) {
        if (p4Ignore.ignoresFile(listing.name) && !likely.some((each) => isKeptBy(each, path))) continue;
        const stats = statIfThere(forDisk(start + listing.name));
        if (stats) onFile?.(path, stats);
        if (stats) children.push(new Entry(path, item.isFile() ? FILE_MODE : SYMLINK_MODE, stampOf(path, stats)));
      }
    }
    const id = children.reduce((sum, child) => sum.add(child.id), new Hash());
    return new Entry(folder, FOLDER_MODE, contentId(id.toString()), children);
  };
  return visit('', [], P4Ignore.above(rootDir, p4Names), 0);
}

function listFolder(rootDir: string, folder: string): Dirent[] {
  try {
    const listed = readdirSync(diskPath(rootDir, folder), { withFileTypes: true });
    if (!listed.some(({ name }) => name.includes('\ufffd'))) return listed;
    const exact = readdirSync(diskPath(rootDir, folder), { withFileTypes: true, encoding: 'buffer' });
    return exact.map((item) => Object.assign(item, { name: decodePath(item.name) }) as unknown as Dirent);
  } catch (error) {
    throw new CasegateError(
      `cannot list a folder: ${messageOf(error)}. If it is no part of the project, ignore it in .p4ignore`,
    );
  }
}

/** Whether a line with `!` in a .gitignore names the file. */
function isKeptBy({ folder, patterns }: IgnoreRules, path: string): boolean {
  return patterns.test(folder === '' ? path : path.slice(folder.length + 1)).unignored;
}
