import { groupBy, pushTo } from '../../collections.js';
import { languageOf } from '../../languages/index.js';
import type { Entry } from '../../tree/entry.js';
import type { ReadFiles } from '../../tree/snapshot.js';
import { similarity, lineHashes, withoutBoilerplate, type LineHashes } from './line-hashes.js';

/** Git's own threshold for a rename. */
const MIN_SIMILARITY = 0.5;
/** A line or a name that more files share than this does not help to pair them. */
const MAX_FILES_PER_KEY = 16;
const CANDIDATES = 4;
/** A pair is a guess if another candidate's score is this close. */
const CLOSE_SCORE = 0.1;
/** Below this, two files share only boilerplate. */
const MIN_OWN_SIMILARITY = 0.3;
/** The least share of a file that counts as split off from it. */
const MIN_PART = 0.1;

export interface Pair {
  old: Entry;
  file: Entry;
  isGuess: boolean;
}

interface Scored extends Pair {
  score: number;
}

/** Whether one file may be a rename of the other. A header that was merged into a source file counts as removed. */
function isSameKind(old: Entry, file: Entry): boolean {
  const isSource = ({ name }: Entry): boolean => /\.(c|cc|cpp|cxx|m|mm)$/i.test(name);
  return languageOf(old) === languageOf(file) && isSource(old) === isSource(file);
}

function scoreOf(old: Entry, file: Entry, before: LineHashes, after: LineHashes): Scored | undefined {
  const score = similarity(before, after);
  if (score < MIN_SIMILARITY) return undefined;
  const namesShared = [1, 2, 3].filter((count) => lastComponents(old.path, count) === lastComponents(file.path, count));
  const [was, is] = [withoutBoilerplate(before), withoutBoilerplate(after)];
  const sharesOwnLines = was.length + is.length === 0 || similarity(was, is) >= MIN_OWN_SIMILARITY;
  const isGuess = namesShared.length === 0 && !(sharesOwnLines && isSameKind(old, file));
  return { old, file, score: score + namesShared.length, isGuess };
}

/** Whether a new file is mostly made of a part of an old one. */
function isPartOf(before: LineHashes, after: LineHashes): boolean {
  if (after.length >= before.length || similarity(before, after) < MIN_PART) return false;
  const [was, is] = [new Set(before), withoutBoilerplate(after)];
  return is.filter((line) => was.has(line)).length > is.length * MIN_SIMILARITY;
}

export function lastComponents(path: string, count: number): string {
  return path.split('/').slice(-count).join('/');
}

/**
 * Pairs each added file with the removed one that it is most like, best pairs first.
 * Each file is compared with a few likely ones only, so unlike Git's search this needs no limit.
 */
export async function similarPairs(read: ReadFiles, removed: Entry[], added: Entry[]): Promise<Pair[]> {
  const hashesByFile = new Map<Entry, LineHashes>();
  const removedByKey = new Map<number | string, Entry[]>();
  const keysOf = (file: Entry, hashes: LineHashes): Set<number | string> =>
    // A sample of a long file is enough. The hashes are sorted, so a similar file gives the same sample.
    new Set([...[1, 2, 3].map((count) => lastComponents(file.path, count)), ...hashes.subarray(0, 64)]);

  await read(removed, (file, content) => typeof content !== 'string' && hashesByFile.set(file, lineHashes(content)));
  for (const file of removed) {
    for (const key of hashesByFile.has(file) ? keysOf(file, hashesByFile.get(file)!) : [])
      pushTo(removedByKey, key, file);
  }

  const scored: Scored[] = [];
  const parts = new Map<Entry, Entry[]>();
  await read(added, (file, content) => {
    if (typeof content === 'string') return;
    const hashes = lineHashes(content);
    const weights = new Map<Entry, number>();
    for (const key of keysOf(file, hashes)) {
      const olds = removedByKey.get(key) ?? [];
      if (olds.length <= MAX_FILES_PER_KEY)
        for (const old of olds) weights.set(old, (weights.get(old) ?? 0) + 1 / olds.length);
    }
    for (const [old] of [...weights].sort((left, right) => right[1] - left[1]).slice(0, CANDIDATES)) {
      const pair = scoreOf(old, file, hashesByFile.get(old)!, hashes);
      if (pair) scored.push(pair);
      if (isSameKind(old, file) && isPartOf(hashesByFile.get(old)!, hashes)) pushTo(parts, old, file);
    }
  });
  scored.sort((left, right) => right.score - left.score || (left.file.path < right.file.path ? -1 : 1));
  return withDoubts(scored, added, parts);
}

/** Also marks a pair as a guess if an unpaired file is nearly as similar, or holds a part of the old file. */
function withDoubts(scored: readonly Scored[], added: readonly Entry[], parts: ReadonlyMap<Entry, Entry[]>): Pair[] {
  const partners = new Map<Entry, Entry>();
  for (const { old, file } of scored)
    if (!partners.has(old) && !partners.has(file)) partners.set(old, file).set(file, old);
  const rivals = groupBy(
    scored.filter(({ file }) => !partners.has(file)),
    ({ old }) => old,
  );
  const addedByName = groupBy(added, ({ name }) => name);
  const isFree = (file: Entry): boolean => !partners.has(file);
  return scored.map(({ old, file, score, isGuess }) => {
    const hasRival = rivals.get(old)?.some((rival) => rival.file !== file && rival.score >= score - CLOSE_SCORE);
    const isSplit = score < 1 - MIN_PART && parts.get(old)?.some(isFree);
    const hasOtherSuccessor = old.name !== file.name && (isSplit || addedByName.get(old.name)?.some(isFree));
    return { old, file, isGuess: isGuess || Boolean(hasRival || hasOtherSuccessor) };
  });
}
