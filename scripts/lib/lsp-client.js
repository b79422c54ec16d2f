// A small editor for the tests and the benchmark. It talks to `casegate lsp` over its real streams.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver/node';
import { BIN, env } from './sandbox.js';

export const uriOf = (path) => pathToFileURL(path).href;

export class LspClient {
  /** By URI, the latest that the server published. */
  published = new Map();
  messages = [];
  stderr = '';
  #versions = new Map();
  #events = new EventEmitter();

  /** `folders` are URIs. `command` starts casegate. */
  static async start(folders, { capabilities = {}, command = [process.execPath, BIN], extraEnv } = {}) {
    const client = new LspClient(command, extraEnv);
    const workspaceFolders = folders.map((uri) => ({ uri, name: 'folder' }));
    const params = { processId: null, rootUri: null, workspaceFolders, capabilities };
    client.capabilities = (await client.request('initialize', params)).capabilities;
    await client.notify('initialized', {});
    return client;
  }

  constructor([program, ...args], extraEnv) {
    this.child = spawn(program, [...args, 'lsp', '--stdio'], { env: { ...env, ...extraEnv } });
    this.child.stderr.on('data', (chunk) => (this.stderr += chunk));
    this.exited = once(this.child, 'close').then(([status]) => status);
    this.connection = createMessageConnection(this.child.stdout, this.child.stdin);
    this.connection.onNotification((method, params) => {
      if (method === 'textDocument/publishDiagnostics') this.published.set(params.uri, params);
      else this.messages.push(params.message);
      this.#events.emit('message');
    });
    this.connection.onClose(() => this.connection.dispose());
    this.connection.listen();
  }

  request(...args) {
    return this.connection.sendRequest(...args);
  }

  notify(...args) {
    return this.connection.sendNotification(...args);
  }

  open(uri, text) {
    this.published.delete(uri);
    this.#versions.set(uri, 1);
    return this.notify('textDocument/didOpen', { textDocument: { uri, languageId: '', version: 1, text } });
  }

  /** With no range, `text` replaces the whole. */
  change(uri, text, range) {
    const version = this.#versions.get(uri) + 1;
    this.#versions.set(uri, version);
    return this.notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges: [{ text, range }] });
  }

  close(uri) {
    this.#versions.delete(uri);
    return this.notify('textDocument/didClose', { textDocument: { uri } });
  }

  /** Waits for the diagnostics of the file's latest version. */
  async diagnostics(uri) {
    const isThere = () => this.published.has(uri) && this.published.get(uri).version === this.#versions.get(uri);
    while (!isThere()) {
      if (this.messages.at(-1)?.includes('internal error')) throw new Error(this.messages.at(-1));
      const ended = await Promise.race([once(this.#events, 'message').then(() => false), this.exited.then(() => true)]);
      if (ended) throw new Error(`The server ended. ${this.stderr}`);
    }
    return this.published.get(uri).diagnostics;
  }

  /** Resolves to the server's exit status. */
  async stop() {
    if (this.child.exitCode === null) {
      await this.request('shutdown');
      await this.notify('exit');
    }
    return this.exited;
  }
}
