// A real Gitea on 127.0.0.1, with SQLite and everything else in one temporary folder.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { BIN, locate, run } from './repo.js';

/** Gitea refuses to run as root. */
const NOBODY = { uid: 65534, gid: 65534 };
const START_ATTEMPTS = 600;

const settings = (folder, port) => `
WORK_PATH = ${folder}
[server]
HTTP_ADDR = 127.0.0.1
HTTP_PORT = ${port}
ROOT_URL = http://127.0.0.1:${port}/
LOCAL_ROOT_URL = http://127.0.0.1:${port}/
OFFLINE_MODE = true
DISABLE_SSH = true
[database]
DB_TYPE = sqlite3
SQLITE_JOURNAL_MODE = WAL
[repository]
ROOT = ${folder}/repositories
DISABLE_MIGRATIONS = true
[security]
INSTALL_LOCK = true
[cron.update_checker]
ENABLED = false
[mirror]
ENABLED = false
[picture]
DISABLE_GRAVATAR = true
ENABLE_FEDERATED_AVATAR = false
[actions]
ENABLED = false
[oauth2]
ENABLED = false
[log]
LEVEL = Error
`;

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

export class Gitea {
  folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'casegate-gitea-')));
  #tokens = new Map();
  #server;
  #log = '';

  /** The options that start a program as the server's user. */
  get #asServer() {
    const PATH = [join(this.folder, 'bin'), dirname(locate('git')), '/usr/bin', '/bin'].join(delimiter);
    return { cwd: this.folder, env: { HOME: this.folder, PATH }, ...(process.getuid() === 0 && NOBODY) };
  }

  /** Runs a program as the server's user, and throws if it fails. */
  run(program, ...args) {
    const { status, output, stdout } = run(program, args, this.#asServer);
    if (status !== 0) throw new Error(`${program} ${args.join(' ')}: ${output}`);
    return stdout.trim();
  }

  casegate(...args) {
    return this.run(join(this.folder, 'bin', 'node'), join(this.folder, 'bin', 'casegate.cjs'), ...args);
  }

  async start(users) {
    const { folder } = this;
    const port = await freePort();
    this.url = `http://127.0.0.1:${port}`;
    // The originals may be in a home folder that the server's user cannot enter.
    fs.mkdirSync(join(folder, 'bin'));
    const programs = { gitea: locate('gitea'), node: process.execPath, 'casegate.cjs': BIN };
    for (const [name, path] of Object.entries(programs)) {
      const isReachable = run('test', ['-x', path], this.#asServer).status === 0;
      (isReachable ? fs.symlinkSync : fs.copyFileSync)(path, join(folder, 'bin', name));
    }
    const config = join(folder, 'app.ini');
    fs.writeFileSync(config, settings(folder, port));
    if (process.getuid() === 0) for (const path of [folder, config]) fs.chownSync(path, NOBODY.uid, NOBODY.gid);

    const [program, ...options] = [join(folder, 'bin', 'gitea'), '--config', config, '--work-path', folder];
    this.run(program, ...options, 'migrate');
    for (const name of users) {
      const account = ['--username', name, '--email', `${name}@example.com`, '--password', randomUUID()];
      const more = ['--must-change-password=false', '--access-token', '--access-token-scopes', 'all'];
      this.#tokens.set(
        name,
        /[0-9a-f]{40}/.exec(this.run(program, ...options, 'admin', 'user', 'create', ...account, ...more))[0],
      );
    }
    this.#server = spawn(program, [...options, 'web'], this.#asServer);
    for (const stream of [this.#server.stdout, this.#server.stderr]) stream.on('data', (chunk) => (this.#log += chunk));
    for (let attempt = 0; attempt < START_ATTEMPTS && this.#server.exitCode === null; attempt++) {
      if (
        await this.api(users[0], 'GET', 'version').then(
          ({ status }) => status === 200,
          () => false,
        )
      )
        return;
      await sleep(100);
    }
    throw new Error(`Gitea did not start: ${this.#log}`);
  }

  async stop() {
    if (this.#server?.exitCode === null) await Promise.all([once(this.#server, 'exit'), this.#server.kill('SIGKILL')]);
    fs.rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  async api(user, method, path, body) {
    const response = await globalThis.fetch(`${this.url}/api/v1/${path}`, {
      method,
      headers: {
        authorization: `token ${this.#tokens.get(user)}`,
        'content-type': 'application/json',
        connection: 'close',
      },
      body: body && JSON.stringify(body),
    });
    return { status: response.status, text: await response.text() };
  }

  remote(user, name) {
    return `${this.url.replace('//', `//${user}:${this.#tokens.get(user)}@`)}/${user}/${name}.git`;
  }

  gitDir(user, name) {
    return join(this.folder, 'repositories', user, `${name}.git`);
  }

  /** Changes Gitea's own global Git configuration. */
  configure(...args) {
    this.run('git', 'config', '--file', join(this.folder, 'data', 'home', '.gitconfig'), ...args);
  }
}
