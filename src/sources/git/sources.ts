import { once } from '../../collections.js';
import type { Change, ReadFiles, Snapshot } from '../../tree/snapshot.js';
import type { KnownEdit, Source } from '../source.js';
import { mergeBases } from './history.js';
import type { Repository } from './repository.js';
import { everHad, workTreeSpellings } from './spellings.js';
import { readStaged } from './staged.js';
import { uncommittedFiles, workTreeSnapshot } from './work-tree.js';

function sourceOf(repository: Repository, change: () => Promise<Change>, read: ReadFiles = repository.read): Source {
  const { cacheFolder } = repository;
  return { read, cacheFolder, change: once(change), rootDir: async () => (await repository.layout()).workTree };
}

/** What `git commit` would record now. Its edits are known sooner than its listing. */
export async function stagedSource(repository: Repository): Promise<Source & { edits: KnownEdit[] }> {
  const { edits, change } = await readStaged(repository);
  return {
    ...sourceOf(repository, change),
    edits,
    disk: (tip) => ({
      uncommittedFiles: once(() => uncommittedFiles(repository, tip)),
      spellings: once(() => workTreeSpellings(repository)),
      everHad: (path) => everHad(repository, path),
    }),
  };
}

/** A revision, or `BASE..TIP`. */
export async function revisionSource(
  repository: Repository,
  revision: string,
): Promise<Source & { tipId: string; baseIds: string[] }> {
  // Start reading the settings now, since they are needed next.
  void repository.settings();
  const range = /^(.*?)\.\.\.?(.*)$/.exec(revision);
  const tipId = await repository.commitId(range ? range[2] || 'HEAD' : revision);
  const baseIds = range ? await mergeBases(repository, range[1] || 'HEAD', tipId) : [];
  const change = async (): Promise<Change> => ({
    tip: await repository.commit(tipId),
    bases: await Promise.all(baseIds.map((id) => repository.commit(id))),
  });
  return { ...sourceOf(repository, change), tipId, baseIds };
}

/** A whole tree, with no base. */
export function snapshotSource(repository: Repository, tip: Snapshot): Source {
  return sourceOf(repository, async () => ({ tip, bases: [] }), tip.read);
}

/** Every file is read from the disk, with its own line ends. */
export async function workTreeSource(repository: Repository): Promise<Source> {
  return snapshotSource(repository, await workTreeSnapshot(repository));
}
