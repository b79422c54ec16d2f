import type { ExtensionContext } from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';

let client: LanguageClient | undefined;

/** Starts the server that is packed in the extension, on VS Code's own Node. No setting can name another program. */
export async function activate(context: ExtensionContext): Promise<void> {
  const server = {
    command: process.execPath,
    args: [context.asAbsolutePath('casegate.cjs'), 'lsp'],
    options: { cwd: context.extensionPath, env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } },
  };
  client = new LanguageClient('casegate', server, { documentSelector: [{ scheme: 'file' }] });
  await client.start();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
