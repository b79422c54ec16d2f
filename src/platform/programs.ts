import { spawn, type ChildProcessByStdio, type SpawnOptions } from 'node:child_process';
import { delimiter, dirname, join } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { remember } from '../collections.js';
import { CasegateError } from '../errors.js';
import { findProgram, pathVariableOf, searchFolders } from './search-path.js';
import { IS_WINDOWS } from './system.js';

export interface ProcessContext {
  cwd: string;
  env: NodeJS.ProcessEnv;
}

/** It has a `stdin` only if it was started with `takesInput`. */
export type Program = ChildProcessByStdio<Writable | null, Readable, Readable>;

/** The programs that were found, for each environment object. Every run makes its own object. */
const programs = new WeakMap<NodeJS.ProcessEnv, Map<string, string | undefined>>();

/**
 * Starts a program of PATH, never one that lies in the current folder, where Windows would look first.
 * If there is none, the child's `error` has the code ENOENT.
 */
export function startProgram(
  name: string,
  args: readonly string[],
  place: ProcessContext,
  { takesInput = false } = {},
): Program {
  const found = remember(programs, place.env, () => new Map());
  const program = remember(found, name, () => {
    const folders = searchFolders(place.env);
    // Prefer git.exe to a git.bat, such as Chromium's: cmd.exe is slow to start, and removes the ^ from revisions.
    return (name === 'git' && findProgram(name, folders, ['.exe'])) || findProgram(name, folders);
  });
  const [file, words, options] =
    program && IS_WINDOWS && /\.(bat|cmd)$/.test(program)
      ? throughCmd(program, args, place)
      : [program ?? join(dirname(process.execPath), 'not on PATH', name), args, place];
  const stdin = takesInput ? 'pipe' : 'ignore';
  return spawn(file, words, { ...options, stdio: [stdin, 'pipe', 'pipe'], windowsHide: true }) as Program;
}

/** Only cmd.exe can run a batch file. Arguments go in quoted variables, where cmd.exe interprets neither `&` nor `%`. */
function throughCmd(file: string, args: readonly string[], place: ProcessContext): [string, string[], SpawnOptions] {
  const env: NodeJS.ProcessEnv = {
    ...place.env,
    // The programs that the batch file starts must not come from the current folder either.
    [pathVariableOf(place.env)]: searchFolders(place.env).join(delimiter),
    NoDefaultCurrentDirectoryInExePath: '1',
  };
  const words = [file, ...args].map((word, index) => {
    // The word is not shown, as it may be a password.
    if (/["\r\n]/.test(word)) throw new CasegateError(`${file} cannot be given a quote or a line break`);
    if (/^[\w./:@#-]+$/.test(word)) return word;
    if (word === '') return '""';
    // A backslash before the closing quote would escape it.
    env[`CASEGATE_WORD_${index}`] = word.replace(/\\+$/, '$&$&');
    return `"%CASEGATE_WORD_${index}%"`;
  });
  const shell = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'cmd.exe');
  const options = { cwd: place.cwd, env, windowsVerbatimArguments: true };
  return [shell, ['/d', '/v:off', '/s', '/c', `"${words.join(' ')}"`], options];
}
