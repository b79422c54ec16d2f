import { expect, onTestFinished } from 'vitest';
import { LspClient, uriOf } from '../../scripts/lib/lsp-client.js';
import { Repo, tempFolder } from './repo.js';

export { uriOf };

/** The timeout is there only to end a hang. */
export const PATIENCE = { timeout: 120_000, interval: 20 };

export const plainFolder = (files) => new Repo(tempFolder()).write(files);

/** A server for these repositories or URIs. It must exit cleanly, and print no internal error. */
export async function startServer(folders, options) {
  const cache = tempFolder();
  const extraEnv = { XDG_CACHE_HOME: cache, LOCALAPPDATA: cache, ...options?.extraEnv };
  const client = await LspClient.start(
    [folders].flat().map((folder) => folder.url ?? folder),
    { ...options, extraEnv },
  );
  onTestFinished(async () =>
    expect({ status: await client.stop(), stderr: client.stderr }).toEqual({ status: 0, stderr: '' }),
  );
  return client;
}

/** Opens a file with the disk's text, or another. Gives its URI. */
export async function openIn(client, repo, path, text = repo.read(path)) {
  const uri = uriOf(repo.path(path));
  await client.open(uri, text);
  return uri;
}

export const range = (line, start, end = start) => ({
  start: { line, character: start },
  end: { line, character: end },
});

/** "rule line:start-end", counted from 0 as the protocol does. */
export const briefly = (diagnostics) =>
  diagnostics.map(({ code, range: { start, end } }) => `${code} ${start.line}:${start.character}-${end.character}`);

/** For what follows a change on disk, or in another file. */
export const eventually = (client, uri) =>
  expect.poll(() => client.published.has(uri) && briefly(client.published.get(uri).diagnostics), PATIENCE);

export function actionsAt(client, uri, at, only) {
  return client.request('textDocument/codeAction', {
    textDocument: { uri },
    range: at,
    context: { diagnostics: [], only },
  });
}

/** Applies edits whose positions are in UTF-16. */
export function applied(text, edits = []) {
  const starts = [0, ...[...text.matchAll(/\r\n?|\n/g)].map((match) => match.index + match[0].length)];
  const offsetOf = ({ line, character }) => starts[line] + character;
  return edits
    .toSorted((left, right) => offsetOf(right.range.start) - offsetOf(left.range.start))
    .reduce(
      (result, { range: { start, end }, newText }) =>
        result.slice(0, offsetOf(start)) + newText + result.slice(offsetOf(end)),
      text,
    );
}

export function willRename(client, repo, ...pairs) {
  const files = pairs.map(([from, to]) => ({ oldUri: uriOf(repo.path(from)), newUri: uriOf(repo.path(to)) }));
  return client.request('workspace/willRenameFiles', { files });
}
