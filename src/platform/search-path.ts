import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { IS_WINDOWS } from './system.js';

const ABSOLUTE = IS_WINDOWS ? /^([a-z]:[\\/]|[\\/]{2})/i : /^\//;
const DEFAULT_PATH = '/usr/bin:/bin';

/** Windows ignores the case of a variable's name, and a copy of the environment does not. */
export function pathVariableOf(env: NodeJS.ProcessEnv): string {
  return (IS_WINDOWS && !('PATH' in env) && Object.keys(env).find((name) => /^path$/i.test(name))) || 'PATH';
}

/** The folders of PATH, except empty and relative entries: those lead into the repository under check. */
export function searchFolders(env: NodeJS.ProcessEnv): string[] {
  const entries = (env[pathVariableOf(env)] ?? DEFAULT_PATH).split(delimiter);
  return entries.map((entry) => (IS_WINDOWS ? entry.replaceAll('"', '') : entry)).filter((each) => ABSOLUTE.test(each));
}

/** The file that a shell would run, if it did not look in the current folder. `endings` count only on Windows. */
export function findProgram(
  name: string,
  folders: readonly string[] = searchFolders(process.env),
  endings: readonly string[] = ['.com', '.exe', '.bat', '.cmd'],
): string | undefined {
  const names = IS_WINDOWS ? endings.map((ending) => name + ending) : [name];
  return folders.flatMap((folder) => names.map((each) => join(folder, each))).find(isProgram);
}

function isProgram(path: string): boolean {
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
