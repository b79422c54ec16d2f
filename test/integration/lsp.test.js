import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver/node';
import { LspClient } from '../../scripts/lib/lsp-client.js';
import { actionsAt, applied, briefly, eventually, openIn, PATIENCE, plainFolder } from '../support/editor.js';
import { range, startServer, uriOf } from '../support/editor.js';
import { BAD, GOOD, HEADER, needs, Repo, symlink, tempFolder } from '../support/repo.js';

const FILES = { 'src/Gauge.h': HEADER, 'src/main.c': GOOD };
const WRONG_CASE = ['reference-case 0:10-17'];

describe('diagnostics', () => {
  test.each([
    ['a Git repository', () => Repo.create(FILES), 'in Git'],
    ['a repository with no commit', () => Repo.create().write(FILES), 'in Git'],
    ['a Perforce workspace', () => plainFolder({ ...FILES, '.p4config': 'P4CLIENT=mine\n' }), 'on disk'],
    ['a plain folder', () => plainFolder(FILES), 'on disk'],
  ])('come from the unsaved text, in %s', async (_, create, where) => {
    const repo = create();
    const client = await startServer(repo);
    const uri = await openIn(client, repo, 'src/main.c');
    expect(await client.diagnostics(uri)).toEqual([]);
    await client.change(uri, 'g', range(0, 10, 11));
    expect(await client.diagnostics(uri)).toEqual([
      {
        range: range(0, 10, 17),
        severity: 1,
        source: 'casegate',
        code: 'reference-case',
        message: `"gauge.h" is spelled "Gauge.h" ${where}`,
      },
    ]);
    await client.change(uri, '\r\n', range(0, 0));
    expect(briefly(await client.diagnostics(uri))).toEqual(['reference-case 1:10-17']);
    await client.close(uri);
    expect(await client.diagnostics(uri)).toEqual([]);
    expect(repo.read('src/main.c')).toBe(GOOD);
  });

  test.each([
    [undefined, 'utf-16', 20, 27],
    [['utf-8', 'utf-16'], 'utf-8', 23, 31],
    [['utf-7', 'utf-32'], 'utf-32', 19, 26],
  ])('count characters as a client with %j asks', async (positionEncodings, chosen, start, end) => {
    const repo = Repo.create({ 'Größe.h': HEADER, 'main.c': '' });
    const client = await startServer(repo, { capabilities: { general: { positionEncodings } } });
    expect(client.capabilities.positionEncoding).toBe(chosen);
    const uri = await openIn(client, repo, 'main.c', '/* é😀 */ #include "Größe.h"\n');
    await client.change(uri, 'g', range(0, start, start + 1));
    expect(briefly(await client.diagnostics(uri))).toEqual([`reference-case 0:${start}-${end + (chosen === 'utf-8')}`]);
  });

  test('allow for a byte order mark, and show a bad name on the first line', async () => {
    const repo = Repo.create({ ...FILES, 'src/a...c': '' });
    const client = await startServer(repo);
    const uri = await openIn(client, repo, 'src/a...c', `\ufeff${BAD}`);
    expect(briefly(await client.diagnostics(uri))).toEqual(['perforce-name 0:0-19', 'reference-case 0:11-18']);
  });

  test('are given for a file that was never saved, but not for an ignored one, or one from elsewhere', async () => {
    const repo = Repo.create({ ...FILES, '.gitignore': 'made.c\n' }).write({ 'src/made.c': BAD });
    const other = Repo.create({ 'Gauge.h': HEADER, 'main.c': BAD });
    const client = await startServer(repo);
    await client.open('untitled:Untitled-1', BAD);
    const elsewhere = await openIn(client, other, 'main.c');
    expect(await client.diagnostics(await openIn(client, repo, 'src/made.c'))).toEqual([]);
    expect(briefly(await client.diagnostics(await openIn(client, repo, 'src/new.c', BAD)))).toEqual(WRONG_CASE);
    expect(await actionsAt(client, elsewhere, range(0, 12))).toEqual([]);
    expect(client.published.size).toBe(2);
  });

  test('of one file follow the unsaved text of another', async () => {
    const repo = Repo.create({ 'tsconfig.json': '{}', 'src/Chart.ts': '', 'main.ts': "import '@/chart';\n" });
    const client = await startServer(repo);
    const uri = await openIn(client, repo, 'main.ts');
    const settings = await openIn(client, repo, 'tsconfig.json');
    expect(await client.diagnostics(uri)).toEqual([]);
    await client.change(settings, '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }');
    await eventually(client, uri).toEqual(['reference-case 0:8-15']);
    await client.close(settings);
    await eventually(client, uri).toEqual([]);
  });

  test('cover several workspace folders, which may come and go', async () => {
    const [git, plain] = [Repo.create(FILES), plainFolder({ 'gauge.h': HEADER, 'main.c': GOOD })];
    const client = await startServer(uriOf(git.path('src')), {
      capabilities: { workspace: { workspaceFolders: true } },
    });
    const [first, second] = [await openIn(client, git, 'src/main.c', BAD), await openIn(client, plain, 'main.c')];
    const folders = [{ uri: plain.url, name: 'plain' }];
    await client.notify('workspace/didChangeWorkspaceFolders', { event: { added: folders, removed: [] } });
    await eventually(client, first).toEqual(WRONG_CASE);
    await eventually(client, second).toEqual(WRONG_CASE);
    await client.notify('workspace/didChangeWorkspaceFolders', { event: { added: [], removed: folders } });
    await eventually(client, second).toEqual([]);
  });

  test('are given for a folder that the editor reaches through a link', async () => {
    const repo = Repo.create(FILES);
    const linked = new Repo(plainFolder({ link: symlink(repo.root) }).path('link'));
    const client = await startServer(linked);
    expect(briefly(await client.diagnostics(await openIn(client, linked, 'src/main.c', BAD)))).toEqual(WRONG_CASE);
  });
});

