// Few people use `git update-index --assume-unchanged`. Reading the index shows that sooner than Git can list it.
// The format is in Git's manual, gitformat-index:
//   head        "DIRC", the version, the number of entries
//   entries     40 bytes from stat, the object id, the flags, perhaps more flags, the path
//   extensions  a signature, a length, the content
//   checksum    as long as an object id
import { readPatiently } from '../platform/files.js';

const [HEAD_LENGTH, STAT_LENGTH] = [12, 40];
/** In the first byte of the flags. */
const [ASSUMED_UNCHANGED, HAS_MORE_FLAGS] = [0x80, 0x40];
const LONG_PATH = 0xfff;

/** False only if the index surely marks no file as assumed unchanged. `idLength` is in bytes. */
export function mayAssumeUnchanged(indexFile: string, idLength: number): boolean {
  try {
    return hasMark(readPatiently(indexFile), idLength);
  } catch {
    return true;
  }
}

/** True if in doubt. */
function hasMark(index: Buffer, idLength: number): boolean {
  if (!/^DIRC\0{3}[\x02-\x04]$/.test(index.toString('latin1', 0, 8))) return true;
  const [version, end] = [index[7], index.length - idLength];
  let at = HEAD_LENGTH;
  for (let left = index.readUInt32BE(8); left > 0; left--) {
    const flags = at + STAT_LENGTH + idLength;
    if (flags >= end || index[flags]! & ASSUMED_UNCHANGED) return true;
    let path = flags + (index[flags]! & HAS_MORE_FLAGS ? 4 : 2);
    if (version === 4) {
      // A number of variable length says what the path shares with the one before it. The rest ends in a zero.
      while (index[path++]! & 0x80);
      while (index[path++]);
      at = path;
    } else {
      const length = ((index[flags]! << 8) | index[flags + 1]!) & LONG_PATH;
      if (length === LONG_PATH) return true;
      // One to eight zeros pad the entry.
      at += (path + length - at + 8) & ~7;
    }
  }
  // With the extension `link`, most entries are in another file.
  while (at + 8 <= end && index.toString('latin1', at, at + 4) !== 'link') at += 8 + index.readUInt32BE(at + 4);
  return at !== end;
}
