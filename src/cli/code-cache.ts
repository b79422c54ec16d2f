// V8's code cache. It is code that runs with the user's rights, so only a file that others cannot have written is loaded.
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  statSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { writeAtomically } from '../disk/atomic-write.js';
import { userCacheFolder } from '../disk/user-cache.js';
import { IS_WINDOWS } from '../platform/system.js';

const HEADER_LENGTH = 64;
const WRITABLE_BY_OTHERS = 0o022;

export interface CodeCache {
  file: string;
  /** V8 tells one source from another only by its length, so the file starts with this. */
  version: string;
  /** Absent if the file is empty, damaged, of another version, or not trusted. */
  code?: Buffer;
  /** How many runs have added to it. */
  updates: number;
}

/** Undefined unless the build or `install` has left a file beside the bundle. So a lone copy writes nothing. */
export function loadCodeCache(bundle: string, version: string): CodeCache | undefined {
  const beside = `${bundle}.cache`;
  if (!existsSync(beside)) return undefined;
  // On Windows, Node cannot see who owns a file or may write it. So there the code is in the user's own profile.
  const file = IS_WINDOWS ? userCacheFolder(version)?.concat('.code') : beside;
  if (!file) return undefined;
  const bytes = readIfTrusted(file, bundle) ?? Buffer.alloc(0);
  const [storedVersion, updates] = bytes.toString('latin1', 0, HEADER_LENGTH).split('\n');
  // V8 runs damaged code as it is. So the file holds the code twice, which is quicker to verify than a checksum.
  const middle = (bytes.length + HEADER_LENGTH) >> 1;
  const code = bytes.subarray(HEADER_LENGTH, middle);
  const isValid = storedVersion === version && code.equals(bytes.subarray(middle));
  return isValid ? { file, version, code, updates: Number(updates) || 0 } : { file, version, updates: 0 };
}

function readIfTrusted(file: string, bundle: string): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    if (IS_WINDOWS) return readFileSync(file);
    // Another user could make a link to a file of ours whose content they chose, or a pipe that never ends.
    descriptor = openSync(file, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
    const stats = fstatSync(descriptor);
    const isOwned = stats.uid === process.geteuid!() || stats.uid === statSync(bundle).uid;
    const isTrusted = isOwned && stats.isFile() && stats.nlink === 1 && (stats.mode & WRITABLE_BY_OTHERS) === 0;
    return isTrusted ? readFileSync(descriptor) : undefined;
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Whether a file that this user writes would be loaded, without taking away one that the bundle's owner can share. */
function isWorthWriting(file: string, bundle: string): boolean {
  const { uid, mode } = statSync(bundle);
  const diskHasModes = (mode & 0o002) === 0;
  return diskHasModes && [uid, statSync(file).uid].includes(process.geteuid!());
}

export function saveCodeCache({ file, version, updates }: CodeCache, bundle: string, makeCode: () => Buffer): void {
  try {
    if (IS_WINDOWS) mkdirSync(dirname(file), { recursive: true });
    else if (!isWorthWriting(file, bundle)) return;
    accessSync(dirname(file), constants.W_OK);
    const code = makeCode();
    writeAtomically(file, [`${version}\n${updates}`.padEnd(HEADER_LENGTH), code, code], { like: { mode: 0o644 } });
  } catch {
    // Read-only or full: casegate only starts more slowly.
  }
}
