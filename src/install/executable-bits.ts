import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { gitBytes } from '../sources/git/process.js';
import { RUNTIME } from './runtime.js';
import type { InstallTarget } from './install-target.js';

/**
 * A committed hook runs on Linux only with the executable bit. Where the disk has no such bit, it must be set in the index.
 * Returns what to tell the user.
 */
export async function stageExecutableBits(
  { settings, repository, folder, workTree }: InstallTarget,
  hooks: string[],
): Promise<string[]> {
  if (settings.get('core.fileMode') === undefined || settings.flag('core.fileMode')) return [];
  const rootDir = await repository.rootDir();
  // `git add` fails for an ignored file, which should not be committed anyway.
  const git = (args: string[], path: string): Promise<string | undefined> =>
    gitBytes(rootDir, ['--literal-pathspecs', ...args, '--', path]).then(String, () => undefined);
  const staged: string[] = [];
  for (const hook of hooks) {
    if ((await git(['ls-files', '--stage'], hook))?.startsWith('100755')) continue;
    if ((await git(['add', '--chmod=+x'], hook)) !== undefined) staged.push(relative(workTree!, hook));
  }
  if (staged.length === 0) return [];
  // Otherwise the next commit would have the hooks without the copy of casegate that they run.
  if (existsSync(join(folder, RUNTIME))) await git(['add'], join(folder, RUNTIME));
  return [`Staged ${staged.join(', ')}, with the executable bit that they need on Linux and macOS.`];
}
