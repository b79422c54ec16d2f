import { once } from '../../collections.js';

const NONE: readonly string[] = [];

/** Thousands of ASCII names. It is built with no loop of our own, which would take a commit several milliseconds. */
export class NameTable {
  private readonly names = once(() => this.text.trim().split(/\s+/));
  private readonly exact = once(() => this.without(new Set(this.names())));
  private readonly lowerCase = once(() => this.text.toLowerCase().trim().split(/\s+/));
  private readonly folded = once(() => this.without(new Set(this.lowerCase())));

  /** `text` has the names between spaces. Those that are `excluded` must be in lower case. */
  constructor(
    private readonly text: string,
    private readonly excluded: readonly string[] = [],
  ) {}

  has(name: string): boolean {
    return this.exact().has(name);
  }

  /** The names with this fold, in their order. */
  like(folded: string): readonly string[] {
    if (!this.folded().has(folded)) return NONE;
    const found = new Set<string>();
    for (let at = -1; (at = this.lowerCase().indexOf(folded, at + 1)) >= 0;) found.add(this.names()[at]!);
    return [...found];
  }

  private without(names: Set<string>): Set<string> {
    for (const name of this.excluded) names.delete(name);
    return names;
  }
}
