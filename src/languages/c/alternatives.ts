// Code that tries several spellings of a name handles case on purpose.
import { groupBy } from '../../collections.js';
import type { Mention } from '../../language/language.js';
import { fold } from '../../tree/fold.js';
import { VARIED } from './platforms.js';

const byName = (mentions: Iterable<Mention>): Iterable<Mention[]> =>
  groupBy(mentions, ({ path }) => fold(path.replaceAll('\\', '/'))).values();
const differ = <Value>(values: Value[]): boolean => values.some((value) => value !== values[0]);

/** A probe is a test such as `__has_include`. Code that tests whether a header exists also builds without it. */
export function allowForProbes(mentions: readonly Mention[], probes: ReadonlySet<Mention>): void {
  if (probes.size === 0) return;
  for (const all of byName(mentions)) {
    const firstProbe = all.findIndex((mention) => probes.has(mention));
    const alike = firstProbe < 0 ? [] : all.slice(firstProbe);
    const triesSeveral = differ(alike.map(({ path }) => path));
    for (const mention of alike) Object.assign(mention, { optional: true, silenced: triesSeveral });
  }
}

/** `branches` has the number of the `#if` branch of each conditional include. */
export function allowForBranches(branches: ReadonlyMap<Mention, number>): void {
  if (branches.size < 2 || !differ([...branches.values()])) return;
  for (const alike of byName(branches.keys())) {
    if (!differ(alike.map(({ path }) => path)) || !differ(alike.map((mention) => branches.get(mention)))) continue;
    const servesLinux = alike.some(({ platform }) => !platform);
    for (const mention of alike) {
      // Linux has a line of its own, and only that one is judged.
      if (mention.platform && servesLinux) mention.silenced = true;
      mention.platform ??= VARIED;
    }
  }
}
