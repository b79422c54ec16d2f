import { join } from 'node:path';
import type { CancellationToken, FileRename } from 'vscode-languageserver';
import { pushTo } from '../collections.js';
import { CasegateError } from '../errors.js';
import { WorkFiles } from '../fix/work-files.js';
import type { Rename } from '../rules/finding.js';
import { counted } from '../text/printable.js';
import type { LiveSession } from './live-session.js';
import { PositionedText } from './positions.js';
import { locationOf, type Editor, type Projects } from './projects.js';
import { planRenames, type RenamePlan } from './rename-plan.js';
import { throwIfStale, type FileEdits } from './requests.js';
import { pathInside } from './uris.js';
import type { EditorWorkspace } from './workspace.js';

/** Answers `workspace/willRenameFiles`. The editor applies the edits first, so they name the files by their old paths. */
export async function editsForRenames(
  projects: Projects,
  editor: Editor,
  files: readonly FileRename[],
  token: CancellationToken,
): Promise<FileEdits[]> {
  const all: FileEdits[] = [];
  for (const [workspace, renames] of byWorkspace(projects, files)) {
    // The edits must fit the files as they are now, even if a change has not been reported yet.
    workspace.diskChanged();
    await workspace.list().catch(() => {});
    const edits = await projects.answer(workspace, [], async (session) => {
      throwIfStale(token, false);
      const plan = await planOrWarn(editor, workspace, session, renames);
      if (!plan) return [];
      const open = new Map([...workspace.documents.values()].map((each) => [workspace.pathOf(each), each]));
      const isChanged = [...plan.rewritten.keys()].some(
        (path) => open.get(path)?.content.text !== session.texts.get(path),
      );
      throwIfStale(token, isChanged);
      warnings(workspace, plan).forEach(editor.warn);
      return [...plan.rewritten].map(([path, { old, text }]) => {
        const { uri = projects.folders.uriOf(join(workspace.root, path)), version = null } = open.get(path) ?? {};
        return { textDocument: { uri, version }, edits: new PositionedText(old, editor.encoding).editsTo(text) };
      });
    });
    for (const each of edits) all.push(each);
  }
  return all;
}

/** A move into another project is a removal, which no edit can follow. */
function byWorkspace(projects: Projects, files: readonly FileRename[]): Map<EditorWorkspace, Rename[]> {
  const groups = new Map<EditorWorkspace, Rename[]>();
  for (const { oldUri, newUri } of files) {
    const [oldFile, newFile] = [locationOf(oldUri), locationOf(newUri)];
    const workspace = oldFile && newFile && projects.workspaceOf(oldFile);
    if (!workspace || projects.folders.rootOf(newFile) !== workspace.root) continue;
    pushTo(groups, workspace, { from: pathInside(workspace.root, oldFile)!, to: pathInside(workspace.root, newFile)! });
  }
  return groups;
}

/** The editor renames the files whatever the answer is. */
async function planOrWarn(
  editor: Editor,
  { root }: EditorWorkspace,
  session: LiveSession,
  renames: readonly Rename[],
): Promise<RenamePlan | undefined> {
  try {
    return await planRenames(session, root, renames);
  } catch (error) {
    if (!(error instanceof CasegateError)) throw error;
    editor.warn(`casegate fixed no references for this rename: ${error.message}`);
    return undefined;
  }
}

function warnings({ root, isUnderGit }: EditorWorkspace, { renames, left }: RenamePlan): string[] {
  const files = new WorkFiles(root);
  const messages = renames
    .filter(({ from, to }) => isUnderGit && files.areOne(from, to))
    .map(({ from, to }) => `On this disk Git does not see a change of case. Run: casegate mv "${from}" "${to}"`);
  const [first] = left;
  if (first) {
    const count = counted(left.length, 'reference');
    messages.push(`casegate left ${count} for you to check. ${first.path}:${first.line}: ${first.message}`);
  }
  return messages;
}
