import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { findProgram, searchFolders } from './search-path.js';

/** A larger file is a build of casegate, not a script that starts one. */
const MAX_WRAPPER_SIZE = 1 << 16;

export function isSingleExecutable(): boolean {
  return __filename === process.execPath;
}

/** The words with which this user can run this casegate, from any folder. */
export function ownCommand(): string[] {
  // The API is a bundle of its own, beside the command's.
  const self = basename(__filename) === 'index.cjs' ? join(__dirname, 'casegate.cjs') : __filename;
  const folders = usersOwnFolders();
  const installed = findProgram('casegate', folders);
  if (installed && !isAnotherBuild(installed, self)) return ['casegate'];
  if (isSingleExecutable()) return [self];
  const node = findProgram('node', folders);
  return [node && realpathSync(node) === realpathSync(process.execPath) ? 'node' : process.execPath, self];
}

/** PATH without what package managers and hook managers add to it for the length of a run. */
function usersOwnFolders(): string[] {
  // pre-commit and prek add folders of their cache, which can be anywhere.
  if (process.env.PRE_COMMIT) return [];
  return searchFolders(process.env).filter(
    (folder) => !/[\\/]node_modules[\\/]\.bin[\\/]?$/.test(folder) && folder !== process.env.BERRY_BIN_FOLDER,
  );
}

/** Another version may lack the command, or see other findings. */
function isAnotherBuild(program: string, self: string): boolean {
  const behindNpmWrapper = join(dirname(program), 'node_modules', 'casegate', 'dist', 'casegate.cjs');
  const { size } = statSync(existsSync(behindNpmWrapper) ? behindNpmWrapper : program);
  return size > MAX_WRAPPER_SIZE && size !== statSync(self, { throwIfNoEntry: false })?.size;
}
