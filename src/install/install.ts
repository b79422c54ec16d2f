import { existsSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { CasegateError } from '../errors.js';
import { manualSetupError } from './manual-setup.js';
import { addToConfig } from './config-hooks.js';
import { move } from './files.js';
import { dropInOf, addToHook, isOwnHook, legacyOf, makeExecutable } from './hook-files.js';
import { addToHusky, uneditableScript, huskyOf } from './husky.js';
import { addToLefthook } from './lefthook.js';
import { installLfsHooks } from './lfs.js';
import { forgejoHookOf, locateHook, type HookLocation } from './hook-locations.js';
import { stageExecutableBits } from './executable-bits.js';
import { copyRuntime, requireReachableCopy } from './runtime.js';
import { backupOf, undoFirstRelease } from './renamed-hooks.js';
import {
  GIT_HOOKS,
  OLD_P4_HOOK,
  P4_HOOK,
  SERVER_HOOK,
  sharedFolderMessage,
  type InstallTarget,
} from './install-target.js';

/** The hooks to install, except those that husky runs. */
export function hooksOf(installTarget: InstallTarget, usesGitP4: boolean): string[] {
  if (installTarget.onServer) return [SERVER_HOOK];
  // husky has no script for git-p4's hook.
  return [...(huskyOf(installTarget)?.isSetUp ? [] : GIT_HOOKS), ...(usesGitP4 ? [P4_HOOK] : [])];
}

/** Returns what to tell the user, which is nothing if all was in place. It changes all or nothing. */
export async function install(installTarget: InstallTarget, usesGitP4: boolean): Promise<string[]> {
  const { folder, workTree } = installTarget;
  if (existsSync(folder) && !statSync(folder).isDirectory())
    throw new CasegateError(`hooks are switched off here: ${folder} is not a folder. See git config core.hooksPath`);
  const locations = hooksOf(installTarget, usesGitP4).map((name) => locateHook(installTarget, name));
  const husky = huskyOf(installTarget);
  const uneditable = locations.find(({ method }) => method === 'none') ?? (husky && uneditableScript(husky));
  if (uneditable) throw manualSetupError(uneditable);
  requireReachableCopy(installTarget);

  const messages = husky ? addToHusky(husky, workTree!) : [];
  const runtimeParents = new Set(
    locations.flatMap(({ method }) => (method === 'manual-call' ? [] : runtimeParentOf(installTarget, method))),
  );
  // The first release may have installed this hook, even if git-p4 is no longer in use.
  const hadOldP4Hook = !installTarget.onServer && undoFirstRelease(join(folder, OLD_P4_HOOK));
  const isNewCopy = [...runtimeParents].filter(copyRuntime).length > 0;
  const changed: HookLocation[] = [];
  for (const location of locations) if (await installHook(installTarget, location)) changed.push(location);
  const forgejoHook = forgejoHookOf(installTarget);
  const isNewForForgejo =
    forgejoHook && [addToHook(forgejoHook, SERVER_HOOK, {}), makeExecutable(forgejoHook)].includes(true);
  const lefthook = installTarget.onServer || husky?.isSetUp ? [] : addToLefthook(installTarget);
  if (isNewCopy || isNewForForgejo || hadOldP4Hook || changed.length > 0) {
    messages.push(`Installed ${locations.map(({ name }) => name).join(', ')} in ${folder}`);
    if (installTarget.isShared) messages.push(sharedFolderMessage(installTarget));
    messages.push(...locations.flatMap(messagesFor), ...lefthook);
    if (installTarget.isInWorkTree && !husky?.isSetUp)
      messages.push(`Commit ${relative(workTree!, folder) || 'them'} to give the team the hooks.`);
  }
  if (messages.length > 0 && installTarget.isInWorkTree) {
    const files = locations.filter(({ method }) => method === 'line').map(({ file }) => file);
    const huskyHooks = husky?.isRunByGit ? GIT_HOOKS.map((name) => join(folder, name)) : [];
    messages.push(...(await stageExecutableBits(installTarget, [...files, ...huskyHooks])));
  }
  return messages;
}

/** The hooks folder that has the copy of casegate for a hook. */
export const runtimeParentOf = (installTarget: InstallTarget, method: HookLocation['method']): string =>
  method === 'config' ? installTarget.defaultFolder : installTarget.folder;

async function installHook(installTarget: InstallTarget, { name, method, file }: HookLocation): Promise<boolean> {
  if (method === 'first-release') return false;
  const hookFiles = [name, ...(installTarget.onServer ? [SERVER_HOOK] : [])].map((each) =>
    join(installTarget.folder, each),
  );
  const upgraded = hookFiles.flatMap((main) => [main, legacyOf(main), dropInOf(main)]).filter(undoFirstRelease);
  if (method === 'rename') move(file, backupOf(file));
  // LFS's hook fails where there is no LFS, so it must not go into a folder that other repositories or people use.
  if (name === 'pre-push' && !installTarget.isShared && !installTarget.isInWorkTree)
    await installLfsHooks(installTarget);
  if (method === 'config') return addToConfig(installTarget, name);
  if (method === 'manual-call') return upgraded.length > 0;
  return [addToHook(file, name, { isCommitted: installTarget.isInWorkTree }), makeExecutable(file)].includes(true);
}

function messagesFor({ name, method, file }: HookLocation): string[] {
  const message = {
    line: !isOwnHook(file) && `The ${name} hook that was there stays in place, and has one more line.`,
    rename: `The ${name} hook that was there is not executable, and is now ${backupOf(file)}`,
    config: `${file} is left as it is: Git's configuration names casegate for ${name}, which needs Git 2.54.`,
    'manual-call': `${file} already runs casegate.`,
    'first-release': `The earlier ${name} hook still runs as ${backupOf(file)}. If that hook depends on its name, uninstall and install again.`,
    none: false,
  }[method];
  return typeof message === 'string' ? [message] : [];
}
