import { NotLoaded, type Contents } from '../check/contents.js';
import type { TreeProject } from '../check/project.js';
import { isScannable, type Shortcuts, type Step } from '../check/shortcuts.js';
import { cameOrWentInside } from '../check/submodules.js';
import type { Comparison, Reference, Scan } from '../language/language.js';
import { languageOf, LANGUAGES } from '../languages/index.js';
import { isBuildFile } from '../languages/targets/index.js';
import type { Entry, ListedSubmodule } from '../tree/entry.js';
import { namesProvidedBy } from './name-keys.js';
import { editsWithSameScan } from './same-scan.js';
import type { NameRecords } from './name-records.js';
import { THRESHOLDS } from './thresholds.js';

/** The files of the tip that may have a finding which the base has not. It may name too many files, never too few. */
export async function candidateFiles(
  { before, after, diff, contents, isFullCheck }: Step,
  referrersOf: Shortcuts['referrers'],
  loadCache: () => Promise<NameRecords>,
): Promise<Entry[]> {
  if (before.tree.root.children.length === 0) {
    const files = diff.added.filter(isScannable);
    const cache = await loadCache();
    const dropsScans = isFullCheck && files.length > THRESHOLDS.maxKeptScans;
    await contents.scan(files, (file, scan) => {
      // Every file is scanned anyway, so this fills the cache cheaply.
      if (cache.store && !cache.recordOf(file)) cache.addFile(file, scan);
      return !(dropsScans && isFileSurelyRight(after, file, scan));
    });
    const kept = files.filter((file) => contents.scanIfLoaded(file));
    if (cache.store) await referrersOf(after.tree, [], contents);
    cache.save();
    return kept;
  }

  const cameOrWent = [...diff.added, ...diff.removed, ...cameOrWentInside(before.tree, diff.modified)];
  const edits = diff.modified.filter(isScannable).map((file) => ({ old: before.tree.get(file.path)!, file }));
  const harmless = await editsWithSameScan(edits, contents);
  const unchanged = new Set(harmless.map(({ file }) => file));
  const altered = [...diff.added, ...diff.modified.filter((entry) => !unchanged.has(entry))];
  await contents.scan(altered.filter(isScannable));

  const referrers =
    cameOrWent.length > 0 ? await referrersOf(after.tree, cameOrWent.flatMap(namesProvidedBy), contents) : [];
  const candidates = new Set([...altered.filter(isScannable), ...referrers]);
  const touched = [...altered, ...diff.removed, ...referrers].filter((entry) => entry.kind !== 'folder');
  // With no include in the wrong case, no edit of a build file can matter, and the targets need not be worked out.
  const needsNoTargets =
    isFullCheck ||
    ([...altered, ...diff.removed].some(isBuildFile) && !(await mayHaveWrongCase(after, contents, await loadCache())));
  const comparison = { before, after, cameOrWent, touched, isFullCheck: needsNoTargets };
  const [isRedirected] = await contents.map([comparison], () => leadsElsewhere(comparison));
  if (isRedirected) return after.tree.entries().filter(isScannable);

  const nameFinders = [...new Set(LANGUAGES.flatMap((language) => language.invalidatedNames ?? []))];
  const names = (await contents.map(nameFinders, (invalidatedNames) => invalidatedNames(comparison))).flat();
  for (const file of names.length > 0 ? await referrersOf(after.tree, [...new Set(names)], contents) : [])
    candidates.add(file);

  const finders = [...new Set(LANGUAGES.flatMap((language) => language.invalidatedFolders ?? []))];
  const invalidated = await contents.map(finders, (invalidatedFolders) => new Set(invalidatedFolders(comparison)));
  for (const [index, finder] of finders.entries()) {
    for (const folder of invalidated[index]!) {
      for (const entry of after.tree.folder(folder)?.descendants() ?? [])
        if (!entry.isInSubmodule && languageOf(entry)?.invalidatedFolders === finder) candidates.add(entry);
    }
  }
  return [...candidates];
}

function isFileSurelyRight(project: TreeProject, file: Entry, { references, problem }: Scan): boolean {
  const { isSurelyRight } = languageOf(file)!;
  try {
    return !problem && !!isSurelyRight && references.every((reference) => isSurelyRight(project, reference));
  } catch (thrown) {
    // A symlink on the way has not been read yet.
    if (thrown instanceof NotLoaded) return false;
    throw thrown;
  }
}

/** Whether some reference that `dependsOnTree` may write a name of the tree in another case. */
async function mayHaveWrongCase(project: TreeProject, contents: Contents, cache: NameRecords): Promise<boolean> {
  const { tree } = project;
  const files = tree.entries().filter((entry) => languageOf(entry)?.dependsOnTree && !entry.isInSubmodule);
  // A hook does not wait for a cold cache to be filled.
  if (files.filter((file) => !cache.recordOf(file)).length > THRESHOLDS.maxUnknownFiles) return true;
  const entries = [...tree.entries(), ...insideSubmodules(tree.submodules)];
  const suspects = cache.withOtherSpelling(files, new Set(entries.map(({ name }) => name)));
  await contents.scan(suspects);
  for (const file of suspects) if (!cache.recordOf(file)) cache.addFile(file, project.scanOf(file));
  cache.currentTree = tree;
  const isWrong = ({ path }: Reference): boolean =>
    path.split('/').some((part) => tree.named(part).some(({ name }) => name !== part));
  const verdicts = await contents.map(suspects, (file) =>
    project
      .scanOf(file)
      .references.some((each) => isWrong(each) && languageOf(file)!.dependsOnTree!(project, file, each)),
  );
  return verdicts.includes(true);
}

const insideSubmodules = (submodules: readonly ListedSubmodule[]): Entry[] =>
  submodules.flatMap((submodule) => [...submodule.descendants(), ...insideSubmodules(submodule.nested)]);

/** Whether a symlink or a submodule now leads elsewhere. Any path might go through it. */
function leadsElsewhere({ before, after, cameOrWent, touched }: Comparison & Pick<Step, 'before' | 'after'>): boolean {
  if (cameOrWent.some(({ kind }) => kind === 'submodule' || kind === 'symlink')) return true;
  const destination = (project: TreeProject, path: string): string => {
    const link = project.tree.get(path)!;
    const { references } = project.scanOf(link);
    const [resolution] = references.map(languageOf(link)!.resolver(project, link, references));
    return resolution && 'target' in resolution ? `${resolution.target.kind} ${resolution.target.path}` : '';
  };
  return touched.some(({ kind, path }) => kind === 'symlink' && destination(before, path) !== destination(after, path));
}
