// Perforce's ignore files look like Git's, but their rules differ. A test holds this reader to `p4 ignores`.
import { join, parse, sep } from 'node:path';
import { IS_WINDOWS } from '../../platform/system.js';
import { splitLines } from '../../text/lines.js';
import { readText } from './p4-settings.js';

/** One line. It applies to each file or folder that it matches, and to all that is in such a folder. */
interface P4IgnoreRule {
  /** The position of its file's name in P4IGNORE. An earlier name wins over a nearer file. */
  order: number;
  ignores: boolean;
  onlyFolders: boolean;
  /** The absolute path of its file's folder. `matcher` is for the rest of a path. */
  folder: string;
  matcher: RegExp;
  /** What each match starts and ends with. They save most of the matching. */
  start: string;
  end: string;
}

const WILDCARD = /\*\*|\*|%%\d/;
const keyOf = (text: string): string => (IS_WINDOWS ? text.toLowerCase() : text);

function parseLine(line: string, folder: string, order: number): P4IgnoreRule[] {
  // Either slash separates, as on Windows.
  const text = keyOf(line.trim().replace(/^\\#/, '#').replaceAll('\\', '/'));
  if (text === '' || line.trim().startsWith('#') || /\.\.\.|\*{5}/.test(text)) return [];
  const [, negation, anchor, body, slash] = /^(!?)(\/?)(.*?)(\/?)$/s.exec(text.replace(/^!?\/$/, '$&*'))!;
  // Only a leading slash anchors a pattern, and a leading star crosses folders.
  const crosses = !anchor && body!.startsWith('*');
  const pattern = crosses ? body!.replace(/^\*+/, '') : body!;
  const source = pattern.replace(/\*\*|%%\d|[$()*+.?[\]^{|}]/g, (sign) =>
    sign === '**' ? '.*' : WILDCARD.test(sign) ? '[^/]*' : `\\${sign}`,
  );
  const matcher = new RegExp(`${anchor ? '^' : crosses ? '' : '(^|/)'}${source}$`, 's');
  const literals = pattern.split(WILDCARD);
  const start = folder + (anchor ? literals[0] : '');
  return [{ order, ignores: !negation, onlyFolders: slash !== '', folder, matcher, start, end: literals.at(-1)! }];
}

/** The rules that hold in one folder. */
export class P4Ignore {
  private constructor(
    /** What P4IGNORE names. */
    private readonly names: readonly string[],
    /** Absolute, with slashes, and with one at its end. */
    private readonly folder: string,
    /** The first that matches decides. */
    private readonly rules: readonly P4IgnoreRule[],
    /** The rule that matched this folder or one above it. It comes after `rules`. */
    private readonly inherited?: P4IgnoreRule,
  ) {}

  /** The rules that a project's root gets from the folders above it, and from the files that P4IGNORE gives by path. */
  static above(rootDir: string, names: readonly string[]): P4Ignore {
    const isPath = (name: string): boolean => name.includes(sep) || name.includes('/');
    let path = parse(rootDir).root;
    const folderOf = (local: string): string => keyOf(join(local, sep).replaceAll(sep, '/'));
    let state = new P4Ignore(names, folderOf(path), []).with((name) => (isPath(name) ? readText(name) : ''), '');
    for (const part of rootDir.slice(path.length).split(sep).filter(Boolean)) {
      state = state.with((name) => (isPath(name) ? '' : readText(join(path, name)))).inside(part);
      path = join(path, part);
    }
    // A project that the user asks about must not pass for being ignored as a whole.
    return state.ignoresAll ? new P4Ignore(names, state.folder, []) : state;
  }

  /** With the ignore files of this folder. `textOf` is empty for a file that is not there. */
  with(textOf: (name: string) => string, folder = this.folder): P4Ignore {
    const { names, inherited } = this;
    const added = names.flatMap((name, order) => {
      const text = inherited && order > inherited.order ? '' : textOf(name);
      return text === ''
        ? []
        : splitLines(text)
            .flatMap((line) => parseLine(line, folder, order))
            .reverse();
    });
    if (added.length === 0) return this;
    const rules = [...added, ...this.rules].sort((left, right) => left.order - right.order);
    return new P4Ignore(names, this.folder, rules, inherited);
  }

  inside(name: string): P4Ignore {
    const index = this.firstMatch(name, true);
    const folder = `${this.folder}${keyOf(name)}/`;
    const stronger = index < 0 ? this.rules : this.rules.slice(0, index);
    const rules = stronger.filter(({ start }) => start.startsWith(folder) || folder.startsWith(start));
    return new P4Ignore(this.names, folder, rules, this.rules[index] ?? this.inherited);
  }

  ignoresFile(name: string): boolean {
    const index = this.firstMatch(name, false);
    return (index < 0 ? this.inherited : this.rules[index])?.ignores ?? false;
  }

  /** A line with `!` can keep a file inside an ignored folder. Like `p4 reconcile`, enter no folder where none can. */
  get ignoresAll(): boolean {
    return this.inherited?.ignores === true && this.rules.every(({ ignores }) => ignores);
  }

  private firstMatch(name: string, isFolder: boolean): number {
    if (this.rules.length === 0) return -1;
    const path = this.folder + keyOf(name);
    return this.rules.findIndex(
      ({ end, onlyFolders, matcher, folder }) =>
        (isFolder || !onlyFolders) && path.endsWith(end) && matcher.test(path.slice(folder.length)),
    );
  }
}
