// The language server with the URIs and the disks of Windows.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { actionsAt, applied, briefly, eventually, openIn, plainFolder } from '../support/editor.js';
import { range, startServer, uriOf, willRename } from '../support/editor.js';
import { BAD, GOOD, HEADER, Repo, skip } from '../support/repo.js';

const FILES = { 'Src/Gauge.h': HEADER, 'Src/Zoë #1.c': GOOD, 'Src/Other.c': GOOD.replace('\n', '\r\n') };
const WRONG_CASE = ['reference-case 0:10-17'];

const withDrive = (uri, spell) => uri.replace(/(?<=^file:\/\/\/)([a-z]):/i, (_, letter) => spell(letter));
const DRIVES = {
  'C:': (letter) => `${letter.toUpperCase()}:`,
  'c:': (letter) => `${letter.toLowerCase()}:`,
  'c%3A': (letter) => `${letter.toLowerCase()}%3A`,
};

test.each([
  ['c%3A', 'c%3A'],
  ['C:', 'c%3A'],
  ['c:', 'C:'],
])('a folder on %s and a file on %s get diagnostics, fixes and renames', async (ofFolder, ofFile) => {
  const repo = Repo.create(FILES);
  const client = await startServer(withDrive(repo.url, DRIVES[ofFolder]));
  const uriFor = (path, drive = ofFile) => withDrive(uriOf(repo.path(path)), DRIVES[drive]);
  const uri = uriFor('Src/Zoë #1.c');
  await client.open(uri, BAD);
  expect(briefly(await client.diagnostics(uri))).toEqual(WRONG_CASE);
  const [fix] = await actionsAt(client, uriFor('Src/Zoë #1.c', ofFolder), range(0, 12));
  expect(applied(BAD, fix.edit.changes[uri])).toBe(GOOD);

  await client.change(uri, GOOD);
  const files = [{ oldUri: uriFor('Src/Gauge.h'), newUri: uriFor('Src/Meter.h', ofFolder) }];
  const { changes } = await client.request('workspace/willRenameFiles', { files });
  expect(Object.keys(changes).sort()).toEqual([uriFor('Src/Other.c', 'C:'), uri].sort());
  expect(applied(GOOD, changes[uri])).toBe('#include "Meter.h"\n');
});

test('a file that is opened in another case than Git has is checked', async () => {
  const repo = Repo.create(FILES);
  const client = await startServer(repo.url.toUpperCase().replace('FILE', 'file'));
  expect(briefly(await client.diagnostics(await openIn(client, repo, 'src/OTHER.c', BAD)))).toEqual(WRONG_CASE);
});

test('a folder on a share is checked', async () => {
  if (!process.env.CASEGATE_EMPTY_SHARE) skip('needs a share, in CASEGATE_EMPTY_SHARE');
  const repo = new Repo(fs.mkdtempSync(`${process.env.CASEGATE_EMPTY_SHARE}lsp`)).write(FILES);
  // Node would leave the host out, as it is localhost.
  const folder = `file:${repo.root.replaceAll('\\', '/')}`;
  const client = await startServer(folder);
  await client.open(`${folder}/Src/Other.c`, BAD);
  expect(briefly(await client.diagnostics(`${folder}/Src/Other.c`))).toEqual(WRONG_CASE);
  await client.stop();
  fs.rmSync(repo.root, { recursive: true });
});

test('after a rename of only the case, the command that the server names tells Git', async () => {
  const repo = Repo.create(FILES);
  const client = await startServer(repo);
  const { changes } = await willRename(client, repo, ['Src/Gauge.h', 'Src/gauge.h']);
  expect(applied(GOOD, changes[uriOf(repo.path('Src/Zoë #1.c'))])).toBe(BAD);
  expect(client.messages).toEqual([expect.stringContaining('Run: casegate mv "Src/Gauge.h" "Src/gauge.h"')]);
  repo.write({ 'Src/Zoë #1.c': BAD, 'Src/Other.c': BAD });
  fs.renameSync(repo.path('Src/Gauge.h'), repo.path('Src/gauge.h'));
  const uri = await openIn(client, repo, 'Src/Other.c');
  await eventually(client, uri).toEqual(WRONG_CASE);

  expect(repo.casegate(['mv', 'Src/Gauge.h', 'Src/gauge.h']).status).toBe(0);
  expect(repo.git('ls-files', '*.h')).toBe('Src/gauge.h');
  await eventually(client, uri).toEqual([]);
});

test('the executable serves a folder with no Git, and follows the disk', async () => {
  if (!process.env.CASEGATE_EXE) skip('needs the executable, which `npm run test:windows` builds');
  const repo = plainFolder({ 'Src/App.c': BAD });
  const client = await startServer(repo, { command: [process.env.CASEGATE_EXE] });
  const uri = await openIn(client, repo, 'Src/App.c');
  await eventually(client, uri).toEqual([]);
  repo.write({ 'Src/Gauge.h': HEADER });
  await eventually(client, uri).toEqual(WRONG_CASE);
});
