import { createHash, randomUUID } from 'node:crypto';
import { CONFIG_NAME } from '../../config/config.js';
import { userCacheFolder } from '../../disk/user-cache.js';
import { contentId, type ContentId } from '../../tree/content-id.js';
import { Entry, FILE_MODE, FOLDER_MODE, SYMLINK_MODE } from '../../tree/entry.js';
import { parentOf } from '../../tree/paths.js';
import { type Change, type Content, type ReadFiles, type Snapshot } from '../../tree/snapshot.js';
import type { Source, Store } from '../source.js';
import { Tree, type Edit } from '../../tree/tree.js';
import type { P4Record } from './marshal.js';
import type { Perforce } from './p4.js';
import { unescaped } from './syntax.js';

/** One project in Perforce, such as a branch, or what a changelist does to it. */
export interface DepotSource extends Source {
  /** In depot or client syntax. */
  folder: string;
  /** What the changelist was merged from or written against. It is slow, so ask only if there are findings to excuse. */
  origins?(): Promise<SubmitOrigins>;
  /** Why a file of the change must not be edited on disk. */
  obstacleToEdit?(path: string): Promise<string | undefined>;
}

export interface SubmitOrigins {
  /** Their findings count as old. */
  snapshots: Snapshot[];
  /** The other branches among them, in depot syntax. */
  branches: string[];
}

/** Which revisions to list: the heads, those that the workspace has, or those of a submitted changelist's time. */
export type Moment = 'head' | 'have' | number;

export const specifierOf = (at: Moment): string => (typeof at === 'number' ? `@${at}` : `#${at}`);

export const REVISION_FIELDS = 'depotFile,headAction,headType,headRev,digest';

export const IN_DEPOT = { holdsBoth: true };

export const md5 = (data: string | Buffer): ContentId => contentId(createHash('md5').update(data).digest('hex'));

export const isAddition = (action: string): boolean => /add|branch|import/.test(action);
export const isDeletion = (action: string): boolean => action.endsWith('delete');

/** Types have modifiers and old names: text+k, ktext, xunicode, utf16. The configuration is needed whatever its type. */
export const isRead = (path: string, type: string): boolean =>
  /text|unicode|utf|symlink/.test(type) || path === CONFIG_NAME;

/** Stands for the content of a binary file, and scans as one. */
export const BINARY = Buffer.alloc(16);

export const modeOf = (type: string): string => (type.startsWith('symlink') ? SYMLINK_MODE : FILE_MODE);

/** A file as `fstat -Ol` describes it. Its id is its digest, so the cache knows it under any name. */
export class Revision extends Entry {
  readonly depotFile: string;
  readonly revision: string;
  /** The content to use if the file is not fetched. */
  readonly unread: Content | undefined;

  /** `revision` is what follows the name, such as "#3". */
  constructor(path: string, { depotFile, headAction, headType, digest }: P4Record, revision: string) {
    const isGone = headAction === 'purge' || headAction === 'archive';
    const unread = isGone ? 'absent' : isRead(path, headType!) ? undefined : BINARY;
    // A refused changelist comes again under its number, with other content.
    const id = digest?.toLowerCase() ?? md5(revision.startsWith('@') ? randomUUID() : depotFile + revision);
    // An unread file gets another id, since the same bytes are read if its type changes to text.
    super(path, modeOf(headType!), contentId(unread ? `0${id}` : id));
    this.depotFile = depotFile!;
    this.revision = revision;
    this.unread = unread;
  }

  get specifier(): string {
    return this.depotFile + this.revision;
  }
}

/** What is below a folder in depot or client syntax, without its escapes. The server may spell the folder in another case. */
export function pathBelow(folder: string, file: string): string {
  return unescaped(file.slice(folder.length + 1));
}

/**
 * The files below a folder in one call: the depot's, or a workspace's as they were synced, and where its
 * view puts them. Entries are made while the server is still listing.
 */
export async function listFolder(p4: Perforce, folder: string, at: Moment): Promise<Tree> {
  const files: Entry[] = [];
  const fields = at === 'have' ? ['-Op', '-T', `${REVISION_FIELDS},clientFile`] : ['-T', REVISION_FIELDS];
  await p4.each({ args: ['fstat', '-Ol', ...fields], files: [`${folder}/...${specifierOf(at)}`] }, (file) => {
    // A file that is only open for add has no revision.
    if (file.headAction === undefined || isDeletion(file.headAction)) return;
    files.push(new Revision(pathBelow(folder, file.clientFile ?? file.depotFile!), file, `#${file.headRev}`));
  });
  return treeOf(files);
}

/** The edit that puts a submitted revision, or its deletion, into the tree of a folder. */
export function editTo(folder: string, file: P4Record): Edit {
  const path = pathBelow(folder, file.depotFile!);
  return isDeletion(file.headAction!) ? { path } : new Revision(path, file, `#${file.headRev}`);
}

export function treeOf(files: readonly Entry[]): Tree {
  const folders = new Map<string, Entry[]>([['', []]]);
  const add = (entry: Entry): void => {
    const parent = parentOf(entry.path);
    let siblings = folders.get(parent);
    if (!siblings) {
      folders.set(parent, (siblings = []));
      add(new Entry(parent, FOLDER_MODE, '', siblings));
    }
    siblings.push(entry);
  };
  files.forEach(add);
  return Tree.of(new Entry('', FOLDER_MODE, '', folders.get('')));
}

/** A case-insensitive server spells a folder in any way. */
export const cacheFolderFor = (folder: string): string | undefined => userCacheFolder(folder.toLowerCase());

export function storeFor(folder: string, read: ReadFiles): Store & Pick<DepotSource, 'folder'> {
  return { folder, read, where: 'in Perforce', cacheFolder: async () => cacheFolderFor(folder) };
}

/** `copies` are the edits that branch a file unchanged. Where they make a new branch, their findings count as old. */
export function changeOf(base: Tree, edits: readonly Edit[], copies: readonly Edit[], read: ReadFiles): Change {
  const start = base.root.children.length === 0 ? base.edited(copies, IN_DEPOT) : base;
  return { tip: { tree: start.edited(edits, IN_DEPOT), read }, bases: [{ tree: start, read }] };
}

/** The path as the tree has it. A case-insensitive server names an open file as the user typed it. */
export function spelledIn(tree: Tree, path: string): string {
  if (tree.get(path)) return path;
  const parts = path.split('/');
  return tree.endingWith(parts).find((entry) => entry.path.split('/').length === parts.length)?.path ?? path;
}
