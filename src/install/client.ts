import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Layout } from '../git/repository.js';
import { checkSlot, installHook, plainSlot, releaseRuntime, uninstallHook } from './hook-files.js';
import { addToHusky, huskyFolder, huskyLauncher, removeFromHusky } from './husky.js';
import { copyRuntime, removeRuntime } from './runtime.js';

const GIT_HOOKS = ['pre-commit', 'pre-merge-commit', 'pre-push'];
const P4_HOOK = 'p4-pre-submit';

/** Returns what to tell the user. */
export function installClient({ hooksDir }: Layout, workTree: string, usesGitP4: boolean): string[] {
  const husky = huskyFolder(hooksDir);
  // husky has no script for git-p4's hook.
  const slots = [...(husky ? [] : GIT_HOOKS), ...(usesGitP4 ? [P4_HOOK] : [])].map((name) => plainSlot(hooksDir, name));
  slots.forEach(checkSlot);

  const notes: string[] = [];
  if (husky) {
    const { path, isCopy } = huskyLauncher(husky, workTree);
    for (const name of GIT_HOOKS) addToHusky(husky, name, path);
    notes.push(`Added casegate to husky's ${GIT_HOOKS.join(', ')}.`);
    notes.push(
      `Commit ${relative(workTree, husky)}${isCopy ? ', with the copy of casegate in it,' : ''} to give the team the hooks.`,
    );
  }
  if (slots.length > 0) {
    copyRuntime(hooksDir);
    const kept = slots.filter(installHook);
    notes.push(`Installed ${slots.map(({ name }) => name).join(', ')} in ${hooksDir}`);
    for (const { name } of kept) notes.push(`The ${name} hook that was there still runs, as ${name}.before-casegate.`);
  }
  if (!husky && existsSync(join(workTree, '.husky'))) {
    notes.push(
      'husky is not set up in this clone. Once it is, it replaces these hooks: run `casegate install` again then.',
    );
  }
  return notes;
}

/** Returns the hooks that were there. */
export function uninstallClient({ hooksDir, commonDir }: Layout): string[] {
  const husky = huskyFolder(hooksDir);
  const removed = husky ? GIT_HOOKS.filter((name) => removeFromHusky(husky, name)) : [];
  if (husky) removeRuntime(husky);
  // core.hooksPath may have been set since the hooks were installed.
  for (const folder of new Set([hooksDir, join(commonDir, 'hooks')])) {
    removed.push(...[...GIT_HOOKS, P4_HOOK].filter((name) => uninstallHook(plainSlot(folder, name))));
    releaseRuntime(folder);
  }
  return [...new Set(removed)];
}
