import { groupBy, pushTo, remember } from '../../collections.js';
import { fold } from '../../tree/fold.js';
import { joinPath, nameOf, parentOf } from '../../tree/paths.js';
import { LIBRARIES } from '../data/library-headers.js';
import { NameTable } from './name-table.js';

/** No package of Debian has these: FreeRTOS, also as ESP-IDF names it, and the loaders that glad generates. */
const UNPACKAGED = `
freertos .
  FreeRTOS.h FreeRTOSConfig.h croutine.h event_groups.h portmacro.h projdefs.h semphr.h
freertos
  list.h message_buffer.h portable.h queue.h stream_buffer.h task.h timers.h
glad
  egl.h gl.h glad.h
`;

type Blocks = Map<string, { folder: string; names: string }[]>;

const blocksByLetter = new Map<string, Blocks>();

/**
 * An unindented line names folders, with "." for none. The lines below it list the headers in each of those folders.
 * Only the blocks with a folder that starts with this character are parsed.
 */
function blocksStartingWith(letter: string): Blocks {
  const blocks: Blocks = new Map();
  if (!/[\w.]/.test(letter)) return blocks;
  const pattern = new RegExp(`^(?:\\S+ )*?[${letter}].*(?:\\n .*)+`, 'gim');
  for (const block of [LIBRARIES, UNPACKAGED].flatMap((table) => table.match(pattern) ?? [])) {
    const end = block.indexOf('\n');
    for (const word of block.slice(0, end).split(' ')) {
      const folder = word === '.' ? '' : word;
      pushTo(blocks, folder.toLowerCase(), { folder, names: block.slice(end) });
    }
  }
  return blocks;
}

const tablesByFolder = new Map<string, { folder: string; table: NameTable }[]>();

/** The headers of well-known libraries that have this name in any case. Only the names in its folder are parsed. */
export function libraryHeadersLike(path: string): readonly string[] {
  const folded = fold(path);
  const letter = parentOf(folded).charAt(0) || '.';
  const blocks = remember(blocksByLetter, letter, () => blocksStartingWith(letter)).get(parentOf(folded));
  if (!blocks) return [];
  const tables = remember(tablesByFolder, parentOf(folded), () =>
    [...groupBy(blocks, ({ folder }) => folder)].map(([folder, own]) => ({
      folder,
      table: new NameTable(own.map(({ names }) => names).join('')),
    })),
  );
  return tables.flatMap(({ folder, table }) => table.like(nameOf(folded)).map((name) => joinPath(folder, name)));
}

export function isLibraryHeader(path: string): boolean {
  return libraryHeadersLike(path).includes(path);
}
