import { chmodSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { statIfThere } from '../disk/files.js';
import { IS_WINDOWS } from '../platform/system.js';
import { readIfThere, remove, save } from './files.js';
import { RUNTIME } from './runtime.js';

// No hook is ever renamed: many go by their name or their folder. casegate adds one line to it, which sources hook.sh.

export const ADDED = '# added by casegate';
/** Later releases must know the hooks of earlier ones by this. */
export const PUT_HERE = '# This hook was put here by `casegate install`';

const DROP_IN = /\.d[\\/]casegate$/;
const OUR_LINE = new RegExp(`^(command \\. |casegate_name=).*${ADDED}\\r?\\n`, 'm');
const OUR_HEAD = new RegExp(`^#!.*\\r?\\n${PUT_HERE}.*\\r?\\n$`);
const SHELL_HEAD = /^#! *(\S*\/env +(-S +)?|\S*\/)(ba|da|a|k)?sh(\.exe)?( +[^\r\n]*)?\r?\n/;
/** A hook may ask its parent whether this is a forced push, and that would no longer be Git. */
const READS_PARENT = /\bPPID\b/;
/** A script that is also in another language, or that counts its own lines or bytes. */
const READS_ITSELF = /\b(exec|tail|head|sed|\w+sum)\b(?![^\n]*\b(ba)?sh\b)[^\n(|;]* "?\$\{?0\}?"?(\s|$)/;

const LFS_HOOK = /^#!\/bin\/sh\n(command -v git-lfs .*\n)?git lfs pre-push "\$@"\n$/;
/** Git LFS knows its hook by this many bytes, less white space. `git lfs install` fails if they differ. */
const LFS_READS = 1024;
const LFS_TAIL = new RegExp(` +</dev/null; \\. .*${ADDED}$`, 'm');

/** `git lfs install` prints the hook that is in its way. */
const LFS_NOTE = ' It also uploads for Git LFS. If `git lfs install` stops here, run `casegate install` again.';

/** The pre-commit framework and prek run the hook that they found under this name. */
export const legacyOf = (file: string): string => `${file}.legacy`;
/** For a server that runs every file in NAME.d. */
export const dropInOf = (file: string): string => join(`${file}.d`, 'casegate');

const withoutOurs = (script: string): string => script.replace(OUR_LINE, '').replace(LFS_TAIL, '');

export function hasOurLine(file: string): boolean {
  const script = readIfThere(file) ?? '';
  return withoutOurs(script) !== script;
}

/** Whether nothing but casegate's own is in it. */
export const isOurs = (file: string): boolean => OUR_HEAD.test(withoutOurs(readIfThere(file) ?? ''));

/** Whether the hook may run files of NAME.d, or everything named NAME.*, in any language. */
export const mayRunNeighbours = (file: string): boolean =>
  /\.d\b|\*|glob|(list|read|open|scan)dir/i.test(withoutOurs(readIfThere(file) ?? '').replace(/^\s*#.*/gm, ''));

/** The copy of casegate that a hook from a template runs. */
export function sharedRuntimeOf(file: string): string | undefined {
  const word = /^casegate_name=\S+ casegate_folder=([^"].*?); \. "\$casegate_folder/m.exec(
    readIfThere(file) ?? '',
  )?.[1];
  return word && Buffer.from(word.replace(/'([^']*)'|\\(')/g, '$1$2'), 'latin1').toString();
}

/** Whether someone has written a call of their own. */
export const callsCasegate = (script: string): boolean =>
  /^[^#\n]*\bcasegate\S*?[\s'",[]+(hook|check-staged)\b/m.test(script);

export function canRun(file: string): boolean {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats !== undefined && stats.isFile() && (IS_WINDOWS || (stats.mode & 0o100) !== 0);
}

/** Returns whether it could not run before. */
export function letRun(file: string): boolean {
  if (canRun(file)) return false;
  chmodSync(file, statSync(file).mode | 0o111);
  return true;
}

/** Whether a line of ours is sure to do no harm there. Behind a link is a file that others use too. */
export function canJoin(file: string): boolean {
  const script = readIfThere(file);
  if (script === undefined || !statIfThere(file)!.isFile() || script.includes('\0')) return false;
  return (
    (SHELL_HEAD.test(script) || !script.startsWith('#!')) && !READS_ITSELF.test(script) && !READS_PARENT.test(script)
  );
}

/** For a hook that is ours alone. `folder` is a word of sh. */
export const ownLine = (name: string, folder: string): string =>
  `casegate_name=${name} casegate_folder=${folder}; . "$casegate_folder/hook.sh" || exit ${ADDED}\n`;

interface EntryOptions {
  isCommitted?: boolean;
  /** The folder of the copy of casegate, as a word of sh. By default the copy is beside the hook. */
  sharedRuntime?: string;
}

/** Makes the hook, or adds the line to the one that is there. Returns whether that changed anything. */
export function enter(file: string, name: string, { isCommitted, sharedRuntime }: EntryOptions): boolean {
  const folder = sharedRuntime ?? `"\${0%[/\\\\]*}/${DROP_IN.test(file) ? '../' : ''}${RUNTIME}"`;
  if (!statIfThere(file) || isOurs(file)) {
    // On Windows the pre-commit framework cannot start /bin/sh. Elsewhere a thin PATH may have no sh.
    const shell = IS_WINDOWS || isCommitted ? '/usr/bin/env sh' : '/bin/sh';
    return save(
      file,
      `#!${shell}\n${PUT_HERE}.${name === 'pre-push' ? LFS_NOTE : ''}\n${ownLine(name, folder)}`,
      0o755,
    );
  }
  const script = withoutOurs(readIfThere(file)!);
  const source = `. ${folder}/hook.sh`;
  // Its own call gets no input, and so does nothing. hook.sh makes it again.
  if (LFS_HOOK.test(script))
    return save(file, `${script.trimEnd().padEnd(LFS_READS)} </dev/null; ${source} || exit ${ADDED}\n`);
  const [, first = '', rest] = /^(#!.*\r?\n)?([^]*)/.exec(script)!;
  if (sharedRuntime) return save(file, first + ownLine(name, folder) + rest);
  // With `command`, a copy of the hook that has no casegate beside it says so and goes on.
  return save(file, `${first}command ${source} || : ${ADDED}\n${rest}`);
}

/** Returns whether casegate was in it. */
export function leave(file: string): boolean {
  if (!statIfThere(file)?.isFile() || !hasOurLine(file)) return false;
  if (isOurs(file)) remove(file);
  else save(file, withoutOurs(readIfThere(file)!));
  return true;
}
