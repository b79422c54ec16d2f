import { join, resolve } from 'node:path';
import { statIfThere } from '../disk/files.js';
import { gitBytes } from '../sources/git/process.js';
import { namesIn, readIfThere, remove } from './files.js';
import { isOurs } from './hook-files.js';
import type { InstallTarget } from './install-target.js';

const usesLfs = ({ commonDir, workTree, settings }: InstallTarget): boolean =>
  namesIn(resolve(commonDir, settings.get('lfs.storage') ?? 'lfs', 'objects')).length > 0 ||
  /^[^#\n]*\sfilter=lfs\b/m.test((workTree && readIfThere(join(workTree, '.gitattributes'))) ?? '');

/** Git LFS installs none of its four hooks while ours is at pre-push. Where it is in use, it gets to go first. */
export async function makeWayForLfs(installTarget: InstallTarget): Promise<void> {
  const file = join(installTarget.folder, 'pre-push');
  // A `git lfs install` that stopped at our hook leaves only this.
  const hasTried = installTarget.settings.get('lfs.repositoryFormatVersion') !== undefined;
  if (!(statIfThere(file) ? isOurs(file) && (hasTried || usesLfs(installTarget)) : usesLfs(installTarget))) return;
  const succeeds = (command: string): Promise<unknown> =>
    gitBytes(installTarget.repository.place, ['lfs', command]).catch(() => false);
  if (!(await succeeds('version'))) return;
  remove(file);
  // It fails at the first hook that is another's, as it would have without us.
  await succeeds('update');
}
