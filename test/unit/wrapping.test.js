// The commit hook skips a file whose scan differs only in positions. So no verdict may depend on a line number.
import { expect, test } from 'vitest';
import { BUILD_CASES, verdictOn } from '../support/build-cases.js';
import { findingsAfter, findingsOf } from '../support/memory.js';

const TREE = { 'inc/led.h': '', 'a.c': '' };
const RULE = '\napp: a.c\n\t$(CC) $(CFLAGS) a.c\n';

test.each([
  ['Makefile', `CFLAGS = -IInc -Iinc${RULE}`, `CFLAGS = -IInc \\\n  -Iinc${RULE}`],
  ['Makefile', `CFLAGS = -IInc -Iinc${RULE}`, `CFLAGS = -IInc\r\nCFLAGS += -Iinc/${RULE}`],
  ['Makefile', 'app:\n\t$(CC) -IInc -Iinc a.c\n', 'app:\n\t$(CC) -IInc \\\n\t  -Iinc a.c\n'],
  ['a.pro', 'INCLUDEPATH += Inc inc\n', 'INCLUDEPATH += Inc \\\n  inc\n'],
  ['CMakeLists.txt', 'include_directories(Inc inc)\n', 'include_directories(\n  Inc # for Windows\n  inc\n)\n'],
  [
    'CMakeLists.txt',
    'include_directories(Inc inc)\n',
    'set(DIRS Inc)\nlist(APPEND DIRS ./inc)\ninclude_directories(${DIRS})\n',
  ],
])('%s: a list with both spellings of a folder is wrapped (%#)', async (name, flat, wrapped) => {
  expect(await findingsOf({ ...TREE, [name]: flat })).toEqual([]);
  expect(await findingsAfter({ ...TREE, [name]: flat }, { [name]: wrapped })).toEqual([]);
});

test.each(['\n', ' '])("one target's spelling does not excuse another's, with %j between them", async (gap) => {
  const text = `target_include_directories(a PRIVATE inc)${gap}target_include_directories(b PRIVATE Inc)\n`;
  expect(await findingsOf({ ...TREE, 'CMakeLists.txt': text })).toEqual(['error reference-case CMakeLists.txt -> inc']);
});

/** Puts each word of a list on a line of its own. Text in quotes and comments stays. */
const WRAPPERS = {
  'CMakeLists.txt': (text) => text.replace(/"[^"]*"|#.*|(?<=\S) (?=\S)/g, (found) => (found === ' ' ? '\n  ' : found)),
  Makefile: (text) => text.replace(/"[^"]*"|#.*|(?<=\S) (?=\S)/g, (found) => (found === ' ' ? ' \\\n\t' : found)),
};
const wrap = (files) =>
  files && Object.fromEntries(Object.entries(files).map(([path, text]) => [path, WRAPPERS[path]?.(text) ?? text]));

test('wrapping changes the verdict of no build case', async () => {
  for (const { title, base, files } of BUILD_CASES)
    expect(await verdictOn({ base: wrap(base), files: wrap(files) }), title).toBe(await verdictOn({ base, files }));
});
