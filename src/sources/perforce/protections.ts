import type { P4Record } from './marshal.js';
import type { Perforce } from './p4.js';
import { matcherOf, partsOf, pathFrom } from './syntax.js';
import { keysFor } from './workspace.js';

// Protections hide files from every listing, with no message. Only the user's own lines tell of them.

/** The patterns below each folder that the user's protections hide. A folder may hold a `*`. */
export async function hiddenPaths(p4: Perforce): Promise<(folder: string) => string[]> {
  // It fails where the server has no protections.
  const [all, { caseHandling }] = await Promise.all([
    p4.stats({ args: ['protects'], tolerates: () => true }),
    p4.info(),
  ]);
  const keyOf = keysFor(caseHandling);
  // A right such as "=write" neither hides a file nor shows one.
  const lines = all.filter(({ perm }) => !perm!.startsWith('='));
  const isHidden = (pattern: string): boolean => {
    const example = keyOf(pattern.replace(/\.\.\.|\*/g, '\u0001'));
    const decisive = lines.findLast(({ depotFile }) => matcherOf(keyOf(depotFile!)).test(example));
    return lines.length > 0 && (!decisive || decisive.unmap !== undefined);
  };
  const within = (folder: string, { depotFile }: P4Record): string[] => {
    const [own, theirs] = [partsOf(folder), partsOf(depotFile!)];
    const parts: string[] = [];
    for (const [index, part] of own.entries()) {
      const other = theirs[index];
      if (other?.includes('...')) return [pathFrom([...parts, ...own.slice(index), ...theirs.slice(index)])];
      const narrower = part.includes('*') ? other : part;
      if (!narrower || ![part, other].every((each) => each && matcherOf(keyOf(each)).test(keyOf(narrower)))) return [];
      parts.push(narrower);
    }
    return theirs.length > own.length ? [pathFrom([...parts, ...theirs.slice(own.length)])] : [];
  };
  const exclusions = lines.filter(({ unmap }) => unmap !== undefined);
  return (folder) =>
    isHidden(`${folder}/...`)
      ? [`${folder}/...`]
      : [...new Set(exclusions.flatMap((line) => within(folder, line)))].filter(isHidden);
}
