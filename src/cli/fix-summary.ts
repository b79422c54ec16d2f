import type { Plan } from '../fix/draft.js';
import { MAX_SHOWN } from '../report/excerpts.js';
import { compareFindings, isGuess, replacementOf, type Finding, type Rename } from '../rules/finding.js';
import { counted } from '../text/printable.js';
import { nameOf } from '../tree/paths.js';

const editLines = (findings: readonly Finding[]): string[] =>
  findings
    .toSorted(compareFindings)
    .map((each) => `${each.path}:${each.line}  ${each.written} -> ${replacementOf(each)}`);

const cutShort = (lines: string[]): string[] =>
  lines.length > MAX_SHOWN ? [...lines.slice(0, MAX_SHOWN), '...'] : lines;

/** One line for each rename, except that several renames to lower case share a line. */
function renameLines(renames: readonly Rename[]): string[] {
  const isLowering = ({ from, to }: Rename): boolean =>
    from.toLowerCase() === to.toLowerCase() && !/\p{Lu}/u.test(nameOf(to).replace(/\.S$/, ''));
  const lowered = renames.filter(isLowering).length;
  const listed = lowered > 1 ? renames.filter((rename) => !isLowering(rename)) : renames;
  return [
    ...(lowered > 1
      ? [`${lowered} names are now in lower case. Check any file of a kind that casegate does not read.`]
      : []),
    ...listed.map(({ from, to }) => `${from} -> ${to}`),
  ];
}

/** What a plan has done. `where` says where it was written. */
export function summaryOf({ added, renames, respellings, fixed, left }: Plan, where: string): string[] {
  const sure = fixed.filter((finding) => !isGuess(finding));
  const guesses = fixed.filter(isGuess);
  const files = new Set(sure.map(({ path }) => path));
  const done = [
    added.length > 0 && `added ${counted(added.length, 'file')}`,
    renames.length > 0 && `made ${counted(renames.length, 'rename')}`,
    sure.length > 0 && `fixed ${counted(sure.length, 'reference')} in ${counted(files.size, 'file')}`,
    guesses.length > 0 && `applied ${counted(guesses.length, 'suggestion')}`,
  ].filter(Boolean);
  const lines = [
    ...respellings.map(({ from, to }) => `On disk, ${from} is now spelled ${to}, as in Git.`),
    ...added.map(({ path }) => `+ ${path}`),
    ...renameLines(renames),
    ...cutShort(editLines(sure)),
    // All of these are listed, since the user has to review them.
    ...(guesses.length > 0
      ? ['These are guesses. Check each one:', ...editLines(guesses).map((line) => `  ${line}`)]
      : []),
    ...(done.length > 0 ? [`${done.join(' and ').replace(/^./, (letter) => letter.toUpperCase())}, ${where}.`] : []),
  ];
  if (left.length > 0) return lines.length > 0 ? [...lines, ''] : [];
  return lines.length > 0 ? lines : ['Nothing to fix.'];
}
