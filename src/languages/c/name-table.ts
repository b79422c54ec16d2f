import { groupBy, remember } from '../../collections.js';

const NONE: readonly string[] = [];

/** Thousands of ASCII names. A commit asks about a few, so they are indexed one first letter at a time. */
export class NameTable {
  private readonly byLetter = new Map<string, Map<string, string[]>>();

  /** `text` has the names between spaces. Those that are `excluded` must be in lower case. */
  constructor(
    private readonly text: string,
    private readonly excluded: readonly string[] = [],
  ) {}

  has(name: string): boolean {
    return this.like(name.toLowerCase()).includes(name);
  }

  /** The names with this fold, in their order. */
  like(folded: string): readonly string[] {
    const letter = folded.charAt(0);
    return remember(this.byLetter, letter, () => this.namesStartingWith(letter)).get(folded) ?? NONE;
  }

  private namesStartingWith(letter: string): Map<string, string[]> {
    const names = /\w/.test(letter) ? this.text.match(new RegExp(`(?<!\\S)${letter}\\S*`, 'gi')) : undefined;
    const byFold = groupBy(new Set(names), (name) => name.toLowerCase());
    for (const name of this.excluded) byFold.delete(name);
    return byFold;
  }
}
