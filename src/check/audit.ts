import type { NameCache } from '../cache/name-cache.js';
import { candidateFiles } from '../change/candidates.js';
import { referrersOf } from '../change/referrers.js';
import { groupBy } from '../collections.js';
import { languageOf } from '../languages/index.js';
import type { TreeProject } from '../project/project.js';
import type { Contents } from '../project/contents.js';
import type { Fault } from '../rules/finding.js';
import type { TreeDiff } from '../tree/diff.js';
import type { Entry } from '../tree/entry.js';
import { fold, nameKey } from '../tree/fold.js';
import { ancestorsOf, nameOf, parentOf } from '../tree/paths.js';
import { consensusFaults, isPolled } from './consensus.js';
import { pathFaultsIn } from './path-faults.js';
import { newFaultsIn, type NewUse } from './reference-faults.js';

interface Dispute {
  voters: string[];
  faults: Fault[];
}

/** Every fault of a tree, parted by what each depends on. Plain JSON. */
export interface Audit {
  ofPaths: Fault[];
  ofFiles: Fault[];
  /** For each name from outside the tree, folded: its only spelling, or who disagrees. Some may be out of use. */
  polls: [name: string, outcome: string | Dispute][];
}

export const EMPTY_AUDIT: Audit = { ofPaths: [], ofFiles: [], polls: [] };

export interface Step {
  before: TreeProject;
  after: TreeProject;
  diff: TreeDiff;
  contents: Contents;
  cache: () => Promise<NameCache>;
}

/** The audit of `after`, from that of `before`: only what the difference can affect is judged again. */
export async function advance(audit: Audit, step: Step): Promise<Audit> {
  const { after, diff } = step;
  // An edit that changes no reference may still have moved a fault to another line.
  const voters = audit.polls.flatMap(([, outcome]) => (isDispute(outcome) ? outcome.voters : []));
  const placed = new Set([...audit.ofFiles.map(({ path }) => path), ...voters]);
  const files = [
    ...new Set([...(await candidateFiles(step)), ...diff.modified.filter(({ path }) => placed.has(path))]),
  ];
  const stale = new Set([...files, ...diff.removed].map(({ path }) => path));
  const { faults, uses } = await judge(files, step);
  const folders = foldersToJudge(audit, diff);
  return {
    ofPaths: [
      ...audit.ofPaths.filter(({ path }) => !folders.has(parentOf(path))),
      ...pathFaultsIn(after.tree, folders, after.config),
    ],
    ofFiles: [...audit.ofFiles.filter(({ path }) => !stale.has(path)), ...faults],
    polls: await advancePolls(new Map(audit.polls), uses, stale, step),
  };
}

export function faultsOf({ ofPaths, ofFiles, polls }: Audit): Fault[] {
  return [...ofPaths, ...ofFiles, ...polls.flatMap(([, outcome]) => (isDispute(outcome) ? outcome.faults : []))];
}

/** Those whose names came or went, and those above them with a fault: the advice on a collision depends on what is inside. */
function foldersToJudge({ ofPaths }: Audit, { added, removed }: TreeDiff): Set<string> {
  const reshaped = [...new Set([...added, ...removed].map(({ path }) => parentOf(path)))];
  const faulty = new Set(ofPaths.map(({ path }) => parentOf(path)));
  return new Set([...reshaped, ...reshaped.flatMap(ancestorsOf).filter((folder) => faulty.has(folder))]);
}

const isDispute = (outcome: string | Dispute): outcome is Dispute => typeof outcome !== 'string';
const byName = (uses: readonly NewUse[]): Map<string, NewUse[]> =>
  groupBy(uses, ({ reference }) => fold(reference.path));
const allSpell = (uses: readonly NewUse[], spelling: string): boolean =>
  uses.every(({ reference }) => reference.path === spelling);

async function judge(files: readonly Entry[], { after, contents }: Step): Promise<{ faults: Fault[]; uses: NewUse[] }> {
  const chosen = files.filter((file) => languageOf(file) && !after.config.ignore.covers(file.path));
  await contents.scan(chosen);
  const results = await contents.map(chosen, (file) => {
    const { faults, newUnresolved } = newFaultsIn(after, file, []);
    const uses = newUnresolved.filter(isPolled);
    return faults.length + uses.length > 0 ? { faults, uses } : undefined;
  });
  const outcomes = results.filter((outcome) => outcome !== undefined);
  return { faults: outcomes.flatMap(({ faults }) => faults), uses: outcomes.flatMap(({ uses }) => uses) };
}

/** The other files that use a name are read only if the vote on it may have changed. */
async function advancePolls(
  polls: Map<string, string | Dispute>,
  fresh: readonly NewUse[],
  stale: ReadonlySet<string>,
  step: Step,
): Promise<Audit['polls']> {
  const { after, contents } = step;
  const freshByName = byName(fresh);
  const reopened = new Set<string>();
  for (const [name, outcome] of polls) {
    const uses = freshByName.get(name) ?? [];
    const holds = isDispute(outcome)
      ? uses.length === 0 && !outcome.voters.some((path) => stale.has(path))
      : allSpell(uses, outcome);
    if (!holds) reopened.add(name);
  }
  const keys = new Set([...reopened].map((name) => nameKey(nameOf(name))));
  const referrers = keys.size > 0 ? await referrersOf(keys, after.tree, contents, await step.cache()) : [];
  const { uses: standing } = await judge(
    referrers.filter(({ path }) => !stale.has(path)),
    step,
  );
  for (const name of reopened) polls.delete(name);

  for (const [name, uses] of byName([...fresh, ...standing])) {
    // What the referrers say of any other name is only a part of its votes.
    if (polls.has(name)) continue;
    const spelling = uses[0]!.reference.path;
    if (allSpell(uses, spelling)) polls.set(name, spelling);
    else {
      const voters = [...new Set(uses.map(({ file }) => file))];
      const faults = await consensusFaults(after, contents, uses, async () => voters);
      polls.set(name, { voters: voters.map(({ path }) => path), faults });
    }
  }
  return [...polls];
}
