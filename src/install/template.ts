import { statSync } from 'node:fs';
import { join } from 'node:path';
import { statIfThere } from '../disk/files.js';
import { CasegateError } from '../errors.js';
import { commandLine } from '../platform/shell.js';
import { IS_WINDOWS } from '../platform/system.js';
import { asBytes } from './files.js';
import { canAddLine, canRun, dropInOf, addToHook, isOwnHook, makeExecutable, mayRunNeighbours } from './hook-files.js';
import { SERVER_HOOK } from './install-target.js';
import { runsDropIns } from './hook-locations.js';
import { copyRuntime, requireCopyForAllUsers, RUNTIME } from './runtime.js';

/** Git copies all of a template into each new repository, except names that start with a dot. */
const NOT_COPIED = '.shared';

/** Puts the server's hook in a Git template folder. Returns what to tell the user, which is nothing if all was in place. */
export function installTemplate(template: string): string[] {
  if (statSync(template, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new CasegateError(`${template} is not a folder`);
  const hook = join(template, 'hooks', SERVER_HOOK);
  const isDispatcher = runsDropIns(hook, hook);
  if (!isDispatcher && statIfThere(hook) && !isOwnHook(hook) && !(canRun(hook) && canAddLine(hook))) {
    throw new CasegateError(
      `nothing was changed, since casegate cannot add a line to ${hook}. Use a new folder as the template`,
    );
  }
  // Root prepares a template for the server's own user.
  if (process.getuid?.() === 0) requireCopyForAllUsers();

  const runtime = join(template, NOT_COPIED, RUNTIME);
  const quoted = commandLine([IS_WINDOWS ? runtime.replaceAll('\\', '/') : runtime], false)!;
  const files = isDispatcher ? [dropInOf(hook)] : mayRunNeighbours(hook) ? [hook] : [hook, dropInOf(hook)];
  const changes = [
    copyRuntime(join(template, NOT_COPIED)),
    ...files.flatMap((file) => [
      addToHook(file, SERVER_HOOK, { sharedRuntime: asBytes(quoted) }),
      makeExecutable(file),
    ]),
  ];
  if (!changes.includes(true)) return [];
  return [
    `Installed ${SERVER_HOOK} in the template ${template}`,
    'Name that folder as init.templateDir in the Git configuration of the server that creates the repositories.',
    `Their hooks will run the copy of casegate in ${runtime}, so do not move it.`,
  ];
}
