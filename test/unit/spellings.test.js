import fc from 'fast-check';
import { expect, test } from 'vitest';
import { otherSpellingTest, spellingWords } from '../../src/incremental/spellings.ts';
import { fold } from '../../src/tree/fold.ts';

const name = fc.constantFrom('net', 'Net', 'NET', 'a.h', 'A.h', 'b.h', '\u00e9.h', '\u00c9.h', 'e\u0301.h', '..', '');
const paths = fc.array(fc.array(name, { minLength: 1, maxLength: 4 }), { maxLength: 4 });

test('a record has another spelling of a name exactly if some component of a reference has', () => {
  const holds = (components, wanted) => {
    const record = spellingWords(components.map((parts) => ({ path: parts.join('/') })));
    const expected = components.flat().some((part) => part !== wanted && fold(part) === fold(wanted));
    expect(otherSpellingTest([wanted])(record)).toBe(expected);
  };
  fc.assert(fc.property(paths, name, holds), { seed: 1, numRuns: 1000 });
});
