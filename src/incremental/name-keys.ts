import { LANGUAGES } from '../languages/index.js';
import type { Language, Reference } from '../language/language.js';
import type { Entry } from '../tree/entry.js';
import { nameKey } from '../tree/fold.js';
import { nameOf } from '../tree/paths.js';
import { isNavigation } from '../tree/walk.js';

// When an entry is added or removed, a reference can resolve differently only if it refers to a name that the entry provides.

const providers = [...new Set(LANGUAGES.flatMap((language) => language.providedNames ?? []))];

export function namesProvidedBy(entry: Entry): string[] {
  return [entry.name, ...providers.flatMap((providedNames) => providedNames(entry))];
}

export function referencedKeys(language: Language, references: readonly Reference[]): number[] {
  const keys = new Set<number>();
  for (const reference of references) {
    const { path } = reference;
    const last = nameOf(path);
    // The folders on the way to a file are added and removed with it, but not one that `..` leaves or that the path ends in.
    const leavesFolder = path.includes('../') && path.replace(/^(\.\.?\/)+/, '').includes('../');
    const isPlain = !isNavigation(last) && !leavesFolder;
    if (isPlain) keys.add(nameKey(last));
    else for (const name of path.split('/')) keys.add(nameKey(name));
    for (const name of language.referencedNames?.(reference) ?? []) keys.add(nameKey(name));
  }
  return [...keys];
}
