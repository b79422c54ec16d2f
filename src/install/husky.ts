import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { commandLine } from '../platform/shell.js';
import { asBytes, readIfThere, remove, writeIfChanged } from './files.js';
import { LINE_MARKER, callsCasegate, canAddLine, ownLine } from './hook-files.js';
import type { HookLocation } from './hook-locations.js';
import { copyRuntime, RUNTIME } from './runtime.js';
import { GIT_HOOKS, type InstallTarget } from './install-target.js';

const NEW_SCRIPT = '#!/usr/bin/env sh\n# Created by `casegate install`.\n';
const RESTORE_STDIN = 'exec <<CASEGATE_REFS\n$casegate_refs\nCASEGATE_REFS\n';
const OUR_LINES = new RegExp(
  `^[^\\n]*${LINE_MARKER}\\r?\\n(${RESTORE_STDIN.replace('$', '\\$').replaceAll('\n', '\\r?\\n')})?|\\n[^\\n]*${LINE_MARKER}(?![^])`,
  'gm',
);

export interface Husky {
  /** The folder of the team's own scripts. */
  folder: string;
  /** If husky is not set up yet, the next `npm install` sets it up, and Git then runs only husky's hooks. */
  isSetUp: boolean;
  /** Up to husky 8, the scripts are Git's hooks themselves. */
  isRunByGit?: boolean;
}

export function huskyOf({ folder, workTree, onServer }: InstallTarget): Husky | undefined {
  if (onServer || workTree === undefined) return undefined;
  const parent = dirname(folder);
  if (basename(folder) === '_' && (basename(parent) === '.husky' || existsSync(join(folder, 'h'))))
    return { folder: parent, isSetUp: true };
  if (basename(folder) === '.husky') return { folder, isSetUp: true, isRunByGit: true };
  return existsSync(join(workTree, '.husky')) ? { folder: join(workTree, '.husky'), isSetUp: false } : undefined;
}

/** The folder of the launcher that our line in the script runs, from the root of the work tree. */
export function runtimeIn(file: string): string | undefined {
  const line = new RegExp(`(?:\\bsh |_folder=)'?(.*?)(?:/launcher\\.sh|'?; \\. ).*${LINE_MARKER}`);
  const path = line.exec(readIfThere(file) ?? '')?.[1];
  return path && Buffer.from(path, 'latin1').toString();
}

/** A script that cannot take our line. A script that Git runs itself may be in any language. */
export function uneditableScript({ folder, isRunByGit }: Husky): HookLocation | undefined {
  const isUneditable = (file: string): boolean =>
    existsSync(file) && !canAddLine(file) && !callsCasegate(readIfThere(file) ?? '');
  const name = isRunByGit ? GIT_HOOKS.find((each) => isUneditable(join(folder, each))) : undefined;
  return name === undefined ? undefined : { name, method: 'none', file: join(folder, name) };
}

function addLine({ folder, isRunByGit }: Husky, name: string, runtime: string): boolean {
  const file = join(folder, name);
  const script = readIfThere(file)?.replace(OUR_LINES, '') ?? NEW_SCRIPT;
  if (callsCasegate(script)) return false;

  const quoted = (path: string): string => asBytes(commandLine([path], false)!);
  const run = `sh ${quoted(`${runtime}/launcher.sh`)} ${name} "$@" || exit ${LINE_MARKER}`;
  const head = /^(#!.*\r?\n)?(.*husky\.sh.*\r?\n)?/.exec(script)![0];
  const first = (lines: string): boolean => writeIfChanged(file, head + lines + script.slice(head.length));
  if (script.replaceAll('\r', '') === NEW_SCRIPT) {
    // A new hook there keeps Git LFS from installing its own, so hook.sh runs LFS.
    return writeIfChanged(file, NEW_SCRIPT + (isRunByGit ? ownLine(name, quoted(runtime)) : `${run}\n`), 0o755);
  }
  if (name === 'pre-push') {
    // Git writes the refs once, and the rest of the script may want them too. With no refs, it must not get a blank line.
    const none = `[ -n "$casegate_refs" ] || exec </dev/null ${LINE_MARKER}\n`;
    return first(`casegate_refs=$(cat); printf '%s\\n' "$casegate_refs" | ${run}\n${RESTORE_STDIN}${none}`);
  }
  if (/^[^#\n]*\b(exit|exec|cd)\b/m.test(script)) return first(`${run}\n`);
  // Our line goes last where that is safe, to see what formatters have staged.
  // It tests $?, since `sh -e` does not stop at a failed `a && b`.
  const last = `[ $? = 0 ] && ${run}`;
  return writeIfChanged(file, /(^|\n)$/.test(script) ? `${script}${last}\n` : `${script}\n${last}`);
}

/**
 * The scripts are committed, so the line must work in every clone: it runs the project's own dependency,
 * or else a copy that is committed with them. Returns what to tell the user.
 */
export function addToHusky(husky: Husky, workTree: string): string[] {
  const { folder } = husky;
  const packaged = join(dirname(folder), 'node_modules', 'casegate', 'hooks');
  const isCopy = !existsSync(join(packaged, 'hook.sh'));
  const isNewCopy = isCopy && copyRuntime(folder);
  const runtime = relative(workTree, isCopy ? join(folder, RUNTIME) : packaged).replaceAll(sep, '/');
  if (GIT_HOOKS.filter((name) => addLine(husky, name, runtime)).length === 0 && !isNewCopy) return [];
  return [
    `Added casegate to husky's ${GIT_HOOKS.join(', ')}.`,
    `Commit ${relative(workTree, folder)}${isCopy ? ', with the copy of casegate in it,' : ''} to give the team the hooks.`,
  ];
}

/** Returns whether there was a line. */
export function removeFromHusky({ folder }: Husky, name: string): boolean {
  const file = join(folder, name);
  const script = readIfThere(file);
  if (!script?.includes(LINE_MARKER)) return false;
  const restored = script.replace(OUR_LINES, '');
  if (restored.replaceAll('\r', '') === NEW_SCRIPT) remove(file);
  else writeIfChanged(file, restored);
  return true;
}
