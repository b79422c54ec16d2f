import type { Reference } from '../../language/language.js';
import type { Notation } from '../../language/notation.js';

export const INCLUDE_NOTATION: Notation = { unsafe: /["<>]/ };

// How an include is looked up: its `Mention.form`.

/** In the includer's folder, and then along the include path. */
export const QUOTED = 'quoted';
/** Along the include path, and likely to mean a library. */
export const ANGLED = 'angled';
/** Along the include path only, as protoc and the assemblers do, although it is likely to mean a file of the project. */
export const ROOTED = 'rooted';

/** The same files may also hold other references, such as strings. */
export const isInclude = ({ form }: Reference): boolean => form === QUOTED || form === ANGLED || form === ROOTED;

/** Without the spaces around a name, and the dots after it. */
export function withoutPadding(name: string): string {
  let end = name.length;
  while (name[end - 1] === ' ' || name[end - 1] === '.') end--;
  return end === 0 || /[\\/]/.test(name[end - 1]!) ? name : name.slice(0, end).trimStart();
}
