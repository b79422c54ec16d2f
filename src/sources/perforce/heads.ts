import { unshared } from '../../collections.js';
import type { CacheStoreIn } from '../source.js';
import type { Tree } from '../../tree/tree.js';
import { cacheFolderFor, IN_DEPOT, isDeletion, listFolder, md5, pathBelow } from './depot.js';
import { FORMAT, Head, CachedHeads, parseLine, type Line } from './cached-heads.js';
import type { Perforce } from './p4.js';

/** To ask for fewer lines again is quicker than to write them all: this many, or this share of the depot. */
const NOT_WORTH_KEEPING = { lines: 100, share: 1 / 200 };

/**
 * The files below a depot folder. The server takes twice as long to list them with their digests, so it lists them without,
 * and is asked only about the lines that differ from those that are kept.
 */
export async function listHeads(p4: Perforce, folder: string, cacheStoreIn?: CacheStoreIn): Promise<Tree> {
  const cacheFolder = cacheFolderFor(folder);
  const cacheStore = cacheFolder === undefined ? undefined : cacheStoreIn?.(cacheFolder);
  if (!cacheStore) return listFolder(p4, folder, 'head');

  const all = `${folder}/...#head`;
  const listing = p4.lines({ args: ['files'], files: [all] }, FORMAT);
  // While the server is still looking.
  const kept = CachedHeads.read(cacheStore, folder);
  const lines = await listing;
  // The slow way also tells what went wrong.
  if (!lines?.length) return listFolder(p4, folder, 'head');
  const [olds, news] = unshared(kept.lines, lines).map((side) => side.map(parseLine));
  if (news!.includes(undefined)) return listFolder(p4, folder, 'head');

  const isLive = (line: Line | undefined): line is Line => !isDeletion(line!.action);
  const [gone, come] = [olds!.filter(isLive), news!.filter(isLive)];
  const asked = come.length > lines.length / 10 ? [all] : come.map(({ depotFile, revision }) => depotFile + revision);
  const digests = new Map<string, string | undefined>();
  await p4.each({ args: ['fstat', '-Ol', '-T', 'depotFile,headRev,digest'], files: asked }, (file) =>
    digests.set(`${file.depotFile}#${file.headRev}`, file.digest?.toLowerCase()),
  );
  const heads = come.map(
    (line) => new Head(folder, line, digests.get(line.depotFile + line.revision) ?? md5(line.text)),
  );
  const edits = [...gone.map((line) => ({ path: pathBelow(folder, line.depotFile) })), ...heads];
  const isFew = olds!.length + news!.length < Math.max(NOT_WORTH_KEEPING.lines, lines.length * NOT_WORTH_KEEPING.share);
  if (isFew) return kept.tree.edited(edits, IN_DEPOT);

  const outdated = new Set(gone.map(({ text }) => text));
  const standing = (kept.tree.root.leaves() as Head[]).filter(({ line }) => !outdated.has(line));
  return CachedHeads.write(cacheStore, folder, lines, [...standing, ...heads]).tree;
}
