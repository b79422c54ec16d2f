import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Layout } from '../git/repository.js';
import { checkSlot, dropInSlot, installHook, isOurs, plainSlot, releaseRuntime, uninstallHook } from './hook-files.js';
import { copyRuntime, readIfThere } from './runtime.js';

const NAME = 'pre-receive';
/** GitLab runs these, and never the repository's own hooks. */
const GITLAB_HOOKS = 'custom_hooks';

/** Returns what to tell the admin. */
export function installServer({ hooksDir, commonDir }: Layout): string[] {
  const isGitLab = existsSync(join(commonDir, GITLAB_HOOKS));
  const folder = isGitLab ? join(commonDir, GITLAB_HOOKS) : hooksDir;
  const main = join(folder, NAME);
  // Git itself knows nothing of pre-receive.d: with no script to run that folder, a hook in it would pass everything.
  const hasDispatcher = existsSync(`${main}.d`) && !isOurs(main) && /\.d\b/.test(readIfThere(main) ?? '');
  const slot = isGitLab || hasDispatcher ? dropInSlot(folder, NAME) : plainSlot(folder, NAME);
  checkSlot(slot);
  copyRuntime(folder);
  const keptPrevious = installHook(slot);
  return [
    `Installed ${slot.file}`,
    ...(keptPrevious ? [`The hook that was there still runs, as ${NAME}.before-casegate.`] : []),
  ];
}

/** Returns the hooks that were there. */
export function uninstallServer({ hooksDir, commonDir }: Layout): string[] {
  const removed = [hooksDir, join(commonDir, GITLAB_HOOKS)].flatMap((folder) => {
    const slots = [plainSlot(folder, NAME), dropInSlot(folder, NAME)].filter(uninstallHook);
    releaseRuntime(folder);
    return slots;
  });
  return removed.length > 0 ? [NAME] : [];
}
