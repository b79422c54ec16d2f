// The part of a text report that stands between the findings and the last line.
import { compareText, groupBy } from '../collections.js';
import { isGuess, type Finding } from '../rules/finding.js';
import { counted, printable } from '../text/printable.js';

const MAX_FOLDERS = 10;
const MAX_MISSING_DIRS = 5;

type FindingGroup = [name: string, findings: readonly Finding[]];

const largestFirst = (groups: Iterable<FindingGroup>): FindingGroup[] =>
  [...groups].sort((left, right) => right[1].length - left[1].length || compareText(left[0], right[0]));

function table(title: string, groups: readonly FindingGroup[]): string[] {
  const width = Math.max(...groups.map(([, findings]) => String(findings.length).length));
  return [title, ...groups.map(([name, { length }]) => `  ${String(length).padStart(width)}  ${printable(name)}`)];
}

/** Splits a folder's findings by the next name in their paths. `folder/*` stands for the files in the folder itself. */
function split([folder, findings]: FindingGroup): FindingGroup[] {
  const nextFolder = ({ path }: Finding): string => {
    const slash = path.indexOf('/', folder.length);
    return slash < 0 ? `${folder}*` : path.slice(0, slash + 1);
  };
  return largestFirst(groupBy(findings, nextFolder));
}

/** A folder that has most of the findings says little, so its subfolders stand in its place. */
function byFolder(findings: readonly Finding[]): FindingGroup[] {
  let groups = split(['', findings]);
  while (groups[0]![1].length > findings.length / 2 && groups[0]![0].endsWith('/'))
    groups = largestFirst([...split(groups[0]!), ...groups.slice(1)]);
  if (groups.length <= MAX_FOLDERS) return groups;
  const rest = groups.splice(MAX_FOLDERS - 1);
  return [...groups, [`in ${rest.length} other folders`, rest.flatMap(([, each]) => each)]];
}

export function countLines(findings: readonly Finding[]): string[] {
  const byRule = largestFirst(groupBy(findings, ({ rule, severity }) => `${rule} (${severity})`));
  return [...table('By rule:', byRule), ...table('By folder:', byFolder(findings))];
}

/** Names each include directory that would settle some warnings, if it were declared. */
export function missingDirLines(findings: readonly Finding[]): string[] {
  const open = findings.filter(({ missingDir }) => missingDir !== undefined);
  if (open.length === 0) return [];
  const groups = largestFirst(groupBy(open, ({ missingDir }) => missingDir || '.'));
  const rest = groups.splice(MAX_MISSING_DIRS);
  if (rest.length > 0) groups.push([`for ${rest.length} more`, rest.flatMap(([, each]) => each)]);
  return [
    ...table('These warnings are guesses because nothing declares their include directory:', groups),
    'If the compiler searches such a directory, add it to "includeDirs" in .casegate.json.',
  ];
}

export function suggestionLines(findings: readonly Finding[]): string[] {
  const { length } = findings.filter(isGuess);
  return length > 0 ? [`With the option --unsafe, fix also applies ${counted(length, 'suggestion')}.`] : [];
}
