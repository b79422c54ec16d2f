// A Perforce server takes twice as long to list files with their digests. So it is asked for the list without them, and
// then only for the digests of the lines that differ from the cached list.
import { unshared } from '../collections.js';
import { progress } from '../progress.js';
import {
  cacheFolderFor,
  IN_DEPOT,
  isDeletion,
  listFolder,
  md5,
  pathBelow,
  Revision,
  treeOf,
} from '../sources/perforce/depot.js';
import type { Perforce } from '../sources/perforce/p4.js';
import type { Entry } from '../tree/entry.js';
import type { Listing } from '../tree/listing.js';
import { Tree } from '../tree/tree.js';
import type { CacheStoreIn } from './cache-files.js';
import { listingOf, readItem, writeItem } from './listings.js';
import { THRESHOLDS } from './thresholds.js';

const FILE_NAME = 'heads';
/** With its time, a line stands for one content even after an obliterate, or on another server. */
const FORMAT = '%depotFile%#%rev% %action% %type% %time%';
const LINE = /^(\/\/[^#]+)(#\d+) (\S+) (\S+) \d+\r?$/;

type FilesLine = Record<'text' | 'depotFile' | 'revision' | 'action' | 'type', string>;

function parseLine(text: string): FilesLine | undefined {
  const [, depotFile, revision, action, type] = LINE.exec(text) ?? [];
  return depotFile ? { text, depotFile, revision: revision!, action: action!, type: type! } : undefined;
}

/** A head revision, with the line and the digest from which the cache rebuilds it. */
class Head extends Revision {
  readonly line: string;

  constructor(
    folder: string,
    { text, depotFile, revision, action, type }: FilesLine,
    readonly digest: string,
  ) {
    super(pathBelow(folder, depotFile), { depotFile, headAction: action, headType: type, digest }, revision);
    this.line = text;
  }
}

/** The files below a depot folder, at their head revisions. */
export async function listHeads(p4: Perforce, folder: string, cacheStoreIn?: CacheStoreIn): Promise<Tree> {
  const cacheFolder = cacheFolderFor(folder);
  const store = cacheFolder === undefined ? undefined : cacheStoreIn?.(cacheFolder);
  if (!store) return listFolder(p4, folder, 'head');

  const all = `${folder}/...#head`;
  const listed = p4.lines({ args: ['files'], files: [all] }, FORMAT);
  // The cache is read while the server is still working.
  const cached = readItem<string>(store, FILE_NAME);
  const cachedLines = cached?.data.split('\n') ?? [];
  const cachedTree = cached ? headsIn(cached.listing!, folder, cachedLines) : Tree.empty();
  const lines = await listed;
  // The slow way also reports what went wrong.
  if (!lines?.length) return listFolder(p4, folder, 'head');
  const [olds, news] = unshared(cachedLines, lines).map((side) => side.map(parseLine));
  if (news!.includes(undefined)) return listFolder(p4, folder, 'head');

  const exists = (line: FilesLine | undefined): line is FilesLine => !isDeletion(line!.action);
  const [removed, added] = [olds!.filter(exists), news!.filter(exists)];
  const asked = added.length > lines.length / 10 ? [all] : added.map(({ depotFile, revision }) => depotFile + revision);
  const digests = new Map<string, string | undefined>();
  await p4.each({ args: ['fstat', '-Ol', '-T', 'depotFile,headRev,digest'], files: asked }, (file) =>
    digests.set(`${file.depotFile}#${file.headRev}`, file.digest?.toLowerCase()),
  );
  const heads = added.map(
    (line) => new Head(folder, line, digests.get(line.depotFile + line.revision) ?? md5(line.text)),
  );
  const edits = [...removed.map((line) => ({ path: pathBelow(folder, line.depotFile) })), ...heads];
  const few = Math.max(THRESHOLDS.unsavedHeads, lines.length * THRESHOLDS.unsavedShareOfHeads);
  if (olds!.length + news!.length < few) return cachedTree.edited(edits, IN_DEPOT);

  progress('saving the cache');
  const outdated = new Set(removed.map(({ text }) => text));
  const unchanged = (cachedTree.root.leaves() as Head[]).filter(({ line }) => !outdated.has(line));
  const listing = listingOfHeads(treeOf([...unchanged, ...heads]).root, lines);
  writeItem(store, FILE_NAME, { data: lines.join('\n'), listing });
  return headsIn(listing, folder, lines);
}

/** In a listing of heads, a file's type is the number of its line, and its id is its digest. */
function headsIn(listing: Listing, folder: string, lines: readonly string[]): Tree {
  return listing.toTree(({ type, id }) => new Head(folder, parseLine(lines[Number(type)]!)!, id));
}

function listingOfHeads(root: Entry, lines: readonly string[]): Listing {
  const lineNumbers = new Map(lines.map((line, number) => [line, number]));
  // A folder's id stands for all that is in it, as in Git, so that the folder can have a name record.
  const folderIds = new Map<Entry, string>();
  const idOf = (entry: Entry): string => {
    if (entry instanceof Head) return entry.id;
    const rows = entry.children.map((child) => `${child.mode} ${idOf(child)} ${child.name}`);
    return folderIds.set(entry, md5(rows.sort().join('/'))).get(entry)!;
  };
  idOf(root);
  return listingOf(root, (entry) =>
    entry instanceof Head
      ? { type: String(lineNumbers.get(entry.line)), id: entry.digest }
      : { type: '', id: folderIds.get(entry)! },
  );
}
