import { pushTo } from '../../collections.js';
import { fold } from '../../tree/fold.js';
import { ancestorsOf } from '../../tree/paths.js';
import { loadConfig, type ConfigChoice } from '../load-config.js';
import type { Outcome, Session } from '../session.js';
import type { RefUpdate } from './push.js';

// Git stores a ref as a file. So a clone on Windows or macOS cannot hold two refs that differ only by case.

export interface RefCollision extends RefUpdate {
  /** The ref that was there first. */
  other: string;
  /** The new ref, or its folder, and how the other ref spells that. */
  written: string;
  taken: string;
}

/** The ref's folders below refs/heads or refs/tags, and then the ref. */
const levelsOf = (ref: string): string[] =>
  /^refs\/(heads|tags)\//.test(ref)
    ? [ref, ...ancestorsOf(ref)].filter((level) => level.split('/').length > 2).reverse()
    : [];

/** The new refs that add a second spelling of a ref or of a folder. A spelling that is in use already is not new. */
export function findRefCollisions(updates: readonly RefUpdate[], existing: readonly string[]): RefCollision[] {
  const created = updates.filter(({ oldId }) => oldId === undefined);
  if (created.length === 0) return [];
  const spellings = new Map<string, { level: string; ref: string }[]>();
  const isKnown = (level: string): boolean => !!spellings.get(fold(level))?.some((each) => each.level === level);
  const add = (ref: string): void => {
    for (const level of levelsOf(ref)) if (!isKnown(level)) pushTo(spellings, fold(level), { level, ref });
  };
  existing.forEach(add);
  return created.flatMap((update) => {
    const written = levelsOf(update.ref).find((level) => spellings.has(fold(level)) && !isKnown(level));
    if (written === undefined) {
      add(update.ref);
      return [];
    }
    const { level, ref } = spellings.get(fold(written))![0]!;
    return { ...update, written, taken: level, other: ref };
  });
}

/** The rule's level comes from the configuration at the new ref, as for the other rules. */
export async function refCollisionOutcomes(
  { repository }: Session,
  collisions: readonly RefCollision[],
  choice: ConfigChoice,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const { ref, newId, other, written, taken } of collisions) {
    const tipId = await repository.findCommit(newId);
    const tip = tipId ? await repository.commit(tipId) : repository.snapshot();
    const severity = (await loadConfig(tip, choice)).levelOf('ref-collision', false, '');
    if (severity === 'off') continue;
    const message = `"${written}" differs only by case from "${taken}"${taken === other ? '' : `, the folder of ${other}`}`;
    const advice = 'A clone on Windows or macOS cannot hold both.';
    const findings = [{ rule: 'ref-collision', severity, path: ref, target: other, message, advice, ref } as const];
    outcomes.push({ findings, tip, tipId });
  }
  return outcomes;
}
