import { basename, dirname, join } from 'node:path';
import type { Diagnostic, PublishDiagnosticsParams } from 'vscode-languageserver';
import { remember } from '../collections.js';
import { CONFIG_NAME } from '../config/config.js';
import { readFromDisk, realLocation, statIfThere } from '../disk/files.js';
import { CasegateError, codeOf, messageOf } from '../errors.js';
import { decode } from '../text/decode.js';
import { configDiagnostic, diagnosticOf } from './diagnostics.js';
import type { Document } from './document.js';
import { WorkspaceFolders } from './folders.js';
import type { LiveSession } from './live-session.js';
import { PositionedText, type PositionEncoding } from './positions.js';
import { isStaleRequest } from './requests.js';
import { fileOf } from './uris.js';
import { EditorWorkspace } from './workspace.js';

export interface Editor {
  encoding: PositionEncoding;
  publish(params: PublishDiagnosticsParams): void;
  warn(message: string): void;
}

interface Open {
  document: Document;
  workspace?: EditorWorkspace;
  /** What the editor was last sent. */
  published?: string;
}

/** Sorts the open files into their projects, and keeps the editor's diagnostics up to date. */
export class Projects {
  readonly folders = new WorkspaceFolders();
  private readonly workspaces = new Map<string, EditorWorkspace>();
  /** The open documents, by the path that `fileOf` gives for each URI. */
  private readonly open = new Map<string, Open>();
  /** For a broken configuration that is not open: what the editor was last sent. */
  private readonly configReports = new Map<EditorWorkspace, PublishDiagnosticsParams>();
  private readonly failing = new WeakSet<EditorWorkspace>();

  constructor(private readonly editor: Editor) {}

  find(uri: string): Readonly<Open> | undefined {
    return this.open.get(fileOf(uri) ?? '');
  }

  opened(uri: string, version: number, text: string): void {
    const named = fileOf(uri);
    if (named === undefined) return;
    this.open.get(named)?.workspace?.delete(this.open.get(named)!.document);
    const content = new PositionedText(text, this.editor.encoding);
    const open = { document: { uri, file: named, version, content, isNew: true } };
    this.open.set(named, open);
    this.place(named, open);
  }

  changed(uri: string, version: number, changes: Parameters<PositionedText['changed']>[0][]): void {
    const open = this.open.get(fileOf(uri) ?? '');
    if (!open) return;
    const content = changes.reduce((text, change) => text.changed(change), open.document.content);
    open.document = { ...open.document, version, content };
    open.workspace?.set(open.document);
  }

  closed(uri: string): void {
    const open = this.find(uri);
    if (!open) return;
    this.open.delete(fileOf(uri)!);
    open.workspace?.delete(open.document);
    this.editor.publish({ uri: open.document.uri, diagnostics: [] });
    this.closeUnused();
  }

  /** The editor says that a file or folder was written, made or removed. */
  changedOnDisk(uri: string): void {
    const file = locationOf(uri);
    if (file === undefined) return;
    for (const workspace of this.workspaces.values()) workspace.saved(file);
  }

  /** A file's project changes with the open folders, and with a new `.git` or configuration. */
  placeAll(): void {
    for (const [named, open] of this.open) this.place(named, open);
    this.closeUnused();
  }

  workspaceOf(file: string): EditorWorkspace | undefined {
    const root = this.folders.rootOf(file);
    return root === undefined ? undefined : remember(this.workspaces, root, () => this.newWorkspace(root));
  }

  /** Runs a request's job. If the project cannot be checked, the user is told, and the answer is `otherwise`. */
  async answer<Result>(
    workspace: EditorWorkspace,
    otherwise: Result,
    job: (session: LiveSession) => Promise<Result>,
  ): Promise<Result> {
    try {
      return await workspace.use(job);
    } catch (error) {
      if (isStaleRequest(error)) throw error;
      this.reportFailure(workspace, error);
      return otherwise;
    }
  }

