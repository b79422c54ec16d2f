import type { CancellationToken, ClientCapabilities, CodeAction, CodeActionParams } from 'vscode-languageserver';
import type { Connection, InitializeParams, ServerCapabilities } from 'vscode-languageserver';
import { VERSION } from '../build-info.js';
import { languageServer } from '../libraries.js';
import { codeActions, FIX_ALL, QUICK_FIX } from './code-actions.js';
import { chooseEncoding, type PositionEncoding } from './positions.js';
import { Projects, type Editor } from './projects.js';
import { editsForRenames } from './rename-request.js';
import { throwIfStale, workspaceEdit } from './requests.js';

const EVERY_FILE = { filters: [{ scheme: 'file', pattern: { glob: '**/*' } }] };

/** Speaks the Language Server Protocol on these streams. The library ends the process when the editor leaves. */
export function serve(input: NodeJS.ReadableStream, output: NodeJS.WritableStream): void {
  const { createConnection, MessageType, ShowMessageNotification } = languageServer();
  const connection = createConnection(input, output);
  connection.onInitialize((params) => {
    const editor: Editor = {
      encoding: chooseEncoding(params.capabilities.general?.positionEncodings),
      publish: (diagnostics) => void connection.sendDiagnostics(diagnostics).catch(() => {}),
      warn: (message) =>
        void connection
          .sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message })
          .catch(() => {}),
    };
    listen(connection, params, editor);
    return { capabilities: capabilitiesFor(editor.encoding), serverInfo: { name: 'casegate', version: VERSION } };
  });
  connection.listen();
}

function capabilitiesFor(positionEncoding: PositionEncoding): ServerCapabilities {
  return {
    positionEncoding,
    textDocumentSync: { openClose: true, change: languageServer().TextDocumentSyncKind.Incremental, save: true },
    codeActionProvider: { codeActionKinds: [QUICK_FIX, FIX_ALL] },
    workspace: {
      workspaceFolders: { supported: true, changeNotifications: true },
      fileOperations: { willRename: EVERY_FILE, didRename: EVERY_FILE },
    },
  };
}

function listen(connection: Connection, params: InitializeParams, editor: Editor): void {
  const { capabilities, workspaceFolders, rootUri } = params;
  const projects = new Projects(editor);
  for (const { uri } of workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : [])) projects.folders.add(uri);

  connection.onDidOpenTextDocument(({ textDocument: { uri, version, text } }) => projects.opened(uri, version, text));
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) =>
    projects.changed(uri, version, contentChanges),
  );
  connection.onDidCloseTextDocument(({ textDocument }) => projects.closed(textDocument.uri));
  connection.onDidSaveTextDocument(({ textDocument }) => projects.changedOnDisk(textDocument.uri));
  connection.onDidChangeWatchedFiles(({ changes }) => changes.forEach(({ uri }) => projects.changedOnDisk(uri)));
  connection.workspace.onDidRenameFiles(({ files }) => {
    for (const { oldUri, newUri } of files) [oldUri, newUri].forEach((uri) => projects.changedOnDisk(uri));
  });
  // The library sets its own handler for this one after `initialize`, so ours must come later.
  connection.onInitialized(() => {
    connection.onNotification(languageServer().DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
      for (const { uri } of event.removed) projects.folders.delete(uri);
      for (const { uri } of event.added) projects.folders.add(uri);
      projects.placeAll();
    });
  });
  connection.onCodeAction((request, token) => actionsFor(projects, capabilities, request, token));
  connection.workspace.onWillRenameFiles(async ({ files }, token) => {
    const edits = await editsForRenames(projects, editor, files, token);
    return edits.length > 0 ? workspaceEdit(capabilities, edits) : null;
  });
  connection.onShutdown(() => projects.close());
}

async function actionsFor(
  projects: Projects,
  capabilities: ClientCapabilities,
  { textDocument, range, context }: CodeActionParams,
  token: CancellationToken,
): Promise<CodeAction[]> {
  const { document, workspace } = projects.find(textDocument.uri) ?? {};
  if (!document || !workspace) return [];
  const { uri, version, content } = document;
  return projects.answer(workspace, [], async (session) => {
    const isChanged = (): boolean => projects.find(uri)?.document.content !== content;
    throwIfStale(token, isChanged());
    const path = workspace.pathOf(document);
    const findings = path === undefined ? [] : await session.findingsIn(path);
    throwIfStale(token, isChanged());
    return codeActions({
      content,
      findings,
      range,
      only: context.only,
      allowsIgnoreComments: session.config.ignoreComments,
      asWorkspaceEdit: (edits) => workspaceEdit(capabilities, [{ textDocument: { uri, version }, edits }]),
    });
  });
}
