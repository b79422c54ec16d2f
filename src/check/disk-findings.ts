import { groupBy, once, remember } from '../collections.js';
import { languageOf } from '../languages/index.js';
import { searchedIfDistant, type Reference, type Resolution } from '../language/language.js';
import { untrackedFinding } from '../rules/changed-references.js';
import { renameSteps } from '../rules/clashes.js';
import type { Finding, RawFinding, Rename } from '../rules/finding.js';
import { located } from '../rules/references.js';
import type { TreeDiff } from '../tree/diff.js';
import { FILE_MODE, type Entry } from '../tree/entry.js';
import { nameOf } from '../tree/paths.js';
import type { Disk, SpellingOf } from '../tree/snapshot.js';
import { moveEdits, type Edit, type Tree } from '../tree/tree.js';
import type { Contents } from './contents.js';
import { TreeProject } from './project.js';

/** Resolves references as if the tree had these edits. */
function resolverWith(
  tip: TreeProject,
  contents: Contents,
  edits: Edit[],
): (file: Entry, reference: Reference) => Resolution {
  const project = new TreeProject(tip.tree.edited(edits), tip.config, contents);
  const resolvers = new Map<Entry, (reference: Reference) => Resolution>();
  return (file, reference) =>
    remember(resolvers, file, () => languageOf(file)!.resolver(project, file, tip.scanOf(file).references))(reference);
}

export async function untrackedFindings(
  tip: TreeProject,
  contents: Contents,
  disk: Disk,
  newUnresolved: readonly { file: Entry; reference: Reference; resolution: Resolution }[],
): Promise<RawFinding[]> {
  // Listing untracked files walks the whole work tree, which a new <stdio.h> is not worth.
  const suspects = newUnresolved.filter(
    ({ reference: { optional, wanted }, resolution }) =>
      !optional && wanted !== 'folder' && (resolution.status !== 'system' || resolution.mayBeLocal),
  );
  const uncommitted = new Set(suspects.length > 0 ? await disk.uncommittedFiles() : []);
  if (uncommitted.size === 0) return [];
  const resolve = resolverWith(
    tip,
    contents,
    [...uncommitted].map((path) => ({ path, mode: FILE_MODE })),
  );
  const findings = await contents.map(suspects, ({ file, reference }) => {
    const found = searchedIfDistant(resolve(file, reference));
    const finding = 'target' in found && uncommitted.has(found.target.path) && untrackedFinding(tip, reference, found);
    return finding ? [located(file.path, reference, finding)] : [];
  });
  return findings.flat();
}

/** Where the disk already has the spelling that a reference uses, the cause is a rename that Git never saw. */
export async function adviseHiddenRenames(
  tip: TreeProject,
  contents: Contents,
  disk: Disk,
  findings: RawFinding[],
): Promise<void> {
  const byTarget = groupBy(
    findings.filter(({ rule, target }) => rule === 'reference-case' && target !== undefined),
    ({ target }) => target!,
  );
  if (byTarget.size === 0) return;
  const spellingOf = await disk.spellings();
  const hidden: { entry: Entry; onDisk: { path: string }; group: RawFinding[] }[] = [];
  const wasGits = new Map<string, Promise<boolean>>();
  for (const [target, group] of byTarget) {
    const first = differenceOnDisk(target, spellingOf);
    // If the old folder is on disk too, or the new one in Git, this is no plain rename.
    if (!first || tip.tree.get(first.to) || spellingOf(first.from)?.path !== first.to) continue;
    const entry = tip.tree.get(target);
    if (!entry || entry.isInSubmodule) continue;
    // A checkout does not rename a folder on disk. So a spelling that Git once had may be stale, and no rename by the user.
    if (!(await remember(wasGits, first.to, () => disk.everHad(first.to))))
      hidden.push({ entry, onDisk: spellingOf(target)!, group });
  }
  if (hidden.length === 0) return;

  const edits = hidden.flatMap(({ entry, onDisk }) => moveEdits(entry, onDisk.path));
  const resolve = resolverWith(tip, contents, edits);
  const items = hidden.flatMap(({ group, ...rest }) => group.map((finding) => ({ finding, ...rest })));
  await contents.map(items, ({ finding, entry, onDisk }) => {
    const file = tip.tree.get(finding.path)!;
    const reference = tip
      .scanOf(file)
      .references.find(({ line, column }) => line === finding.line && column === finding.column)!;
    if (resolve(file, reference).status !== 'exact') return;
    finding.rename = renameSteps(entry.path, onDisk.path)[0];
    finding.advice = `On disk it is already ${onDisk.path}, but Git has not seen that rename.`;
  });
}

/** The first rename that would give a path of Git the spelling that the disk has. */
export function differenceOnDisk(path: string, spellingOf: SpellingOf): Rename | undefined {
  // Git for macOS composes the accents that the disk keeps apart.
  const onDisk = spellingOf(path)?.path.normalize();
  return onDisk === undefined ? undefined : renameSteps(path.normalize(), onDisk)[0];
}

const RENAME_IS_RECORDED = "A reference uses the disk's spelling, so casegate fix records that rename in Git.";
const RENAME_IS_UNKNOWN =
  "If you renamed it, tell Git with casegate mv. If not, casegate fix gives it Git's spelling on disk.";

/** `others` are the other findings of the change. Their fixes may record the same rename. */
export async function diskCaseFindings(
  tip: Tree,
  { added, modified }: TreeDiff,
  disk: Disk,
  others: () => readonly Finding[],
): Promise<RawFinding[]> {
  const files = [...added, ...modified].filter(({ kind }) => kind !== 'folder');
  if (files.length === 0) return [];
  const spellingOf = await disk.spellings();
  const recorded = once(() => new Set(others().flatMap(({ rename }) => rename?.to ?? [])));
  return files.flatMap(({ path }) => {
    const step = differenceOnDisk(path, spellingOf);
    // Where Git has both spellings, that is a collision.
    if (!step || tip.get(step.to)) return [];
    return {
      rule: 'disk-case',
      path,
      target: step.to,
      message: `${step.from} is spelled "${nameOf(step.to)}" on disk, and the commit has Git's spelling`,
      advice: recorded().has(step.to) ? RENAME_IS_RECORDED : RENAME_IS_UNKNOWN,
    };
  });
}