describe('following the disk', () => {
  test.each([
    ['Git', Repo.create],
    ['a plain folder', plainFolder],
  ])('sees files and folders come and go with no notification from the editor, in %s', async (_, create) => {
    const repo = create({ 'src/main.c': '#include "net/tcp/socket.h"\n' });
    const client = await startServer(repo);
    const uri = await openIn(client, repo, 'src/main.c');
    await eventually(client, uri).toEqual([]);
    repo.write({ 'src/net/tcp/Socket.h': HEADER });
    await eventually(client, uri).toEqual(['reference-case 0:10-26']);
    fs.rmSync(repo.path('src/net'), { recursive: true });
    await eventually(client, uri).toEqual([]);
    repo.write({ 'src/net/tcp/SOCKET.h': HEADER });
    await eventually(client, uri).toEqual(['reference-case 0:10-26']);
    repo.write({ '.gitignore': 'SOCKET.h\n' });
    await eventually(client, uri).toEqual([]);
  });

  test('sees a switch of branch, and a change of case in the index alone', async () => {
    const repo = Repo.create(FILES);
    repo.git('switch', '-qc', 'lower');
    repo.commit({ 'src/Gauge.h': null, 'src/gauge.h': HEADER });
    const client = await startServer(repo);
    const uri = await openIn(client, repo, 'src/main.c');
    // An editor keeps the file open although the other branch does not have it.
    const header = await openIn(client, repo, 'src/gauge.h');
    await eventually(client, uri).toEqual(WRONG_CASE);
    repo.git('switch', '-q', 'main');
    await eventually(client, uri).toEqual([]);
    await eventually(client, header).toEqual([]);
  });

  test('shows a broken configuration in its file, and goes on with the last good one', async () => {
    const repo = Repo.create({ ...FILES, '.casegate.json': '{ "rules": { "reference-case": "warning" } }' });
    const client = await startServer(repo);
    const [uri, config] = [await openIn(client, repo, 'src/main.c', BAD), uriOf(repo.path('.casegate.json'))];
    expect(await client.diagnostics(uri)).toMatchObject([{ severity: 2 }]);

    repo.write({ '.casegate.json': '{\n  "ignroe": []\n}\n' });
    expect(await client.diagnostics(config)).toMatchObject([
      { range: range(1, 0, 14), severity: 1, message: 'unknown key "ignroe". Did you mean "ignore"?' },
    ]);
    await client.change(uri, `\n${BAD}`);
    expect(await client.diagnostics(uri)).toMatchObject([{ severity: 2 }]);

    await client.open(config, '{ "ignore": ["src"] }');
    await eventually(client, uri).toEqual([]);
    await client.change(config, '\n{');
    expect(await client.diagnostics(config)).toMatchObject([{ message: expect.stringContaining('not valid JSON') }]);
    await client.close(config);
    await eventually(client, config).toEqual(['undefined 1:0-14']);
    repo.write({ '.casegate.json': null });
    await eventually(client, config).toEqual([]);
    await eventually(client, uri).toEqual(['reference-case 1:10-17']);
  });

  test('says once that it cannot check, and recovers', async () => {
    const repo = Repo.create(FILES);
    const settings = repo.read('.git/config');
    repo.write({ '.git/config': '[broken' });
    const client = await startServer(repo);
    const uri = await openIn(client, repo, 'src/main.c', BAD);
    expect(await actionsAt(client, uri, range(0, 12))).toEqual([]);
    await expect.poll(() => client.messages, PATIENCE).toEqual([expect.stringMatching(/cannot check .*bad config/)]);
    repo.write({ '.git/config': settings });
    await client.change(uri, BAD);
    expect(briefly(await client.diagnostics(uri))).toEqual(WRONG_CASE);
    expect(client.messages).toHaveLength(1);
  });
});

