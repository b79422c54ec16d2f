import { remember } from '../../collections.js';
import type { Entry } from '../../tree/entry.js';
import { perProject, type Project } from '../../language/language.js';
import { isInsideIncludeFolder, looksLikeRoot } from './roots.js';

export interface Ending {
  entry: Entry;
  /** What comes before the part that matched. */
  root: string;
}

/** The files whose paths end like an include, sorted once for all the files that write it. */
export interface Endings {
  exact: Ending[];
  /** Under a folder that is named like a root. */
  exactRooted: Ending[];
  folded: Ending[];
  foldedRooted: Ending[];
  /** The same, for the angle form. */
  foldedRootedAngled: Ending[];
  /** Whether the folded matches agree on one spelling. */
  oneSpelling: boolean;
}

const endingsByPath = perProject(() => new Map<string, Endings>());

export function endingsOf(project: Project, path: string): Endings {
  return remember(endingsByPath(project), path, () => {
    const parts = path.split('/').filter((part) => part !== '.');
    const written = parts.join('/');
    const exact: Ending[] = [];
    const folded: Ending[] = [];
    const spellings = new Set<string>();
    for (const entry of parts.length === 0 ? [] : project.tree.endingWith(parts)) {
      if (entry.kind !== 'file' && entry.kind !== 'symlink') continue;
      const components = entry.path.split('/');
      const spelled = components.splice(-parts.length).join('/');
      (spelled === written ? exact : folded).push({ entry, root: components.join('/') });
      if (spelled !== written) spellings.add(spelled);
    }
    const foldedRooted = folded.filter(({ root }) => looksLikeRoot(root));
    return {
      exact,
      exactRooted: exact.filter(({ root }) => looksLikeRoot(root)),
      folded,
      foldedRooted,
      foldedRootedAngled: foldedRooted.filter(({ root }) => !isInsideIncludeFolder(root)),
      oneSpelling: spellings.size === 1,
    };
  });
}
