import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { readFromDisk, realLocation } from '../../disk/files.js';
import { IS_WINDOWS } from '../../platform/system.js';
import { decode } from '../../text/decode.js';

// On Windows `p4 set` keeps its settings in the registry, which is not read. These are their usual values.
const USUAL_CONFIG_NAMES = ['.p4config', 'p4config.txt', '.p4config.txt'];
const USUAL_IGNORE_NAMES = ['.p4ignore', 'p4ignore.txt', '.p4ignore.txt'];

/** Empty if the file cannot be read. */
export function readText(path: string | Buffer): string {
  const content = readFromDisk(typeof path === 'string' ? realLocation(path) : path);
  return typeof content === 'string' ? '' : decode(content).text;
}

export const p4ConfigNames = (): string[] => (process.env.P4CONFIG ? [process.env.P4CONFIG] : USUAL_CONFIG_NAMES);

/** The files that P4IGNORE names in a folder. As for p4, the nearest P4CONFIG file comes first, and the environment last. */
export function p4IgnoreNames(start: string): string[] {
  const settingIn = (folder: string, name: string): string | undefined =>
    /^P4IGNORE=(.*\S)/m.exec(readText(join(folder, name)))?.[1]!.replaceAll('$configdir', () => folder);
  let value: string | undefined;
  for (let folder = start; value === undefined; folder = dirname(folder)) {
    for (const name of p4ConfigNames()) value ??= settingIn(folder, name);
    if (dirname(folder) === folder) break;
  }
  value ??= settingIn('', process.env.P4ENVIRO ?? join(homedir(), '.p4enviro')) ?? process.env.P4IGNORE;
  return value ? value.split(IS_WINDOWS ? ';' : /[;:]/).filter(Boolean) : USUAL_IGNORE_NAMES;
}
