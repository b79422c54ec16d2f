import { existsSync, realpathSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { writeAtomically } from '../disk/atomic-write.js';
import { shellWord } from '../text/printable.js';
import { copyRuntime, EXECUTABLE, LAUNCHER, readIfThere } from './runtime.js';

const MARK = '# added by casegate';
const NEW_SCRIPT = '#!/usr/bin/env sh\n# Created by `casegate install`.\n';
const REFEED = 'exec <<CASEGATE_REFS\n$casegate_refs\nCASEGATE_REFS\n';
const ADDED = new RegExp(
  `^[^\\n]*${MARK}\\r?\\n(${REFEED.replace('$', '\\$').replaceAll('\n', '\\r?\\n')})?|\\n[^\\n]*${MARK}(?![^])`,
  'gm',
);

/** The folder of the team's own scripts, if Git's hooks are husky's. */
export function huskyFolder(hooksDir: string): string | undefined {
  const parent = dirname(hooksDir);
  if (basename(hooksDir) === '_' && (basename(parent) === '.husky' || existsSync(join(hooksDir, 'h')))) return parent;
  return basename(hooksDir) === '.husky' ? hooksDir : undefined;
}

/**
 * The scripts are committed, so the line must work in every clone: it runs the project's own dependency,
 * or else a copy that is committed with them.
 */
export function huskyLauncher(folder: string, workTree: string): { path: string; isCopy: boolean } {
  const packaged = join(dirname(folder), 'node_modules', 'casegate', 'hooks', 'launcher.sh');
  const isCopy = !existsSync(packaged);
  if (isCopy) copyRuntime(folder);
  return { path: relative(workTree, isCopy ? join(folder, LAUNCHER) : packaged).replaceAll(sep, '/'), isCopy };
}

function save(file: string, script: string): void {
  const exists = existsSync(file);
  writeAtomically(
    exists ? realpathSync(file) : file,
    Buffer.from(script, 'latin1'),
    exists ? { like: statSync(file) } : EXECUTABLE,
  );
}

export function addToHusky(folder: string, name: string, launcher: string): void {
  const file = join(folder, name);
  const script = readIfThere(file)?.replace(ADDED, '') ?? NEW_SCRIPT;
  if (/^[^#\n]*\bcasegate\S* +(hook|check-staged)\b/m.test(script)) return;

  const run = Buffer.from(`sh ${shellWord(launcher)} ${name} "$@" || exit`).toString('latin1');
  const head = /^(#!.*\r?\n)?(.*husky\.sh.*\r?\n)?/.exec(script)![0];
  const first = (lines: string): string => head + lines + script.slice(head.length);
  if (name === 'pre-push' && script !== NEW_SCRIPT) {
    // Git writes the refs once, and the rest of the script may want them too.
    save(file, first(`casegate_refs=$(cat); printf '%s\\n' "$casegate_refs" | ${run} ${MARK}\n${REFEED}`));
  } else if (/^[^#\n]*\b(exit|exec|cd)\b/m.test(script)) save(file, first(`${run} ${MARK}\n`));
  // Last where that is safe, so that it sees what formatters have staged.
  else save(file, /(^|\n)$/.test(script) ? `${script}${run} ${MARK}\n` : `${script}\n${run} ${MARK}`);
}

/** Returns whether there was a line. */
export function removeFromHusky(folder: string, name: string): boolean {
  const file = join(folder, name);
  const script = readIfThere(file);
  if (!script?.includes(MARK)) return false;
  const restored = script.replace(ADDED, '');
  if (restored.replaceAll('\r', '') === NEW_SCRIPT) rmSync(file);
  else save(file, restored);
  return true;
}
