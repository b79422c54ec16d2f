import { once, pushTo, remember } from '../collections.js';
import { nameOf, parentOf } from '../tree/paths.js';
import type { Level, RuleName } from './catalog.js';
import { baseOfGlob, Globs, normalGlob } from './globs.js';

/** An entry of `overrides`. */
export interface Override {
  files: string[];
  includeDirs?: string[];
  external?: string[];
  rules?: Partial<Record<RuleName, Level>>;
}

const NONE: readonly Override[] = [];

/** Finds the overrides of a file without trying those of other folders. */
export class Overrides {
  private readonly globs = new Map<number, Globs>();
  private readonly candidates = new Map<string, readonly number[]>();
  private readonly byPath = new Map<string, readonly Override[]>();
  private readonly lists = new Map<string, readonly Override[]>([['', NONE]]);
  private readonly byKey = once(() => {
    const indexes = new Map<string, number[]>();
    for (const [index, { files }] of this.all.entries()) {
      const keys = new Set(files.filter((glob) => !glob.startsWith('!')).map(keyOf));
      for (const key of keys) pushTo(indexes, key, index);
    }
    return indexes;
  });

  constructor(private readonly all: readonly Override[]) {}

  /** In the order of the configuration. Files that match the same overrides get the same array. */
  matching(path: string): readonly Override[] {
    if (this.all.length === 0) return NONE;
    return remember(this.byPath, path, () => {
      const indexes = this.candidatesFor(path).filter((index) => this.globsOf(index).covers(path));
      return remember(this.lists, indexes.join(), () => indexes.map((index) => this.all[index]!));
    });
  }

  private globsOf(index: number): Globs {
    return remember(this.globs, index, () => new Globs(this.all[index]!.files.map(rootAsGlob)));
  }

  /** The overrides with a glob whose key is this path, its name, or those of a folder above it. */
  private candidatesFor(path: string): readonly number[] {
    const folder = parentOf(path);
    const above = path === '' ? [] : remember(this.candidates, folder, () => this.candidatesFor(folder));
    const here = [path, `/${nameOf(path)}`].flatMap((key) => this.byKey().get(key) ?? []);
    return here.length > 0 ? [...new Set([...above, ...here])].sort((left, right) => left - right) : above;
  }
}

function rootAsGlob(glob: string): string {
  return normalGlob(glob) === '' && !glob.startsWith('!') ? '**' : glob;
}

/**
 * The index key of a glob: the folder that it starts in. If it starts with a wildcard: `/` and a name that every match
 * contains, if any.
 */
function keyOf(glob: string): string {
  const base = baseOfGlob(glob);
  // A slash in braces or brackets may not end a name.
  const parts = normalGlob(glob)
    .replace(/[[{][^]*/, '*')
    .split('/');
  const name = parts.findLast((part) => /^[\w-][\w.-]*$/.test(part));
  return base === '' && name !== undefined ? `/${name}` : base;
}
