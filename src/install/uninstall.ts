import { rmdirSync } from 'node:fs';
import { join } from 'node:path';
import { statIfThere } from '../disk/files.js';
import { isInConfig, removeFromConfig } from './config-hooks.js';
import { move, namesIn } from './files.js';
import { dropInOf, hasOurLine, removeFromHook, legacyOf, mayRunNeighbours } from './hook-files.js';
import { huskyOf, removeFromHusky } from './husky.js';
import { removeFromLefthook } from './lefthook.js';
import { installLfsHooks } from './lfs.js';
import { removeRuntime } from './runtime.js';
import { backupOf, isFirstRelease, undoFirstRelease } from './renamed-hooks.js';
import {
  GIT_HOOKS,
  OLD_P4_HOOK,
  P4_HOOK,
  SERVER_HOOK,
  sharedFolderMessage,
  FALLBACK_SERVER_HOOK,
  type InstallTarget,
} from './install-target.js';

const CLIENT_HOOKS = [...GIT_HOOKS, P4_HOOK, OLD_P4_HOOK];
const SERVER_HOOKS = [SERVER_HOOK, FALLBACK_SERVER_HOOK];

/** Every file that may have our line. lefthook renames a hook that it replaces to NAME.old. */
function filesOf(folder: string, name: string): string[] {
  const file = join(folder, name);
  return [file, legacyOf(file), dropInOf(file), `${file}.old`];
}

function uninstallFrom(file: string): boolean {
  if (undoFirstRelease(file)) return true;
  if (!removeFromHook(file)) return false;
  if (!statIfThere(file) && statIfThere(backupOf(file))) {
    move(backupOf(file), file);
    removeFromHook(file);
  }
  return true;
}

/** Returns what to tell the user. */
export async function uninstall(installTarget: InstallTarget): Promise<string[]> {
  const [names, otherSide] = installTarget.onServer ? [SERVER_HOOKS, CLIENT_HOOKS] : [CLIENT_HOOKS, SERVER_HOOKS];
  const husky = huskyOf(installTarget);
  const removed = husky ? GIT_HOOKS.filter((name) => removeFromHusky(husky, name)) : [];
  if (husky) removeRuntime(husky.folder);
  if (!installTarget.onServer) removeFromLefthook(installTarget);
  for (const name of names) if (await removeFromConfig(installTarget, name)) removed.push(name);

  let touchesOthers = false;
  // core.hooksPath may have been set since the hooks were installed.
  for (const folder of new Set([installTarget.folder, installTarget.hooksDir, installTarget.defaultFolder])) {
    const serverHook = join(folder, SERVER_HOOK);
    const hadOnlyOurDropIn = namesIn(`${serverHook}.d`).join() === 'casegate' && !mayRunNeighbours(serverHook);
    const here = names.filter((name) => filesOf(folder, name).filter(uninstallFrom).length > 0);
    removed.push(...here);
    if (hadOnlyOurDropIn && namesIn(`${serverHook}.d`).length === 0) rmdirSync(`${serverHook}.d`);
    touchesOthers ||= installTarget.isShared && folder === installTarget.folder && here.length > 0;
    // One repository can be both a client and a server.
    const isNeeded = (name: string): boolean =>
      isInConfig(installTarget, name) || filesOf(folder, name).some((file) => hasOurLine(file) || isFirstRelease(file));
    if (!otherSide.some(isNeeded)) removeRuntime(folder);
  }
  // Our hook ran Git LFS, which now needs its own hook.
  if (removed.includes('pre-push')) await installLfsHooks(installTarget);
  if (removed.length === 0)
    return [`No ${installTarget.onServer ? 'server' : 'client'} hook of casegate is installed here.`];
  return [
    `Removed casegate from ${[...new Set(removed)].join(', ')}.`,
    ...(touchesOthers ? [sharedFolderMessage(installTarget)] : []),
  ];
}
