import { expect, test } from 'vitest';
import { textReport } from '../../src/report/text.ts';
import { publicFields } from '../../src/rules/finding.ts';
import { referenceFinding } from '../../src/rules/references.ts';
import { introduced, treeOf } from '../support/memory.js';

const textOf = (findings) => [...textReport({ findings, trigger: 'commit', strict: false, colour: false })].join('');
const many = (count, folder, fields = {}) =>
  Array.from({ length: count }, (_, index) => ({
    rule: 'reference-case',
    severity: 'error',
    path: `${folder}f${index}.c`,
    message: 'wrong',
    target: `${folder}h${index}.h`,
    ...fields,
  }));

test('a long report ends with counts by rule and by folder', () => {
  const guess = { rule: 'reference-ambiguous', severity: 'warning', suggestion: 'a.h' };
  const findings = [...many(100, 'src/gfx/'), ...many(90, 'src/net/tcp/'), ...many(9, 'src/', guess), ...many(2, '')];
  expect(textOf(findings).split('\n').slice(-13)).toEqual([
    '',
    'By rule:',
    '  192  reference-case (error)',
    '    9  reference-ambiguous (warning)',
    'By folder:',
    '  100  src/gfx/',
    '   90  src/net/',
    '    9  src/*',
    '    2  *',
    '',
    'With the option --unsafe, fix also applies 9 suggestions.',
    expect.stringMatching(/^192 errors and 9 warnings\./),
    '',
  ]);
  expect(textOf(many(3, 'src/'))).not.toContain('By rule');
});

test('the counts of many folders still add up', () => {
  const text = textOf(Array.from({ length: 30 }, (_, index) => many(2, `lib${index}/`)).flat());
  expect(text).toMatch(/By folder:\n( {3}2 {2}lib\d+\/\n){9} {2}42 {2}in 21 other folders\n/);
});

test('an include directory that would settle many warnings is named once', () => {
  const resolution = { status: 'folded', target: { path: 'x' }, expected: 'a.h', doubt: 'why', missingDir: 'sdk/inc' };
  const fields = referenceFinding({ written: 'A.h' }, resolution, 'in Git');
  const text = textOf(
    many(40, 'src/').map((each) => ({ ...each, ...fields, target: each.target, severity: 'warning' })),
  );
  expect(text.match(/.*sdk\/inc.*/g)).toEqual(['  40  sdk/inc']);
  expect(text).toContain('39 more with this cause');
});

const BODY = 'int first;\nint second;\nint third;\n';

test.each([
  [
    'a wrong case',
    {},
    { 'Dial.h': '', 'inc/dial.h': BODY, 'a.c': '#include "dial.h"\n', Makefile: 'CFLAGS = -Iinc\n' },
    'Dial.h',
  ],
  ['a header from outside', {}, { 'a.c': '#include "Math.h"\n' }, 'math.h'],
  [
    'a rename',
    { 'Dial.h': BODY, 'a.c': '#include "Dial.h"\n' },
    { 'Dial.h': null, 'Knob.h': `${BODY}int a;\n`, 'Lever.h': `${BODY}int b;\n` },
    'Knob.h',
  ],
])('a guess about %s has a suggestion in place of `expected`', async (_, files, change, suggestion) => {
  const base = treeOf(files);
  const [finding, ...others] = (await introduced(base, treeOf(change, base))).map(publicFields);
  expect([finding.severity, finding.suggestion, 'expected' in finding, others]).toEqual([
    'warning',
    suggestion,
    false,
    [],
  ]);
});
