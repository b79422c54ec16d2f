import type { Config } from '../config/config.js';
import { caseOnlyRenames, collisionFaults, slotOf } from '../rules/clashes.js';
import type { Fault } from '../rules/finding.js';
import { nameFaults } from '../rules/names.js';
import { toolNameFault } from '../rules/tool-names.js';
import { parentOf } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import type { Base } from '../change/base.js';

export interface PathQuestion {
  tip: Tree;
  /** At least one. */
  bases: readonly Base[];
  replaced: readonly Base[];
  /** Of two names that clash, the one that this tree has is not the one at fault. */
  senior: Tree;
  config: Config;
}

/** The path faults of the direct children of these folders: what a check of the whole tree gives for them. */
export function pathFaultsIn(tip: Tree, folders: Iterable<string>, { perforce }: Config, senior?: Tree): Fault[] {
  return [...folders]
    .flatMap((path) => tip.folder(path) ?? [])
    .filter(({ kind, isForeign }) => kind === 'folder' && !isForeign)
    .flatMap((folder) => [
      ...folder.children.flatMap((entry) => toolNameFault(entry, folder) ?? []),
      ...folder.children.flatMap((entry) => nameFaults(entry, perforce)),
      ...collisionFaults(folder, ({ path }) => senior?.get(path) !== undefined),
    ]);
}

/** The faults of the path rules that no base has. */
export async function newPathFaults({ tip, bases, replaced, senior, config }: PathQuestion): Promise<Fault[]> {
  const { perforce, ignore } = config;
  const diff = bases[0]!.diff();
  const folders = new Set(diff.added.map((entry) => parentOf(entry.path)));
  // Whether a name is the one that a tool looks for can depend on the names beside it.
  const changedFolders = new Set([...folders, ...diff.removed.map((entry) => parentOf(entry.path))]);
  const faults = [
    ...[...changedFolders]
      .flatMap((path) => tip.folder(path) ?? [])
      .flatMap((folder) => folder.children.flatMap((entry) => toolNameFault(entry, folder) ?? [])),
    ...diff.added.flatMap((entry) => nameFaults(entry, perforce)),
    ...[...folders].flatMap((folder) =>
      collisionFaults(tip.folder(folder)!, ({ path }) => senior.get(path) !== undefined),
    ),
  ];
  const earlier = [...bases, ...replaced];
  if (faults.length > 0) for (const base of earlier) await base.followRenames();

  const had = (base: Base, fault: Fault): boolean => {
    const former = base.formerOf(tip.get(fault.path)!);
    if (!former || ignore.covers(former.path)) return false;
    if (fault.rule === 'tool-name-case') return !!toolNameFault(former, base.tree.folder(parentOf(former.path))!);
    if (fault.rule !== 'path-collision') return nameFaults(former, perforce).some(({ rule }) => rule === fault.rule);
    const other = base.formerOf(tip.get(fault.target!, fault.target === fault.path)!);
    return other !== undefined && other !== former && slotOf(other) === slotOf(former);
  };
  return [
    ...faults.filter((fault) => !earlier.some((base) => had(base, fault))),
    ...caseOnlyRenames(diff).filter(({ path }) => !earlier.slice(1).some(({ tree }) => tree.get(path))),
  ];
}
