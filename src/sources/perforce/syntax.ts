import { CasegateError } from '../../errors.js';
import { percentEscape } from '../../text/printable.js';

export function escapeForPerforce(path: string): string {
  return path.replace(/[%@#*]/g, percentEscape);
}

export function unescaped(path: string): string {
  return path.includes('%') ? path.replace(/%(25|40|23|2A)/gi, decodeURIComponent) : path;
}

/** The components of a path in depot or client syntax. The first is the depot or the client. */
export function partsOf(path: string): string[] {
  return path.slice(2).split('/');
}

/** The reverse of `partsOf`. */
export function pathFrom(parts: readonly string[]): string {
  return `//${parts.join('/')}`;
}

export function checkChangelist(changelist: string): void {
  if (!/^(\d+|default)$/.test(changelist))
    throw new CasegateError(`a changelist is a number or "default", not "${changelist}"`);
}
