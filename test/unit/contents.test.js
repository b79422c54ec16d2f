import { expect, test } from 'vitest';
import { Contents } from '../../src/check/contents.ts';
import { NO_SHORTCUTS } from '../../src/check/shortcuts.ts';
import { Incremental } from '../../src/incremental/index.ts';
import { read, treeOf } from '../support/memory.js';

const FILES = {
  'z.c': '#include "lib/Dial.h"\n#include <dial.h>\n',
  'lib/Dial.h': '#include "knob.h"\n',
  'a/b.c': '#include <DIAL.H>\n',
  'a/comment.c': '// dial.h\n#include <dial.h/other.h>\n',
};

test.each([
  ['without short cuts', () => NO_SHORTCUTS],
  ['with short cuts', () => new Incremental().shortcutsFor({})],
])('referrers are exact, in path order, and can be followed in rounds %s', async (_, shortcuts) => {
  const tree = treeOf(FILES);
  const contents = new Contents(read, shortcuts());
  const reaching = (name) => contents.referrersOf(tree, [name]).flatMap((file) => [file.path, ...reaching(file.name)]);
  expect(await contents.map(['Knob.h', 'none.h'], reaching)).toEqual([['lib/Dial.h', 'a/b.c', 'z.c'], []]);
});

test('items that all wait for one file are not all tried before it is read', async () => {
  const tree = treeOf(FILES);
  const contents = new Contents(read, NO_SHORTCUTS);
  const items = Array.from({ length: 100 }, (_, at) => at);
  let attempts = 0;
  const results = await contents.map(items, (item) => {
    attempts++;
    const [shared] = contents.textsOf([tree.get('lib/Dial.h')]);
    return item === 90 ? contents.textsOf([tree.get('a/b.c')])[0] : shared;
  });
  expect(results).toEqual(items.map((item) => FILES[item === 90 ? 'a/b.c' : 'lib/Dial.h']));
  expect(attempts).toBeLessThan(110);
});
