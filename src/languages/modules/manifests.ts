// The files that configure a language, and the folders that a change to one of them affects.
import { remember } from '../../collections.js';
import type { Entry } from '../../tree/entry.js';
import { ancestorsOf, nameOf, parentOf } from '../../tree/paths.js';
import { perProject, type Comparison, type Project } from '../../language/language.js';
import type { LookupContext, Manifest } from './lookup.js';

/** The folder that this file configures, if it is such a manifest. */
export function folderConfiguredBy({ names, subfolder }: Manifest, { kind, name, path }: Entry): string | undefined {
  if (kind !== 'file') return undefined;
  if (subfolder !== undefined && nameOf(parentOf(path)) === subfolder) return parentOf(parentOf(path));
  return names.test(name) ? parentOf(path) : undefined;
}

const valuesByManifest = perProject(() => new Map<Manifest, Map<string, unknown[]>>());

function manifestsIn<Value>(project: Project, manifest: Manifest<Value>, path: string): Value[] {
  const byFolder = remember(valuesByManifest(project), manifest, () => new Map());
  return remember(byFolder, path, () => {
    const folder = project.tree.folder(path);
    if (!folder) return [];
    const inner = (manifest.subfolder && folder.child(manifest.subfolder, true)?.children) || [];
    const files = [...folder.children, ...inner].filter((file) => folderConfiguredBy(manifest, file) === path);
    const { read } = manifest;
    if (!read) return files.map(() => true);
    project.preload(files);
    return files.map((file) => read(project.textOf(file) ?? '', folder)).filter((value) => value !== undefined);
  }) as Value[];
}

export function lookupContext(project: Project, file: Entry): LookupContext {
  return {
    file,
    manifestsIn: (manifest, folder) => manifestsIn(project, manifest, folder),
    manifestsAbove: (manifest) =>
      ancestorsOf(file.path).flatMap((folder) =>
        manifestsIn(project, manifest, folder).map((value) => ({ folder, value })),
      ),
  };
}

/** The folders beneath which a manifest now says something else. */
export function reconfiguredFolders(manifests: readonly Manifest[], { before, after, touched }: Comparison): string[] {
  return manifests.flatMap((manifest) => {
    const valueIn = (project: Project, folder: string): string =>
      JSON.stringify(manifestsIn(project, manifest, folder));
    return [...new Set(touched.flatMap((file) => folderConfiguredBy(manifest, file) ?? []))]
      .filter((folder) => valueIn(before, folder) !== valueIn(after, folder))
      .map((folder) => (manifest.affectsWholeTree ? '' : folder));
  });
}
