import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { gitBytes } from '../sources/git/process.js';
import { RUNTIME } from './runtime.js';
import type { InstallTarget } from './install-target.js';

/**
 * Where the disk has no executable bit, Git takes it from the index, and without it a committed hook does not run on Linux.
 * Returns what to tell the user.
 */
export async function stageExecutableBits(
  { settings, repository, folder, workTree }: InstallTarget,
  hooks: string[],
): Promise<string[]> {
  if (settings.get('core.fileMode') === undefined || settings.flag('core.fileMode')) return [];
  const rootDir = await repository.rootDir();
  // Adding fails for a file that is ignored, and so is not to be committed.
  const git = (args: string[], path: string): Promise<string | undefined> =>
    gitBytes(rootDir, ['--literal-pathspecs', ...args, '--', path]).then(String, () => undefined);
  const staged: string[] = [];
  for (const hook of hooks) {
    if ((await git(['ls-files', '--stage'], hook))?.startsWith('100755')) continue;
    if ((await git(['add', '--chmod=+x'], hook)) !== undefined) staged.push(relative(workTree!, hook));
  }
  if (staged.length === 0) return [];
  // Or the next commit would hold hooks with nothing to run.
  if (existsSync(join(folder, RUNTIME))) await git(['add'], join(folder, RUNTIME));
  return [`Staged ${staged.join(', ')}, with the executable bit that they need on Linux and macOS.`];
}
