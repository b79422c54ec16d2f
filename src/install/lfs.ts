import { join, resolve } from 'node:path';
import { statIfThere } from '../disk/files.js';
import { gitBytes } from '../sources/git/process.js';
import { namesIn, readIfThere, remove } from './files.js';
import { isOwnHook } from './hook-files.js';
import type { InstallTarget } from './install-target.js';

const usesLfs = ({ commonDir, workTree, settings }: InstallTarget): boolean =>
  namesIn(resolve(commonDir, settings.get('lfs.storage') ?? 'lfs', 'objects')).length > 0 ||
  /^[^#\n]*\sfilter=lfs\b/m.test((workTree && readIfThere(join(workTree, '.gitattributes'))) ?? '');

/** Git LFS installs none of its four hooks while our pre-push exists. So where LFS is in use, let it install first. */
export async function installLfsHooks(installTarget: InstallTarget): Promise<void> {
  const file = join(installTarget.folder, 'pre-push');
  // A `git lfs install` that stopped at our hook leaves only this setting.
  const hasTried = installTarget.settings.get('lfs.repositoryFormatVersion') !== undefined;
  if (!(statIfThere(file) ? isOwnHook(file) && (hasTried || usesLfs(installTarget)) : usesLfs(installTarget))) return;
  const succeeds = (command: string): Promise<unknown> =>
    gitBytes(installTarget.repository.place, ['lfs', command]).catch(() => false);
  if (!(await succeeds('version'))) return;
  remove(file);
  // This stops at the first hook of another tool, as it would without casegate.
  await succeeds('update');
}
