import { gitBytes } from '../sources/git/process.js';
import { LAUNCHER } from './runtime.js';
import type { InstallTarget } from './install-target.js';

// From 2.54 on, Git also runs the hooks that its configuration names, each with all of the input.

const sectionOf = (name: string): string => `hook.casegate-${name}`;

export const isInConfig = ({ settings }: InstallTarget, name: string): boolean =>
  settings.all(`${sectionOf(name)}.event`).includes(name);

export const isSwitchedOff = ({ settings }: InstallTarget, name: string): boolean =>
  [sectionOf(name), `hook.${name}`].some((key) => settings.get(`${key}.enabled`) && !settings.flag(`${key}.enabled`));

/** The command expects the copy of casegate in Git's default hooks folder. Returns whether the hook is new. */
export async function addToConfig(installTarget: InstallTarget, name: string): Promise<boolean> {
  if (isInConfig(installTarget, name)) return false;
  // Git adds the arguments. No path is written out, so the repository may move.
  const command = `/bin/sh "$(git rev-parse --git-common-dir)/hooks/${LAUNCHER}" ${name}`;
  for (const [key, value] of Object.entries({ command, event: name }))
    await gitBytes(installTarget.repository.place, ['config', '--local', `${sectionOf(name)}.${key}`, value]);
  return true;
}

/** Returns whether the hook was in the configuration. */
export async function removeFromConfig(installTarget: InstallTarget, name: string): Promise<boolean> {
  if (!isInConfig(installTarget, name)) return false;
  await gitBytes(installTarget.repository.place, ['config', '--local', '--remove-section', sectionOf(name)]);
  return true;
}