  /** Silence would look like a pass. The user is told once, and not again at every key. */
  private reportFailure(workspace: EditorWorkspace, error: unknown): void {
    const isExpected = error instanceof CasegateError || /^E[A-Z]+$/.test(codeOf(error) ?? '');
    const message = `casegate cannot check ${workspace.root}: ${isExpected ? '' : 'internal error: '}${messageOf(error)}`;
    if (!this.failing.has(workspace)) this.editor.warn(message);
    this.failing.add(workspace);
    if (!isExpected) console.error(error);
  }

  close(): void {
    for (const workspace of this.workspaces.values()) workspace.close();
  }

  private place(named: string, open: Open): void {
    const { document: old, workspace: former } = open;
    const file = realLocation(named);
    const [workspace, isNew] = [this.workspaceOf(file), old.isNew && !statIfThere(file)];
    if (workspace === former && file === old.file && isNew === old.isNew) return;
    former?.delete(old);
    Object.assign(open, { workspace, document: { ...old, file, isNew } });
    if (workspace) workspace.set(open.document);
    else if (former) this.publish(open, []);
  }

  /** The project of an open folder stays warm while no file is open in it. */
  private closeUnused(): void {
    for (const [root, workspace] of this.workspaces) {
      const isCurrent = this.folders.overlaps(root) && this.folders.rootOf(join(root, CONFIG_NAME)) === root;
      if (workspace.documents.size > 0 || isCurrent) continue;
      workspace.close();
      this.workspaces.delete(root);
      this.reportConfig(workspace, undefined);
    }
  }

  private newWorkspace(root: string): EditorWorkspace {
    const workspace: EditorWorkspace = new EditorWorkspace(root, {
      check: (document, session) => this.check(workspace, document, session),
      settled: async (session) => {
        const isOpen = workspace.documents.has(join(root, CONFIG_NAME));
        if (isOpen) this.configReports.delete(workspace);
        else this.reportConfig(workspace, session.configProblem);
        this.failing.delete(workspace);
        session.saveCache();
      },
      listed: () => this.placeAll(),
      failed: (error) => this.reportFailure(workspace, error),
    });
    return workspace;
  }

  private async check(workspace: EditorWorkspace, document: Document, session: LiveSession): Promise<void> {
    const path = workspace.pathOf(document);
    const findings = path === undefined ? [] : await session.findingsIn(path);
    const diagnostics = findings.map((finding) => diagnosticOf(document.content, finding));
    if (path === CONFIG_NAME && session.configProblem)
      diagnostics.unshift(configDiagnostic(document.content, session.configProblem));
    const open = this.open.get(fileOf(document.uri)!);
    // An answer for an older text would be shown in the wrong place.
    if (open?.document === document) this.publish(open, diagnostics);
  }

  private publish(open: Open, diagnostics: Diagnostic[]): void {
    const params = { uri: open.document.uri, version: open.document.version, diagnostics };
    const published = JSON.stringify(params);
    if (open.published !== published) this.editor.publish(params);
    open.published = published;
  }

  private reportConfig(workspace: EditorWorkspace, problem: string | undefined): void {
    const [file, last] = [join(workspace.root, CONFIG_NAME), this.configReports.get(workspace)];
    if (problem === undefined) {
      if (this.configReports.delete(workspace)) this.editor.publish({ uri: last!.uri, diagnostics: [] });
      return;
    }
    const bytes = readFromDisk(file);
    const content = new PositionedText(typeof bytes === 'string' ? '' : decode(bytes).text, this.editor.encoding);
    const params = { uri: this.folders.uriOf(file), diagnostics: [configDiagnostic(content, problem)] };
    if (JSON.stringify(params) !== JSON.stringify(last)) this.editor.publish(params);
    this.configReports.set(workspace, params);
  }
}

/** Where a file or folder is, with the links above it resolved. Its own name stays as the editor wrote it. */
export function locationOf(uri: string): string | undefined {
  const file = fileOf(uri);
  return file === undefined ? undefined : join(realLocation(dirname(file)), basename(file));
}
