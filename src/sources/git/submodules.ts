import { join } from 'node:path';
import { remember } from '../../collections.js';
import { statIfThere } from '../../disk/files.js';
import { CasegateError } from '../../errors.js';
import { decode } from '../../text/decode.js';
import type { ContentId } from '../../tree/content-id.js';
import type { Entry, ListedSubmodule } from '../../tree/entry.js';
import { readOne, type ReadFiles } from '../../tree/snapshot.js';
import type { Tree } from '../../tree/tree.js';
import type { Listing } from '../../tree/listing.js';
import type { Layout } from './layout.js';
import { listTree } from './ls-tree.js';
import type { GitPlace } from './process.js';
import type { GitSettings } from './settings.js';

/** These variables name the hook's repository, and would make Git look there and not in the submodule. */
const LOCAL_VARIABLES =
  /^GIT_(\w*DIR\w*|WORK_TREE|INDEX_FILE|QUARANTINE_PATH|NAMESPACE|PREFIX|GRAFT_FILE|SHALLOW_FILE)$/i;

interface Superproject {
  place: GitPlace;
  layout(): Promise<Layout>;
  settings(): Promise<GitSettings>;
}

/** Lists the submodules whose objects are available. It never fetches. */
export class Submodules {
  private readonly names = new Map<string, Promise<Map<string, string>>>();
  private readonly listings = new Map<string, Promise<Listing | undefined>>();
  private readonly opened = new Map<string, Promise<ListedSubmodule | undefined>>();

  constructor(private readonly repository: Superproject) {}

  async listedIn(tree: Tree, read: ReadFiles): Promise<Tree> {
    const file = tree.get('.gitmodules');
    if (file?.kind !== 'file') return tree;
    const names = await remember(this.names, file.id, () => this.namesByPath(file, read));
    const gitlinks = [...names.keys()].flatMap((path) => tree.get(path) ?? []);
    const listed = await Promise.all(
      gitlinks
        .filter(({ isOpaque, isInSubmodule }) => isOpaque && !isInSubmodule)
        .map(({ path, id }) => this.open(path, id, names.get(path))),
    );
    return tree.edited(listed.filter((submodule) => submodule !== undefined));
  }

  private async namesByPath(file: Entry, read: ReadFiles): Promise<Map<string, string>> {
    const content = await readOne({ read }, file);
    const sections = typeof content === 'string' ? [] : decode(content).text.split(/^[ \t]*\[/m);
    return new Map(
      sections.flatMap((section) => {
        const name = /^submodule +"(.*)"\]/i.exec(section)?.[1];
        const path = /^[ \t]*path[ \t]*=(.*)/im.exec(section)?.[1];
        return name && path ? [[path.trim().replace(/^"|\/?"?$/g, ''), name] as const] : [];
      }),
    );
  }

  private open(path: string, id: ContentId, name?: string): Promise<ListedSubmodule | undefined> {
    return remember(this.opened, `${id} ${path}`, async () => {
      const listing = await this.find(path, id, name);
      if (!listing) return undefined;
      const nested = await Promise.all(listing.gitlinks().map((link) => this.open(`${path}/${link.path}`, link.id)));
      return listing.toSubmodule(
        path,
        id,
        nested.filter((submodule) => submodule !== undefined),
      );
    });
  }

  /** Looks for the submodule in its checkout, and where Git keeps it when it has moved or is not checked out. */
  private async find(path: string, id: string, name: string | undefined): Promise<Listing | undefined> {
    const { workTree, gitDir, commonDir } = await this.repository.layout();
    const staysInside = (relative: string): boolean => !/(^|[\\/])\.\.([\\/]|$)/.test(relative);
    const folders = [
      ...(workTree !== undefined && staysInside(path) ? [join(workTree, path, '.git')] : []),
      ...(name !== undefined && staysInside(name) ? [gitDir, commonDir].map((dir) => join(dir, 'modules', name)) : []),
    ];
    for (const folder of new Set(folders)) {
      const listing =
        statIfThere(folder) && (await remember(this.listings, `${id} ${folder}`, () => this.list(folder, id)));
      if (listing) return listing;
    }
    return undefined;
  }

  private async list(folder: string, id: string): Promise<Listing | undefined> {
    const { cwd, env } = this.repository.place;
    const inherited = Object.fromEntries(Object.entries(env).filter(([key]) => !LOCAL_VARIABLES.test(key)));
    // Its own work tree may be gone, and a partial clone would fetch what it lacks.
    const own = { GIT_DIR: folder, GIT_WORK_TREE: cwd, GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' };
    const place: GitPlace = { cwd, env: { ...inherited, ...own } };
    try {
      return await listTree(place, id, (await this.repository.settings()).maxPaths());
    } catch (error) {
      if (error instanceof CasegateError) return undefined;
      throw error;
    }
  }
}