describe('code actions', () => {
  const TEXT = `${BAD}#include "sub\\Dial.h"\n#include <Stdio.h>\nconst char *logo = "art/logo.png";\n`;
  const start = async (more, options) => {
    const repo = Repo.create({ ...FILES, 'src/sub/Dial.h': HEADER, 'art/Logo.png': '', ...more });
    const client = await startServer(repo, options);
    return { client, uri: await openIn(client, repo, 'src/main.c', TEXT) };
  };

  test('fix one finding, or silence its line', async () => {
    const { client, uri } = await start();
    const actions = await actionsAt(client, uri, range(0, 0), ['quickfix']);
    expect(actions).toMatchObject([
      { title: 'Change to "Gauge.h"', isPreferred: true, diagnostics: [(await client.diagnostics(uri))[0]] },
      { title: 'Add casegate-ignore to this line', isPreferred: false },
    ]);
    const texts = actions.map(({ edit }) => applied(TEXT, edit.changes[uri]));
    expect(texts.map((text) => text.split('\n')[0])).toEqual([GOOD.trim(), `${BAD.trim()} // casegate-ignore`]);
    for (const text of texts) {
      await client.change(uri, text);
      expect((await client.diagnostics(uri)).map(({ range }) => range.start.line)).toEqual([1, 2, 3]);
    }
  });

  test('mark a guess, and leave it out of the fix for the whole file, as `fix` does', async () => {
    const capabilities = { workspace: { workspaceEdit: { documentChanges: true } } };
    const { client, uri } = await start({ '.casegate.json': '{ "ignoreComments": false }' }, { capabilities });
    expect(await actionsAt(client, uri, range(3, 22), ['quickfix'])).toMatchObject([
      { title: 'Change to "art/Logo.png" (a guess)', isPreferred: false },
    ]);
    const [all, ...others] = await actionsAt(client, uri, range(0, 0), ['source.fixAll']);
    expect(others).toEqual([]);
    const [{ textDocument, edits }] = all.edit.documentChanges;
    expect(textDocument).toEqual({ uri, version: 1 });
    const repo = Repo.create({ ...FILES, 'src/sub/Dial.h': HEADER, 'art/Logo.png': '', 'src/main.c': TEXT });
    repo.casegate(['fix', '--worktree']);
    expect(applied(TEXT, edits)).toBe(repo.read('src/main.c'));
    expect(edits).toHaveLength(3);
  });

  test('end with an error if they are cancelled, or if the text has changed', async () => {
    needs('posix');
    // Both wait for the first listing, which Git holds back until this file exists.
    const gate = `${tempFolder()}/open`;
    const waits = `while [ ! -e "${gate}" ]; do sleep 0.05; done; false`;
    const extraEnv = { GIT_CONFIG_PARAMETERS: `'core.fsmonitor=${waits}'` };
    const { client, uri } = await start({}, { extraEnv });
    const source = new CancellationTokenSource();
    const params = { textDocument: { uri }, range: range(0, 0), context: { diagnostics: [] } };
    const cancelled = client.request('textDocument/codeAction', params, source.token).catch(({ code }) => code);
    source.cancel();
    const outdated = actionsAt(client, uri, range(0, 0)).catch(({ code }) => code);
    await client.change(uri, GOOD);
    // Its answer shows that the server has read all that came before.
    await client.request('no/suchMethod').catch(() => {});
    fs.writeFileSync(gate, '');
    expect([await cancelled, await outdated]).toEqual([-32800, -32801]);
  });
});

describe('the process', () => {
  test('ends with 1 if the editor leaves with no shutdown', async () => {
    const client = await LspClient.start([]);
    client.child.stdin.end();
    expect(await client.exited).toBe(1);
  });

  test('starts no program for an edit, and leaves none running', async () => {
    needs('posix');
    const repo = Repo.create({
      ...FILES,
      'src/a.c': '#include <vendor/Api.h>\r\n',
      'src/b.c': '#include <vendor/Api.h>\n',
    });
    const log = `${tempFolder()}/trace`;
    const client = await startServer(repo, { extraEnv: { GIT_TRACE2: log } });
    const uri = await openIn(client, repo, 'src/main.c', '#include "dial.h"\n');
    const count = (event) => fs.readFileSync(log, 'utf8').match(new RegExp(` ${event} `, 'g')).length;
    const isNoneRunning = () => count('start') === count('atexit');
    await client.diagnostics(uri);
    // On Linux the server lists the files once more when it has begun to watch them.
    const listings = process.platform === 'linux' ? 2 : 1;
    await expect.poll(() => count('start .* status') === listings && isNoneRunning(), PATIENCE).toBe(true);
    // That may be a pause between two Gits of one listing. The finding for a new file shows that the last has ended.
    // A move is a single event, so no further listing follows.
    fs.renameSync(plainFolder({ 'Dial.h': HEADER }).path('Dial.h'), repo.path('src/Dial.h'));
    await eventually(client, uri).toEqual(['reference-case 0:10-16']);
    await expect.poll(isNoneRunning, PATIENCE).toBe(true);
    const before = count('start');
    await client.change(uri, `${BAD}#include <vendor/api.h>\n`);
    expect(briefly(await client.diagnostics(uri))).toEqual([...WRONG_CASE, 'library-header-case 1:10-22']);
    expect(count('start')).toBe(before);
  });
});
