import { groupBy, once } from '../../collections.js';
import { CasegateError } from '../../errors.js';
import { FILE_MODE } from '../../tree/entry.js';
import { fold } from '../../tree/fold.js';
import type { ReadFiles } from '../../tree/snapshot.js';
import { Tree, type Edit } from '../../tree/tree.js';
import { changeOf, isAddition, pathBelow, storeFor, type DepotSource } from './depot.js';
import type { Perforce } from './p4.js';
import { partsOf, pathFrom } from './syntax.js';
import { keysFor } from './workspace.js';

/** The folder of the depot that a trigger guards or, with a `*`, each branch or stream that matches. */
export class Roots {
  readonly pattern: string;
  readonly isMany: boolean;
  private readonly caseHandling = once(async () => (await this.p4.stats({ args: ['info'] }))[0]?.caseHandling);

  constructor(
    private readonly p4: Perforce,
    given: string,
  ) {
    this.pattern = given.replace(/\/(\.\.\.)?$/, '');
    this.isMany = given.includes('*');
    if (!/^\/(\/[^/@#\n]+)+$/.test(this.pattern) || this.pattern.includes('...'))
      throw new CasegateError(`the trigger needs a folder of the depot, such as //depot/main, not "${given}"`);
  }

  private rootOf(depotFile: string): string {
    return pathFrom(partsOf(depotFile).slice(0, -1).slice(0, partsOf(this.pattern).length));
  }

  /** Each root with its items. A case-insensitive server spells a root as the user did. */
  async group<Item>(items: readonly Item[], depotFileOf: (item: Item) => string): Promise<[string, Item[]][]> {
    const rootOf = (item: Item): string => (this.isMany ? this.rootOf(depotFileOf(item)) : this.pattern);
    const keyOf = new Set(items.map(rootOf)).size > 1 ? keysFor(await this.caseHandling()) : String;
    return [...groupBy(items, (item) => keyOf(rootOf(item))).values()].map((group) => [rootOf(group[0]!), group]);
  }

  /** A second spelling of a root lies in none of them. So it gets a source of its own, which holds just the roots' names. */
  async twinsIn(change: string): Promise<DepotSource[]> {
    const { p4, pattern } = this;
    const files = await p4.stats({ args: ['files'], files: [`//${partsOf(pattern)[0]}/...@=${change}`] });
    const entered = new Set(
      files.filter(({ action }) => isAddition(action!)).map(({ depotFile }) => this.rootOf(depotFile!)),
    );
    const doubtful = [...entered].filter((root) => root !== pattern && (this.isMany || fold(root) === fold(pattern)));
    if (doubtful.length === 0) return [];

    const known = (await p4.stats({ args: ['dirs'], files: [pattern, ...doubtful] })).map(({ dir }) => dir!);
    const twins = doubtful.filter((root) => !known.includes(root) && known.some((old) => fold(old) === fold(root)));
    if (twins.length === 0 || (await this.caseHandling()) !== 'sensitive') return [];
    const holding =
      (name: string) =>
      (root: string): Edit => ({ path: pathBelow('/', `${root}/${name}`), mode: FILE_MODE });
    const read: ReadFiles = async (entries, visit) => entries.forEach((entry) => visit(entry, 'absent'));
    const roots = changeOf(Tree.empty().edited(known.map(holding('old'))), twins.map(holding('new')), [], read);
    return [{ ...storeFor('//', read), change: async () => roots, rootDir: async () => undefined }];
  }
}
