// A tree object is rows of "<octal mode> <name>\0<binary id>", in the order of their names.
import { compareText } from '../../collections.js';
import { CasegateError } from '../../errors.js';
import { decodePath, isAscii } from '../../text/path-bytes.js';
import { contentId, type ContentId } from '../../tree/content-id.js';
import type { GitObject } from './cat-file.js';

export interface TreeRow {
  name: string;
  mode: string;
  id: ContentId;
}

interface PlacedRow extends TreeRow {
  sortName: string;
  end: number;
}

function bytesOf({ type, content }: GitObject): Buffer {
  if (type !== 'tree' || typeof content === 'string') throw new CasegateError('a tree object is missing or too large');
  return content;
}

/** The length of the whole rows, from these offsets on, that two objects have alike. */
function sharedLength(old: Buffer, left: number, fresh: Buffer, right: number, idLength: number): number {
  const limit = Math.min(old.length - left, fresh.length - right);
  let shared = 0;
  for (let at = 0, rowEnd = 0; at < limit;) {
    const byte = old[left + at];
    if (byte !== fresh[right + at++]) break;
    if (at === rowEnd) shared = at;
    else if (byte === 0 && at > rowEnd) rowEnd = at + idLength;
  }
  return shared;
}

function rowAt(bytes: Buffer, start: number, idLength: number): PlacedRow {
  const zero = bytes.indexOf(0, start);
  const end = zero + 1 + idLength;
  const text = bytes.toString('latin1', start, zero);
  const space = text.indexOf(' ');
  if (zero < 0 || space < 0 || end > bytes.length) throw new CasegateError('a tree object is damaged');
  const name = text.slice(space + 1);
  return {
    mode: text.slice(0, space).padStart(6, '0'),
    name: isAscii(name) ? name : decodePath(bytes.subarray(start + space + 1, zero)),
    id: contentId(bytes.toString('hex', zero + 1, end)),
    sortName: text[0] === '4' ? `${name}/` : name,
    end,
  };
}

/** The rows of each object, less those that they share. Only those are parsed. One that is out of order may be in both. */
export function unsharedRows(oldObject: GitObject | undefined, object: GitObject): [olds: TreeRow[], news: TreeRow[]] {
  const [old, fresh] = [oldObject ? bytesOf(oldObject) : Buffer.of(), bytesOf(object)];
  const idLength = object.id.length / 2;
  const [olds, news]: [TreeRow[], TreeRow[]] = [[], []];
  let oldRow: PlacedRow | undefined;
  let newRow: PlacedRow | undefined;
  for (let left = 0, right = 0; ;) {
    const shared = sharedLength(old, left, fresh, right, idLength);
    if (shared > 0) oldRow = newRow = undefined;
    if ((left += shared) < old.length) oldRow ??= rowAt(old, left, idLength);
    if ((right += shared) < fresh.length) newRow ??= rowAt(fresh, right, idLength);
    if (!oldRow && !newRow) return [olds, news];
    const order = !newRow ? -1 : !oldRow ? 1 : compareText(oldRow.sortName, newRow.sortName);
    if (order <= 0) {
      olds.push(oldRow!);
      left = oldRow!.end;
      oldRow = undefined;
    }
    if (order >= 0) {
      news.push(newRow!);
      right = newRow!.end;
      newRow = undefined;
    }
  }
}
