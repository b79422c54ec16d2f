import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { statIfThere } from '../disk/files.js';
import { IS_WINDOWS } from '../platform/system.js';
import { isInConfig } from './config-hooks.js';
import { namesIn, readIfThere } from './files.js';
import {
  callsCasegate,
  canAddLine,
  canRun,
  dropInOf,
  hasOurLine,
  isOwnHook,
  legacyOf,
  mayRunNeighbours,
} from './hook-files.js';
import { backupOf, isFirstRelease, isPreCommitFramework, originalOf } from './renamed-hooks.js';
import { SERVER_HOOK, FALLBACK_SERVER_HOOK, type InstallTarget } from './install-target.js';

/** How casegate is run for one hook. The answer is the same before and after `install`. */
export interface HookLocation {
  name: string;
  method:
    | 'line' // `file` has our line, or will get it.
    | 'rename' // The same, after the existing file, which is not executable, has been renamed.
    | 'config' // Git's configuration names casegate, and `file` is left alone.
    | 'manual-call' // A user has added a call of casegate to `file`.
    | 'first-release' // That release's hook stays, since the hook that it renamed cannot take our line.
    | 'none'; // The user has to edit `file`.
  file: string;
}

export const isGitolite = (file: string): boolean => /^# Determine what input the hook/m.test(readIfThere(file) ?? '');

/** Git does not run NAME.d. Unless the hook gives its input to each file there, casegate would see no refs. */
export function runsDropIns(hook: string | undefined, file: string): boolean {
  const code = hook && canRun(hook) && !isOwnHook(hook) ? readIfThere(hook)!.replace(/^\s*#.*/gm, '') : '';
  const runsAll = /\.d["'}]*\/\*["']?[;\s]/.test(code);
  const keepsInput = /(\$\(|`)cat\b|\bcat +(- *)?>|\btee\b/.test(code);
  return runsAll && keepsInput && existsSync(`${file}.d`);
}

/** The file in which a user calls casegate, if the hook runs such a file. */
function manualCall(installTarget: InstallTarget, name: string, hook: string): string | undefined {
  const neighbours = isGitolite(hook)
    ? namesIn(installTarget.folder).filter((each) => each.startsWith(`${name}.h`))
    : [];
  const scripts = [hook, ...neighbours.map((each) => join(installTarget.folder, each))];
  return scripts.find((script) => canRun(script) && callsCasegate(readIfThere(script) ?? ''));
}

function locateInFiles(installTarget: InstallTarget, name: string): HookLocation {
  let file = join(installTarget.folder, name);
  let hook = originalOf(file);
  const at = (method: HookLocation['method'], path = file): HookLocation => ({ name, method, file: path });
  // Servers overwrite their dispatcher scripts, so a line there would be lost.
  if (installTarget.isGitLab || (installTarget.onServer && runsDropIns(hook, file))) return at('line', dropInOf(file));
  // Git for Windows runs this only while there is no file of the plain name.
  if (!hook && IS_WINDOWS && existsSync(`${file}.exe`)) return at('none', `${file}.exe`);
  if (hook && isPreCommitFramework(hook) && canRun(hook)) {
    const config = join(installTarget.workTree ?? '', '.pre-commit-config.yaml');
    const isListed = name === 'pre-commit' && /^[^#\n]*\bid: *['"]?casegate\b/m.test(readIfThere(config) ?? '');
    file = legacyOf(file);
    hook = originalOf(file);
    if (isListed && !hasOurLine(file) && !isFirstRelease(file)) return at('manual-call', config);
  }
  if (!hook || isOwnHook(hook)) return at('line');
  if (hasOurLine(hook) && (canRun(hook) || installTarget.isInWorkTree)) return at('line');
  const caller = manualCall(installTarget, name, hook);
  if (caller) return at('manual-call', caller === hook ? file : caller);
  if (canRun(hook)) return at(canAddLine(hook) && !isGitolite(hook) ? 'line' : 'none');
  // A committed hook with no executable bit still runs for colleagues on Windows.
  return at(installTarget.isInWorkTree || (hook === file && statIfThere(backupOf(file))) ? 'none' : 'rename');
}

/** Files come first, as an older Git in the same clone, such as an editor's, reads no hooks from the configuration. */
export function locateHook(installTarget: InstallTarget, name: string): HookLocation {
  const location = locateInFiles(installTarget, name);
  const inConfig: HookLocation = { ...location, method: 'config' };
  if (installTarget.hasConfigHooks && isInConfig(installTarget, name)) return inConfig;
  const fallback =
    name === SERVER_HOOK && !installTarget.isGitLab ? locateInFiles(installTarget, FALLBACK_SERVER_HOOK) : undefined;
  if (fallback && (fallback.method === 'manual-call' || (fallback.method === 'line' && hasOurLine(fallback.file))))
    return fallback;
  if (location.method !== 'none') return location;
  // A shared folder serves many repositories, but the configuration would cover only this one.
  if (installTarget.hasConfigHooks && !installTarget.isShared) return inConfig;
  if (fallback?.method === 'line') return fallback;
  return isFirstRelease(location.file) ? { ...location, method: 'first-release' } : location;
}

/**
 * Forgejo runs a repository's pre-receive.d, and never its pre-receive. Nothing in a repository shows that Forgejo
 * serves it, so a server's repository gets this file too, unless another hook could then run casegate twice, or try to
 * run the folder.
 */
export function forgejoHookOf(installTarget: InstallTarget): string | undefined {
  const { onServer, folder, defaultFolder } = installTarget;
  if (!onServer || folder !== defaultFolder) return undefined;
  // gitolite can add such a hook at any time.
  if (/\bGitolite::/.test(readIfThere(join(folder, FALLBACK_SERVER_HOOK)) ?? '')) return undefined;
  const hook = join(folder, SERVER_HOOK);
  const dropIn = dropInOf(hook);
  const isFree = statIfThere(dropIn) ? isOwnHook(dropIn) : statIfThere(`${hook}.d`)?.isFile() !== true;
  return isFree && !mayRunNeighbours(hook) && locateHook(installTarget, SERVER_HOOK).method !== 'manual-call'
    ? dropIn
    : undefined;
}
