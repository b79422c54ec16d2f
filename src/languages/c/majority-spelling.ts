import { compareText, groupBy, remember } from '../../collections.js';
import type { Misspelled, SpellingQuestion, Project, Use } from '../../language/language.js';
import { isUsuallyGenerated } from '../../language/generated.js';
import { QUORUM } from './inference.js';
import { DOUBTS, isGenerated } from './suppliers.js';

/** The files that spell a name one way. */
interface Camp {
  spelling: string;
  size: number;
  /** The first two by name, so that one is left when a file is not counted. */
  first: string[];
}

/** Equals go by spelling, so that the order in which files were read changes nothing. */
const bySize = (left: Camp, right: Camp): number =>
  right.size - left.size || compareText(left.spelling, right.spelling);

/** One count of the votes on a name, which serves every use of it. */
class Tally {
  private readonly camps = new Map<string, Camp>();
  private readonly ranked: Camp[];
  private readonly spellingsIn = new Map<string, Set<string>>();
  private readonly leaders = new Map<string, Camp[]>();

  constructor(uses: readonly Use[]) {
    for (const [spelling, alike] of groupBy(uses, ({ reference }) => reference.path)) {
      const files = [...new Set(alike.map(({ file }) => file.path))].sort();
      this.camps.set(spelling, { spelling, size: files.length, first: files.slice(0, 2) });
      for (const path of files) remember(this.spellingsIn, path, () => new Set()).add(spelling);
    }
    this.ranked = [...this.camps.values()].sort(bySize);
  }

  campWithout(path: string, spelling: string): Camp | undefined {
    const camp = this.camps.get(spelling);
    if (!camp || !this.spellingsIn.get(path)?.has(spelling)) return camp;
    return camp.size > 1
      ? { spelling, size: camp.size - 1, first: camp.first.filter((each) => each !== path) }
      : undefined;
  }

  /** The two largest camps of the other files. Only those that this file is in can lose their places. */
  leadersWithout(path: string): Camp[] {
    return remember(this.leaders, path, () =>
      this.ranked
        .slice(0, 2 + (this.spellingsIn.get(path)?.size ?? 0))
        .flatMap(({ spelling }) => this.campWithout(path, spelling) ?? [])
        .sort(bySize)
        .slice(0, 2),
    );
  }
}

const tallies = new WeakMap<readonly Use[], Tally>();

/** Holds a name that no table has against the rest of the tree. To respell one include is how a port begins. */
export function majoritySpelling(
  project: Project,
  { file, reference, others, isRespelled }: SpellingQuestion,
): Misspelled | undefined {
  if (isRespelled) return undefined;
  const tally = remember(tallies, others, () => new Tally(others));
  const [rival, runnerUp] = tally.leadersWithout(file.path);
  if (!rival || rival.size <= (tally.campWithout(file.path, reference.path)?.size ?? 0)) return undefined;
  if (isGenerated(project, file, reference.path, rival.spelling)) return undefined;

  const more = rival.size - 1;
  const where = `in ${rival.first[0]}${more === 0 ? '' : ` and ${more} more ${more === 1 ? 'file' : 'files'}`}`;
  const doubt = !runnerUp && rival.size >= QUORUM ? otherSupply(project, reference.path) : DOUBTS.fewUses;
  return { status: 'misspelled', rule: 'library-header-case', expected: rival.spelling, where, doubt };
}

/** Two libraries may each have a log.h in their own case, but hardly in the same folder. */
function otherSupply(project: Project, path: string): string | undefined {
  if (path.includes('/')) return undefined;
  if (isUsuallyGenerated(path.toLowerCase())) return DOUBTS.generated;
  return project.tree.unseenSubmodules().length > 0 ? DOUBTS.submodule : undefined;
}
