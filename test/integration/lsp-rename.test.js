import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { applied, openIn, plainFolder, startServer, uriOf, willRename } from '../support/editor.js';
import { GOOD, HEADER, Repo, symlink } from '../support/repo.js';

const FILES = {
  'CMakeLists.txt': 'add_executable(app src/main.c src/net/socket.c)\n',
  'src/Gauge.h': HEADER,
  'src/main.c': `// größe 😀\r\n${GOOD.trim()}\r\n#include "net/Socket.h"\r\n`,
  'src/net/Socket.h': '#include "../Gauge.h"\n',
  'src/net/socket.c': Buffer.from('\ufeff#include "Socket.h"\n#include "../Gauge.h"\n', 'utf16le'),
  'web/Chart.ts': 'export const size = 1;\n',
  'web/page.ts': "\ufeffimport './Chart';\n",
};

const textOf = (file) => {
  const bytes = fs.readFileSync(file);
  return bytes.toString(bytes[0] === 0xff ? 'utf16le' : 'utf8').replace(/^\ufeff/, '');
};

test.each([
  ['a header', 'src/Gauge.h', 'src/Meter.h'],
  ['only the case of a header', 'src/Gauge.h', 'src/gauge.h'],
  ['a file that has references of its own', 'src/net/Socket.h', 'src/Socket.h'],
  ['a folder', 'src/net', 'src/io/réseau'],
  ['a module', 'web/Chart.ts', 'web/parts/Plot.ts'],
])('renaming %s gives the edits that mv makes', async (_, from, to) => {
  const [repo, moved] = [Repo.create(FILES), Repo.create(FILES)];
  const client = await startServer(repo);
  const { changes } = await willRename(client, repo, [from, to]);
  expect(moved.casegate(['mv', from, to]).status).toBe(0);
  for (const path of Object.keys(FILES)) {
    const edited = applied(textOf(repo.path(path)), changes[uriOf(repo.path(path))]);
    expect(edited).toBe(textOf(moved.path(path.replace(from, to))));
  }
  expect(repo.git('status', '--porcelain')).toBe('');
});

test('several files move at once, with unsaved text and read-only files, in a folder with no Git', async () => {
  const repo = plainFolder({ 'a.h': '#include "b.h"\n', 'b.h': HEADER, 'main.c': '' }).write(
    { 'old.c': '#include "b.h"\n' },
    0o444,
  );
  const client = await startServer(repo, { capabilities: { workspace: { workspaceEdit: { documentChanges: true } } } });
  const unsaved = '\n#include "a.h"\n';
  const uri = await openIn(client, repo, 'main.c', unsaved);
  const { documentChanges } = await willRename(client, repo, ['a.h', 'parts/c.h'], ['b.h', 'parts/d.h']);
  const results = documentChanges.map(({ textDocument, edits }) => [
    textDocument,
    applied(textDocument.uri === uri ? unsaved : textOf(fileURLToPath(textDocument.uri)), edits),
  ]);
  expect(results.toSorted(([left], [right]) => left.uri.localeCompare(right.uri))).toEqual([
    [{ uri: uriOf(repo.path('a.h')), version: null }, '#include "d.h"\n'],
    [{ uri, version: 1 }, '\n#include "parts/c.h"\n'],
    [{ uri: uriOf(repo.path('old.c')), version: null }, '#include "parts/d.h"\n'],
  ]);
});

test('the edits name the files by the link through which the editor has the folder open', async () => {
  const repo = Repo.create({ 'Gauge.h': HEADER, 'main.c': GOOD });
  const linked = new Repo(plainFolder({ link: symlink(repo.root) }).path('link'));
  const { changes } = await willRename(await startServer(linked), linked, ['Gauge.h', 'Meter.h']);
  expect(Object.keys(changes)).toEqual([uriOf(linked.path('main.c'))]);
});

test('a rename with nothing to fix has no edit, and one that mv refuses has a warning', async () => {
  const repo = Repo.create({ ...FILES, '.gitignore': '*.o\n' }).write({ 'main.o': '' });
  const client = await startServer(repo);
  expect(await willRename(client, repo, ['main.o', 'other.o'])).toBeNull();
  expect(await willRename(client, repo, ['web/page.ts', 'web/home.ts'])).toBeNull();
  expect(await willRename(client, repo, ['src/Gauge.h', '../Gauge.h'])).toBeNull();
  expect(client.messages).toEqual([]);
  expect(await willRename(client, repo, ['src/Gauge.h', 'src/MAIN.c'])).toBeNull();
  expect(client.messages).toEqual([expect.stringContaining('src/MAIN.c would collide with src/main.c')]);
});
