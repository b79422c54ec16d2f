import { languageOf } from '../languages/index.js';
import { isBinary } from '../text/decode.js';
import type { DiskEdit, Rewritten } from './draft.js';
import type { Filter } from './version-control.js';
import { rewrite } from './rewrite.js';
import type { WorkFiles } from './work-files.js';

/**
 * Fixes the version on disk separately, so that unstaged work stays, and stays unstaged. It starts from an earlier
 * edit, or else from the file's former path. Returns nothing if nothing is to be written, and the reason if it fails.
 */
export async function editOnDisk(
  files: WorkFiles,
  { file, fixes }: Rewritten,
  earlier: DiskEdit | string,
  filter?: Filter,
): Promise<DiskEdit | string | undefined> {
  // The file may already be at its new path, moved by the user or by an interrupted run.
  const path = typeof earlier !== 'string' ? earlier.path : files.stat(earlier) ? earlier : file.path;
  const old = typeof earlier === 'string' ? files.read(file, path) : earlier.old;
  if (!old) {
    const isGone = files.isReachable(path) && !files.stat(path);
    return isGone ? undefined : 'On disk it is behind a symlink, or no longer the same kind of file. Edit it by hand.';
  }
  const fix = (bytes?: Buffer): Buffer | undefined =>
    bytes && !isBinary(bytes) ? rewrite(languageOf(file)!, bytes, fixes) : undefined;
  const start = typeof earlier === 'string' ? old : earlier.content;
  const content = filter && file.kind === 'file' ? await through(filter, start, fix) : fix(start);
  if (!content) return 'Its encoding or its filter keeps it from being rewritten safely on disk. Edit it by hand.';
  // An edit that undoes an earlier one must take its place.
  return content.equals(old) && typeof earlier === 'string' ? undefined : { path, old, content };
}

/** The bytes on disk that the filter turns into the fixed content. */
async function through(
  { clean, smudge }: Filter,
  onDisk: Buffer,
  fix: (bytes?: Buffer) => Buffer | undefined,
): Promise<Buffer | undefined> {
  const stored = await clean(onDisk);
  const wanted = fix(stored);
  if (!wanted) return undefined;
  const ifRight = async (bytes?: Buffer): Promise<Buffer | undefined> =>
    bytes && (await clean(bytes))?.equals(wanted) ? bytes : undefined;
  const direct = await ifRight(wanted.equals(stored!) ? onDisk : fix(onDisk));
  // What a filter strips, such as a local password, would be lost on the way back.
  return direct ?? ((await smudge(stored!))?.equals(onDisk) ? ifRight(await smudge(wanted)) : undefined);
}
