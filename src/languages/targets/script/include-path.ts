import { isAbsolutePath } from '../../../tree/paths.js';
import { ROOT_FOLDER, UNKNOWN } from '../../build/values.js';
import type { Gap, IncludeDir, Origin, Target } from '../target.js';
import type { SourceTree } from './source-tree.js';
import { alternativesOf, describe, isOutside, isUnknown } from './values.js';

const INCLUDE_OPTION = /^(-I|\/I(?![a-z]+\/)|-isystem|-idirafter|-iquote|[-/]external:I|--include-directory=)(.*)$/s;
/** Options whose value is the next word. */
const TAKES_VALUE = /^-(o|M[FTQ]|include|imacros|x|[DULTl]|arch|isysroot|target|framework|Xlinker)$/;

/** Splits a command line as a shell does, except that a backslash stays: in a path it is a separator. */
export function shellWords(text: string): string[] {
  const words = text.match(/(?:[^ \t\r\n"'`]|"[^"\v]*"|'[^'\v]*'|`[^`]*`)+/g) ?? [];
  return words.map((word) => word.replace(/["']/g, ''));
}

/** A compiler searches the folders of `-iquote` before those of `-I`, and those of `-isystem` after them. */
export type SearchGroup = 'quoted' | 'system';

interface AddedDir {
  path: string;
  origin: Origin;
  search?: SearchGroup;
}

const searchOf = (option: string): SearchGroup | undefined =>
  option === '-iquote' ? 'quoted' : /isystem|idirafter|external/.test(option) ? 'system' : undefined;

/** Builds an include path. Each folder and each gap is on it once, where it first came. */
export class IncludePathBuilder {
  private readonly dirs = new Map<string, AddedDir>();
  private readonly gaps = new Map<string, Gap>();

  constructor(private readonly sources: SourceTree) {}

  get isEmpty(): boolean {
    return this.dirs.size === 0 && this.gaps.size === 0;
  }

  /** Adds the folder that `written` means in the folder `from`, or else a gap. Undefined is the build folder. */
  add(from: string | undefined, written: string, origin: Origin, search?: SearchGroup): this {
    for (const text of alternativesOf(written)) {
      if (text === '') continue;
      const isInBuildFolder = from === undefined && /^[\w.]/.test(text) && !isAbsolutePath(text);
      const folder = isInBuildFolder ? undefined : this.sources.find(from ?? '', text, 'folder');
      if (folder) this.addDir({ path: folder.path, origin, search });
      else
        this.addGap(
          (isInBuildFolder && text.includes('..')) || this.mayBeInTree(from ?? '', text) ? 'unknown' : 'outside',
          text,
          origin,
        );
    }
    return this;
  }

  addGap(kind: Gap['kind'], written: string, origin: Origin): this {
    const text = describe(written.slice(0, 200));
    this.sources.budget.spend(text.length);
    if (!this.gaps.has(kind + text)) this.gaps.set(kind + text, { kind, text, origin });
    return this;
  }

  /** Adds the include directories among a compiler's options. Returns the words that are no options. */
  addOptions(from: string | undefined, written: readonly string[], originOf: (word: string) => Origin): string[] {
    const takesNext = (word = ''): boolean => TAKES_VALUE.test(word) || INCLUDE_OPTION.exec(word)?.[2] === '';
    const words = written.flatMap((word, at) => (takesNext(written[at - 1]) ? word : alternativesOf(word)));
    const operands: string[] = [];
    for (let at = 0; at < words.length; at++) {
      const word = words[at]!;
      const [, option, attached] = INCLUDE_OPTION.exec(word) ?? [];
      if (option) this.add(from, attached || (words[++at] ?? ''), originOf(word), searchOf(option));
      else if (TAKES_VALUE.test(word)) at++;
      else if (/^`(\S*-config|pkgconf) /.test(word) || isOutside(word[0] ?? '')) {
        if (!word.includes('/')) this.addGap('outside', word, originOf(word));
      } else if (/^[`@$]/.test(word) || (word.startsWith(UNKNOWN) && !/\.[\w+]+$/.test(word)))
        this.addGap('unknown', word, originOf(word));
      else if (word !== '' && !word.startsWith('-')) operands.push(word);
    }
    return operands;
  }

  /** For a compiler that runs in the build folder, where a relative path in an option then starts. */
  addOptionsInBuildFolder(words: readonly string[], origin: Origin): void {
    this.addOptions(undefined, words, () => origin);
  }

  addAll(other: IncludePathBuilder): this {
    this.sources.budget.spend(1 + 4 * (other.dirs.size + other.gaps.size));
    for (const dir of other.dirs.values()) this.addDir(dir);
    for (const [key, gap] of other.gaps) if (!this.gaps.has(key)) this.gaps.set(key, gap);
    return this;
  }

  copy(): IncludePathBuilder {
    return new IncludePathBuilder(this.sources).addAll(this);
  }

  /** The same for equal paths, wherever their parts come from. */
  key(): string {
    return [...this.dirs.keys(), '', ...this.gaps.keys()].join('\n');
  }

  result(): Pick<Target, 'includeDirs' | 'gaps'> {
    const all = [...this.dirs.values()];
    const includeDirs = (['quoted', undefined, 'system'] as const)
      .flatMap((search) => all.filter((dir) => dir.search === search))
      .map(({ path, origin, search }): IncludeDir =>
        search === 'quoted' ? { path, origin, quotedOnly: true } : { path, origin },
      );
    return { includeDirs, gaps: [...this.gaps.values()] };
  }

  private addDir(dir: AddedDir): void {
    const key = (dir.search === 'quoted' ? '"' : '<') + dir.path;
    if (!this.dirs.has(key)) this.dirs.set(key, dir);
  }

  /** The build folder is often in the tree, so `..` may lead from it to a folder of the tree. */
  private mayBeInTree(from: string, text: string): boolean {
    if (isOutside(text) && (text.includes('/..') || text.startsWith(ROOT_FOLDER))) return true;
    return isUnknown(text) || /[`*$]/.test(text) || this.sources.crossesSymlink(from, text);
  }
}
