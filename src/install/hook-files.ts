import { chmodSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { statIfThere } from '../disk/files.js';
import { IS_WINDOWS } from '../platform/system.js';
import { readIfThere, remove, writeIfChanged } from './files.js';
import { RUNTIME } from './runtime.js';

// Many hooks depend on their own name or folder, so a working hook is never renamed. casegate adds one line to the hook,
// and that line sources hook.sh.

export const LINE_MARKER = '# added by casegate';
/** Never change the markers: later releases recognise the hooks of earlier releases by them. */
export const HOOK_MARKER = '# This hook was put here by `casegate install`';

const DROP_IN = /\.d[\\/]casegate$/;
const OUR_LINE = new RegExp(`^(command \\. |casegate_name=).*${LINE_MARKER}\\r?\\n`, 'm');
const OWN_HOOK = new RegExp(`^#!.*\\r?\\n${HOOK_MARKER}.*\\r?\\n$`);
const SHELL_HEAD = /^#! *(\S*\/env +(-S +)?|\S*\/)(ba|da|a|k)?sh(\.exe)?( +[^\r\n]*)?\r?\n/;
/** A hook may read its parent's arguments to detect a forced push. With our line, its parent would not be Git. */
const READS_PARENT = /\bPPID\b/;
/** A script that is also in another language, or that counts its own lines or bytes. */
const READS_ITSELF = /\b(exec|tail|head|sed|\w+sum)\b(?![^\n]*\b(ba)?sh\b)[^\n(|;]* "?\$\{?0\}?"?(\s|$)/;

const LFS_HOOK = /^#!\/bin\/sh\n(command -v git-lfs .*\n)?git lfs pre-push "\$@"\n$/;
/** Git LFS compares this many bytes, trimmed, to recognise its hook. `git lfs install` fails if they differ. */
const LFS_COMPARED_BYTES = 1024;
const LFS_TAIL = new RegExp(` +</dev/null; \\. .*${LINE_MARKER}$`, 'm');

/** `git lfs install` prints the hook that blocks it, so the user sees this text. */
const LFS_HINT = ' It also uploads for Git LFS. If `git lfs install` stops here, run `casegate install` again.';

/** The pre-commit framework and prek run the hook that they found under this name. */
export const legacyOf = (file: string): string => `${file}.legacy`;
/** For a server that runs every file in NAME.d. */
export const dropInOf = (file: string): string => join(`${file}.d`, 'casegate');

const withoutOurLine = (script: string): string => script.replace(OUR_LINE, '').replace(LFS_TAIL, '');

export function hasOurLine(file: string): boolean {
  const script = readIfThere(file) ?? '';
  return withoutOurLine(script) !== script;
}

/** Whether casegate wrote the whole hook. */
export const isOwnHook = (file: string): boolean => OWN_HOOK.test(withoutOurLine(readIfThere(file) ?? ''));

/** Whether the hook may run files of NAME.d, or everything named NAME.*, in any language. */
export const mayRunNeighbours = (file: string): boolean =>
  /\.d\b|\*|glob|(list|read|open|scan)dir/i.test(withoutOurLine(readIfThere(file) ?? '').replace(/^\s*#.*/gm, ''));

/** The copy of casegate that a hook from a template runs. */
export function sharedRuntimeOf(file: string): string | undefined {
  const word = /^casegate_name=\S+ casegate_folder=([^"].*?); \. "\$casegate_folder/m.exec(
    readIfThere(file) ?? '',
  )?.[1];
  return word && Buffer.from(word.replace(/'([^']*)'|\\(')/g, '$1$2'), 'latin1').toString();
}

/** Whether a user has added a call of casegate by hand. */
export const callsCasegate = (script: string): boolean =>
  /^[^#\n]*\bcasegate\S*?[\s'",[]+(hook|check-staged)\b/m.test(script);

export function canRun(file: string): boolean {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats !== undefined && stats.isFile() && (IS_WINDOWS || (stats.mode & 0o100) !== 0);
}

/** Returns whether the mode changed. */
export function makeExecutable(file: string): boolean {
  if (canRun(file)) return false;
  chmodSync(file, statSync(file).mode | 0o111);
  return true;
}

/** Whether our line is sure to do no harm. A link is never edited, since other hooks may share its target. */
export function canAddLine(file: string): boolean {
  const script = readIfThere(file);
  if (script === undefined || !statIfThere(file)!.isFile() || script.includes('\0')) return false;
  return (
    (SHELL_HEAD.test(script) || !script.startsWith('#!')) && !READS_ITSELF.test(script) && !READS_PARENT.test(script)
  );
}

/** A line that names its hook and its copy of casegate, so the hook may be renamed. `folder` is quoted for sh. */
export const ownLine = (name: string, folder: string): string =>
  `casegate_name=${name} casegate_folder=${folder}; . "$casegate_folder/hook.sh" || exit ${LINE_MARKER}\n`;

interface HookOptions {
  isCommitted?: boolean;
  /** The folder of the copy of casegate, quoted for sh. By default the copy is beside the hook. */
  sharedRuntime?: string;
}

/** Creates the hook, or adds our line to the existing hook. Returns whether anything changed. */
export function addToHook(file: string, name: string, { isCommitted, sharedRuntime }: HookOptions): boolean {
  const folder = sharedRuntime ?? `"\${0%[/\\\\]*}/${DROP_IN.test(file) ? '../' : ''}${RUNTIME}"`;
  if (!statIfThere(file) || isOwnHook(file)) {
    // On Windows the pre-commit framework cannot start /bin/sh. Elsewhere a minimal PATH may have no sh.
    const shell = IS_WINDOWS || isCommitted ? '/usr/bin/env sh' : '/bin/sh';
    return writeIfChanged(
      file,
      `#!${shell}\n${HOOK_MARKER}.${name === 'pre-push' ? LFS_HINT : ''}\n${ownLine(name, folder)}`,
      0o755,
    );
  }
  const script = withoutOurLine(readIfThere(file)!);
  const source = `. ${folder}/hook.sh`;
  // LFS's own call gets no input, and so does nothing. hook.sh calls LFS again, after the check.
  if (LFS_HOOK.test(script))
    return writeIfChanged(
      file,
      `${script.trimEnd().padEnd(LFS_COMPARED_BYTES)} </dev/null; ${source} || exit ${LINE_MARKER}\n`,
    );
  const [, first = '', rest] = /^(#!.*\r?\n)?([^]*)/.exec(script)!;
  if (sharedRuntime) return writeIfChanged(file, first + ownLine(name, folder) + rest);
  // With `command`, the hook prints an error and continues if it is copied to a folder with no casegate.
  return writeIfChanged(file, `${first}command ${source} || : ${LINE_MARKER}\n${rest}`);
}

/** Returns whether the hook had our line. */
export function removeFromHook(file: string): boolean {
  if (!statIfThere(file)?.isFile() || !hasOurLine(file)) return false;
  if (isOwnHook(file)) remove(file);
  else writeIfChanged(file, withoutOurLine(readIfThere(file)!));
  return true;
}
