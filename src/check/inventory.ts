import { compareText, remember } from '../collections.js';
import type { Config } from '../config/config.js';
import { languageOf } from '../languages/index.js';
import { searchedIfDistant, type Resolution } from '../language/language.js';
import { fold } from '../tree/fold.js';
import type { Tree } from '../tree/tree.js';
import type { Contents } from './contents.js';
import { TreeProject } from './project.js';

/** From the best to the worst. A row has the worst of its spellings. */
const STATUSES = ['exact', 'distant', 'system', 'external', 'silenced', 'guess', 'wrong-case'] as const;

export interface NameRow {
  name: string;
  spellings: string[];
  status: (typeof STATUSES)[number];
  target?: string;
  /** The folder from which the name reaches the target. The repository's root is `.`. */
  root?: string;
  files: string[];
}

function statusOf(resolution: Resolution): NameRow['status'] {
  if (resolution.status === 'exact') return resolution.distant ? 'distant' : 'exact';
  if (resolution.status === 'external' || resolution.status === 'system') return resolution.status;
  return resolution.doubt ? 'guess' : 'wrong-case';
}

/** One row for each referenced name, in any case, and place that it leads to. */
export async function inventory(tree: Tree, config: Config, contents: Contents): Promise<NameRow[]> {
  const project = new TreeProject(tree, config, contents);
  const files = tree.entries().filter(languageOf);
  await contents.scan(files);
  const resolved = await contents.map(files, (file) =>
    project
      .resolveAll(file)
      .map(({ reference, resolution }) => ({ reference, resolution: searchedIfDistant(resolution) })),
  );

  const rows = new Map<string, NameRow>();
  files.forEach((file, index) => {
    const resolutions = new Map(resolved[index]!.map(({ reference, resolution }) => [reference, resolution]));
    for (const reference of project.scanOf(file).references) {
      const resolution = config.ignore.covers(file.path) ? undefined : resolutions.get(reference);
      const status = resolution ? statusOf(resolution) : 'silenced';
      const place =
        resolution && 'target' in resolution
          ? { target: resolution.target.path || '.', root: resolution.root || '.' }
          : {};
      const key = [fold(reference.path), place.target, place.root, !resolution].join('\0');
      const row = remember(rows, key, () => ({ name: reference.written, spellings: [], status, ...place, files: [] }));
      if (resolution && 'expected' in resolution && resolution.expected) row.name = resolution.expected;
      if (STATUSES.indexOf(status) > STATUSES.indexOf(row.status)) row.status = status;
      if (!row.spellings.includes(reference.written)) row.spellings.push(reference.written);
      if (row.files.at(-1) !== file.path) row.files.push(file.path);
    }
  });
  return [...rows].sort(([left], [right]) => compareText(left, right)).map(([, row]) => row);
}
