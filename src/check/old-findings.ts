import { groupBy, once } from '../collections.js';
import { identityOf, type RawFinding } from '../rules/finding.js';
import { splitLines } from '../text/lines.js';
import type { Project } from '../language/language.js';
import type { Entry } from '../tree/entry.js';

/** One version of a file, with its findings. */
export interface Version {
  project: Project;
  file: Entry;
  findings: readonly RawFinding[];
}

/** The findings that no earlier version had. Lines may move, but a further copy of an old finding is new. */
export function withoutOld(now: Version, earlier: readonly Version[]): RawFinding[] {
  const copiesIn = ({ project, file, findings }: Version): { finding: RawFinding; around(): string[] }[] => {
    const lines = once(() => splitLines(project.textOf(file) ?? ''));
    const around = (line = 0): string[] => [-2, -1, 0].map((step) => `${step} ${lines()[line + step]?.trim()}`);
    return findings.map((finding) => ({ finding, around: () => around(finding.line) }));
  };
  const olds = groupBy(earlier.flatMap(copiesIn), ({ finding }) => identityOf(finding));
  return [...groupBy(copiesIn(now), ({ finding }) => identityOf(finding))].flatMap(([identity, copies]) => {
    const old = olds.get(identity) ?? [];
    if (old.length > 0 && copies.length > old.length) {
      // The old copies are those that are between the same lines as before.
      const known = new Set(old.flatMap(({ around }) => around()));
      const similarity = ({ around }: (typeof copies)[number]): number =>
        around().filter((line) => known.has(line)).length;
      copies.sort((left, right) => similarity(right) - similarity(left));
    }
    return copies.slice(old.length).map(({ finding }) => finding);
  });
}
