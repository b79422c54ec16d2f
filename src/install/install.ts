import { existsSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { CasegateError } from '../errors.js';
import { refusal } from './by-hand.js';
import { addToConfig } from './config-hooks.js';
import { needReachableCopy } from './executable.js';
import { move } from './files.js';
import { dropInOf, enter, isOurs, legacyOf, letRun } from './hook-files.js';
import { addToHusky, closedScript, huskyOf } from './husky.js';
import { addToLefthook } from './lefthook.js';
import { makeWayForLfs } from './lfs.js';
import { forgejoHookOf, placeOf, type HookLocation } from './places.js';
import { stageExecutableBits } from './executable-bits.js';
import { copyRuntime } from './runtime.js';
import { asideOf, undoFirstRelease } from './set-aside.js';
import { GIT_HOOKS, OLD_P4_HOOK, P4_HOOK, SERVER_HOOK, sharingNote, type InstallTarget } from './install-target.js';

/** The hooks that should guard the site, but for those that are husky's. */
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
  const places = hooksOf(installTarget, usesGitP4).map((name) => placeOf(installTarget, name));
  const husky = huskyOf(installTarget);
  const closed = places.find(({ way }) => way === 'none') ?? (husky && closedScript(husky));
  if (closed) throw refusal(closed);
  needReachableCopy(installTarget);

  const notes = husky ? addToHusky(husky, workTree!) : [];
  const homes = new Set(places.flatMap(({ way }) => (way === 'own-call' ? [] : homeOf(installTarget, way))));
  // The first release may have installed it on signs that are gone.
  const hadOldP4Hook = !installTarget.onServer && undoFirstRelease(join(folder, OLD_P4_HOOK));
  const isNewCopy = [...homes].filter(copyRuntime).length > 0;
  const changed: HookLocation[] = [];
  for (const place of places) if (await takePlace(installTarget, place)) changed.push(place);
  const forgejoHook = forgejoHookOf(installTarget);
  const isNewForForgejo = forgejoHook && [enter(forgejoHook, SERVER_HOOK, {}), letRun(forgejoHook)].includes(true);
  const lefthook = installTarget.onServer || husky?.isSetUp ? [] : addToLefthook(installTarget);
  if (isNewCopy || isNewForForgejo || hadOldP4Hook || changed.length > 0) {
    notes.push(`Installed ${places.map(({ name }) => name).join(', ')} in ${folder}`);
    if (installTarget.isShared) notes.push(sharingNote(installTarget));
    notes.push(...places.flatMap(noteOn), ...lefthook);
    if (installTarget.isInWorkTree && !husky?.isSetUp)
      notes.push(`Commit ${relative(workTree!, folder) || 'them'} to give the team the hooks.`);
  }
  if (notes.length > 0 && installTarget.isInWorkTree) {
    const files = places.filter(({ way }) => way === 'line').map(({ file }) => file);
    const huskys = husky?.isRunByGit ? GIT_HOOKS.map((name) => join(folder, name)) : [];
    notes.push(...(await stageExecutableBits(installTarget, [...files, ...huskys])));
  }
  return notes;
}

/** The folder with the copy of casegate that a hook runs. */
export const homeOf = (installTarget: InstallTarget, way: HookLocation['way']): string =>
  way === 'config' ? installTarget.defaultFolder : installTarget.folder;

async function takePlace(installTarget: InstallTarget, { name, way, file }: HookLocation): Promise<boolean> {
  if (way === 'first-release') return false;
  const mains = [name, ...(installTarget.onServer ? [SERVER_HOOK] : [])].map((each) =>
    join(installTarget.folder, each),
  );
  const upgraded = mains.flatMap((main) => [main, legacyOf(main), dropInOf(main)]).filter(undoFirstRelease);
  if (way === 'aside') move(file, asideOf(file));
  // LFS's hook fails where there is no LFS, so it is not ours to give to other repositories or people.
  if (name === 'pre-push' && !installTarget.isShared && !installTarget.isInWorkTree) await makeWayForLfs(installTarget);
  if (way === 'config') return addToConfig(installTarget, name);
  if (way === 'own-call') return upgraded.length > 0;
  return [enter(file, name, { isCommitted: installTarget.isInWorkTree }), letRun(file)].includes(true);
}

function noteOn({ name, way, file }: HookLocation): string[] {
  const note = {
    line: !isOurs(file) && `The ${name} hook that was there stays in place, and has one more line.`,
    aside: `The ${name} hook that was there is not executable, and is now ${asideOf(file)}`,
    config: `${file} is left as it is: Git's configuration names casegate for ${name}, which needs Git 2.54.`,
    'own-call': `${file} already runs casegate.`,
    'first-release': `The earlier ${name} hook still runs as ${asideOf(file)}. If it goes by its name, uninstall and install again.`,
    none: false,
  }[way];
  return typeof note === 'string' ? [note] : [];
}
