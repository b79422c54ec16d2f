import { expect, test } from 'vitest';
import { findingsAfter } from '../support/memory.js';

const lines = (word, count) => Array.from({ length: count }, (_, at) => `int ${word}_${at}(void);\n`).join('');
const NOTICE = Array.from({ length: 12 }, (_, at) => `Clause ${at} of this licence holds for every copy.`);
const USER = { 'a.c': '#include "old/dial.h"\n' };
const NO_FIX = ['warning reference-broken a.c'];
const fixedTo = (path) => [`error reference-broken a.c -> ${path}`];

test.each([
  ['a block', `/*\n${NOTICE.join('\n')}\n*/\n`],
  ['line comments', NOTICE.map((line) => `// ${line}\r\n`).join('')],
])('a licence in %s does not count towards similarity', async (_, licence) => {
  const base = { ...USER, 'old/dial.h': licence + lines('dial', 3) };
  const becomes = (content) => findingsAfter(base, { 'old/dial.h': null, 'old/pump.h': content });
  expect(await becomes(licence + lines('pump', 3))).toEqual(NO_FIX);
  expect(await becomes(lines('dial', 4))).toEqual(fixedTo('old/pump.h'));
});

test('a file follows its neighbours, though it is rewritten and another looks more like it', async () => {
  const base = { ...USER, 'old/dial.h': lines('dial', 9), 'old/stay.h': lines('stay', 9) };
  const change = {
    'old/dial.h': null,
    'old/stay.h': null,
    'new/stay.h': lines('stay', 9),
    'new/dial.h': lines('fresh', 2),
    'test/dial.h': lines('dial', 8),
  };
  expect(await findingsAfter(base, change)).toEqual(fixedTo('new/dial.h'));
});

test('of two equal files, each is followed to where its neighbours went', async () => {
  const base = {
    ...USER,
    'old/dial.h': 'int x;\n',
    'old/n.h': 'int n;\n',
    'two/dial.h': 'int x;\n',
    'two/m.h': 'int m;\n',
  };
  const gone = { 'old/dial.h': null, 'old/n.h': null, 'two/dial.h': null, 'two/m.h': null };
  const come = { 'b/dial.h': 'int x;\n', 'b/m.h': 'int m;\n', 'z/dial.h': 'int x;\n', 'z/n.h': 'int n;\n' };
  expect(await findingsAfter(base, { ...gone, ...come })).toEqual(fixedTo('z/dial.h'));
});

const ROUTINE = '#pragma once\n#include <stdint.h>\n#include <stdbool.h>\n';

test.each([
  ['only routine lines are shared', `${ROUTINE}int dial;\n`, { 'old/pump.h': `${ROUTINE}int pump;\n` }],
  [
    'two files are equally similar',
    lines('dial', 9),
    { 'old/x.h': lines('dial', 8), 'old/y.h': `${lines('dial', 8)}int y;\n` },
  ],
  [
    'it is split in two',
    lines('dial', 9) + lines('knob', 4),
    { 'old/x.h': lines('dial', 9), 'old/y.h': lines('knob', 4) },
  ],
  ['it became two equal copies', lines('dial', 9), { 'a/dial.h': lines('dial', 9), 'b/dial.h': lines('dial', 9) }],
  ['it went into a source file', lines('dial', 9), { 'old/dial.c': lines('dial', 10) }],
  ['its namesake is another file', lines('dial', 9), { 'old/x.h': lines('dial', 8), 'far/dial.h': 'int far;\n' }],
])('it is a guess, with no fix, where %s', async (_, content, come) => {
  expect(await findingsAfter({ ...USER, 'old/dial.h': content }, { 'old/dial.h': null, ...come })).toEqual(NO_FIX);
});

test('a file that keeps its name is followed, though a part of it is split off', async () => {
  const base = { ...USER, 'old/dial.h': lines('dial', 9) + lines('knob', 4) };
  const change = { 'old/dial.h': null, 'new/dial.h': lines('dial', 9), 'new/knob.h': lines('knob', 4) };
  expect(await findingsAfter(base, change)).toEqual(fixedTo('new/dial.h'));
});
