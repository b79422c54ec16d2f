import { Entry, FILE_MODE, FOLDER_MODE } from '../tree/entry.js';
import { Tree } from '../tree/tree.js';
import { checkDepth, checkPathCount } from './limits.js';
import { gitRecords, type GitPlace } from './process.js';

/** The whole listing of a commit, built while Git is still printing it. */
export async function listTree(place: GitPlace, commit: string, maxPaths: () => number): Promise<Tree> {
  const entries: Entry[] = [];
  const top: Entry[] = [];
  const open = [{ prefix: '', children: top }];
  let folder = open[0]!;
  let totalLength = 0;
  // "100644 blob <id>\t<path>", with each folder ahead of its content.
  await gitRecords(place, ['ls-tree', '-r', '-t', '-z', '--full-tree', commit], (records) => {
    for (const record of records) {
      const tab = record.indexOf('\t');
      const path = record.slice(tab + 1);
      const id = record.slice(record.indexOf(' ', 7) + 1, tab);
      while (!path.startsWith(folder.prefix)) {
        open.pop();
        folder = open.at(-1)!;
      }
      const mode = record.startsWith(FILE_MODE) ? FILE_MODE : record.slice(0, 6);
      const children = mode === FOLDER_MODE ? [] : undefined;
      const entry = new Entry(path, mode, id, children);
      entries.push(entry);
      folder.children.push(entry);
      totalLength += path.length;
      if (children) checkDepth(open.push((folder = { prefix: `${path}/`, children })));
    }
    checkPathCount(entries.length, maxPaths(), totalLength);
  });
  return Tree.of(new Entry('', FOLDER_MODE, '', top), entries);
}
