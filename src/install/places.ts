import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { statIfThere } from '../disk/files.js';
import { IS_WINDOWS } from '../platform/system.js';
import { isInConfig } from './config-hooks.js';
import { namesIn, readIfThere } from './files.js';
import {
  callsCasegate,
  canJoin,
  canRun,
  dropInOf,
  hasOurLine,
  isOurs,
  legacyOf,
  mayRunNeighbours,
} from './hook-files.js';
import { asideOf, isFirstRelease, isFramework, originalOf } from './set-aside.js';
import { SERVER_HOOK, SPARE_SERVER_HOOK, type InstallTarget } from './install-target.js';

/** How casegate gets to run for one hook. It is the same before and after it has been put there. */
export interface HookLocation {
  name: string;
  way:
    | 'line' // `file` holds our line, or is to.
    | 'aside' // The same, once what is there and cannot run is out of the way.
    | 'config' // Git's configuration names us, and `file` is left alone.
    | 'own-call' // `file` calls casegate in its owner's words.
    | 'first-release' // That release's hook stays, since the one that it renamed leaves no other way.
    | 'none'; // Only the owner of `file` can make room.
  file: string;
}

export const isGitolite = (file: string): boolean => /^# Determine what input the hook/m.test(readIfThere(file) ?? '');

/** Git itself knows nothing of NAME.d: unless the hook hands its input to each file there, ours would pass everything. */
export function runsDropIns(hook: string | undefined, file: string): boolean {
  const code = hook && canRun(hook) && !isOurs(hook) ? readIfThere(hook)!.replace(/^\s*#.*/gm, '') : '';
  const runsAll = /\.d["'}]*\/\*["']?[;\s]/.test(code);
  const keepsInput = /(\$\(|`)cat\b|\bcat +(- *)?>|\btee\b/.test(code);
  return runsAll && keepsInput && existsSync(`${file}.d`);
}

/** The file with a call that someone wrote, if the hook leads to one. */
function ownCall(installTarget: InstallTarget, name: string, hook: string): string | undefined {
  const neighbours = isGitolite(hook)
    ? namesIn(installTarget.folder).filter((each) => each.startsWith(`${name}.h`))
    : [];
  const scripts = [hook, ...neighbours.map((each) => join(installTarget.folder, each))];
  return scripts.find((script) => canRun(script) && callsCasegate(readIfThere(script) ?? ''));
}

function placeInFile(installTarget: InstallTarget, name: string): HookLocation {
  let file = join(installTarget.folder, name);
  let hook = originalOf(file);
  const at = (way: HookLocation['way'], path = file): HookLocation => ({ name, way, file: path });
  // Servers write their dispatchers again, so those get no line.
  if (installTarget.isGitLab || (installTarget.onServer && runsDropIns(hook, file))) return at('line', dropInOf(file));
  // Git for Windows runs this only while there is no file of the plain name.
  if (!hook && IS_WINDOWS && existsSync(`${file}.exe`)) return at('none', `${file}.exe`);
  if (hook && isFramework(hook) && canRun(hook)) {
    const config = join(installTarget.workTree ?? '', '.pre-commit-config.yaml');
    const isListed = name === 'pre-commit' && /^[^#\n]*\bid: *['"]?casegate\b/m.test(readIfThere(config) ?? '');
    file = legacyOf(file);
    hook = originalOf(file);
    if (isListed && !hasOurLine(file) && !isFirstRelease(file)) return at('own-call', config);
  }
  if (!hook || isOurs(hook)) return at('line');
  if (hasOurLine(hook) && (canRun(hook) || installTarget.isInWorkTree)) return at('line');
  const caller = ownCall(installTarget, name, hook);
  if (caller) return at('own-call', caller === hook ? file : caller);
  if (canRun(hook)) return at(canJoin(hook) && !isGitolite(hook) ? 'line' : 'none');
  // A committed hook with no executable bit still runs for colleagues on Windows.
  return at(installTarget.isInWorkTree || (hook === file && statIfThere(asideOf(file))) ? 'none' : 'aside');
}

/** Files come first, as an older Git in the same clone, such as an editor's, reads no hooks from the configuration. */
export function placeOf(installTarget: InstallTarget, name: string): HookLocation {
  const place = placeInFile(installTarget, name);
  const inConfig: HookLocation = { ...place, way: 'config' };
  if (installTarget.hasConfigHooks && isInConfig(installTarget, name)) return inConfig;
  const spare =
    name === SERVER_HOOK && !installTarget.isGitLab ? placeInFile(installTarget, SPARE_SERVER_HOOK) : undefined;
  if (spare && (spare.way === 'own-call' || (spare.way === 'line' && hasOurLine(spare.file)))) return spare;
  if (place.way !== 'none') return place;
  // A shared folder stands for many repositories, and the configuration for one.
  if (installTarget.hasConfigHooks && !installTarget.isShared) return inConfig;
  if (spare?.way === 'line') return spare;
  return isFirstRelease(place.file) ? { ...place, way: 'first-release' } : place;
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
  if (/\bGitolite::/.test(readIfThere(join(folder, SPARE_SERVER_HOOK)) ?? '')) return undefined;
  const hook = join(folder, SERVER_HOOK);
  const dropIn = dropInOf(hook);
  const isFree = statIfThere(dropIn) ? isOurs(dropIn) : statIfThere(`${hook}.d`)?.isFile() !== true;
  return isFree && !mayRunNeighbours(hook) && placeOf(installTarget, SERVER_HOOK).way !== 'own-call'
    ? dropIn
    : undefined;
}
