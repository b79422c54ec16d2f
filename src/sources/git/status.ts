import { decodePath } from '../../text/path-bytes.js';
import { contentId } from '../../tree/content-id.js';
import { SUBMODULE_MODE } from '../../tree/entry.js';
import type { Edit } from '../../tree/tree.js';
import { allRecords, gitBytes, inBackground } from './process.js';
import type { Repository } from './repository.js';
import { editsOnDisk } from './work-tree.js';

const STATUS = ['status', '--porcelain=v2', '-z', '--untracked-files=all', '--no-renames', '--ignore-submodules=dirty'];
const NO_MODE = '000000';

/** How the work tree differs from HEAD, by Git's own knowledge. `isRead` tells the files whose content matters. */
export async function workTreeEdits(repository: Repository, isRead: (path: string) => boolean): Promise<Edit[]> {
  const rootDir = await repository.rootDir();
  const onDisk = editsOnDisk(rootDir.cwd);
  const status = inBackground(allRecords(rootDir, STATUS));
  const [records, ...unwatched] = await Promise.all([
    status,
    assumedUnchanged(repository),
    filtered(repository, isRead),
  ]);

  // For one path, the last edit holds.
  const edits = new Map<string, Edit>();
  const add = (edit: Edit): unknown => edits.set(edit.path, edit);
  for (const record of records.filter((each) => /^[1u] /.test(each))) {
    // "1 <XY> <sub> <3 modes> <2 ids> <path>", or "u" for a conflict, with 4 modes and 3 ids.
    const fields = record.split(' ');
    const isConflict = fields[0] === 'u';
    const path = fields.slice(isConflict ? 10 : 8).join(' ');
    const modes = isConflict ? fields.slice(3, 6) : [fields[4]!];
    const last = modes.findLastIndex((each) => each !== NO_MODE);
    const [mode, id] = [modes[last], contentId(last < 0 ? '' : fields[7 + last]!)];
    if (mode === undefined && fields[1] !== '.A') add({ path });
    else add(mode === SUBMODULE_MODE || /^\w\.$/.test(fields[1]!) ? { path, mode, id } : onDisk(path, mode));
  }
  for (const { path, mode } of unwatched.flat()) if (mode !== SUBMODULE_MODE) add(onDisk(path, mode));
  for (const record of records) if (record.startsWith('? ')) add(onDisk(record.slice(2)));
  return [...edits.values()];
}

/** "<tag> <mode> <id> <stage>\t<path>" */
const rowOf = (record: string): Edit => ({ path: record.slice(record.indexOf('\t') + 1), mode: record.slice(2, 8) });

/** The files that Git has been told not to look at. They are few, so the listing is searched and not decoded. */
async function assumedUnchanged(repository: Repository): Promise<Edit[]> {
  const rootDir = await repository.rootDir();
  const tags = await gitBytes(rootDir, ['ls-files', '-z', '-v']);
  if (!Buffer.concat([Buffer.of(0), tags]).includes('\0h ')) return [];
  const records = decodePath(await gitBytes(rootDir, ['ls-files', '-z', '-v', '--stage'])).split('\0');
  return records.filter((record) => record.startsWith('h ')).map(rowOf);
}

/** The files of which Git holds something else, such as an LFS pointer. */
async function filtered(repository: Repository, isRead: (path: string) => boolean): Promise<Edit[]> {
  const patterns = (await repository.settings()).subsections('filter').map((name) => `:(attr:filter=${name})`);
  if (patterns.length === 0) return [];
  const records = await allRecords(await repository.rootDir(), ['ls-files', '-z', '-v', '--stage', '--', ...patterns]);
  return records
    .filter((record) => record.startsWith('H '))
    .map(rowOf)
    .filter(({ path }) => isRead(path));
}
