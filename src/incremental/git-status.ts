import { join, resolve } from 'node:path';
import { CONFIG_NAME } from '../config/config.js';
import { isIgnoreFile } from '../language/ignore-files.js';
import { languageOf } from '../languages/index.js';
import { isBuildFile } from '../languages/targets/index.js';
import { allRecords, inBackground } from '../sources/git/process.js';
import type { Repository } from '../sources/git/repository.js';
import { snapshotSource, workTreeSource } from '../sources/git/sources.js';
import { editsOnDisk, withFilesOnDisk } from '../sources/git/work-tree.js';
import type { Source } from '../sources/source.js';
import { contentId } from '../tree/content-id.js';
import { Entry, FILE_MODE, SUBMODULE_MODE } from '../tree/entry.js';
import type { Edit } from '../tree/tree.js';
import { gitCheckpoints, type Checkpoints } from './checkpoints.js';
import { mayAssumeUnchanged } from './index-flags.js';

const STATUS = ['status', '--porcelain=v2', '-z', '--untracked-files=all', '--no-renames', '--ignore-submodules=dirty'];
const LIST_INDEX = ['ls-files', '-z', '-v', '--stage', '--full-name'];
const NO_MODE = '000000';

/** The work tree as HEAD and what `git status` reports. No other file is looked at on disk: it is read from Git. */
export async function quickWorkTreeSource(repository: Repository): Promise<Source & { checkpoints?: Checkpoints }> {
  // The slow calls start before the root is known. Their paths are from the root, wherever they run.
  const status = inBackground(allRecords(repository.place, STATUS));
  const convertedFiles = inBackground(converted(repository));
  const [commit, rootDir] = await Promise.all([repository.findCommit('HEAD'), repository.rootDir()]);
  if (!commit) return Promise.all([status, convertedFiles]).then(() => workTreeSource(repository));
  const [head, records, ...unreported] = await Promise.all([
    repository.tree(commit),
    status,
    convertedFiles,
    assumedUnchanged(repository, commit),
  ]);
  const edits = workTreeEdits(rootDir.cwd, records, unreported.flat());
  const tip = await withFilesOnDisk(repository, head.edited(edits));
  const checkpoints = gitCheckpoints(repository, 'worktree', { commit, edits }, tip.read);
  return { ...snapshotSource(repository, tip), checkpoints };
}

/** `unreported` are the files that may differ from Git's copy, although the status is silent about them. */
function workTreeEdits(workTree: string, records: readonly string[], unreported: readonly Edit[]): Edit[] {
  const onDisk = editsOnDisk(workTree);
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
  for (const { path, mode } of unreported) if (mode !== SUBMODULE_MODE) add(onDisk(path, mode));
  for (const record of records) if (record.startsWith('? ')) add(onDisk(record.slice(2)));
  return [...edits.values()];
}

/** "<tag> <mode> <id> <stage>\t<path>" */
const rowOf = (record: string): Edit => ({ path: record.slice(record.indexOf('\t') + 1), mode: record.slice(2, 8) });

/** The files that Git has been told not to look at. */
async function assumedUnchanged(repository: Repository, head: string): Promise<Edit[]> {
  const [rootDir, { gitDir }] = [await repository.rootDir(), await repository.layout()];
  const indexFile = resolve(rootDir.cwd, rootDir.env.GIT_INDEX_FILE ?? join(gitDir, 'index'));
  if (!mayAssumeUnchanged(indexFile, head.length / 2)) return [];
  const records = await allRecords(rootDir, LIST_INDEX);
  return records.filter((record) => record.startsWith('h ')).map(rowOf);
}

/** The files that Git may store with other bytes than the disk has. Line ends do not count: they change no finding. */
async function converted(repository: Repository): Promise<Edit[]> {
  const pathspecs = [':(top)', ':(top,exclude,attr:!filter !working-tree-encoding !ident)'];
  const records = await allRecords(repository.place, [...LIST_INDEX, '--', ...pathspecs]);
  return records
    .filter((record) => record.startsWith('H '))
    .map(rowOf)
    .filter(({ path }) => mayBeRead(new Entry(path, FILE_MODE, '')));
}

const mayBeRead = (file: Entry): boolean =>
  languageOf(file) !== undefined || isBuildFile(file) || isIgnoreFile(file) || file.path === CONFIG_NAME;
