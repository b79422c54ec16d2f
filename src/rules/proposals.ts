import { encodePath } from '../text/path-bytes.js';
import type { Entry } from '../tree/entry.js';
import { fold } from '../tree/fold.js';
import { joinPath, parentOf } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import { canMerge } from './clashes.js';
import type { Finding } from './finding.js';

// Where a name itself is the problem, any other name will do. That choice is the user's, so ours is only proposed.

const OF_A_NAME = /^(path-collision|case-only-rename|windows-name|perforce-name|perforce-wildcard|name-too-long)$/;
const REFUSED = /[<>:"|?*\\@#%\0-\x1f\x7f\ud800-\udfff]|\.{3,}|^-|[ .]+$/gu;
const MAX_BYTES = 200;

/** The findings of this tree, with a `proposal` for each that a rename would fix. No two proposed names collide. */
export function withProposals(findings: readonly Finding[], tree: Tree): Finding[] {
  const chosen = new Map<string, string>();
  const given = new Set<string>();
  const freePathFor = (entry: Entry): string => {
    const folder = tree.folder(parentOf(entry.path))!;
    const [stem, extension] = acceptedName(entry);
    for (let number = 1; ; number++) {
      const name = `${stem}${number > 1 ? `_${number}` : ''}${extension}`;
      const path = joinPath(folder.path, name);
      if (folder.childrenLike(name).length > 0 || given.has(fold(path))) continue;
      given.add(fold(path));
      return path;
    }
  };
  return findings.map((finding) => {
    const { rule, path, target, rename } = finding;
    const entry = OF_A_NAME.test(rule) && !rename && tree.get(path);
    // Perforce also refuses a path for its length, and no single name causes that.
    if (!entry || (rule === 'perforce-name' && acceptedName(entry).join('') === entry.name)) return finding;
    if (rule === 'path-collision' && canMerge(entry, tree.get(target!)!))
      return { ...finding, proposal: { from: path, to: target! } };
    if (!chosen.has(path)) chosen.set(path, freePathFor(entry));
    return { ...finding, proposal: { from: path, to: chosen.get(path)! } };
  });
}

/** The stem and the extensions, between which a number may go. Windows recognises a device by the stem. */
function acceptedName({ name }: Entry): [string, string] {
  const [, stem, extension] = /^(.[^.]*)(.*)$/su.exec(name.replace(REFUSED, '_'))!;
  return [shortened(stem!, MAX_BYTES), shortened(extension!, MAX_BYTES / 5).replace(REFUSED, '_')];
}

function shortened(text: string, bytes: number): string {
  const letters = [...text].slice(0, bytes);
  while (encodePath(letters.join('')).length > bytes) letters.pop();
  return letters.join('');
}
