import { groupBy } from '../collections.js';
import { isIgnoreFile } from '../language/ignore-files.js';
import { isIncludable } from '../language/source-names.js';
import type { Config } from '../config/config.js';
import { languageOf } from '../languages/index.js';
import { isBuildFile } from '../languages/targets/index.js';
import type { Shortcuts, Step } from '../check/shortcuts.js';
import type { RawFinding } from '../rules/finding.js';
import type { TreeDiff } from '../tree/diff.js';
import type { Entry } from '../tree/entry.js';
import { fold } from '../tree/fold.js';
import { ancestorsOf, nameOf, parentOf } from '../tree/paths.js';
import { minoritySpellings, followsMajority } from '../check/majority-spelling.js';
import { pathFindingsIn } from '../check/path-findings.js';
import { newFindingsIn, type NewUse } from '../check/reference-findings.js';
import { checkWithinLimits } from '../check/within-limits.js';

interface Dispute {
  users: string[];
  findings: RawFinding[];
}

/** Every finding of a tree, grouped by what each depends on. Plain JSON. */
export interface FullResult {
  ofPaths: RawFinding[];
  ofFiles: RawFinding[];
  /** The files with a reference that `dependsOnTree`. */
  volatile: string[];
  /** For each name from outside the tree, folded: its only spelling, or the files that disagree. Some may be out of use. */
  spellings: [name: string, outcome: string | Dispute][];
}

export const EMPTY_RESULT: FullResult = { ofPaths: [], ofFiles: [], volatile: [], spellings: [] };

/**
 * The full result of `after`, from that of `before`. Only what the difference can affect is checked again.
 * `lost` has the files of `before` whose content can no longer be read.
 */
export async function advance(
  fullResult: FullResult,
  step: Step,
  shortcuts: Shortcuts,
  lost: readonly Entry[] = [],
): Promise<FullResult> {
  const { after, diff } = step;
  // An edit that changes no reference may still have moved a finding to another line.
  const users = fullResult.spellings.flatMap(([, outcome]) => (isDispute(outcome) ? outcome.users : []));
  const withPositions = new Set([...fullResult.ofFiles.map(({ path }) => path), ...users]);
  const candidates = await shortcuts.candidates({ ...step, isFullCheck: true });
  const mayMatter = (file: Entry): boolean => isBuildFile(file) || isIgnoreFile(file);
  // A lost file's old content counts as empty, so the removal of its last include would look like no change.
  const mayHaveLostIncludes = lost.some(({ name }) => isIncludable(name));
  const isReshaped =
    candidates.length + diff.added.length + diff.removed.length > 0 ||
    diff.modified.some(mayMatter) ||
    mayHaveLostIncludes;
  const volatile = isReshaped ? [...fullResult.volatile, ...users].flatMap((path) => after.tree.get(path) ?? []) : [];
  const files = [
    ...new Set([...candidates, ...volatile, ...diff.modified.filter(({ path }) => withPositions.has(path))]),
  ];
  const stale = new Set([...files, ...diff.removed].map(({ path }) => path));
  const { findings, uses, volatile: stillVolatile } = await judge(files, step);
  const folders = foldersToJudge(fullResult, diff, after.config);
  return {
    ofPaths: [
      ...fullResult.ofPaths.filter(({ path }) => !folders.has(parentOf(path))),
      ...pathFindingsIn(after.tree, folders, after.config),
    ],
    ofFiles: [...fullResult.ofFiles.filter(({ path }) => !stale.has(path)), ...findings],
    volatile: [...fullResult.volatile.filter((path) => !stale.has(path)), ...stillVolatile],
    spellings: await advanceSpellings(new Map(fullResult.spellings), uses, stale, step),
  };
}

export function findingsOf({ ofPaths, ofFiles, spellings }: FullResult): RawFinding[] {
  return [...ofPaths, ...ofFiles, ...spellings.flatMap(([, outcome]) => (isDispute(outcome) ? outcome.findings : []))];
}

/** The folders with added or removed names. Also those above them with a finding: its advice depends on what is inside. */
function foldersToJudge({ ofPaths }: FullResult, { added, removed }: TreeDiff, config: Config): Set<string> {
  const withNewNames = [...new Set([...added, ...removed].map(({ path }) => parentOf(path)))];
  const withFindings = new Set(ofPaths.map(({ path }) => parentOf(path)));
  // Whether a folder must be in lower case also depends on what is inside.
  const mayDiffer = (folder: string): boolean => withFindings.has(folder) || !config.lowerCase.isEmpty;
  return new Set([...withNewNames, ...withNewNames.flatMap(ancestorsOf).filter(mayDiffer)]);
}

const isDispute = (outcome: string | Dispute): outcome is Dispute => typeof outcome !== 'string';
const byName = (uses: readonly NewUse[]): Map<string, NewUse[]> =>
  groupBy(uses, ({ reference }) => fold(reference.path));
const allSpell = (uses: readonly NewUse[], spelling: string): boolean =>
  uses.every(({ reference }) => reference.path === spelling);

async function judge(
  files: readonly Entry[],
  { after, contents }: Step,
): Promise<{ findings: RawFinding[]; uses: NewUse[]; volatile: string[] }> {
  const chosen = files.filter((file) => languageOf(file) && !after.config.ignore.covers(file.path));
  const results = await checkWithinLimits(after, contents, chosen, (file) => {
    const { findings, newUnresolved } = newFindingsIn(after, file, []);
    const uses = newUnresolved.filter(followsMajority);
    const { dependsOnTree } = languageOf(file)!;
    const isVolatile = dependsOnTree && after.scanOf(file).references.some((each) => dependsOnTree(after, file, each));
    const volatile = isVolatile ? [file.path] : [];
    return findings.length + uses.length + volatile.length > 0 ? { findings, uses, volatile } : undefined;
  });
  const outcomes = results.filter((outcome) => outcome !== undefined);
  return {
    findings: outcomes.flatMap(({ findings }) => findings),
    uses: outcomes.flatMap(({ uses }) => uses),
    volatile: outcomes.flatMap(({ volatile }) => volatile),
  };
}

/** The other files that use a name are read only if its majority spelling may have changed. */
async function advanceSpellings(
  spellings: Map<string, string | Dispute>,
  fresh: readonly NewUse[],
  stale: ReadonlySet<string>,
  step: Step,
): Promise<FullResult['spellings']> {
  const { after, contents } = step;
  const freshByName = byName(fresh);
  const reopened = new Set<string>();
  for (const [name, outcome] of spellings) {
    const uses = freshByName.get(name) ?? [];
    const holds = isDispute(outcome)
      ? uses.length === 0 && !outcome.users.some((path) => stale.has(path))
      : allSpell(uses, outcome);
    if (!holds) reopened.add(name);
  }
  const [referrers = []] = await contents.map([[...reopened].map(nameOf)], (names) =>
    contents.referrersOf(after.tree, names),
  );
  const { uses: unchanged } = await judge(
    referrers.filter(({ path }) => !stale.has(path)),
    step,
  );
  for (const name of reopened) spellings.delete(name);

  for (const [name, uses] of byName([...fresh, ...unchanged])) {
    // For any other name, the referrers hold only some of its uses.
    if (spellings.has(name)) continue;
    const spelling = uses[0]!.reference.path;
    if (allSpell(uses, spelling)) spellings.set(name, spelling);
    else {
      const users = [...new Set(uses.map(({ file }) => file))];
      const findings = await minoritySpellings(after, contents, uses, users);
      spellings.set(name, { users: users.map(({ path }) => path), findings });
    }
  }
  return [...spellings];
}
