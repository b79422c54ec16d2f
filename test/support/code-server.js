// VS Code in a browser. It listens on 127.0.0.1 alone, and its updates, telemetry and marketplace are off.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { scratchFolder } from '../../scripts/lib/sandbox.js';
import { PATIENCE } from './editor.js';
import { locate, run } from './repo.js';

const SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'workbench.enableExperiments': false,
  'chat.disableAIFeatures': true,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'typescript.disableAutomaticTypeAcquisition': true,
  'git.enabled': false,
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'files.autoSave': 'off',
  'editor.minimap.enabled': false,
  'editor.quickSuggestions': { other: 'off' },
  'editor.suggestOnTriggerCharacters': false,
};

const BROWSER_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** Installs the extension, opens the folder, and gives the browser's page. */
export async function openInCodeServer(vsix, folder) {
  // conda-forge's launcher splits its arguments at spaces, and takes the first `node` on PATH.
  const home = scratchFolder('code-server');
  const program = fs.realpathSync(locate('code-server'));
  const password = randomUUID();
  const env = {
    PATH: `${dirname(program)}${delimiter}${process.env.PATH}`,
    HOME: home,
    EXTENSIONS_GALLERY: '{}',
    PASSWORD: password,
  };
  const places = ['--config', 'config.yaml', '--user-data-dir', 'data', '--extensions-dir', 'extensions'].map(
    (word, index) => (index % 2 ? join(home, word) : word),
  );
  const offline = [...places, '--disable-telemetry', '--disable-update-check', '--disable-proxy'];
  fs.mkdirSync(join(home, 'data/User'), { recursive: true });
  fs.writeFileSync(join(home, 'data/User/settings.json'), JSON.stringify(SETTINGS));
  const installed = run(program, [...offline, '--install-extension', vsix], { env });
  expect(installed.output).toContain('successfully installed');

  const args = [...offline, '--bind-addr', '127.0.0.1:0', '--disable-workspace-trust'];
  const server = spawn(program, args, { env, detached: true });
  const ended = once(server, 'close');
  let log = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (chunk) => (log += chunk));
  onTestFinished(async () => {
    process.kill(-server.pid, 'SIGKILL');
    await ended;
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });
  await expect.poll(() => log, PATIENCE).toMatch(/listening on http:\/\/127\.0\.0\.1:\d+/);
  const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(log);

  const browser = await chromium.launch({ executablePath: locate('chromium'), args: BROWSER_FLAGS });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 900, height: 400 } });
  page.setDefaultTimeout(PATIENCE.timeout);
  await page.request.post(`${origin}/login`, { form: { password } });
  await page.goto(`${origin}/?folder=${encodeURIComponent(folder)}`);
  return page;
}
