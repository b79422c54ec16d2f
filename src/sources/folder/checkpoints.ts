import { contentId, type ContentId } from '../../tree/content-id.js';
import { Entry, FOLDER_MODE } from '../../tree/entry.js';
import { joinPath } from '../../tree/paths.js';
import type { Checkpoints } from '../source.js';
import { Tree } from '../../tree/tree.js';

/** Its files are in one string, which is split only if the folder has changed. No name holds a slash. */
type Folder = [name: string, id: ContentId, files: string, folders: Folder[]];

function packed({ name, id, children }: Entry): Folder {
  const files = children.filter(({ kind }) => kind !== 'folder').map((file) => `${file.mode} ${file.id} ${file.name}`);
  return [name, id, files.join('/'), children.filter(({ kind }) => kind === 'folder').map(packed)];
}

function unpacked(path: string, [, id, files, folders]: Folder): Entry {
  const all = (): Entry[] => [
    ...[...files.matchAll(/(\w+) (\S+) ([^/]+)/g)].map(
      (row) => new Entry(joinPath(path, row[3]!), row[1]!, contentId(row[2]!)),
    ),
    ...folders.map((folder) => unpacked(joinPath(path, folder[0]), folder)),
  ];
  return new Entry(path, FOLDER_MODE, id, { all });
}

/** Nothing else keeps what a folder held, so the mark is the whole listing. */
export function folderCheckpoints(tip: () => Tree): Checkpoints {
  return {
    name: 'folder',
    mark: () => packed(tip().root),
    recall: async (mark) => tip().derive(unpacked('', mark as Folder)),
  };
}
