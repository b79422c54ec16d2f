import { CONFIG_NAME } from '../config/config.js';
import { isIgnoreFile } from '../language/ignore-files.js';
import { languageOf } from '../languages/index.js';
import { isBuildFile } from '../languages/targets/index.js';
import { allRecords, gitBytes, inBackground } from '../sources/git/process.js';
import type { Repository } from '../sources/git/repository.js';
import { snapshotSource, workTreeSource } from '../sources/git/sources.js';
import { editsOnDisk, withFilesOnDisk } from '../sources/git/work-tree.js';
import type { Source } from '../sources/source.js';
import { decodePath } from '../text/path-bytes.js';
import { contentId } from '../tree/content-id.js';
import { Entry, FILE_MODE, SUBMODULE_MODE } from '../tree/entry.js';
import type { Edit } from '../tree/tree.js';
import { gitCheckpoints, type Checkpoints } from './checkpoints.js';

const STATUS = ['status', '--porcelain=v2', '-z', '--untracked-files=all', '--no-renames', '--ignore-submodules=dirty'];
const NO_MODE = '000000';

/** The work tree as HEAD and what `git status` reports. No other file is looked at on disk: it is read from Git. */
export async function quickWorkTreeSource(repository: Repository): Promise<Source & { checkpoints?: Checkpoints }> {
  const changed = inBackground(workTreeEdits(repository));
  const commit = await repository.findCommit('HEAD');
  if (!commit) return changed.then(() => workTreeSource(repository));
  const [head, edits] = await Promise.all([repository.tree(commit), changed]);
  const tip = await withFilesOnDisk(repository, head.edited(edits));
  const checkpoints = gitCheckpoints(repository, 'worktree', { commit, edits }, tip.read);
  return { ...snapshotSource(repository, tip), checkpoints };
}

async function workTreeEdits(repository: Repository): Promise<Edit[]> {
  const rootDir = await repository.rootDir();
  const onDisk = editsOnDisk(rootDir.cwd);
  const status = inBackground(allRecords(rootDir, STATUS));
  const [records, ...unreported] = await Promise.all([status, assumedUnchanged(repository), converted(repository)]);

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
    // A final A is a file from `git add --intent-to-add`.
    if (mode === undefined && !fields[1]!.endsWith('A')) add({ path });
    else add(mode === SUBMODULE_MODE || /^\w\.$/.test(fields[1]!) ? { path, mode, id } : onDisk(path, mode));
  }
  for (const { path, mode } of unreported.flat()) if (mode !== SUBMODULE_MODE) add(onDisk(path, mode));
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

/** The files that Git may store with other bytes than the disk has. Line ends do not count: they change no finding. */
async function converted(repository: Repository): Promise<Edit[]> {
  const pathspec = ':(exclude,attr:!filter !working-tree-encoding !ident)';
  const records = await allRecords(await repository.rootDir(), ['ls-files', '-z', '-v', '--stage', '--', pathspec]);
  return records
    .filter((record) => record.startsWith('H '))
    .map(rowOf)
    .filter(({ path }) => mayBeRead(new Entry(path, FILE_MODE, '')));
}

const mayBeRead = (file: Entry): boolean =>
  languageOf(file) !== undefined || isBuildFile(file) || isIgnoreFile(file) || file.path === CONFIG_NAME;
