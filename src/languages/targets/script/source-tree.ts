import { remember } from '../../../collections.js';
import type { Entry } from '../../../tree/entry.js';
import { ancestorsOf, isAbsolutePath, isWithin, parentOf } from '../../../tree/paths.js';
import type { Tree } from '../../../tree/tree.js';
import type { Wanted } from '../../../tree/walk.js';
import { ROOT_FOLDER } from '../../build/values.js';
import { locate, type BuildFiles } from '../target.js';
import { Budget } from './budget.js';
import { glob } from './glob.js';
import { absolute, isKnown, type Truth } from './values.js';

const MAX_PATH_LENGTH = 4096;

/** The path from the root that `written` means in the folder `from`, if it is known and does not leave the tree. */
export function normalize(from: string, written: string): string | undefined {
  if (written.length > MAX_PATH_LENGTH || !isKnown(written) || isAbsolutePath(written)) return undefined;
  const isRooted = written.startsWith(ROOT_FOLDER);
  const parts = isRooted || from === '' ? [] : from.split('/');
  for (const part of written.slice(written.lastIndexOf(ROOT_FOLDER) + 1).split(/[\\/]/)) {
    if (part === '..') {
      if (parts.pop() === undefined) return undefined;
    } else if (part !== '' && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** What one run of a reader asks of the tree. */
export class SourceTree {
  readonly tree: Tree;
  readonly budget: Budget;
  private readonly found = new Map<string, Entry | undefined>();
  private readonly texts = new Map<Entry, string | undefined>();

  constructor(private readonly build: BuildFiles) {
    this.tree = build.tree;
    this.budget = new Budget(this.tree.root.size);
  }

  textOf(file: Entry): string | undefined {
    return remember(this.texts, file, () => {
      const text = this.build.textOf(file);
      this.budget.allowFor(text ?? '');
      return text;
    });
  }

  /** Parses each file once. The result is undefined for a file that cannot be read. */
  parser<Parsed>(parse: (path: string, text: string) => Parsed): (file: Entry) => Parsed | undefined {
    const parsed = new Map<Entry, Parsed | undefined>();
    return (file) =>
      remember(parsed, file, () => {
        const text = this.textOf(file);
        return text === undefined ? undefined : parse(file.path, text);
      });
  }

  find(from: string, written: string, wanted: Wanted): Entry | undefined {
    this.budget.spend(written.length + 16);
    const path = normalize(from, written);
    if (path === undefined) return undefined;
    return remember(this.found, `${wanted} ${path}`, () => locate(this.tree, '', path, wanted));
  }

  /** The files that the words name, as Git spells them. Other words are left out. */
  filesNamed(from: string, words: readonly string[]): string[] {
    return words.flatMap((word) => {
      const entry = this.find(from, word, 'file');
      return entry?.kind === 'file' ? entry.path : [];
    });
  }

  exists(from: string, written: string, wanted: Wanted = 'any'): Truth {
    if (normalize(from, written) === undefined || this.crossesSymlink(from, written)) return undefined;
    const entry = this.find(from, written, wanted);
    return entry?.isOpaque ? undefined : entry !== undefined;
  }

  crossesSymlink(from: string, written: string): boolean {
    const path = normalize(from, written);
    if (path === undefined || this.find('', path, 'folder')) return false;
    return [path, ...ancestorsOf(path)].some((each) => this.find('', each, 'any')?.kind === 'symlink');
  }

  /** Undefined if the pattern is not known, or leaves the tree. */
  glob(from: string, pattern: string): Entry[] | undefined {
    const path = normalize(from, pattern);
    return path === undefined ? undefined : glob(this.tree.root, path === '' ? [] : path.split('/'), this.budget);
  }
}

/** Files nearer to the root come first, since they may read the others. */
export function outermostFirst(files: readonly Entry[]): Entry[] {
  const depths = new Map(files.map((file) => [file, file.path.split('/').length]));
  return files.toSorted((left, right) => depths.get(left)! - depths.get(right)!);
}

/** Gives the nearest of `files` in a folder above the folder of a file. */
export function finderOfFileAbove(files: readonly Entry[]): (file: Entry) => Entry | undefined {
  const byFolder = new Map(files.map((file) => [parentOf(file.path), file]));
  return ({ path }) => byFolder.get(ancestorsOf(parentOf(path)).find((folder) => byFolder.has(folder)) ?? '/');
}

/** The deepest folder that holds all the files. */
export function commonFolder(paths: readonly string[]): string {
  let folder = parentOf(paths[0] ?? '');
  for (const path of paths) while (!isWithin(path, folder)) folder = parentOf(folder);
  return folder;
}

/** The folder of a target's build file, unless none of its sources is there. */
export function ownedFolder(folder: string, sources: readonly string[]): string {
  if (sources.length === 0 || sources.some((path) => isWithin(path, folder))) return folder;
  const common = commonFolder(sources);
  return isWithin(folder, common) ? folder : common;
}

/** `written` as an absolute path, if it is relative. */
export function absoluteIn(from: string, written: string): string {
  const path = normalize(from, written);
  if (path !== undefined) return absolute(path);
  return isAbsolutePath(written) || /^[\0-\x05]/.test(written) ? written : `${absolute(from)}/${written}`;
}
