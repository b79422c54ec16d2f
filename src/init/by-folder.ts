// Turns an include path for each source into few overrides: one for each distinct path, with globs of whole folders.
import { compareText, groupBy, remember } from '../collections.js';
import { escapeGlob } from '../config/globs.js';
import type { Override } from '../config/overrides.js';
import type { Entry } from '../tree/entry.js';
import { joinPath } from '../tree/paths.js';

/** An include path as JSON, so that equal paths are equal values. */
type Label = string;
const NO_PATH: Label = '[]';

/** A source's `includeDirs`. Undefined for a file to which any path may apply, such as a header. */
export type PathOf = (file: Entry) => readonly string[] | undefined;

interface Folder {
  path: string;
  files: { path: string; label: Label }[];
  children: Folder[];
  /** For each label, how many parts of the folder would need no glob of their own under it. */
  scores: Map<Label, number>;
  /** The labels with the highest score. */
  best: Label[];
}

/** Undefined if no file beneath it has a path. */
function survey(folder: Entry, pathOf: PathOf): Folder | undefined {
  const entries = folder.children.toSorted((left, right) => compareText(left.name, right.name));
  const children = entries.flatMap((entry) => (entry.kind === 'folder' && survey(entry, pathOf)) || []);
  const files = entries.flatMap((entry) => {
    const dirs = entry.kind === 'file' ? pathOf(entry) : undefined;
    return dirs ? { path: entry.path, label: JSON.stringify(dirs) } : [];
  });
  // A new file most likely belongs with the files beside it. So subfolders decide only if the folder has no files.
  const labels = files.length > 0 ? files.map(({ label }) => label) : children.flatMap(({ best }) => best);
  if (labels.length === 0) return undefined;
  const scores = new Map([...groupBy(labels, (label) => label)].map(([label, { length }]) => [label, length]));
  const highest = [...scores.values()].reduce((left, right) => Math.max(left, right));
  const best = [...scores.keys()].filter((label) => scores.get(label) === highest);
  return { path: folder.path, files, children, scores, best };
}

export function overridesByFolder(root: Entry, pathOf: PathOf): Override[] {
  const globs = new Map<Label, string[]>();
  // Every override that matches a file applies, so the outer one must give up what the inner one takes.
  const reassign = (glob: string, from: Label, to: Label): void => {
    if (from === to) return;
    if (from !== NO_PATH) globs.get(from)!.push(`!${glob}`);
    if (to !== NO_PATH) remember(globs, to, () => []).push(glob);
  };
  const visit = ({ path, files, children, scores, best }: Folder, inherited: Label): void => {
    // A glob for a folder that has no sources of its own must save more than one glob below it.
    const saved = scores.get(best[0]!)! - (scores.get(inherited) ?? 0);
    const label = saved > (files.length > 0 ? 0 : 1) ? best[0]! : inherited;
    reassign(joinPath(escapeGlob(path), '**'), inherited, label);
    for (const file of files) reassign(escapeGlob(file.path), label, file.label);
    for (const child of children) visit(child, label);
  };
  const rootFolder = survey(root, pathOf);
  if (rootFolder) visit(rootFolder, NO_PATH);
  return [...globs].map(([label, files]) => ({ files, includeDirs: JSON.parse(label) as string[] }));
}
