import { mkdirSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, resolve } from 'node:path';
import { BUILD_ID, VERSION } from '../build-info.js';
import { writeAtomically } from '../disk/atomic-write.js';
import { CasegateError } from '../errors.js';
import { isSingleExecutable } from '../platform/self.js';
import { IS_WINDOWS } from '../platform/system.js';
import type { InstallTarget } from './install-target.js';

// The executable is too large to copy into each repository, so one copy of each build serves all of a user's.

function keptPath(): string {
  const data = process.env[IS_WINDOWS ? 'LOCALAPPDATA' : 'XDG_DATA_HOME'] || resolve(homedir(), '.local', 'share');
  const build = `${VERSION}-${(BUILD_ID >>> 0).toString(16)}`;
  return resolve(data, 'casegate', build, IS_WINDOWS ? 'casegate.exe' : 'casegate');
}

/** Returns the copy's path. */
export function keepExecutable(): string {
  const copy = keptPath();
  if (statSync(copy, { throwIfNoEntry: false })?.size !== statSync(process.execPath).size) {
    mkdirSync(dirname(copy), { recursive: true });
    writeAtomically(copy, readFileSync(process.execPath), { like: { mode: 0o755 } });
  }
  return copy;
}

function isOpenToAll(folder: string): boolean {
  const mode = statSync(folder, { throwIfNoEntry: false })?.mode ?? 0o1;
  return (mode & 0o1) !== 0 && (dirname(folder) === folder || isOpenToAll(dirname(folder)));
}

/** A hook runs as whoever pushes, and if they cannot reach the copy, every push is refused. */
export function needReachableCopy({ commonDir, settings }: InstallTarget): void {
  const isForGroup = !/^(false|umask|0)$/.test(settings.get('core.sharedRepository') ?? 'false');
  if (isForGroup || statSync(commonDir).uid !== process.getuid?.()) needCopyForAllUsers();
}

export function needCopyForAllUsers(): void {
  if (IS_WINDOWS || !isSingleExecutable() || isOpenToAll(dirname(keptPath()))) return;
  throw new CasegateError(
    `nothing was changed, since other users of this repository could not run ${keptPath()}. ` +
      'Set XDG_DATA_HOME to a folder that all can read, such as /usr/local/share, and install again',
  );
}
