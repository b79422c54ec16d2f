import type { NameCache } from './name-cache.js';
import { languageOf, LANGUAGES } from '../languages/index.js';
import type { Comparison, Language } from '../language/language.js';
import type { Entry } from '../tree/entry.js';
import { isScannable, type Step } from '../check/shortcuts.js';
import { providedKeys } from './name-keys.js';
import type { TreeProject } from '../check/project.js';
import { referrersOf } from './referrers.js';
import { cameOrWentInside } from '../check/submodules.js';
import { scanUnlessUnchanged } from './unchanged.js';

/** This many are judged as quickly as the cache is loaded. */
const FEW_EDITS = 8;

/**
 * The files of the tip that may have a finding which the base has not. This is the whole of the fast path:
 * it may name too many files, never too few.
 */
export async function candidateFiles(
  { before, after, diff, contents }: Step,
  cache: () => Promise<NameCache>,
): Promise<Entry[]> {
  const scannable = (entries: readonly Entry[]): Entry[] => entries.filter(isScannable);
  const changed = [...diff.added, ...diff.modified];
  const cameOrWent = [...diff.added, ...diff.removed, ...cameOrWentInside(before.tree, diff.modified)];
  const files = scannable(changed);
  const mayAskCache = diff.modified.length > 0 && (cameOrWent.length > 0 || files.length > FEW_EDITS);
  const unchanged = await scanUnlessUnchanged(files, before.tree, contents, mayAskCache ? await cache() : undefined);

  const keys = new Set(before.tree.root.children.length > 0 ? cameOrWent.flatMap(providedKeys) : []);
  const referrers =
    keys.size > 0 || (cameOrWent.length > 0 && (await cache()).isStored)
      ? await referrersOf(keys, after.tree, contents, await cache())
      : [];
  const altered = changed.filter((entry) => !unchanged.has(entry));
  const candidates = new Set([...scannable(altered), ...referrers]);
  if (before.tree.root.children.length === 0) return [...candidates];

  const touched = [...altered, ...diff.removed, ...referrers].filter((entry) => entry.kind !== 'folder');
  const comparison = { before, after, cameOrWent, touched };
  const [detours] = await contents.map([comparison], () => leadsElsewhere(comparison));
  if (detours) return scannable(after.tree.entries());

  const addInvalidated = async (languages: readonly Language[]): Promise<Entry[]> => {
    const askers = [...new Set(languages.flatMap((language) => language.invalidatedFolders ?? []))];
    const invalidated = await contents.map(askers, (invalidatedFolders) => new Set(invalidatedFolders(comparison)));
    const files = askers.flatMap((asker, index) =>
      [...invalidated[index]!]
        .flatMap((folder) => after.tree.folder(folder)?.descendants() ?? [])
        .filter((entry) => !entry.isInSubmodule && languageOf(entry)?.invalidatedFolders === asker),
    );
    for (const file of files) candidates.add(file);
    return files;
  };
  // Build files come first: one that resolves differently may declare other include roots.
  comparison.touched = [...touched, ...(await addInvalidated(LANGUAGES.filter(({ declaresRoots }) => declaresRoots)))];
  await addInvalidated(LANGUAGES.filter(({ declaresRoots }) => !declaresRoots));
  return [...candidates];
}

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
