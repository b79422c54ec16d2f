import { expect, test } from 'vitest';
import { seededRandom } from '../../scripts/lib/sandbox.js';
import { MAKE } from '../../src/incremental/search-patterns.ts';
import { scanContent } from '../../src/language/scan.ts';
import { makefile } from '../../src/languages/build/make/index.ts';

/** Ways to join two words, and to use the result. */
const JOINS = [
  (left, right) => `X = ${left}${right}`,
  (left, right) => `A = ${left}\nB = ${right}\nX = $(A)\${B}`,
  (left, right) => `A = ${left}\nX = $A${right}`,
  (left, right) => `E =\nX = $E${left}$(E)${right}`,
  (left, right) => `X = $(addprefix ${left},${right})`,
  (left, right) => `X = $(addsuffix ${right},${left})`,
  (left, right) => `X = $(patsubst zz%yy,%${right},zz${left}yy)`,
  (left, right) => `A = ${left}yy\nX = $(A:yy=${right})`,
  (left, right) => `X = $(foreach each,${right},${left}$(each))`,
  (left, right) => `join2 = $(1)$(2)\nX = $(call join2,${left},${right})`,
];
const USES = [
  ['', '.c', 'app: $(X)'],
  ['src/', '.o', 'app: $(X)'],
  ['', '', 'all: $(X)'],
  ['', '.mk', 'include $(X)'],
  ['-I', '', 'CFLAGS = $(X)'],
  ['-isystem', '/../inc', 'CFLAGS = $(X)'],
  ['-T', '.ld', 'LDFLAGS = $(X)'],
  ['-l', '', 'LDLIBS = $(X)'],
];

test('the pattern for Makefiles matches however a name is put together', () => {
  const random = seededRandom(1);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const missed = [];
  let checked = 0;
  for (let run = 0; run < 2000; run++) {
    const [before, after, use] = pick(USES);
    const name = pick(['Skiff', 'my_Skiff', 'x86', 'libSkiff']) + after;
    const cut = 1 + Math.floor(random() * name.length);
    const text = `${pick(JOINS)(before + name.slice(0, cut), name.slice(cut))}\n${use}\n`;
    for (const reference of scanContent(makefile, Buffer.from(text)).references) {
      for (const wanted of [...reference.path.split('/'), ...makefile.referencedNames(reference)]) {
        const pattern = MAKE.of([wanted])?.join('|');
        if (pattern && ++checked && !new RegExp(pattern, 'i').test(text)) missed.push([wanted, text]);
      }
    }
  }
  expect(missed).toEqual([]);
  expect(checked).toBeGreaterThan(2000);
});
