import { dirname, join } from 'node:path';
import { CONFIG_NAME } from '../../config/config.js';
import { statIfThere } from '../../disk/files.js';
import { p4ConfigNames } from './p4-settings.js';

function nearestWith(start: string, isIt: (has: (name: string) => boolean) => boolean): string | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    if (isIt((name) => statIfThere(join(folder, name)) !== undefined)) return folder;
    if (dirname(folder) === folder) return undefined;
  }
}

/** Decided without Git, which need not be installed. */
export function isUnderGit(cwd: string): boolean {
  const isRepository = nearestWith(cwd, (has) => has('.git') || ['HEAD', 'objects', 'refs'].every(has));
  return Boolean(process.env.GIT_DIR || isRepository);
}

/** The root of a project that has no Git. */
export function rootOfFolder(cwd: string): string {
  return configuredRoot(cwd) ?? cwd;
}

/** The root of the project around a folder, if Git or a configuration file marks one. */
export function markedRoot(folder: string): string | undefined {
  return nearestWith(folder, (has) => has('.git')) ?? configuredRoot(folder);
}

function configuredRoot(cwd: string): string | undefined {
  return nearestWith(cwd, (has) => has(CONFIG_NAME)) ?? nearestWith(cwd, (has) => p4ConfigNames().some(has));
}
