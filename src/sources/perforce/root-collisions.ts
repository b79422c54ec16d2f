import { FILE_MODE } from '../../tree/entry.js';
import { fold } from '../../tree/fold.js';
import type { ReadFiles } from '../../tree/snapshot.js';
import { Tree, type Edit } from '../../tree/tree.js';
import { changeOf, pathBelow, specifierOf, storeFor, type DepotSource, type Moment } from './depot.js';
import { isUnknownDepot, type Perforce } from './p4.js';
import type { Roots } from './roots.js';
import { foldersAbove, matcherOf, partsOf } from './syntax.js';

/**
 * A second spelling of a root lies in no root. So it gets a source of its own, which holds just the roots' names.
 * `added` are the depot files that a changelist adds.
 */
export async function rootCollisions(
  p4: Perforce,
  { patterns }: Roots,
  added: readonly string[],
  before: Moment,
): Promise<DepotSource[]> {
  if ((await p4.info()).caseHandling !== 'sensitive') return [];
  const entered = patterns.flatMap((pattern) => {
    const [depth, matcher] = [partsOf(pattern).length, matcherOf(fold(pattern))];
    const folders = new Set(added.flatMap((file) => foldersAbove(file)[depth - 1] ?? []));
    return [...folders].filter((folder) => folder !== pattern && matcher.test(fold(folder)));
  });
  if (entered.length === 0) return [];

  const files = [...patterns, ...entered].map((folder) => folder + specifierOf(before));
  const known = (await p4.stats({ args: ['dirs'], files, tolerates: isUnknownDepot })).map(({ dir }) => dir!);
  const colliding = entered.filter((root) => !known.includes(root) && known.some((old) => fold(old) === fold(root)));
  if (colliding.length === 0) return [];
  const holding =
    (name: string) =>
    (root: string): Edit => ({ path: pathBelow('/', `${root}/${name}`), mode: FILE_MODE });
  const read: ReadFiles = async (entries, visit) => entries.forEach((entry) => visit(entry, 'absent'));
  const change = changeOf(Tree.empty().edited(known.map(holding('old'))), colliding.map(holding('new')), [], read);
  return [{ ...storeFor('//', read), change: async () => change, rootDir: async () => undefined }];
}
