import { groupBy } from '../../collections.js';
import { CasegateError } from '../../errors.js';
import { specifierOf, type Moment } from './depot.js';
import { isUnknownDepot, type Perforce } from './p4.js';
import { foldersAbove, matcherOf, partsOf, pathFrom } from './syntax.js';
import { keysFor } from './workspace.js';

/** The folders of the depot that are each one project. A `*` stands for each branch or stream that matches. */
export class Roots {
  private readonly matchers: { pattern: string; depth: number; matcher: RegExp }[];

  private constructor(
    readonly patterns: readonly string[],
    /** Equal for two names that the server takes for one. */
    readonly keyOf: (name: string) => string,
  ) {
    this.matchers = patterns
      .map((pattern) => ({ pattern, depth: partsOf(pattern).length, matcher: matcherOf(keyOf(pattern)) }))
      .sort((left, right) => right.depth - left.depth);
  }

  static async of(p4: Perforce, given: readonly string[]): Promise<Roots> {
    const patterns = given.map((each) => {
      const pattern = each.replace(/\/(\.\.\.)?$/, '');
      if (/^\/(\/[^/@#\n]+)+$/.test(pattern) && !pattern.includes('...')) return pattern;
      throw new CasegateError(`expected a folder of the depot, such as //depot/main, not "${each}"`);
    });
    return new Roots([...new Set(patterns)], keysFor((await p4.info()).caseHandling));
  }

  get isMany(): boolean {
    return this.patterns.length > 1 || this.patterns.some((pattern) => pattern.includes('*'));
  }

  /** Every file of the depots that hold the roots. */
  get depots(): string[] {
    return [...new Set(this.patterns.map((pattern) => `${pathFrom(partsOf(pattern).slice(0, 1))}/...`))];
  }

  /** The innermost root that holds a file, and the pattern that gives it. */
  find(depotFile: string): { root: string; pattern: string } | undefined {
    const folders = foldersAbove(depotFile);
    for (const { pattern, depth, matcher } of this.matchers) {
      const folder = folders[depth - 1];
      if (folder && matcher.test(this.keyOf(folder)))
        return { root: pattern.includes('*') ? folder : pattern, pattern };
    }
    return undefined;
  }

  /** Each root with its files. A case-insensitive server spells a root as the user did. */
  group<File extends { depotFile?: string }>(files: readonly File[]): [string, File[]][] {
    const rootOf = (file: File): string | undefined => this.find(file.depotFile!)?.root;
    const groups = groupBy(files, (file) => this.keyOf(rootOf(file) ?? ''));
    groups.delete('');
    return [...groups.values()].map((group) => [rootOf(group[0]!)!, group]);
  }

  /** The roots, with each `*` replaced by the folders that had files then. */
  async expand(p4: Perforce, at: Moment): Promise<string[]> {
    const roots: string[] = [];
    for (const pattern of this.patterns) {
      if (!pattern.includes('*')) roots.push(pattern);
      else {
        const found = await p4.stats({ args: ['dirs'], files: [pattern + specifierOf(at)], tolerates: isUnknownDepot });
        if (found.length === 0) throw new CasegateError(`no folder that you may read matches ${pattern}`);
        roots.push(...found.map(({ dir }) => dir!));
      }
    }
    // A folder that holds other roots is no project itself.
    const outer = new Set(roots.flatMap(foldersAbove).map(this.keyOf));
    return [...new Set(roots)].filter((root) => this.patterns.includes(root) || !outer.has(this.keyOf(root)));
  }

  /** A root with no files yet is no failure. With none in any root, they are mistyped or hidden. */
  async checkSomeHaveFiles(p4: Perforce): Promise<void> {
    const files = this.patterns.map((pattern) => `${pattern}/...`);
    const records = await p4.records({ args: ['files', '-m', '1'], files, tolerates: isUnknownDepot });
    if (records.some(({ code }) => code === 'stat')) return;
    throw new CasegateError(`the user ${(await p4.info()).userName} sees no files: ${records[0]?.data?.trim()}`);
  }
}
