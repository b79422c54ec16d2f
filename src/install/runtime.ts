import { existsSync, mkdirSync, readFileSync, rmdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { BUILD_ID, HOOK_SCRIPT, LAUNCHER_SCRIPT, VERSION } from '../build-info.js';
import { writeAtomically } from '../disk/atomic-write.js';
import { CasegateError } from '../errors.js';
import { isSingleExecutable } from '../platform/self.js';
import { IS_WINDOWS } from '../platform/system.js';
import { asBytes, readIfThere, remove, writeIfChanged } from './files.js';
import type { InstallTarget } from './install-target.js';

// The copy of casegate that hooks run, so that they outlive the checkout or the download that installed them.

export const RUNTIME = 'casegate';
export const LAUNCHER = `${RUNTIME}/launcher.sh`;
export const BUNDLE = 'casegate.cjs';
/** Files that hold the path of a program on this machine. */
export const [NODE_PATH, EXECUTABLE_PATH] = ['node-path', 'executable-path'];
/** cli/code-cache.ts uses a code cache only if this file exists. */
const codeCacheOf = (program: string): string => `${program}.cache`;
const FILES = [BUNDLE, 'launcher.sh', 'hook.sh', '.gitignore', '.gitattributes'] as const;

export function ownBundle(): string {
  if (!isSingleExecutable()) return readFileSync(__filename, 'latin1');
  return Buffer.from(process.getBuiltinModule('node:sea').getAsset(BUNDLE)).toString('latin1');
}

/** Returns whether the copy is new or has changed. */
export function copyRuntime(hooksDir: string): boolean {
  const folder = join(hooksDir, RUNTIME);
  const [pointer, stale, program] = isSingleExecutable()
    ? [EXECUTABLE_PATH, NODE_PATH, copyExecutable()]
    : [NODE_PATH, EXECUTABLE_PATH, process.execPath];
  const contents = {
    // The executable writes the bundle too. It is small, and a team that commits this folder needs it.
    [BUNDLE]: ownBundle(),
    'launcher.sh': LAUNCHER_SCRIPT,
    'hook.sh': HOOK_SCRIPT,
    '.gitignore': `${NODE_PATH}\n${EXECUTABLE_PATH}\n${codeCacheOf(BUNDLE)}\n*.tmp\n`,
    '.gitattributes': '* -text\n',
  };
  const written = FILES.filter((name) =>
    writeIfChanged(join(folder, name), contents[name], name[0] === '.' ? 0o644 : 0o755),
  );
  writeIfChanged(join(folder, pointer), asBytes(`${IS_WINDOWS ? program.replaceAll('\\', '/') : program}\n`));
  remove(join(folder, stale));
  const codeCache = codeCacheOf(isSingleExecutable() ? program : join(folder, BUNDLE));
  if (!existsSync(codeCache)) writeIfChanged(codeCache, '');
  return written.length > 0;
}

/** The program that one of the two files names. */
export function programIn(folder: string, pointer: string): string | undefined {
  const bytes = readIfThere(join(folder, pointer));
  return bytes && Buffer.from(bytes, 'latin1').toString().trimEnd();
}

export function removeRuntime(hooksDir: string): void {
  const folder = join(hooksDir, RUNTIME);
  if (!existsSync(folder)) return;
  try {
    for (const name of [...FILES, NODE_PATH, EXECUTABLE_PATH, codeCacheOf(BUNDLE)]) remove(join(folder, name));
    rmdirSync(folder);
  } catch {
    // The folder has a file that casegate did not write.
  }
}

// The executable is too large to copy into each repository, so all repositories of a user share one copy of each build.

function userCopyPath(): string {
  const data = process.env[IS_WINDOWS ? 'LOCALAPPDATA' : 'XDG_DATA_HOME'] || resolve(homedir(), '.local', 'share');
  const build = `${VERSION}-${(BUILD_ID >>> 0).toString(16)}`;
  return resolve(data, 'casegate', build, IS_WINDOWS ? 'casegate.exe' : 'casegate');
}

/** Returns the copy's path. */
function copyExecutable(): string {
  const copy = userCopyPath();
  if (statSync(copy, { throwIfNoEntry: false })?.size !== statSync(process.execPath).size) {
    mkdirSync(dirname(copy), { recursive: true });
    writeAtomically(copy, readFileSync(process.execPath), { like: { mode: 0o755 } });
  }
  return copy;
}

function isReachableByAll(folder: string): boolean {
  const mode = statSync(folder, { throwIfNoEntry: false })?.mode ?? 0o1;
  return (mode & 0o1) !== 0 && (dirname(folder) === folder || isReachableByAll(dirname(folder)));
}

/** A hook runs as the user who pushes. If that user cannot reach the copy, every push is refused. */
export function requireReachableCopy({ commonDir, settings }: InstallTarget): void {
  const isForGroup = !/^(false|umask|0)$/.test(settings.get('core.sharedRepository') ?? 'false');
  if (isForGroup || statSync(commonDir).uid !== process.getuid?.()) requireCopyForAllUsers();
}

export function requireCopyForAllUsers(): void {
  if (IS_WINDOWS || !isSingleExecutable() || isReachableByAll(dirname(userCopyPath()))) return;
  throw new CasegateError(
    `nothing was changed, since other users of this repository could not run ${userCopyPath()}. ` +
      'Set XDG_DATA_HOME to a folder that all can read, such as /usr/local/share, and install again',
  );
}
