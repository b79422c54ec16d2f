import { CasegateError, messageOf } from '../errors.js';
import { languageOf } from '../languages/index.js';
import { isUnderGit } from '../sources/folder/root.js';
import type { Source } from '../sources/source.js';
import { Entry, FILE_MODE } from '../tree/entry.js';
import type { Session } from './session.js';

const isScanned = (path: string): boolean => languageOf(new Entry(path, FILE_MODE, '')) !== undefined;

/** The files on disk as a change: of HEAD in Git, and otherwise of the files that Perforce synced. */
export async function changeOnDisk(session: Session): Promise<Source> {
  const { repository, options } = session;
  if (!isUnderGit(options.cwd)) {
    const { sinceSync } = await import('../sources/perforce/synced.js');
    const root = await (await session.diskSource()).rootDir();
    return sinceSync(root!, isScanned).catch((error: unknown) => {
      if (!(error instanceof CasegateError)) throw error;
      throw new CasegateError(`with no Git here, --changed compares with Perforce: ${messageOf(error)}`);
    });
  }
  const [source, head] = await Promise.all([session.quickDiskSource(), repository.findCommit('HEAD')]);
  const { read, cacheFolder, rootDir } = source;
  const change = { ...(await source.change()), bases: head ? [await repository.commit(head)] : [] };
  return { read, cacheFolder, rootDir, change: async () => change };
}
