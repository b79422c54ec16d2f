import type { Config } from '../config/config.js';
import { caseOnlyRenames, collisionFindings, slotOf } from '../rules/clashes.js';
import { lowerCaseFinding, pathLengthFinding, withLowerCasingAsOne } from '../rules/conventions.js';
import type { RawFinding } from '../rules/finding.js';
import { nameFindings } from '../rules/names.js';
import { toolNameFinding } from '../rules/tool-names.js';
import type { Entry } from '../tree/entry.js';
import { ancestorsOf, nameOf, parentOf } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import type { Base } from './base.js';

export interface PathQuestion {
  tip: Tree;
  /** Never empty. */
  bases: readonly Base[];
  replaced: readonly Base[];
  /** Of two names that clash, the one that this tree has is not reported. */
  existingTree: Tree;
  config: Config;
}

function conventionFindings(tree: Tree, entry: Entry, config: Config): RawFinding[] {
  if (config.lowerCase.isEmpty && entry.path.length <= config.maxPathLength) return [];
  const findings = [
    lowerCaseFinding(entry, tree.folder(parentOf(entry.path))!, config),
    pathLengthFinding(entry, config),
  ];
  return findings.filter((finding) => finding !== undefined);
}

/** The path findings of the direct children of these folders: what a check of the whole tree gives for them. */
export function pathFindingsIn(
  tip: Tree,
  folders: Iterable<string>,
  config: Config,
  existingTree?: Tree,
): RawFinding[] {
  return [...folders]
    .flatMap((path) => tip.folder(path) ?? [])
    .filter(({ kind, isInSubmodule }) => kind === 'folder' && !isInSubmodule)
    .flatMap((folder) => [
      ...folder.children.flatMap((entry) => toolNameFinding(entry, folder) ?? []),
      ...folder.children.flatMap((entry) => nameFindings(entry, config.perforce)),
      ...folder.children.flatMap((entry) => conventionFindings(tip, entry, config)),
      ...collisionFindings(folder, ({ path }) => existingTree?.get(path) !== undefined),
    ]);
}

/** The findings of the path rules that no base has. */
export async function newPathFindings({
  tip,
  bases,
  replaced,
  existingTree,
  config,
}: PathQuestion): Promise<RawFinding[]> {
  const { perforce, ignore } = config;
  const diff = bases[0]!.diff();
  const folders = new Set(diff.added.map((entry) => parentOf(entry.path)));
  // Whether a name is the one that a tool looks for can depend on the names beside it.
  const changedFolders = new Set([...folders, ...diff.removed.map((entry) => parentOf(entry.path))]);
  // A new file can bring the folders above it under `lowerCase`.
  const above = config.lowerCase.isEmpty ? [] : [...folders].flatMap((folder) => [folder, ...ancestorsOf(folder)]);
  const named =
    above.length === 0
      ? diff.added
      : new Set([...diff.added, ...above.flatMap((path) => (path ? tip.folder(path)! : []))]);
  const findings = [
    ...[...named].flatMap((entry) => conventionFindings(tip, entry, config)),
    ...[...changedFolders]
      .flatMap((path) => tip.folder(path) ?? [])
      .flatMap((folder) => folder.children.flatMap((entry) => toolNameFinding(entry, folder) ?? [])),
    ...diff.added.flatMap((entry) => nameFindings(entry, perforce)),
    ...[...folders].flatMap((folder) =>
      collisionFindings(tip.folder(folder)!, ({ path }) => existingTree.get(path) !== undefined),
    ),
  ];
  const earlier = [...bases, ...replaced];
  if (findings.length > 0) for (const base of earlier) await base.followRenames();

  const had = (base: Base, finding: RawFinding): boolean => {
    const former = base.formerOf(tip.get(finding.path)!);
    if (!former || ignore.covers(former.path)) return false;
    if (finding.rule === 'tool-name-case') return !!toolNameFinding(former, base.tree.folder(parentOf(former.path))!);
    // Moving an old file is no new finding, but giving it another name with capitals, or a longer path, is.
    if (finding.rule === 'name-not-lower-case')
      return (
        former.name === nameOf(finding.path) &&
        conventionFindings(base.tree, former, config).some(({ rule }) => rule === finding.rule)
      );
    if (finding.rule === 'path-too-long') return former.path.length >= finding.path.length;
    if (finding.rule !== 'path-collision')
      return nameFindings(former, perforce).some(({ rule }) => rule === finding.rule);
    const other = base.formerOf(tip.get(finding.target!, finding.target === finding.path)!);
    return other !== undefined && other !== former && slotOf(other) === slotOf(former);
  };
  const renames = caseOnlyRenames(diff).filter(({ path }) => !earlier.slice(1).some(({ tree }) => tree.get(path)));
  return [
    ...findings.filter((finding) => !earlier.some((base) => had(base, finding))),
    ...withLowerCasingAsOne(renames, (path) => tip.get(path)!, config),
  ];
}
