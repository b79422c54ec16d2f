import { randomBytes } from 'node:crypto';
import { groupBy } from '../collections.js';
import type { Finding, Rename } from '../rules/finding.js';
import { blobId } from '../tree/blob-id.js';
import { contentId } from '../tree/content-id.js';
import type { Entry } from '../tree/entry.js';
import { ancestorsOf, isWithin } from '../tree/paths.js';
import type { ReadFiles, Snapshot } from '../tree/snapshot.js';
import type { Disk } from '../tree/snapshot.js';
import type { Edit, Tree } from '../tree/tree.js';
import type { Fixes } from './rewrite.js';

export interface DiskEdit {
  /** Where the file is before any move. */
  path: string;
  old: Buffer;
  content: Buffer;
}

export interface Plan {
  /** The source's tip as it is, with the added files, and as it will be. */
  before: Snapshot;
  after: Snapshot;
  added: Edit[];
  /** In order. */
  renames: Rename[];
  /** Names on disk that get the spelling that Git has. Git itself does not change. */
  respellings: Rename[];
  /** Maps the path that a file will have to the path that it has now. */
  formerPaths: Map<string, string>;
  /** The fixes of each file in order, by its future path. */
  fixes: Map<string, Fixes[]>;
  /** The edit of each file on disk, by its future path. */
  diskEdits: Map<string, DiskEdit>;
  fixed: Finding[];
  left: Finding[];
}

export interface Rewritten {
  file: Entry;
  content: Buffer;
  fixes: Fixes;
  findings: readonly Finding[];
  onDisk?: DiskEdit;
}

/** Where a path is after these renames. */
export function renamedPath(path: string, renames: readonly Rename[]): string {
  return renames.reduce((now, { from, to }) => (isWithin(now, from) ? to + now.slice(from.length) : now), path);
}

/** A plan that is still being made. Its result can be read and checked like any snapshot. */
export class Draft {
  readonly plan: Omit<Plan, 'left'>;
  private readonly blobs = new Map<string, Buffer>();
  /** By id, the files that have moved, as the source knows them. */
  private readonly originals = new Map<string, Entry>();
  /** What will be spelled on disk as the plan says, whatever it is now. */
  private readonly respelled = new Set<string>();

  readonly read: ReadFiles = async (files, visit) => {
    const { blobs, originals } = this;
    for (const file of files) if (blobs.has(file.id)) visit(file, blobs.get(file.id)!);
    const stored = groupBy(
      files.filter((file) => !blobs.has(file.id)),
      (file) => originals.get(file.id) ?? file,
    );
    await this.tip.read([...stored.keys()], (original, content) => {
      for (const file of stored.get(original)!) visit(file, content);
    });
  };

  constructor(private readonly tip: Snapshot) {
    const maps = { formerPaths: new Map(), fixes: new Map(), diskEdits: new Map() };
    this.plan = {
      before: tip,
      after: this.snapshot(tip.tree),
      added: [],
      renames: [],
      respellings: [],
      fixed: [],
      ...maps,
    };
  }

  get tree(): Tree {
    return this.plan.after.tree;
  }

  private snapshot(tree: Tree): Snapshot {
    return { tree, read: this.read };
  }

  private apply(edits: readonly Edit[]): void {
    this.plan.after = this.snapshot(this.tree.edited(edits));
  }

  formerPathOf(path: string): string {
    return this.plan.formerPaths.get(path) ?? path;
  }

  /** The edits name the files by where they are on disk now. */
  add(edits: readonly Edit[]): void {
    const { plan } = this;
    plan.added.push(...edits);
    plan.before = this.snapshot(plan.before.tree.edited(edits));
    const placed = edits.map((edit) => ({ ...edit, path: renamedPath(edit.path, plan.renames) }));
    placed.forEach(({ path }, at) => path !== edits[at]!.path && plan.formerPaths.set(path, edits[at]!.path));
    this.apply(placed);
  }

  move(rename: Rename, isOnDiskAlready: boolean): void {
    const { formerPaths, fixes, diskEdits, renames } = this.plan;
    const edits = this.tree
      .get(rename.from)!
      .leaves()
      .flatMap((leaf) => {
        const path = renamedPath(leaf.path, [rename]);
        formerPaths.set(path, leaf.path);
        for (const map of [formerPaths, fixes, diskEdits] as Map<string, unknown>[]) {
          if (map.has(leaf.path)) map.set(path, map.get(leaf.path));
          map.delete(leaf.path);
        }
        // A file that is only on disk has no id, and needs one to be recognised after the move.
        const id = leaf.id || contentId(randomBytes(20).toString('hex'));
        if (!this.originals.has(id)) this.originals.set(id, leaf);
        return [{ path: leaf.path }, { path, mode: leaf.mode, id }];
      });
    renames.push(rename);
    if (!isOnDiskAlready) this.respelled.add(rename.to);
    this.apply(edits);
  }

  rewrite(files: readonly Rewritten[]): void {
    const { fixes, diskEdits, fixed } = this.plan;
    const edits = files.map(({ file: { path, mode, id: oldId }, content, onDisk, ...step }) => {
      const id = blobId(content, oldId);
      this.blobs.set(id, content);
      fixes.set(path, [...(fixes.get(path) ?? []), step.fixes]);
      if (onDisk) diskEdits.set(path, onDisk);
      for (const finding of step.findings) fixed.push(finding);
      return { path, mode, id };
    });
    this.apply(edits);
  }

  /** The result with each file at its old path. Compared with that, every move is certain and nothing else has changed. */
  unmoved(): Snapshot {
    const moves = [...this.plan.formerPaths];
    const back = moves.map(([path, former]) => ({ ...this.tree.get(path)!, path: former }));
    return this.snapshot(this.tree.edited([...moves.map(([path]) => ({ path })), ...back]));
  }

  /** The disk as it will be. */
  viewOf(disk: Disk): Disk {
    return {
      ...disk,
      uncommittedFiles: async () =>
        (await disk.uncommittedFiles())
          .map((path) => renamedPath(path, this.plan.renames))
          .filter((path) => !this.tree.get(path)),
      spellings: async () => {
        const spellingOf = await disk.spellings();
        return (path) =>
          [path, ...ancestorsOf(path)].some((each) => this.respelled.has(each)) ? undefined : spellingOf(path);
      },
    };
  }
}
