import { LANGUAGES } from '../languages/index.js';
import type { Language, Reference } from '../language/language.js';
import type { Entry } from '../tree/entry.js';
import { nameKey } from '../tree/fold.js';
import { nameOf } from '../tree/paths.js';
import { isNavigation } from '../tree/walk.js';

// A reference can resolve differently only if an entry that offers a key which it awaits has come or gone.

const providers = [...new Set(LANGUAGES.flatMap((language) => language.providedNames ?? []))];

export function providedKeys(entry: Entry): number[] {
  return [entry.name, ...providers.flatMap((providedNames) => providedNames(entry))].map(nameKey);
}

export function referencedKeys(language: Language, references: readonly Reference[]): number[] {
  const keys = new Set<number>();
  for (const reference of references) {
    const { path } = reference;
    const last = nameOf(path);
    // The folders on the way to a file come and go with it. Not so a folder that `..` leaves again, or that the path ends in.
    const isPlain = !isNavigation(last) && !path.replace(/^(\.\.?\/)+/, '').includes('../');
    if (isPlain) keys.add(nameKey(last));
    else for (const name of path.split('/')) keys.add(nameKey(name));
    for (const name of language.referencedNames?.(reference) ?? []) keys.add(nameKey(name));
  }
  return [...keys];
}
