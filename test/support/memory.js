// Checks with no Git behind them, for the tests that need thousands of trees.
import { Incremental } from '../../src/incremental/index.ts';
import { Checker } from '../../src/check/checker.ts';
import { Config } from '../../src/config/config.ts';
import { Listing } from '../../src/tree/listing.ts';
import { blobId } from '../../src/sources/git/write-index.ts';
import { Tree } from '../../src/tree/tree.ts';
import { brief } from './repo.js';

const blobs = new Map();

export async function read(files, visit) {
  for (const file of files) visit(file, blobs.get(file.id) ?? 'absent');
}

function listedSubmodule(path, { submodule, names }) {
  const { root } = treeOf(Object.fromEntries(names.map((name) => [name, name])));
  const rows = root.descendants().map((entry) => `${entry.mode} blob ${entry.id || submodule}\t${entry.path}\0`);
  const listing = new Listing();
  listing.take(Buffer.from(rows.join('')));
  listing.finish();
  return listing.toSubmodule(path, submodule, []);
}

function editOf([path, content]) {
  if (content === null) return { path };
  if (content.names) return listedSubmodule(path, content);
  if (content.submodule) return { path, mode: '160000', id: content.submodule };
  const bytes = Buffer.from(content.symlink ?? content);
  const id = blobId(bytes, '');
  blobs.set(id, bytes);
  return { path, mode: content.symlink ? '120000' : '100644', id };
}

export const treeOf = (files, over = Tree.empty()) => over.edited(Object.entries(files).map(editOf));

export function introduced(base, tip, config) {
  const change = { tip: { tree: tip, read }, bases: base ? [{ tree: base, read }] : [] };
  return new Checker(read, new Incremental().shortcutsFor({})).introduced(change, new Config(config));
}

/** Every finding in these files, in short form. */
export async function findingsOf(files, config) {
  return (await introduced(undefined, treeOf(files), config)).map(brief);
}

/** What `change` introduces over `files`, in short form. */
export async function findingsAfter(files, change, config) {
  const base = treeOf(files);
  return (await introduced(base, treeOf(change, base), config)).map(brief);
}
