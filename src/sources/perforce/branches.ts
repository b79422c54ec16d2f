import { remember } from '../../collections.js';
import type { Tree } from '../../tree/tree.js';
import { editTo, IN_DEPOT, listFolder, REVISION_FIELDS, specifierOf, type Moment } from './depot.js';
import type { P4Record } from './marshal.js';
import type { Perforce } from './p4.js';
import { foldersAbove } from './syntax.js';

/** The types of stream that hold only the files that were changed in them. The rest are the parent's. */
const PARTIAL_STREAM = /^(task|sparse)/;

/** Lists the files below a depot folder, at their head revisions. */
export type ListHeads = (p4: Perforce, folder: string) => Promise<Tree>;

/** Lists the folders of a depot as their users see them. */
export class Branches {
  private readonly streams = new Map<string, Promise<P4Record | undefined>>();

  constructor(
    private readonly p4: Perforce,
    private readonly listHeads: ListHeads,
  ) {}

  /** The stream that is the folder or holds it, as `p4 streams` describes it. */
  streamOf(folder: string): Promise<P4Record | undefined> {
    return remember(this.streams, folder, async () => {
      const files = [...foldersAbove(folder), folder].slice(1);
      // A server may refuse a name that cannot be a stream's.
      return (await this.p4.stats({ args: ['streams'], files, tolerates: () => true }))[0];
    });
  }

  /** The same folder in the stream that supplies the files which this one lacks. */
  async parentOf(folder: string): Promise<string | undefined> {
    const stream = await this.streamOf(folder);
    if (!stream || !PARTIAL_STREAM.test(stream.Type!) || !stream.Parent?.startsWith('//')) return undefined;
    return (await this.withFiles(stream.Parent)) + folder.slice(stream.Stream!.length);
  }

  /** A virtual stream is only a view of its parent. */
  private async withFiles(name: string): Promise<string> {
    const stream = await this.streamOf(name);
    return stream?.Type === 'virtual' ? this.withFiles(stream.Parent!) : name;
  }

  async list(folder: string, at: Moment): Promise<Tree> {
    const { p4 } = this;
    const parent = await this.parentOf(folder);
    if (!parent) return at === 'head' ? this.listHeads(p4, folder) : listFolder(p4, folder, at);
    const pin = await this.pinOf(folder);
    const inherited = await this.list(parent, pin === undefined ? at : at === 'head' ? pin : Math.min(pin, Number(at)));
    const files = [`${folder}/...${specifierOf(at)}`];
    const own = await p4.stats({ args: ['fstat', '-Ol', '-T', REVISION_FIELDS], files });
    const edits = own.filter(({ headAction }) => headAction).map((file) => editTo(folder, file));
    return inherited.edited(edits, IN_DEPOT);
  }

  /** A sparse stream sees its parent as of one changelist, which its form gives as "share ... @CHANGE". */
  private async pinOf(folder: string): Promise<number | undefined> {
    const [form = {}] = await this.p4.stats({ args: ['stream', '-o', (await this.streamOf(folder))!.Stream!] });
    const paths = Object.entries(form).flatMap(([key, line]) => (/^Paths\d+$/.test(key) ? [line!] : []));
    const pin = paths.map((line) => /^(?:share|isolate)\s.*@(\d+)\s*$/.exec(line)?.[1]).find(Boolean);
    return pin === undefined ? undefined : Number(pin);
  }
}
