import type { CancellationToken, ClientCapabilities, TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import { languageServer } from '../libraries.js';

export interface FileEdits {
  /** The version is null for a file that is not open. */
  textDocument: { uri: string; version: number | null };
  edits: TextEdit[];
}

/** With versions where the editor takes them, so that it refuses an edit for a text that has changed since. */
export function workspaceEdit({ workspace }: ClientCapabilities, files: FileEdits[]): WorkspaceEdit {
  if (workspace?.workspaceEdit?.documentChanges) return { documentChanges: files };
  return { changes: Object.fromEntries(files.map(({ textDocument, edits }) => [textDocument.uri, edits])) };
}

/** Ends a request that the editor has cancelled, or whose answer would be about an older text. */
export function throwIfStale(token: CancellationToken, isChanged: boolean): void {
  const { ResponseError, LSPErrorCodes } = languageServer();
  if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'cancelled');
  if (isChanged) throw new ResponseError(LSPErrorCodes.ContentModified, 'the text has changed');
}

export function isStaleRequest(error: unknown): boolean {
  return error instanceof languageServer().ResponseError;
}
