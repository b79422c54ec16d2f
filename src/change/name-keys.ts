import { Fingerprint } from '../fingerprint.js';
import { languageOf, LANGUAGES } from '../languages/index.js';
import type { Language, Reference, Scan } from '../toolkit/language.js';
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

export const FOLDER = -1;
const languageNumbers = new Map(LANGUAGES.map((language, index) => [language, index]));

/** With its id, this is what an entry is cached under. Undefined for a file that is never scanned. */
export function readingOf(entry: Entry): number | undefined {
  return entry.kind === 'folder' ? FOLDER : languageNumbers.get(languageOf(entry)!);
}

/** A hash of all that a scan says but its positions. Its words are negative, and so are never taken for a name's key. */
export function gistOf({ references, problem, facts }: Scan): number[] {
  const print = new Fingerprint().add(problem ?? '').add(facts ? JSON.stringify(facts) : '');
  for (const reference of references) {
    const { path, written, form, wanted, implied, detail } = reference;
    const { optional, loose, weak, declaresRoot, silenced, excused, backslash } = reference;
    let flags = 0;
    for (const flag of [optional, loose, weak, declaresRoot, silenced, excused, backslash]) flags = flags * 2 + +!!flag;
    print.add(path).add(form).add(flags);
    if (written !== path || (wanted ?? implied ?? detail) !== undefined)
      for (const text of [written, wanted, implied, detail]) print.add(text ?? -1);
  }
  return print.toWords().map((word) => word | (1 << 31));
}
