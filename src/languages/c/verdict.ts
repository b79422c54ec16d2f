// The table of verdicts, as docs/includes.md shows it.
import { groupBy } from '../../collections.js';
import type { Search, Support } from './search.js';

/** From the mildest to the gravest. */
const VERDICTS = ['outside', 'fine', 'guess', 'ambiguous', 'error'] as const;
export type Verdict = (typeof VERDICTS)[number];

interface VerdictRow {
  windows: 'A' | 'nothing';
  linux: 'A' | 'B' | 'nothing';
  /** How the folder of A is known to be on the path. By default, in any way. */
  folder?: readonly Support[];
  verdict: Verdict;
}

const TABLE: readonly VerdictRow[] = [
  { windows: 'A', linux: 'A', verdict: 'fine' },
  { windows: 'A', linux: 'nothing', folder: ['own', 'declared', 'inferred'], verdict: 'error' },
  { windows: 'A', linux: 'nothing', folder: ['weak'], verdict: 'guess' },
  { windows: 'A', linux: 'B', verdict: 'ambiguous' },
  { windows: 'nothing', linux: 'nothing', verdict: 'outside' },
];

export function verdictOf({ windows, linux }: Search): Verdict {
  const opens = !linux ? 'nothing' : linux.match.entry.path === windows?.match.entry.path ? 'A' : 'B';
  return TABLE.find(
    (row) =>
      row.windows === (windows ? 'A' : 'nothing') &&
      row.linux === opens &&
      (row.folder?.includes(windows!.support) ?? true),
  )!.verdict;
}

/** The search with the gravest verdict. An include must work for every target that compiles it. */
export function gravest(searches: readonly Search[]): Search {
  const gravity = (search: Search): number => VERDICTS.indexOf(verdictOf(search));
  return searches.reduce((one, other) => (gravity(other) > gravity(one) ? other : one));
}

/** Whether some build system finds the include for all of its targets. Another one may never run on Linux. */
export function worksInOneBuild(searches: readonly Search[]): boolean {
  const found = searches.filter(({ windows }) => windows);
  return [...groupBy(found, ({ path }) => path?.buildSystem).values()].some((ofOne) =>
    ofOne.every(({ linux }) => linux),
  );
}
