// Most edits leave a file's references as they were. Such a file has nothing new, unless the tree around it changed.
import type { NameCache } from '../cache/name-cache.js';
import { CONFIG_NAME } from '../config/config.js';
import { languageOf, LANGUAGES } from '../languages/index.js';
import { Entry, SUBMODULE_MODE } from '../tree/entry.js';
import type { KnownEdit } from '../tree/source.js';
import type { Tree } from '../tree/tree.js';
import type { Contents } from '../project/contents.js';
import { gistOf, readingOf } from './name-keys.js';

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
  return pairs.every((pair) => new Set(contents.scansOf(pair).map((scan) => gistOf(scan).join())).size === 1);
}

/** Those of some edited and scanned files that the cache knows to have said the same before. */
export async function knownUnchanged(
  edited: readonly Entry[],
  before: Tree,
  contents: Contents,
  cache: NameCache,
): Promise<Set<Entry>> {
  const olds = new Map(edited.map((file) => [file, before.get(file.path)!]));
  const oldOf = (file: Entry): Entry => olds.get(file)!;
  // A build file is also read for the names of folders in it.
  const alike = edited.filter((file) => {
    const old = !languageOf(file)!.declaresRoots && cache.keysOf(oldOf(file).id, readingOf(file)!);
    return old && gistOf(contents.scanIfLoaded(file)!).every((word, at) => word === old[at]);
  });
  const [was, is] = [await mayConfigure(alike.map(oldOf), contents), await mayConfigure(alike, contents)];
  return new Set(alike.filter((_, at) => !was[at] && !is[at]));
}
