import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { RecordReader } from '../../src/sources/perforce/marshal.ts';
import { Workspace } from '../support/p4.js';
import { BAD, GOOD, HEADER, needs, Repo, symlink } from '../support/repo.js';

const FILES = {
  'src/Gauge.h': HEADER,
  'a@.c': '',
  'u.rc': Buffer.from(`\ufeff${GOOD}`, 'utf16le'),
  'l.h': symlink('src/Gauge.h'),
  'b.bin': '\0',
  x: '',
};
const HISTORY = 'fstat -Ol -T depotFile,headAction,headType,headRev,digest';
const OF_A_TRIGGER = [
  `${HISTORY} //depot/main/...#head`,
  `${HISTORY} //depot/main/...@=2`,
  'fstat -T depotFile,movedFile,movedRev //...@=2',
  `print ${['u.rc#1', 'l.h#1', 'a%40.c#1', 'b.bin#1', 'src/Meter.h@=2'].map((name) => `//depot/main/${name}`).join(' ')}`,
];
const OF_A_USER = [
  `${HISTORY} //depot/main/...@=2`,
  `${HISTORY} //ws/...#have`,
  'fstat -Ro -Op -T depotFile,movedFile,clientFile,movedRev,haveRev,action,change,type //ws/...',
  'edit -c default //ws/x //ws/u.rc //ws/none',
  'edit -c 9 //ws/x',
];

function answer(question, status, bytes) {
  const records = [];
  const isPrint = question.startsWith('print');
  new RecordReader((record, piece) => records.push(isPrint ? [record.code, record.data, piece] : record)).take(bytes);
  return { question, status, records };
}

function answersOf(standIn) {
  const workspace = Workspace.create(FILES, { real: true, standIn });
  const { server } = workspace;
  const asking = OF_A_TRIGGER.map((question, index) => `p4 -ztag -G ${question} >${index}; echo $? >${index}.status`);
  const folder = new Repo(server).write({ 'ask.sh': [`cd "${server}"`, ...asking, 'exit 1'].join('\n') });
  workspace.trigger(['sh', join(server, 'ask.sh')]);
  workspace.move('src/Gauge.h', 'src/Meter.h').add({ 'new.c': BAD }).p4('delete', 'x').p4('edit', 'u.rc').refusal();
  return [
    ...OF_A_TRIGGER.map((question, index) =>
      answer(question, Number(folder.read(`${index}.status`)), readFileSync(folder.path(`${index}`))),
    ),
    ...OF_A_USER.map((question) => {
      const { status, stdout } = workspace.tryP4(['-ztag', '-G', ...question.split(' ')], { encoding: 'buffer' });
      return answer(question, status, stdout);
    }),
  ];
}

test('the stand-in answers as the real server does', () => {
  needs('posix');
  expect(answersOf(true)).toEqual(answersOf(false));
});
