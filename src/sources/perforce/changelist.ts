import { CasegateError } from '../../errors.js';
import { Branches, type ListHeads } from './branches.js';
import { openFiles, storedFiles, type ChangedFile } from './changed-files.js';
import { changeSources } from './depot-sources.js';
import type { DepotSource } from './depot.js';
import { inferRoots } from './infer-roots.js';
import { originsOfOpen, originsOfShelved, originsOfSubmitted, type OriginsByFile } from './origins.js';
import type { Perforce } from './p4.js';
import { Roots } from './roots.js';
import { checkChangelist } from './syntax.js';
import { changelistForm, currentWorkspace, findWorkspace } from './workspace.js';
import { workspaceSources } from './workspace-sources.js';

/** A changelist that a user names: open in the current workspace, shelved, both, or submitted. */
export class Changelist {
  private constructor(
    private readonly p4: Perforce,
    private readonly branches: Branches,
    readonly name: string,
    readonly isSubmitted: boolean,
    /** The workspace that it belongs to, if it is pending in another than the current one. */
    readonly otherWorkspace: string | undefined,
    readonly open: readonly ChangedFile[],
    /** The files that are shelved or submitted. */
    readonly stored: readonly ChangedFile[],
  ) {}

  static async read(p4: Perforce, name: string, listHeads: ListHeads): Promise<Changelist> {
    checkChangelist(name);
    const isDefault = name === 'default';
    const [workspace, { Status, Client }] = await Promise.all([
      isDefault ? currentWorkspace(p4) : findWorkspace(p4),
      isDefault ? { Status: 'pending', Client: undefined } : changelistForm(p4, name),
    ]);
    const isSubmitted = Status === 'submitted';
    const isHere = workspace && (isDefault || workspace.keyOf(Client ?? '') === workspace.keyOf(workspace.name));
    const [open, stored] = await Promise.all([
      isHere && !isSubmitted ? openFiles(p4, name, `//${workspace.name}`) : [],
      isDefault ? [] : storedFiles(p4, name, ['//...']),
    ]);
    const otherWorkspace = isHere || isSubmitted ? undefined : Client;
    return new Changelist(p4, new Branches(p4, listHeads), name, isSubmitted, otherWorkspace, open, stored);
  }

  /** The files whose content only the server has. */
  get onlyStored(): ChangedFile[] {
    const open = new Set(this.open.map(({ depotFile }) => depotFile));
    return this.stored.filter(({ depotFile }) => !open.has(depotFile));
  }

  /** A submit that fails leaves its files locked. */
  get wasRefused(): boolean {
    return this.name !== 'default' && this.open.some(({ open }) => 'ourLock' in open!);
  }

  /** The open files over the synced ones. `trusted` are the only branches whose old findings a merge may carry. */
  async inWorkspace(trusted?: readonly string[]): Promise<DepotSource[]> {
    const { p4, branches } = this;
    return workspaceSources({ p4, branches, files: this.open, trusted: trusted && (await Roots.of(p4, trusted)) });
  }

  rootsOf(files: readonly ChangedFile[], maxDepth?: number): Promise<string[]> {
    const names = files.map(({ depotFile }) => depotFile);
    return inferRoots(this.p4, this.branches, names, maxDepth);
  }

  /** The sources that a trigger with the `given` roots would judge for these files of the changelist. */
  async inDepot(files: readonly ChangedFile[], given: readonly string[]): Promise<DepotSource[]> {
    const { p4, branches, name, isSubmitted } = this;
    const roots = await Roots.of(p4, given);
    if (roots.group(files).length === 0) await roots.checkSomeHaveFiles(p4);
    const originsIn = async (folder: string): Promise<OriginsByFile> => {
      if (isSubmitted) return originsOfSubmitted(p4, name, folder);
      const shelved = files.some(({ open }) => !open) ? await originsOfShelved(p4, name, folder) : [];
      const here = files.filter(
        ({ depotFile }) => roots.keyOf(roots.find(depotFile)?.root ?? '') === roots.keyOf(folder),
      );
      return new Map([...shelved, ...originsOfOpen(here)]);
    };
    return changeSources(
      { p4, branches, roots },
      { files, before: isSubmitted ? Number(name) - 1 : 'head', originsIn },
    );
  }

  /** Fails unless some of its content can be read from here. An empty changelist of this workspace passes. */
  checkIsReadable(): void {
    const { name, otherWorkspace } = this;
    if (this.stored.length > 0) return;
    if (this.isSubmitted) throw new CasegateError(`changelist ${name} has no files that you may read`);
    if (otherWorkspace !== undefined)
      throw new CasegateError(
        `changelist ${name} belongs to the workspace ${otherWorkspace}, and has no shelved files that you may read`,
      );
  }
}
