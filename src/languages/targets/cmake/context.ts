import type { SourceTree } from '../script/source-tree.js';
import type { Origin } from '../target.js';
import type { Directory, Model } from './model.js';
import type { CMakeScope } from './scope.js';

/** What a command can read and change. */
export interface Context {
  readonly sources: SourceTree;
  readonly scope: CMakeScope;
  readonly model: Model;
  readonly directory: Directory;
}

/** Does what a CMake command does, given its expanded arguments. */
export type Handler = (context: Context, words: string[], origin: Origin) => void;

/** The words after each keyword. Those before any keyword are under the empty string. */
export function byKeyword(words: readonly string[], isKeyword: (word: string) => boolean): Map<string, string[]> {
  let group: string[] = [];
  const groups = new Map([['', group]]);
  for (const word of words) {
    if (isKeyword(word)) groups.set(word, (group = groups.get(word) ?? []));
    else group.push(word);
  }
  return groups;
}

export const looksLikeKeyword = (word: string): boolean => /^[A-Z][A-Z_]{2,}$/.test(word);

/** The word after a keyword. */
export function after(words: readonly string[], keyword: string): string | undefined {
  const at = words.indexOf(keyword);
  return at < 0 ? undefined : words[at + 1];
}
