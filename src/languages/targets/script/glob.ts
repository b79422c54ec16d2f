import { compareText } from '../../../collections.js';
import type { Entry } from '../../../tree/entry.js';
import type { Budget } from './budget.js';

const STEPS_PER_ENTRY = 16;

export const hasWildcard = (text: string): boolean => /[*?[]/.test(text);

/** Matches `*`, `?` and `[a-z]` in any case. It returns only to the last `*`, so its time is at most the lengths' product. */
export function matchesWildcard(wildcard: string, name: string, budget: Budget): boolean {
  const [pattern, text] = [wildcard.toLowerCase(), name.toLowerCase()];
  let [at, star, resume, steps] = [0, -1, 0, STEPS_PER_ENTRY + pattern.length];
  for (let position = 0; position < text.length; steps++) {
    if (pattern[at] === '*') {
      [star, resume] = [++at, position];
      continue;
    }
    const next = afterCharacter(pattern, at, text[position]!);
    if (next > 0) [at, position] = [next, position + 1];
    else if (star >= 0) [at, position] = [star, ++resume];
    else {
      at = -1;
      break;
    }
  }
  budget.spend(steps);
  while (pattern[at] === '*') at++;
  return at === pattern.length;
}

/** Where the pattern goes on after it has matched the character, or 0. */
function afterCharacter(pattern: string, at: number, character: string): number {
  const set = pattern[at] === '[' ? /^\[([!^]?)([^\]]+)\]/.exec(pattern.slice(at, at + 64)) : null;
  if (!set) return pattern[at] === '?' || pattern[at] === character ? at + 1 : 0;
  const isListed = [...set[2]!.matchAll(/(.)(?:-(.))?/g)].some(
    ([, low, high]) => character >= low! && character <= (high ?? low!),
  );
  return isListed === (set[1] === '') ? at + set[0].length : 0;
}

/** The entries beneath `root` that the components match, in path order. `**` stands for any number of folders. */
export function glob(root: Entry, components: readonly string[], budget: Budget): Entry[] {
  let entries = [root];
  for (const component of components) {
    const next = new Set<Entry>();
    for (const entry of entries) {
      if (component === '**') {
        if (next.has(entry) || entry.kind === 'file') continue;
        budget.spend(entry.size * STEPS_PER_ENTRY);
        for (const folder of [entry, ...entry.descendants()]) if (folder.kind === 'folder') next.add(folder);
      } else if (hasWildcard(component)) {
        for (const child of entry.children) if (matchesWildcard(component, child.name, budget)) next.add(child);
      } else for (const child of entry.childrenLike(component)) next.add(child);
    }
    budget.spend(entries.length);
    entries = [...next];
  }
  return entries.sort((left, right) => compareText(left.path, right.path));
}
