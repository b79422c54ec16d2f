import { expect, test } from 'vitest';
import { BUILD_CASES, verdictOn } from '../support/build-cases.js';
import { findingsAfter } from '../support/memory.js';

const SEEN_AS = { builds: 'silent', passes: 'warns', warned: 'warns', fixed: 'fixed', blocked: 'blocked' };

test.each(BUILD_CASES)('$tool, $verdict: $title', async (row) => {
  expect(await verdictOn(row)).toBe(SEEN_AS[row.verdict]);
});

test('an object whose source moves deeper along VPATH gets no fix, as make would not make its folder', async () => {
  const files = { Makefile: 'VPATH = lib\napp: Sieve.o\n\t$(CC) -o $@ $^\n', 'lib/Sieve.c': 'int sieve;\n' };
  const change = { 'lib/Sieve.c': null, 'lib/deep/Sieve.c': 'int sieve;\n' };
  expect(await findingsAfter(files, change)).toEqual(['error reference-broken Makefile']);
});
