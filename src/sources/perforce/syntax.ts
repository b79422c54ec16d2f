import { CasegateError } from '../../errors.js';
import { percentEscape } from '../../text/printable.js';

export function escapeForPerforce(path: string): string {
  return path.replace(/[%@#*]/g, percentEscape);
}

export function unescaped(path: string): string {
  return path.includes('%') ? path.replace(/%(25|40|23|2A)/gi, decodeURIComponent) : path;
}

/** On Windows, //server/share may also be a local path. It is one if the current folder is on that server. */
export function isDepotPath(path: string, cwd: string): boolean {
  return path.startsWith('//') && !cwd.toLowerCase().startsWith(`\\\\${partsOf(path)[0]!.toLowerCase()}\\`);
}

/** The components of a path in depot or client syntax. The first is the depot or the client. */
export function partsOf(path: string): string[] {
  return path.slice(2).split('/');
}

/** The reverse of `partsOf`. */
export function pathFrom(parts: readonly string[]): string {
  return `//${parts.join('/')}`;
}

/** The folders above a path in depot or client syntax, outermost first. */
export function foldersAbove(path: string): string[] {
  const folders = partsOf(path).slice(0, -1);
  return folders.map((_, index) => pathFrom(folders.slice(0, index + 1)));
}

/** Matches the paths that a pattern with Perforce's wildcards does. */
export function matcherOf(pattern: string): RegExp {
  const wildcards: Record<string, string> = { '...': '.*', '*': '[^/]*' };
  return new RegExp(`^${pattern.replace(/\.\.\.|[$()*+.?[\\\]^{|}]/g, (sign) => wildcards[sign] ?? `\\${sign}`)}$`);
}

export function checkChangelist(changelist: string): void {
  if (!/^(\d+|default)$/.test(changelist))
    throw new CasegateError(`a changelist is a number or "default", not "${changelist}"`);
}
