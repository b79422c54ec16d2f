// The real editors judge the language server. CASEGATE_SCREENSHOTS names a folder for pictures of VS Code.
import fs from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../../scripts/lib/sandbox.js';
import { openInCodeServer } from '../support/code-server.js';
import { recipe } from '../support/docs.js';
import { PATIENCE, plainFolder } from '../support/editor.js';
import { BIN, HEADER, needs, PROJECT, Repo, run, skip, withProgram } from '../support/repo.js';

const MAIN = '#include "Gauge.h"\n\nint main(void) {\n  return gauge_read();\n}\n';
const FILES = { 'Gauge.h': HEADER, 'net/Socket.h': 'int socket_open(void);\n', 'main.c': MAIN };

/** It types, waits, and writes what it saw as JSON. */
const NEOVIM_USER = `
local seen = {}
local function diagnostics(count)
  assert(vim.wait(${PATIENCE.timeout}, function() return #vim.diagnostic.get(0) == count end, 20), 'no diagnostics')
  return vim.diagnostic.get(0)
end
vim.cmd.edit('main.c')
vim.cmd.normal('o/* größe 😀 */ #include "net/socket.h"')
seen.typed = diagnostics(1)

vim.lsp.buf.code_action({ apply = true, filter = function(action) return action.isPreferred end })
diagnostics(0)
vim.cmd.write()

assert(os.rename('Gauge.h', 'Meter.h') and io.open('GAUGE.h', 'w'):close())
seen.renamed = diagnostics(1)
vim.lsp.buf.code_action({ apply = true, context = { only = { 'source.fixAll' }, diagnostics = {} } })
diagnostics(0)
seen.lines = vim.api.nvim_buf_get_lines(0, 0, 2, true)
io.stdout:write(vim.json.encode(seen))
`;

test.each([
  ['a Perforce workspace', () => plainFolder({ ...FILES, '.p4config': '' })],
  ['a Git repository', () => Repo.create().write(FILES)],
])("Neovim, with the manual's recipe, shows and fixes a wrong include in %s", (_, create) => {
  needs('nvim');
  if (/^NVIM v0\.(\d|10)\./.test(run('nvim', ['--version']).stdout)) skip('needs Neovim 0.11 or later');
  const repo = create();
  const home = plainFolder({ 'init.lua': recipe('editors.md', 'vim.lsp.enable'), 'user.lua': NEOVIM_USER });
  const launcher = `#!/usr/bin/env node\nrequire(${JSON.stringify(BIN)});\n`;
  const folders = ['CONFIG', 'DATA', 'STATE', 'CACHE'].map((name) => [`XDG_${name}_HOME`, home.root]);
  const env = { ...withProgram('casegate', launcher), ...Object.fromEntries(folders) };
  const args = ['--headless', '-n', '-u', home.path('init.lua'), '-l', home.path('user.lua')];
  const { status, stdout, output } = run('nvim', args, { cwd: repo.root, env });
  expect(status, output).toBe(0);
  // Neovim's columns count bytes.
  expect(JSON.parse(stdout)).toMatchObject({
    typed: [{ lnum: 1, col: 29, end_col: 41, severity: 1, source: 'casegate', code: 'reference-case' }],
    renamed: [{ lnum: 0, message: expect.stringContaining('is spelled "GAUGE.h"') }],
    lines: ['#include "GAUGE.h"', '/* größe 😀 */ #include "net/Socket.h"'],
  });
  expect(repo.read('main.c')).toContain('"net/Socket.h"');
});

test('VS Code, with the .vsix, shows a wrong include, fixes it, follows a rename and knows the schema', async () => {
  needs('posix', 'code-server', 'chromium');
  const out = scratchFolder('vsix');
  onTestFinished(() => fs.rmSync(out, { recursive: true }));
  const built = run(process.execPath, ['scripts/build-vscode.js', '--out', out], { cwd: PROJECT });
  expect(built.status, built.output).toBe(0);
  const root = plainFolder({ 'game/.casegate.json': '// Comments are allowed.\n{\n  \n}\n' }).path('game');
  const repo = Repo.create(FILES, { root });
  const page = await openInCodeServer(join(out, fs.readdirSync(out)[0]), root);
  const { keyboard } = page;
  const { CASEGATE_SCREENSHOTS: pictures } = process.env;
  const screenshot = (name) => pictures && page.screenshot({ path: join(pictures, `${name}.png`) });
  const inExplorer = (name) => page.getByRole('treeitem', { name, exact: true });
  // A menu that is asked for too early stays shut, so the keys are pressed again.
  const openMenu = (line, keys, item) => {
    const attempt = async () => {
      await keyboard.press('Escape');
      await page.locator('.view-line', { hasText: line }).click();
      for (const key of keys) await keyboard.press(key);
      await item.first().waitFor({ timeout: 10_000 });
    };
    return vi.waitFor(attempt, PATIENCE);
  };
  const underline = page.locator('.squiggly-error');

  await inExplorer('main.c').dblclick();
  await page.locator('.view-line', { hasText: 'Gauge.h' }).click();
  await keyboard.press('End');
  await keyboard.press('Enter');
  await keyboard.type('#include "net/socket.h"');
  await underline.waitFor();
  await page.locator('#status\\.problems').click();
  await page.getByText('"net/socket.h" is spelled "net/Socket.h" in Git').first().waitFor();

  await openMenu('socket.h', ['Control+.'], page.getByText('Change to "net/Socket.h"'));
  await screenshot('fix');
  await keyboard.press('Enter');
  await underline.waitFor({ state: 'detached' });
  await keyboard.press('Control+s');
  await expect.poll(() => repo.read('main.c'), PATIENCE).toContain('"Gauge.h"\n#include "net/Socket.h"\n');

  await inExplorer('Gauge.h').click();
  await keyboard.press('F2');
  await page.locator('.explorer-item input').fill('Meter.h');
  await keyboard.press('Enter');
  await page.getByText('wants to make refactoring changes').first().waitFor();
  await page.getByRole('button', { name: 'OK' }).click();
  await inExplorer('Meter.h').waitFor();
  await page.getByRole('tab', { name: 'main.c' }).click();
  await page.locator('.view-line', { hasText: 'Meter.h' }).click();
  await screenshot('renamed');
  await keyboard.press('Control+s');
  await expect.poll(() => repo.read('main.c'), PATIENCE).toContain('#include "Meter.h"\n');

  await inExplorer('.casegate.json').dblclick();
  await openMenu('{', ['ArrowDown', 'Control+Space'], page.locator('.suggest-widget').getByText('includeDirs'));
  await screenshot('schema');
});
