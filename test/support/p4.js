import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempFolder, withProgram } from './repo.js';

/** What `p4 -ztag -G -x - edit` does on a case-sensitive server, going by Perforce's documents and client source. */
function standIn(root, depot, log) {
  const fs = process.getBuiltinModule('node:fs');
  const names = fs.readFileSync(0, 'utf8').split('\n').filter(Boolean);
  fs.appendFileSync(log, `${JSON.stringify({ args: process.argv.slice(2), names })}\n`);
  const marshal = (value) => {
    const bytes = Buffer.from(typeof value === 'number' ? '' : value);
    const head = Buffer.from(typeof value === 'number' ? 'i....' : 's....');
    head.writeInt32LE(typeof value === 'number' ? value : bytes.length, 1);
    return Buffer.concat([head, bytes]);
  };
  const send = (record) =>
    fs.writeSync(1, Buffer.concat([Buffer.from('{'), ...Object.entries(record).flat().map(marshal), Buffer.from('0')]));
  for (const name of names) {
    const local = decodeURIComponent(name);
    const depotFile = `//depot${name.slice(root.length)}`;
    const state = depot[local.slice(root.length + 1)];
    if (state === 'free') {
      fs.chmodSync(local, 0o644);
      send({ code: 'stat', depotFile, clientFile: local, action: 'edit' });
    } else if (state === 'open') send({ code: 'info', level: 0, data: `${depotFile}#1 - currently opened for edit` });
    else if (state === 'locked')
      send({ code: 'info', level: 0, data: `${depotFile} - can't edit exclusive file already opened` });
    else if (state !== 'silent')
      send({ code: 'error', severity: 2, generic: 17, data: `${name} - file(s) not on client.\n` });
  }
}

/** `depot` gives the state of each file under `root`: free, open, locked or silent. */
export function fakePerforce(root, depot) {
  const log = join(tempFolder(), 'calls');
  const call = `(${standIn})(...${JSON.stringify([root, depot, log])})`;
  return {
    env: withProgram('p4', `#!/usr/bin/env node\n${call}\n`),
    calls: () =>
      readFileSync(log, 'utf8')
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
  };
}
