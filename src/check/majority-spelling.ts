import { groupBy } from '../collections.js';
import { languageOf } from '../languages/index.js';
import type { Contents } from './contents.js';
import type { Resolved, TreeProject } from './project.js';
import type { RawFinding } from '../rules/finding.js';
import { located, misspelling } from '../rules/references.js';
import type { Use } from '../language/language.js';
import type { Entry } from '../tree/entry.js';
import { fold } from '../tree/fold.js';
import { nameOf } from '../tree/paths.js';
import type { NewUse } from './reference-findings.js';

export const followsMajority = ({ resolution }: Resolved): boolean =>
  resolution.status === 'external' && !!resolution.followsMajority;

const nameUsed = ({ reference }: Use): string => fold(reference.path);
const disagree = (uses: readonly Use[]): boolean => uses.some((use) => use.reference.path !== uses[0]!.reference.path);

/** Compares each new name from outside the tree with the way that the rest of the tree spells it. */
export async function minoritySpellings(
  tip: TreeProject,
  contents: Contents,
  newUses: readonly NewUse[],
  /** The files that may use these names, if the caller knows them. */
  knownUsers?: readonly Entry[],
): Promise<RawFinding[]> {
  const asked = groupBy(newUses.filter(followsMajority), nameUsed);
  if (asked.size === 0) return [];
  const files = knownUsers ?? (await usersOfDisputedNames(tip, contents, asked));
  await contents.scan(files);
  const written = files.flatMap((file) =>
    tip
      .scanOf(file)
      .references.map((reference) => ({ file, reference }))
      .filter((use) => asked.has(nameUsed(use))),
  );
  // Nearly always all agree, and then nothing needs resolving.
  const disputed = [...groupBy(written, nameUsed).values()].filter(disagree).flat();
  const external = await contents.map([...new Set(disputed.map(({ file }) => file))], (file) =>
    tip.resolveAll(file).filter(followsMajority),
  );
  const counts = new Set(external.flat().map(({ reference }) => reference));
  const users = disputed.filter(({ reference }) => counts.has(reference));

  // All the uses of a name share one list of other uses, which is then counted once.
  const spellings = [...groupBy(users, nameUsed)]
    .filter(([, others]) => disagree(others))
    .flatMap(([name, others]) => asked.get(name)!.map((use) => ({ ...use, others })));
  const findings = await contents.map(spellings, (question) => {
    const { file, reference } = question;
    const answer = languageOf(file)!.majoritySpelling?.(tip, question);
    return answer ? [located(file.path, reference, misspelling(reference, answer))] : [];
  });
  return findings.flat();
}

async function usersOfDisputedNames(
  tip: TreeProject,
  contents: Contents,
  asked: ReadonlyMap<string, readonly Use[]>,
): Promise<Entry[]> {
  const paths = [...asked.values()].flat().map(({ reference }) => reference.path);
  const names = (await contents.otherSpellersOf(tip.tree, paths))
    .flatMap((file) => tip.scanOf(file).references)
    .filter(({ path }) => asked.get(fold(path))?.some(({ reference }) => reference.path !== path))
    .map(({ path }) => nameOf(path));
  const [files] = await contents.map([names], () => contents.referrersOf(tip.tree, names));
  return files!.filter(({ path }) => !tip.config.ignore.covers(path));
}
