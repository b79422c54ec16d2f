import { LANGUAGES } from '../languages/index.js';
import type { Language, Reference } from '../toolkit/language.js';
import type { Entry } from '../tree/entry.js';
import { nameKey } from '../tree/fold.js';
import { nameOf } from '../tree/paths.js';
import { isNavigation } from '../tree/walk.js';

// A reference can resolve differently only if an entry that offers a key which it awaits has come or gone.

const offerers = [...new Set(LANGUAGES.flatMap((language) => language.namesOffered ?? []))];

export function keysOffered(entry: Entry): number[] {
  return [entry.name, ...offerers.flatMap((namesOffered) => namesOffered(entry))].map(nameKey);
}

export function keysAwaited(language: Language, references: readonly Reference[]): number[] {
  const keys = new Set<number>();
  for (const reference of references) {
    const { path } = reference;
    const last = nameOf(path);
    // The folders on the way to a file come and go with it. Not so a folder that `..` leaves again, or that the path ends in.
    const isPlain = !isNavigation(last) && !path.replace(/^(\.\.?\/)+/, '').includes('../');
    if (isPlain) keys.add(nameKey(last));
    else for (const name of path.split('/')) keys.add(nameKey(name));
    for (const name of language.namesAwaited?.(reference) ?? []) keys.add(nameKey(name));
  }
  return [...keys];
}
