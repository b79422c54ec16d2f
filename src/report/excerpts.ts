import { groupBy } from '../collections.js';
import type { Finding } from '../rules/finding.js';
import { decode } from '../text/decode.js';
import { splitLines } from '../text/lines.js';
import { ancestorsOf } from '../tree/paths.js';
import type { Snapshot } from '../tree/snapshot.js';

/** The most causes that a text report shows. */
export const MAX_SHOWN = 20;

/** A folder in the wrong case is one cause, whichever of its files are named. */
function causeOf({ rule, cause, missingDir, target, written, expected, suggestion, path }: Finding): string {
  if (missingDir !== undefined) return `${missingDir}/`;
  if (rule !== 'reference-case' || !target || !written || !expected)
    return cause ?? target ?? expected ?? suggestion ?? path;
  const [was, is] = [written, expected].map((text) => text.split(/[\\/]+/).reverse()) as [string[], string[]];
  const rightNames = was.findIndex((name, at) => name !== is[at]);
  return ancestorsOf(target)[rightNames - 1] || target;
}

/** What the text report shows: an entry for each cause. If there are too many, errors and large ones come first. */
export function shownGroups(findings: readonly Finding[]): Finding[][] {
  const keyOf = (finding: Finding): string =>
    [finding.ref, finding.rule, finding.severity, causeOf(finding)].join('\0');
  const groups = [...groupBy(findings, keyOf).values()];
  if (groups.length <= MAX_SHOWN) return groups;
  const rank = (group: Finding[]): number => (group[0]!.severity === 'error' ? findings.length : 0) + group.length;
  return groups.sort((left, right) => rank(right) - rank(left)).slice(0, MAX_SHOWN);
}

/** Sets `sourceLine` on these findings. */
export async function attachSourceLines(findings: readonly Finding[], snapshot: Snapshot): Promise<void> {
  const byPath = groupBy(
    findings.filter(({ line }) => line !== undefined),
    ({ path }) => path,
  );
  await snapshot.read(
    [...byPath.keys()].flatMap((path) => snapshot.tree.get(path) ?? []),
    (file, content) => {
      const lines = typeof content === 'string' ? [] : splitLines(decode(content).text);
      for (const finding of byPath.get(file.path)!) finding.sourceLine = lines[finding.line! - 1];
    },
  );
}
