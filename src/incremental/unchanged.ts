// Most edits leave a file's references as they were. Such a file has nothing new, unless the tree around it changed.
import type { NameCache, CacheRecord } from './name-cache.js';
import { CONFIG_NAME } from '../config/config.js';
import { languageOf, LANGUAGES } from '../languages/index.js';
import { Entry, SUBMODULE_MODE } from '../tree/entry.js';
import type { KnownEdit } from '../sources/source.js';
import type { Tree } from '../tree/tree.js';
import type { Contents } from '../check/contents.js';
import { scanHashOf, hasScanHash, cachedRecordOf } from './cache-records.js';

function mayConfigure(files: readonly Entry[], contents: Contents): Promise<boolean[]> {
  const askers = [...new Set(LANGUAGES.flatMap((language) => language.mayConfigure ?? []))];
  return contents.map(files, (file) => askers.some((ask) => ask(file, () => contents.textsOf([file])[0])));
}

/** A commit of nothing but such edits needs no listing of the tree. */
export async function changesNoReference(edits: readonly KnownEdit[], contents: Contents): Promise<boolean> {
  if (edits.some(({ path, mode, old }) => mode === undefined || mode !== old?.mode || path === CONFIG_NAME))
    return false;
  // A submodule's new commit may have other names in it.
  if (edits.some(({ mode }) => mode === SUBMODULE_MODE)) return false;
  const versions = edits.map(({ path, mode, id, old }) => [
    new Entry(path, mode!, old!.id),
    new Entry(path, mode!, id!),
  ]);
  if ((await mayConfigure(versions.flat(), contents)).includes(true)) return false;
  const pairs = versions.filter(([file]) => languageOf(file!));
  await contents.scan(pairs.flat());
  return pairs.every((pair) => new Set(contents.scansOf(pair).map(scanHashOf)).size === 1);
}

/** Gives those of the files that the cache knows to have said the same before. Only they may be left unscanned. */
export async function scanUnlessUnchanged(
  files: readonly Entry[],
  before: Tree,
  contents: Contents,
  cache: NameCache | undefined,
): Promise<Set<Entry>> {
  if (!cache) return contents.scan(files).then(() => new Set());
  const edits = new Map<Entry, { old: Entry; note: CacheRecord }>();
  for (const file of files) {
    const old = before.get(file.path);
    // A build file is also read for the names of folders in it.
    const note = old?.kind === file.kind && !languageOf(file)!.declaresRoots && cachedRecordOf(old, cache);
    if (note) edits.set(file, { old, note });
  }
  await contents.scan(files);
  const unchanged = [...edits.keys()].filter((file) =>
    hasScanHash(edits.get(file)!.note, contents.scanIfLoaded(file)!),
  );
  const olds = unchanged.map((file) => edits.get(file)!.old);
  const [was, is] = [await mayConfigure(olds, contents), await mayConfigure(unchanged, contents)];
  return new Set(unchanged.filter((_, at) => !was[at] && !is[at]));
}
