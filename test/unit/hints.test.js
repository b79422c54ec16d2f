import { expect, test } from 'vitest';
import { hintFor } from '../../src/config/parse.ts';

const CHOICES = ['check', 'check-staged', 'fix', 'install', 'mv', '--config', '--format', 'includeDirs'];

test.each([
  ['chek', 'check'],
  ['fxi', 'fix'],
  ['checkStaged', 'check-staged'],
  ['--fromat', '--format'],
  ['--conf', '--config'],
  ['include_dirs', 'includeDirs'],
])('%s is a typo of %s', (word, meant) => {
  expect(hintFor(word, CHOICES)).toBe(`Did you mean "${meant}"?`);
});

test.each(['status', '--changelist', 'rm', 'x', ''])(
  '"%s" resembles no valid word, so the message lists them all',
  (word) => {
    expect(hintFor(word, CHOICES)).toBe(`The choices are ${CHOICES.join(', ')}`);
  },
);
