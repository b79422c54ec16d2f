import { Base } from './base.js';
import { asReadableAs } from './submodules.js';
import { remember } from '../collections.js';
import { languageOf } from '../languages/index.js';
import type { Contents } from './contents.js';
import { TreeProject } from './project.js';
import type { RawFinding } from '../rules/finding.js';
import type { Resolution, Resolver } from '../language/language.js';
import type { Entry } from '../tree/entry.js';
import type { ReadFiles, Snapshot } from '../tree/snapshot.js';
import { breakSince, type NewUse } from './reference-findings.js';

/** New references to a file that was still there when they were written. The same change has moved it, or a rebase has. */
export async function outdatedFindings(
  tip: TreeProject,
  contents: Contents,
  read: ReadFiles,
  newUses: readonly NewUse[],
  recentTrees: () => Promise<Pick<Snapshot, 'tree'>[]>,
): Promise<RawFinding[]> {
  let pending = newUses.filter(({ reference, resolution }) => !reference.optional && resolution.status !== 'system');
  const findings: RawFinding[] = [];
  for (const snapshot of pending.length > 0 ? await recentTrees() : []) {
    const tree = asReadableAs(tip.tree, snapshot.tree).edited(pending.map(({ file }) => file));
    const project = new TreeProject(tree, tip.config, contents);
    const resolvers = new Map<Entry, Resolver>();
    const befores = await contents.map(pending, ({ file, reference }) =>
      remember(resolvers, file, () => languageOf(file)!.resolver(project, file, tip.scanOf(file).references))(
        reference,
      ),
    );
    const moves = pending.flatMap(({ file, reference, resolution: now }, index) => {
      const before = asFound(befores[index]!, now);
      const isGone = before.status === 'exact' && !tip.tree.get(before.target.path);
      return isGone ? [{ file, reference, formerPath: file.path, before, now }] : [];
    });
    pending = pending.filter((_, index) => befores[index]!.status !== 'exact');
    if (moves.length === 0) continue;
    const earlier = { base: new Base(tree, tip.tree, read), project, isReplaced: true };
    await earlier.base.followRenames();
    for (const found of await contents.map(moves, (move) => breakSince(tip, earlier, move))) findings.push(...found);
  }
  return findings;
}

/** Treats a folded match as exact if its file is now gone. Otherwise the path would look like one from outside the tree. */
function asFound(before: Resolution, now: Resolution): Resolution {
  if (before.status !== 'folded' || before.doubt || now.status !== 'external') return before;
  return { status: 'exact', target: before.target, root: before.root, doubtful: true };
}
