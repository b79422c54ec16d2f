import { append } from '../../../language/limits.js';
import { INHERITED, OWN_FOLDER, ROOT_FOLDER, UNKNOWN, unwritten, WORK_FOLDER } from '../values.js';
import type { Composer, Scopes, BuildValue } from '../values.js';
import type { Argument } from './commands.js';

const FOLDERS = new Map([
  ['CMAKE_CURRENT_LIST_DIR', OWN_FOLDER],
  ['CMAKE_CURRENT_SOURCE_DIR', WORK_FOLDER],
  ['CMAKE_SOURCE_DIR', ROOT_FOLDER],
]);
/** Of the generator expressions, only these are known to just wrap a list. */
const WRAPPER = /^\$<(?:BUILD_INTERFACE|\$<[^<>]*>):(?=[^<>]*>$)/;
const MAX_LENGTH = 4096;

/** Every value that an argument can have. */
export function expand(
  { start, text, quoting }: Argument,
  traits: number,
  variables: Scopes<BuildValue>,
  composer: Composer,
): BuildValue[] {
  if (quoting === 'brackets') return [{ start, end: start + text.length, text, traits }];
  if (text.startsWith('$<INSTALL_INTERFACE:')) return [];
  const valuesOf = (name: string): readonly BuildValue[] =>
    variables.get(name) ?? [
      unwritten(FOLDERS.get(name) ?? (/^CMAKE_|BINARY_DIR$/.test(name) ? UNKNOWN : INHERITED + name + INHERITED)),
    ];
  const wrapper = WRAPPER.exec(text)?.[0] ?? '';
  const values: BuildValue[] = [];
  for (const { 0: item, index } of (wrapper ? text.slice(wrapper.length, -1) : text).matchAll(/[^;]+/g)) {
    const offset = start + wrapper.length + index;
    const pieces = (item.length > MAX_LENGTH ? UNKNOWN : item).split(/\$\{(\w+)\}/);
    const isOpaque = pieces.some((piece, at) => at % 2 === 0 && /\$\w*[{<(]|@\w+@/.test(piece));
    const parts = pieces.map((piece, at) => (at % 2 ? valuesOf(piece) : piece.replace(/\\(\W)/g, '$1')));
    append(values, composer.join({ start: offset, end: offset + item.length, traits }, isOpaque ? [UNKNOWN] : parts));
  }
  return values;
}
