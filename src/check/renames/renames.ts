import { groupBy, pushTo } from '../../collections.js';
import { languageOf } from '../../languages/index.js';
import type { TreeDiff } from '../../tree/diff.js';
import type { Entry } from '../../tree/entry.js';
import { fold } from '../../tree/fold.js';
import { ancestorsOf, extensionOf, joinPath, nameOf, parentOf } from '../../tree/paths.js';
import type { Change, ReadFiles } from '../../tree/snapshot.js';
import { lastComponents, similarPairs } from './similarity.js';

/** In Git's two formats, and in Perforce. */
const EMPTY_BLOBS = [
  'e69de29bb2d1d6434b8b29ae775ad8c2e48c5391',
  '473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813',
  'd41d8cd98f00b204e9800998ecf8427e',
];

/** Paths of files and of folders, in both directions. */
export interface Renames {
  newPaths: Map<string, string>;
  oldPaths: Map<string, string>;
  /** The old paths whose new one is only the likeliest. */
  guesses: Set<string>;
}

/** Not Git's rename detection, which gives up past a limit and misses a change of case with new content. */
export async function findRenames(diff: TreeDiff, read: ReadFiles, known?: Change['knownRenames']): Promise<Renames> {
  const renames: Renames = { newPaths: new Map(), oldPaths: new Map(), guesses: new Set() };
  const { newPaths, oldPaths, guesses } = renames;
  const link = (from: string, to: string, isGuess = false): void => {
    if (isGuess && !newPaths.has(from)) guesses.add(from);
    if (!newPaths.has(from)) newPaths.set(from, to);
    if (!oldPaths.has(to)) oldPaths.set(to, from);
  };
  let removed = diff.removed.filter((entry) => entry.kind !== 'folder');
  let added = diff.added.filter((entry) => entry.kind !== 'folder');
  const dropPaired = (): void => {
    removed = removed.filter((file) => !newPaths.has(file.path));
    added = added.filter((file) => !oldPaths.has(file.path));
  };

  /** Pairs the files that have the same key, in order, or only where there is one on each side. */
  const pairBy = (keyOf: (file: Entry) => string | false, onlyIfSole = false): void => {
    if (removed.length === 0 || added.length === 0) return;
    const sources = groupBy(removed, keyOf);
    for (const [key, files] of groupBy(added, keyOf)) {
      const olds = (key !== false && sources.get(key)) || [];
      if (onlyIfSole && olds.length + files.length !== 2) continue;
      // Where a file has become several copies, nothing says which of them a reference should get.
      const isGuess = files.length > olds.length && fold(files[0]!.path) !== key;
      files.forEach((file, index) => olds[index]?.kind === file.kind && link(olds[index].path, file.path, isGuess));
    }
    dropPaired();
  };
  /** Pairs a file with one of the same name in the folder that its neighbours moved to, whatever its content. */
  const pairByNeighbours = (): void => {
    if (removed.length === 0 || added.length === 0) return;
    const newFolders = new Map<string, string[]>();
    for (const [from, to] of folderMoves(newPaths, guesses)) pushTo(newFolders, from, to);
    const arrivals = new Map(added.map((file) => [file.path, file]));
    for (const { path, kind } of removed) {
      const folder = ancestorsOf(path).find((each) => newFolders.has(each));
      const rest = path.slice(folder ? folder.length + 1 : 0);
      const places = (newFolders.get(folder!) ?? []).map((newFolder) => joinPath(newFolder, rest));
      const found = places.filter((place) => arrivals.get(place)?.kind === kind && !oldPaths.has(place));
      if (found.length === 1) link(path, found[0]!);
    }
    dropPaired();
  };
  const isEmpty = (file: Entry): boolean => EMPTY_BLOBS.includes(file.id);

  for (const [to, from] of known ?? []) link(from, to);
  dropPaired();
  pairBy((file) => fold(file.path));
  // Of several files with one content, the moves of their neighbours decide. Failing that, they pair in order.
  for (const onlyIfSole of [true, false]) {
    for (const count of [3, 2, 1])
      pairBy((file) => file.id !== '' && file.id + lastComponents(file.path, count), onlyIfSole);
    pairBy((file) => !isEmpty(file) && (file.id || false), onlyIfSole);
    pairByNeighbours();
  }
  pairBy((file) => isEmpty(file) && `${parentOf(file.path)}/${extensionOf(file.name)}`, true);
  // Assets can be huge, so those are known by their name alone.
  pairBy((file) => !languageOf(file) && file.name, true);

  const [olds, news] = [removed.filter(languageOf), added.filter(languageOf)];
  const pairs = olds.length > 0 && news.length > 0 ? await similarPairs(read, olds, news) : [];
  // A similar file of the same name shows where its folder went. That counts for more than similar files of other names.
  for (const sameNameOnly of [true, false]) {
    for (const { old, file, isGuess } of pairs) {
      const isFree = !newPaths.has(old.path) && !oldPaths.has(file.path);
      if (isFree && (!sameNameOnly || (old.name === file.name && !isGuess))) link(old.path, file.path, isGuess);
    }
    dropPaired();
    pairByNeighbours();
  }

  const [sure, all] = [folderMoves(newPaths, guesses), guesses.size > 0 ? folderMoves(newPaths) : []];
  for (const moves of [sure, all]) for (const [from, to] of moves) if (from && to) link(from, to, moves === all);
  return renames;
}

/** A folder follows its files, as far up as the names still agree. The moves that most files made come first. */
function folderMoves(newPaths: ReadonlyMap<string, string>, except?: ReadonlySet<string>): [string, string][] {
  const moves: [string, string][] = [];
  for (let [from, to] of newPaths) {
    for (let agree = !except?.has(from); agree && from !== '' && to !== ''; agree = nameOf(from) === nameOf(to)) {
      [from, to] = [parentOf(from), parentOf(to)];
      if (from !== to) moves.push([from, to]);
    }
  }
  return [...groupBy(moves, (move) => move.join('\0')).values()]
    .sort((left, right) => right.length - left.length)
    .map(([move]) => move!);
}
