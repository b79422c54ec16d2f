// Reads a compilation database: https://clang.llvm.org/docs/JSONCompilationDatabase.html
import { readFileSync, statSync } from 'node:fs';
import { dirname, join, posix, win32 } from 'node:path';
import { remember } from '../collections.js';
import { CasegateError, codeOf, messageOf } from '../errors.js';
import { decode } from '../text/decode.js';
import { includeFolders, splitCommand } from './command-line.js';

const WINDOWS_PATH = /^([a-z]:[\\/]|\\\\)/i;
const MAX_RESPONSE_FILE_SIZE = 16 * 1024 * 1024;

/** Paths are absolute, with forward slashes, as the machine that made the database knows them. */
export interface CompileCommand {
  file: string;
  folders: string[];
  /** A response file that cannot be read. It may name more folders. */
  missing?: string;
}

interface DatabaseEntry {
  directory: string;
  file: string;
  command?: string;
  arguments?: string[];
}

function isDatabaseEntry(entry: Partial<Record<keyof DatabaseEntry, unknown>> | null): entry is DatabaseEntry {
  if (typeof entry?.directory !== 'string' || typeof entry.file !== 'string') return false;
  if (entry.arguments === undefined) return typeof entry.command === 'string';
  return Array.isArray(entry.arguments) && entry.arguments.every((word) => typeof word === 'string');
}

/** `given` is the database, or the folder that holds it. */
export function readCompileCommands(given: string): CompileCommand[] {
  let path = given;
  let entries: unknown;
  try {
    if (statSync(path).isDirectory()) path = join(path, 'compile_commands.json');
    entries = JSON.parse(decode(readFileSync(path)).text);
  } catch (error) {
    const reason = error instanceof SyntaxError ? 'it is not valid JSON' : messageOf(error);
    throw new CasegateError(`cannot read ${path}: ${codeOf(error) === 'ENOENT' ? 'it does not exist' : reason}`);
  }
  if (!Array.isArray(entries)) throw new CasegateError(`${path} is no compilation database: it must hold a list`);
  const responseFiles = new Map<string, string[] | undefined>();
  return entries.map((entry, index) => {
    if (isDatabaseEntry(entry)) return compilationOf(entry, dirname(path), responseFiles);
    throw new CasegateError(`${path}: entry ${index + 1} needs "directory", "file", and "command" or "arguments"`);
  });
}

function compilationOf(
  entry: DatabaseEntry,
  home: string,
  responseFiles: Map<string, string[] | undefined>,
): CompileCommand {
  const isWindows = WINDOWS_PATH.test(
    WINDOWS_PATH.test(entry.directory) || entry.directory[0] === '/' ? entry.directory : home,
  );
  const absolute = (path: string): string =>
    isWindows
      ? win32.resolve(home, entry.directory, path).replaceAll('\\', '/')
      : posix.resolve(home, entry.directory, path.replaceAll('\\', '/'));
  let missing: string | undefined;
  const seen = new Set<string>();
  const expand = (word: string): string | string[] => {
    if (!word.startsWith('@')) return word;
    const path = absolute(word.slice(1));
    // CMake writes a module map while it builds. The map names no folder.
    if (seen.has(path) || path.endsWith('.modmap')) return [];
    seen.add(path);
    const words = remember(responseFiles, path, () => readResponseFile(path, isWindows));
    if (!words) missing ??= path;
    return words?.flatMap(expand) ?? [];
  };
  const words = (entry.arguments ?? splitCommand(entry.command!, isWindows)).flatMap(expand);
  return { file: absolute(entry.file), folders: includeFolders(words, isWindows).map(absolute), missing };
}

function readResponseFile(path: string, isWindows: boolean): string[] | undefined {
  try {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > MAX_RESPONSE_FILE_SIZE) return undefined;
    return splitCommand(decode(readFileSync(path)).text, isWindows);
  } catch {
    return undefined;
  }
}
