import { sep } from 'node:path';
import type { SpellingOf } from '../tree/snapshot.js';
import { diskPath, statIfThere } from './files.js';
import { Speller } from './true-path.js';

export function diskSpellings(workTree: string): SpellingOf {
  const speller = new Speller(workTree);
  return (path) => {
    const result = speller.truePath(path);
    if (result.status !== 'found') return undefined;
    return { path: result.path.replaceAll(sep, '/'), ignoresCase: statIfThere(diskPath(workTree, path)) !== undefined };
  };
}
