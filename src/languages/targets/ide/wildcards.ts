import type { Entry } from '../../../tree/entry.js';
import { fold } from '../../../tree/fold.js';
import { pathFromRoot } from './paths.js';
import type { IdeWorkspace } from './workspace.js';

/** Whether a name fits a pattern with `*` and `?`. Only the last `*` is ever tried again. */
export function fits(pattern: string, name: string): boolean {
  let [at, star, resume] = [0, -1, 0];
  for (let index = 0; index < name.length;) {
    if (pattern[at] === '*') [star, resume] = [at++, index];
    else if (pattern[at] === '?' || pattern[at] === name[index]) [at, index] = [at + 1, index + 1];
    else if (star < 0) return false;
    else [at, index] = [star + 1, ++resume];
  }
  while (pattern[at] === '*') at++;
  return at === pattern.length;
}

/** The files that a path names in any case. It may hold `*`, `?` and `**`. */
export function filesMatching({ paths, budget }: IdeWorkspace, from: string, written: string): Entry[] {
  if (!/[*?]/.test(written)) {
    const file = paths.find(from, written, 'file');
    return file ? [file] : [];
  }
  const parts = pathFromRoot(from, written)?.split('/').map(fold) ?? [];
  if (parts.at(-1) === '**') parts.push('*');
  let entries = [paths.tree.root];
  for (const part of parts) {
    const reached = new Set<Entry>();
    for (const entry of entries) {
      if (entry.kind !== 'folder' || (part === '**' && reached.has(entry))) continue;
      const isPattern = /[*?]/.test(part);
      const candidates =
        part === '**' ? entry.descendants([entry]) : isPattern ? entry.children : entry.childrenLike(part);
      budget.spend(1 + candidates.length * (part.length + 10));
      for (const each of candidates) if (part === '**' || fits(part, fold(each.name))) reached.add(each);
    }
    entries = [...reached];
  }
  return entries.filter(({ kind }) => kind === 'file');
}
