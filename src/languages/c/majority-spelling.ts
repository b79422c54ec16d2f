import { compareText, groupBy, remember } from '../../collections.js';
import type { Misspelled, SpellingQuestion, Project, Use } from '../../language/language.js';
import { isUsuallyGenerated } from '../../language/generated.js';
import { QUORUM } from './inference.js';
import { DOUBTS, isGenerated } from './suppliers.js';

/** The files that spell a name one way. */
interface SpellingGroup {
  spelling: string;
  size: number;
  /** The first two files by name, so that one is left when a file is not counted. */
  first: string[];
}

/** Groups of equal size are ordered by spelling, so that the order in which files were read changes nothing. */
const bySize = (left: SpellingGroup, right: SpellingGroup): number =>
  right.size - left.size || compareText(left.spelling, right.spelling);

/** How many files use each spelling of one name. It is counted once, for all uses of the name. */
class SpellingCounts {
  private readonly groups = new Map<string, SpellingGroup>();
  private readonly ranked: SpellingGroup[];
  private readonly spellingsIn = new Map<string, Set<string>>();
  private readonly largest = new Map<string, SpellingGroup[]>();

  constructor(uses: readonly Use[]) {
    for (const [spelling, alike] of groupBy(uses, ({ reference }) => reference.path)) {
      const files = [...new Set(alike.map(({ file }) => file.path))].sort();
      this.groups.set(spelling, { spelling, size: files.length, first: files.slice(0, 2) });
      for (const path of files) remember(this.spellingsIn, path, () => new Set()).add(spelling);
    }
    this.ranked = [...this.groups.values()].sort(bySize);
  }

  groupWithout(path: string, spelling: string): SpellingGroup | undefined {
    const group = this.groups.get(spelling);
    if (!group || !this.spellingsIn.get(path)?.has(spelling)) return group;
    return group.size > 1
      ? { spelling, size: group.size - 1, first: group.first.filter((each) => each !== path) }
      : undefined;
  }

  /** The two largest groups of the other files. Only the groups that hold this file can fall in rank. */
  largestWithout(path: string): SpellingGroup[] {
    return remember(this.largest, path, () =>
      this.ranked
        .slice(0, 2 + (this.spellingsIn.get(path)?.size ?? 0))
        .flatMap(({ spelling }) => this.groupWithout(path, spelling) ?? [])
        .sort(bySize)
        .slice(0, 2),
    );
  }
}

const countsByUses = new WeakMap<readonly Use[], SpellingCounts>();

/**
 * Compares a name that no table has with its spelling in the rest of the tree. A respelled include passes, since a port
 * begins that way.
 */
export function majoritySpelling(
  project: Project,
  { file, reference, others, isRespelled }: SpellingQuestion,
): Misspelled | undefined {
  if (isRespelled) return undefined;
  const counts = remember(countsByUses, others, () => new SpellingCounts(others));
  const [majority, second] = counts.largestWithout(file.path);
  if (!majority || majority.size <= (counts.groupWithout(file.path, reference.path)?.size ?? 0)) return undefined;
  if (isGenerated(project, file, reference.path, majority.spelling)) return undefined;

  const more = majority.size - 1;
  const where = `in ${majority.first[0]}${more === 0 ? '' : ` and ${more} more ${more === 1 ? 'file' : 'files'}`}`;
  const doubt = !second && majority.size >= QUORUM ? otherSupplierDoubt(project, reference.path) : DOUBTS.fewUses;
  return { status: 'misspelled', rule: 'library-header-case', expected: majority.spelling, where, doubt };
}

/** Two libraries may each have a log.h in their own case, but hardly in the same folder. */
function otherSupplierDoubt(project: Project, path: string): string | undefined {
  if (path.includes('/')) return undefined;
  if (isUsuallyGenerated(path.toLowerCase())) return DOUBTS.generated;
  return project.tree.unseenSubmodules().length > 0 ? DOUBTS.submodule : undefined;
}
