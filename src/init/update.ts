import { words } from '../collections.js';
import { Config } from '../config/config.js';
import { escapeGlob } from '../config/globs.js';
import { Overrides, type Override } from '../config/overrides.js';
import type { Entry } from '../tree/entry.js';
import { extensionOf, parentOf } from '../tree/paths.js';
import { overridesByFolder } from './by-folder.js';
import { ConfigText } from './config-text.js';

const SOURCES = words('c cc cp cpp cxx c++ cu cppm ixx m mm');

export function isSource({ kind, name }: Entry): boolean {
  return kind === 'file' && SOURCES.has(extensionOf(name));
}

/** The include directories of each source, by its path. */
export type IncludePaths = ReadonlyMap<string, readonly string[]>;

export interface Update {
  text: string;
  added: number;
  removed: number;
}

/**
 * Makes the overrides give each source its path. Undefined if they already do. An entry is rewritten only if it applies
 * to one of these sources, and has nothing but `files` and `includeDirs`, and no comment.
 */
export function updateOverrides(
  text: string,
  old: readonly Override[],
  root: Entry,
  paths: IncludePaths,
): Update | undefined {
  const editor = new ConfigText(text);
  const index = new Overrides(old);
  const applying = new Set([...paths.keys()].flatMap((path) => index.matching(path)));
  const isRewritten = (override: Override, at: number): boolean =>
    applying.has(override) && !override.rules && !override.external && !editor.hasComment(at);
  const removed = new Set(old.flatMap((override, at) => (isRewritten(override, at) ? at : [])));
  const [rewritten, kept] = [true, false].map(
    (wanted) => new Config({ overrides: old.filter((_, at) => removed.has(at) === wanted) }),
  ) as [Config, Config];

  const needed = new Map(
    [...paths].map(([path, dirs]) => {
      const globs = dirs.map((dir) => escapeGlob(dir) || '.');
      return [path, startsWith(kept.includeDirsFor(path), globs) ? [] : globs];
    }),
  );
  const isRight = ([path, globs]: [string, string[]]): boolean =>
    rewritten.includeDirsFor(path).join('\0') === globs.join('\0');
  if ([...needed].every(isRight)) return undefined;

  // A folder of sources that this build does not compile keeps the path that it has, which may be none.
  const builtFolders = new Set([...paths.keys()].map(parentOf));
  const pathOf = (file: Entry): readonly string[] | undefined =>
    needed.get(file.path) ??
    (isSource(file) && !builtFolders.has(parentOf(file.path)) ? rewritten.includeDirsFor(file.path) : undefined);
  const added = overridesByFolder(root, pathOf);
  return { text: editor.replacing(removed, added), added: added.length, removed: removed.size };
}

function startsWith(list: readonly string[], start: readonly string[]): boolean {
  return start.every((item, at) => list[at] === item);
}
