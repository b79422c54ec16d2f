import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { Hash } from '../hash.js';

/** Where to keep the cache of something that has no Git directory. Each `identity` gets its own folder. */
export function userCacheFolder(identity: string): string | undefined {
  try {
    const caches = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join(homedir(), '.cache');
    return isAbsolute(caches) ? join(caches, 'casegate', new Hash().add(identity).toString()) : undefined;
  } catch {
    // A service's account may have no home.
    return undefined;
  }
}
